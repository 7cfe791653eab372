// The text of the values' toString, toJSON and toZonedString. These are stored formats: see docs/storing.md.
import { ISO_KEY } from "../../chrono/calendar-keys.js";
import type { Chronology } from "../../chrono/chronology.js";
import { lazy, memoize } from "../../internal/cache.js";
import {
  dateOfEpochDay,
  dayOf,
  epochDayOf,
  millisOfDayOf,
  monthOf,
  type PackedDate,
  yearOf,
} from "../../internal/civil.js";
import { unsupported } from "../../internal/errors.js";
import { Millis, pad } from "../../internal/integers.js";
import { printOffset } from "../../zone/offset-text.js";
import { Char } from "../characters.js";
import { offsetStep } from "../elements/offset.js";
import { compileJodaPattern } from "../pattern/joda-pattern.js";
import { createPrinter, PrintableParts, type Printer } from "../print/printer.js";

export const ISO_DATE = "yyyy-MM-dd";
export const ISO_TIME = "HH:mm:ss.SSS";
export const ISO_DATE_TIME = "yyyy-MM-dd'T'HH:mm:ss.SSS";

const instantPrinter = /* @__PURE__ */ lazy((): Printer =>
  createPrinter([...compileJodaPattern(ISO_DATE_TIME), offsetStep("Z", "Z", true, 2, 4)]),
);

const offsetText = /* @__PURE__ */ memoize(100, (offset: number): string => printOffset(offset));

export function printInstant(chronology: Chronology, millis: number): string {
  if (chronology.$isoZone) {
    const offset = chronology.$isoZone.$offsetAt(millis);
    const date = dateOfEpochDay(epochDayOf(millis + offset));
    if (yearOf(date) >= 0 && yearOf(date) <= 9999) {
      return printUsualDateTime(date, millisOfDayOf(millis + offset)) + (offset === 0 ? "Z" : offsetText(offset));
    }
  }
  return instantPrinter()(chronology, millis, null, null, PrintableParts.Everything);
}

/** The direct path for ISO with a year of four digits: all the characters in one call. */
function printUsualDateTime(date: PackedDate, millisOfDay: number): string {
  const centuries = (yearOf(date) / 100) | 0;
  const years = yearOf(date) - centuries * 100;
  const month = monthOf(date);
  const day = dayOf(date);
  const hour = (millisOfDay / Millis.Hour) | 0;
  const minute = ((millisOfDay / Millis.Minute) | 0) % 60;
  const second = ((millisOfDay / Millis.Second) | 0) % 60;
  const millis = millisOfDay % 1000;
  const hundredths = (millis / 10) | 0;
  // prettier-ignore
  return String.fromCharCode(
    tens(centuries), ones(centuries), tens(years), ones(years), Char.Minus, tens(month), ones(month), Char.Minus,
    tens(day), ones(day), Char.T - Char.LowerCase, tens(hour), ones(hour), Char.Colon, tens(minute), ones(minute),
    Char.Colon, tens(second), ones(second), Char.Dot, tens(hundredths), ones(hundredths), ones(millis),
  );
}

const tens = (value: number): number => Char.Zero + ((value / 10) | 0);
const ones = (value: number): number => Char.Zero + (value % 10);

/** `Date` and Temporal want a sign and six digits for years outside 0000 to 9999. */
export function withSixDigitYear(text: string): string {
  if (text[4] === "-" && text[0] !== "-") return text;
  return text.replace(
    /^(-?)(\d+)/,
    (_: string, sign: string, digits: string): string => (sign || "+") + pad(+digits, 6),
  );
}

export function calendarAnnotation(chronology: Chronology): string {
  const key = chronology.$calendarKey ?? unsupported(`${chronology} has no id to store it by; see defineCalendar`);
  return key === ISO_KEY ? "" : `[u-ca=${key}]`;
}

/** Whether the year surely has four digits. Telling that from a joined text would make V8 copy it. */
export function hasUsualYear(millis: number): boolean {
  return millis > -6e13 && millis < 2.5e14;
}
