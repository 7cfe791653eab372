// The productions that a locale adds to the table: its own layouts, as Intl prints them, in the table's notation.
import { memoize } from "../../internal/cache.js";
import { anyLetter, unicodeRegExp, withoutDirectionMarks } from "../../internal/unicode.js";
import { GREGORIAN } from "../../intl/calendar-support.js";
import type { Part } from "../../intl/date-format.js";
import { dateIn, hasGregorianMonths, writtenCalendar } from "../words/calendars.js";
import { endingAfter, SAMPLE_DAY, type Vocabulary, vocabularyOf } from "../words/vocabulary.js";
import type { Production, Strength } from "./production.js";

type Options = Intl.DateTimeFormatOptions;

const STYLES = ["short", "medium", "long", "full"] as const;

/** A literal's words and marks. Blanks and stops may be left out, as people do. */
function formOfLiteral(literal: string): string {
  const tokens = withoutDirectionMarks(literal).match(literalTokens()) ?? [];
  const isOnlyBlank = tokens.length === 1 && tokens[0].trim() === "";
  const formOf = (token: string, index: number): string => {
    if (token.trim() === "") return isOnlyBlank ? "gap" : "_";
    const quoted = token.includes("'") ? `"${token}"` : `'${token}'`;
    const isOptional = (token === "." && index > 0) || (/^[,،]$/.test(token) && tokens.length > 1);
    // Chinese and Japanese are often typed with blanks around their words.
    if (!/^[年月日년월일]/.test(token)) return quoted + (isOptional ? "?" : "");
    return token === "日" ? "_ ('日' | '号' | '號')" : `_ ${quoted}${token === "일" ? "" : " _"}`;
  };
  return tokens.map(formOf).join(" ");
}

const literalTokens = /* @__PURE__ */ unicodeRegExp("\\s+|[\\p{L}\\p{M}]+|.", "g");

function formOfYear(value: string, hasEra: boolean, calendar: string): string {
  if (!/\d/.test(value)) return "(year | hebrewYear)";
  if (value.length === 4) return "year";
  if (writtenCalendar(calendar).sharesYears) return "yearInCycle";
  // Two digits are the end of a longer year, except in Japan's short eras.
  if (value.length === 2 && calendar !== "japanese") return "(year | yy)";
  return hasEra ? "(year | eraYear | firstYear)" : "(year | eraYear)";
}

/** Some parts in a calendar, and whether their month is a leap month. */
interface Sample {
  parts: Part[];
  calendar: string;
  isLeapMonth: boolean;
}

function formOfSample({ parts, calendar, isLeapMonth }: Sample): string {
  const has = (wanted: string): boolean => parts.some(({ type }) => type === wanted);
  const formOf = ({ type, value }: Part, index: number): string => {
    if (type === "literal") {
      const isAfterName =
        index > 0 && /^(month|weekday)$/.test(parts[index - 1].type) && !/\d/.test(parts[index - 1].value);
      return formOfLiteral(value.slice(isAfterName ? endingAfter(parts, index - 1).length : 0));
    }
    if (type === "year") return formOfYear(value, has("era"), calendar);
    if ((type as string) === "relatedYear") return "year";
    if ((type as string) === "yearName") return has("relatedYear") || has("year") ? "yearName" : "cyclicYear";
    if (type === "day" && !/\d/.test(value)) return "(day | dayName)";
    // A month such as "tháng 8" or "8月" is a number with a word of its own.
    const [, before, digits, after] = /^(\D*)(\d*)(.*)$/.exec(value)!;
    if (type === "month")
      return digits
        ? `${formOfLiteral(before)} month ${isLeapMonth ? "leapMonth" : ""} ${formOfLiteral(after)}`
        : "monthName '.'?";
    if (type === "era") {
      const era = parts[index + 1]?.type === "year" ? "era '.'? _" : "era '.'?";
      // Taiwan's years are written without their era too.
      return parts.some((part) => part.type === "year" && part.value.length === 3) ? `[${era}]` : era;
    }
    const terminal = TERMINALS[type] ?? type;
    return digits ? terminal : `${terminal} '.'?`;
  };
  // Blanks that may be left out stand for those that may not, and none is part of the end.
  return parts
    .map(formOf)
    .join(" ")
    .replace(/\b_\s+gap\b/g, "_")
    .replace(/(\s+_)+\s*$/, "");
}

const TERMINALS: Readonly<Record<string, string | undefined>> = {
  minute: "minutes",
  second: "seconds",
  dayPeriod: "partOfDay",
};

const textOf = (parts: Part[]): string => parts.map(({ value }) => value).join("");
const hasWords = (parts: Part[]): boolean => parts.some(({ type, value }) => type !== "era" && anyLetter().test(value));

function productionsOf(samples: Sample[], strengthOf: (parts: Part[]) => Strength): Production[] {
  const byForm = new Map(samples.map((sample) => [formOfSample(sample), sample] as const).reverse());
  return Array.from(byForm, ([form, { parts, calendar }]) => {
    const strength = strengthOf(parts);
    return [
      strength,
      textOf(parts),
      form,
      { isLocal: true, calendar, inText: strength === "sure" ? "always" : "borne out" },
    ];
  });
}

