import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import { CalendarChronology, type InZone, type Member } from "../calendar-chronology.js";
import { type KeyReader, registerCalendar } from "../calendar-keys.js";
import type { CalendarRules } from "../calendar-rules.js";
import type { DateArithmetic } from "../date-arithmetic.js";
import { assembleFromYearOne, minDaysOfKey, weekRuleVariants } from "./day-calendar.js";
import { RuledArithmetic } from "./ruled-arithmetic.js";

export function alexandrianRules(era: string, firstDay: number): CalendarRules {
  return {
    era,
    monthsInYear: 13,
    averageDaysInYear: 365.25,
    averageDaysInMonth: 30,
    firstDayOfYear: (year: number): number => firstDay + (year - 1) * 365 + Math.floor(year / 4),
    daysInMonth: (year: number, month: number): number => (month < 13 ? 30 : 5 + Number((year & 3) === 3)),
  };
}

/** The Coptic and the Ethiopic calendar differ only in the day on which their era starts. */
export function alexandrianVariants<C extends CalendarChronology>(
  key: string,
  name: string,
  era: string,
  firstDay: number,
  create: (member: Member) => C,
): (minDays: number) => InZone<C> {
  const rules = alexandrianRules(era, firstDay);
  return weekRuleVariants(
    key,
    name,
    (minDays: number): DateArithmetic => new RuledArithmetic(rules, minDays),
    (fields: ChronologyFields, dates: DateArithmetic): void => assembleFromYearOne(fields, name, dates),
    create,
  );
}

/** Twelve months of 30 days and one of 5 or 6, from 29 August 284 (Julian). Earlier dates throw. */
export class CopticChronology extends CalendarChronology {
  /** The only era, Anno Martyrum. */
  static readonly AM: number = 1;

  /** The calendar in a zone, by default the default zone. The first week of a year holds at least 1 to 7 of its days. */
  static getInstance(zone?: DateTimeZone | string | DefaultZone, minDaysInFirstWeek: number = 4): CopticChronology {
    return variants(minDaysInFirstWeek)(zoneOrDefault(zone, "calendarWithoutZone"));
  }

  /** The calendar in UTC. */
  static getInstanceUTC(): CopticChronology {
    return variants(4)(utcZone());
  }
}

const readKey: KeyReader = (words: string[], zone: DateTimeZone): CopticChronology =>
  variants(minDaysOfKey(words))(zone);

const variants = /* @__PURE__ */ registerCalendar(
  "coptic",
  readKey,
  /* @__PURE__ */ alexandrianVariants(
    "coptic",
    "CopticChronology",
    "AM",
    -615_558,
    (member: Member): CopticChronology => new CopticChronology(member),
  ),
);
