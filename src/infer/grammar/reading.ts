// A reading says where each field stands in the texts of one spelling. It holds no digits, so it serves them all.
import type { NamedZone } from "../../text/parse/zone-names.js";
import type { WrittenCalendar } from "../words/calendars.js";
import type { Span } from "../tokens.js";
import type { Era } from "../words/vocabulary.js";

/** `order` lists its parts as they are written, such as "DMY" or "MD". */
export interface DateLayout {
  order: string;
  /** What rows must have in common to be weighed together. */
  shape: string;
  /** It counts only if the usual order is impossible or the column speaks for it, as with the year first in "17-Aug-22". */
  isUnusual: boolean;
  /** It is one run of digits, and so a date only in a plausible year. */
  isCompact: boolean;
  year: Span | null;
  month: Span | null;
  day: Span | null;
  /** Set where the month is a name, or 0. */
  namedMonth: number;
  weekday: (Span & { value: number }) | null;
  era: (Span & Era) | null;
  /** The calendar that the names or the locale suggest, if it is not the Gregorian. */
  calendar: WrittenCalendar | null;
  /** The names leave no doubt about that calendar. */
  isCalendarCertain: boolean;
  /** The ending of "17th". */
  ordinal: Span | null;
}

export interface Clock {
  hour: Span | null;
  /** The hour of a word such as "noon". */
  namedHour: number;
  minute: Span | null;
  second: Span | null;
  fraction: Span | null;
  /** After a colon, "45" is 45 milliseconds. */
  countsMillis: boolean;
  /** The minutes of "half past". */
  shift: number;
  halfday: (Span & { hours: number }) | null;
}

export interface OffsetText extends Span {
  sign: number;
  hours: Span;
  minutes: Span | null;
  seconds: Span | null;
}

/** All that the text says about its zone, which must agree. */
export interface ZoneText extends Span {
  offsets: OffsetText[];
  name: (Span & { zone: NamedZone }) | null;
  id: Span | null;
}

export interface Reading {
  /** Rival readings of a shape differ in this. */
  id: string;
  date: DateLayout | null;
  clock: Clock | null;
  zone: ZoneText | null;
  /** For text that is read as a whole, and has none of the three. */
  machine: "iso" | "epoch" | "excel" | "dotnet" | null;
  /** The tags of the languages in which it holds. */
  languages: string[];
  /** From its first meaningful character to its last. */
  extent: Span;
}
