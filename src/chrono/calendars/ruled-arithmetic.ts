import { LAST_DAY } from "../../internal/integers.js";
import { type CalendarDate, type CalendarRules, DateArithmetic, sampleYears } from "../date-arithmetic.js";

/** Works out dates from the starts of a calendar's years and the lengths of its months. */
export class RuledArithmetic extends DateArithmetic {
  declare readonly rules: CalendarRules;
  readonly lastYear: number;
  readonly shortestYear: number;
  private readonly yearZero: number;

  /** By default the plain part starts with the year 2, so that no week of it reaches before the year 1. */
  constructor(rules: CalendarRules, minDaysInFirstWeek?: number, plainFrom: number = rules.firstDayOfYear(2)) {
    super(rules, minDaysInFirstWeek, plainFrom);
    this.yearZero = rules.firstDayOfYear(0);
    this.shortestYear = Math.min(...sampleYears((year: number): number => this.daysInYear(year)));
    this.lastYear = this.dateOf(LAST_DAY).year;
  }

  dateOf(epochDay: number): CalendarDate {
    const { rules, monthsInYear } = this;
    // The estimate is mostly right, and never far off.
    let year = Math.floor((epochDay - this.yearZero) / rules.averageDaysInYear);
    let start = rules.firstDayOfYear(year);
    while (start > epochDay) start = rules.firstDayOfYear(--year);
    let month = 1;
    let day = epochDay - start + 1;
    for (let length = rules.daysInMonth(year, month); day > length; length = rules.daysInMonth(year, month)) {
      day -= length;
      if (month === monthsInYear) year++;
      month = month === monthsInYear ? 1 : month + 1;
    }
    return { year, month, day };
  }

  dayOf(year: number, month: number, dayOfMonth: number): number {
    let day = this.rules.firstDayOfYear(year) + dayOfMonth - 1;
    for (let earlier = 1; earlier < month; earlier++) day += this.rules.daysInMonth(year, earlier);
    return day;
  }

  daysInMonth(year: number, month: number): number {
    return this.rules.daysInMonth(year, month);
  }

  daysInYear(year: number): number {
    return this.dayOf(year + 1, 1, 1) - this.dayOf(year, 1, 1);
  }

  addMonths(day: number, months: number): number {
    const date = this.dateOf(day);
    const count = date.month - 1 + months;
    const years = Math.floor(count / this.monthsInYear);
    const year = date.year + years;
    const month = count - years * this.monthsInYear + 1;
    this.checkYear(year);
    return this.dayOf(year, month, date.day === 1 ? 1 : Math.min(date.day, this.daysInMonth(year, month)));
  }
}
