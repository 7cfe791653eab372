// Users may implement the Readable interfaces, so arguments are told apart by their methods, not by their classes.
import type {
  ReadableDuration,
  ReadableInstant,
  ReadableInterval,
  ReadablePartial,
  ReadablePeriod,
} from "../values/interfaces.js";
import { now } from "./clock.js";
import { expected } from "./errors.js";
import { requireAmount, requireInstant } from "./integers.js";
import { hashOf, tagOf } from "./objects.js";
import { unlessStrict } from "./strict-mode.js";

type Methods = Record<string, unknown> | null | undefined;

export function isInstant(value: unknown): value is ReadableInstant {
  return typeof (value as Methods)?.getMillis === "function" && typeof (value as Methods)?.getChronology === "function";
}

export function isDate(value: unknown): value is Date {
  return typeof (value as Methods)?.getTime === "function" && tagOf(value) === "Date";
}

export function isInstantOrDate(value: unknown): value is ReadableInstant | Date {
  return isInstant(value) || isDate(value);
}

export function isPartial(value: unknown): value is ReadablePartial {
  return (
    typeof (value as Methods)?.getFieldType === "function" && typeof (value as Methods)?.getChronology === "function"
  );
}

export function isDuration(value: unknown): value is ReadableDuration {
  return typeof (value as Methods)?.isLongerThan === "function";
}

export function isPeriod(value: unknown): value is ReadablePeriod {
  return typeof (value as Methods)?.getPeriodType === "function";
}

export function isInterval(value: unknown): value is ReadableInterval {
  return typeof (value as Methods)?.getStartMillis === "function";
}

export function requirePartial(value: unknown): ReadablePartial {
  return isPartial(value) ? value : expected("a partial, such as a LocalDate", value);
}

export function requirePeriod(value: unknown): ReadablePeriod {
  return isPeriod(value) ? value : expected("a period", value);
}

/** The milliseconds of a number or an instant. `null` is now; `undefined` throws. */
export function instantMillis(value: unknown): number {
  if (typeof value === "number") return requireInstant(value);
  if (value === null) return unlessStrict("nullAsNow", now());
  if (isInstant(value)) return requireInstant(value.getMillis());
  if (isDate(value)) return millisOfDate(value);
  return isTemporalInstant(value) ? requireInstant(value.epochMilliseconds) : expected("an instant or a Date", value);
}

export function isTemporalInstant(value: unknown): value is { epochMilliseconds: number } {
  return /^Temporal\.(Instant|ZonedDateTime)$/.test(tagOf(value));
}

export function millisOfDate(date: unknown): number {
  const millis = isDate(date) ? date.getTime() : expected("a Date", date);
  return Number.isNaN(millis) ? expected("a valid Date", millis) : millis;
}

/** The milliseconds of a number or a duration. `null` is zero; `undefined` throws. */
export function durationMillis(value: unknown): number {
  if (typeof value === "number") return requireAmount(value);
  if (value === null) return unlessStrict("nullAsZero", 0);
  return isDuration(value) ? requireAmount(value.getMillis()) : expected("a duration", value);
}

/** One item for each field of a partial or a period. */
export function mapFields<T>(value: { size(): number }, item: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0, size = value.size(); index < size; index++) items.push(item(index));
  return items;
}

export function valuesOf(value: ReadablePartial | ReadablePeriod): number[] {
  return mapFields(value, (index: number): number => value.getValue(index));
}

export function itemAt<T>(items: readonly T[], index: number): T {
  return (
    (Number.isInteger(index) ? items[index] : undefined) ?? expected(`an index from 0 to ${items.length - 1}`, index)
  );
}

export function hashOfValues(value: ReadablePartial | ReadablePeriod): number {
  let hash = 0;
  for (let index = 0, size = value.size(); index < size; index++) hash = hashOf(value.getValue(index), hash);
  return hash;
}
