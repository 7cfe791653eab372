import type { Chronology } from "../../chrono/chronology.js";
import { getDateField, getField, getTimeField } from "../../chrono/field-operations.js";
import { calendarOf, isoUtc, withZone } from "../../chrono/iso-chronology.js";
import { addDate, addTime, addUnits } from "../../chrono/unit-operations.js";
import { Field, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, type DurationFieldType, fieldType, requireUnit } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import { checkInstant, negate } from "../../internal/integers.js";
import { durationMillis, isInstant } from "../../internal/readable.js";
import { ISO_DATE_TIME } from "../../text/iso/iso-text.js";
import { hasFailed, parsedChronology } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { PrintableParts } from "../../text/print/printer.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { type Disambiguation, requireDisambiguation, resolveLocal } from "../../zone/wall-clock.js";
import {
  BaseLocal,
  DateTime,
  LocalDate,
  LocalDateTimeProperty,
  type LocalKind,
  LocalTime,
  supportedField,
} from "../index.js";
import { addAmount } from "../instant/arithmetic.js";
import type { ReadableDuration, ReadableInstant, ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { convertLocalArguments, instantOfValues } from "../interop/conversion.js";
import { hostDateOf, hostFieldsOf } from "../interop/date-fields.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { temporalAnnotation, temporalFrom, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";

const KIND: LocalKind = {
  fields: [Field.Year, Field.MonthOfYear, Field.DayOfMonth, Field.MillisOfDay],
  hasUnit: (): boolean => true,
  isoPattern: ISO_DATE_TIME,
  parts: PrintableParts.DateAndTime,
  dateMethod: "toLocaleString",
};

/** Options of {@link LocalDateTime.toDateTime}. */
export interface ToDateTimeOptions {
  /** Without it, a gap throws and an overlap gives its earlier side. */
  disambiguation?: Disambiguation;
}

/**
 * An immutable date and time, without a zone. Every day has 24 hours.
 *
 * @example
 * const chicago = DateTimeZone.forID("America/Chicago");
 * new LocalDateTime(2021, 3, 14, 2, 30).toDateTime(chicago, { disambiguation: "later" }).toString(); // "2021-03-14T03:30:00.000-05:00"
 */
export class LocalDateTime extends BaseLocal {
  /** @internal */
  declare readonly localMillis: number;

  /** The present, in the default zone. */
  constructor();
  /** The present, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** The present. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: null, context?: DateTimeZone | Chronology | null);
  /** From epoch milliseconds, ISO text, or another value. An instant gives its reading in the zone. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | Chronology | null,
  );

  /** From its fields, with months from 1. Throws `IllegalFieldValueError` if there is no such date or time. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second?: number,
    millis?: number,
    chronology?: Chronology | null,
  );
  constructor(...args: unknown[]) {
    super();
    let local = args[0] as number;
    let chronology = args[1] as Chronology;
    if (args.length > 2) {
      const [year, month, day, hour, minute, second = 0, millis = 0, calendar] = args as number[];
      chronology = calendarOf(calendar);
      local = instantOfValues(chronology, [year, month, day, hour, minute, second, millis]);
    } else if (!Number.isInteger(local) || chronology !== isoUtc()) {
      [local, chronology] = convertLocalArguments(
        args.length,
        local,
        chronology,
        Target.LocalDateTime,
        KIND.fields,
        localOfValues,
      );
    }
    this.localMillis = checkInstant(local);
    this.chronology = chronology;
  }

  /** The class of this type's properties. */
  static get Property(): typeof LocalDateTimeProperty {
    return LocalDateTimeProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | Chronology): LocalDateTime {
    return new LocalDateTime(now(), context === null ? expected("a DateTimeZone or a Chronology", context) : context);
  }

  /**
   * Reads text with a formatter or, without one, as an ISO 8601 or SQL date with an optional time and no offset.
   *
   * @throws DateTimeParseError with the position and the reason.
   */
  static parse(text: string, formatter?: DateTimeFormatter): LocalDateTime {
    return parsed(readOrThrow(readerOf(formatter), text, Target.LocalDateTime));
  }

  /** Like `parse`, but gives `null` for text that fails, and for no text. */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): LocalDateTime | null {
    const millis = read(readerOf(formatter), text, Target.LocalDateTime);
    return hasFailed(millis) ? null : parsed(millis);
  }

  /** Like `parse`, but gives the value or the error. */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<LocalDateTime> {
    return safeParse(text, formatter, Target.LocalDateTime, parsed);
  }

  /** Every match inside a text of any length. A match never begins or ends inside a run of digits. */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<LocalDateTime>[] {
    return requireFormatter(formatter).findAll(text, Target.LocalDateTime, parsed);
  }

  /** The date and time that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): LocalDateTime {
    return new LocalDateTime(instantOfValues(isoUtc(), hostFieldsOf(date)), isoUtc());
  }

  /** @internal */
  kind(): LocalKind {
    return KIND;
  }

  /** @internal */
  getLocalMillis(): number {
    return this.localMillis;
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  getEra(): number {
    return getField(this.chronology, this.localMillis, Field.Era);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  getCenturyOfEra(): number {
    return getField(this.chronology, this.localMillis, Field.CenturyOfEra);
  }

  /** The year within its era, from 1. */
  getYearOfEra(): number {
    return getField(this.chronology, this.localMillis, Field.YearOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  getYearOfCentury(): number {
    return getField(this.chronology, this.localMillis, Field.YearOfCentury);
  }

  /** The year; in ISO, year 0 is 1 BCE. */
  getYear(): number {
    return getDateField(this.chronology, this.localMillis, Field.Year);
  }

  /** The year that the week belongs to, which can differ from the year around New Year. */
  getWeekyear(): number {
    return getField(this.chronology, this.localMillis, Field.Weekyear);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return getDateField(this.chronology, this.localMillis, Field.MonthOfYear);
  }

  /** The week of the weekyear, from 1. */
  getWeekOfWeekyear(): number {
    return getField(this.chronology, this.localMillis, Field.WeekOfWeekyear);
  }

  /** The day of the year, from 1. */
  getDayOfYear(): number {
    return getField(this.chronology, this.localMillis, Field.DayOfYear);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return getDateField(this.chronology, this.localMillis, Field.DayOfMonth);
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday). */
  getDayOfWeek(): number {
    return getField(this.chronology, this.localMillis, Field.DayOfWeek);
  }

  /** The hour, 0 to 23. */
  getHourOfDay(): number {
    return getTimeField(this.chronology, this.localMillis, Field.HourOfDay);
  }

  /** The minute, 0 to 59. */
  getMinuteOfHour(): number {
    return getTimeField(this.chronology, this.localMillis, Field.MinuteOfHour);
  }

  /** The second, 0 to 59. */
  getSecondOfMinute(): number {
    return getTimeField(this.chronology, this.localMillis, Field.SecondOfMinute);
  }

  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number {
    return getTimeField(this.chronology, this.localMillis, Field.MillisOfSecond);
  }

  /** The millisecond of the day, 0 to 86,399,999. */
  getMillisOfDay(): number {
    return getTimeField(this.chronology, this.localMillis, Field.MillisOfDay);
  }

  /** A copy with another era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  withEra(value: number): LocalDateTime {
    return this.withFieldAt(Field.Era, value);
  }

  /** A copy with another century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  withCenturyOfEra(value: number): LocalDateTime {
    return this.withFieldAt(Field.CenturyOfEra, value);
  }

  /** A copy with another year within its era, from 1. */
  withYearOfEra(value: number): LocalDateTime {
    return this.withFieldAt(Field.YearOfEra, value);
  }

  /** A copy with another year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  withYearOfCentury(value: number): LocalDateTime {
    return this.withFieldAt(Field.YearOfCentury, value);
  }

  /** A copy with another year; in ISO, year 0 is 1 BCE. A day that the new year lacks becomes the last of its month. */
  withYear(value: number): LocalDateTime {
    return this.withFieldAt(Field.Year, value);
  }

  /** A copy with another year that the week belongs to, which can differ from the year around New Year. The week and the weekday stay. */
  withWeekyear(value: number): LocalDateTime {
    return this.withFieldAt(Field.Weekyear, value);
  }

  /** A copy with another month, from 1. A day that the new month lacks becomes its last. */
  withMonthOfYear(value: number): LocalDateTime {
    return this.withFieldAt(Field.MonthOfYear, value);
  }

  /** A copy with another week of the weekyear, from 1. */
  withWeekOfWeekyear(value: number): LocalDateTime {
    return this.withFieldAt(Field.WeekOfWeekyear, value);
  }

  /** A copy with another day of the year, from 1. */
  withDayOfYear(value: number): LocalDateTime {
    return this.withFieldAt(Field.DayOfYear, value);
  }

  /** A copy with another day of the month, from 1. */
  withDayOfMonth(value: number): LocalDateTime {
    return this.withFieldAt(Field.DayOfMonth, value);
  }

  /** A copy with another weekday, from 1 (Monday) to 7 (Sunday). The date stays in its Monday-to-Sunday week. */
  withDayOfWeek(value: number): LocalDateTime {
    return this.withFieldAt(Field.DayOfWeek, value);
  }

  /** A copy with another hour, 0 to 23. */
  withHourOfDay(value: number): LocalDateTime {
    return this.withFieldAt(Field.HourOfDay, value);
  }

  /** A copy with another minute, 0 to 59. */
  withMinuteOfHour(value: number): LocalDateTime {
    return this.withFieldAt(Field.MinuteOfHour, value);
  }

  /** A copy with another second, 0 to 59. */
  withSecondOfMinute(value: number): LocalDateTime {
    return this.withFieldAt(Field.SecondOfMinute, value);
  }

  /** A copy with another millisecond, 0 to 999. */
  withMillisOfSecond(value: number): LocalDateTime {
    return this.withFieldAt(Field.MillisOfSecond, value);
  }

  /** A copy with another millisecond of the day, 0 to 86,399,999. */
  withMillisOfDay(value: number): LocalDateTime {
    return this.withFieldAt(Field.MillisOfDay, value);
  }

  /** The same time on another date. */
  withDate(year: number, month: number, day: number): LocalDateTime {
    return this.withLocalMillis(this.chronology.getDateTimeMillis(year, month, day, this.getMillisOfDay()));
  }

  /** The same date at another time. */
  withTime(hour: number, minute: number, second: number, millis: number): LocalDateTime {
    return this.withLocalMillis(this.chronology.getDateTimeMillis(this.localMillis, hour, minute, second, millis));
  }

  /** Adds an amount of one unit. */
  override withFieldAdded(type: DurationFieldType, amount: number): this {
    return this.withLocalMillis(addUnits(this.chronology, this.localMillis, requireUnit(type), amount));
  }

  /** Adds a duration, `scalar` times. */
  withDurationAdded(duration: ReadableDuration | null, scalar: number): LocalDateTime {
    return this.withLocalMillis(addAmount(this.chronology, this.localMillis, durationMillis(duration), scalar));
  }

  /** Adds a duration, or a period from its largest unit down; `null` is zero. */
  override plus(amount: ReadablePeriod | ReadableDuration | null): this {
    return this.withLocalMillis(addAmount(this.chronology, this.localMillis, amount, 1));
  }

  /** Subtracts a duration, or a period from its largest unit down; `null` is zero. */
  override minus(amount: ReadablePeriod | ReadableDuration | null): this {
    return this.withLocalMillis(addAmount(this.chronology, this.localMillis, amount, -1));
  }

  /** Adds years. A day that the new year lacks becomes the last of its month. */
  plusYears(years: number): LocalDateTime {
    return new LocalDateTime(addDate(this.chronology, this.localMillis, Unit.Years, years), this.chronology);
  }

  /** Subtracts years, as `plusYears` adds them. */
  minusYears(years: number): LocalDateTime {
    return this.plusYears(negate(years));
  }

  /** Adds months. A day that the new month lacks becomes its last. */
  plusMonths(months: number): LocalDateTime {
    return new LocalDateTime(addDate(this.chronology, this.localMillis, Unit.Months, months), this.chronology);
  }

  /** Subtracts months, as `plusMonths` adds them. */
  minusMonths(months: number): LocalDateTime {
    return this.plusMonths(negate(months));
  }

  /** Adds weeks. */
  plusWeeks(weeks: number): LocalDateTime {
    return new LocalDateTime(addDate(this.chronology, this.localMillis, Unit.Weeks, weeks), this.chronology);
  }

  /** Subtracts weeks, as `plusWeeks` adds them. */
  minusWeeks(weeks: number): LocalDateTime {
    return this.plusWeeks(negate(weeks));
  }

  /** Adds days. */
  plusDays(days: number): LocalDateTime {
    return new LocalDateTime(addDate(this.chronology, this.localMillis, Unit.Days, days), this.chronology);
  }

  /** Subtracts days, as `plusDays` adds them. */
  minusDays(days: number): LocalDateTime {
    return this.plusDays(negate(days));
  }

  /** Adds hours. */
  plusHours(hours: number): LocalDateTime {
    return new LocalDateTime(addTime(this.chronology, this.localMillis, Unit.Hours, hours), this.chronology);
  }

  /** Subtracts hours, as `plusHours` adds them. */
  minusHours(hours: number): LocalDateTime {
    return this.plusHours(negate(hours));
  }

  /** Adds minutes. */
  plusMinutes(minutes: number): LocalDateTime {
    return new LocalDateTime(addTime(this.chronology, this.localMillis, Unit.Minutes, minutes), this.chronology);
  }

  /** Subtracts minutes, as `plusMinutes` adds them. */
  minusMinutes(minutes: number): LocalDateTime {
    return this.plusMinutes(negate(minutes));
  }

  /** Adds seconds. */
  plusSeconds(seconds: number): LocalDateTime {
    return new LocalDateTime(addTime(this.chronology, this.localMillis, Unit.Seconds, seconds), this.chronology);
  }

  /** Subtracts seconds, as `plusSeconds` adds them. */
  minusSeconds(seconds: number): LocalDateTime {
    return this.plusSeconds(negate(seconds));
  }

  /** Adds milliseconds. */
  plusMillis(millis: number): LocalDateTime {
    return new LocalDateTime(addTime(this.chronology, this.localMillis, Unit.Millis, millis), this.chronology);
  }

  /** Subtracts milliseconds, as `plusMillis` adds them. */
  minusMillis(millis: number): LocalDateTime {
    return this.plusMillis(negate(millis));
  }

  /** The instant at which a zone shows this reading. Throws `IllegalInstantError` for one that the options refuse. */
  override toDateTime(zone?: DateTimeZone | null, options?: ToDateTimeOptions): DateTime;
  /** An instant with this date and time set on it, in its chronology. */
  override toDateTime(base: ReadableInstant | null): DateTime;
  override toDateTime(first?: DateTimeZone | ReadableInstant | null, options?: ToDateTimeOptions): DateTime {
    if (isInstant(first)) return super.toDateTime(first);
    if (options !== undefined && typeof options !== "object") expected("options such as { disambiguation }", options);
    const zone = zoneOrDefault(first);
    const choice = options?.disambiguation === undefined ? undefined : requireDisambiguation(options.disambiguation);
    return new DateTime(resolveLocal(zone, this.localMillis, choice), withZone(this.chronology, zone));
  }

  /** The date. */
  toLocalDate(): LocalDate {
    return new LocalDate(this.localMillis, this.chronology);
  }

  /** The time. */
  toLocalTime(): LocalTime {
    return new LocalTime(this.localMillis, this.chronology);
  }

  /** A `Date` that shows these fields in the host's zone. */
  toDate(): Date {
    return hostDateOf(this.localMillis);
  }

  /** A `Temporal.PlainDateTime`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainDateTime", T>): T {
    return temporalFrom(namespace, "PlainDateTime", this.toJSON() + temporalAnnotation(this.chronology));
  }

  /** One field, to read, name, round or change. */
  property(type: DateTimeFieldType): LocalDateTimeProperty {
    return new LocalDateTimeProperty(this, supportedField(this, type));
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar, as a property. */
  era(): LocalDateTimeProperty {
    return this.property(fieldType(Field.Era));
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars, as a property. */
  centuryOfEra(): LocalDateTimeProperty {
    return this.property(fieldType(Field.CenturyOfEra));
  }

  /** The year within its era, from 1, as a property. */
  yearOfEra(): LocalDateTimeProperty {
    return this.property(fieldType(Field.YearOfEra));
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars, as a property. */
  yearOfCentury(): LocalDateTimeProperty {
    return this.property(fieldType(Field.YearOfCentury));
  }

  /** The year; in ISO, year 0 is 1 BCE, as a property. */
  year(): LocalDateTimeProperty {
    return this.property(fieldType(Field.Year));
  }

  /** The year that the week belongs to, which can differ from the year around New Year, as a property. */
  weekyear(): LocalDateTimeProperty {
    return this.property(fieldType(Field.Weekyear));
  }

  /** The month, from 1, as a property. */
  monthOfYear(): LocalDateTimeProperty {
    return this.property(fieldType(Field.MonthOfYear));
  }

  /** The week of the weekyear, from 1, as a property. */
  weekOfWeekyear(): LocalDateTimeProperty {
    return this.property(fieldType(Field.WeekOfWeekyear));
  }

  /** The day of the year, from 1, as a property. */
  dayOfYear(): LocalDateTimeProperty {
    return this.property(fieldType(Field.DayOfYear));
  }

  /** The day of the month, from 1, as a property. */
  dayOfMonth(): LocalDateTimeProperty {
    return this.property(fieldType(Field.DayOfMonth));
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday), as a property. */
  dayOfWeek(): LocalDateTimeProperty {
    return this.property(fieldType(Field.DayOfWeek));
  }

  /** The hour, 0 to 23, as a property. */
  hourOfDay(): LocalDateTimeProperty {
    return this.property(fieldType(Field.HourOfDay));
  }

  /** The minute, 0 to 59, as a property. */
  minuteOfHour(): LocalDateTimeProperty {
    return this.property(fieldType(Field.MinuteOfHour));
  }

  /** The second, 0 to 59, as a property. */
  secondOfMinute(): LocalDateTimeProperty {
    return this.property(fieldType(Field.SecondOfMinute));
  }

  /** The millisecond, 0 to 999, as a property. */
  millisOfSecond(): LocalDateTimeProperty {
    return this.property(fieldType(Field.MillisOfSecond));
  }

  /** The millisecond of the day, 0 to 86,399,999, as a property. */
  millisOfDay(): LocalDateTimeProperty {
    return this.property(fieldType(Field.MillisOfDay));
  }
}

/** The types that belong to `LocalDateTime`. */
export declare namespace LocalDateTime {
  /** One field of a `LocalDateTime`. */
  type Property = LocalDateTimeProperty;
}

function localOfValues(calendar: Chronology, [year, month, day, millisOfDay]: number[]): number {
  return calendar.getDateTimeMillis(year, month, day, millisOfDay);
}

function parsed(local: number): LocalDateTime {
  return new LocalDateTime(local, parsedChronology());
}
