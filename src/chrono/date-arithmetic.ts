// What every calendar of years, months and days can work out from its rules. A "day" is a count of days since 1970.
import {
  addMonthsToEpochDay,
  dateOfEpochDay,
  dayOf,
  dayOfWeekOf,
  daysInMonth,
  epochDayOfDate,
  firstWeekStart,
  isLeapYear,
  IsoYear,
  monthOf,
  yearOf,
} from "../internal/civil.js";
import { outOfRange } from "../internal/integers.js";

/**
 * The arithmetic of a calendar. Days are counted from 1970-01-01 (ISO), months from 1, and years run through 0.
 * The functions must answer for any year within the range of `Date`, and for a year beyond it on each side.
 */
export interface CalendarRules {
  /** The number of months, the same in every year. */
  monthsInYear: number;
  /** The average length of a year, in days. */
  averageDaysInYear: number;
  /** What `months().getUnitMillis()` is to report, in days. By default, an even share of the year. */
  averageDaysInMonth?: number;
  /** The day on which a year starts. */
  firstDayOfYear(year: number): number;
  /** The length of a month. */
  daysInMonth(year: number, month: number): number;
  /** The abbreviation of the calendar's only era. Without it, the eras are BC and AD. */
  era?: string;
  /** A month's name in a locale. Without it, months are shown as numbers. */
  monthName?(month: number, locale: string, width: "long" | "short"): string;
}

type CalendarFacts = Omit<CalendarRules, "firstDayOfYear" | "daysInMonth">;

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

/** Before any day that a value can have. */
const ALL_TIME = -1_000_000_000;

/** It takes and gives small integers, which V8 passes without allocating, unlike milliseconds. */
export abstract class DateArithmetic {
  readonly monthsInYear: number;
  /** The year at the end of the range of `Date`. */
  abstract readonly lastYear: number;
  /** The days of a year that is no leap year. */
  abstract readonly shortestYear: number;

  /** Before the day `plainFrom`, the calendar has a limit, a cutover or other numbers for its years. */
  constructor(
    readonly rules: CalendarFacts,
    readonly minDaysInFirstWeek: number = 4,
    readonly plainFrom: number = ALL_TIME,
  ) {
    this.monthsInYear = rules.monthsInYear;
  }

  abstract dateOf(day: number): CalendarDate;

  /** The date must exist. */
  abstract dayOf(year: number, month: number, dayOfMonth: number): number;

  abstract daysInMonth(year: number, month: number): number;

  abstract daysInYear(year: number): number;

  /** Keeps the day of the month where it can. The caller checks the range. */
  abstract addMonths(day: number, months: number): number;

  /** The day of a date that exists and lies in the plain part of the calendar, and else `undefined`. */
  findDay(year: number, month: number, dayOfMonth: number): number | undefined {
    if (!isWithin(year, this.lastYear) || !isWithin(month, this.monthsInYear)) return undefined;
    if (!isWithin(dayOfMonth, this.daysInMonth(year, month))) return undefined;
    const day = this.dayOf(year, month, dayOfMonth);
    return day >= this.plainFrom ? day : undefined;
  }

  /** The rules need not answer for a year far beyond the range of `Date`, which spans 2e8 days. */
  protected checkYear(year: number): void {
    const daysBeforeEnd = (this.lastYear - year) * this.rules.averageDaysInYear;
    if (daysBeforeEnd < -1e7 || daysBeforeEnd > 2.1e8) outOfRange();
  }

  /** How many months can be added to a day without passing a later one. The last may `fallShort` by its time of day. */
  monthsBetween(from: number, to: number, fallsShort: boolean): number {
    const start = this.dateOf(from);
    const end = this.dateOf(to);
    const months = (end.year - start.year) * this.monthsInYear + end.month - start.month;
    if (start.day < end.day) return months;
    return Math.min(start.day, this.daysInMonth(end.year, end.month)) > end.day || fallsShort ? months - 1 : months;
  }

  /** The year of the day of the week that decides it: Thursday, by ISO's rule. */
  weekyearOf(day: number): number {
    return this.dateOf(day + 8 - dayOfWeekOf(day) - this.minDaysInFirstWeek).year;
  }

  weekyearStart(year: number): number {
    return firstWeekStart(this.dayOf(year, 1, 1), this.minDaysInFirstWeek);
  }

  weeksIn(year: number): number {
    return (this.weekyearStart(year + 1) - this.weekyearStart(year)) / 7;
  }

  /** Keeps the week and the weekday, or takes the last week. */
  addWeekyears(day: number, amount: number): number {
    const year = this.weekyearOf(day);
    this.checkYear(year + amount);
    const elapsed = day - this.weekyearStart(year);
    return this.weekyearStart(year + amount) + elapsed - (elapsed >= this.weeksIn(year + amount) * 7 ? 7 : 0);
  }
}

/** Whether it is an integer from 1 to `max`. */
function isWithin(value: number, max: number): boolean {
  return Number.isInteger(value) && value >= 1 && value <= max;
}

/** The Gregorian calendar has closed formulas. */
export class GregorianArithmetic extends DateArithmetic {
  readonly lastYear: number = IsoYear.Max;
  readonly shortestYear: number = 365;

  constructor(minDaysInFirstWeek?: number, plainFrom?: number) {
    super({ monthsInYear: 12, averageDaysInYear: 365.2425 }, minDaysInFirstWeek, plainFrom);
  }

  dateOf(day: number): CalendarDate {
    const date = dateOfEpochDay(day);
    return { year: yearOf(date), month: monthOf(date), day: dayOf(date) };
  }

  dayOf(year: number, month: number, dayOfMonth: number): number {
    return epochDayOfDate(year, month, dayOfMonth);
  }

  daysInMonth(year: number, month: number): number {
    return daysInMonth(year, month);
  }

  daysInYear(year: number): number {
    return isLeapYear(year) ? 366 : 365;
  }

  addMonths(day: number, months: number): number {
    return addMonthsToEpochDay(day, months);
  }
}

/** Measures enough years to show a calendar's shortest and longest. */
export function sampleYears(measure: (year: number) => number): number[] {
  return Array.from({ length: 40 }, (_: unknown, year: number): number => measure(year + 1));
}
