// Rounds a length of time to a step, which may be of any length, since a duration has no midnight to count from.
import { Unit } from "../../field/tables.js";
import { illegal } from "../../internal/errors.js";
import { isDuration } from "../../internal/readable.js";
import { divideRounding, type RoundingMode } from "../../internal/rounding.js";
import { isAmounts, millisOfAmounts, periodOf } from "./amounts.js";
import { standardUnitsIn } from "./measure.js";

function lengthOfStep(step: unknown): number {
  if (isDuration(step)) return step.getMillis();
  return isAmounts(step) ? millisOfAmounts(step) : standardUnitsIn(periodOf(step), Unit.Millis);
}

/** The caller checks the range. */
export function roundedLength(millis: number, step: unknown, mode: RoundingMode = "HALF_UP"): number {
  const length = lengthOfStep(step);
  if (length <= 0) illegal(`A step of ${length} ms is not positive; use one such as { minutes: 15 }`);
  return divideRounding(millis, length, mode) * length;
}
