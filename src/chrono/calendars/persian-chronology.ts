// Written on `defineCalendar`, as a model for users' calendars.
import { Millis } from "../../internal/integers.js";
import { dateFormat } from "../../intl/date-format.js";
import { type CalendarDefinition, defineCalendar, type DefinedCalendar } from "./define-calendar.js";

/** 1 Farvardin of the year 1, in days from 1970-01-01. */
const FIRST_DAY = -492_268;

/** Eight leap years are spread evenly over every 33. */
function firstDayOfYear(year: number): number {
  return FIRST_DAY + 365 * (year - 1) + Math.floor((8 * year + 21) / 33);
}

/** Six months of 31 days, five of 30, and Esfand, which takes what is left: 29 days, or 30 in a leap year. */
function daysInMonth(year: number, month: number): number {
  if (month <= 6) return 31;
  return month <= 11 ? 30 : firstDayOfYear(year + 1) - firstDayOfYear(year) - 336;
}

function monthName(month: number, locale: string, width: "long" | "short"): string {
  const dayInMonth = firstDayOfYear(1400) + (month - 1) * 31 + 5;
  return dateFormat(locale, { calendar: "persian", month: width, numberingSystem: undefined }).text(
    dayInMonth * Millis.Day,
  );
}

export const PERSIAN: CalendarDefinition = {
  id: "persian",
  name: "PersianChronology",
  era: "AP",
  monthsInYear: 12,
  averageDaysInYear: 365.242424,
  firstDayOfYear,
  daysInMonth,
  monthName,
};

/**
 * The Solar Hijri calendar of Iran, by the 33-year rule. It agrees with `Intl`'s `persian` from 1900 to 2100.
 *
 * @example
 * new LocalDate(DateTime.parse("2024-03-20T12:00Z"), PersianChronology.getInstanceUTC()).toString("d MMMM y", "en"); // "1 Farvardin 1403"
 */
export const PersianChronology: DefinedCalendar = /* @__PURE__ */ defineCalendar(PERSIAN);
