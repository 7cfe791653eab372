import type { Chronology } from "../../chrono/chronology.js";
import { getDateField, getField, getTimeField } from "../../chrono/field-operations.js";
import { calendarOf, isoUtc, withZone } from "../../chrono/iso-chronology.js";
import {
  DATE_AND_TIME_UNITS,
  type DateUnit,
  localEndOf,
  localStartOf,
  quarterOfMonth,
  type TimeUnit,
} from "../../chrono/unit-bounds.js";
import { addDate, addTime, addUnits } from "../../chrono/unit-operations.js";
import { calendarDateAt } from "../../chrono/wall-clock-parts.js";
import { daysToWeekdayInMonth, weekOfWeekyearAt, weekyearAt } from "../../chrono/week-numbers.js";
import { Field, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, type DurationFieldType, requireUnit } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { lazy } from "../../internal/cache.js";
import { epochDayOf, millisOfDayOf } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import type { DefaultZone, Now } from "../../internal/flagged-arguments.js";
import { checkInstant, negate } from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { bareConstructor, requireOneOf } from "../../internal/objects.js";
import { durationMillis, isInstantOrDate } from "../../internal/readable.js";
import type { RoundingMode } from "../../internal/rounding.js";
import { daysSinceWeekday, daysUntilWeekday, type WeekRule } from "../../internal/week-rules.js";
import { ISO_DATE_TIME } from "../../text/iso/iso-text.js";
import { hasFailed, parsedChronology } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { patternPrinter } from "../../text/pattern/joda-pattern.js";
import { PrintableParts, type Printer } from "../../text/print/printer.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { resolveLocal } from "../../zone/wall-clock.js";
import type { Amounts } from "../amount/amounts.js";
import {
  BaseLocal,
  type DateTime,
  dateTimeOf,
  type LocalDate,
  localDateOf,
  LocalDateTimeProperty,
  type LocalKind,
  type LocalTime,
  localTimeOf,
  propertyConstructor,
  supportedField,
} from "../index.js";
import { addAmount } from "../instant/arithmetic.js";
import { disambiguationOf, roundedReading, type ToDateTimeOptions } from "../instant/moving.js";
import type { ReadableDuration, ReadableInstant, ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { convertLocalArguments, instantOfDate, instantOfValues } from "../interop/conversion.js";
import { hostDateOf, hostFieldsOf } from "../interop/date-fields.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { type RelativeOptions, relativeText } from "../interop/relative-text.js";
import { temporalAnnotation, temporalFrom, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";

const KIND: LocalKind = {
  fields: [Field.Year, Field.MonthOfYear, Field.DayOfMonth, Field.MillisOfDay],
  hasUnit: (): boolean => true,
  isoPrinter: /* @__PURE__ */ lazy((): Printer => patternPrinter(ISO_DATE_TIME)),
  parts: PrintableParts.DateAndTime,
  dateMethod: "toLocaleString",
};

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
  constructor(now: null, context?: DateTimeZone | string | Chronology | DefaultZone);
  /** From epoch milliseconds, ISO text, or another value. An instant gives its reading in the zone. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | string | Chronology | DefaultZone,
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
    if (args.length > 2) {
      const time = [args[3], args[4], args[5] === undefined ? 0 : args[5], args[6] === undefined ? 0 : args[6]];
      const calendar = calendarOf(args[7]);
      this.localMillis = instantOfDate(
        calendar,
        args[0] as number,
        args[1] as number,
        args[2] as number,
        time as number[],
      );
      this.chronology = calendar;
    } else {
      const converted = convertLocalArguments(
        args.length,
        args[0],
        args[1],
        Target.LocalDateTime,
        KIND.fields,
        localOfValues,
      );
      this.localMillis = checkInstant(converted[0]);
      this.chronology = converted[1];
    }
  }

  /** The class of this type's properties. */
  static get Property(): typeof LocalDateTimeProperty {
    return LocalDateTimeProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | string | Chronology): LocalDateTime {
    return new LocalDateTime(now(), context === null ? expected("a zone or a Chronology", context) : context);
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
  override withLocalMillis(local: number): this {
    return this.constructor === LocalDateTime
      ? (localDateTimeOf(local, this.chronology) as this)
      : super.withLocalMillis(local);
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
    return (
      calendarDateAt(this.chronology, this.localMillis)?.year ?? getField(this.chronology, this.localMillis, Field.Year)
    );
  }

  /** The year that this value's week belongs to, which around New Year can differ from `getYear`. Weeks are ISO's, unless `weeks` is a locale or a rule. */
  getWeekyear(weeks?: Locale | WeekRule): number {
    return weekyearAt(this.chronology, this.localMillis, weeks);
  }

  /** The quarter of the year, from 1 to 4. A thirteenth month belongs to the fourth. */
  getQuarterOfYear(): number {
    return quarterOfMonth(this.getMonthOfYear());
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return (
      calendarDateAt(this.chronology, this.localMillis)?.month ??
      getField(this.chronology, this.localMillis, Field.MonthOfYear)
    );
  }

  /** The number of the week, from 1 to 53. Weeks are ISO's, unless `weeks` is a locale or a rule. */
  getWeekOfWeekyear(weeks?: Locale | WeekRule): number {
    return weekOfWeekyearAt(this.chronology, this.localMillis, weeks);
  }

  /** The day of the year, from 1. */
  getDayOfYear(): number {
    return getDateField(this.chronology, this.localMillis, Field.DayOfYear);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return (
      calendarDateAt(this.chronology, this.localMillis)?.day ??
      getField(this.chronology, this.localMillis, Field.DayOfMonth)
    );
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday). */
  getDayOfWeek(): number {
    return getDateField(this.chronology, this.localMillis, Field.DayOfWeek);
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

  /** The same date at another time. The fields that are left out are zero. */
  withTime(hour: number, minute: number = 0, second: number = 0, millis: number = 0): LocalDateTime {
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
  override plus(amount: ReadablePeriod | Amounts | ReadableDuration | null): this {
    return this.withLocalMillis(addAmount(this.chronology, this.localMillis, amount, 1));
  }

  /** Subtracts a duration, or a period from its largest unit down; `null` is zero. */
  override minus(amount: ReadablePeriod | Amounts | ReadableDuration | null): this {
    return this.withLocalMillis(addAmount(this.chronology, this.localMillis, amount, -1));
  }

  /** Adds years. A day that the new year lacks becomes the last of its month. */
  plusYears(years: number): LocalDateTime {
    return localDateTimeOf(addDate(this.chronology, this.localMillis, Unit.Years, years), this.chronology);
  }

  /** Subtracts years, as `plusYears` adds them. */
  minusYears(years: number): LocalDateTime {
    return this.plusYears(negate(years));
  }

  /** Adds months. A day that the new month lacks becomes its last. */
  plusMonths(months: number): LocalDateTime {
    return localDateTimeOf(addDate(this.chronology, this.localMillis, Unit.Months, months), this.chronology);
  }

  /** Subtracts months, as `plusMonths` adds them. */
  minusMonths(months: number): LocalDateTime {
    return this.plusMonths(negate(months));
  }

  /** Adds weeks. */
  plusWeeks(weeks: number): LocalDateTime {
    return localDateTimeOf(addDate(this.chronology, this.localMillis, Unit.Weeks, weeks), this.chronology);
  }

  /** Subtracts weeks, as `plusWeeks` adds them. */
  minusWeeks(weeks: number): LocalDateTime {
    return this.plusWeeks(negate(weeks));
  }

  /** Adds days. */
  plusDays(days: number): LocalDateTime {
    return localDateTimeOf(addDate(this.chronology, this.localMillis, Unit.Days, days), this.chronology);
  }

  /** Subtracts days, as `plusDays` adds them. */
  minusDays(days: number): LocalDateTime {
    return this.plusDays(negate(days));
  }

  /** Adds hours. */
  plusHours(hours: number): LocalDateTime {
    return localDateTimeOf(addTime(this.chronology, this.localMillis, Unit.Hours, hours), this.chronology);
  }

  /** Subtracts hours, as `plusHours` adds them. */
  minusHours(hours: number): LocalDateTime {
    return this.plusHours(negate(hours));
  }

  /** Adds minutes. */
  plusMinutes(minutes: number): LocalDateTime {
    return localDateTimeOf(addTime(this.chronology, this.localMillis, Unit.Minutes, minutes), this.chronology);
  }

  /** Subtracts minutes, as `plusMinutes` adds them. */
  minusMinutes(minutes: number): LocalDateTime {
    return this.plusMinutes(negate(minutes));
  }

  /** Adds seconds. */
  plusSeconds(seconds: number): LocalDateTime {
    return localDateTimeOf(addTime(this.chronology, this.localMillis, Unit.Seconds, seconds), this.chronology);
  }

  /** Subtracts seconds, as `plusSeconds` adds them. */
  minusSeconds(seconds: number): LocalDateTime {
    return this.plusSeconds(negate(seconds));
  }

  /** Adds milliseconds. */
  plusMillis(millis: number): LocalDateTime {
    return localDateTimeOf(addTime(this.chronology, this.localMillis, Unit.Millis, millis), this.chronology);
  }

  /** Subtracts milliseconds, as `plusMillis` adds them. */
  minusMillis(millis: number): LocalDateTime {
    return this.plusMillis(negate(millis));
  }

  /** The instant at which a zone shows this reading. Without a disambiguation, a gap throws `IllegalInstantError` and an overlap gives its earlier side. */
  override toDateTime(zone?: DateTimeZone | string | DefaultZone, options?: ToDateTimeOptions): DateTime;
  /** An instant with this date and time set on it, in its chronology. */
  override toDateTime(base: ReadableInstant | Date | Now): DateTime;
  override toDateTime(
    first?: DateTimeZone | string | ReadableInstant | Date | Now,
    options?: ToDateTimeOptions,
  ): DateTime {
    if (isInstantOrDate(first)) return super.toDateTime(first);
    const zone = zoneOrDefault(first);
    const millis = checkInstant(resolveLocal(zone, this.localMillis, disambiguationOf(options)));
    return dateTimeOf(millis, withZone(this.chronology, zone));
  }

  /** The first millisecond of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a rule. */
  startOf(unit: DateUnit | TimeUnit, weeks?: Locale | WeekRule): LocalDateTime {
    return this.withLocalMillis(
      localStartOf(this.chronology, this.getLocalMillis(), requireOneOf(unit, DATE_AND_TIME_UNITS), weeks),
    );
  }

  /** The last millisecond of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a rule. */
  endOf(unit: DateUnit | TimeUnit, weeks?: Locale | WeekRule): LocalDateTime {
    return this.withLocalMillis(
      localEndOf(this.chronology, this.getLocalMillis(), requireOneOf(unit, DATE_AND_TIME_UNITS), weeks),
    );
  }

  /**
   * Rounds to a multiple of a step since midnight. By default it takes the nearer one, and the later on a tie.
   *
   * @throws IllegalArgumentError for a step that does not divide 24 hours.
   */
  roundTo(step: Amounts | ReadablePeriod | ReadableDuration, mode?: RoundingMode): LocalDateTime {
    return this.withLocalMillis(roundedReading(this.getLocalMillis(), step, mode));
  }

  /** The first such weekday after this date, from 1 (Monday) to 7 (Sunday). The wall-clock time stays. */
  next(dayOfWeek: number): LocalDateTime {
    return this.plusDays(7 - daysSinceWeekday(this.localMillis, dayOfWeek));
  }

  /** This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the next one. The wall-clock time stays. */
  nextOrSame(dayOfWeek: number): LocalDateTime {
    return this.plusDays(daysUntilWeekday(this.localMillis, dayOfWeek));
  }

  /** The last such weekday before this date, from 1 (Monday) to 7 (Sunday). The wall-clock time stays. */
  previous(dayOfWeek: number): LocalDateTime {
    return this.minusDays(7 - daysUntilWeekday(this.localMillis, dayOfWeek));
  }

  /** This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the previous one. The wall-clock time stays. */
  previousOrSame(dayOfWeek: number): LocalDateTime {
    return this.minusDays(daysSinceWeekday(this.localMillis, dayOfWeek));
  }

  /**
   * A weekday of this month by its ordinal: 1 is the first and -1 the last. The wall-clock time stays.
   *
   * @throws IllegalArgumentError if the month has no such day, as with most fifth Mondays.
   */
  withDayOfWeekInMonth(ordinal: number, dayOfWeek: number): LocalDateTime {
    return this.plusDays(daysToWeekdayInMonth(this.chronology, this.localMillis, ordinal, dayOfWeek));
  }

  /** The date. */
  toLocalDate(): LocalDate {
    return localDateOf(epochDayOf(this.localMillis), this.chronology);
  }

  /** The time. */
  toLocalTime(): LocalTime {
    return localTimeOf(millisOfDayOf(this.localMillis), this.chronology.withoutLimits());
  }

  /** A `Date` that shows these fields in the host's zone. */
  toDate(): Date {
    return hostDateOf(this.localMillis);
  }

  /**
   * The distance from the present, or from a base, in words from `Intl`. It gives the largest whole unit, from years to seconds.
   */
  toRelative(options?: RelativeOptions<LocalDateTime>): string {
    const millisOf = (base: unknown = new LocalDateTime()): number =>
      base instanceof LocalDateTime ? base.getLocalMillis() : expected("a LocalDateTime as the base", base);
    return relativeText(this.chronology, this.getLocalMillis(), Unit.Seconds, millisOf, options);
  }

  /** A `Temporal.PlainDateTime`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainDateTime", T>): T {
    return temporalFrom(namespace, "PlainDateTime", this.toJSON() + temporalAnnotation(this.chronology));
  }

  /** One field, to read, name, round or change. */
  property(type: DateTimeFieldType): LocalDateTimeProperty {
    return this.propertyAt(supportedField(this, type));
  }

  private propertyAt(field: Field): LocalDateTimeProperty {
    return new BareLocalDateTimeProperty(this, this.chronology, field);
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar, as a property. */
  era(): LocalDateTimeProperty {
    return this.propertyAt(Field.Era);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars, as a property. */
  centuryOfEra(): LocalDateTimeProperty {
    return this.propertyAt(Field.CenturyOfEra);
  }

  /** The year within its era, from 1, as a property. */
  yearOfEra(): LocalDateTimeProperty {
    return this.propertyAt(Field.YearOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars, as a property. */
  yearOfCentury(): LocalDateTimeProperty {
    return this.propertyAt(Field.YearOfCentury);
  }

  /** The year; in ISO, year 0 is 1 BCE, as a property. */
  year(): LocalDateTimeProperty {
    return this.propertyAt(Field.Year);
  }

  /** The year that the week belongs to, which can differ from the year around New Year, as a property. */
  weekyear(): LocalDateTimeProperty {
    return this.propertyAt(Field.Weekyear);
  }

  /** The month, from 1, as a property. */
  monthOfYear(): LocalDateTimeProperty {
    return this.propertyAt(Field.MonthOfYear);
  }

  /** The week of the weekyear, from 1, as a property. */
  weekOfWeekyear(): LocalDateTimeProperty {
    return this.propertyAt(Field.WeekOfWeekyear);
  }

  /** The day of the year, from 1, as a property. */
  dayOfYear(): LocalDateTimeProperty {
    return this.propertyAt(Field.DayOfYear);
  }

  /** The day of the month, from 1, as a property. */
  dayOfMonth(): LocalDateTimeProperty {
    return this.propertyAt(Field.DayOfMonth);
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday), as a property. */
  dayOfWeek(): LocalDateTimeProperty {
    return this.propertyAt(Field.DayOfWeek);
  }

  /** The hour, 0 to 23, as a property. */
  hourOfDay(): LocalDateTimeProperty {
    return this.propertyAt(Field.HourOfDay);
  }

  /** The minute, 0 to 59, as a property. */
  minuteOfHour(): LocalDateTimeProperty {
    return this.propertyAt(Field.MinuteOfHour);
  }

  /** The second, 0 to 59, as a property. */
  secondOfMinute(): LocalDateTimeProperty {
    return this.propertyAt(Field.SecondOfMinute);
  }

  /** The millisecond, 0 to 999, as a property. */
  millisOfSecond(): LocalDateTimeProperty {
    return this.propertyAt(Field.MillisOfSecond);
  }

  /** The millisecond of the day, 0 to 86,399,999, as a property. */
  millisOfDay(): LocalDateTimeProperty {
    return this.propertyAt(Field.MillisOfDay);
  }
}

/** The types that belong to `LocalDateTime`. */
export declare namespace LocalDateTime {
  /** One field of a `LocalDateTime`. */
  type Property = LocalDateTimeProperty;
}

const BareLocalDateTimeProperty = /* @__PURE__ */ propertyConstructor<LocalDateTime, LocalDateTimeProperty>(
  LocalDateTimeProperty,
);

const BareLocalDateTime = /* @__PURE__ */ bareConstructor(
  LocalDateTime,
  function (local: number, chronology: Chronology): void {
    this.localMillis = local;
    this.chronology = chronology;
  },
);

/** `chronology` must be in UTC. */
export function localDateTimeOf(local: number, chronology: Chronology): LocalDateTime {
  return new BareLocalDateTime(checkInstant(local), chronology);
}

function localOfValues(calendar: Chronology, [year, month, day, millisOfDay]: number[]): number {
  return calendar.getDateTimeMillis(year, month, day, millisOfDay);
}

function parsed(local: number): LocalDateTime {
  return localDateTimeOf(local, parsedChronology());
}
