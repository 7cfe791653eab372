// Adds and counts units in any chronology. Where it has `dates`, the work is done on a day and a time of day. The rest is
// left to its field objects. Property tests hold the two equal.
import { isTimeUnit, Unit, UNITS } from "../field/tables.js";
import { unitIn, type UnitKey } from "../field/types.js";
import { epochDayOf, millisOfDayOf } from "../internal/civil.js";
import { checkAmount, checkInstant, divide, Millis, requireInteger } from "../internal/integers.js";
import { offsetOfLocal } from "../zone/wall-clock.js";
import type { Chronology } from "./chronology.js";
import type { DateArithmetic } from "./date-arithmetic.js";
import { addToDay } from "./day-fields.js";
import { localOf } from "./field-operations.js";
import { datesOn, zoneOf } from "./wall-clock-parts.js";

/** The units of a period. */
const isUsual = (unit: UnitKey): unit is Unit =>
  typeof unit === "number" &&
  unit !== Unit.Eras &&
  unit !== Unit.Centuries &&
  unit !== Unit.Weekyears &&
  unit !== Unit.Halfdays;

/** Whether the chronology's `dates` hold at two instants, whatever its zone. */
function isPlainAt({ $dates }: Chronology, a: number, b: number): boolean {
  return (
    $dates !== undefined &&
    Math.min(a, b) >= ($dates.plainFrom + 1) * Millis.Day &&
    Math.max(a, b) < $dates.plainTo * Millis.Day
  );
}

function addGenerically(chronology: Chronology, instant: number, unit: UnitKey, amount: number): number {
  return requireInteger(amount) === 0 ? instant : checkInstant(unitIn(chronology, unit).add(instant, amount));
}

/** For a unit that is known only at run time. */
export function addUnits(chronology: Chronology, instant: number, unit: UnitKey, amount: number): number {
  if (!isUsual(unit)) return addGenerically(chronology, instant, unit, amount);
  return isTimeUnit(unit) ? addTime(chronology, instant, unit, amount) : addDate(chronology, instant, unit, amount);
}

/** Adds hours or a smaller unit. */
export function addTime(chronology: Chronology, instant: number, unit: Unit, amount: number): number {
  const sum = instant + requireInteger(amount) * UNITS[unit].millis;
  return isPlainAt(chronology, instant, sum) ? checkInstant(sum) : addGenerically(chronology, instant, unit, amount);
}

/** Adds years, months, weeks or days. */
export function addDate(chronology: Chronology, instant: number, unit: Unit, amount: number): number {
  const zone = zoneOf(chronology);
  const before = instant + zone.$offsetAt(instant);
  const day = epochDayOf(before);
  const sum = amount === 0 ? undefined : dayPlus(chronology, day, unit, amount);
  if (sum === undefined) return addGenerically(chronology, instant, unit, amount);
  const local = before + (sum - day) * Millis.Day;
  return checkInstant(Math.abs(local) < 2 * Millis.Max ? local - offsetOfLocal(zone, local) : local);
}

/** Adds years, months, weeks or days. `undefined` where the field objects have to answer. The caller checks the range. */
export function dayPlus(chronology: Chronology, day: number, unit: Unit, amount: number): number | undefined {
  const dates = datesOn(chronology, day);
  if (!dates) return undefined;
  const sum = addToDay(dates, day, unit, requireInteger(amount));
  return dates.isPlain(sum) ? sum : undefined;
}

/** Whole years, months, weeks or days between two days. `timeShort` is by how much the time of day of the second is earlier. */
export function countDayUnits(dates: DateArithmetic, from: number, to: number, timeShort: number, unit: Unit): number {
  if (to < from) return 0 - countDayUnits(dates, to, from, 0 - timeShort, unit);
  if (to === from) return 0;
  const days = to - from - (timeShort > 0 ? 1 : 0);
  if (unit === Unit.Days || unit === Unit.Weeks) return unit === Unit.Days ? days : (days / 7) | 0;
  return unit === Unit.Months
    ? dates.monthsBetween(from, to, timeShort > 0)
    : dates.yearsBetween(from, to, timeShort > 0);
}

/** Whole units; negative if the end is earlier. */
export function countUnits(chronology: Chronology, start: number, end: number, unit: UnitKey): number {
  if (!isUsual(unit) || !isPlainAt(chronology, start, end)) return unitIn(chronology, unit).getDifference(end, start);
  if (isTimeUnit(unit)) return checkAmount(divide(end - start, UNITS[unit].millis));
  // Days and larger units are counted on the wall clock.
  const from = localOf(chronology, start);
  const to = localOf(chronology, end);
  return countDayUnits(
    chronology.$dates!,
    epochDayOf(from),
    epochDayOf(to),
    millisOfDayOf(from) - millisOfDayOf(to),
    unit,
  );
}

/** The time between two instants, split into units from the largest down. */
export function amountsBetween(
  chronology: Chronology,
  units: readonly UnitKey[],
  start: number,
  end: number,
): number[] {
  const amounts: number[] = [];
  let reached = start;
  for (let index = 0; index < units.length; index++) {
    const amount = countUnits(chronology, reached, end, units[index]);
    if (amount !== 0 && index < units.length - 1) reached = addUnits(chronology, reached, units[index], amount);
    amounts.push(amount);
  }
  return amounts;
}

/** Like `amountsBetween`, for two days, and units among which are days. */
export function amountsBetweenDays(
  dates: DateArithmetic,
  units: readonly Unit[],
  start: number,
  end: number,
): number[] {
  let reached = start;
  return units.map((unit: Unit): number => {
    if (reached === end) return 0;
    const amount = countDayUnits(dates, reached, end, 0, unit);
    reached = addToDay(dates, reached, unit, amount);
    return amount;
  });
}
