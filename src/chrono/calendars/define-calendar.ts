import { lazy } from "../../internal/cache.js";
import { epochDayOf } from "../../internal/civil.js";
import { expected, hasMethod, illegal, show } from "../../internal/errors.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { clampInstant, Millis, requireInBounds } from "../../internal/integers.js";
import { requireString } from "../../internal/objects.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import {
  CalendarChronology,
  type Family,
  type HostCalendar,
  instancesOf,
  type InZone,
  type Member,
} from "../calendar-chronology.js";
import { isCalendarTaken, registerCalendar } from "../calendar-keys.js";
import type { CalendarRules } from "../calendar-rules.js";
import type { Chronology } from "../chronology.js";
import type { DateArithmetic } from "../date-arithmetic.js";
import { assembleCalendar } from "../fields/calendar-fields.js";
import { assembleEraList } from "../fields/era-fields.js";
import { assembleLeapMonths } from "../fields/leap-month-fields.js";
import { limitFields } from "../fields/limit-fields.js";
import { monthNamesOf } from "./day-calendar.js";
import { RuledArithmetic } from "./ruled-arithmetic.js";
import { verifyRules } from "./verify-rules.js";

/** What {@link defineCalendar} needs. */
export interface CalendarDefinition extends CalendarRules {
  /** Names the calendar in stored values, so it must never change: lower-case letters and digits, such as `"persian"`. */
  id: string;
  /** What `toString` shows, such as `"PersianChronology"`. */
  name: string;
}

/** What {@link defineCalendar} gives. It also works on the right of `instanceof`. */
export interface DefinedCalendar {
  /** The calendar in a zone, by default the default zone. */
  getInstance(zone?: DateTimeZone | string | DefaultZone): CalendarChronology;
  /** The calendar in UTC. */
  getInstanceUTC(): CalendarChronology;
  /** Whether a value is this calendar, in any zone. */
  [Symbol.hasInstance](value: unknown): boolean;
}

/**
 * Makes a calendar from the starts of its years and the lengths of its months. It gets fields, arithmetic, zones,
 * printing and parsing, and `DateTime.parse` and `revive` find it by its id.
 *
 * @throws IllegalArgumentError if the id is taken or malformed; on first use, if the rules disagree with each other.
 */
export function defineCalendar(definition: CalendarDefinition): DefinedCalendar {
  if (!hasMethod(definition, "firstDayOfYear") || !hasMethod(definition, "daysInMonth"))
    expected("a definition with firstDayOfYear and daysInMonth", definition);
  const { id } = definition;
  if (!/^[a-z][a-z\d]*$/.test(requireString(id))) expected("a calendar id of lower-case letters and digits", id);
  if (isCalendarTaken(id)) illegal(`The calendar id ${show(id)} is taken`);
  requireInBounds("monthsInYear", definition.monthsInYear, 1, 99);
  if (!(definition.averageDaysInYear >= 7))
    expected("an average year of at least 7 days", definition.averageDaysInYear);

  const calendar = calendarOfDefinition(definition);
  registerCalendar(id, (_, zone) => calendar.getInstance(zone), calendar);
  return calendar;
}

function assembleFromRules(fields: ChronologyFields, dates: RuledArithmetic): void {
  const { rules } = dates;
  assembleCalendar(fields, dates, monthNamesOf(rules));
  if (dates.hasLeapMonths) assembleLeapMonths(fields, dates);
  if (rules.eraList) assembleEraList(fields, dates, rules.eraList);
}

function supportCheck({ plainFrom, plainTo }: DateArithmetic, name: string): (instant: number) => number {
  const textOf = (epochDay: number): string =>
    new Date(clampInstant(epochDay * Millis.Day)).toISOString().split("T")[0];
  return (instant) => {
    const day = epochDayOf(instant);
    if (day >= plainFrom && day <= plainTo) return instant;
    return illegal(`${name} has only the dates from ${textOf(plainFrom)} to ${textOf(plainTo)} (ISO)`);
  };
}

export function calendarOfDefinition(definition: CalendarDefinition, hostCalendar?: HostCalendar): DefinedCalendar {
  const { id, name, supportedDates } = definition;
  const dates = lazy(() => {
    verifyRules(definition);
    return new RuledArithmetic(definition);
  });
  const family: Family = {
    key: id,
    name: `${requireString(name)}[`,
    dates,
    hostCalendar,
    assemble: (fields) => assembleFromRules(fields, dates()),
  };
  class Defined extends CalendarChronology {
    static getInstance(zone?: DateTimeZone | string | DefaultZone): CalendarChronology {
      return instances(zoneOrDefault(zone, "calendarWithoutZone"));
    }

    static getInstanceUTC(): CalendarChronology {
      return instances(utcZone());
    }

    /** Fields are set one by one, and a step on the way to a supported date may be none. */
    override $withoutLimits(): Chronology {
      return unlimited(this.getZone());
    }
  }
  const create = (member: Member): Defined => new Defined(member);
  const check = lazy(() => supportCheck(dates(), name));
  const limited: Family = {
    ...family,
    assemble(fields) {
      assembleFromRules(fields, dates());
      limitFields(fields, check());
    },
    localOfFields: (...fields) => check()(unlimited(utcZone()).$instantOfFields(...fields)),
  };
  const unlimited: InZone<Defined> = instancesOf(family, create);
  const instances: InZone<Defined> = supportedDates ? instancesOf(limited, create) : unlimited;
  return Defined;
}
