// Adds and counts units in any chronology. ISO takes a direct path, without field objects; property tests hold it
// equal to the generic one.
import { hasFixedLength, isTimeUnit, Unit, UNIT_NAMES, UNITS } from "../field/tables.js";
import { addMonthsToEpochDay, epochDayOf, millisOfDayOf, wholeMonthsBetween } from "../internal/civil.js";
import { checkAmount, checkInstant, divide, Millis, requireInteger } from "../internal/integers.js";
import { offsetOfLocal } from "../zone/wall-clock.js";
import type { Chronology } from "./chronology.js";

/** The units of a period. */
const isUsual = (unit: Unit): boolean =>
  unit === Unit.Years || unit === Unit.Months || (hasFixedLength(unit) && unit !== Unit.Halfdays);

function addGenerically(chronology: Chronology, instant: number, unit: Unit, amount: number): number {
  return requireInteger(amount) === 0 ? instant : checkInstant(chronology[UNIT_NAMES[unit]]().add(instant, amount));
}

/** For a unit that is known only at run time. */
export function addUnits(chronology: Chronology, instant: number, unit: Unit, amount: number): number {
  if (!isUsual(unit)) return addGenerically(chronology, instant, unit, amount);
  return (isTimeUnit(unit) ? addTime : addDate)(chronology, instant, unit, amount);
}

/** Adds hours or a smaller unit. */
export function addTime(chronology: Chronology, instant: number, unit: Unit, amount: number): number {
  if (chronology.isoZone === undefined) return addGenerically(chronology, instant, unit, amount);
  return checkInstant(instant + requireInteger(amount) * UNITS[unit].millis);
}

/** Adds years, months, weeks or days. */
export function addDate(chronology: Chronology, instant: number, unit: Unit, amount: number): number {
  const zone = chronology.isoZone;
  if (zone === undefined || amount === 0) return addGenerically(chronology, instant, unit, amount);
  const before = instant + zone.offsetAt(instant);
  const local = addToEpochDay(epochDayOf(before), unit, amount) * Millis.Day + millisOfDayOf(before);
  return checkInstant(Math.abs(local) < 2 * Millis.Max ? local - offsetOfLocal(zone, local) : local);
}

/** Adds years, months, weeks or days to an ISO date. The caller checks the range. */
export function addToEpochDay(epochDay: number, unit: Unit, amount: number): number {
  const count = requireInteger(amount);
  if (unit === Unit.Days) return epochDay + count;
  if (unit === Unit.Weeks) return epochDay + count * 7;
  return addMonthsToEpochDay(epochDay, unit === Unit.Years ? count * 12 : count);
}

/** Whole units; negative if the end is earlier. */
export function countUnits(chronology: Chronology, start: number, end: number, unit: Unit): number {
  const zone = chronology.isoZone;
  if (zone === undefined || !isUsual(unit)) return chronology[UNIT_NAMES[unit]]().getDifference(end, start);
  // Days and larger units are counted on the wall clock.
  const from = isTimeUnit(unit) ? start : start + zone.offsetAt(start);
  const to = isTimeUnit(unit) ? end : end + zone.offsetAt(end);
  if (hasFixedLength(unit)) return checkAmount(divide(to - from, UNITS[unit].millis));
  return divide(wholeMonthsBetween(from, to), unit === Unit.Years ? 12 : 1);
}
