// From wall-clock times to instants. A "local" is a wall-clock time in milliseconds, as if it were in UTC.
import { IllegalInstantError } from "../internal/errors.js";
import { Millis } from "../internal/integers.js";
import { requireOneOf } from "../internal/objects.js";
import type { DateTimeZone } from "./date-time-zone.js";

/**
 * What to do with a wall-clock time that a zone skips (a gap) or repeats (an overlap).
 * `"earlier"` and `"later"` take that instant of the two candidates; `"compatible"` takes the later in a gap and the
 * earlier in an overlap; `"reject"` refuses both.
 */
export type Disambiguation = "compatible" | "earlier" | "later" | "reject";

export const DISAMBIGUATIONS: readonly Disambiguation[] = ["compatible", "earlier", "later", "reject"];

export function requireDisambiguation(value: unknown): Disambiguation {
  return requireOneOf(value, DISAMBIGUATIONS);
}

export function isOffsetValid(zone: DateTimeZone, local: number, offset: number): boolean {
  return zone.$offsetAt(local - offset) === offset;
}

/** The wall-clock time's offset; in a gap or an overlap, the one before the transition (`side` -1) or after it (1). */
export function offsetOfLocal(zone: DateTimeZone, local: number, side: number = -1): number {
  const nearby = zone.$offsetAt(local + side * Millis.Day);
  const actual = zone.$offsetAt(local - nearby);
  return actual === nearby || !isOffsetValid(zone, local, actual) ? nearby : actual;
}

export function isGap(zone: DateTimeZone, local: number): boolean {
  return !isOffsetValid(zone, local, offsetOfLocal(zone, local));
}

/** `undefined` where the wall-clock time is refused. Without a disambiguation, a gap is refused and an overlap gives the earlier side. */
export function tryResolveLocal(
  zone: DateTimeZone,
  local: number,
  disambiguation?: Disambiguation | null,
): number | undefined {
  const before = offsetOfLocal(zone, local);
  if (!disambiguation) return isOffsetValid(zone, local, before) ? local - before : undefined;
  const after = offsetOfLocal(zone, local, 1);
  if (before === after || disambiguation === "compatible") return local - before;
  if (disambiguation === "reject") return undefined;
  return local - (disambiguation === "earlier" ? Math.max(before, after) : Math.min(before, after));
}

export function resolveLocal(zone: DateTimeZone, local: number, disambiguation?: Disambiguation): number {
  const instant = tryResolveLocal(zone, local, disambiguation);
  if (instant === undefined) throw new IllegalInstantError(describeUnresolved(zone, local));
  return instant;
}

export function describeUnresolved(zone: DateTimeZone, local: number): string {
  const problem = isGap(zone, local) ? "does not exist (an offset transition skips it)" : "occurs twice";
  return `${new Date(local).toJSON()?.slice(0, -1)} ${problem} in ${zone}`;
}

/** In an overlap this is the earlier side west of Greenwich and the later side east of it, as in Joda-Time. */
export function instantOfLocal(zone: DateTimeZone, local: number, strict: boolean): number {
  const offset = zone.$offsetAt(local - zone.$offsetAt(local));
  if (isOffsetValid(zone, local, offset)) return local - offset;
  return resolveLocal(zone, local, strict ? undefined : "compatible");
}

/** Keeps the offset of the `original` instant where it can, so that a change stays on its side of an overlap. */
export function instantNear(zone: DateTimeZone, local: number, original: number, strict: boolean = false): number {
  const offset = zone.$offsetAt(original);
  return isOffsetValid(zone, local, offset) ? local - offset : instantOfLocal(zone, local, strict);
}

/** The first instant at which the clock shows this time or a later one. For a midnight, that is the start of the day. */
export function firstInstantShowing(zone: DateTimeZone, local: number): number {
  const before = zone.$offsetAt(local - Millis.Day);
  const actual = zone.$offsetAt(local - before);
  return actual === before ? local - before : firstInstantNearTransition(zone, local, actual);
}

function firstInstantNearTransition(zone: DateTimeZone, local: number, offset: number): number {
  // For a time in a gap, that is where the gap ends.
  return isOffsetValid(zone, local, offset) ? local - offset : zone.nextTransition(local - offset);
}
