// The values' toLocaleString.
import type { Chronology } from "../../chrono/chronology.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { intlPart, type Locale, localeTag } from "../../internal/locale.js";
import {
  type DateTimeZone,
  intlZone,
  IntlZone,
  requireZone,
  utcZone,
  zoneOrDefault,
} from "../../zone/date-time-zone.js";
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

/** What the two ends share is said once. A host without `formatRange` gives both in full. */
function rangeText(
  start: number,
  end: number,
  timeZone: string,
  chronology: Chronology,
  tag: string,
  options: Options,
): string {
  const calendar = options?.calendar ?? intlCalendarOf(chronology);
  const format = new Intl.DateTimeFormat(tag, { ...options, calendar, timeZone });
  const [from, to] = [new Date(start), new Date(end)];
  return format.formatRange?.(from, to) ?? `${format.format(from)} – ${format.format(to)}`;
}

export function localRangeText(
  start: number,
  end: number,
  chronology: Chronology,
  locale: Locale | null | undefined,
  options: Options,
): string {
  return rangeText(start, end, "UTC", chronology, localeTag(locale), options);
}

const isKnownToIntl = (zone: DateTimeZone): boolean =>
  (zone instanceof IntlZone && !!intlZone(zone.getID())) || zone.equals(utcZone());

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
  if (options?.timeZone || isKnownToIntl(zone)) {
    return new Date(millis).toLocaleString(tag, {
      ...options,
      calendar: options?.calendar ?? intlCalendarOf(chronology),
      timeZone: options?.timeZone ?? zone.getID(),
    });
  }
  const text = localText("toLocaleString", millis + zone.offsetAt(millis), chronology, tag, options);
  return withZoneName(text, zone, millis, tag, options);
}

/** Intl does not have this zone's rules, so it got the wall clock, and its name for UTC is replaced. */
function withZoneName(text: string, zone: DateTimeZone, millis: number, tag: string, options: Options): string {
  const utcName = intlPart(new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC" }), millis, "timeZoneName");
  return utcName
    ? text.replaceAll(utcName, utcName.length > 5 ? zone.getName(millis, tag) : zone.getShortName(millis, tag))
    : text;
}

/** The options of `Date`'s `toLocaleString`, which shows a date and a time unless fields are named. */
function withDefaultFields(options: Options): Options {
  const isField = ([name, value]: [string, unknown]): boolean =>
    value !== undefined &&
    /^(\w+Style|weekday|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits)$/.test(name);
  if (Object.entries(options ?? {}).some(isField)) return options;
  return {
    ...options,
    year: "numeric",
    month: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric",
  };
}

/** `undefined` where a change of offset would mislead: `formatRange` goes by the wall clock, and names one offset for both ends. */
export function instantRangeText(
  start: number,
  end: number,
  chronology: Chronology,
  locale: Locale | null | undefined,
  given: Options,
): string | undefined {
  const zone = given?.timeZone ? requireZone(given.timeZone) : zoneOf(chronology);
  const [tag, options] = [localeTag(locale), withDefaultFields(given)];
  const [from, to] = [start + zone.offsetAt(start), end + zone.offsetAt(end)];
  const namesZone = !!options?.timeZoneName || /long|full/.test(options?.timeStyle ?? "");
  if (to - from !== end - start && (namesZone || to <= from)) return undefined;
  if (isKnownToIntl(zone)) return rangeText(start, end, zone.getID(), chronology, tag, options);
  return withZoneName(localRangeText(from, to, chronology, tag, options), zone, start, tag, options);
}
