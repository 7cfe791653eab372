// What words mean in a date, in one language. All but the few in extra-words.ts come from what Intl prints. Each kind of
// word is learnt when the grammar first asks for it, since every format of Intl's takes a while to make.
import { halfdayNames, monthNames } from "../../field/names.js";
import { lazy, memoize } from "../../internal/cache.js";
import { dateOfEpochDay, epochDayOfDate, yearOf } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import { hasCase, unicodeRegExp } from "../../internal/unicode.js";
import { calendarOfLocale, GREGORIAN } from "../../intl/calendar-support.js";
import { dateFormat, type Part } from "../../intl/date-format.js";
import { unlessHostLacks } from "../../intl/host.js";
import { isEnglish } from "../../intl/locale.js";
import { dayPeriodsIn } from "../../text/elements/day-period.js";
import { dateIn, hasGregorianMonths, writtenCalendar } from "./calendars.js";
import { extraWordsIn, numberedWords, type Particle, PARTICLES } from "./extra-words.js";
import { foldText, Lexicon } from "./lexicon.js";

export interface MonthName {
  month: number;
  /** The calendar whose month it is. */
  calendar: string;
  isAbbreviation: boolean;
  /** In a calendar with leap months. */
  code?: string;
}

export interface Era {
  calendar: string;
  /** The year of the calendar is `base + direction * written`. */
  base: number;
  direction: number;
}

type Options = Intl.DateTimeFormatOptions;

/** A part of the day is a bit for each of its hours. */
export const MORNING = 0xfff;
export const AFTERNOON = 0xfff_000;

/** 2022-01-03, a Monday. */
export const SAMPLE_DAY = 18_995;
export const YEARS_IN_CYCLE = 60;
/** A day in each of Japan's modern eras. */
const JAPANESE_ERA_DAYS = [-30_000, -19_000, 0, 10_000, SAMPLE_DAY];
const BEFORE_COMMON_ERA = -800_000;

const leadingLetters = /* @__PURE__ */ unicodeRegExp("^[\\p{L}\\p{M}]*");

/** The letters that a layout glues to a name, as Basque does to its months. */
export function endingAfter(parts: Part[], index: number): string {
  const isGlued = parts[index + 1]?.type === "literal" && hasCase(parts[index].value.at(-1)!);
  return isGlued ? leadingLetters().exec(parts[index + 1].value)![0] : "";
}

/** A part's name, also with its ending. A number is no name. */
function namesIn(parts: Part[], type: string): string[] {
  const index = parts.findIndex((part) => part.type === type);
  if (index < 0 || /\d/.test(parts[index].value)) return [];
  return [parts[index].value, parts[index].value + endingAfter(parts, index)];
}

function lexiconOf<T>(entries: Iterable<[string, T]>, isSame?: (a: T, b: T) => boolean): Lexicon<T> {
  const lexicon = new Lexicon(isSame);
  for (const [word, meaning] of entries) lexicon.add(word, meaning);
  return lexicon;
}

export class Vocabulary {
  /** The locale's own calendar. */
  readonly calendar: () => string = lazy(() => (this.tag === ENGLISH ? GREGORIAN : calendarOfLocale(this.tag)));

  readonly months: () => Lexicon<MonthName> = lazy(() =>
    lexiconOf(this.learnMonths(), (a, b) => a.month === b.month && a.code === b.code && a.calendar === b.calendar),
  );

  readonly weekdays: () => Lexicon<number> = lazy(() => lexiconOf(this.learnWeekdays()));
  readonly eras: () => Lexicon<Era> = lazy(() => lexiconOf(this.learnEras(), (a, b) => a.calendar === b.calendar));
  /** Those that the locale's calendar writes without digits, such as 初一. */
  readonly days: () => Lexicon<number> = lazy(() => lexiconOf(this.learnDays()));
  /** Each name of the cycle of sixty years, with a year that has it. */
  readonly cyclicYears: () => Lexicon<number> = lazy(() => lexiconOf(this.learnCyclicYears()));
  readonly partsOfDay: () => Lexicon<number> = lazy(() => lexiconOf(this.learnPartsOfDay()));
  readonly namedHours: () => Lexicon<number> = lazy(() => lexiconOf(numberedWords(extraWordsIn(this.tag).namedHours)));
  readonly shifts: () => Lexicon<number> = lazy(() => lexiconOf(numberedWords(extraWordsIn(this.tag).shifts)));

  readonly particles: (particle: Particle) => Lexicon<true> = memoize(20, (particle: Particle) =>
    lexiconOf((extraWordsIn(this.tag)[particle]?.split("|") ?? []).map((word): [string, true] => [word, true])),
  );

  readonly lexicons: () => Lexicon<unknown>[] = lazy(() => [
    ...[this.months, this.weekdays, this.eras, this.partsOfDay, this.namedHours, this.shifts].map(
      (each) => each() as Lexicon<unknown>,
    ),
    ...PARTICLES.map((name) => this.particles(name) as Lexicon<unknown>),
  ]);

  /** A language that `isNamed` by an option is trusted with looser words than one that is only tried. */
  constructor(
    readonly tag: string,
    private readonly isNamed: boolean = false,
  ) {}

  /** Prints days at 15:30:45, or at another hour, in the Gregorian calendar unless the options name another. */
  printer(options: Options): (epochDay: number, hour?: number) => Part[] {
    const format = lazy(() => dateFormat(this.tag, options));
    return (epochDay, hour = 15) =>
      this.ifKnown(() => format().parts(epochDay * Millis.Day + hour * Millis.Hour + 1_845_000));
  }

