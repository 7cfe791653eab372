// The values' toLocaleString.
import type { HostCalendar } from "../../chrono/calendar-chronology.js";
import type { Chronology } from "../../chrono/chronology.js";
import { withinCalendar } from "../../chrono/unit-bounds.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { epochDayOf } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import { requireCalendarSupport } from "../../intl/calendar-support.js";
import {
  type DateMethod,
  type DateOptions,
  dateRangeText,
  dateText,
  hostDateFormat,
  partOf,
} from "../../intl/date-format.js";
import { type Locale, localeTag } from "../../intl/locale.js";
import { type DateTimeZone, defaultZone, hostIdOf, requireZone } from "../../zone/date-time-zone.js";
import { intlCalendarOf } from "./temporal.js";

type Options = Intl.DateTimeFormatOptions | undefined;

/** An instant as `Intl` is to show it. */
interface Shown {
  millis: number;
  /** The day on its wall clock. */
  epochDay: number;
}

const hostCalendarOf = ({ $hostCalendar, $calendarKey }: Chronology, options: Options): HostCalendar | undefined =>
  (options?.calendar ?? $calendarKey) === $calendarKey ? $hostCalendar : undefined;

function withCalendar(tag: string, options: Options, chronology: Chronology, epochDay: number): DateOptions {
  const own = intlCalendarOf(chronology);
  const calendar = options?.calendar ?? own;
  if (own && calendar === own) requireCalendarSupport(tag, own);
  return { ...options, calendar, ...hostCalendarOf(chronology, options)?.optionsOn(epochDay) };
}

const isShownRight = (chronology: Chronology, options: Options, epochDay: number): boolean =>
  hostCalendarOf(chronology, options)?.agreesOn(epochDayOf(withinCalendar(chronology, epochDay * Millis.Day))) ?? true;

/** The options have the zone. */
function textOf(
  method: DateMethod,
  { millis, epochDay }: Shown,
  chronology: Chronology,
  tag: string,
  given: Options,
): string {
  const options = withCalendar(tag, given, chronology, epochDay);
  const host = hostCalendarOf(chronology, given);
  const text =
    method === "toLocaleTimeString" || isShownRight(chronology, given, epochDay)
      ? dateText(method, millis, tag, options)
      : host!.mendedText(tag, withDefaultFields(options, method), millis, epochDay);
  return host?.respelt?.(text, tag, options) ?? text;
}

const shownLocal = (local: number): Shown => ({ millis: local, epochDay: epochDayOf(local) });

function shownIn(zone: DateTimeZone, millis: number): Shown {
  return { millis, epochDay: epochDayOf(millis + zone.$offsetAt(millis)) };
}

export function localText(
  method: DateMethod,
  local: number,
  chronology: Chronology,
  locale: Locale | null | undefined,
  options: Options,
): string {
  return textOf(method, shownLocal(local), chronology, localeTag(locale), { ...options, timeZone: "UTC" });
}

/** What the two ends share is said once, if the host has `formatRange` and our dates. */
function rangeText(ends: Shown[], chronology: Chronology, tag: string, given: Options): string {
  const [options, last] = ends.map(({ epochDay }) => withCalendar(tag, given, chronology, epochDay));
  const isOneRange =
    options.calendar === last.calendar && ends.every(({ epochDay }) => isShownRight(chronology, given, epochDay));
  const joined = isOneRange ? dateRangeText(ends[0].millis, ends[1].millis, tag, options) : undefined;
  if (joined !== undefined) return joined;
  return ends
    .map((end) => textOf("toLocaleString", end, chronology, tag, withDefaultFields(given, "toLocaleDateString")))
    .join(" – ");
}

export function localRangeText(
  start: number,
  end: number,
  chronology: Chronology,
  locale: Locale | null | undefined,
  options: Options,
): string {
  return rangeText([start, end].map(shownLocal), chronology, localeTag(locale), { ...options, timeZone: "UTC" });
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
  const zone = inOwnZone ? zoneOf(chronology) : defaultZone();
  if (options?.timeZone || hostIdOf(zone)) {
    // Only a calendar that may need mending has a use for the day.
    const wall = chronology.$hostCalendar && options?.timeZone ? requireZone(options.timeZone) : zone;
    return textOf("toLocaleString", shownIn(wall, millis), chronology, tag, {
      ...options,
      timeZone: options?.timeZone ?? hostIdOf(zone),
    });
  }
  const text = localText("toLocaleString", millis + zone.$offsetAt(millis), chronology, tag, options);
  return withZoneName(text, zone, millis, tag, options);
}

const namesZone = (options: Options): boolean => !!options?.timeZoneName || /long|full/.test(options?.timeStyle ?? "");

/** Intl does not have this zone's rules, so it got the wall clock, and its name for UTC is replaced. */
function withZoneName(text: string, zone: DateTimeZone, millis: number, tag: string, options: Options): string {
  const utcName =
    namesZone(options) && partOf(hostDateFormat(tag, { ...options, timeZone: "UTC" }), millis, "timeZoneName");
  return utcName
    ? text.replaceAll(utcName, utcName.length > 5 ? zone.getName(millis, tag) : zone.getShortName(millis, tag))
    : text;
}

/** The fields that the methods of `Date` show where the options name none. */
function withDefaultFields(options: Options, method: DateMethod): Intl.DateTimeFormatOptions {
  const isField = ([name, value]: [string, unknown]): boolean =>
    value !== undefined &&
    /^(\w+Style|weekday|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits)$/.test(name);
  if (options && Object.entries(options).some(isField)) return options;
  const date = { ...options, year: "numeric", month: "numeric", day: "numeric" } as const;
  return method === "toLocaleDateString" ? date : { ...date, hour: "numeric", minute: "numeric", second: "numeric" };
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
  const [tag, options] = [localeTag(locale), withDefaultFields(given, "toLocaleString")];
  const [from, to] = [start + zone.$offsetAt(start), end + zone.$offsetAt(end)];
  if (to - from !== end - start && (namesZone(options) || to <= from)) return undefined;
  if (hostIdOf(zone))
    return rangeText([shownIn(zone, start), shownIn(zone, end)], chronology, tag, {
      ...options,
      timeZone: hostIdOf(zone),
    });
  return withZoneName(localRangeText(from, to, chronology, tag, options), zone, start, tag, options);
}
