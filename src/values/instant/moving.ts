// Moves an instant by its wall clock: to the bounds of a unit, to a multiple of a step, or to another wall-clock time.
import type { Chronology } from "../../chrono/chronology.js";
import { daysInWeekOf, dayStartAfter, dayStartOf, timeOfDayOf } from "../../chrono/days.js";
import { localOf } from "../../chrono/field-operations.js";
import {
  DATE_AND_TIME_UNITS,
  type DateUnit,
  localEndOf,
  localStartOf,
  TIME_UNITS,
  type TimeUnit,
} from "../../chrono/unit-bounds.js";
import { addDate } from "../../chrono/unit-operations.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { Unit } from "../../field/tables.js";
import { expected } from "../../internal/errors.js";
import { checkInstant } from "../../internal/integers.js";
import type { Locale } from "../../intl/locale.js";
import { isPlainObject, requireKeys, requireOneOf } from "../../internal/objects.js";
import type { WeekRule } from "../../intl/week-rules.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import {
  type Disambiguation,
  DISAMBIGUATIONS,
  instantNear,
  isOffsetValid,
  requireDisambiguation,
  resolveLocal,
  firstInstantShowing,
} from "../../zone/wall-clock.js";

/** What to do where a wall-clock time meets a zone. */
export interface ToDateTimeOptions {
  /** Chooses the instant for a time that the zone skips or repeats. Each method says what it does without this. */
  disambiguation?: Disambiguation;
}

/** An argument that is options, where it may also be a field's value, or the index that `map` passes. */
export function optionsIn(argument: unknown): ToDateTimeOptions | undefined {
  return isPlainObject(argument) ? argument : undefined;
}

/** What `map` and its kin pass after the element is no options. */
export function disambiguationOf(options: unknown): Disambiguation | undefined {
  if (DISAMBIGUATIONS.includes(options as Disambiguation)) expected("options such as { disambiguation }", options);
  if (!isPlainObject(options)) return undefined;
  requireKeys(options, ["disambiguation"]);
  const choice = (options as ToDateTimeOptions).disambiguation;
  return choice === undefined ? undefined : requireDisambiguation(choice);
}

/** Without a disambiguation, a gap moves forward, and an overlap keeps the offset of `instant` if it can. */
export function instantAtLocal(zone: DateTimeZone, local: number, instant: number, options: unknown): number {
  const choice = disambiguationOf(options);
  return checkInstant(choice ? resolveLocal(zone, local, choice) : instantNear(zone, local, instant));
}

/** Keeps the offset where it can. A wall-clock time in a gap never takes the result past `instant`, to its other side. */
function instantOfNearbyLocal(zone: DateTimeZone, local: number, instant: number): number {
  const offset = zone.$offsetAt(instant);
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
    instant + zone.$offsetAt(instant),
    requireOneOf(unit, DATE_AND_TIME_UNITS),
    weeks,
  );
  return checkInstant(
    isTimeOfDay(unit) ? instantOfNearbyLocal(zone, start, instant) : firstInstantShowing(zone, start),
  );
}

export function instantEndOf(
  chronology: Chronology,
  instant: number,
  unit: DateUnit | TimeUnit,
  weeks?: Locale | WeekRule,
): number {
  const zone = zoneOf(chronology);
  const offset = zone.$offsetAt(instant);
  const end = localEndOf(chronology, instant + offset, requireOneOf(unit, DATE_AND_TIME_UNITS), weeks);
  if (isTimeOfDay(unit) && isOffsetValid(zone, end, offset)) return checkInstant(end - offset);
  // Where the clocks go back from just after midnight, a part of the day comes after the start of the next.
  const beforeNext = firstInstantShowing(zone, end + 1) - 1;
  return checkInstant(beforeNext < instant ? end - offset : beforeNext);
}

/** The same time some days away, on the weekday that lies there. */
export function instantOnWeekday(chronology: Chronology, instant: number, days: number): number {
  const zone = zoneOf(chronology);
  const local = localOf(chronology, instant);
  const dayStart = dayStartAfter(chronology, local, days);
  const isOnTheDay = (result: number): boolean => dayStartOf(chronology, localOf(chronology, result)) === dayStart;
  const moved = addDate(chronology, instant, Unit.Days, days);
  if (isOnTheDay(moved)) return moved;
  // A gap reaches midnight. If it swallows the whole day, as in Samoa, that weekday is a week further on.
  const earlier = resolveLocal(zone, dayStart + timeOfDayOf(chronology, local), "earlier");
  return isOnTheDay(earlier)
    ? earlier
    : instantOnWeekday(chronology, instant, days + daysInWeekOf(chronology) * Math.sign(days));
}
