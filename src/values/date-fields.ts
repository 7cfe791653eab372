// A Date's fields on the host's wall clock, for toDate and fromDateFields.
// Like java.util.Date, and so like Joda-Time, these take a date before 15 October 1582 to be Julian.
import { FIRST_CUTOVER } from "../chrono/cutover-fields.js";
import { dateOfEpochDay, dayOf, epochDayOfDate, monthOf, yearOf } from "../internal/civil.js";
import { Millis, requireInstant } from "../internal/integers.js";
import { millisOfDate } from "./conversion.js";

const isJulian = (epochDay: number): boolean => epochDay * Millis.Day < FIRST_CUTOVER;

function julianEpochDay(year: number, month: number, day: number): number {
  const century = Math.floor((month < 3 ? year - 1 : year) / 100);
  return epochDayOfDate(year, month, day) + century - Math.floor(century / 4) - 2;
}

/** Year to millisecond. */
export function hostFieldsOf(source: Date): number[] {
  const date = new Date(millisOfDate(source));
  let [year, month, day] = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  const epochDay = epochDayOfDate(year, month, day);
  if (isJulian(epochDay)) {
    year = Math.floor((epochDay - julianEpochDay(0, 1, 1)) / 365.25);
    for (month = 12; julianEpochDay(year, month, 1) > epochDay;) month--;
    day = epochDay - julianEpochDay(year, month, 1) + 1;
  }
  return [year, month, day, date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()];
}

export function hostDateOf([year, month, day, hour, minute, second, millis]: number[]): Date {
  const epochDay = epochDayOfDate(year, month, day);
  const shown = dateOfEpochDay(isJulian(epochDay) ? julianEpochDay(year, month, day) : epochDay);
  // The constructor would read the years 0 to 99 as 1900 to 1999.
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(yearOf(shown), monthOf(shown) - 1, dayOf(shown));
  requireInstant(date.setHours(hour, minute, second, millis));
  return date;
}
