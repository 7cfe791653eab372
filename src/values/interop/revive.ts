// The shapes that are read here are a stored format: see docs/storing.md.
import { describeUnknownCalendar, findChronology } from "../../chrono/calendar-keys.js";
import { BuddhistChronology } from "../../chrono/calendars/buddhist-chronology.js";
import { ChineseChronology } from "../../chrono/calendars/chinese-chronology.js";
import { CopticChronology } from "../../chrono/calendars/coptic-chronology.js";
import { DangiChronology } from "../../chrono/calendars/dangi-chronology.js";
import { EthiopicChronology } from "../../chrono/calendars/ethiopic-chronology.js";
import { GregorianChronology } from "../../chrono/calendars/gregorian-chronology.js";
import { HebrewChronology } from "../../chrono/calendars/hebrew-chronology.js";
import { IndianChronology } from "../../chrono/calendars/indian-chronology.js";
import { IslamicChronology } from "../../chrono/calendars/islamic-chronology.js";
import { JapaneseChronology } from "../../chrono/calendars/japanese-chronology.js";
import { JulianChronology } from "../../chrono/calendars/julian-chronology.js";
import { MinguoChronology } from "../../chrono/calendars/minguo-chronology.js";
import { PersianChronology } from "../../chrono/calendars/persian-chronology.js";
import { UmmAlQuraChronology } from "../../chrono/calendars/umm-al-qura-chronology.js";
import type { Chronology } from "../../chrono/chronology.js";
import { LenientChronology } from "../../chrono/decorators/lenient-chronology.js";
import { StrictChronology } from "../../chrono/decorators/strict-chronology.js";
import { ZonedChronology } from "../../chrono/decorators/zoned-chronology.js";
import { isoUtc } from "../../chrono/iso-chronology.js";
import { FIELD_NAMES, type FieldName } from "../../field/tables.js";
import { type DateTimeFieldType, fieldType } from "../../field/types.js";
import { lazy } from "../../internal/cache.js";
import { expected, illegal } from "../../internal/errors.js";
import { Millis, requireInBounds, requireInstant, requireInteger } from "../../internal/integers.js";
import { isPlainObject, requireString } from "../../internal/objects.js";
import { DateTimeZone } from "../../zone/date-time-zone.js";
import { timeRangeOf } from "../business/time-range.js";
import {
  type DateRange,
  dateRangeOf,
  DateTime,
  Days,
  Duration,
  GJChronology,
  Hours,
  Instant,
  type Interval,
  intervalOf,
  IntervalSet,
  LimitChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Minutes,
  MonthDay,
  Months,
  MutableDateTime,
  type MutableInterval,
  MutablePeriod,
  Partial,
  type Period,
  periodTypeOf,
  requireLocalDate,
  Seconds,
  type TimeRange,
  Weeks,
  YearMonth,
  Years,
} from "../index.js";

/** Any value that {@link revive} can give. */
export type RevivedValue =
  | Instant
  | DateTime
  | MutableDateTime
  | LocalDate
  | LocalTime
  | LocalDateTime
  | YearMonth
  | MonthDay
  | Partial
  | Duration
  | Period
  | MutablePeriod
  | Years
  | Months
  | Weeks
  | Days
  | Hours
  | Minutes
  | Seconds
  | Interval
  | MutableInterval
  | DateRange
  | IntervalSet
  | TimeRange;

type Data = Record<string, unknown>;

/**
 * Gives a value back its class after `structuredClone`, `postMessage` or IndexedDB has kept only its data.
 *
 * @throws IllegalArgumentError for anything but such a clone, and for a zone or calendar that is not known here.
 * @example
 * revive(structuredClone(new LocalDate(2024, 2, 29))).toString(); // "2024-02-29"
 */
