// The proleptic Gregorian calendar over days since 1970-01-01, in 32-bit arithmetic.
// Years are counted from March, so that the leap day comes last, and shifted so that no quotient is negative.
import { Millis } from "./integers.js";

const enum Shift {
  Years = 400_000,
  /** From 1 March of the year -400,000 to 1970-01-01. */
  Days = 146_816_468,
}

/** The years that the range of `Date` touches. */
export const enum IsoYear {
  Min = -271_821,
  Max = 275_760,
}

/** 1972-01-01: in a leap year, so that every month and day can be set on it. */
export const LEAP_YEAR_START = 63_072_000_000;

/** A year, month and day in one small integer, so that a conversion allocates nothing. */
export type PackedDate = number;

export const yearOf = (date: PackedDate): number => date >> 9;
export const monthOf = (date: PackedDate): number => (date >> 5) & 15;
export const dayOf = (date: PackedDate): number => date & 31;

/** For the months 3 to 14, which average 979/32 days. Here and in its inverse, a shift is faster than a division. */
const daysFromMarch = (month: number): number => (979 * month - 2919) >> 5;

export function dateOfEpochDay(epochDay: number): PackedDate {
  const quarterDays = ((epochDay + Shift.Days) << 2) | 3;
  const century = (quarterDays / 146_097) | 0;
  const inCentury = (quarterDays - century * 146_097) | 3;
  const year = (inCentury / 1461) | 0;
  const dayOfYear = (inCentury - year * 1461) >> 2;
  const month = (535 * dayOfYear + 49_483) >> 14;
  const day = dayOfYear - daysFromMarch(month) + 1;
  // January and February are months 13 and 14 of the year before.
  return ((century * 100 + year - Shift.Years) << 9) + (month > 12 ? 512 + ((month - 12) << 5) : month << 5) + day;
}

export function epochDayOfDate(year: number, month: number, day: number): number {
  const marchYear = (year + Shift.Years - (month < 3 ? 1 : 0)) | 0;
  const century = (marchYear / 100) | 0;
  const daysBeforeMonth = daysFromMarch(month < 3 ? month + 12 : month);
  return (marchYear * 365 + (marchYear >> 2) - century + (century >> 2) + daysBeforeMonth + day - 1 - Shift.Days) | 0;
}

export function isLeapYear(year: number): boolean {
  return (year & 3) === 0 && (year % 100 !== 0 || (year & 15) === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return 30 + ((month + (month >> 3)) & 1);
}

export function isIsoDate(year: number, month: number, day: number): boolean {
  return (
    year >= IsoYear.Min &&
    year <= IsoYear.Max &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month)
  );
}

export function epochDayOf(millis: number): number {
  return Math.floor(millis / Millis.Day) | 0;
}

export function millisOfDayOf(millis: number): number {
  return (millis - Math.floor(millis / Millis.Day) * Millis.Day) | 0;
}

/** From 1 (Monday) to 7. The large multiple of seven keeps the dividend positive. */
export function dayOfWeekOf(epochDay: number): number {
  return ((epochDay + 700_000_003) % 7) + 1;
}

/** The first day of week one, in a year that starts on `yearStart`. */
export function firstWeekStart(yearStart: number, minDaysInFirstWeek: number, firstDayOfWeek: number = 1): number {
  const anchor = yearStart + minDaysInFirstWeek - 1;
  return anchor - ((dayOfWeekOf(anchor) - firstDayOfWeek + 7) % 7);
}

/** A day that every check of the range refuses. */
const FAR_OUT_OF_RANGE = 1_000_000_000;

/** Keeps the day of the month where it can. The caller checks the range. */
export function addMonthsToEpochDay(epochDay: number, months: number): number {
  if (Math.abs(months) > 7_000_000) return FAR_OUT_OF_RANGE;
  const date = dateOfEpochDay(epochDay);
  const total = ((yearOf(date) + 1_000_000) * 12 + monthOf(date) - 1 + months) | 0;
  const years = (total / 12) | 0;
  const year = years - 1_000_000;
  const month = total - years * 12 + 1;
  const day = dayOf(date);
  if (Math.abs(year) > 300_000) return FAR_OUT_OF_RANGE;
  return epochDayOfDate(year, month, day > 28 ? Math.min(day, daysInMonth(year, month)) : day);
}
