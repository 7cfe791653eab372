// Reads and sets fields in any chronology. ISO takes a direct path, without field objects; property tests hold it
// equal to the generic one.
import { Field, FIELD_NAMES, FIELDS, UNITS } from "../field/tables.js";
import {
  addMonthsToEpochDay,
  dayOf,
  dayOfWeekOf,
  daysInMonth,
  epochDayOfDate,
  monthOf,
  yearOf,
} from "../internal/civil.js";
import { checkInstant, Millis, requireInteger } from "../internal/integers.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { instantNear } from "../zone/wall-clock.js";
import type { Chronology } from "./chronology.js";
import { type WallClock, wallClockAt } from "./wall-clock-parts.js";

export function zoneOf(chronology: Chronology): DateTimeZone {
  return chronology.isoZone ?? chronology.getZone();
}

export function localOf(chronology: Chronology, instant: number): number {
  return instant + zoneOf(chronology).offsetAt(instant);
}

function getGenerically(chronology: Chronology, instant: number, field: Field): number {
  return chronology[FIELD_NAMES[field]]().get(instant);
}

const isDateField = (field: Field): boolean =>
  field === Field.Year || field === Field.MonthOfYear || field === Field.DayOfMonth;

/** The hours of the half day and the clock hours are left to the generic path. */
const isPlainTimeField = (field: Field): boolean =>
  field === Field.HourOfDay || UNITS[FIELDS[field].unit].millis < Millis.Hour;

/** Reads the year, the month or the day of the month. */
export function getDateField(chronology: Chronology, instant: number, field: Field): number {
  const zone = chronology.isoZone;
  if (zone === undefined) return getGenerically(chronology, instant, field);
  const { date } = wallClockAt(zone, instant);
  if (field === Field.Year) return yearOf(date);
  return field === Field.MonthOfYear ? monthOf(date) : dayOf(date);
}

/** Reads the hour of the day or a smaller field. */
export function getTimeField(chronology: Chronology, instant: number, field: Field): number {
  const zone = chronology.isoZone;
  if (zone === undefined) return getGenerically(chronology, instant, field);
  const { unit, range } = FIELDS[field];
  return ((wallClockAt(zone, instant).millisOfDay % UNITS[range!].millis) / UNITS[unit].millis) | 0;
}

/** Reads any field. The two functions above are small enough for V8 to inline into a getter. */
export function getField(chronology: Chronology, instant: number, field: Field): number {
  if (isDateField(field)) return getDateField(chronology, instant, field);
  if (isPlainTimeField(field)) return getTimeField(chronology, instant, field);
  const zone = chronology.isoZone;
  if (zone === undefined || (field !== Field.DayOfWeek && field !== Field.DayOfYear))
    return getGenerically(chronology, instant, field);
  const { epochDay, date } = wallClockAt(zone, instant);
  return field === Field.DayOfWeek ? dayOfWeekOf(epochDay) : epochDay - epochDayOfDate(yearOf(date), 1, 0);
}

export function setField(chronology: Chronology, instant: number, field: Field, value: number): number {
  const zone = chronology.isoZone;
  requireInteger(value);
  if (zone !== undefined && (isDateField(field) || isPlainTimeField(field) || field === Field.DayOfWeek)) {
    const change = value - getField(chronology, instant, field);
    const local = readingWith(wallClockAt(zone, instant), field, value, change);
    // Bad values, gaps and the ends of the range are left to the generic path, which has the errors.
    if (local !== undefined && Math.abs(local) < Millis.Max - Millis.Day) {
      const result = instantNear(zone, local, instant);
      if (result + zone.offsetAt(result) === local) return result + 0;
    }
  }
  return checkInstant(chronology[FIELD_NAMES[field]]().set(instant, value + 0));
}

/** The reading with a field moved by `change` to `value`, if it has such a value. */
function readingWith(
  { epochDay, date, millisOfDay }: WallClock,
  field: Field,
  value: number,
  change: number,
): number | undefined {
  const on = (day: number): number => day * Millis.Day + millisOfDay;
  switch (field) {
    case Field.Year:
      return on(addMonthsToEpochDay(epochDay, change * 12));
    case Field.MonthOfYear:
      return value >= 1 && value <= 12 ? on(addMonthsToEpochDay(epochDay, change)) : undefined;
    case Field.DayOfMonth:
      return value >= 1 && value <= daysInMonth(yearOf(date), monthOf(date)) ? on(epochDay + change) : undefined;
    case Field.DayOfWeek:
      return value >= 1 && value <= 7 ? on(epochDay + change) : undefined;
  }
  const { unit, range } = FIELDS[field];
  const { millis } = UNITS[unit];
  return value >= 0 && value * millis < UNITS[range!].millis ? on(epochDay) + change * millis : undefined;
}
