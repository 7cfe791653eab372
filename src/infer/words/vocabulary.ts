// What words mean in a date, in one language. All but the few in extra-words.ts come from what Intl prints.
import { halfdayNames } from "../../field/names.js";
import { memoize } from "../../internal/cache.js";
import { dateOfEpochDay, yearOf } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import { intlFormat } from "../../internal/locale.js";
import { unicodeRegExp, withoutAccents } from "../../internal/unicode.js";
import { Char, isDirectionMark, isSpace, withoutDirectionMarks } from "../../text/characters.js";
import { dayPeriodsIn } from "../../text/elements/day-period.js";
import { dateIn, GREGORIAN, hasGregorianMonths } from "./calendars.js";
import { AFTERNOON, extraWordsIn, MORNING } from "./extra-words.js";

export type DatePart = "Y" | "M" | "D";

/** What a word can stand for. Many words have several senses: the Spanish "mar" is a month and a weekday. */
export interface Senses {
  /** By calendar. A spelling that two months share has both. */
  months?: { month: number; calendar: string }[];
  weekday?: number;
  /** For AM, PM and words such as "in the evening": a bit for each hour of the day. */
  hours?: number;
  era?: Era;
  /** It stands after or before the number of these parts, as 年 does after the year. */
  follows?: DatePart[];
  precedes?: DatePart[];
  /** It stands after the number of the hours, the minutes or the seconds. */
  clockUnit?: "hour" | "minute" | "second";
  /** It names an hour, as "noon" does. */
  hour?: number;
  /** It moves the hour after it by these minutes, as "half past" does. */
  minutes?: number;
  isOrdinal?: boolean;
  /** It means nothing by itself, like "at". */
  isJoiner?: boolean;
}

export interface Era {
  calendar: string;
  /** The year of the calendar is `base + direction * written`. */
  base: number;
  direction: number;
}

/** How a locale writes a date in numbers. */
export interface NumericLayout {
  order: string;
  separator: string;
}

export interface Vocabulary {
  tag: string;
  /** The locale's own calendar. */
  calendar: string;
  /** By folded spelling, without stops and spaces. */
  words: Map<string, Senses>;
  /** Every start of those spellings. */
  prefixes: Set<string>;
  /** The punctuation of its dates. */
  marks: Set<string>;
  /** The short style's comes first. */
  layouts: NumericLayout[];
  hasDottedClock: boolean;
}

const foldBeyondAscii = /* @__PURE__ */ memoize(2000, (char: string): string =>
  char === "’" || char === "ʼ" ? "'" : withoutAccents(char.toUpperCase().toLowerCase()),
);

/** A character as it counts in a word: in lower case and without its accent. Stops, spaces and direction marks count for nothing. */
export function foldChar(char: string): string {
  const code = char.charCodeAt(0);
  if (code === Char.Dot || isSpace(code) || isDirectionMark(code)) return "";
  return code < 128 ? char.toLowerCase() : foldBeyondAscii(char);
}

const letterRuns = /* @__PURE__ */ unicodeRegExp("[\\p{L}\\p{M}]+", "g");
const notMarks = /* @__PURE__ */ unicodeRegExp("[\\p{L}\\p{M}\\p{N}\\s]", "g");
const leadingLetters = /* @__PURE__ */ unicodeRegExp("^[\\p{L}\\p{M}]*");

type Part = Intl.DateTimeFormatPart;

function endingAfter(parts: Part[], index: number): string {
  return parts[index + 1]?.type === "literal" ? leadingLetters().exec(parts[index + 1].value)![0] : "";
}

const PART_LETTERS: Readonly<Record<string, DatePart | undefined>> = { year: "Y", month: "M", day: "D" };
const STYLES = ["short", "medium", "long", "full"] as const;
/** 2022-01-03, a Monday. */
const FIRST_SAMPLE = 18_995;
/** A day in each of Japan's modern eras, and one before the common era. */
const ERA_SAMPLES = [-30_000, -19_000, 0, 10_000, FIRST_SAMPLE];
const BEFORE_COMMON_ERA = -800_000;

