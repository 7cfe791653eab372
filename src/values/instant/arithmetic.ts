// Additions and conversions that several value types share.
import type { Chronology } from "../../chrono/chronology.js";
import { dayStartOf } from "../../chrono/days.js";
import { localOf } from "../../chrono/field-operations.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { checkInstant, requireInteger } from "../../internal/integers.js";
import { isDuration, isPeriod } from "../../internal/readable.js";
import { firstInstantShowing } from "../../zone/wall-clock.js";
import { exactMillisOf, isAmounts, periodOf } from "../amount/amounts.js";
import { Duration } from "../index.js";

/** Adds milliseconds, a duration or a period, `scalar` times. `null` adds nothing. */
export function addAmount(chronology: Chronology, millis: number, amount: unknown, scalar: number): number {
  if (amount instanceof Duration) return checkInstant(millis + amount.durationMillis * requireInteger(scalar));
  if (isPeriod(amount)) return chronology.add(amount, millis, scalar);
  if (isAmounts(amount) && !isDuration(amount)) return chronology.add(periodOf(amount), millis, scalar);
  return addExactAmount(millis, amount, scalar);
}

/** Like `addAmount`, with days of 24 hours, and no periods. */
export function addExactAmount(millis: number, amount: unknown, scalar: number): number {
  return checkInstant(millis + exactMillisOf(amount) * requireInteger(scalar));
}

export function startOfDayAt(chronology: Chronology, instant: number): number {
  const local = localOf(chronology, instant);
  return checkInstant(firstInstantShowing(zoneOf(chronology), dayStartOf(chronology, local)));
}
