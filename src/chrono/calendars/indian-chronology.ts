import { epochDayOfDate, isLeapYear } from "../../internal/civil.js";
import type { DefinedCalendar } from "./define-calendar.js";
import { hostedCalendar, hostEra } from "./host-calendar.js";

/** The ISO year in which the year 0 starts. */
const YEAR_ZERO = 78;

/** Chaitra has the leap day. Five months of 31 days follow it, and six of 30. */
function daysInIndianMonth(year: number, month: number): number {
  if (month === 1) return isLeapYear(YEAR_ZERO + year) ? 31 : 30;
  return month <= 6 ? 31 : 30;
}

/**
 * The national calendar of India, in the Śaka era. Its year starts on 22 March, or on 21 March in an ISO leap year.
 *
 * @example
 * new LocalDate(1946, 1, 1, IndianChronology.getInstanceUTC()).toJSON(); // "2024-03-21"
 */
export const IndianChronology: DefinedCalendar = /* @__PURE__ */ hostedCalendar({
  id: "indian",
  name: "IndianChronology",
  monthsInYear: 12,
  averageDaysInYear: 365.2425,
  firstDayOfYear: (year) => epochDayOfDate(YEAR_ZERO + year, 1, 1) + 80,
  daysInMonth: daysInIndianMonth,
  eraList: [/* @__PURE__ */ hostEra("indian", 0)],
});
