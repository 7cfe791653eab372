import type { Chronology } from "../../chrono/chronology.js";
import { getDateField, getField, getTimeField } from "../../chrono/field-operations.js";
import { calendarOf, isoUtc, withZone } from "../../chrono/iso-chronology.js";
import {
  calendarHaving,
  DATE_AND_TIME_UNITS,
  type DateUnit,
  localEndOf,
  localStartOf,
  quarterOfMonth,
  type TimeUnit,
} from "../../chrono/unit-bounds.js";
import { addDate, addTime, addUnits } from "../../chrono/unit-operations.js";
import { calendarDateAt } from "../../chrono/wall-clock-parts.js";
import { daysToWeekday, daysToWeekdayInMonth, weekOfWeekyearAt, weekyearAt } from "../../chrono/week-numbers.js";
import { monthCodeIn, monthWithCode } from "../../field/month-codes.js";
import { Field, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, type DurationFieldType, type FieldKey, requireUnit } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { lazy } from "../../internal/cache.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import type { DefaultZone, Empty, NeedsZone, Now } from "../../internal/flagged-arguments.js";
import { checkInstant, negate } from "../../internal/integers.js";
import { bareConstructor, requireOneOf } from "../../internal/objects.js";
import { isInstantOrDate } from "../../internal/readable.js";
import type { RoundingMode } from "../../internal/rounding.js";
import type { Locale } from "../../intl/locale.js";
import type { WeekRule } from "../../intl/week-rules.js";
import { ISO_DATE_TIME } from "../../text/iso/iso-text.js";
import { hasFailed, type Parsed } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { patternPrinter } from "../../text/pattern/joda-pattern.js";
import { PrintableParts, type Printer } from "../../text/print/printer.js";
import { type DateTimeZone, fallbackZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { resolveLocal } from "../../zone/wall-clock.js";
import type { Amounts } from "../amount/amounts.js";
import {
  type ClockUnit,
  COUNTED_UNITS,
  type NameOfUnit,
  requireUnitName,
  type UntilOptions,
} from "../amount/unit-counts.js";
import {
  BaseLocal,
  type DateTime,
  dateTimeOf,
  LocalDate,
  localDateAt,
  localDateOf,
  LocalDateTimeProperty,
  type LocalKind,
  LocalTime,
  localTimeAt,
  propertyConstructor,
  supportedField,
} from "../index.js";
import { addAmount, addExactAmount } from "../instant/arithmetic.js";
import { disambiguationOf, type ToDateTimeOptions } from "../instant/moving.js";
import { roundedLocal } from "../instant/rounding.js";
import type {
  ReadableDateTime,
  ReadableDuration,
  ReadableInstant,
  ReadablePartial,
  ReadablePeriod,
} from "../interfaces.js";
import { contextOfNow, convertLocalArguments, instantOfDate, instantOfValues } from "../interop/conversion.js";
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
  constructor(now: Now, context?: DateTimeZone | string | Chronology | DefaultZone);
  /** From ISO text, or from a value that needs no zone. */
  constructor(source: string | ReadablePartial | ReadableDateTime | TemporalValue | NeedsZone);
  /** From epoch milliseconds, ISO text, or another value. An instant gives its wall-clock time in the zone. */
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

  /** The class of the handles that `year()` and its kin give. */
  static get Property(): typeof LocalDateTimeProperty {
    return LocalDateTimeProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | string | Chronology): LocalDateTime {
    return new LocalDateTime(now(), contextOfNow(context));
  }

  /**
   * Reads text with a formatter or, without one, as an ISO 8601 or SQL date with an optional time and no offset.
   *
   * @throws DateTimeParseError with the position and the reason.
   * @example
   * LocalDateTime.parse("2024-03-14 09:26").toString(); // "2024-03-14T09:26:00.000"
   */
  static parse(text: string, formatter?: DateTimeFormatter): LocalDateTime {
    return parsed(readOrThrow(readerOf(formatter), text, Target.LocalDateTime));
  }

  /**
   * Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   *
   * @example
   * LocalDateTime.tryParse("2024-03-14T09:26Z"); // null
   */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): LocalDateTime | null {
    const outcome = read(readerOf(formatter), text, Target.LocalDateTime);
    return hasFailed(outcome) ? null : parsed(outcome);
  }

  /**
   * Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`.
   *
   * @example
   * LocalDateTime.safeParse("2024-03-14T09:26Z").error?.reason; // "trailing-text"
   */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<LocalDateTime> {
    return safeParse(text, formatter, Target.LocalDateTime, parsed);
  }

  /** Every match inside a text of any length. A match never begins or ends inside a run of digits. */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<LocalDateTime>[] {
    return requireFormatter(formatter).$findAll(text, Target.LocalDateTime, parsed);
  }

  /** The date and time that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): LocalDateTime {
    return new LocalDateTime(instantOfValues(isoUtc(), hostFieldsOf(date)), isoUtc());
  }

  /** @internal */
  $kind(): LocalKind {
    return KIND;
  }

  /** @internal */
  override $withLocalMillis(local: number): this {
    return this.constructor === LocalDateTime
      ? (localDateTimeOf(local, this.chronology) as this)
      : super.$withLocalMillis(local);
  }

  /** @internal */
  $getLocalMillis(): number {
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

  /**
   * The year; in ISO, year 0 is 1 BCE.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").getYear(); // 2024
   */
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

  /**
   * The month, from 1.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").getMonthOfYear(); // 3
   */
  getMonthOfYear(): number {
    return (
      calendarDateAt(this.chronology, this.localMillis)?.month ??
      getField(this.chronology, this.localMillis, Field.MonthOfYear)
    );
  }

  /**
   * The month's code, which names it in any year: `"M03"`, or `"M05L"` for a leap month.
   */
  getMonthCode(): string {
    return monthCodeIn(this.getChronology(), this.getYear(), this.getMonthOfYear());
  }

  /** The number of the week, from 1 to 53. Weeks are ISO's, unless `weeks` is a locale or a rule. */
  getWeekOfWeekyear(weeks?: Locale | WeekRule): number {
    return weekOfWeekyearAt(this.chronology, this.localMillis, weeks);
  }

  /** The day of the year, from 1. */
  getDayOfYear(): number {
    return getDateField(this.chronology, this.localMillis, Field.DayOfYear);
  }

  /**
   * The day of the month, from 1.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").getDayOfMonth(); // 14
   */
  getDayOfMonth(): number {
    return (
      calendarDateAt(this.chronology, this.localMillis)?.day ??
      getField(this.chronology, this.localMillis, Field.DayOfMonth)
    );
  }

  /**
   * The weekday, from 1 (Monday) to 7 (Sunday).
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").getDayOfWeek(); // 4
   */
  getDayOfWeek(): number {
    return getDateField(this.chronology, this.localMillis, Field.DayOfWeek);
  }

  /**
   * The hour, 0 to 23.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").getHourOfDay(); // 9
   */
  getHourOfDay(): number {
    return getTimeField(this.chronology, this.localMillis, Field.HourOfDay);
  }

  /**
   * The minute, 0 to 59.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").getMinuteOfHour(); // 26
   */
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

  /**
   * A copy with the era set to 0 (BCE) or 1 (CE, or the only era of its calendar).
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withEra(value: number): LocalDateTime {
    return this.$withFieldAt(Field.Era, value);
  }

  /**
   * A copy with the century set to a number such as 20, which in ISO is 2000 to 2099.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withCenturyOfEra(value: number): LocalDateTime {
    return this.$withFieldAt(Field.CenturyOfEra, value);
  }

  /**
   * A copy with the year of the era set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withYearOfEra(value: number): LocalDateTime {
    return this.$withFieldAt(Field.YearOfEra, value);
  }

  /**
   * A copy with the year of the century set to 0 to 99 in ISO, or 1 to 100 in the other calendars.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withYearOfCentury(value: number): LocalDateTime {
    return this.$withFieldAt(Field.YearOfCentury, value);
  }

  /**
   * A copy with the year set to a number; in ISO, 0 is 1 BCE. 29 February becomes the 28th in a year that lacks it.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withYear(2030).toString(); // "2030-03-14T09:26:53.000"
   */
  withYear(value: number): LocalDateTime {
    return this.$withFieldAt(Field.Year, value);
  }

  /**
   * A copy with the week-based year set to another year. The number of the week and the weekday stay.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withWeekyear(value: number): LocalDateTime {
    return this.$withFieldAt(Field.Weekyear, value);
  }

  /**
   * A copy with the month set to a number from 1 (January). A day that the new month lacks becomes its last.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withMonthOfYear(12).toString(); // "2024-12-14T09:26:53.000"
   */
  withMonthOfYear(value: number): LocalDateTime {
    return this.$withFieldAt(Field.MonthOfYear, value);
  }

  /** A copy in the month of this year that has a code. Throws `IllegalArgumentError` if the year lacks it. */
  withMonthCode(code: string): LocalDateTime {
    return this.withMonthOfYear(monthWithCode(this.chronology, this.getYear(), code));
  }

  /**
   * The same day in another calendar, whose zone does not count; `null` is ISO.
   *
   * @throws IllegalArgumentError if that calendar lacks the day.
   * @example
   * new LocalDateTime(2024, 3, 20, 7, 45).withChronology(MinguoChronology.getInstanceUTC()).getYear(); // 113
   */
  withChronology(chronology: Chronology | null): LocalDateTime {
    return localDateTimeOf(this.localMillis, calendarHaving(chronology, this.$getLocalMillis()));
  }

  /**
   * A copy with the ISO week set to a number from 1 to 52 or 53. The weekday stays.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withWeekOfWeekyear(1).toString(); // "2024-01-04T09:26:53.000"
   */
  withWeekOfWeekyear(value: number): LocalDateTime {
    return this.$withFieldAt(Field.WeekOfWeekyear, value);
  }

  /**
   * A copy with the day of the year set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withDayOfYear(100).toString(); // "2024-04-09T09:26:53.000"
   */
  withDayOfYear(value: number): LocalDateTime {
    return this.$withFieldAt(Field.DayOfYear, value);
  }

  /**
   * A copy with the day of the month set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withDayOfMonth(1).toString(); // "2024-03-01T09:26:53.000"
   */
  withDayOfMonth(value: number): LocalDateTime {
    return this.$withFieldAt(Field.DayOfMonth, value);
  }

  /**
   * A copy with the weekday set to 1 (Monday) to 7 (Sunday). The date stays in its Monday-to-Sunday week.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.withDayOfWeek(DateTimeConstants.MONDAY).toString(); // "2024-03-11T09:26:53.000"
   */
  withDayOfWeek(value: number): LocalDateTime {
    return this.$withFieldAt(Field.DayOfWeek, value);
  }

  /**
   * A copy with the hour set to 0 to 23.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withHourOfDay(17).toString(); // "2024-03-14T17:26:53.000"
   */
  withHourOfDay(value: number): LocalDateTime {
    return this.$withFieldAt(Field.HourOfDay, value);
  }

  /**
   * A copy with the minute set to 0 to 59.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withMinuteOfHour(0).toString(); // "2024-03-14T09:00:53.000"
   */
  withMinuteOfHour(value: number): LocalDateTime {
    return this.$withFieldAt(Field.MinuteOfHour, value);
  }

  /**
   * A copy with the second set to 0 to 59.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withSecondOfMinute(0).toString(); // "2024-03-14T09:26:00.000"
   */
  withSecondOfMinute(value: number): LocalDateTime {
    return this.$withFieldAt(Field.SecondOfMinute, value);
  }

  /**
   * A copy with the millisecond set to 0 to 999.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withMillisOfSecond(value: number): LocalDateTime {
    return this.$withFieldAt(Field.MillisOfSecond, value);
  }

  /**
   * A copy with the millisecond of the day set to 0 to 86,399,999.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withMillisOfDay(value: number): LocalDateTime {
    return this.$withFieldAt(Field.MillisOfDay, value);
  }

  /**
   * The same time on another date.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withDate(new LocalDate(2025, 1, 1)).toString(); // "2025-01-01T09:26:53.000"
   */
  withDate(date: LocalDate): LocalDateTime;
  /** The same time on another date. */
  withDate(year: number, month: number, day: number): LocalDateTime;
  withDate(first: LocalDate | number, month?: number, day?: number): LocalDateTime {
    const time = this.getMillisOfDay();
    if (first instanceof LocalDate) {
      const day = first.chronology.equals(this.chronology) ? first : localDateOf(first.epochDay, this.chronology);
      return this.$withLocalMillis(day.$getLocalMillis() + time);
    }
    return this.$withLocalMillis(this.chronology.getDateTimeMillis(first, month!, day!, time));
  }

  /** The same date at the time of a `LocalTime`. */
  withTime(time: LocalTime): LocalDateTime;
  /**
   * The same date at another time. The fields that are left out are zero.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").withTime(17, 30).toString(); // "2024-03-14T17:30:00.000"
   */
  withTime(hour: number, minute?: number, second?: number, millis?: number): LocalDateTime;
  withTime(hour: LocalTime | number, minute: number = 0, second: number = 0, millis: number = 0): LocalDateTime {
    if (hour instanceof LocalTime) return this.withMillisOfDay(hour.timeMillis);
    return this.$withLocalMillis(this.chronology.getDateTimeMillis(this.localMillis, hour, minute, second, millis));
  }

  /** Adds an amount of one unit. */
  override withFieldAdded(type: DurationFieldType, amount: number): this {
    return this.$withLocalMillis(addUnits(this.chronology, this.localMillis, requireUnit(type), amount));
  }

  /** Adds a duration, `scalar` times. */
  withDurationAdded(duration: ReadableDuration | Amounts | Empty, scalar: number): LocalDateTime {
    return this.$withLocalMillis(addExactAmount(this.localMillis, duration, scalar));
  }

  /**
   * Adds a duration, or a period from its largest unit down; `null` is zero.
   *
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.plus({ days: 1, hours: 2 }).toString(); // "2024-03-15T11:26:53.000"
   */
  override plus(amount: ReadablePeriod | Amounts | ReadableDuration | Empty): this {
    return this.$withLocalMillis(addAmount(this.chronology, this.localMillis, amount, 1));
  }

  /** Subtracts a duration, or a period from its largest unit down; `null` is zero. */
  override minus(amount: ReadablePeriod | Amounts | ReadableDuration | Empty): this {
    return this.$withLocalMillis(addAmount(this.chronology, this.localMillis, amount, -1));
  }

  /**
   * Adds years. A day that the new year lacks becomes the last of its month.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").plusYears(1).toString(); // "2025-03-14T09:26:53.000"
   */
  plusYears(years: number): LocalDateTime {
    return localDateTimeOf(addDate(this.chronology, this.localMillis, Unit.Years, years), this.chronology);
  }

  /**
   * Subtracts years. 29 February becomes the 28th in a year that lacks it.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").minusYears(1).toString(); // "2023-03-14T09:26:53.000"
   */
  minusYears(years: number): LocalDateTime {
    return this.plusYears(negate(years));
  }

  /**
   * Adds months. A day that the new month lacks becomes its last.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").plusMonths(1).toString(); // "2024-04-14T09:26:53.000"
   */
  plusMonths(months: number): LocalDateTime {
    return localDateTimeOf(addDate(this.chronology, this.localMillis, Unit.Months, months), this.chronology);
  }

  /**
   * Subtracts months. A day that the new month lacks becomes its last.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").minusMonths(3).toString(); // "2023-12-14T09:26:53.000"
   */
  minusMonths(months: number): LocalDateTime {
    return this.plusMonths(negate(months));
  }

  /**
   * Gives the value that many weeks later.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").plusWeeks(2).toString(); // "2024-03-28T09:26:53.000"
   */
  plusWeeks(weeks: number): LocalDateTime {
    return localDateTimeOf(addDate(this.chronology, this.localMillis, Unit.Weeks, weeks), this.chronology);
  }

  /**
   * Gives the value that many weeks earlier.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").minusWeeks(2).toString(); // "2024-02-29T09:26:53.000"
   */
  minusWeeks(weeks: number): LocalDateTime {
    return this.plusWeeks(negate(weeks));
  }

  /**
   * Gives the value that many days later.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").plusDays(20).toString(); // "2024-04-03T09:26:53.000"
   */
  plusDays(days: number): LocalDateTime {
    return localDateTimeOf(addDate(this.chronology, this.localMillis, Unit.Days, days), this.chronology);
  }

  /**
   * Gives the value that many days earlier.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").minusDays(14).toString(); // "2024-02-29T09:26:53.000"
   */
  minusDays(days: number): LocalDateTime {
    return this.plusDays(negate(days));
  }

  /**
   * The number of whole units up to an end. It is negative if the end is earlier.
   *
   * @example
   * new LocalDateTime(2024, 1, 1, 12, 0).until(new LocalDateTime(2024, 1, 3, 0, 0), "days"); // 1
   */
  until(end: LocalDateTime | TemporalValue, unit: NameOfUnit<DateUnit | ClockUnit>, options?: UntilOptions): number {
    return this.$countUntil(end, requireUnitName(unit, COUNTED_UNITS), options);
  }

  /** Whether the other lies in the same hour, day or other unit. Weeks start on Monday, unless `weeks` names a locale or a rule. */
  hasSame(
    other: LocalDateTime | TemporalValue,
    unit: NameOfUnit<DateUnit | ClockUnit>,
    weeks?: Locale | WeekRule,
  ): boolean {
    return this.$isInSameUnit(other, requireUnitName(unit, COUNTED_UNITS), weeks);
  }

  /**
   * Gives the value that many hours later.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").plusHours(20).toString(); // "2024-03-15T05:26:53.000"
   */
  plusHours(hours: number): LocalDateTime {
    return localDateTimeOf(addTime(this.chronology, this.localMillis, Unit.Hours, hours), this.chronology);
  }

  /**
   * Gives the value that many hours earlier.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").minusHours(10).toString(); // "2024-03-13T23:26:53.000"
   */
  minusHours(hours: number): LocalDateTime {
    return this.plusHours(negate(hours));
  }

  /**
   * Gives the value that many minutes later.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").plusMinutes(45).toString(); // "2024-03-14T10:11:53.000"
   */
  plusMinutes(minutes: number): LocalDateTime {
    return localDateTimeOf(addTime(this.chronology, this.localMillis, Unit.Minutes, minutes), this.chronology);
  }

  /**
   * Gives the value that many minutes earlier.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").minusMinutes(30).toString(); // "2024-03-14T08:56:53.000"
   */
  minusMinutes(minutes: number): LocalDateTime {
    return this.plusMinutes(negate(minutes));
  }

  /**
   * Gives the value that many seconds later.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").plusSeconds(7).toString(); // "2024-03-14T09:27:00.000"
   */
  plusSeconds(seconds: number): LocalDateTime {
    return localDateTimeOf(addTime(this.chronology, this.localMillis, Unit.Seconds, seconds), this.chronology);
  }

  /**
   * Gives the value that many seconds earlier.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").minusSeconds(53).toString(); // "2024-03-14T09:26:00.000"
   */
  minusSeconds(seconds: number): LocalDateTime {
    return this.plusSeconds(negate(seconds));
  }

  /**
   * Gives the value that many milliseconds later.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").plusMillis(250).toString(); // "2024-03-14T09:26:53.250"
   */
  plusMillis(millis: number): LocalDateTime {
    return localDateTimeOf(addTime(this.chronology, this.localMillis, Unit.Millis, millis), this.chronology);
  }

  /** Gives the value that many milliseconds earlier. */
  minusMillis(millis: number): LocalDateTime {
    return this.plusMillis(negate(millis));
  }

  /**
   * The instant at which a zone shows this wall-clock time. Without a disambiguation, a gap throws `IllegalInstantError` and an
   * overlap gives its earlier side.
   *
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.toDateTime("Asia/Tokyo").toString(); // "2024-03-14T09:26:53.000+09:00"
   */
  override toDateTime(zone?: DateTimeZone | string | DefaultZone, options?: ToDateTimeOptions): DateTime;
  /** The instant at which a zone shows this wall-clock time. A gap throws `IllegalInstantError`. */
  override toDateTime(zone?: DateTimeZone | string | DefaultZone): DateTime;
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

  /**
   * The first millisecond of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a
   * rule.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").startOf("month").toString(); // "2024-03-01T00:00:00.000"
   */
  startOf(unit: DateUnit | TimeUnit, weeks?: Locale | WeekRule): LocalDateTime {
    return this.$withLocalMillis(
      localStartOf(this.chronology, this.$getLocalMillis(), requireOneOf(unit, DATE_AND_TIME_UNITS), weeks),
    );
  }

  /**
   * The last millisecond of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a
   * rule.
   *
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.endOf("week", "en-US").toString(); // "2024-03-16T23:59:59.999"
   */
  endOf(unit: DateUnit | TimeUnit, weeks?: Locale | WeekRule): LocalDateTime {
    return this.$withLocalMillis(
      localEndOf(this.chronology, this.$getLocalMillis(), requireOneOf(unit, DATE_AND_TIME_UNITS), weeks),
    );
  }

  /**
   * Rounds to a multiple of a step since midnight. By default it takes the nearer one, and the later on a tie.
   *
   * @throws IllegalArgumentError for a step that does not divide 24 hours.
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.roundTo({ minutes: 15 }).toString(); // "2024-03-14T09:30:00.000"
   */
  roundTo(step: Amounts | ReadablePeriod | ReadableDuration, mode?: RoundingMode): LocalDateTime {
    return this.$withLocalMillis(roundedLocal(this.chronology, this.$getLocalMillis(), step, mode));
  }

  /**
   * The first such weekday after this date, from 1 (Monday) to 7 (Sunday). The wall-clock time stays.
   *
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.next(DateTimeConstants.THURSDAY).toString(); // "2024-03-21T09:26:53.000"
   */
  next(dayOfWeek: number): LocalDateTime {
    return this.plusDays(daysToWeekday(this.chronology, this.localMillis, dayOfWeek, "next"));
  }

  /**
   * This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the next one. The wall-clock time stays.
   *
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.nextOrSame(DateTimeConstants.THURSDAY).toString(); // "2024-03-14T09:26:53.000"
   */
  nextOrSame(dayOfWeek: number): LocalDateTime {
    return this.plusDays(daysToWeekday(this.chronology, this.localMillis, dayOfWeek, "nextOrSame"));
  }

  /**
   * The last such weekday before this date, from 1 (Monday) to 7 (Sunday). The wall-clock time stays.
   *
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.previous(DateTimeConstants.MONDAY).toString(); // "2024-03-11T09:26:53.000"
   */
  previous(dayOfWeek: number): LocalDateTime {
    return this.plusDays(daysToWeekday(this.chronology, this.localMillis, dayOfWeek, "previous"));
  }

  /**
   * This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the previous one. The wall-clock time
   * stays.
   *
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.previousOrSame(DateTimeConstants.SUNDAY).toString(); // "2024-03-10T09:26:53.000"
   */
  previousOrSame(dayOfWeek: number): LocalDateTime {
    return this.plusDays(daysToWeekday(this.chronology, this.localMillis, dayOfWeek, "previousOrSame"));
  }

  /**
   * A weekday of this month by its ordinal: 1 is the first and -1 the last. The wall-clock time stays.
   *
   * @throws IllegalArgumentError if the month has no such day, as with most fifth Mondays.
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.withDayOfWeekInMonth(-1, DateTimeConstants.FRIDAY).toString(); // "2024-03-29T09:26:53.000"
   */
  withDayOfWeekInMonth(ordinal: number, dayOfWeek: number): LocalDateTime {
    return this.plusDays(daysToWeekdayInMonth(this.chronology, this.localMillis, ordinal, dayOfWeek));
  }

  /**
   * The date of this value, without its time.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").toLocalDate().toString(); // "2024-03-14"
   */
  toLocalDate(): LocalDate {
    return localDateAt(this.localMillis, this.chronology);
  }

  /**
   * The time of day of this value, without its date.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").toLocalTime().toString(); // "09:26:53.000"
   */
  toLocalTime(): LocalTime {
    return localTimeAt(this.localMillis, this.chronology.$withoutLimits());
  }

  /** A `Date` that shows these fields in the host's zone. */
  toDate(): Date {
    return hostDateOf(this.localMillis);
  }

  /**
   * The distance from the present, or from a base, in words from `Intl`. It gives the largest whole unit, from years to seconds.
   */
  toRelative(options?: RelativeOptions<LocalDateTime>): string {
    const millisOf = (base: unknown = LocalDateTime.now(fallbackZone("noBase"))): number =>
      base instanceof LocalDateTime ? base.$getLocalMillis() : expected("a LocalDateTime as the base", base);
    return relativeText(this.chronology, this.$getLocalMillis(), DATE_AND_TIME_UNITS, millisOf, options);
  }

  /** A `Temporal.PlainDateTime`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainDateTime", T>): T {
    return temporalFrom(namespace, "PlainDateTime", this.toJSON() + temporalAnnotation(this.chronology));
  }

  /**
   * A handle on any one field, to read, name, round or change it. Throws `IllegalArgumentError` for a field that the
   * value lacks.
   */
  property(type: DateTimeFieldType): LocalDateTimeProperty {
    return this.$propertyAt(supportedField(this, type));
  }

  private $propertyAt(field: FieldKey): LocalDateTimeProperty {
    return new BareLocalDateTimeProperty(this, this.chronology, field);
  }

  /** A handle on the era of this value, to read, name, round or change it. */
  era(): LocalDateTimeProperty {
    return this.$propertyAt(Field.Era);
  }

  /** A handle on the century of this value, to read, name, round or change it. */
  centuryOfEra(): LocalDateTimeProperty {
    return this.$propertyAt(Field.CenturyOfEra);
  }

  /** A handle on the year of the era of this value, to read, name, round or change it. */
  yearOfEra(): LocalDateTimeProperty {
    return this.$propertyAt(Field.YearOfEra);
  }

  /** A handle on the year of the century of this value, to read, name, round or change it. */
  yearOfCentury(): LocalDateTimeProperty {
    return this.$propertyAt(Field.YearOfCentury);
  }

  /**
   * A handle on the year of this value, to read, name, round or change it.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").year().isLeap(); // true
   */
  year(): LocalDateTimeProperty {
    return this.$propertyAt(Field.Year);
  }

  /** A handle on the week-based year of this value, to read, name, round or change it. */
  weekyear(): LocalDateTimeProperty {
    return this.$propertyAt(Field.Weekyear);
  }

  /**
   * A handle on the month of this value, to read, name, round or change it.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").monthOfYear().getAsText("fr"); // "mars"
   */
  monthOfYear(): LocalDateTimeProperty {
    return this.$propertyAt(Field.MonthOfYear);
  }

  /** A handle on the ISO week of this value, to read, name, round or change it. */
  weekOfWeekyear(): LocalDateTimeProperty {
    return this.$propertyAt(Field.WeekOfWeekyear);
  }

  /** A handle on the day of the year of this value, to read, name, round or change it. */
  dayOfYear(): LocalDateTimeProperty {
    return this.$propertyAt(Field.DayOfYear);
  }

  /**
   * A handle on the day of the month of this value, to read, name, round or change it.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").dayOfMonth().getMaximumValue(); // 31
   */
  dayOfMonth(): LocalDateTimeProperty {
    return this.$propertyAt(Field.DayOfMonth);
  }

  /**
   * A handle on the weekday of this value, to read, name, round or change it.
   *
   * @example
   * LocalDateTime.parse("2024-03-14T09:26:53").dayOfWeek().getAsShortText("en"); // "Thu"
   */
  dayOfWeek(): LocalDateTimeProperty {
    return this.$propertyAt(Field.DayOfWeek);
  }

  /**
   * A handle on the hour of this value, to read, name, round or change it.
   *
   * @example
   * const time = LocalDateTime.parse("2024-03-14T09:26:53");
   * time.hourOfDay().roundCeilingCopy().toString(); // "2024-03-14T10:00:00.000"
   */
  hourOfDay(): LocalDateTimeProperty {
    return this.$propertyAt(Field.HourOfDay);
  }

  /** A handle on the minute of this value, to read, name, round or change it. */
  minuteOfHour(): LocalDateTimeProperty {
    return this.$propertyAt(Field.MinuteOfHour);
  }

  /** A handle on the second of this value, to read, name, round or change it. */
  secondOfMinute(): LocalDateTimeProperty {
    return this.$propertyAt(Field.SecondOfMinute);
  }

  /** A handle on the millisecond of this value, to read, name, round or change it. */
  millisOfSecond(): LocalDateTimeProperty {
    return this.$propertyAt(Field.MillisOfSecond);
  }

  /** A handle on the millisecond of the day of this value, to read, name, round or change it. */
  millisOfDay(): LocalDateTimeProperty {
    return this.$propertyAt(Field.MillisOfDay);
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

function parsed({ millis: local, chronology }: Parsed): LocalDateTime {
  return localDateTimeOf(local, chronology);
}
