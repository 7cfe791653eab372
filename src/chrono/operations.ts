// What the value types ask of a chronology. ISO takes a direct path, without field objects; property tests hold it
// equal to the generic one.
import { Field, FIELD_NAMES, Unit, UNIT_NAMES } from "../field/types.js";
import {
  addMonthsToEpochDay,
  dateOfEpochDay,
  dayOf,
  dayOfWeekOf,
  epochDayOf,
  millisOfDayOf,
  monthOf,
  yearOf,
} from "../internal/civil.js";
import { checkInstant, Millis, requireInteger } from "../internal/integers.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { offsetOfLocal } from "../zone/wall-clock.js";
import type { Chronology } from "./chronology.js";

export function zoneOf(chronology: Chronology): DateTimeZone {
  return chronology.isoZone ?? chronology.getZone();
}

export function localOf(chronology: Chronology, instant: number): number {
  return instant + zoneOf(chronology).offsetAt(instant);
}

export function getField(chronology: Chronology, instant: number, field: Field): number {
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
  if (zone === undefined) return getField(chronology, instant, field);
  if (instant !== recent.instant || zone !== recent.zone) takeApart(zone, instant);
  const { date } = recent;
  return field === Field.Year ? yearOf(date) : field === Field.MonthOfYear ? monthOf(date) : dayOf(date);
}

export function getDayOfWeek(chronology: Chronology, instant: number): number {
  const zone = chronology.isoZone;
  if (zone === undefined) return getField(chronology, instant, Field.DayOfWeek);
  if (instant !== recent.instant || zone !== recent.zone) takeApart(zone, instant);
  return dayOfWeekOf(recent.epochDay);
}

/** Reads a field that counts `unitMillis` up to `size`. */
export function getTimeField(
  chronology: Chronology,
  instant: number,
  field: Field,
  unitMillis: number,
  size: number,
): number {
  const zone = chronology.isoZone;
  if (zone === undefined) return getField(chronology, instant, field);
  if (instant !== recent.instant || zone !== recent.zone) takeApart(zone, instant);
  return ((recent.millisOfDay / unitMillis) | 0) % size;
}

/** For a field that is known only at run time. The usual ones spare a first print from building ISO's field objects. */
export function getAnyField(chronology: Chronology, instant: number, field: Field): number {
  switch (field) {
    case Field.Year:
    case Field.MonthOfYear:
    case Field.DayOfMonth:
      return getDateField(chronology, instant, field);
    case Field.HourOfDay:
      return getTimeField(chronology, instant, field, Millis.Hour, 24);
    case Field.MinuteOfHour:
      return getTimeField(chronology, instant, field, Millis.Minute, 60);
    case Field.SecondOfMinute:
      return getTimeField(chronology, instant, field, Millis.Second, 60);
    default:
      return getField(chronology, instant, field);
  }
}

export function setField(chronology: Chronology, instant: number, field: Field, value: number): number {
  return checkInstant(chronology[FIELD_NAMES[field]]().set(instant, requireInteger(value)));
}

export function addUnits(chronology: Chronology, instant: number, unit: Unit, amount: number): number {
  return requireInteger(amount) === 0 ? instant : checkInstant(chronology[UNIT_NAMES[unit]]().add(instant, amount));
}

/** Adds hours or a smaller unit. */
export function addTime(
  chronology: Chronology,
  instant: number,
  unit: Unit,
  amount: number,
  unitMillis: number,
): number {
  if (chronology.isoZone === undefined) return addUnits(chronology, instant, unit, amount);
  return checkInstant(instant + requireInteger(amount) * unitMillis);
}

/** Adds years, months, weeks or days. */
export function addDate(chronology: Chronology, instant: number, unit: Unit, amount: number): number {
  const zone = chronology.isoZone;
  if (zone === undefined || amount === 0) return addUnits(chronology, instant, unit, amount);
  const before = instant + zone.offsetAt(instant);
  const local = addToEpochDay(epochDayOf(before), unit, amount) * Millis.Day + millisOfDayOf(before);
  return checkInstant(Math.abs(local) < 2 * Millis.Max ? local - offsetOfLocal(zone, local) : local);
}

/** Adds years, months, weeks or days to an ISO date. The caller checks the range. */
export function addToEpochDay(epochDay: number, unit: Unit, amount: number): number {
  const count = requireInteger(amount);
  if (unit >= Unit.Weeks) return epochDay + (unit === Unit.Weeks ? count * 7 : count);
  return addMonthsToEpochDay(epochDay, unit === Unit.Years ? count * 12 : count);
}
