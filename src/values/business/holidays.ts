// Holidays as plain data, for business days and working hours.
import type { Chronology } from "../../chrono/chronology.js";
import { isoUtc } from "../../chrono/iso-chronology.js";
import { expected } from "../../internal/errors.js";
import { compareNumbers } from "../../internal/integers.js";
import { hashOfText, listOf } from "../../internal/objects.js";
import { LocalDate, localDateOf, requireLocalDate } from "../index.js";

/** Dates, as values or as ISO text, or a function that tells whether a date is a holiday. */
export type Holidays = Iterable<LocalDate | string> | ((date: LocalDate) => boolean);

/** A list is ISO text, in order and without repeats. */
export type KeptHolidays = readonly string[] | ((date: LocalDate) => boolean);

/** Only a whole date will do: `LocalDate.parse` would take "2024-12" for the first of the month. */
export function epochDayOfDateOrText(date: unknown): number {
  if (typeof date !== "string") return requireLocalDate(date).epochDay;
  const parsed = /^(\d{4}|[+-]\d{6})-\d\d-\d\d$/.test(date) ? LocalDate.tryParse(date) : null;
  return parsed?.epochDay ?? expected('a LocalDate, or a date such as "2024-12-25"', date);
}

export const isoTextOfDay = (epochDay: number): string => localDateOf(epochDay, isoUtc()).toJSON();

export function keptHolidays(holidays: Holidays): KeptHolidays {
  if (typeof holidays === "function") return holidays;
  const days = new Set(listOf(holidays, "dates, or a function, for the holidays").map(epochDayOfDateOrText));
  return [...days].sort(compareNumbers).map(isoTextOfDay);
}

/** Functions are equal only to themselves. */
export function areSameHolidays(a: KeptHolidays, b: KeptHolidays): boolean {
  return typeof a === "function" || typeof b === "function" ? a === b : a.join() === b.join();
}

export function hashOfHolidays(holidays: KeptHolidays): number {
  return typeof holidays === "function" ? 0 : hashOfText(holidays.join());
}

/** Asks a function about a day, as a date in a calendar. */
export function askIsHoliday(holidays: (date: LocalDate) => boolean, day: number, calendar: Chronology): boolean {
  const answer: unknown = holidays(localDateOf(day, calendar).withChronology(calendar));
  return typeof answer === "boolean" ? answer : expected("true or false from the function for holidays", answer);
}

/** Ten years in which a search finds nothing mean a fault in the function for holidays. */
export const MOST_DAYS_OFF = 3660;
