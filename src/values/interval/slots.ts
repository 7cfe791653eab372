// Cuts free time into slots of one length.
import type { Chronology } from "../../chrono/chronology.js";
import { isoUtc } from "../../chrono/iso-chronology.js";
import { expected, illegal } from "../../internal/errors.js";
import { isPlainObject, requireKeys } from "../../internal/objects.js";
import { isDuration } from "../../internal/readable.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import { dateTimeOf, type Interval, intervalOf } from "../index.js";
import { roundedInstant } from "../instant/rounding.js";
import type { ReadableDuration, ReadablePeriod } from "../interfaces.js";
import { refuseOpenEnd } from "./interval-ends.js";

/** Options of {@link IntervalSet.slots}. */
export interface SlotOptions {
  /** The steps of the wall clock on which slots start, such as `{ minutes: 30 }`. They must divide the day. */
  every?: ReadableDuration | ReadablePeriod | Amounts;
}

/** Checks the arguments at once, and finds the slots on demand. */
export function slotsIn(free: readonly Interval[], length: unknown, options: SlotOptions): IterableIterator<Interval> {
  if (!isPlainObject(options)) expected("options such as { every }", options);
  requireKeys(options, ["every"]);
  const { every } = options;
  const amount = isDuration(length) ? length : periodOf(length);
  function endOf(start: number, chronology: Chronology): number {
    const end = dateTimeOf(start, chronology).plus(amount).millis;
    return end > start ? end : illegal(`A slot must last more than nothing, but its length is ${amount}`);
  }
  function firstStartFrom(instant: number, chronology: Chronology): number {
    return every === undefined ? instant : roundedInstant(chronology, instant, every, "CEILING");
  }
  function* slots(): IterableIterator<Interval> {
    for (const { startMillis, endMillis, chronology } of free) {
      let start = firstStartFrom(startMillis, chronology);
      for (let end = endOf(start, chronology); end <= endMillis; end = endOf(start, chronology)) {
        yield intervalOf(start, end, chronology);
        start = every === undefined ? end : firstStartFrom(start + 1, chronology);
      }
    }
  }
  endOf(firstStartFrom(0, isoUtc()), isoUtc());
  if (free[0]?.startMillis === -Infinity) refuseOpenEnd(free[0], "Start");
  return slots();
}
