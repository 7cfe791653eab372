// Rounds to a step of the wall clock, such as a quarter of an hour.
import { Unit } from "../../field/tables.js";
import { epochDayOf, millisOfDayOf } from "../../internal/civil.js";
import { illegal } from "../../internal/errors.js";
import { checkInstant, floorMod, Millis } from "../../internal/integers.js";
import { isDuration } from "../../internal/readable.js";
import { divideRounding, type RoundingMode } from "../../internal/rounding.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { firstInstantShowing } from "../../zone/wall-clock.js";
import { periodOf } from "../amount/amounts.js";
import { standardUnitsIn } from "../amount/measure.js";

function lengthOfStep(step: unknown): number {
  const length = isDuration(step) ? step.getMillis() : standardUnitsIn(periodOf(step), Unit.Millis);
  if (length <= 0 || floorMod(Millis.Day, length) !== 0)
    illegal(`A step of ${length} ms does not divide the day; use one such as { minutes: 15 }`);
  return length;
}

/** Rounds a wall-clock time to a multiple of the step since midnight. */
export function roundedLocal(local: number, step: unknown, mode: RoundingMode = "HALF_UP"): number {
  const length = lengthOfStep(step);
  const time = millisOfDayOf(local);
  return local - time + divideRounding(time, length, mode) * length;
}

/** The last instant up to this one whose wall clock is on a step. */
function stepAtOrBefore(zone: DateTimeZone, instant: number, length: number): number {
  const offset = zone.offsetAt(instant);
  const step = instant - floorMod(instant + offset, length);
  return zone.offsetAt(step) === offset ? step : stepAtOrBefore(zone, zone.previousTransition(instant + 1), length);
}

function stepAtOrAfter(zone: DateTimeZone, instant: number, length: number): number {
  const offset = zone.offsetAt(instant);
  const step = instant + floorMod(-(instant + offset), length);
  return zone.offsetAt(step) === offset ? step : stepAtOrAfter(zone, zone.nextTransition(instant), length);
}

/** A day starts once, also where its midnight is skipped or repeated. */
function dayStartsAround(zone: DateTimeZone, instant: number): [number, number] {
  const midnight = epochDayOf(instant + zone.offsetAt(instant)) * Millis.Day;
  const next = firstInstantShowing(zone, midnight + Millis.Day);
  // Where the clocks go back from just after midnight, a part of the day comes after the start of the next.
  return [
    firstInstantShowing(zone, midnight),
    next > instant ? next : firstInstantShowing(zone, midnight + 2 * Millis.Day),
  ];
}

/** Chooses between the steps on both sides by the time that passes, which a transition may stretch. */
export function roundedInstant(
  zone: DateTimeZone,
  instant: number,
  step: unknown,
  mode: RoundingMode = "HALF_UP",
): number {
  const length = lengthOfStep(step);
  const [before, after] =
    length === Millis.Day
      ? dayStartsAround(zone, instant)
      : [stepAtOrBefore(zone, instant, length), stepAtOrAfter(zone, instant, length)];
  const span = after - before || length;
  // HALF_EVEN needs to know how many steps of the day have passed.
  const count = Math.floor(millisOfDayOf(before + zone.offsetAt(before)) / length);
  return checkInstant(divideRounding(count * span + instant - before, span, mode) === count ? before : after);
}