export function revive(clone: unknown): RevivedValue {
  const data = (typeof clone === "object" ? (clone ?? {}) : {}) as Data;
  const isMutable = data.mutable === true;
  const integer = (name: string): number => requireInteger(data[name]);
  const keys = Object.keys(data).filter((key: string): boolean => !(isMutable && key === "mutable"));
  switch (keys.sort().join() + (isMutable ? " mutable" : "")) {
    case "epochMillis":
      return new Instant(integer("epochMillis"));
    case "chronology,millis":
    case "chronology,millis mutable":
      return new (isMutable ? MutableDateTime : DateTime)(integer("millis"), chronologyIn(data));
    case "chronology,epochDay":
      return new LocalDate(requireInBounds("epochDay", data.epochDay, -1e8, 1e8) * Millis.Day, calendarIn(data));
    case "chronology,timeMillis":
      return new LocalTime(requireInBounds("timeMillis", data.timeMillis, 0, Millis.Day - 1), calendarIn(data));
    case "chronology,localMillis":
      return new LocalDateTime(integer("localMillis"), calendarIn(data));
    case "chronology,kind,values": {
      const [first, second] = integersIn(data, 2);
      if (data.kind === "YearMonth" || data.kind === "MonthDay")
        return new (data.kind === "YearMonth" ? YearMonth : MonthDay)(first, second, calendarIn(data));
      break;
    }
    case "chronology,kind,monthCode,values": {
      const [month, day] = integersIn(data, 2);
      const monthDay = new MonthDay(month, 1, calendarIn(data)).withMonthCode(requireString(data.monthCode));
      if (data.kind === "MonthDay" && monthDay.monthCode && monthDay.getMonthOfYear() === month)
        return monthDay.withDayOfMonth(day);
      break;
    }
    case "chronology,types,values": {
      const types = Array.isArray(data.types) ? data.types.map(fieldTypeIn) : expected("a list of fields", data.types);
      return new Partial(types, integersIn(data, types.length), calendarIn(data));
    }
    case "durationMillis":
      return new Duration(integer("durationMillis"));
    case "type,values":
    case "type,values mutable":
      return isMutable ? periodIn(data) : periodIn(data).toPeriod();
    case "amount,unit": {
      const makers: Data = {
        years: Years.years,
        months: Months.months,
        weeks: Weeks.weeks,
        days: Days.days,
        hours: Hours.hours,
        minutes: Minutes.minutes,
        seconds: Seconds.seconds,
      };
      if (Object.hasOwn(makers, requireString(data.unit)))
        return (makers[data.unit as string] as typeof Days.days)(integer("amount"));
      break;
    }
    case "chronology,endMillis,startMillis":
    case "chronology,endMillis,startMillis mutable":
      return isMutable ? intervalIn(data).toMutableInterval() : intervalIn(data);
    case "end,start":
      return dateRangeOf(optionalDateIn(data.start), optionalDateIn(data.end));
    case "lengthOfRange,startOfRange":
      return timeRangeOf(
        requireInBounds("startOfRange", data.startOfRange, 0, Millis.Day - 1),
        integer("lengthOfRange"),
      );
    case "intervals":
      if (Array.isArray(data.intervals)) return IntervalSet.of(Array.from(data.intervals, revive) as Interval[]);
  }
  return expected("the structured clone of a Kalends value", clone);
}

/** Reads an object that has just this one property, a string. */
function onlyText(holder: unknown, name: string): string {
  return holder && Object.keys(holder).join() === name
    ? requireString((holder as Data)[name])
    : expected(`an object with only "${name}"`, holder);
}

/** A clone can name any calendar, and a bundler drops those that no code calls. */
const keepBuiltInCalendars = /* @__PURE__ */ lazy((): Chronology[] => [
  ...[
    GregorianChronology,
    JulianChronology,
    GJChronology,
    BuddhistChronology,
    CopticChronology,
    EthiopicChronology,
    IslamicChronology,
    PersianChronology,
    ChineseChronology,
    DangiChronology,
    HebrewChronology,
    IndianChronology,
    JapaneseChronology,
    MinguoChronology,
    UmmAlQuraChronology,
  ].map((calendar: { getInstanceUTC(): Chronology }): Chronology => calendar.getInstanceUTC()),
  LenientChronology.getInstance(isoUtc()),
  StrictChronology.getInstance(isoUtc()),
  LimitChronology.getInstance(isoUtc(), null, null),
  ZonedChronology.getInstance(isoUtc(), DateTimeZone.UTC),
]);

function chronologyIn(data: Data): Chronology {
  if (isPlainObject(data.chronology) && !Object.hasOwn(data.chronology as object, "id"))
    illegal("Cannot revive the value: its chronology has no id to find it by; see defineCalendar");
  const id = onlyText(data.chronology, "id");
  const [, key, zoneId] = /^([^@]{1,500})@(.*)$/.exec(id) ?? [];
  keepBuiltInCalendars();
  const chronology = key && findChronology(key, DateTimeZone.forID(zoneId));
  return chronology || illegal(`Cannot revive the value: ${describeUnknownCalendar(key ?? id)}`);
}

function calendarIn(data: Data): Chronology {
  const chronology = chronologyIn(data);
  return chronology.getZone().equals(DateTimeZone.UTC)
    ? chronology
    : illegal(`A local value cannot have the zone ${chronology.getZone()}`);
}

function intervalIn(data: Data): Interval {
  const endOf = (millis: unknown, open: number): number => (millis === open ? open : requireInstant(millis));
  return intervalOf(endOf(data.startMillis, -Infinity), endOf(data.endMillis, Infinity), chronologyIn(data));
}

function optionalDateIn(clone: unknown): LocalDate | null {
  return clone === null ? null : requireLocalDate(revive(clone));
}

function integersIn({ values }: Data, count: number): number[] {
  return Array.isArray(values) && values.length === count
    ? Array.from(values, requireInteger)
    : expected(`a list of ${count} values`, values);
}

function fieldTypeIn(type: unknown): DateTimeFieldType {
  const name = onlyText(type, "name");
  return fieldType(FIELD_NAMES.indexOf(name as FieldName)) ?? expected("the name of a field", name);
}

function periodIn(data: Data): MutablePeriod {
  const id = onlyText(data.type, "id");
  const period = new MutablePeriod(
    /^y?M?w?d?H?m?s?S?$/.test(id) ? periodTypeOf(id) : expected("the id of a period type", id),
  );
  integersIn(data, period.size()).forEach((amount: number, index: number): void => period.setValue(index, amount));
  return period;
}
