// Whether the host shows the calendar that it is asked for, and which one a locale has by itself.
import { memoize } from "../internal/cache.js";
import { show } from "../internal/errors.js";
import { hostLacks, requireInIntl } from "./host.js";

export const GREGORIAN = "gregory";

/** 2004-09-01. */
const SAMPLE = 1_094_007_845_000;

function sampleIn(tag: string, calendar: string | undefined): string {
  const options = { calendar, timeZone: "UTC", numberingSystem: "latn", year: "numeric", month: "numeric" } as const;
  return new (requireInIntl("DateTimeFormat"))(tag, options).format(SAMPLE);
}

const hasCalendar = /* @__PURE__ */ memoize(
  40,
  (calendar: string): boolean => sampleIn("en-US", calendar) !== sampleIn("en-US", undefined),
);

const showsGregorian = /* @__PURE__ */ memoize(
  200,
  (tag: string): boolean => /^en(-[A-Z]{2})?$/.test(tag) || sampleIn(tag, GREGORIAN).includes("2004"),
);

/** React Native on Android ignores the option, and gives the locale's own calendar. */
export function requireCalendarSupport(tag: string, calendar: string): void {
  if (!(calendar === GREGORIAN ? showsGregorian(tag) : hasCalendar(calendar) || calendarOfLocale(tag) === calendar))
    hostLacks(`the calendar ${show(calendar)} in Intl.DateTimeFormat for the locale ${show(tag)}`);
}

/** The sample's year in the calendars that some locale has by itself. */
const SAMPLE_YEARS: Readonly<Record<string, string>> = { [GREGORIAN]: "2004", buddhist: "2547", persian: "1383" };

/** React Native on iOS does not say which it is. */
export function calendarOfLocale(tag: string): string {
  const said: string | undefined = new (requireInIntl("DateTimeFormat"))(tag).resolvedOptions().calendar;
  const calendar =
    said ??
    /-u-(?:.+-)?ca-([a-z\d]{3,}(?:-[a-z\d]{3,})*)/.exec(tag)?.[1] ??
    Object.keys(SAMPLE_YEARS).find((each) => sampleIn(tag, undefined).includes(SAMPLE_YEARS[each])) ??
    hostLacks(`the calendar of the locale ${show(tag)} in Intl`, 'name it in the locale, as in "-u-ca-gregory"');
  return calendar === "iso8601" ? GREGORIAN : calendar;
}
