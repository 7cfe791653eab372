import { type Chronology, LocalDate, Months, Years } from "../../index.js";
import { dayOf, Length, modulo, weekdayOf } from "../support.js";
import { millisOf } from "../time-line.js";

// Months and years of any calendar, as stretches of days since 1970.

export interface Stretch {
  first: number;
  length: number;
  /** The number of each day, in a month from which a cutover has taken some. */
  numbers?: readonly number[];
}

const holds = ({ first, length }: Stretch, day: number): boolean => day >= first && day < first + length;

/** Whether a day is one of these, which count from either end of the stretch. */
export const isNumbered = (numbers: readonly number[], stretch: Stretch, day: number): boolean =>
  numbers.includes(numberIn(stretch, day)) || numbers.includes(day - stretch.first - stretch.length);

export const numberIn = ({ first, numbers }: Stretch, day: number): number => numbers?.[day - first] ?? day - first + 1;

export class CalendarDays {
  private readonly origin: LocalDate;
  private month: Stretch = { first: 0, length: 0 };
  private year: Stretch = { first: 0, length: 0 };

  constructor(
    calendar: Chronology,
    private readonly originDay: number,
  ) {
    this.origin = new LocalDate(originDay * Length.Day, calendar);
  }

  private dateOf(day: number): LocalDate {
    return this.origin.plusDays(day - this.originDay);
  }

  monthAround(day: number): Stretch {
    if (!holds(this.month, day)) this.month = this.findMonth(day);
    return this.month;
  }

  yearAround(day: number): Stretch {
    if (!holds(this.year, day)) this.year = this.findYear(day);
    return this.year;
  }

  protected findMonth(day: number): Stretch {
    const date = this.dateOf(day);
    const [least, most] = [date.dayOfMonth().getMinimumValue(), date.dayOfMonth().getMaximumValue()];
    if (least === 1 && most >= 29) return { first: day - date.getDayOfMonth() + 1, length: most };
    // In a cutover month, those are the bounds of one of its two parts.
    const first = dayOf(millisOf(date.startOf("month")));
    const length = dayOf(millisOf(date.endOf("month"))) - first + 1;
    if (least === 1 && length === most) return { first, length };
    return { first, length, numbers: Array.from({ length }, (_, index) => this.dateOf(first + index).getDayOfMonth()) };
  }

  protected findYear(day: number): Stretch {
    const date = this.dateOf(day);
    return { first: day - date.getDayOfYear() + 1, length: date.dayOfYear().getMaximumValue() };
  }

  /** The month so many after the one that starts on a day. */
  monthAfter(first: number, months: number): Stretch {
    return this.monthAround(dayOf(millisOf(this.dateOf(first).plusMonths(months))));
  }

  yearAfter(first: number, years: number): Stretch {
    return this.yearAround(dayOf(millisOf(this.dateOf(first).plusYears(years))));
  }

  /** From the month that starts on a day to the one that holds another. */
  monthsBetween(first: number, day: number): number {
    const [start, end] = [this.dateOf(first), this.dateOf(day)];
    // A cutover month may start with a later number than 1.
    return Months.monthsBetween(start, end).getMonths() + Number(end.getDayOfMonth() < start.getDayOfMonth());
  }

  yearsBetween(first: number, day: number): number {
    return Years.yearsBetween(this.dateOf(first), this.dateOf(this.yearAround(day).first)).getYears();
  }

  monthsInYear(first: number): number {
    return this.dateOf(first).monthOfYear().getMaximumValue();
  }

  /** The number in the month's code, with a half more for a leap month. */
  monthNumberOn(day: number): number {
    return monthNumberOf(this.dateOf(day).getMonthCode().slice(1));
  }

  monthsOf({ first, length }: Stretch): Stretch[] {
    const months: Stretch[] = [];
    for (let day = first; day < first + length; day += months.at(-1)!.length) months.push(this.monthAround(day));
    return months;
  }

  /** The days from the first week of a year to its last. The first is the one with four of its days. */
  weeksOf(year: Stretch, weekStart: number): Stretch {
    const [first, end] = [year.first, year.first + year.length].map((day) => startOfWeek(day + 3, weekStart));
    return { first, length: end - first };
  }
}

export const monthNumberOf = (month: number | string): number =>
  typeof month === "number" ? month : parseInt(month, 10) + (month.endsWith("L") ? 0.5 : 0);

export const startOfWeek = (day: number, weekStart: number): number => day - modulo(weekdayOf(day) - weekStart, 7);
