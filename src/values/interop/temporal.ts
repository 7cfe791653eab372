// To and from Temporal, by its text forms and without depending on it.
import type { Chronology } from "../../chrono/chronology.js";
import { unsupported } from "../../internal/errors.js";

/** An object of the Temporal API, native or from a polyfill. */
export interface TemporalValue {
  /** Such as `"Temporal.PlainDate"`. */
  readonly [Symbol.toStringTag]: `Temporal.${string}`;
}

/** The `Temporal` namespace, as far as `toTemporal` needs it: one class, named `Name`, that makes a `T`. */
export type TemporalNamespace<Name extends string, T> = Record<Name, TemporalClass<T>>;

/** One class of the Temporal API. */
export interface TemporalClass<T> {
  /** Reads ISO text. */
  from(text: string): T;
}

export function isTemporal(value: unknown, name: string): value is TemporalValue {
  const tag = (value as Record<symbol, unknown> | null | undefined)?.[Symbol.toStringTag];
  return tag !== undefined && tag === `Temporal.${name}`;
}

export function temporalFrom<T>(
  namespace: Record<string, TemporalClass<T>> | undefined,
  name: string,
  text: string,
): T {
  const source = namespace ?? (globalThis as { Temporal?: typeof namespace }).Temporal;
  return (
    source?.[name] ?? unsupported(`There is no Temporal.${name} here: pass a polyfill's Temporal to toTemporal`)
  ).from(text);
}

/** The calendar's id in Intl and Temporal, where they have it. */
export function intlCalendarOf({ $calendarKey, $hostCalendar }: Chronology): string | undefined {
  if ($hostCalendar) return $calendarKey;
  return /^(gregory|buddhist|coptic|ethiopic|islamic-civil|persian)$/.exec($calendarKey ?? "")?.[0];
}

/** A calendar that Temporal lacks becomes ISO, on the same day. */
export function temporalAnnotation(chronology: Chronology): string {
  const calendar = intlCalendarOf(chronology);
  return calendar ? `[u-ca=${calendar}]` : "";
}
