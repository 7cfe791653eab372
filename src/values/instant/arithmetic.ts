// Additions and conversions that several value types share.
import type { Chronology } from "../../chrono/chronology.js";
import { localOf, zoneOf } from "../../chrono/field-operations.js";
import { millisOfDayOf } from "../../internal/civil.js";
import { checkInstant, requireInteger } from "../../internal/integers.js";
import { durationMillis, isPeriod } from "../../internal/readable.js";
import { startOfDay } from "../../zone/wall-clock.js";

/** Adds milliseconds, a duration or a period, `scalar` times. `null` adds nothing. */
export function addAmount(chronology: Chronology, millis: number, amount: unknown, scalar: number): number {
  if (isPeriod(amount)) return chronology.add(amount, millis, scalar);
  return checkInstant(millis + durationMillis(amount) * requireInteger(scalar));
}

export function startOfDayAt(chronology: Chronology, instant: number): number {
  const local = localOf(chronology, instant);
  return checkInstant(startOfDay(zoneOf(chronology), local - millisOfDayOf(local)));
}
