// Reads and sets fields in any chronology. ISO takes a direct path, without field objects; property tests hold it
// equal to the generic one.
import { Field, FIELD_NAMES } from "../field/types.js";
import {
  addMonthsToEpochDay,
  dateOfEpochDay,
  dayOf,
  dayOfWeekOf,
  daysInMonth,
  epochDayOf,
  epochDayOfDate,
  millisOfDayOf,
  monthOf,
  yearOf,
} from "../internal/civil.js";
import { checkInstant, Millis, requireInteger } from "../internal/integers.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { convertLocalNear } from "../zone/wall-clock.js";
import type { Chronology } from "./chronology.js";

// For the fields from `HourOfDay` on: what each counts, and up to what.
const TIME_UNITS = [Millis.Hour, Millis.Minute, Millis.Minute, Millis.Second, Millis.Second, 1, 1];
const TIME_SIZES = [24, 1440, 60, 86_400, 60, Millis.Day, 1000];

export function zoneOf(chronology: Chronology): DateTimeZone {
  return chronology.isoZone ?? chronology.getZone();
}

export function localOf(chronology: Chronology, instant: number): number {
  return instant + zoneOf(chronology).offsetAt(instant);
}

function getGenerically(chronology: Chronology, instant: number, field: Field): number {
  return chronology[FIELD_NAMES[field]]().get(instant);
}

/** The instant that was last taken apart. Callers mostly read several fields of one value in a row. */
const recent = { zone: undefined as DateTimeZone | undefined, instant: NaN, epochDay: 0, date: 0, millisOfDay: 0 };

function takeApart(zone: DateTimeZone, instant: number): void {
  const local = instant + zone.offsetAt(instant);
  recent.zone = zone;
  recent.instant = instant;
  recent.epochDay = epochDayOf(local);
  recent.date = dateOfEpochDay(recent.epochDay);
  recent.millisOfDay = millisOfDayOf(local);
}

/** Reads the year, the month or the day of the month. */
export function getDateField(chronology: Chronology, instant: number, field: Field): number {
  const zone = chronology.isoZone;
  if (zone === undefined) return getGenerically(chronology, instant, field);
  if (instant !== recent.instant || zone !== recent.zone) takeApart(zone, instant);
  const { date } = recent;
  return field === Field.Year ? yearOf(date) : field === Field.MonthOfYear ? monthOf(date) : dayOf(date);
}

/** Reads the hour of the day or a smaller field. */
export function getTimeField(chronology: Chronology, instant: number, field: Field): number {
  const zone = chronology.isoZone;
  if (zone === undefined) return getGenerically(chronology, instant, field);
  if (instant !== recent.instant || zone !== recent.zone) takeApart(zone, instant);
  return ((recent.millisOfDay / TIME_UNITS[field - Field.HourOfDay]) | 0) % TIME_SIZES[field - Field.HourOfDay];
}

const isDateField = (field: Field): boolean =>
  field === Field.Year || field === Field.MonthOfYear || field === Field.DayOfMonth;

/** Reads any field. The two functions above are small enough for V8 to inline into a getter. */
export function getField(chronology: Chronology, instant: number, field: Field): number {
  if (field >= Field.HourOfDay) return getTimeField(chronology, instant, field);
  if (isDateField(field)) return getDateField(chronology, instant, field);
  const zone = chronology.isoZone;
  if (zone === undefined || (field !== Field.DayOfWeek && field !== Field.DayOfYear))
    return getGenerically(chronology, instant, field);
  if (instant !== recent.instant || zone !== recent.zone) takeApart(zone, instant);
  const { epochDay, date } = recent;
  return field === Field.DayOfWeek ? dayOfWeekOf(epochDay) : epochDay - epochDayOfDate(yearOf(date), 1, 0);
}

export function setField(chronology: Chronology, instant: number, field: Field, value: number): number {
  const zone = chronology.isoZone;
  requireInteger(value);
  if (zone !== undefined && (field >= Field.HourOfDay || isDateField(field) || field === Field.DayOfWeek)) {
    const local = recentWith(field, value, value - getField(chronology, instant, field));
    const result = Math.abs(local) < Millis.Max - Millis.Day ? convertLocalNear(zone, local, instant) : NaN;
    // Bad values, gaps and the ends of the range are left to the generic path, which has the errors.
    if (!Number.isNaN(result) && result + zone.offsetAt(result) === local) return result + 0;
  }
  return checkInstant(chronology[FIELD_NAMES[field]]().set(instant, value + 0));
}

/** The reading that was last taken apart, with a field moved by `change` to `value`. NaN if it has no such value. */
function recentWith(field: Field, value: number, change: number): number {
  const { epochDay, date, millisOfDay } = recent;
  const index = field - Field.HourOfDay;
  if (index >= 0)
    return value >= 0 && value < TIME_SIZES[index]
      ? epochDay * Millis.Day + millisOfDay + change * TIME_UNITS[index]
      : NaN;
  const isDay = field >= Field.DayOfMonth;
  const max = field === Field.DayOfWeek ? 7 : isDay ? daysInMonth(yearOf(date), monthOf(date)) : 12;
  if (field !== Field.Year && (value < 1 || value > max)) return NaN;
  const day = isDay ? epochDay + change : addMonthsToEpochDay(epochDay, field === Field.Year ? change * 12 : change);
  return day * Millis.Day + millisOfDay;
}
