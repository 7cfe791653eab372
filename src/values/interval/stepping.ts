import { ArithmeticError, illegal } from "../../internal/errors.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import { type BaseInterval, type DateTime, LocalDate } from "../index.js";
import { addAmount } from "../instant/arithmetic.js";
import type { ReadableDuration, ReadablePeriod } from "../interfaces.js";

type Step = ReadablePeriod | ReadableDuration;

const positionOf = (value: LocalDate | DateTime): number =>
  value instanceof LocalDate ? value.$getLocalMillis() : value.millis;

const amountsIn = (step: Step): number[] => step.toPeriod().getValues();

/** A step of mixed signs, such as a month less a day, goes forward. */
export function isBackward(step: Step): boolean {
  const amounts = amountsIn(step);
  return Math.max(...amounts) <= 0 && Math.min(...amounts) < 0;
}

/**
 * The steps from `start` that fall short of `end`, lazily. `stepAt` counts each from the start, so that a short month or a
 * gap does not shift the later ones.
 */
export function stepsUntil<T extends LocalDate | DateTime>(
  start: T,
  step: Step,
  stepAt: (count: number) => T,
  end: number,
): IterableIterator<T> {
  const direction = isBackward(step) && end <= positionOf(start) ? -1 : 1;
  const isBeyond = (a: number, b: number): boolean => a * direction > b * direction;
  /** `undefined` past the end of the range, which is past any end. */
  function stepAfter(previous: T, count: number): T | undefined {
    let next: T;
    try {
      next = stepAt(count);
    } catch (error) {
      if (error instanceof ArithmeticError && amountsIn(step).every((amount) => amount * direction >= 0))
        return undefined;
      throw error;
    }
    // Where a zone skips a whole day, as Samoa did, two steps land on one instant; the second is left out.
    if (positionOf(next) === positionOf(previous) && (count > 1 || direction < 0)) next = stepAt(++steps);
    return isBeyond(positionOf(next), positionOf(previous))
      ? next
      : illegal(`A step of ${step} does not advance from ${previous}`);
  }
  function* iterate(): Generator<T, undefined> {
    for (
      let current: T | undefined = start;
      current && isBeyond(end, positionOf(current));
      current = stepAfter(current, ++steps)
    )
      yield current;
  }
  let steps = 0;
  stepAfter(start, 1);
  steps = 0;
  return iterate();
}

/** `end` is a wall-clock time, or infinite. */
export function datesTowards(
  start: LocalDate,
  step: ReadablePeriod | Amounts,
  end: number,
): IterableIterator<LocalDate> {
  const period = periodOf(step, start);
  return stepsUntil(start, period, (count) => start.withPeriodAdded(period, count), end);
}

/** Backwards, the steps count from the end, which is not itself within the interval. */
export function instantsWithin(interval: BaseInterval, step: Step): IterableIterator<DateTime> {
  const goesBack = isBackward(step);
  const origin = goesBack ? interval.getEnd() : interval.getStart();
  const stepAt = (count: number): DateTime =>
    origin.withMillis(addAmount(origin.chronology, origin.millis, step, count));
  const steps = stepsUntil(origin, step, stepAt, goesBack ? interval.startMillis - 1 : interval.endMillis);
  if (goesBack) steps.next();
  return steps;
}