  /** What the host cannot tell of a language is not read in it. Without English, nothing could be read. */
  private ifKnown<T>(learn: () => T[]): T[] {
    return this.tag === ENGLISH ? learn() : (unlessHostLacks(learn) ?? []);
  }

  calendars(): string[] {
    return [...new Set([this.calendar(), GREGORIAN])];
  }

  private *learnMonths(): Iterable<[string, MonthName]> {
    // The whole names come first, so that one which is also the short form is no abbreviation.
    const forms: Options[] = [
      { dateStyle: "long" },
      { month: "long" },
      { month: "short", day: "numeric" },
      { month: "short" },
    ];
    for (const printed of this.calendars()) {
      const calendar = hasGregorianMonths(printed) ? GREGORIAN : printed;
      for (const options of forms) {
        const print = this.printer({ ...options, calendar: printed });
        for (const [month, day, code] of this.ifKnown(writtenCalendar(calendar).sampleMonths))
          for (const name of namesIn(print(day), "month"))
            yield [name, { month, code, calendar, isAbbreviation: options.month === "short" }];
      }
    }
    const beginnings = isEnglish(this.tag) ? [] : this.ifKnown(() => [...monthNames(this.tag).beginnings!.entries()]);
    // Three Latin letters are a word in some language, or another's month.
    for (const [month, name] of beginnings)
      if (this.isNamed || name >= "\u0370") yield [name, { month, calendar: GREGORIAN, isAbbreviation: true }];
    for (const [name, month] of numberedWords(extraWordsIn(this.tag).months))
      yield [name, { month, calendar: GREGORIAN, isAbbreviation: true }];
  }

  private *learnDays(): Iterable<[string, number]> {
    const calendar = this.calendar();
    for (const dateStyle of ["medium", "long"] as const) {
      const print = this.printer({ dateStyle, calendar });
      for (let day = SAMPLE_DAY; day < SAMPLE_DAY + 62; day++)
        for (const name of namesIn(print(day), "day")) yield [name, dateIn(calendar, day).day];
    }
  }

  private *learnCyclicYears(): Iterable<[string, number]> {
    const print = this.printer({ dateStyle: "long", calendar: this.calendar() });
    for (let year = 1960; year < 1960 + YEARS_IN_CYCLE; year++)
      for (const name of namesIn(print(epochDayOfDate(year, 7, 1)), "yearName")) yield [name, year];
  }

  private *learnWeekdays(): Iterable<[string, number]> {
    const forms: Options[] = [
      { dateStyle: "full" },
      { weekday: "long" },
      { weekday: "short" },
      { weekday: "short", month: "short", day: "numeric" },
    ];
    for (const print of forms.map((options) => this.printer(options))) {
      for (let weekday = 1; weekday <= 7; weekday++)
        for (const name of namesIn(print(SAMPLE_DAY + weekday - 1), "weekday")) yield [name, weekday];
    }
    yield* numberedWords(extraWordsIn(this.tag).weekdays);
  }

  private *learnEras(): Iterable<[string, Era]> {
    for (const calendar of this.calendars()) {
      const isJapanese = calendar === "japanese";
      const days = calendar === GREGORIAN || calendar === "roc" ? [BEFORE_COMMON_ERA, SAMPLE_DAY] : [SAMPLE_DAY];
      for (const era of ["narrow", "short", "long"] as const) {
        const print = this.printer({ calendar, era, year: "numeric" });
        for (const day of isJapanese ? JAPANESE_ERA_DAYS : days) {
          const names = namesIn(print(day), "era");
          const base = isJapanese && names.length > 0 ? yearOf(dateOfEpochDay(day)) - dateIn(calendar, day).year : 0;
          const meaning =
            day === BEFORE_COMMON_ERA ? { calendar, base: 1, direction: -1 } : { calendar, base, direction: 1 };
          // "B" and "A" alone would be read in too many places.
          for (const name of names) if (calendar !== GREGORIAN || !/^[a-z]$/i.test(name)) yield [name, meaning];
        }
      }
    }
    if (this.calendar() === "roc")
      for (const name of ["中華民國", "中华民国"]) yield [name, { calendar: "roc", base: 0, direction: 1 }];
    for (const [name, direction] of numberedWords(extraWordsIn(this.tag).eras))
      yield [name, { calendar: GREGORIAN, base: direction < 0 ? 1 : 0, direction }];
  }

  private learnPartsOfDay(): Map<string, number> {
    const parts = new Map<string, number>();
    const add = (word: string, hours: number): unknown =>
      parts.set(foldText(word), (parts.get(foldText(word)) ?? 0) | hours);
    for (const { word, hours } of this.ifKnown(() => dayPeriodsIn(this.tag)))
      for (const hour of hours) add(word, 1 << hour);
    const print = this.printer({ timeStyle: "short", hourCycle: "h12" });
    for (let hour = 0; hour < 24; hour++) for (const word of namesIn(print(0, hour), "dayPeriod")) add(word, 1 << hour);
    const [morning, afternoon] = this.ifKnown(() => [...halfdayNames(this.tag).long]);
    // Machines write the English ones in every language.
    for (const word of [morning ?? "", "a.m."]) add(word, MORNING);
    for (const word of [afternoon ?? "", "p.m."]) add(word, AFTERNOON);
    for (const [word, hour] of numberedWords(extraWordsIn(this.tag).namedHours)) add(word, 1 << hour);
    return parts;
  }
}

export const ENGLISH = "en";

export const vocabularyOf = /* @__PURE__ */ memoize(150, (tag: string): Vocabulary => new Vocabulary(tag));

export const namedVocabularyOf = /* @__PURE__ */ memoize(50, (tag: string): Vocabulary => new Vocabulary(tag, true));
