import type { DateTimeField } from "../../field/date-time-field.js";
import { derivedField, renumberedField } from "../../field/ruled-field.js";
import { Field } from "../../field/tables.js";
import { daysInMonth, epochDayOf, epochDayOfDate } from "../../internal/civil.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import { CalendarChronology, instancesOf, type Member } from "../calendar-chronology.js";
import { type KeyReader, registerCalendar } from "../calendar-keys.js";
import type { CalendarRules } from "../calendar-rules.js";
import type { DateArithmetic } from "../date-arithmetic.js";
import { assembleCenturies, assembleEras, identityOf } from "../fields/calendar-fields.js";
import { assembleCutover, FIRST_CUTOVER } from "../fields/cutover-fields.js";
import { limitCheck, limitFields } from "../fields/limit-fields.js";
import { GregorianChronology } from "./gregorian-chronology.js";
import { JulianChronology } from "./julian-chronology.js";
import { RuledArithmetic } from "./ruled-arithmetic.js";

const YEARS_AHEAD = 543;

/** The calendar of `GJChronology`, with years 543 higher. Dates before its year 1 throw. */
export class BuddhistChronology extends CalendarChronology {
  /** The only era, the Buddhist Era. */
  static readonly BE: number = 1;

  /** The calendar in a zone, by default the default zone. */
  static getInstance(zone?: DateTimeZone | string | DefaultZone): BuddhistChronology {
    return instances(zoneOrDefault(zone, "calendarWithoutZone"));
  }

  /** The calendar in UTC. */
  static getInstanceUTC(): BuddhistChronology {
    return instances(utcZone());
  }
}

/** The base has no year zero, which the Buddhist count must not skip. */
function buddhistYears(base: DateTimeField): DateTimeField {
  return renumberedField(
    base,
    (year: number): number => year + YEARS_AHEAD + (year < 0 ? 1 : 0),
    (year: number): number => year - YEARS_AHEAD - (year <= YEARS_AHEAD ? 1 : 0),
    { max: base.getMaximumValue() + YEARS_AHEAD },
  );
}

/** From the second year after the cutover on, it is the Gregorian calendar under other numbers. */
function dates(): DateArithmetic {
  const rules: CalendarRules = {
    monthsInYear: 12,
    averageDaysInYear: 365.2425,
    firstDayOfYear: (year: number): number => epochDayOfDate(year - YEARS_AHEAD, 1, 1),
    daysInMonth: (year: number, month: number): number => daysInMonth(year - YEARS_AHEAD, month),
  };
  return new RuledArithmetic(rules, 4, epochDayOf(FIRST_CUTOVER) + 2 * 366);
}

function assemble(fields: ChronologyFields): void {
  assembleCutover(fields, JulianChronology.getInstanceUTC(), GregorianChronology.getInstanceUTC(), FIRST_CUTOVER);
  fields.year = buddhistYears(fields.year);
  fields.weekyear = buddhistYears(fields.weekyear);
  assembleEras(fields, "BE");
  fields.yearOfEra = derivedField(fields.year, identityOf(fields, Field.YearOfEra));
  assembleCenturies(fields, fields.yearOfEra, 1);
  limitFields(fields, limitCheck("BuddhistChronology", fields.year.roundFloor(fields.year.set(0, 1)), null));
}

const readKey: KeyReader = (_: string[], zone: DateTimeZone): BuddhistChronology => instances(zone);

const instances = /* @__PURE__ */ registerCalendar(
  "buddhist",
  readKey,
  /* @__PURE__ */ instancesOf(
    { key: "buddhist", name: "BuddhistChronology[", assemble, dates },
    (member: Member): BuddhistChronology => new BuddhistChronology(member),
  ),
);