class VocabularyBuilder implements Vocabulary {
  readonly calendar: string;
  readonly words = new Map<string, Senses>();
  readonly prefixes = new Set<string>();
  readonly marks = new Set<string>();
  readonly layouts: NumericLayout[] = [];
  hasDottedClock = false;

  constructor(readonly tag: string) {
    const own = new Intl.DateTimeFormat(tag).resolvedOptions().calendar;
    this.calendar = own === "iso8601" ? GREGORIAN : own;
    for (const calendar of new Set([this.calendar, GREGORIAN])) this.learnDates(calendar);
    this.learnWeekdays();
    this.learnClocks();
    for (const [word, senses] of extraWordsIn(tag)) Object.assign(this.sensesOf(word), senses);
  }

  private sensesOf(word: string): Senses {
    const key = word.split("").map(foldChar).join("");
    for (let length = 1; length <= key.length; length++) this.prefixes.add(key.slice(0, length));
    const senses = this.words.get(key) ?? {};
    if (key) this.words.set(key, senses);
    return senses;
  }

  private partsOf(options: Intl.DateTimeFormatOptions): (epochDay: number, hour?: number) => Part[] {
    const format = intlFormat(this.tag, options);
    return (epochDay: number, hour: number = 15): Part[] =>
      format.formatToParts(epochDay * Millis.Day + hour * Millis.Hour + 30 * Millis.Minute);
  }

  /** A name, also with the ending that a layout glues to it, as Basque does. */
  private namesAt(parts: Part[], type: string): Senses[] {
    const index = parts.findIndex((part: Part): boolean => part.type === type);
    if (index < 0 || /\d/.test(parts[index].value)) return [];
    return [this.sensesOf(parts[index].value), this.sensesOf(parts[index].value + endingAfter(parts, index))];
  }

  private learnDates(calendar: string): void {
    const named: Intl.DateTimeFormatOptions[] = [
      { month: "long" },
      { month: "short" },
      { month: "long", day: "numeric" },
      { month: "short", day: "numeric" },
    ];
    const styles = STYLES.map((dateStyle: (typeof STYLES)[number]): Intl.DateTimeFormatOptions => ({ dateStyle }));
    const monthsOf = hasGregorianMonths(calendar) ? GREGORIAN : calendar;
    // Steps of five days meet even a thirteenth month.
    const days = new Map<number, number>();
    for (let day = FIRST_SAMPLE; day < FIRST_SAMPLE + 362; day += monthsOf === GREGORIAN ? 30.5 : 5)
      days.set(dateIn(monthsOf, Math.floor(day)).month, Math.floor(day));

    for (const options of [...styles, {}, ...named, { year: "numeric", month: "long" } as const]) {
      const partsOn = this.partsOf({ ...options, calendar });
      const sample = partsOn(FIRST_SAMPLE);
      this.learnLiterals(sample, true);
      if (calendar === this.calendar) this.learnLayout(sample);
      for (const [month, day] of this.namesAt(sample, "month").length > 0 ? days : []) {
        for (const senses of this.namesAt(partsOn(day), "month")) {
          senses.months ??= [];
          if (
            !senses.months.some(
              (known: { month: number; calendar: string }): boolean =>
                known.month === month && known.calendar === monthsOf,
            )
          )
            senses.months.push({ month, calendar: monthsOf });
        }
      }
    }
    for (const era of ["narrow", "short", "long"] as const) this.learnEras(calendar, era);
  }

  private learnEras(calendar: string, width: "narrow" | "short" | "long"): void {
    const partsOn = this.partsOf({ calendar, era: width, year: "numeric" });
    const isJapanese = calendar === "japanese";
    const days = calendar === GREGORIAN ? [BEFORE_COMMON_ERA, FIRST_SAMPLE] : [FIRST_SAMPLE];
    for (const day of isJapanese ? ERA_SAMPLES : days) {
      const parts = partsOn(day);
      // "B" and "A" alone would be read in too many places.
      if (!isJapanese && parts.some(({ type, value }: Part): boolean => type === "era" && /^[a-z]$/i.test(value)))
        continue;
      const base = isJapanese ? yearOf(dateOfEpochDay(day)) - dateIn(calendar, day).year : 0;
      const era = day === BEFORE_COMMON_ERA ? { calendar, base: 1, direction: -1 } : { calendar, base, direction: 1 };
      for (const senses of this.namesAt(parts, "era")) senses.era ??= era;
    }
  }

