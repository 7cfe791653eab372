// What every calendar of years, months and days can work out from its rules. A "day" is a count of days since 1970.
import type { MonthTable } from "../field/month-codes.js";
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
import { LAST_DAY, outOfRange } from "../internal/integers.js";
import type { CalendarDate, CalendarRules } from "./calendar-rules.js";

type CalendarFacts = Omit<CalendarRules, "firstDayOfYear" | "daysInMonth">;

/** Before any day that a value can have. */
const ALL_TIME = -1_000_000_000;

/** It takes and gives small integers, which V8 passes without allocating, unlike milliseconds. */
export abstract class DateArithmetic {
  readonly monthsInYear: number;
  /** The year at the end of the range of `Date`. */
  abstract readonly lastYear: number;
  /** The days of a year that is no leap year. */
  abstract readonly shortestYear: number;
  readonly monthTable: MonthTable | undefined = undefined;
  readonly hasLeapMonths: boolean;

  /** Before the day `plainFrom`, the calendar has a limit, a cutover or other numbers for its years. After `plainTo`, it has ended. */
  constructor(
    readonly rules: CalendarFacts,
    readonly minDaysInFirstWeek: number = 4,
    readonly plainFrom: number = ALL_TIME,
    readonly plainTo: number = -ALL_TIME,
  ) {
    this.monthsInYear = rules.monthsInYear;
    this.hasLeapMonths = rules.monthCodesOf !== undefined;
  }

  abstract dateOf(day: number): CalendarDate;

  /** The date must exist. */
  abstract dayOf(year: number, month: number, dayOfMonth: number): number;

  abstract daysInMonth(year: number, month: number): number;

  abstract daysInYear(year: number): number;

  /** Keeps the day of the month where it can. The caller checks the range. */
  abstract addMonths(day: number, months: number): number;

  /** Keeps the month's code, and the day of the month where it can. The caller checks the range. */
  addYears(day: number, years: number): number {
    return this.addMonths(day, years * this.monthsInYear);
  }

  monthsIn(_year: number): number {
    return this.monthsInYear;
  }

  /** How many months lie before a year, from any fixed start. */
  monthsBefore(year: number): number {
    return year * this.monthsInYear;
  }

  isLeapYear(year: number): boolean {
    return this.daysInYear(year) > this.shortestYear;
  }

  /** Enough years to show a calendar's shortest and longest. */
  sampleYears(): readonly number[] {
    return Array.from({ length: 40 }, (_, index) => index + 1);
  }

  isPlain(day: number): boolean {
    return day >= this.plainFrom && day <= this.plainTo;
  }

  /** The day of a date that exists and lies in the plain part of the calendar, and else `undefined`. */
  findDay(year: number, month: number, dayOfMonth: number): number | undefined {
    if (!isWithin(year, this.lastYear) || !isWithin(month, this.monthsIn(year))) return undefined;
    if (!isWithin(dayOfMonth, this.daysInMonth(year, month))) return undefined;
    const day = this.dayOf(year, month, dayOfMonth);
    return this.isPlain(day) ? day : undefined;
  }

  /** The rules need not answer for a year far beyond the range of `Date`. */
  protected checkYear(year: number): void {
    if (Math.abs(this.estimatedStartOf(year)) > LAST_DAY + 1e7) outOfRange();
  }

  protected estimatedStartOf(year: number): number {
    return LAST_DAY - (this.lastYear - year) * this.rules.averageDaysInYear;
  }

  /** How many months can be added to a day without passing a later one. The last may `fallShort` by its time of day. */
  monthsBetween(from: number, to: number, fallsShort: boolean): number {
    const start = this.dateOf(from);
    const end = this.dateOf(to);
    const months = this.monthsBefore(end.year) - this.monthsBefore(start.year) + end.month - start.month;
    if (start.day < end.day) return months;
    return Math.min(start.day, this.daysInMonth(end.year, end.month)) > end.day || fallsShort ? months - 1 : months;
  }

  /** Like `monthsBetween`. */
  yearsBetween(from: number, to: number, fallsShort: boolean): number {
    return (this.monthsBetween(from, to, fallsShort) / this.monthsInYear) | 0;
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

  override monthsBetween(from: number, to: number, fallsShort: boolean): number {
    const start = dateOfEpochDay(from);
    const end = dateOfEpochDay(to);
    const months = (yearOf(end) - yearOf(start)) * 12 + monthOf(end) - monthOf(start);
    if (dayOf(start) < dayOf(end)) return months;
    return Math.min(dayOf(start), daysInMonth(yearOf(end), monthOf(end))) > dayOf(end) || fallsShort
      ? months - 1
      : months;
  }
}
