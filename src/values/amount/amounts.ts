// Objects of amounts, such as { days: 1 }, which serve wherever a period does.
import { Unit } from "../../field/tables.js";
import { expected, illegal } from "../../internal/errors.js";
import { requireAmount } from "../../internal/integers.js";
import { isPlainObject, requireKeys } from "../../internal/objects.js";
import { durationMillis, isDuration, isPeriod } from "../../internal/readable.js";
import { AbstractPeriod, Duration, PERIOD_UNITS, standardPeriodOf } from "../index.js";
import type { ReadablePeriod } from "../interfaces.js";
import { isTemporal, type TemporalValue } from "../interop/temporal.js";
import { standardUnitsIn } from "./measure.js";
import { amountsOfTemporal } from "./period-amounts.js";

/**
 * Whole amounts of units, in place of a period. A misspelt key, a fraction and an object without any amount are refused.
 *
 * @example
 * new LocalDate(2024, 1, 31).plus({ months: 1, days: 1 }).toString(); // "2024-03-01"
 */
export interface Amounts {
  /** Calendar years. */
  years?: number;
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

/** The eight amounts from years to milliseconds. */
export function listAmounts(amounts: Amounts): number[] {
  if (isTemporal(amounts, "Duration")) return amountsOfTemporal(amounts as TemporalValue);
  const list = [0, 0, 0, 0, 0, 0, 0, 0];
  let hasAmount = false;
  for (const key in amounts) {
    const index = AMOUNT_KEYS.indexOf(key as keyof Amounts);
    const amount = amounts[key as keyof Amounts];
    if (index < 0) requireKeys(amounts, AMOUNT_KEYS);
    if (amount === undefined) continue;
    list[index] = requireAmount(amount);
    hasAmount = true;
  }
  return hasAmount ? list : expected("at least one amount, as in { days: 1 }", amounts);
}

/** A period argument. Where a period's units may be ignored, `hasUnit` has those of an object refused. */
export function periodOf(value: unknown, hasUnit?: (unit: Unit) => boolean): ReadablePeriod {
  if (value instanceof AbstractPeriod || isPeriod(value)) return value;
  if (!isAmounts(value)) return expected("a period, or amounts such as { days: 1 }", value);
  const list = listAmounts(value);
  const lacking = hasUnit
    ? list.findIndex((amount: number, index: number): boolean => amount !== 0 && !hasUnit(PERIOD_UNITS[index]))
    : -1;
  if (lacking >= 0)
    illegal(`The value has no ${AMOUNT_KEYS[lacking]}; convert it to a type that has, such as LocalDateTime`);
  return standardPeriodOf(list);
}

/** Like `durationMillis`, and takes amounts too, with days of 24 hours. */
export function exactMillisOf(value: unknown): number {
  if (value instanceof Duration) return value.durationMillis;
  return isAmounts(value) && !isDuration(value) ? standardUnitsIn(periodOf(value), Unit.Millis) : durationMillis(value);
}
