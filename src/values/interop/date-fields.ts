// A Date's fields on the host's wall clock, for toDate and fromDateFields.
import { millisOfDayOf } from "../../internal/civil.js";
import { checkInstant } from "../../internal/integers.js";
import { millisOfDate } from "../../internal/readable.js";

/** Year to millisecond. */
export function hostFieldsOf(source: Date): number[] {
  const date = new Date(millisOfDate(source));
  return [
    date.getFullYear(),
    date.getMonth() + 1,
    date.getDate(),
    date.getHours(),
    date.getMinutes(),
    date.getSeconds(),
    date.getMilliseconds(),
  ];
}

/** A `Date` that shows a wall-clock time. */
export function hostDateOf(local: number): Date {
  const fields = new Date(local);
  // The constructor would read the years 0 to 99 as 1900 to 1999.
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(fields.getUTCFullYear(), fields.getUTCMonth(), fields.getUTCDate());
  checkInstant(date.setHours(0, 0, 0, millisOfDayOf(local)));
  return date;
}
