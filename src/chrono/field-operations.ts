// Reads and sets fields in any chronology. Where it has `dates`, the work is done on a day and a time of day. The rest,
// and every error, is left to its field objects. Property tests hold the two equal.
import { Field, FIELDS, UNITS } from "../field/tables.js";
import { fieldIn, type FieldKey } from "../field/types.js";
import { checkInstant, floorMod, LAST_DAY, Millis, requireInteger } from "../internal/integers.js";
import { instantNear, instantOfLocal, isOffsetValid } from "../zone/wall-clock.js";
import type { Chronology } from "./chronology.js";
import { addToDay, clockFieldOf, DAY_FIELDS } from "./day-fields.js";
import { localOfTimeOfDay } from "./days.js";
import { datesOn, wallClockAt, zoneOf } from "./wall-clock-parts.js";

export function localOf(chronology: Chronology, instant: number): number {
  return instant + zoneOf(chronology).$offsetAt(instant);
}

/** Reads one of `DAY_FIELDS` on a day of a chronology in UTC. `dayStart` is for a day that does not start with `epochDay`. */
export function getDayField(chronology: Chronology, epochDay: number, field: Field, dayStart?: number): number {
  const dates = datesOn(chronology, epochDay);
  return dates
    ? DAY_FIELDS[field]!.get(dates, epochDay)
    : fieldIn(chronology, field).get(dayStart ?? epochDay * Millis.Day);
}

/** Reads one of `DAY_FIELDS`. */
export function getDateField(chronology: Chronology, instant: number, field: Field): number {
  const { epochDay, dates } = wallClockAt(chronology, instant);
  return dates ? DAY_FIELDS[field]!.get(dates, epochDay) : fieldIn(chronology, field).get(instant);
}

/** Reads the hour of the day or a smaller field. */
export function getTimeField(chronology: Chronology, instant: number, field: Field): number {
  const { dates, millisOfDay } = wallClockAt(chronology, instant);
  return dates ? clockFieldOf(millisOfDay, field) : fieldIn(chronology, field).get(instant);
}

/** Like `getTimeField`, for a time of day in a chronology in UTC. */
export function getClockField(chronology: Chronology, time: number, field: Field): number {
  return chronology.$dates
    ? clockFieldOf(time, field)
    : fieldIn(chronology, field).get(localOfTimeOfDay(chronology, time));
}

const isClockField = (field: Field): boolean => clockFieldOf(0, field) === 0;

/** Reads any field. The functions above are small enough for V8 to inline into a getter. */
export function getField(chronology: Chronology, instant: number, field: FieldKey): number {
  if (typeof field !== "number") return fieldIn(chronology, field).get(instant);
  if (DAY_FIELDS[field]) return getDateField(chronology, instant, field);
  return isClockField(field) ? getTimeField(chronology, instant, field) : fieldIn(chronology, field).get(instant);
}

export function maximumOfField(chronology: Chronology, instant: number, field: FieldKey): number {
  if (typeof field !== "number") return fieldIn(chronology, field).getMaximumValue(instant);
  const { epochDay, dates } = wallClockAt(chronology, instant);
  return (dates && DAY_FIELDS[field]?.max(dates, epochDay)) ?? fieldIn(chronology, field).getMaximumValue(instant);
}

export function isLeapField(chronology: Chronology, instant: number, field: FieldKey): boolean {
  const { epochDay, dates } = wallClockAt(chronology, instant);
  return dates && field === Field.Year
    ? dates.isLeapYear(dates.dateOf(epochDay).year)
    : fieldIn(chronology, field).isLeap(instant);
}

/** The day with a field set, or `undefined` where the field objects have to answer. */
export function dayWithField(chronology: Chronology, day: number, field: FieldKey, value: number): number | undefined {
  if (typeof field !== "number") return undefined;
  const dates = datesOn(chronology, day);
  const own = DAY_FIELDS[field];
  if (!dates || !own || value < 1 || value > own.max(dates, day)) return undefined;
  const result = addToDay(dates, day, FIELDS[field].unit, value - own.get(dates, day));
  return dates.isPlain(result) && Math.abs(result) < LAST_DAY - 1 ? result : undefined;
}

/** The time of day with a field set, if it has such a value. */
function timeWithField(time: number, field: Field, value: number): number | undefined {
  const { unit, range } = FIELDS[field];
  const { millis } = UNITS[unit];
  return value >= 0 && value * millis < UNITS[range!].millis
    ? time + (value - clockFieldOf(time, field)) * millis
    : undefined;
}

export function setField(chronology: Chronology, instant: number, field: FieldKey, value: number): number {
  if (typeof field !== "number") return checkInstant(fieldIn(chronology, field).set(instant, requireInteger(value)));
  const zone = zoneOf(chronology);
  const { epochDay, millisOfDay, dates } = wallClockAt(chronology, instant);
  const isTime = dates && isClockField(field);
  requireInteger(value);
  const day = isTime ? epochDay : dayWithField(chronology, epochDay, field, value);
  const time = isTime ? timeWithField(millisOfDay, field, value) : millisOfDay;
  if (day !== undefined && time !== undefined) {
    const local = day * Millis.Day + time;
    const offset = epochDay * Millis.Day + millisOfDay - instant;
    // Unless the offset changes, there can be no gap.
    if (isOffsetValid(zone, local, offset)) return checkInstant(local - offset);
    const result = instantOfLocal(zone, local, false);
    if (result + zone.$offsetAt(result) === local) return checkInstant(result);
  }
  return checkInstant(fieldIn(chronology, field).set(instant, value + 0));
}

/** Rounds down to the start of the field's unit. */
export function floorOfField(chronology: Chronology, instant: number, field: FieldKey): number {
  if (typeof field !== "number") return fieldIn(chronology, field).roundFloor(instant);
  const zone = zoneOf(chronology);
  const { epochDay, millisOfDay, dates } = wallClockAt(chronology, instant);
  if (dates && isClockField(field))
    return checkInstant(instant - floorMod(millisOfDay, UNITS[FIELDS[field].unit].millis));
  const day = dates && DAY_FIELDS[field]?.floor(dates, epochDay);
  if (day === undefined || day < dates!.plainFrom) return fieldIn(chronology, field).roundFloor(instant);
  return checkInstant(instantNear(zone, day * Millis.Day, instant));
}
