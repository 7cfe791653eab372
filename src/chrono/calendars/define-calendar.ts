import { expected, hasMethod, illegal, show } from "../../internal/errors.js";
import { requireInBounds } from "../../internal/integers.js";
import { requireString } from "../../internal/objects.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import { CalendarChronology, instancesOf, type InZone, type Member } from "../calendar-chronology.js";
import { isCalendarTaken, registerCalendar } from "../calendar-keys.js";
import type { CalendarRules, DateArithmetic } from "../date-arithmetic.js";
import { assembleCalendar } from "../fields/calendar-fields.js";
import { monthNamesOf } from "./day-calendar.js";
import { RuledArithmetic } from "./ruled-arithmetic.js";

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
  getInstance(zone?: DateTimeZone | string | null): CalendarChronology;
  /** The calendar in UTC. */
  getInstanceUTC(): CalendarChronology;
  /** Whether a value is this calendar, in any zone. */
  [Symbol.hasInstance](value: unknown): boolean;
}

/**
 * Makes a calendar from the starts of its years and the lengths of its months. It gets fields, arithmetic, zones,
 * printing and parsing, and `DateTime.parse` and `revive` find it by its id.
 *
 * @throws IllegalArgumentError if the id is taken or malformed; on first use, if the months do not add up to the years.
 */
export function defineCalendar(definition: CalendarDefinition): DefinedCalendar {
  if (!hasMethod(definition, "firstDayOfYear") || !hasMethod(definition, "daysInMonth"))
    expected("a definition with firstDayOfYear and daysInMonth", definition);
  const { id, name } = definition;
  if (!/^[a-z][a-z\d]*$/.test(requireString(id))) expected("a calendar id of lower-case letters and digits", id);
  if (isCalendarTaken(id)) illegal(`The calendar id ${show(id)} is taken`);
  requireInBounds("monthsInYear", definition.monthsInYear, 1, 99);
  if (!(definition.averageDaysInYear >= 7))
    expected("an average year of at least 7 days", definition.averageDaysInYear);

  function dates(): DateArithmetic {
    verify(definition);
    return new RuledArithmetic(definition);
  }
  const assemble = (fields: ChronologyFields, arithmetic: DateArithmetic): void =>
    assembleCalendar(fields, arithmetic, monthNamesOf(definition));
  class Defined extends CalendarChronology {
    static getInstance(zone?: DateTimeZone | string | null): CalendarChronology {
      return instances(zoneOrDefault(zone));
    }

    static getInstanceUTC(): CalendarChronology {
      return instances(utcZone());
    }
  }
  const instances: InZone<Defined> = instancesOf(
    { key: id, name: `${requireString(name)}[`, assemble, dates },
    (member: Member): Defined => new Defined(member),
  );
  registerCalendar(id, (_: string[], zone: DateTimeZone): Defined => instances(zone), instances);
  return Defined;
}

/** Rules that disagree would give wrong dates without a sign, so some years are added up first. */
function verify(rules: CalendarDefinition): void {
  for (let year = -10; year < 2500; year += year < 100 ? 1 : 13) {
    let days = 0;
    for (let month = 1; month <= rules.monthsInYear; month++)
      days += requireInBounds("daysInMonth", rules.daysInMonth(year, month), 1, 9999);
    const length = rules.firstDayOfYear(year + 1) - rules.firstDayOfYear(year);
    if (days !== length)
      illegal(`In ${rules.name}, the months of year ${year} have ${days} days, but the year has ${length}`);
  }
}
