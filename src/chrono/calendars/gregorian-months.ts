import { monthNames } from "../../field/names.js";
import { daysInMonth, epochDayOfDate } from "../../internal/civil.js";
import type { CalendarRules } from "../calendar-rules.js";
import type { HostedDefinition } from "./host-calendar.js";

/** The rules of a calendar that has the Gregorian months, and whose year 0 is an ISO year. */
export function withGregorianMonths(
  yearZero: number,
  own: Omit<HostedDefinition, keyof CalendarRules> & Pick<CalendarRules, "eraList">,
): HostedDefinition {
  return {
    ...own,
    monthsInYear: 12,
    averageDaysInYear: 365.2425,
    firstDayOfYear: (year) => epochDayOfDate(yearZero + year, 1, 1),
    daysInMonth: (year, month) => daysInMonth(yearZero + year, month),
    monthName: (month, locale, width) => monthNames(locale)[width][month],
  };
}
