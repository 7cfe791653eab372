import { ArithmeticError, illegal } from "../../internal/errors.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import type { LocalDate, Value } from "../index.js";
import type { ReadableDuration, ReadablePeriod } from "../interfaces.js";

/**
 * The steps before `end`, lazily. `stepAt` counts each from the start, so that a short month or a gap does not shift the
 * later ones.
 */
export function stepsUntil<T extends Value>(
  start: T,
  step: ReadablePeriod | ReadableDuration,
  stepAt: (count: number) => T,
  end: number,
): IterableIterator<T> {
  /** `undefined` past the end of the range, which is past any end. */
  function stepAfter(previous: T, count: number): T | undefined {
    let next: T;
    try {
      next = stepAt(count);
    } catch (error) {
      if (error instanceof ArithmeticError && Math.min(...step.toPeriod().getValues()) >= 0) return undefined;
      throw error;
    }
    // Where a zone skips a whole day, as Samoa did, two steps land on one instant; the second is left out.
    if (count > 1 && next.valueOf() === previous.valueOf()) next = stepAt(++steps);
    return next.valueOf() > previous.valueOf() ? next : illegal(`A step of ${step} does not advance from ${previous}`);
  }

  function* iterate(): Generator<T, undefined> {
    for (let current: T | undefined = start; current && current.valueOf() < end; current = stepAfter(current, ++steps))
      yield current;
  }

  let steps = 0;
  stepAfter(start, 1);
  return iterate();
}

/** `end` is a wall-clock reading, or `Infinity`. */
export function datesBefore(
  start: LocalDate,
  step: ReadablePeriod | Amounts,
  end: number,
): IterableIterator<LocalDate> {
  const period = periodOf(step, start.kind().hasUnit);
  return stepsUntil(start, period, (count: number): LocalDate => start.withPeriodAdded(period, count), end);
}