/** 2023-04-05, in a leap month of the Chinese and the Korean calendar. */
const DAY_IN_LEAP_MONTH = 19_452;

/** A Japanese year without its era does not. Nor does a month whose digit is not its number, as in "Jumada 1". */
function tellsDate(parts: Part[], calendar: string, epochDay: number): boolean {
  const valueOf = (wanted: string): string | undefined => parts.find(({ type }) => type === wanted)?.value;
  if (calendar === "japanese") return valueOf("era") !== undefined || valueOf("year") === undefined;
  const digits = /\d+/.exec(valueOf("month") ?? "")?.[0];
  const isPlainNumber = digits === valueOf("month") || hasGregorianMonths(calendar);
  return !digits || isPlainNumber || Number(digits) === dateIn(calendar, epochDay).month;
}

function datesOf(vocabulary: Vocabulary, forms: Options[], keeps: (parts: Part[]) => boolean): Production[] {
  const samples = vocabulary.calendars().flatMap((calendar) =>
    forms.flatMap((options) => {
      const print = vocabulary.printer({ ...options, calendar });
      // A layout can change with the month, as Catalan's "de gener" and "d’abril" do.
      const days = [
        SAMPLE_DAY,
        SAMPLE_DAY + 100,
        ...(writtenCalendar(calendar).sharesYears ? [DAY_IN_LEAP_MONTH] : []),
      ];
      return days.flatMap((day) => {
        const parts = print(day);
        return parts.length > 0 && tellsDate(parts, calendar, day)
          ? { parts, calendar, isLeapMonth: day === DAY_IN_LEAP_MONTH }
          : [];
      });
    }),
  );
  return productionsOf(
    samples.filter(({ parts }) => keeps(parts)),
    (parts) => (hasWords(parts) || /\d{4}/.test(textOf(parts)) ? "sure" : "likely"),
  );
}

const TIME_FORMS: Options[] = [
  { timeStyle: "short" },
  { timeStyle: "medium" },
  { timeStyle: "short", hourCycle: "h12" },
];

/** What stands before, between and after a date and a time, and whether the time comes first. */
function framesOf(vocabulary: Vocabulary): { texts: string[]; isTimeFirst: boolean }[] {
  const calendar = vocabulary.calendar();
  const plain = (options: Options): string =>
    textOf(vocabulary.printer({ ...options, calendar })(SAMPLE_DAY)).replace(/\s/g, " ");
  const time = plain({ timeStyle: "short" });
  return (time ? STYLES : []).flatMap((dateStyle) => {
    const frame = plain({ dateStyle, timeStyle: "short" }).replace(plain({ dateStyle }), "\0d").replace(time, "\0t");
    const texts = frame.split(/\0./);
    return texts.length === 3 ? [{ texts, isTimeFirst: frame.indexOf("\0t") < frame.indexOf("\0d") }] : [];
  });
}

const distinct = (forms: string[]): Production[] => [...new Set(forms)].map((form) => ["sure", "", form]);

/** By the name of the rule that they add to. */
export const LOCALE_SHAPES: Readonly<Record<string, ((vocabulary: Vocabulary) => Production[]) | undefined>> = {
  wholeDate: (vocabulary) => datesOf(vocabulary, [...STYLES.map((dateStyle) => ({ dateStyle })), {}], () => true),
  monthDay: (vocabulary) => datesOf(vocabulary, [{ month: "long", day: "numeric" }], hasWords),
  stretch: (vocabulary) => datesOf(vocabulary, [{ year: "numeric", month: "long" }], hasWords),
  localClock: (vocabulary) =>
    productionsOf(
      TIME_FORMS.map((options) => ({
        parts: vocabulary.printer(options)(SAMPLE_DAY),
        calendar: GREGORIAN,
        isLeapMonth: false,
      })).filter(({ parts }) => parts.length > 0),
      () => "sure",
    ),
  localJoint: (vocabulary) =>
    distinct(
      framesOf(vocabulary).flatMap(({ texts, isTimeFirst }) =>
        !isTimeFirst && anyLetter().test(texts[1]) ? `_ ${formOfLiteral(texts[1])}` : [],
      ),
    ),
  stamp: (vocabulary) =>
    distinct(
      framesOf(vocabulary).map(({ texts, isTimeFirst }) => {
        const [before, between, after] = texts.map(formOfLiteral);
        const [first, second] = isTimeFirst ? ["datedClock zone?", "date"] : ["date", "datedClock zoneOfClock?"];
        return `${before} ${first} ${between} ${second} ${after}`;
      }),
    ),
};

/** The order of the locale's short style, such as "DMY". */
export const shortOrderOf = /* @__PURE__ */ memoize(100, (tag: string): string => {
  const parts = vocabularyOf(tag).printer({ dateStyle: "short" })(SAMPLE_DAY);
  return parts.map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0].toUpperCase() : "")).join("");
});
