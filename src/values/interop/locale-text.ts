// The values' toLocaleString.
import type { Chronology } from "../../chrono/chronology.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { intlPart, type Locale, localeTag } from "../../internal/locale.js";
import { IntlZone, intlZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { intlCalendarOf } from "./temporal.js";

type Options = Intl.DateTimeFormatOptions | undefined;
export type DateMethod = "toLocaleString" | "toLocaleDateString" | "toLocaleTimeString";

export function localText(
  method: DateMethod,
  local: number,
  chronology: Chronology,
  locale: Locale | null | undefined,
  options: Options,
): string {
  const calendar = options?.calendar ?? intlCalendarOf(chronology);
  return new Date(local)[method](localeTag(locale), { ...options, calendar, timeZone: "UTC" });
}

/** What the two readings share is said once. A host without `formatRange` gives both in full. */
export function localRangeText(
  start: number,
  end: number,
  chronology: Chronology,
  locale: Locale | null | undefined,
  options: Options,
): string {
  const calendar = options?.calendar ?? intlCalendarOf(chronology);
  const format = new Intl.DateTimeFormat(localeTag(locale), { ...options, calendar, timeZone: "UTC" });
  const [from, to] = [new Date(start), new Date(end)];
  return format.formatRange?.(from, to) ?? `${format.format(from)} – ${format.format(to)}`;
}

/** Without a chronology, the instant is shown in the default zone. */
export function instantText(
  millis: number,
  chronology: Chronology,
  inOwnZone: boolean,
  locale: Locale | null | undefined,
  options: Options,
): string {
  const tag = localeTag(locale);
  const zone = inOwnZone ? zoneOf(chronology) : zoneOrDefault(null);
  if (options?.timeZone || (zone instanceof IntlZone && intlZone(zone.getID())) || zone.equals(utcZone())) {
    return new Date(millis).toLocaleString(tag, {
      ...options,
      calendar: options?.calendar ?? intlCalendarOf(chronology),
      timeZone: options?.timeZone ?? zone.getID(),
    });
  }
  // Intl does not have this zone's rules, so it gets the wall clock, and its name for UTC is replaced.
  const local = millis + zone.offsetAt(millis);
  const text = localText("toLocaleString", local, chronology, tag, options);
  const utcName = intlPart(new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC" }), local, "timeZoneName");
  return utcName
    ? text.replace(utcName, utcName.length > 5 ? zone.getName(millis, tag) : zone.getShortName(millis, tag))
    : text;
}
