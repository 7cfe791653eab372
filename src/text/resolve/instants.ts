// The last steps of any parse: from a wall-clock reading to an instant.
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
  startOfDay,
  tryResolveLocal,
} from "../../zone/wall-clock.js";
import { fail, FAILED, hasFailed } from "../parse/outcome.js";
import { failWithError } from "../parse/reading.js";

/** `FAILED` passes through, with its failure as it was reported. */
export function checkedReading(millis: number, position: number): number {
  return Math.abs(millis) > Millis.Max ? fail("out-of-range", position, BEYOND_RANGE) : millis + 0;
}

/** Refuses a value whose getters would throw: one before its calendar's first year, or outside its zone's data. */
export function usableIn(chronology: Chronology, millis: number): number {
  if (hasFailed(millis)) return FAILED;
  try {
    if (!chronology.isoZone) {
      chronology.year().get(millis);
      chronology.withUTC().year().get(localOf(chronology, millis));
    } else if (!(chronology.isoZone instanceof IntlZone)) chronology.isoZone.offsetAt(millis);
    return millis;
  } catch (error) {
    return failWithError(error);
  }
}

export function withinLimits(calendar: Chronology, local: number): number {
  return calendar.withoutLimits() === calendar ? local : usableIn(calendar, local);
}

/** A date without a time is the first instant of its day. */
export function instantInZone(
  zone: DateTimeZone,
  local: number,
  hasTime: boolean,
  disambiguation: Disambiguation | null,
  position: number,
): number {
  if (!hasTime) {
    const start = startOfDay(zone, local);
    // Samoa skipped the whole of 30 December 2011.
    if (start + zone.offsetAt(start) < local + Millis.Day) return start;
  }
  const instant = hasTime || disambiguation ? tryResolveLocal(zone, local, disambiguation) : undefined;
  return (
    instant ?? fail(isGap(zone, local) ? "gap" : "ambiguous", position, (): string => describeUnresolved(zone, local))
  );
}

/** The zone's offset that a written one stands for. Writers drop the seconds of old offsets. */
export function matchOffset(zone: DateTimeZone, local: number, written: number, position: number): number {
  if (isOffsetValid(zone, local, written)) return written;
  for (const side of [-1, 1]) {
    const offset = offsetOfLocal(zone, local, side);
    if (
      written % Millis.Minute === 0 &&
      Math.abs(offset - written) < Millis.Minute &&
      isOffsetValid(zone, local, offset)
    )
      return offset;
  }
  return fail(
    "conflict",
    position,
    (): string => `${zone} did not have the offset ${printOffset(written)} at that time`,
  );
}
