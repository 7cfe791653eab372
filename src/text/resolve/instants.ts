// The last steps of any parse: from a wall-clock time to an instant.
import type { Chronology } from "../../chrono/chronology.js";
import { localOf } from "../../chrono/field-operations.js";
import { BEYOND_RANGE, Millis } from "../../internal/integers.js";
import { type DateTimeZone, IntlZone } from "../../zone/date-time-zone.js";
import { printOffset } from "../../zone/offset-text.js";
import {
  describeUnresolved,
  type Disambiguation,
  isGap,
  isOffsetValid,
  offsetOfLocal,
  firstInstantShowing,
  tryResolveLocal,
} from "../../zone/wall-clock.js";
import { fail, type Failure, failureOfError, hasFailed, type Outcome } from "../parse/outcome.js";

/** A failure passes through. */
export function withinRange(millis: number | Failure, position: number): number | Failure {
  if (hasFailed(millis)) return millis;
  return Math.abs(millis) > Millis.Max ? fail("out-of-range", position, BEYOND_RANGE) : millis + 0;
}

/** Refuses a value whose getters would throw: one before its calendar's first year, or outside its zone's data. */
export function parsedIn(chronology: Chronology, millis: number | Failure): Outcome {
  if (hasFailed(millis)) return millis;
  try {
    if (!chronology.$isoZone) {
      chronology.year().get(millis);
      chronology.withUTC().year().get(localOf(chronology, millis));
    } else if (!(chronology.$isoZone instanceof IntlZone)) chronology.$isoZone.$offsetAt(millis);
    return { millis, chronology };
  } catch (error) {
    return failureOfError(error);
  }
}

export function withinLimits(calendar: Chronology, local: number | Failure): number | Failure {
  const checked = calendar.$withoutLimits() !== calendar && parsedIn(calendar, local);
  return hasFailed(checked) ? checked : local;
}

/** A date without a time is the first instant of its day. */
export function instantInZone(
  zone: DateTimeZone,
  local: number,
  hasTime: boolean,
  disambiguation: Disambiguation | null,
  position: number,
): number | Failure {
  if (!hasTime) {
    const start = firstInstantShowing(zone, local);
    // Samoa skipped the whole of 30 December 2011.
    if (start + zone.$offsetAt(start) < local + Millis.Day) return start;
  }
  const instant = hasTime || disambiguation ? tryResolveLocal(zone, local, disambiguation) : undefined;
  return (
    instant ?? fail(isGap(zone, local) ? "gap" : "ambiguous", position, (): string => describeUnresolved(zone, local))
  );
}

/** The instant of a wall-clock time with a written offset, which the zone must have. Writers drop the seconds of old offsets. */
export function instantAtOffset(
  zone: DateTimeZone,
  local: number,
  written: number,
  position: number,
): number | Failure {
  if (isOffsetValid(zone, local, written)) return local - written;
  for (const side of [-1, 1]) {
    const offset = offsetOfLocal(zone, local, side);
    if (
      written % Millis.Minute === 0 &&
      Math.abs(offset - written) < Millis.Minute &&
      isOffsetValid(zone, local, offset)
    )
      return local - offset;
  }
  return fail(
    "conflict",
    position,
    (): string => `${zone} did not have the offset ${printOffset(written)} at that time`,
  );
}
