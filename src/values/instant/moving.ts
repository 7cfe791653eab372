// Moves an instant by its wall clock: to the bounds of a unit, to a multiple of a step, or to another reading.
import type { Chronology } from "../../chrono/chronology.js";
import {
  DATE_AND_TIME_UNITS,
  type DateUnit,
  localEndOf,
  localStartOf,
  TIME_UNITS,
  type TimeUnit,
} from "../../chrono/unit-bounds.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { Unit } from "../../field/tables.js";
import { millisOfDayOf } from "../../internal/civil.js";
import { expected, illegal } from "../../internal/errors.js";
import { checkInstant, floorMod, Millis } from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { isPlainObject, requireOneOf } from "../../internal/objects.js";
import { isDuration } from "../../internal/readable.js";
import { divideRounding, type RoundingMode } from "../../internal/rounding.js";
import type { WeekRule } from "../../internal/week-rules.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import {
  type Disambiguation,
  instantNear,
  isOffsetValid,
  requireDisambiguation,
  resolveLocal,
  startOfDay,
} from "../../zone/wall-clock.js";
import { periodOf } from "../amount/amounts.js";
import { standardUnitsIn } from "../amount/measure.js";

/** What to do where a wall-clock time meets a zone. */
export interface ToDateTimeOptions {
  /** Chooses the instant for a time that the zone skips or repeats. Each method says what it does without this. */
  disambiguation?: Disambiguation;
}

/** An argument that is options, where it may also be a field's value, or the index that `map` passes. */
export function optionsIn(argument: unknown): ToDateTimeOptions | undefined {
  return isPlainObject(argument) ? argument : undefined;
}

export function disambiguationOf(options: unknown): Disambiguation | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== "object") expected("options such as { disambiguation }", options);
  const choice = (options as ToDateTimeOptions | null)?.disambiguation;
  return choice === undefined ? undefined : requireDisambiguation(choice);
}

/** Without a disambiguation, a gap moves forward, and an overlap keeps the offset of `instant` if it can. */
export function instantAtReading(zone: DateTimeZone, local: number, instant: number, options: unknown): number {
  const choice = disambiguationOf(options);
  return checkInstant(choice ? resolveLocal(zone, local, choice) : instantNear(zone, local, instant));
}

/** Keeps the offset where it can. A reading in a gap never takes the result past `instant`, to its other side. */
function instantOfNearbyReading(zone: DateTimeZone, local: number, instant: number): number {
  const offset = zone.offsetAt(instant);
  if (isOffsetValid(zone, local, offset)) return local - offset;
  const result = resolveLocal(zone, local, "compatible");
  return local < instant + offset && result > instant ? zone.previousTransition(instant + 1) + 1 : result;
}

const isTimeOfDay = (unit: string): boolean => TIME_UNITS.includes(unit as TimeUnit);

export function instantStartOf(
  chronology: Chronology,
  instant: number,
  unit: DateUnit | TimeUnit,
  weeks?: Locale | WeekRule,
): number {
  const zone = zoneOf(chronology);
  const start = localStartOf(
    chronology,
    instant + zone.offsetAt(instant),
    requireOneOf(unit, DATE_AND_TIME_UNITS),
    weeks,
  );
  return checkInstant(isTimeOfDay(unit) ? instantOfNearbyReading(zone, start, instant) : startOfDay(zone, start));
}

export function instantEndOf(
  chronology: Chronology,
  instant: number,
  unit: DateUnit | TimeUnit,
  weeks?: Locale | WeekRule,
): number {
  const zone = zoneOf(chronology);
  const offset = zone.offsetAt(instant);
  const end = localEndOf(chronology, instant + offset, requireOneOf(unit, DATE_AND_TIME_UNITS), weeks);
  if (isTimeOfDay(unit) && isOffsetValid(zone, end, offset)) return checkInstant(end - offset);
  // Where the clocks go back from just after midnight, a part of the day comes after the start of the next.
  const beforeNext = startOfDay(zone, end + 1) - 1;
  return checkInstant(beforeNext < instant ? end - offset : beforeNext);
}

/** Rounds a reading to a multiple of the step since midnight. */
export function roundedReading(local: number, step: unknown, mode: RoundingMode = "HALF_UP"): number {
  const length = isDuration(step) ? step.getMillis() : standardUnitsIn(periodOf(step), Unit.Millis);
  if (length <= 0 || floorMod(Millis.Day, length) !== 0)
    illegal(`A step of ${length} ms does not divide the day; use one such as { minutes: 15 }`);
  const time = millisOfDayOf(local);
  return local - time + divideRounding(time, length, mode) * length;
}

export function roundedInstant(zone: DateTimeZone, instant: number, step: unknown, mode?: RoundingMode): number {
  return checkInstant(
    instantOfNearbyReading(zone, roundedReading(instant + zone.offsetAt(instant), step, mode), instant),
  );
}
