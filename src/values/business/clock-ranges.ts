// Stretches of the wall clock as numbers: a start in milliseconds of the day, and a length.
import { Unit } from "../../field/tables.js";
import { illegal } from "../../internal/errors.js";
import { floorMod, Millis } from "../../internal/integers.js";
import { isDuration } from "../../internal/readable.js";
import { readIsoDuration } from "../../text/iso/iso-period.js";
import { fail, type Failure, failureOfError, hasFailed } from "../../text/parse/outcome.js";
import { periodOf } from "../amount/amounts.js";
import { standardUnitsIn } from "../amount/measure.js";
import { durationOf, LocalTime } from "../index.js";

export type ClockRange = [start: number, length: number];

const CLOCK_RANGE = /^\s*(\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)?)\/(?:(\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)?)|(P\S*))\s*$/;
const END_OF_DAY = /^24:00(?::00(?:[.,]0+)?)?$/;

/** An end that is not after the start lies on the next day. */
export function lengthBetween(start: number, end: number): number {
  if (start === end) illegal("Equal ends may mean no time or a whole day; for a day, give a length, as in 08:00/PT24H");
  return floorMod(end - start, Millis.Day);
}

export function checkLength(length: number): number {
  return length > 0 && length <= Millis.Day
    ? length
    : illegal(`A time range lasts more than nothing and at most a day, but this one lasts ${durationOf(length)}`);
}

export function readClockRange(text: string): ClockRange | Failure {
  const [, first, last, amount] = CLOCK_RANGE.exec(text) ?? [];
  if (!first)
    return fail("mismatch", 0, "expected two times, or a time and a length, as in 09:00/17:00 or 08:00/PT24H");
  const start = readClock(first);
  if (hasFailed(start)) return start;
  const position = text.indexOf("/") + 1;
  if (END_OF_DAY.test(last)) return [start, Millis.Day - start];
  if (amount && !amount.startsWith("PT"))
    return fail("mismatch", position, "expected a length in hours, minutes or seconds, such as PT24H");
  const second = amount ? readIsoDuration(amount) : readClock(last);
  if (hasFailed(second)) return second.moved(position, position);
  try {
    return [start, amount ? checkLength(second) : lengthBetween(start, second)];
  } catch (error) {
    return failureOfError(error, position);
  }
}

function readClock(text: string): number | Failure {
  const time = END_OF_DAY.test(text) ? null : LocalTime.tryParse(text);
  return time?.getMillisOfDay() ?? fail("out-of-range", 0, `${text} is no time from 00:00 to 23:59`);
}

/** Seconds and their fraction are left out where they are zero. */
function clockText(millis: number): string {
  return millis === Millis.Day
    ? "24:00"
    : new Date(millis)
        .toISOString()
        .slice(11, 23)
        .replace(/(:00)?\.000$/, "");
}

export function clockRangeText(start: number, length: number): string {
  const end = start + length;
  return `${clockText(start)}/${start > 0 && length === Millis.Day ? "PT24H" : clockText(end > Millis.Day ? end - Millis.Day : end)}`;
}

/** The length of a duration, or of hours and less. Days and more have no one length. */
export function clockMillisOf(amount: unknown, remedy: string): number {
  if (isDuration(amount)) return amount.getMillis();
  const period = periodOf(amount);
  for (let index = 0; index < period.size(); index++) {
    const unit = period.getFieldType(index).getName();
    if (period.getValue(index) !== 0 && /years|months|weeks|days/.test(unit))
      illegal(`An amount of ${unit} has no one length here; ${remedy}`);
  }
  return standardUnitsIn(period, Unit.Millis);
}
