import type { Chronology } from "../chrono/chronology.js";
import { isoIn, isoUtc, withZone } from "../chrono/iso-chronology.js";
import { type DateTimeZone, fallbackZone } from "../zone/date-time-zone.js";
import type { Disambiguation } from "../zone/wall-clock.js";

/** How much a parser forgives. The guide to parsing has the table. */
export type Strictness = "strict" | "smart" | "lenient";

/** A formatter's options. `null` is "not set", which lets an alternative inherit from the formatter that holds it. */
export interface Settings {
  locale: string | null;
  chronology: Chronology | null;
  zone: DateTimeZone | null;
  offsetParsed: boolean | null;
  pivotYear: number | null;
  defaultYear: number | null;
  strictness: Strictness | null;
  disambiguation: Disambiguation | null;
}

export const NO_SETTINGS: Settings = {
  locale: null,
  chronology: null,
  zone: null,
  offsetParsed: null,
  pivotYear: null,
  defaultYear: null,
  strictness: null,
  disambiguation: null,
};

/** A leap year, so that "29 Feb" can be read without one. */
export const DEFAULT_YEAR = 2000;

export function inherit(own: Settings, outer: Settings): Settings {
  const merged: Record<string, unknown> = { ...outer };
  for (const [name, value] of Object.entries(own)) merged[name] = value ?? merged[name];
  return merged as unknown as Settings;
}

/** The chronology to print or parse in: the settings' calendar and zone, where set, over those of the value. */
export function selectChronology({ chronology, zone }: Settings, ofValue?: Chronology): Chronology {
  const chosen = chronology ?? ofValue;
  if (!chosen) return isoIn(zone ?? fallbackZone("formatterWithoutZone"));
  return zone ? withZone(chosen, zone) : chosen;
}

export function calendarOfSettings({ chronology }: Settings): Chronology {
  return chronology ? chronology.withUTC() : isoUtc();
}
