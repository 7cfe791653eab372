// Checks the fields of a time of day, which are the same in every calendar.
import { Field } from "../field/tables.js";
import { fieldType } from "../field/types.js";
import { Millis, requireInBounds } from "../internal/integers.js";

export function requireFieldValue(field: Field, value: number, min: number, max: number): number {
  return Number.isInteger(value) && value >= min && value <= max
    ? value
    : requireInBounds(fieldType(field), value, min, max);
}

/** Throws for a time that does not exist. */
export function millisOfClock(hour: number, minute: number, second: number, millis: number): number {
  const minutes =
    requireFieldValue(Field.HourOfDay, hour, 0, 23) * 60 + requireFieldValue(Field.MinuteOfHour, minute, 0, 59);
  const seconds = minutes * 60 + requireFieldValue(Field.SecondOfMinute, second, 0, 59);
  return (seconds * 1000 + requireFieldValue(Field.MillisOfSecond, millis, 0, 999)) | 0;
}

/** `time` is a millisecond of the day, or an hour, minute, second and millisecond. */
export function millisOfTime(time: number[]): number {
  if (time.length === 1) return requireFieldValue(Field.MillisOfDay, time[0], 0, Millis.Day - 1);
  return millisOfClock(time[0], time[1], time[2], time[3]);
}
