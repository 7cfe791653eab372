// The last steps of any parse: from a wall-clock reading to an instant.
import type { Chronology } from "../chrono/chronology.js";
import { Millis } from "../internal/integers.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { printOffset } from "../zone/offset-text.js";
import {
  describeUnresolved,
  type Disambiguation,
  isGap,
  isOffsetValid,
  offsetOfLocal,
  startOfDay,
  tryResolveLocal,
} from "../zone/wall-clock.js";
import { fail } from "./reading.js";

/** NaN passes through, with its failure as it was recorded. */
export function checkedReading(millis: number, position: number): number {
  return Math.abs(millis) > Millis.Max
    ? fail("out-of-range", position, "the date is outside the supported range")
    : millis + 0;
}

export function withinLimits(calendar: Chronology, local: number): number {
  try {
    if (!Number.isNaN(local) && calendar.withoutLimits() !== calendar) calendar.year().get(local);
    return local;
  } catch (error) {
    return fail("out-of-range", 0, (error as Error).message);
  }
}

/** A date without a time is the first instant of its day. */
export function instantInZone(
  zone: DateTimeZone,
  local: number,
  hasTime: boolean,
  disambiguation: Disambiguation | null,
  position: number,
): number {
  const instant = hasTime ? tryResolveLocal(zone, local, disambiguation) : startOfDay(zone, local);
  // Samoa skipped the whole of 30 December 2011.
  if (hasTime ? !Number.isNaN(instant) : instant + zone.offsetAt(instant) < local + Millis.Day) return instant;
  if (!hasTime && disambiguation && disambiguation !== "reject") return tryResolveLocal(zone, local, disambiguation);
  return fail(isGap(zone, local) ? "gap" : "ambiguous", position, describeUnresolved(zone, local));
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
  return fail("conflict", position, `${zone} did not have the offset ${printOffset(written)} at that time`);
}
