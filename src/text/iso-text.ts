// The text of the values' toString, toJSON and toZonedString. These are stored formats: see docs/storing.md.
import type { Chronology } from "../chrono/chronology.js";
import { lazy } from "../internal/cache.js";
import { ISO_KEY } from "../internal/calendar-keys.js";
import { unsupported } from "../internal/errors.js";
import { pad } from "../internal/integers.js";
import { offsetStep } from "./elements/offset.js";
import { compileJodaPattern } from "./joda-pattern.js";
import { createPrinter, type Printer } from "./printer.js";

export const ISO_DATE = "yyyy-MM-dd";
export const ISO_TIME = "HH:mm:ss.SSS";
export const ISO_DATE_TIME = "yyyy-MM-dd'T'HH:mm:ss.SSS";

export const instantPrinter = /* @__PURE__ */ lazy((): Printer =>
  createPrinter([...compileJodaPattern(ISO_DATE_TIME), offsetStep("Z", "Z", true, 2, 4)]),
);

/** `Date` and Temporal want a sign and six digits for years outside 0000 to 9999. */
export function withSixDigitYear(text: string): string {
  if (text[4] === "-" && text[0] !== "-") return text;
  return text.replace(
    /^(-?)(\d+)/,
    (_: string, sign: string, digits: string): string => (sign || "+") + pad(+digits, 6),
  );
}

export function calendarAnnotation(chronology: Chronology): string {
  const key = chronology.calendarKey ?? unsupported(`${chronology} has no id to store it by; see defineCalendar`);
  return key === ISO_KEY ? "" : `[u-ca=${key}]`;
}
