import { daysInMonth } from "../../internal/civil.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import { CalendarChronology, type Member } from "../calendar-chronology.js";
import { type KeyReader, registerCalendar } from "../calendar-keys.js";
import type { CalendarRules } from "../calendar-rules.js";
import type { DateArithmetic } from "../date-arithmetic.js";
import { assembleCalendar } from "../fields/calendar-fields.js";
import { minDaysOfKey, skipYearZero, weekRuleVariants } from "./day-calendar.js";
import { RuledArithmetic } from "./ruled-arithmetic.js";

const JULIAN_RULES: CalendarRules = {
  monthsInYear: 12,
  averageDaysInYear: 365.25,
  firstDayOfYear: (year: number): number => Math.floor((year - 1) * 365.25) - 719_164,
  daysInMonth: (year: number, month: number): number => (month === 2 && year % 4 === 0 ? 29 : daysInMonth(year, month)),
};

/** A leap year every four years, for all time. There is no year 0: year -1 is 1 BCE. */
export class JulianChronology extends CalendarChronology {
  /** The calendar in a zone, by default the default zone. The first week of a year holds at least 1 to 7 of its days. */
  static getInstance(zone?: DateTimeZone | string | DefaultZone, minDaysInFirstWeek: number = 4): JulianChronology {
    return variants(minDaysInFirstWeek)(zoneOrDefault(zone, "calendarWithoutZone"));
  }

  /** The calendar in UTC. */
  static getInstanceUTC(): JulianChronology {
    return variants(4)(utcZone());
  }
}

const readKey: KeyReader = (words: string[], zone: DateTimeZone): JulianChronology =>
  variants(minDaysOfKey(words))(zone);

const variants = /* @__PURE__ */ registerCalendar(
  "julian",
  readKey,
  /* @__PURE__ */ weekRuleVariants(
    "julian",
    "JulianChronology",
    (minDays: number): DateArithmetic => new RuledArithmetic(JULIAN_RULES, minDays),
    (fields: ChronologyFields, dates: DateArithmetic): void => {
      assembleCalendar(fields, dates);
      skipYearZero(fields);
    },
    (member: Member): JulianChronology => new JulianChronology(member),
  ),
);
