// A reading says where each field stands in the texts of one spelling. It holds no digits, so it serves them all.
import { memoize } from "../../internal/cache.js";
import type { NamedZone } from "../../text/parse/zone-names.js";
import type { WrittenCalendar } from "../words/calendars.js";
import type { RelativePhrase } from "../words/relative-words.js";
import type { Era, MonthName } from "../words/vocabulary.js";
import type { InText, Strength, Voucher } from "./production.js";

/** A stretch of the text. Texts of one spelling have their numbers in the same places. */
export interface Span {
  start: number;
  end: number;
}

export const widthOf = ({ start, end }: Span): number => end - start;

/** What a piece of text is for, and what its word means. A number's meaning waits for its digits. */
export interface Meanings {
  year: YearRule | YearWord;
  /** Beside a year in digits, a year that has the same name in the cycle. */
  yearName: number;
  /** The sign of an ISO year. */
  yearSign: number;
  month: MonthName | null;
  /** A word such as "bis" makes a month's number that of a leap month. */
  leapMonth: null;
  /** The number of a word such as 初一. */
  day: number | null;
  ordinal: true;
  /** A name's day of the week, or `null` for ISO's digit. */
  weekday: number | null;
  era: Era;
  week: null;
  quarter: null;
  dayOfYear: null;
  calendarKey: null;
  /** The hour of a word such as "noon". */
  hour: number | null;
  minute: null;
  second: null;
  /** After a colon, "45" counts milliseconds. */
  fraction: "decimal" | "count";
  /** The minutes of "half past". */
  shift: number;
  /** A bit for each hour that the word can stand for. */
  partOfDay: number;
  offset: OffsetText;
  secondOffset: OffsetText;
  zoneName: NamedZone;
  zoneId: null;
  /** A plain number that the option `numbers` explains, or the milliseconds of .NET's `/Date(…)/`. */
  count: "by option" | "millis";
  relative: RelativePhrase;
}

export type Role = keyof Meanings;

/** Which numbers a place takes for a year. */
export type YearRule =
  | "any"
  /** Beside an era, two digits are the whole year. */
  | "of era"
  /** Only those near ours, since the shape alone does not tell a date from a code. */
  | "plausible"
  /** Any but those that are more likely a time, as in "15 March 1400". */
  | "no time";

/** A year that is not written as its own number. */
export interface YearWord {
  /** `null` if digits give its place in the cycle. */
  value: number | null;
  /** It names every sixtieth year. */
  isCyclic: boolean;
}

export interface OffsetText {
  sign: number;
  hours: Span;
  minutes: Span | null;
  seconds: Span | null;
}

export interface Piece<Meaning = unknown> extends Span {
  meaning: Meaning;
}

export type Pieces = { [Each in Role]: Piece<Meanings[Each]> | null };

/** Every role is a property, so that all readings have one layout for the engine. */
export function noPieces(): Pieces {
  // prettier-ignore
  return {
    year: null, yearSign: null, month: null, day: null, ordinal: null, weekday: null, era: null, week: null,
    dayOfYear: null, calendarKey: null, hour: null, minute: null, second: null, fraction: null, shift: null,
    partOfDay: null, offset: null, secondOffset: null, zoneName: null, zoneId: null, count: null,
    quarter: null, relative: null, yearName: null, leapMonth: null,
  };
}

/** One way to read the date of a shape. The rows of a column choose among these together. */
export interface Rival {
  /** Rivals with the same key are the same. */
  key: string;
  /** The date's parts as they are written, such as "DMY" or "MD". */
  order: string;
  hasMonthName: boolean;
  /** It counts only if the usual one is impossible or the column speaks for it, as with the year first in "17-Aug-22". */
  isUnusual: boolean;
  isFarFetched: boolean;
}

/** The date's parts, whatever their order. */
export const fieldsOf = ({ order }: Rival): string => sortedLetters(order);

const sortedLetters = /* @__PURE__ */ memoize(50, (letters: string): string => [...letters].sort().join(""));

export interface RangeEnd {
  pieces: Pieces;
  /** Where the text of the first end stops, and that of the second starts. */
  joint: Span;
}

export interface Reading extends Span {
  /** Those of a range are its first end's, with what both ends share. */
  pieces: Pieces;
  rangeEnd: RangeEnd | null;
  rival: Rival;
  /** What rows must have in common to be weighed together. */
  shape: string;
  strength: Strength;
  /** For a weak reading, the options that vouch for it. */
  vouchers: readonly Voucher[];
  inText: InText;
  /** The named locale itself writes dates so. */
  isLocal: boolean;
  /** It rests on a short word of a language that nobody named, which the other rows must bear out. */
  isHearsay: boolean;
  /** The tags of the languages in which it holds. */
  languages: string[];
  /** The calendar that the names or the locale suggest, if it is not the Gregorian. */
  calendar: WrittenCalendar | null;
  /** The names leave no doubt about the calendar. */
  isCalendarCertain: boolean;
}

/** Whether the year leaves its century open, or its cycle. */
export function hasTwoDigitYear({ year, era }: Pieces): boolean {
  if (year === null) return false;
  if (typeof year.meaning !== "string") return year.meaning.isCyclic;
  return widthOf(year) === 2 && !(era && year.meaning === "of era");
}

export const hasZone = ({ offset, zoneName, zoneId }: Pieces): boolean => (offset ?? zoneName ?? zoneId) !== null;

export const isWholeDate = ({ year, day, weekday, week, dayOfYear }: Pieces): boolean =>
  year !== null && (day ?? dayOfYear ?? (week && weekday)) !== null;

/** Whether an order such as "MD" is another one without some of its parts. */
export function isPartOf(order: string, whole: string): boolean {
  let found = 0;
  for (const part of whole) if (part === order[found]) found++;
  return found === order.length;
}
