import { ArithmeticError, illegal } from "../../internal/errors.js";
import { requirePeriod } from "../../internal/readable.js";
import type { ReadablePeriod } from "../interfaces.js";

interface Steppable<T> {
  withPeriodAdded(period: ReadablePeriod, scalar: number): T;
  valueOf(): number;
}

/** Each step is counted from the start, so that a short month or a gap does not shift the later ones. */
export function stepsUntil<T extends Steppable<T>>(start: T, period: ReadablePeriod, end: number): IterableIterator<T> {
  /** `undefined` past the end of the range, which is past any end. */
  function stepAfter(previous: T, count: number): T | undefined {
    let next: T;
    try {
      next = start.withPeriodAdded(period, count);
    } catch (error) {
      if (
        error instanceof ArithmeticError &&
        period
          .toPeriod()
          .getValues()
          .every((amount: number): boolean => amount >= 0)
      )
        return undefined;
      throw error;
    }
    // Where a zone skips a whole day, as Samoa did, two steps land on one instant; the second is left out.
    if (count > 1 && next.valueOf() === previous.valueOf()) next = start.withPeriodAdded(period, ++steps);
    return next.valueOf() > previous.valueOf()
      ? next
      : illegal(`A step of ${period} does not advance from ${previous}`);
  }

  function* iterate(): Generator<T, undefined> {
    for (let current: T | undefined = start; current && current.valueOf() < end; current = stepAfter(current, ++steps))
      yield current;
  }

  let steps = 0;
  requirePeriod(period);
  stepAfter(start, 1);
  return iterate();
}
