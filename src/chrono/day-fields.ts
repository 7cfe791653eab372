// The fields of a date, on days since 1970 in any calendar. Values and the public field objects both go through these.
import { Field, Unit } from "../field/tables.js";
import { dayOfWeekOf } from "../internal/civil.js";
import { Millis } from "../internal/integers.js";
import type { DateArithmetic } from "./date-arithmetic.js";

export interface DayField {
  get(dates: DateArithmetic, day: number): number;
  /** The greatest value, given the day's other fields. */
  max(dates: DateArithmetic, day: number): number;
  /** The first day of the field's unit. */
  floor(dates: DateArithmetic, day: number): number;
}

const sameDay = (_: DateArithmetic, day: number): number => day;
const lastYear = (dates: DateArithmetic): number => dates.lastYear;
const yearStart = (dates: DateArithmetic, day: number): number => dates.dayOf(dates.dateOf(day).year, 1, 1);
const weekyearStart = (dates: DateArithmetic, day: number): number => dates.weekyearStart(dates.weekyearOf(day));

/** Eras and centuries are not among them: each calendar derives those from its years. */
export const DAY_FIELDS: Readonly<Partial<Record<Field, DayField>>> = {
  [Field.Year]: {
    get: (dates: DateArithmetic, day: number): number => dates.dateOf(day).year,
    max: lastYear,
    floor: yearStart,
  },
  [Field.MonthOfYear]: {
    get: (dates: DateArithmetic, day: number): number => dates.dateOf(day).month,
    max: (dates: DateArithmetic, day: number): number =>
      dates.hasLeapMonths ? dates.monthsIn(dates.dateOf(day).year) : dates.monthsInYear,
    floor: (dates: DateArithmetic, day: number): number => day - dates.dateOf(day).day + 1,
  },
  [Field.DayOfMonth]: {
    get: (dates: DateArithmetic, day: number): number => dates.dateOf(day).day,
    max(dates: DateArithmetic, day: number): number {
      const { year, month } = dates.dateOf(day);
      return dates.daysInMonth(year, month);
    },
    floor: sameDay,
  },
  [Field.DayOfYear]: {
    get: (dates: DateArithmetic, day: number): number => day - yearStart(dates, day) + 1,
    max: (dates: DateArithmetic, day: number): number => dates.daysInYear(dates.dateOf(day).year),
    floor: sameDay,
  },
  [Field.Weekyear]: {
    get: (dates: DateArithmetic, day: number): number => dates.weekyearOf(day),
    max: lastYear,
    floor: weekyearStart,
  },
  [Field.WeekOfWeekyear]: {
    get: (dates: DateArithmetic, day: number): number => (((day - weekyearStart(dates, day)) / 7) | 0) + 1,
    max: (dates: DateArithmetic, day: number): number => dates.weeksIn(dates.weekyearOf(day)),
    floor: (_: DateArithmetic, day: number): number => day - dayOfWeekOf(day) + 1,
  },
  [Field.DayOfWeek]: {
    get: (_: DateArithmetic, day: number): number => dayOfWeekOf(day),
    max: (): number => 7,
    floor: sameDay,
  },
};

/** Adds years, weekyears, months, weeks or days. The caller checks the range. */
export function addToDay(dates: DateArithmetic, day: number, unit: Unit, amount: number): number {
  if (unit === Unit.Days) return day + amount;
  if (unit === Unit.Weeks) return day + amount * 7;
  if (unit === Unit.Weekyears) return dates.addWeekyears(day, amount);
  return unit === Unit.Years ? dates.addYears(day, amount) : dates.addMonths(day, amount);
}

/** A field of the time of day. The half day and the clock hours have no place here: they give -1. */
export function clockFieldOf(time: number, field: Field): number {
  switch (field) {
    case Field.HourOfDay:
      return (time / Millis.Hour) | 0;
    case Field.MinuteOfHour:
      return ((time / Millis.Minute) | 0) % 60;
    case Field.SecondOfMinute:
      return ((time / Millis.Second) | 0) % 60;
    case Field.MillisOfSecond:
      return time % 1000;
    case Field.MinuteOfDay:
      return (time / Millis.Minute) | 0;
    case Field.SecondOfDay:
      return (time / Millis.Second) | 0;
    case Field.MillisOfDay:
      return time;
    default:
      return -1;
  }
}
