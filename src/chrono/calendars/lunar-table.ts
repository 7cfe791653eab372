import { lazy } from "../../internal/cache.js";
import type { CalendarDate } from "../calendar-rules.js";
import type { HostedDefinition } from "./host-calendar.js";
import { codesWithLeapMonth } from "./year-layouts.js";

// Calendars that follow the moon as it is computed by astronomers, and so come from a table.

/** What scripts/derive-calendar-tables.mjs writes. */
export interface LunarTable {
  /** The day on which the year of `first` starts. */
  firstDay: number;
  /**
   * Four digits of base 36 for each year. From the lowest, 13 bits say which months have 30 days rather than 29. The rest
   * are the number of the month that a leap month repeats, or 0.
   */
  years: string;
  hasLeapMonths: boolean;
  first: CalendarDate;
  last: CalendarDate;
}

const DIGITS = 4;
const MONTH_BITS = 13;

export function lunarDefinition(
  own: Pick<HostedDefinition, "id" | "name" | "eraList" | "respelt">,
  table: LunarTable,
): HostedDefinition {
  const { firstDay, years, first, last, hasLeapMonths } = table;
  const bitsOf = (year: number): number =>
    parseInt(years.slice((year - first.year) * DIGITS, (year - first.year + 1) * DIGITS), 36);
  const monthCodesOf = (year: number): readonly string[] => codesWithLeapMonth(bitsOf(year) >> MONTH_BITS);
  const daysInMonth = (year: number, month: number): number => 29 + ((bitsOf(year) >> (month - 1)) & 1);
  const starts = lazy(() => {
    const days = [firstDay];
    for (let year = first.year; year < last.year; year++)
      days.push(monthCodesOf(year).reduce((day, _, index) => day + daysInMonth(year, index + 1), days.at(-1)!));
    return days;
  });
  return {
    ...own,
    monthsInYear: 12,
    averageDaysInYear: hasLeapMonths ? 365.2422 : 354.36706,
    averageDaysInMonth: 29.530589,
    firstDayOfYear: (year) => starts()[year - first.year],
    daysInMonth,
    monthCodesOf: hasLeapMonths ? monthCodesOf : undefined,
    supportedDates: { first, last },
  };
}
