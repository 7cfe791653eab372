// The texts of dates, and their parts.
import { lazy } from "../internal/cache.js";
import { GREGORIAN, requireCalendarSupport } from "./calendar-support.js";
import { requireInIntl } from "./host.js";
import { wordsLocaleOf } from "./locale.js";
import { lacksParts, partsFromText } from "./parts-from-text.js";

export type DateOptions = Intl.DateTimeFormatOptions;

/** A piece of a text that `Intl` has printed. */
export interface Part {
  type: string;
  value: string;
}

export interface DateFormat {
  text(millis: number): string;
  parts(millis: number): Part[];
}

/** React Native on iOS splits the text at every mark, and mislabels the pieces. */
const hasTrueParts = /* @__PURE__ */ lazy((): boolean => {
  const format = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", weekday: "long", month: "long", day: "numeric" });
  const parts = format.formatToParts?.(1).map(({ type, value }) => (type === "literal" ? value : type));
  return parts?.join("|") === "weekday|, |month| |day";
});

export function requireTrueParts(): void {
  if (!hasTrueParts()) lacksParts();
}

/** With the options as they are. */
export function hostDateFormat(tag: string, options: DateOptions): DateFormat {
  const format = new (requireInIntl("DateTimeFormat"))(tag, options);
  // Fake timers take the number 0 for "now".
  const text = (millis: number): string => format.format(millis || 1);
  const derivedParts = lazy(() => partsFromText(text, options, (each) => hostDateFormat(tag, each).text));
  return {
    text,
    parts: (millis) => (hasTrueParts() ? format.formatToParts(millis || 1) : derivedParts()(text(millis))),
  };
}

/** In UTC with ASCII digits, and in the Gregorian calendar whatever the locale prefers, unless the options differ. */
export function dateFormat(locale: string, given: DateOptions): DateFormat {
  const tag = wordsLocaleOf(locale);
  const options = { timeZone: "UTC", calendar: GREGORIAN, numberingSystem: "latn", ...given };
  requireCalendarSupport(tag, options.calendar);
  return hostDateFormat(tag, options);
}

export function partOf(format: DateFormat, millis: number, type: string): string {
  return format.parts(millis).find((part) => part.type === type)?.value ?? "";
}

export type DateMethod = "toLocaleString" | "toLocaleDateString" | "toLocaleTimeString";

/** As `Date` has it, but without `Intl` that would ignore the locale and the options. */
export function dateText(method: DateMethod, millis: number, tag: string, options: DateOptions): string {
  requireInIntl("DateTimeFormat");
  return new Date(millis)[method](tag, options);
}

/** `undefined` if the host has no `formatRange`. */
export function dateRangeText(start: number, end: number, tag: string, options: DateOptions): string | undefined {
  return new (requireInIntl("DateTimeFormat"))(tag, options).formatRange?.(new Date(start), new Date(end));
}
