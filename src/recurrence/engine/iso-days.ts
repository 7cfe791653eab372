// The months and years of the ISO calendar, which most rules count in, without a value for each step.
import { Length, modulo } from "../support.js";
import { CalendarDays, type Stretch } from "./calendar-days.js";

export const DAYS_IN_CYCLE = 146_097;
export const MONTHS_IN_CYCLE = 4800;

/** The first day of each month of the 400 years from 1970 on. */
let firstDays: Int32Array | undefined;

/** Months count from January 1970. */
function firstDayOf(month: number): number {
  firstDays ??= Int32Array.from({ length: MONTHS_IN_CYCLE }, (_, index) => Date.UTC(1970, index) / Length.Day);
  return Math.floor(month / MONTHS_IN_CYCLE) * DAYS_IN_CYCLE + firstDays[modulo(month, MONTHS_IN_CYCLE)];
}

function monthOn(day: number): number {
  const guess = Math.floor((day * MONTHS_IN_CYCLE) / DAYS_IN_CYCLE);
  return day < firstDayOf(guess) ? guess - 1 : guess + Number(day >= firstDayOf(guess + 1));
}

const yearOn = (day: number): number => Math.floor(monthOn(day) / 12);

function stretchOf(month: number, months: number): Stretch {
  const first = firstDayOf(month);
  return { first, length: firstDayOf(month + months) - first };
}

export class IsoDays extends CalendarDays {
  protected override findMonth(day: number): Stretch {
    return this.monthAfter(day, 0);
  }

  protected override findYear(day: number): Stretch {
    return this.yearAfter(day, 0);
  }

  override monthAfter(first: number, months: number): Stretch {
    return stretchOf(monthOn(first) + months, 1);
  }

  override yearAfter(first: number, years: number): Stretch {
    return stretchOf(12 * (yearOn(first) + years), 12);
  }

  override monthsBetween(first: number, day: number): number {
    return monthOn(day) - monthOn(first);
  }

  override yearsBetween(first: number, day: number): number {
    return yearOn(day) - yearOn(first);
  }

  override monthsInYear(): number {
    return 12;
  }

  override monthNumberOn(day: number): number {
    return modulo(monthOn(day), 12) + 1;
  }
}
