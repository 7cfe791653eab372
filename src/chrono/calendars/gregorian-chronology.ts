import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { CalendarChronology, type Member } from "../calendar-chronology.js";
import { type KeyReader, registerCalendar } from "../calendar-keys.js";
import { type DateArithmetic, GregorianArithmetic } from "../date-arithmetic.js";
import { assembleCalendar } from "../fields/calendar-fields.js";
import { minDaysOfKey, weekRuleVariants } from "./day-calendar.js";

/** Gregorian rules for all time. It differs from ISO in its centuries, which start with years ending in 01. */
export class GregorianChronology extends CalendarChronology {
  /** The calendar in a zone, by default the default zone. The first week of a year holds at least 1 to 7 of its days. */
  static getInstance(zone?: DateTimeZone | string | DefaultZone, minDaysInFirstWeek: number = 4): GregorianChronology {
    return variants(minDaysInFirstWeek)(zoneOrDefault(zone, "calendarWithoutZone"));
  }

  /** The calendar in UTC. */
  static getInstanceUTC(): GregorianChronology {
    return variants(4)(utcZone());
  }
}

const readKey: KeyReader = (words: string[], zone: DateTimeZone): GregorianChronology =>
  variants(minDaysOfKey(words))(zone);

const variants = /* @__PURE__ */ registerCalendar(
  "gregory",
  readKey,
  /* @__PURE__ */ weekRuleVariants(
    "gregory",
    "GregorianChronology",
    (minDays: number): DateArithmetic => new GregorianArithmetic(minDays),
    assembleCalendar,
    (member: Member): GregorianChronology => new GregorianChronology(member),
  ),
);