  private learnLayout(parts: Part[]): void {
    const order = parts.map(({ type }: Part): string => PART_LETTERS[type] ?? "").join("");
    const first = parts.findIndex(({ type }: Part): boolean => type in PART_LETTERS);
    if (order.length === 3 && this.namesAt(parts, "month").length === 0)
      this.layouts.push({ order, separator: withoutDirectionMarks(parts[first + 1].value).trim() });
  }

  /** The words between the fields. In a date alone, they also tell which number is which. */
  private learnLiterals(parts: Part[], isDateAlone: boolean): void {
    for (const [index, { type, value: own }] of parts.entries()) {
      // A month such as "tháng 8" or "8月" is a number with a word of its own, which may get an ending.
      const isNumberedMonth = type === "month" && /\d/.test(own);
      const value = isNumberedMonth ? own + endingAfter(parts, index) : own;
      if (type !== "literal" && !isNumberedMonth) continue;
      for (const mark of value.replace(notMarks(), "")) this.marks.add(mark);
      for (const { 0: word, index: at } of value.matchAll(letterRuns())) {
        const senses = this.sensesOf(word);
        senses.isJoiner = true;
        const before = isNumberedMonth && /\d/.test(value.slice(0, at)) ? "month" : parts[index - 1]?.type;
        const after = isNumberedMonth && /\d/.test(value.slice(at)) ? "month" : parts[index + 1]?.type;
        if (before === "hour" || before === "minute" || before === "second") senses.clockUnit ??= before;
        if (isDateAlone && PART_LETTERS[before]) senses.follows = [...(senses.follows ?? []), PART_LETTERS[before]];
        if (isDateAlone && PART_LETTERS[after]) senses.precedes = [...(senses.precedes ?? []), PART_LETTERS[after]];
      }
    }
  }

  private learnWeekdays(): void {
    const forms: Intl.DateTimeFormatOptions[] = [
      { dateStyle: "full" },
      { weekday: "long" },
      { weekday: "short" },
      { weekday: "short", month: "short", day: "numeric" },
    ];
    for (const options of forms) {
      const partsOn = this.partsOf(options);
      for (let weekday = 1; weekday <= 7; weekday++)
        for (const senses of this.namesAt(partsOn(FIRST_SAMPLE + weekday - 1), "weekday")) senses.weekday ??= weekday;
    }
  }

  private learnClocks(): void {
    const { calendar } = this;
    const forms = STYLES.map((dateStyle: (typeof STYLES)[number]): Intl.DateTimeFormatOptions => ({
      dateStyle,
      timeStyle: "short",
    }));
    for (const options of [
      ...forms,
      { dateStyle: "long", timeStyle: "medium" },
      { timeStyle: "full" },
      { hour: "numeric", hourCycle: "h23" },
    ] as const) {
      const parts = this.partsOf({ ...options, calendar })(FIRST_SAMPLE);
      this.learnLiterals(parts, false);
      const afterHour = parts[parts.findIndex(({ type }: Part): boolean => type === "hour") + 1];
      this.hasDottedClock ||= afterHour?.value === ".";
    }
    const addHours = (word: string, hours: number): void => {
      const senses = this.sensesOf(word);
      senses.hours = (senses.hours ?? 0) | hours;
    };
    for (const { word, hours } of dayPeriodsIn(this.tag)) for (const hour of hours) addHours(word, 1 << hour);
    const clock = this.partsOf({ timeStyle: "short", hourCycle: "h12" });
    for (let hour = 0; hour < 24; hour++)
      for (const senses of this.namesAt(clock(0, hour), "dayPeriod")) senses.hours = (senses.hours ?? 0) | (1 << hour);
    const [morning, afternoon] = halfdayNames(this.tag).long;
    addHours(morning, MORNING);
    addHours(afternoon, AFTERNOON);
  }
}

export const vocabularyOf = /* @__PURE__ */ memoize(150, (tag: string): Vocabulary => new VocabularyBuilder(tag));
