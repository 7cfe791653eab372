import { renumberedField } from "../field/ruled-field.js";
import { Field } from "../field/tables.js";
import { fieldType, provideDefaultChronology } from "../field/types.js";
import { daysInMonth, epochDayOf, epochDayOfDate, isIsoDate, IsoYear } from "../internal/civil.js";
import { expected, IllegalFieldValueError, inMonth } from "../internal/errors.js";
import { Millis, requireInBounds, requireInteger } from "../internal/integers.js";
import { hide } from "../internal/objects.js";
import { DateTimeZone, defaultZone, utcZone, zoneOrDefault } from "../zone/date-time-zone.js";
import { resolveLocal } from "../zone/wall-clock.js";
import type { ChronologyFields } from "./assembled-chronology.js";
import { CalendarChronology, instancesOf, type Member } from "./calendar-chronology.js";
import { ISO_KEY, registerCalendar } from "./calendar-keys.js";
import { Chronology } from "./chronology.js";
import { assembleCalendar, assembleCenturies, type CalendarRules } from "./fields/calendar-fields.js";

export const GREGORIAN_RULES: CalendarRules = {
  monthsInYear: 12,
  averageDaysInYear: 365.2425,
  firstDayOfYear: (year: number): number => epochDayOfDate(year, 1, 1),
  daysInMonth,
};

/** The default calendar: Gregorian rules for all time, with a year 0, and centuries that start with years ending in 00. */
export class ISOChronology extends CalendarChronology {
  /** @internal */
  constructor(member: Member) {
    super(member);
    hide(this, { isoZone: member.zone });
  }

  /** The calendar in a zone, by default the default zone. */
  static getInstance(zone?: DateTimeZone | null): ISOChronology {
    return isoIn(zoneOrDefault(zone));
  }

  /** The calendar in UTC. */
  static getInstanceUTC(): ISOChronology {
    return isoUtc();
  }

  /** @internal */
  override setTime(instant: number, time: number[]): number {
    const { zone } = this.member;
    return resolveLocal(zone, epochDayOf(instant + zone.offsetAt(instant)) * Millis.Day + millisOfTime(time));
  }
}

function assemble(fields: ChronologyFields): void {
  assembleCalendar(fields, GREGORIAN_RULES);
  const withSignOf = (value: number, year: number): number => (year < 0 ? -value : value);
  assembleCenturies(fields, renumberedField(fields.year, Math.abs, withSignOf, { min: 0 }), 0);
}

function bounded(field: Field, value: number, min: number, max: number): number {
  return Number.isInteger(value) && value >= min && value <= max
    ? value
    : requireInBounds(fieldType(field), value, min, max);
}

/** Throws for a date that does not exist. */
export function isoEpochDay(year: number, month: number, day: number): number {
  if (!(Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day) && isIsoDate(year, month, day)))
    refuseDate(year, month, day);
  return epochDayOfDate(year, month, day);
}

function refuseDate(year: number, month: number, day: number): never {
  bounded(Field.Year, year, IsoYear.Min, IsoYear.Max);
  bounded(Field.MonthOfYear, month, 1, 12);
  throw new IllegalFieldValueError(
    fieldType(Field.DayOfMonth),
    requireInteger(day),
    1,
    daysInMonth(year, month),
    inMonth(year, month),
  );
}

/** Throws for a time that does not exist. */
function millisOfTime(time: number[]): number {
  if (time.length === 1) return bounded(Field.MillisOfDay, time[0], 0, Millis.Day - 1);
  const minutes = bounded(Field.HourOfDay, time[0], 0, 23) * 60 + bounded(Field.MinuteOfHour, time[1], 0, 59);
  return (
    (minutes * 60 + bounded(Field.SecondOfMinute, time[2], 0, 59)) * 1000 +
    bounded(Field.MillisOfSecond, time[3], 0, 999)
  );
}

const instances = /* @__PURE__ */ instancesOf(
  {
    key: ISO_KEY,
    name: "ISOChronology[",
    assemble,
    localOfFields: (year: number, month: number, day: number, time: number[]): number =>
      isoEpochDay(year, month, day) * Millis.Day + millisOfTime(time),
  },
  (member: Member): ISOChronology => new ISOChronology(member),
);

let utcInstance: ISOChronology | undefined;
let lastInstance: ISOChronology | undefined;

// These two are in every hot path, where a closure that all memos share would not be inlined.
export function isoUtc(): ISOChronology {
  utcInstance ??= instances(utcZone());
  return utcInstance;
}

export function isoIn(zone: DateTimeZone): ISOChronology {
  // Programs mostly stay in one zone, and this check is cheaper than the WeakMap.
  if (lastInstance?.isoZone !== zone) lastInstance = instances(zone);
  return lastInstance;
}

// The only statements that run at import: every program needs ISO.
registerCalendar(ISO_KEY, (_: string[], zone: DateTimeZone): Chronology => instances(zone), instances);
provideDefaultChronology((): Chronology => isoIn(defaultZone()));

/** A chronology argument; a zone stands for ISO in that zone, and nothing for ISO in the default zone. */
export function chronologyOf(context: unknown): Chronology {
  if (context instanceof DateTimeZone) return isoIn(context);
  if (context instanceof Chronology) return context;
  return context == null ? isoIn(defaultZone()) : expected("a DateTimeZone or a Chronology", context);
}

/** Like `chronologyOf`, where a zone would be a mistake. */
export function chronologyOrDefault(chronology: unknown): Chronology {
  return chronology == null || chronology instanceof Chronology
    ? chronologyOf(chronology)
    : expected("a Chronology", chronology);
}

/** The calendar of a local value. */
export function calendarOf(chronology: unknown): Chronology {
  return chronology == null ? isoUtc() : chronologyOrDefault(chronology).withUTC();
}

export function withZone(chronology: Chronology, zone: DateTimeZone): Chronology {
  return chronology.isoZone ? isoIn(zone) : chronology.withZone(zone);
}

/** Whether two chronologies differ at most in a week rule or a pattern of leap years, which no time of day depends on. */
export function isSameCalendar(a: Chronology, b: Chronology): boolean {
  const calendar = ({ calendarKey }: Chronology): string | undefined =>
    calendarKey?.replace(/(gregory|julian|coptic|ethiopic|islamic)-\w+$/, "$1");
  return a.equals(b) || (calendar(a) !== undefined && calendar(a) === calendar(b));
}
