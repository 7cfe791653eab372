// Rounds to a step of the wall clock, such as a quarter of an hour.
import type { Chronology } from "../../chrono/chronology.js";
import { dayStartOf, requireUsualDayLength, timeOfDayOf } from "../../chrono/days.js";
import { localOf } from "../../chrono/field-operations.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { Unit } from "../../field/tables.js";
import { illegal } from "../../internal/errors.js";
import { checkInstant, floorMod, Millis } from "../../internal/integers.js";
import { isDuration } from "../../internal/readable.js";
import { divideRounding, type RoundingMode } from "../../internal/rounding.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { firstInstantShowing } from "../../zone/wall-clock.js";
import { periodOf } from "../amount/amounts.js";
import { standardUnitsIn } from "../amount/measure.js";

function lengthOfStep(chronology: Chronology, step: unknown): number {
  requireUsualDayLength(chronology, "Rounding to a step");
  const length = isDuration(step) ? step.getMillis() : standardUnitsIn(periodOf(step), Unit.Millis);
  if (length <= 0 || floorMod(Millis.Day, length) !== 0)
    illegal(`A step of ${length} ms does not divide the day; use one such as { minutes: 15 }`);
  return length;
}

/** Rounds a wall-clock time to a multiple of the step since the start of its day. */
export function roundedLocal(
  chronology: Chronology,
  local: number,
  step: unknown,
  mode: RoundingMode = "HALF_UP",
): number {
  const length = lengthOfStep(chronology, step);
  const time = timeOfDayOf(chronology, local);
  return local - time + divideRounding(time, length, mode) * length;
}

/** The wall-clock times that are a multiple of `length` away from `dayStart`, in a zone. */
interface Steps {
  zone: DateTimeZone;
  dayStart: number;
  length: number;
}

/** The last instant up to this one whose wall clock is on a step. */
function stepAtOrBefore(steps: Steps, instant: number): number {
  const { zone, dayStart, length } = steps;
  const offset = zone.$offsetAt(instant);
  const step = instant - floorMod(instant + offset - dayStart, length);
  return zone.$offsetAt(step) === offset ? step : stepAtOrBefore(steps, zone.previousTransition(instant + 1));
}

function stepAtOrAfter(steps: Steps, instant: number): number {
  const { zone, dayStart, length } = steps;
  const offset = zone.$offsetAt(instant);
  const step = instant + floorMod(dayStart - (instant + offset), length);
  return zone.$offsetAt(step) === offset ? step : stepAtOrAfter(steps, zone.nextTransition(instant));
}

/** A day starts once, also where its midnight is skipped or repeated. */
function dayStartsAround({ zone, dayStart }: Steps, instant: number): [number, number] {
  const next = firstInstantShowing(zone, dayStart + Millis.Day);
  // Where the clocks go back from just after midnight, a part of the day comes after the start of the next.
  return [
    firstInstantShowing(zone, dayStart),
    next > instant ? next : firstInstantShowing(zone, dayStart + 2 * Millis.Day),
  ];
}

/** Chooses between the steps on both sides by the time that passes, which a transition may stretch. */
export function roundedInstant(
  chronology: Chronology,
  instant: number,
  step: unknown,
  mode: RoundingMode = "HALF_UP",
): number {
  const length = lengthOfStep(chronology, step);
  const steps = { zone: zoneOf(chronology), dayStart: dayStartOf(chronology, localOf(chronology, instant)), length };
  const [before, after] =
    length === Millis.Day
      ? dayStartsAround(steps, instant)
      : [stepAtOrBefore(steps, instant), stepAtOrAfter(steps, instant)];
  const span = after - before || length;
  // HALF_EVEN needs to know how many steps of the day have passed.
  const count = Math.floor(timeOfDayOf(chronology, localOf(chronology, before)) / length);
  return checkInstant(divideRounding(count * span + instant - before, span, mode) === count ? before : after);
}
