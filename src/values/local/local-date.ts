import type { Chronology } from "../../chrono/chronology.js";
import { getDateField, getField } from "../../chrono/field-operations.js";
import { calendarOf, isoEpochDay, isoUtc, isSameCalendar, withZone } from "../../chrono/iso-chronology.js";
import { addToEpochDay } from "../../chrono/unit-operations.js";
import { Field, isTimeUnit, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, fieldType, unitType } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { epochDayOf } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import { expected, illegal } from "../../internal/errors.js";
import { checkInstant, Millis, negate, outOfRange } from "../../internal/integers.js";
import { bareConstructor } from "../../internal/objects.js";
import { ISO_DATE } from "../../text/iso/iso-text.js";
import { hasFailed, parsedChronology } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { PrintableParts } from "../../text/print/printer.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { startOfDay } from "../../zone/wall-clock.js";
import {
  BaseLocal,
  DateTime,
  Interval,
  LocalDateProperty,
  LocalDateTime,
  type LocalKind,
  LocalTime,
  Period,
  supportedField,
} from "../index.js";
import type { ReadableInstant, ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { type Converted, convertLocalArguments } from "../interop/conversion.js";
import { hostDateOf, hostFieldsOf } from "../interop/date-fields.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { temporalAnnotation, temporalFrom, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";
import { stepsUntil } from "../interval/stepping.js";

const KIND: LocalKind = {
  fields: [Field.Year, Field.MonthOfYear, Field.DayOfMonth],
  hasUnit: (unit: Unit): boolean => !isTimeUnit(unit),
  isoPattern: ISO_DATE,
  parts: PrintableParts.Date,
  dateMethod: "toLocaleDateString",
};

/**
 * An immutable date, without a time or a zone.
 *
 * @example
 * new LocalDate(2024, 1, 31).plusMonths(1).toString(); // "2024-02-29"
 */
export class LocalDate extends BaseLocal {
  /** @internal */
  declare readonly epochDay: number;

  /** Today, in the default zone. */
  constructor();
  /** Today, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** Today. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: null, context?: DateTimeZone | Chronology | null);
  /** From epoch milliseconds, ISO text, or another value. An instant gives its date in the zone. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | Chronology | null,
  );

  /** From a year, a month from 1, and a day. Throws `IllegalFieldValueError` if there is no such date. */
  constructor(year: number, month: number, day: number, chronology?: Chronology | null);
  constructor(first?: unknown, second?: unknown, third?: unknown, fourth?: unknown) {
    super();
    if (arguments.length === 3) {
      this.epochDay = checkEpochDay(isoEpochDay(first as number, second as number, third as number));
      this.chronology = isoUtc();
    } else {
      const converted = convertArguments(arguments.length, first, second, third, fourth);
      this.epochDay = epochDayOf(checkInstant(converted[0]));
      this.chronology = converted[1];
    }
  }

  /** The class of this type's properties. */
  static get Property(): typeof LocalDateProperty {
    return LocalDateProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | Chronology): LocalDate {
    return new LocalDate(now(), context === null ? expected("a DateTimeZone or a Chronology", context) : context);
  }

  /**
   * Reads text with a formatter or, without one, as an ISO 8601 calendar, week or ordinal date.
   *
   * @throws DateTimeParseError with the position and the reason.
   */
  static parse(text: string, formatter?: DateTimeFormatter): LocalDate {
    return parsed(readOrThrow(readerOf(formatter), text, Target.LocalDate));
  }

  /** Like `parse`, but gives `null` for text that fails, and for no text. */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): LocalDate | null {
    const millis = read(readerOf(formatter), text, Target.LocalDate);
    return hasFailed(millis) ? null : parsed(millis);
  }

  /** Like `parse`, but gives the value or the error. */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<LocalDate> {
    return safeParse(text, formatter, Target.LocalDate, parsed);
  }

  /** Every match inside a text of any length. A match never begins or ends inside a run of digits. */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<LocalDate>[] {
    return requireFormatter(formatter).findAll(text, Target.LocalDate, parsed);
  }

  /** The date that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): LocalDate {
    const [year, month, day] = hostFieldsOf(date);
    return new LocalDate(year, month, day);
  }

  /** @internal */
  kind(): LocalKind {
    return KIND;
  }

  /** @internal */
  getLocalMillis(): number {
    return this.epochDay * Millis.Day;
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  getEra(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.Era);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  getCenturyOfEra(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.CenturyOfEra);
  }

  /** The year within its era, from 1. */
  getYearOfEra(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.YearOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  getYearOfCentury(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.YearOfCentury);
  }

  /** The year; in ISO, year 0 is 1 BCE. */
  getYear(): number {
    return getDateField(this.chronology, this.getLocalMillis(), Field.Year);
  }

  /** The year that the week belongs to, which can differ from the year around New Year. */
  getWeekyear(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.Weekyear);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return getDateField(this.chronology, this.getLocalMillis(), Field.MonthOfYear);
  }

  /** The week of the weekyear, from 1. */
  getWeekOfWeekyear(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.WeekOfWeekyear);
  }

  /** The day of the year, from 1. */
  getDayOfYear(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.DayOfYear);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return getDateField(this.chronology, this.getLocalMillis(), Field.DayOfMonth);
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday). */
  getDayOfWeek(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.DayOfWeek);
  }

  /** A copy with another era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  withEra(value: number): LocalDate {
    return this.withFieldAt(Field.Era, value);
  }

  /** A copy with another century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  withCenturyOfEra(value: number): LocalDate {
    return this.withFieldAt(Field.CenturyOfEra, value);
  }

  /** A copy with another year within its era, from 1. */
  withYearOfEra(value: number): LocalDate {
    return this.withFieldAt(Field.YearOfEra, value);
  }

  /** A copy with another year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  withYearOfCentury(value: number): LocalDate {
    return this.withFieldAt(Field.YearOfCentury, value);
  }

  /** A copy with another year; in ISO, year 0 is 1 BCE. A day that the new year lacks becomes the last of its month. */
  withYear(value: number): LocalDate {
    return this.withFieldAt(Field.Year, value);
  }

  /** A copy with another year that the week belongs to, which can differ from the year around New Year. The week and the weekday stay. */
  withWeekyear(value: number): LocalDate {
    return this.withFieldAt(Field.Weekyear, value);
  }

  /** A copy with another month, from 1. A day that the new month lacks becomes its last. */
  withMonthOfYear(value: number): LocalDate {
    return this.withFieldAt(Field.MonthOfYear, value);
  }

  /** A copy with another week of the weekyear, from 1. */
  withWeekOfWeekyear(value: number): LocalDate {
    return this.withFieldAt(Field.WeekOfWeekyear, value);
  }

  /** A copy with another day of the year, from 1. */
  withDayOfYear(value: number): LocalDate {
    return this.withFieldAt(Field.DayOfYear, value);
  }

  /** A copy with another day of the month, from 1. */
  withDayOfMonth(value: number): LocalDate {
    return this.withFieldAt(Field.DayOfMonth, value);
  }

  /** A copy with another weekday, from 1 (Monday) to 7 (Sunday). The date stays in its Monday-to-Sunday week. */
  withDayOfWeek(value: number): LocalDate {
    return this.withFieldAt(Field.DayOfWeek, value);
  }

  private plusUnits(unit: Unit, amount: number): LocalDate {
    const { chronology } = this;
    if (chronology.isoZone === undefined) return this.withFieldAdded(unitType(unit), amount);
    return new BareLocalDate(checkEpochDay(addToEpochDay(this.epochDay, unit, amount)), chronology);
  }

  /** Adds years. A day that the new year lacks becomes the last of its month. */
  plusYears(years: number): LocalDate {
    return this.plusUnits(Unit.Years, years);
  }

  /** Subtracts years, as `plusYears` adds them. */
  minusYears(years: number): LocalDate {
    return this.plusYears(negate(years));
  }

  /** Adds months. A day that the new month lacks becomes its last. */
  plusMonths(months: number): LocalDate {
    return this.plusUnits(Unit.Months, months);
  }

  /** Subtracts months, as `plusMonths` adds them. */
  minusMonths(months: number): LocalDate {
    return this.plusMonths(negate(months));
  }

  /** Adds weeks. */
  plusWeeks(weeks: number): LocalDate {
    return this.plusUnits(Unit.Weeks, weeks);
  }

  /** Subtracts weeks, as `plusWeeks` adds them. */
  minusWeeks(weeks: number): LocalDate {
    return this.plusWeeks(negate(weeks));
  }

  /** Adds days. */
  plusDays(days: number): LocalDate {
    return this.plusUnits(Unit.Days, days);
  }

  /** Subtracts days, as `plusDays` adds them. */
  minusDays(days: number): LocalDate {
    return this.plusDays(negate(days));
  }

  /**
   * The dates from this one up to, but not including, `end`, lazily. Date n is this one plus n periods, by default days.
   *
   * @throws IllegalArgumentError if a step does not advance.
   * @example
   * [...new LocalDate(2024, 1, 31).datesUntil(new LocalDate(2024, 4, 1), Months.ONE)].join(" "); // "2024-01-31 2024-02-29 2024-03-31"
   */
  datesUntil(end: LocalDate, period: ReadablePeriod = Period.days(1)): IterableIterator<LocalDate> {
    return stepsUntil<LocalDate>(
      this,
      period,
      end instanceof LocalDate ? end.getLocalMillis() : expected("a LocalDate", end),
    );
  }

  /** The first instant of this date in a zone, also where midnight is missing or comes twice. */
  toDateTimeAtStartOfDay(zone?: DateTimeZone | null): DateTime {
    const target = zoneOrDefault(zone);
    return new DateTime(startOfDay(target, this.getLocalMillis()), withZone(this.chronology, target));
  }

  /** This date at the time that the zone's clock shows now. */
  toDateTimeAtCurrentTime(zone?: DateTimeZone | null): DateTime {
    return super.toDateTime(new DateTime(withZone(this.chronology, zoneOrDefault(zone))));
  }

  /** This date at a time in a zone; `null` is the current time. Throws `IllegalInstantError` in a gap. */
  override toDateTime(time: LocalTime | null, zone?: DateTimeZone | null): DateTime;
  /** An instant moved to this date, in its chronology. */
  override toDateTime(base: ReadableInstant | null): DateTime;
  override toDateTime(first: LocalTime | ReadableInstant | null, zone?: DateTimeZone | null): DateTime {
    if (first === null) return this.toDateTimeAtCurrentTime(zone);
    return first instanceof LocalTime ? this.toLocalDateTime(first).toDateTime(zone) : super.toDateTime(first);
  }

  /** This date at a time of the same calendar. */
  toLocalDateTime(time: LocalTime): LocalDateTime {
    if (!(time instanceof LocalTime)) expected("a LocalTime", time);
    const [own, other] = [this.chronology.withoutLimits(), time.chronology];
    if (!isSameCalendar(own, other)) illegal(`The time must have the date's calendar, ${own}, but has ${other}`);
    return new LocalDateTime(this.getLocalMillis() + time.getLocalMillis(), this.chronology);
  }

  /** The whole of this day in a zone, which is not always 24 hours. */
  toInterval(zone?: DateTimeZone | null): Interval {
    return new Interval(this.toDateTimeAtStartOfDay(zone), this.plusDays(1).toDateTimeAtStartOfDay(zone));
  }

  /** A `Date` at the start of this day in the host's zone. */
  toDate(): Date {
    return hostDateOf(this.getLocalMillis());
  }

  /** A `Temporal.PlainDate`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainDate", T>): T {
    return temporalFrom(namespace, "PlainDate", this.toJSON() + temporalAnnotation(this.chronology));
  }

  /** One field, to read, name, round or change. */
  property(type: DateTimeFieldType): LocalDateProperty {
    return new LocalDateProperty(this, supportedField(this, type));
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar, as a property. */
  era(): LocalDateProperty {
    return this.property(fieldType(Field.Era));
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars, as a property. */
  centuryOfEra(): LocalDateProperty {
    return this.property(fieldType(Field.CenturyOfEra));
  }

  /** The year within its era, from 1, as a property. */
  yearOfEra(): LocalDateProperty {
    return this.property(fieldType(Field.YearOfEra));
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars, as a property. */
  yearOfCentury(): LocalDateProperty {
    return this.property(fieldType(Field.YearOfCentury));
  }

  /** The year; in ISO, year 0 is 1 BCE, as a property. */
  year(): LocalDateProperty {
    return this.property(fieldType(Field.Year));
  }

  /** The year that the week belongs to, which can differ from the year around New Year, as a property. */
  weekyear(): LocalDateProperty {
    return this.property(fieldType(Field.Weekyear));
  }

  /** The month, from 1, as a property. */
  monthOfYear(): LocalDateProperty {
    return this.property(fieldType(Field.MonthOfYear));
  }

  /** The week of the weekyear, from 1, as a property. */
  weekOfWeekyear(): LocalDateProperty {
    return this.property(fieldType(Field.WeekOfWeekyear));
  }

  /** The day of the year, from 1, as a property. */
  dayOfYear(): LocalDateProperty {
    return this.property(fieldType(Field.DayOfYear));
  }

  /** The day of the month, from 1, as a property. */
  dayOfMonth(): LocalDateProperty {
    return this.property(fieldType(Field.DayOfMonth));
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday), as a property. */
  dayOfWeek(): LocalDateProperty {
    return this.property(fieldType(Field.DayOfWeek));
  }
}

/** The types that belong to `LocalDate`. */
export declare namespace LocalDate {
  /** One field of a `LocalDate`. */
  type Property = LocalDateProperty;
}

const BareLocalDate = /* @__PURE__ */ bareConstructor(
  LocalDate,
  function (epochDay: number, chronology: Chronology): void {
    this.epochDay = epochDay;
    this.chronology = chronology;
  },
);

function checkEpochDay(epochDay: number): number {
  return Math.abs(epochDay) <= Millis.Max / Millis.Day ? epochDay | 0 : outOfRange();
}

function convertArguments(count: number, first: unknown, second: unknown, day: unknown, calendar: unknown): Converted {
  if (count <= 2) return convertLocalArguments(count, first, second, Target.LocalDate, KIND.fields, localOfValues);
  const chronology = calendarOf(calendar);
  return [localOfValues(chronology, [first, second, day] as number[]), chronology];
}

function localOfValues(calendar: Chronology, [year, month, day]: number[]): number {
  return calendar.getDateTimeMillis(year, month, day, 0);
}

function parsed(local: number): LocalDate {
  return new BareLocalDate(epochDayOf(local), parsedChronology());
}
