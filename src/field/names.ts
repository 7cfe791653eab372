// The names of months, weekdays, eras and half days, from Intl.
import { memoize } from "../internal/cache.js";
import { Millis } from "../internal/integers.js";
import { intlFormat, intlPart, isEnglish } from "../intl/locale.js";
import { anyLetter } from "../internal/unicode.js";

/** Each list is indexed by the field's value. */
export interface FieldNames {
  long: readonly string[];
  short: readonly string[];
  /** Further spellings that are read but not printed. */
  others: (readonly string[])[];
  /** The short names of other hosts, where hosts differ. Even a strict parser reads them. */
  shortElsewhere?: readonly string[];
  /** Whether the value may be given in digits too. */
  numbered: boolean;
}

export type NameWidth = "long" | "short" | "narrow";

const MONTH = 2_629_746_000;

function namesAt(tag: string, options: Intl.DateTimeFormatOptions, part: string, instants: number[]): string[] {
  const format = intlFormat(tag, options);
  return instants.map((instant: number): string => (part ? intlPart(format, instant, part) : format.format(instant)));
}

function spaced(count: number, first: number, step: number): number[] {
  return Array.from({ length: count }, (_: unknown, index: number): number => first + index * step);
}

/** Russian and Polish inflect a month beside a day; Japanese and Finnish turn it into a number there. */
export function monthList(tag: string, month: NameWidth, standalone: boolean): string[] {
  const instants = spaced(12, MONTH / 2, MONTH);
  const besideDay = standalone ? [] : namesAt(tag, { month, day: "numeric" }, "month", instants);
  return ["", ...(anyLetter().test(besideDay[0] ?? "") ? besideDay : namesAt(tag, { month }, "", instants))];
}

export function weekdayList(tag: string, weekday: NameWidth, standalone: boolean): string[] {
  const options: Intl.DateTimeFormatOptions = standalone ? { weekday } : { weekday, month: "long", day: "numeric" };
  return ["", ...namesAt(tag, options, "weekday", spaced(7, 4 * Millis.Day, Millis.Day))];
}

export function eraList(tag: string, era: NameWidth): string[] {
  return namesAt(tag, { era, year: "numeric" }, "era", [-1e14, 0]);
}

/** The first of the `english` lists has the three letters that the JVM and older hosts print. */
function inflectedNames(list: typeof monthList, english: string[][]): (tag: string) => FieldNames {
  return memoize(100, (tag: string): FieldNames => ({
    long: list(tag, "long", false),
    short: list(tag, "short", false),
    others: [list(tag, "long", true), list(tag, "short", true), ...(isEnglish(tag) ? english : [])],
    shortElsewhere: isEnglish(tag) ? english[0] : undefined,
    numbered: true,
  }));
}

export const monthNames = /* @__PURE__ */ inflectedNames(monthList, [
  ["", "", "", "", "", "", "Jun", "Jul", "", "Sep"],
  ["", "", "", "", "", "", "", "", "", "Sept"],
]);

export const weekdayNames = /* @__PURE__ */ inflectedNames(weekdayList, [
  [],
  ["", "", "Tues", "", "Thur"],
  ["", "", "", "", "Thurs"],
]);

export function plainNames(names: string[], others: string[][] = []): FieldNames {
  return { long: names, short: names, others, numbered: false };
}

export const eraNames = /* @__PURE__ */ memoize(100, (tag: string): FieldNames =>
  plainNames(eraList(tag, "short"), isEnglish(tag) ? [["BCE", "CE"]] : []),
);

function halfdayList(tag: string): string[] {
  const clock: Intl.DateTimeFormatOptions = { hour: "numeric", hourCycle: "h12" };
  const hours = [9 * Millis.Hour, 15 * Millis.Hour];
  const names = namesAt(tag, clock, "dayPeriod", hours);
  // With CLDR 48, some hosts lose Korean's own and give "AM". Its words for morning and afternoon are the same two.
  const isLost = names[0] === "" || (names[0] === "AM" && /^ko\b/.test(tag));
  return isLost ? namesAt(tag, { ...clock, dayPeriod: "short" }, "dayPeriod", hours) : names;
}

/** People write AM and PM in every language, and their own words with and without stops and spaces. */
export const halfdayNames = /* @__PURE__ */ memoize(100, (tag: string): FieldNames => {
  const own = halfdayList(tag);
  const spellings = [own, ["a. m.", "p. m."]].flatMap((pair: string[]): string[][] =>
    [/^$/, /\s/g, /[\s.]/g].map((dropped: RegExp): string[] =>
      pair.map((name: string): string => name.replace(dropped, "")),
    ),
  );
  return plainNames(own, spellings);
});

export function valueOfText(names: FieldNames | undefined, text: string): number | undefined {
  const wanted = text.toLowerCase();
  for (const list of names && text ? [names.long, names.short, ...names.others] : []) {
    const value = list.findIndex((name: string): boolean => name.toLowerCase() === wanted);
    if (value >= 0) return value;
  }
  return (names?.numbered ?? true) && /^[+-]?\d{1,15}$/.test(text) ? Number(text) + 0 : undefined;
}
