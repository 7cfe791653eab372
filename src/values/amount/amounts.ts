// Objects of amounts, such as { days: 1 }, which serve wherever a period does.
import { hasFixedLength, isTimeUnit, UNITS } from "../../field/tables.js";
import { type UnitKey, unitsOf, unitType } from "../../field/types.js";
import { expected, illegal } from "../../internal/errors.js";
import { checkAmount, divide, multiply, requireAmount } from "../../internal/integers.js";
import { isPlainObject, requireKeys } from "../../internal/objects.js";
import { durationMillis, isDuration, isPeriod } from "../../internal/readable.js";
import { isStrictMode, refuseIfStrict } from "../../internal/strict-mode.js";
import { AbstractPeriod, Duration, ownValuesOf, PERIOD_UNITS, standardPeriodOf } from "../index.js";
import type { ReadablePeriod } from "../interfaces.js";
import { isTemporal, type TemporalValue } from "../interop/temporal.js";
import { amountsOfTemporal } from "./period-amounts.js";

/**
 * Whole amounts of units, in place of a period. A misspelt key and an object without any amount are refused. So is a
 * fraction, except where a duration is meant and it comes to whole milliseconds.
 *
 * @example
 * new LocalDate(2024, 1, 31).plus({ months: 1, days: 1 }).toString(); // "2024-03-01"
 */
export interface Amounts {
  /** Calendar years. */
  years?: number;
  /** Three calendar months each. A period holds them as months. */
  quarters?: number;
  /** Calendar months. */
  months?: number;
  /** Weeks of seven calendar days. */
  weeks?: number;
  /** Calendar days, which keep the wall-clock time. */
  days?: number;
  /** Elapsed hours. */
  hours?: number;
  /** Elapsed minutes. */
  minutes?: number;
  /** Elapsed seconds. */
  seconds?: number;
  /** Elapsed milliseconds. */
  milliseconds?: number;
}

/** In the order of `PERIOD_UNITS`. Temporal has the same names. */
export const AMOUNT_KEYS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds"] as const;

/** A `Temporal.Duration` has the same keys. */
export function isAmounts(value: unknown): value is Amounts {
  return isPlainObject(value) || isTemporal(value, "Duration");
}

const MONTHS = 1;

/** The eight amounts from years to milliseconds. */
export function listAmounts(amounts: Amounts, requireNumber: (amount: unknown) => number = requireAmount): number[] {
  if (isTemporal(amounts, "Duration")) return amountsOfTemporal(amounts as TemporalValue);
  const list = [0, 0, 0, 0, 0, 0, 0, 0];
  let hasAmount = false;
  for (const key in amounts) {
    const index = (AMOUNT_KEYS as readonly string[]).indexOf(key);
    const amount = amounts[key as keyof Amounts];
    if (index < 0 && key !== "quarters") requireKeys(amounts, [...AMOUNT_KEYS, "quarters"]);
    if (amount === undefined) continue;
    if (index < 0) list[MONTHS] = checkAmount(list[MONTHS] + multiply(3, amount));
    else list[index] += requireNumber(amount);
    hasAmount = true;
  }
  return hasAmount ? list : expected("at least one amount, as in { days: 1 }", amounts);
}

/** Whether the object gives the amount at an index of `AMOUNT_KEYS`, if only as zero. */
export function givesAmount(amounts: Amounts, index: number): boolean {
  return amounts[AMOUNT_KEYS[index]] !== undefined || (index === MONTHS && amounts.quarters !== undefined);
}

/** A value that lacks some units. */
interface UnitHolder {
  $hasUnit(unit: UnitKey): boolean;
}

/** A period argument. With a `target` to add it to, an object with a unit that this lacks is refused. */
export function periodOf(value: unknown, target?: UnitHolder): ReadablePeriod {
  if (value instanceof AbstractPeriod || isPeriod(value)) {
    if (target && isStrictMode()) refuseIgnoredUnits(value, target);
    return value;
  }
  if (!isAmounts(value)) return expected("a period, or amounts such as { days: 1 }", value);
  const list = withFractionsSpread(listAmounts(value, requireFinite));
  const lacking = target
    ? list.findIndex((amount: number, index: number): boolean => amount !== 0 && !target.$hasUnit(PERIOD_UNITS[index]))
    : -1;
  if (lacking >= 0)
    illegal(`The value has no ${AMOUNT_KEYS[lacking]}; convert it to a type that has, such as LocalDateTime`);
  return standardPeriodOf(list);
}

function refuseIgnoredUnits(period: ReadablePeriod, target: UnitHolder): void {
  const values = ownValuesOf(period);
  const units = unitsOf(period);
  for (let index = 0; index < units.length; index++)
    if (values[index] !== 0 && !target.$hasUnit(units[index]))
      refuseIfStrict("ignoredUnit", unitType(units[index]).getName());
}

/** An exact fraction of an hour, a minute or a second goes to the smaller units. A day's has no one length. */
function withFractionsSpread(list: number[]): number[] {
  for (let index = 0; index < list.length; index++) {
    if (Number.isInteger(list[index]) || !isTimeUnit(PERIOD_UNITS[index])) {
      requireAmount(list[index]);
      continue;
    }
    let rest = millisOfAmount(list[index], index);
    list[index] = 0;
    for (let smaller = index; smaller < list.length; smaller++) {
      const { millis } = UNITS[PERIOD_UNITS[smaller]];
      list[smaller] += divide(rest, millis);
      rest %= millis;
    }
  }
  return list;
}

const requireFinite = (amount: unknown): number =>
  Number.isFinite(amount) ? (amount as number) : expected("a finite number", amount);

/** A fraction is exact if it is the number nearest to some whole milliseconds, as 0.1 seconds and 1 / 3 hours are. */
function millisOfAmount(amount: number, index: number): number {
  const { name, millis: length } = UNITS[PERIOD_UNITS[index]];
  if (amount !== 0 && !hasFixedLength(PERIOD_UNITS[index]))
    illegal(`A duration cannot hold ${name}, which vary in length; use a Period`);
  const millis = checkAmount(Math.round(amount * length));
  return millis / length === amount
    ? millis
    : illegal(`${amount} ${AMOUNT_KEYS[index]} is no whole number of milliseconds; round it first`);
}

/** With days of 24 hours. */
export function millisOfAmounts(amounts: Amounts): number {
  return listAmounts(amounts, requireFinite).reduce(
    (sum, amount, index) => checkAmount(sum + millisOfAmount(amount, index)),
    0,
  );
}

/** Like `durationMillis`, and takes amounts too. */
export function exactMillisOf(value: unknown): number {
  if (value instanceof Duration) return value.durationMillis;
  if (typeof value === "number") refuseIfStrict("bareNumber");
  return isAmounts(value) && !isDuration(value) ? millisOfAmounts(value) : durationMillis(value);
}
