// The names of months, weekdays, eras and half days, from Intl.
import { memoize } from "../internal/cache.js";
import { Millis } from "../internal/integers.js";
import { anyLetter, hasCase, withoutAccents } from "../internal/unicode.js";
import { dateFormat, partOf } from "../intl/date-format.js";
import { unlessHostLacks } from "../intl/host.js";
import { isEnglish } from "../intl/locale.js";

/** Each list is indexed by the field's value. */
export interface FieldNames {
  long: readonly string[];
  short: readonly string[];
  /** Further spellings that are read but not printed. */
  others: (readonly string[])[];
  /** The short names of other hosts, where hosts differ. Even a strict parser reads them. */
  shortElsewhere?: readonly string[];
  /** Of months: the three letters that can be only that month, if any. */
  beginnings?: readonly string[];
  /** Of the eras of a calendar that has its own. */
  narrow?: readonly string[];
  /** Whether the value may be given in digits too. */
  numbered: boolean;
}

export type NameWidth = "long" | "short" | "narrow";

const MONTH = 2_629_746_000;

function namesAt(tag: string, options: Intl.DateTimeFormatOptions, part: string, instants: number[]): string[] {
  const format = dateFormat(tag, options);
  return instants.map((instant: number): string => (part ? partOf(format, instant, part) : format.text(instant)));
}

function spaced(count: number, first: number, step: number): number[] {
  return Array.from({ length: count }, (_: unknown, index: number): number => first + index * step);
}

const areWords = (names: string[]): boolean => anyLetter().test(names[0]);

/** Russian and Polish inflect a month beside a day; Japanese and Finnish turn it into a number there. */
function monthsOfHost(tag: string, month: NameWidth, standalone: boolean): string[] {
  const instants = spaced(12, MONTH / 2, MONTH);
  const [besideDay, alone] = [
    namesAt(tag, { month, day: "numeric" }, "month", instants),
    namesAt(tag, { month }, "", instants),
  ];
  if (!standalone) return areWords(besideDay) ? besideDay : alone;
  // Greek is inflected even alone, but not beside a year.
  const besideYear = alone[0] === besideDay[0] ? namesAt(tag, { month, year: "numeric" }, "month", instants) : alone;
  return areWords(besideYear) ? besideYear : alone;
}

/** In Bulgarian and Lithuanian, Intl gives a number for a short name, so the whole name stands in. */
export function monthList(tag: string, month: NameWidth, standalone: boolean): string[] {
  const names = monthsOfHost(tag, month, standalone);
  return ["", ...(month === "short" && !areWords(names) ? monthsOfHost(tag, "long", standalone) : names)];
}

/** By month, the first three letters of its names, where they can be no other month, also in English. */
function monthBeginnings(lists: readonly (readonly string[])[]): string[] {
  const beginningOf = (name: string): string => withoutAccents(name.toLowerCase()).slice(0, 3);
  const all = [...lists, ["", ..."jan feb mar apr may jun jul aug sep oct nov dec".split(" ")]];
  return lists[0].map((name, month) => {
    const isShared = all.some((list) =>
      list.some((other, at) => at !== month && beginningOf(other) === beginningOf(name)),
    );
    return name.length > 3 && [...name.slice(0, 3)].every(hasCase) && !isShared ? name.slice(0, 3) : "";
  });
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

const printedMonthNames = /* @__PURE__ */ inflectedNames(monthList, [
  ["", "", "", "", "", "", "Jun", "Jul", "", "Sep"],
  ["", "", "", "", "", "", "", "", "", "Sept"],
]);

export const monthNames = /* @__PURE__ */ memoize(100, (tag: string): FieldNames => {
  const names = printedMonthNames(tag);
  const alone = ["", ...namesAt(tag, { month: "short" }, "", spaced(12, MONTH / 2, MONTH))];
  // Stored text may have the number that Intl gives for a short name.
  const numbers = areWords(alone.slice(1)) ? [] : [alone];
  const beginnings = monthBeginnings([names.others[0], names.long, names.short, ...names.others]);
  return {
    ...names,
    beginnings,
    others: [...names.others, beginnings, ...numbers],
    shortElsewhere: numbers[0] ?? names.shortElsewhere,
  };
});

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

export function eraNameOn(calendar: string, epochDay: number, tag: string, era: NameWidth): string {
  return partOf(dateFormat(tag, { calendar, era, year: "numeric" }), (epochDay + 0.5) * Millis.Day, "era");
}

/** Intl's calendars, by the name of their only era here. */
const CALENDARS_OF_ERAS: Readonly<Record<string, string | undefined>> = {
  BE: "buddhist",
  AM: "coptic",
  EE: "ethiopic",
  AH: "islamic-civil",
  AP: "persian",
};

/** It is printed alike in all languages, as in Joda-Time. The locale's names are asked for only to read them. */
export function namesOfOnlyEra(name: string): (tag: string) => FieldNames {
  const calendar = CALENDARS_OF_ERAS[name];
  return memoize(100, (tag: string): FieldNames => {
    const inWidth = (width: NameWidth): string[] => {
      const own = calendar && unlessHostLacks(() => eraNameOn(calendar, 0, tag, width));
      // Some hosts have only a placeholder.
      return ["", own && !/^ERA\d/.test(own) ? own : name];
    };
    return {
      long: ["", name],
      short: ["", name],
      numbered: false,
      get shortElsewhere(): string[] {
        return inWidth("short");
      },
      get narrow(): string[] {
        return inWidth("narrow");
      },
      get others(): string[][] {
        return [["", "1"], inWidth("short"), inWidth("long"), inWidth("narrow")];
      },
    };
  });
}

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
