import { type Chronology, LocalDate } from "../../index.js";
import { Length, modulo, weekdayOf } from "../support.js";

// Months and years of any calendar, as stretches of days since 1970.

export interface Stretch {
  first: number;
  length: number;
}

const holds = ({ first, length }: Stretch, day: number): boolean => day >= first && day < first + length;

/** Whether a day is one of these, which count from either end of the stretch. */
export const isNumbered = (numbers: readonly number[], { first, length }: Stretch, day: number): boolean =>
  numbers.includes(day - first + 1) || numbers.includes(day - first - length);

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

  dateOf(day: number): LocalDate {
    return this.origin.plusDays(day - this.originDay);
  }

  monthAround(day: number): Stretch {
    if (holds(this.month, day)) return this.month;
    const date = this.dateOf(day);
    this.month = { first: day - date.getDayOfMonth() + 1, length: date.dayOfMonth().getMaximumValue() };
    return this.month;
  }

  yearAround(day: number): Stretch {
    if (holds(this.year, day)) return this.year;
    const date = this.dateOf(day);
    this.year = { first: day - date.getDayOfYear() + 1, length: date.dayOfYear().getMaximumValue() };
    return this.year;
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
