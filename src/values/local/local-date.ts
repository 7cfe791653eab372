import type { Chronology } from "../../chrono/chronology.js";
import { dayStartOf, epochDayStartingAt, hasKnownDays, noonOf } from "../../chrono/days.js";
import { dayWithField, getDayField, getField } from "../../chrono/field-operations.js";
import { calendarOf, isoEpochDay, isoUtc, isSameCalendar, withZone } from "../../chrono/iso-chronology.js";
import {
  calendarHaving,
  DATE_UNITS,
  type DateUnit,
  localEndOf,
  localStartOf,
  quarterOfMonth,
} from "../../chrono/unit-bounds.js";
import { dayPlus } from "../../chrono/unit-operations.js";
import { datesOn, datesOnBoth } from "../../chrono/wall-clock-parts.js";
import { daysToWeekday, daysToWeekdayInMonth, weekOfWeekyearAt, weekyearAt } from "../../chrono/week-numbers.js";
import { monthCodeIn, monthWithCode } from "../../field/month-codes.js";
import { Field, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, type FieldKey, isWithinDay, unitType } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { lazy } from "../../internal/cache.js";
import { epochDayOf } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import { expected, illegal } from "../../internal/errors.js";
import type { DefaultZone, NeedsZone, Now } from "../../internal/flagged-arguments.js";
import { checkInstant, LAST_DAY, Millis, negate, outOfRange, requireInteger } from "../../internal/integers.js";
import { bareConstructor, hashOf, requireOneOf } from "../../internal/objects.js";
import { refuseIfStrict } from "../../internal/strict-mode.js";
import type { Locale } from "../../intl/locale.js";
import type { WeekRule } from "../../intl/week-rules.js";
import { ISO_DATE } from "../../text/iso/iso-text.js";
import { hasFailed, type Parsed } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { patternPrinter } from "../../text/pattern/joda-pattern.js";
import { PrintableParts, type Printer } from "../../text/print/printer.js";
import { type DateTimeZone, fallbackZone, requireZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { firstInstantShowing } from "../../zone/wall-clock.js";
import type { Amounts } from "../amount/amounts.js";
import { type NameOfUnit, requireUnitName, type UntilOptions } from "../amount/unit-counts.js";
import {
  BaseLocal,
  type DateRange,
  dateRangeOf,
  DateTime,
  dateTimeOf,
  Interval,
  LocalDateProperty,
  type LocalDateTime,
  localDateTimeOf,
  type LocalKind,
  LocalTime,
  Period,
  propertyConstructor,
  supportedField,
} from "../index.js";
import { disambiguationOf, type ToDateTimeOptions } from "../instant/moving.js";
import type { ReadableDateTime, ReadableInstant, ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { contextOfNow, type Converted, convertLocalArguments } from "../interop/conversion.js";
import { hostDateOf, hostFieldsOf } from "../interop/date-fields.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { type RelativeOptions, relativeText } from "../interop/relative-text.js";
import { temporalAnnotation, temporalFrom, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";
import { datesTowards } from "../interval/stepping.js";

const KIND: LocalKind = {
  fields: [Field.Year, Field.MonthOfYear, Field.DayOfMonth],
  hasUnit: (unit, chronology) => !isWithinDay(unit, chronology),
  isoPrinter: /* @__PURE__ */ lazy((): Printer => patternPrinter(ISO_DATE)),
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
  /** @internal Only in a chronology of a user's own, where the day does not start with `epochDay`. */
  declare readonly $dayStart?: number;

  /** Today, in the default zone. */
  constructor();
  /** Today, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** Today. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: Now, context?: DateTimeZone | string | Chronology | DefaultZone);
  /** From ISO text, or from a value that needs no zone. */
  constructor(source: string | ReadablePartial | ReadableDateTime | TemporalValue | NeedsZone);
  /** From epoch milliseconds, ISO text, or another value. An instant gives its date in the zone. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | string | Chronology | DefaultZone,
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
      const { epochDay, chronology, $dayStart } = localDateAt(converted[0], converted[1]);
      this.epochDay = epochDay;
      this.chronology = chronology;
      if ($dayStart !== undefined) this.$dayStart = $dayStart;
    }
  }

  /** The class of the handles that `year()` and its kin give. */
  static get Property(): typeof LocalDateProperty {
    return LocalDateProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | string | Chronology): LocalDate {
    return new LocalDate(now(), contextOfNow(context));
  }

  /**
   * Reads text with a formatter or, without one, as an ISO 8601 calendar, week or ordinal date.
   *
   * @throws DateTimeParseError with the position and the reason.
   * @example
   * LocalDate.parse("2024-W11-4").toString(); // "2024-03-14"
   */
  static parse(text: string, formatter?: DateTimeFormatter): LocalDate {
    return parsed(readOrThrow(readerOf(formatter), text, Target.LocalDate));
  }

  /**
   * Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   *
   * @example
   * LocalDate.tryParse("2023-02-29"); // null
   */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): LocalDate | null {
    const outcome = read(readerOf(formatter), text, Target.LocalDate);
    return hasFailed(outcome) ? null : parsed(outcome);
  }

  /**
   * Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`.
   *
   * @example
   * LocalDate.safeParse("2023-02-29").error?.reason; // "out-of-range"
   */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<LocalDate> {
    return safeParse(text, formatter, Target.LocalDate, parsed);
  }

  /**
   * Every match inside a text of any length. A match never begins or ends inside a run of digits.
   *
   * @example
   * LocalDate.findAll("backup-20240314.tar", DateTimeFormat.forPattern("yyyyMMdd"))[0].value.toString(); // "2024-03-14"
   */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<LocalDate>[] {
    return requireFormatter(formatter).$findAll(text, Target.LocalDate, parsed);
  }

  /**
   * The date that a `Date` shows in the host's zone.
   *
   * @example
   * LocalDate.fromDateFields(new Date(2024, 2, 14)).toString(); // "2024-03-14"
   */
  static fromDateFields(date: Date): LocalDate {
    const [year, month, day] = hostFieldsOf(date);
    return new LocalDate(year, month, day);
  }

  /** @internal */
  $kind(): LocalKind {
    return KIND;
  }

  /** @internal */
  override $withLocalMillis(local: number): this {
    return this.constructor === LocalDate
      ? (localDateAt(local, this.chronology) as this)
      : super.$withLocalMillis(local);
  }

  /** @internal */
  $getLocalMillis(): number {
    return this.$dayStart ?? this.epochDay * Millis.Day;
  }

  /** @internal */
  override $getIsoMillis(): number {
    return this.epochDay * Millis.Day;
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  getEra(): number {
    return getField(this.chronology, this.$getLocalMillis(), Field.Era);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  getCenturyOfEra(): number {
    return getField(this.chronology, this.$getLocalMillis(), Field.CenturyOfEra);
  }

  /** The year within its era, from 1. */
  getYearOfEra(): number {
    return getField(this.chronology, this.$getLocalMillis(), Field.YearOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  getYearOfCentury(): number {
    return getField(this.chronology, this.$getLocalMillis(), Field.YearOfCentury);
  }

  /**
   * The year; in ISO, year 0 is 1 BCE.
   *
   * @example
   * new LocalDate(2024, 3, 14).getYear(); // 2024
   */
  getYear(): number {
    return getDayField(this.chronology, this.epochDay, Field.Year, this.$dayStart);
  }

  /**
   * The year that this value's week belongs to, which around New Year can differ from `getYear`. Weeks are ISO's,
   * unless `weeks` is a locale or a rule.
   *
   * @example
   * new LocalDate(2024, 12, 30).getWeekyear(); // 2025
   */
  getWeekyear(weeks?: Locale | WeekRule): number {
    return weekyearAt(this.chronology, this.$getLocalMillis(), weeks);
  }

  /**
   * The quarter of the year, from 1 to 4. A thirteenth month belongs to the fourth.
   *
   * @example
   * new LocalDate(2024, 3, 14).getQuarterOfYear(); // 1
   */
  getQuarterOfYear(): number {
    return quarterOfMonth(this.getMonthOfYear());
  }

  /**
   * The month, from 1.
   *
   * @example
   * new LocalDate(2024, 3, 14).getMonthOfYear(); // 3
   */
  getMonthOfYear(): number {
    return getDayField(this.chronology, this.epochDay, Field.MonthOfYear, this.$dayStart);
  }

  /**
   * The month's code, which names it in any year: `"M03"`, or `"M05L"` for a leap month.
   *
   * @example
   * new LocalDate(5784, 7, 1, HebrewChronology.getInstanceUTC()).getMonthCode(); // "M06"
   */
  getMonthCode(): string {
    return monthCodeIn(this.getChronology(), this.getYear(), this.getMonthOfYear());
  }

  /**
   * The number of the week, from 1 to 53. Weeks are ISO's, unless `weeks` is a locale or a rule.
   *
   * @example
   * new LocalDate(2024, 3, 14).getWeekOfWeekyear(); // 11
   */
  getWeekOfWeekyear(weeks?: Locale | WeekRule): number {
    return weekOfWeekyearAt(this.chronology, this.$getLocalMillis(), weeks);
  }

  /**
   * The day of the year, from 1.
   *
   * @example
   * new LocalDate(2024, 3, 14).getDayOfYear(); // 74
   */
  getDayOfYear(): number {
    return getDayField(this.chronology, this.epochDay, Field.DayOfYear, this.$dayStart);
  }

  /**
   * The day of the month, from 1.
   *
   * @example
   * new LocalDate(2024, 3, 14).getDayOfMonth(); // 14
   */
  getDayOfMonth(): number {
    return getDayField(this.chronology, this.epochDay, Field.DayOfMonth, this.$dayStart);
  }

  /**
   * The weekday, from 1 (Monday) to 7 (Sunday).
   *
   * @example
   * new LocalDate(2024, 3, 14).getDayOfWeek(); // 4
   */
  getDayOfWeek(): number {
    return getDayField(this.chronology, this.epochDay, Field.DayOfWeek, this.$dayStart);
  }

  /**
   * A copy with the era set to 0 (BCE) or 1 (CE, or the only era of its calendar).
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withEra(value: number): LocalDate {
    return this.$withFieldAt(Field.Era, value);
  }

  /**
   * A copy with the century set to a number such as 20, which in ISO is 2000 to 2099.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withCenturyOfEra(value: number): LocalDate {
    return this.$withFieldAt(Field.CenturyOfEra, value);
  }

  /**
   * A copy with the year of the era set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withYearOfEra(value: number): LocalDate {
    return this.$withFieldAt(Field.YearOfEra, value);
  }

  /**
   * A copy with the year of the century set to 0 to 99 in ISO, or 1 to 100 in the other calendars.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withYearOfCentury(value: number): LocalDate {
    return this.$withFieldAt(Field.YearOfCentury, value);
  }

  /**
   * A copy with the year set to a number; in ISO, 0 is 1 BCE. 29 February becomes the 28th in a year that lacks it.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * new LocalDate(2024, 3, 14).withYear(2030).toString(); // "2030-03-14"
   */
  withYear(value: number): LocalDate {
    return this.$withFieldAt(Field.Year, value);
  }

  /**
   * A copy with the week-based year set to another year. The number of the week and the weekday stay.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withWeekyear(value: number): LocalDate {
    return this.$withFieldAt(Field.Weekyear, value);
  }

  /**
   * A copy with the month set to a number from 1 (January). A day that the new month lacks becomes its last.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * new LocalDate(2024, 3, 14).withMonthOfYear(12).toString(); // "2024-12-14"
   */
  withMonthOfYear(value: number): LocalDate {
    return this.$withFieldAt(Field.MonthOfYear, value);
  }

  /** A copy in the month of this year that has a code. Throws `IllegalArgumentError` if the year lacks it. */
  withMonthCode(code: string): LocalDate {
    return this.withMonthOfYear(monthWithCode(this.chronology, this.getYear(), code));
  }

  /**
   * The same day in another calendar, whose zone does not count; `null` is ISO.
   *
   * @throws IllegalArgumentError if that calendar lacks the day.
   * @example
   * new LocalDate(2024, 3, 20).withChronology(PersianChronology.getInstanceUTC()).toString(); // "1403-01-01"
   */
  withChronology(chronology: Chronology | null): LocalDate {
    return localDateOf(this.epochDay, calendarHaving(chronology, this.$getIsoMillis()));
  }

  /**
   * A copy with the ISO week set to a number from 1 to 52 or 53. The weekday stays.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * new LocalDate(2024, 3, 14).withWeekOfWeekyear(1).toString(); // "2024-01-04"
   */
  withWeekOfWeekyear(value: number): LocalDate {
    return this.$withFieldAt(Field.WeekOfWeekyear, value);
  }

  /**
   * A copy with the day of the year set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * new LocalDate(2024, 3, 14).withDayOfYear(100).toString(); // "2024-04-09"
   */
  withDayOfYear(value: number): LocalDate {
    return this.$withFieldAt(Field.DayOfYear, value);
  }

  /**
   * A copy with the day of the month set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * new LocalDate(2024, 3, 14).withDayOfMonth(1).toString(); // "2024-03-01"
   */
  withDayOfMonth(value: number): LocalDate {
    return this.$withFieldAt(Field.DayOfMonth, value);
  }

  /**
   * A copy with the weekday set to 1 (Monday) to 7 (Sunday). The date stays in its Monday-to-Sunday week.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * new LocalDate(2024, 3, 14).withDayOfWeek(DateTimeConstants.MONDAY).toString(); // "2024-03-11"
   */
  withDayOfWeek(value: number): LocalDate {
    return this.$withFieldAt(Field.DayOfWeek, value);
  }

  private $plusUnits(unit: Unit, amount: number): LocalDate {
    const day = dayPlus(this.chronology, this.epochDay, unit, amount);
    return day === undefined ? this.withFieldAdded(unitType(unit), amount) : localDateOf(day, this.chronology);
  }

  /** @internal */
  override $withFieldAt(field: FieldKey, value: number): this {
    const day = dayWithField(this.chronology, this.epochDay, field, requireInteger(value));
    return day === undefined ? super.$withFieldAt(field, value) : this.$withLocalMillis(day * Millis.Day);
  }

  /** A 32-bit integer that is the same for equal values. */
  override hashCode(): number {
    const date = datesOn(this.chronology, this.epochDay)?.dateOf(this.epochDay);
    return date ? hashOf(date.day, hashOf(date.month, hashOf(date.year))) : super.hashCode();
  }

  /**
   * Adds years. A day that the new year lacks becomes the last of its month.
   *
   * @example
   * new LocalDate(2024, 3, 14).plusYears(1).toString(); // "2025-03-14"
   */
  plusYears(years: number): LocalDate {
    return this.$plusUnits(Unit.Years, years);
  }

  /**
   * Subtracts years. 29 February becomes the 28th in a year that lacks it.
   *
   * @example
   * new LocalDate(2024, 3, 14).minusYears(1).toString(); // "2023-03-14"
   */
  minusYears(years: number): LocalDate {
    return this.plusYears(negate(years));
  }

  /**
   * Adds months. A day that the new month lacks becomes its last.
   *
   * @example
   * new LocalDate(2024, 3, 14).plusMonths(1).toString(); // "2024-04-14"
   */
  plusMonths(months: number): LocalDate {
    return this.$plusUnits(Unit.Months, months);
  }

  /**
   * Subtracts months. A day that the new month lacks becomes its last.
   *
   * @example
   * new LocalDate(2024, 3, 14).minusMonths(3).toString(); // "2023-12-14"
   */
  minusMonths(months: number): LocalDate {
    return this.plusMonths(negate(months));
  }

  /**
   * Gives the value that many weeks later.
   *
   * @example
   * new LocalDate(2024, 3, 14).plusWeeks(2).toString(); // "2024-03-28"
   */
  plusWeeks(weeks: number): LocalDate {
    return this.$plusUnits(Unit.Weeks, weeks);
  }

  /**
   * Gives the value that many weeks earlier.
   *
   * @example
   * new LocalDate(2024, 3, 14).minusWeeks(2).toString(); // "2024-02-29"
   */
  minusWeeks(weeks: number): LocalDate {
    return this.plusWeeks(negate(weeks));
  }

  /**
   * Gives the value that many days later.
   *
   * @example
   * new LocalDate(2024, 3, 14).plusDays(20).toString(); // "2024-04-03"
   */
  plusDays(days: number): LocalDate {
    const day = this.epochDay + requireInteger(days);
    return datesOnBoth(this.chronology, day, this.epochDay)
      ? localDateOf(day, this.chronology)
      : this.$plusUnits(Unit.Days, days);
  }

  /**
   * Gives the value that many days earlier.
   *
   * @example
   * new LocalDate(2024, 3, 14).minusDays(14).toString(); // "2024-02-29"
   */
  minusDays(days: number): LocalDate {
    return this.plusDays(negate(days));
  }

  /**
   * The number of whole units up to an end. It is negative if the end is earlier.
   *
   * @example
   * new LocalDate(2024, 1, 1).until(new LocalDate(2024, 2, 10), "days"); // 40
   * new LocalDate(2023, 2, 1).until(new LocalDate(2023, 4, 16), "months", { fraction: true }); // 2.5
   */
  until(end: LocalDate | TemporalValue, unit: NameOfUnit<DateUnit>, options?: UntilOptions): number {
    return this.$countUntil(end, requireUnitName(unit, DATE_UNITS), options);
  }

  /**
   * Whether the other lies in the same week, month or other unit. Weeks start on Monday, unless `weeks` names a locale or
   * a rule.
   *
   * @example
   * new LocalDate(2024, 3, 1).hasSame(new LocalDate(2023, 3, 1), "month"); // false
   */
  hasSame(other: LocalDate | TemporalValue, unit: NameOfUnit<DateUnit>, weeks?: Locale | WeekRule): boolean {
    return this.$isInSameUnit(other, requireUnitName(unit, DATE_UNITS), weeks);
  }

  /**
   * The first day of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a rule.
   *
   * @example
   * new LocalDate(2024, 3, 14).startOf("month").toString(); // "2024-03-01"
   */
  startOf(unit: DateUnit, weeks?: Locale | WeekRule): LocalDate {
    return this.$withLocalMillis(
      localStartOf(this.chronology, this.$getLocalMillis(), requireOneOf(unit, DATE_UNITS), weeks),
    );
  }

  /**
   * The last day of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a rule.
   *
   * @example
   * new LocalDate(2024, 3, 14).endOf("week", "en-US").toString(); // "2024-03-16"
   */
  endOf(unit: DateUnit, weeks?: Locale | WeekRule): LocalDate {
    const end = localEndOf(this.chronology, this.$getLocalMillis(), requireOneOf(unit, DATE_UNITS), weeks);
    return this.$withLocalMillis(dayStartOf(this.chronology, end));
  }

  /**
   * The first such weekday after this date, from 1 (Monday) to 7 (Sunday).
   *
   * @example
   * new LocalDate(2024, 3, 14).next(DateTimeConstants.THURSDAY).toString(); // "2024-03-21"
   */
  next(dayOfWeek: number): LocalDate {
    return this.plusDays(daysToWeekday(this.chronology, this.$getLocalMillis(), dayOfWeek, "next"));
  }

  /**
   * This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the next one.
   *
   * @example
   * new LocalDate(2024, 3, 14).nextOrSame(DateTimeConstants.THURSDAY).toString(); // "2024-03-14"
   */
  nextOrSame(dayOfWeek: number): LocalDate {
    return this.plusDays(daysToWeekday(this.chronology, this.$getLocalMillis(), dayOfWeek, "nextOrSame"));
  }

  /**
   * The last such weekday before this date, from 1 (Monday) to 7 (Sunday).
   *
   * @example
   * new LocalDate(2024, 3, 14).previous(DateTimeConstants.MONDAY).toString(); // "2024-03-11"
   */
  previous(dayOfWeek: number): LocalDate {
    return this.plusDays(daysToWeekday(this.chronology, this.$getLocalMillis(), dayOfWeek, "previous"));
  }

  /**
   * This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the previous one.
   *
   * @example
   * new LocalDate(2024, 3, 14).previousOrSame(DateTimeConstants.SUNDAY).toString(); // "2024-03-10"
   */
  previousOrSame(dayOfWeek: number): LocalDate {
    return this.plusDays(daysToWeekday(this.chronology, this.$getLocalMillis(), dayOfWeek, "previousOrSame"));
  }

  /**
   * A weekday of this month by its ordinal: 1 is the first and -1 the last.
   *
   * @throws IllegalArgumentError if the month has no such day, as with most fifth Mondays.
   * @example
   * new LocalDate(2024, 3, 14).withDayOfWeekInMonth(-1, DateTimeConstants.FRIDAY).toString(); // "2024-03-29"
   */
  withDayOfWeekInMonth(ordinal: number, dayOfWeek: number): LocalDate {
    return this.plusDays(daysToWeekdayInMonth(this.chronology, this.$getLocalMillis(), ordinal, dayOfWeek));
  }

  /**
   * The dates from this one up to, but not including, `end`, lazily. Date n is this one plus n periods, by default days.
   * A negative period goes back to an earlier end.
   *
   * @throws IllegalArgumentError if a step does not advance, or goes back from a later end.
   * @example
   * [...new LocalDate(2024, 1, 31).datesUntil(new LocalDate(2024, 4, 1), Months.ONE)].join(" "); // "2024-01-31 2024-02-29 2024-03-31"
   */
  datesUntil(end: LocalDate, period: ReadablePeriod | Amounts = Period.days(1)): IterableIterator<LocalDate> {
    return datesTowards(this, period, requireLocalDate(end).$getLocalMillis());
  }

  /**
   * The first instant of this date in a zone, also where midnight is missing or comes twice.
   *
   * @example
   * const date = new LocalDate(2024, 3, 14);
   * date.toDateTimeAtStartOfDay("Asia/Tokyo").toString(); // "2024-03-14T00:00:00.000+09:00"
   */
  toDateTimeAtStartOfDay(zone?: DateTimeZone | string | DefaultZone): DateTime {
    const target = zoneOrDefault(zone);
    return dateTimeOf(
      checkInstant(firstInstantShowing(target, this.$getLocalMillis())),
      withZone(this.chronology, target),
    );
  }

  /** This date at the time that the zone's clock shows now. */
  toDateTimeAtCurrentTime(zone?: DateTimeZone | string | DefaultZone): DateTime {
    return super.toDateTime(new DateTime(withZone(this.chronology, zoneOrDefault(zone))));
  }

  /**
   * This date at a time in a zone; `null` is the current time. Without a disambiguation, a gap throws
   * `IllegalInstantError`.
   *
   * @example
   * const date = new LocalDate(2024, 3, 14);
   * date.toDateTime(new LocalTime(9, 0), "Europe/Paris").toString(); // "2024-03-14T09:00:00.000+01:00"
   */
  override toDateTime(
    time: LocalTime | Now,
    zone?: DateTimeZone | string | DefaultZone,
    options?: ToDateTimeOptions,
  ): DateTime;
  /** This date at a time in a zone; `null` is the current time. A gap throws `IllegalInstantError`. */
  override toDateTime(time: LocalTime | Now, zone?: DateTimeZone | string | DefaultZone): DateTime;
  /** An instant moved to this date, in its chronology. */
  override toDateTime(base: ReadableInstant | Date | Now): DateTime;
  override toDateTime(
    first: LocalTime | ReadableInstant | Date | Now,
    zone?: DateTimeZone | string | DefaultZone,
    options?: ToDateTimeOptions,
  ): DateTime {
    if (first === null) {
      refuseIfStrict("nullAsNow");
      return disambiguationOf(options)
        ? this.toDateTime(new LocalTime(withZone(this.chronology, zoneOrDefault(zone))), zone, options)
        : this.toDateTimeAtCurrentTime(zone);
    }
    return first instanceof LocalTime ? this.toLocalDateTime(first).toDateTime(zone, options) : super.toDateTime(first);
  }

  /**
   * This date at a time of the same calendar.
   *
   * @example
   * new LocalDate(2024, 3, 14).toLocalDateTime(new LocalTime(9, 0)).toString(); // "2024-03-14T09:00:00.000"
   */
  toLocalDateTime(time: LocalTime): LocalDateTime {
    if (!(time instanceof LocalTime)) expected("a LocalTime", time);
    const own = this.chronology.$withoutLimits();
    if (own !== time.chronology && !isSameCalendar(own, time.chronology))
      illegal(`The time must have the date's calendar, ${own}, but has ${time.chronology}`);
    return localDateTimeOf(this.$getLocalMillis() + time.timeMillis, this.chronology);
  }

  /** The range of this one date. */
  toDateRange(): DateRange {
    return dateRangeOf(this, this.plusDays(1));
  }

  /**
   * The whole of this day in a zone, which is not always 24 hours.
   *
   * @example
   * new LocalDate(2024, 3, 31).toInterval("Europe/Paris").toDuration().getStandardHours(); // 23
   */
  toInterval(zone?: DateTimeZone | string | DefaultZone): Interval {
    return new Interval(this.toDateTimeAtStartOfDay(zone), this.plusDays(1).toDateTimeAtStartOfDay(zone));
  }

  /**
   * A `Date` at the start of this day in a zone, by default the host's. An input's `valueAsDate` wants `"UTC"`.
   *
   * @example
   * new LocalDate(2024, 3, 14).toDate().getDate(); // 14
   * new LocalDate(2024, 3, 14).toDate("UTC").toISOString(); // "2024-03-14T00:00:00.000Z"
   */
  toDate(zone?: DateTimeZone | string): Date {
    // As a callback of `map`, it may get an index here.
    if (zone === undefined || typeof zone === "number") return hostDateOf(this.$getIsoMillis());
    return this.toDateTimeAtStartOfDay(requireZone(zone)).toDate();
  }

  /**
   * The distance from the present, or from a base, in words from `Intl`. It gives the largest whole unit, from years to
   * days.
   *
   * @example
   * const date = new LocalDate(2024, 3, 14);
   * date.toRelative({ base: new LocalDate(2024, 3, 13), numeric: "auto", locale: "en" }); // "tomorrow"
   */
  toRelative(options?: RelativeOptions<LocalDate>): string {
    const millisOf = (base: unknown = LocalDate.now(fallbackZone("noBase"))): number =>
      base instanceof LocalDate ? base.$getLocalMillis() : expected("a LocalDate as the base", base);
    return relativeText(this.chronology, this.$getLocalMillis(), DATE_UNITS, millisOf, options);
  }

  /** A `Temporal.PlainDate`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainDate", T>): T {
    return temporalFrom(namespace, "PlainDate", this.toJSON() + temporalAnnotation(this.chronology));
  }

  /**
   * A handle on any one field, to read, name, round or change it. Throws `IllegalArgumentError` for a field that the
   * value lacks.
   */
  property(type: DateTimeFieldType): LocalDateProperty {
    return this.$propertyAt(supportedField(this, type));
  }

  private $propertyAt(field: FieldKey): LocalDateProperty {
    return new BareLocalDateProperty(this, this.chronology, field);
  }

  /** A handle on the era of this value, to read, name, round or change it. */
  era(): LocalDateProperty {
    return this.$propertyAt(Field.Era);
  }

  /** A handle on the century of this value, to read, name, round or change it. */
  centuryOfEra(): LocalDateProperty {
    return this.$propertyAt(Field.CenturyOfEra);
  }

  /** A handle on the year of the era of this value, to read, name, round or change it. */
  yearOfEra(): LocalDateProperty {
    return this.$propertyAt(Field.YearOfEra);
  }

  /** A handle on the year of the century of this value, to read, name, round or change it. */
  yearOfCentury(): LocalDateProperty {
    return this.$propertyAt(Field.YearOfCentury);
  }

  /**
   * A handle on the year of this value, to read, name, round or change it.
   *
   * @example
   * new LocalDate(2024, 3, 14).year().isLeap(); // true
   */
  year(): LocalDateProperty {
    return this.$propertyAt(Field.Year);
  }

  /** A handle on the week-based year of this value, to read, name, round or change it. */
  weekyear(): LocalDateProperty {
    return this.$propertyAt(Field.Weekyear);
  }

  /**
   * A handle on the month of this value, to read, name, round or change it.
   *
   * @example
   * new LocalDate(2024, 3, 14).monthOfYear().getAsText("fr"); // "mars"
   */
  monthOfYear(): LocalDateProperty {
    return this.$propertyAt(Field.MonthOfYear);
  }

  /** A handle on the ISO week of this value, to read, name, round or change it. */
  weekOfWeekyear(): LocalDateProperty {
    return this.$propertyAt(Field.WeekOfWeekyear);
  }

  /** A handle on the day of the year of this value, to read, name, round or change it. */
  dayOfYear(): LocalDateProperty {
    return this.$propertyAt(Field.DayOfYear);
  }

  /**
   * A handle on the day of the month of this value, to read, name, round or change it.
   *
   * @example
   * new LocalDate(2024, 3, 14).dayOfMonth().getMaximumValue(); // 31
   */
  dayOfMonth(): LocalDateProperty {
    return this.$propertyAt(Field.DayOfMonth);
  }

  /**
   * A handle on the weekday of this value, to read, name, round or change it.
   *
   * @example
   * new LocalDate(2024, 3, 14).dayOfWeek().getAsShortText("en"); // "Thu"
   */
  dayOfWeek(): LocalDateProperty {
    return this.$propertyAt(Field.DayOfWeek);
  }
}

/** The types that belong to `LocalDate`. */
export declare namespace LocalDate {
  /** One field of a `LocalDate`. */
  type Property = LocalDateProperty;
}

const BareLocalDateProperty = /* @__PURE__ */ propertyConstructor<LocalDate, LocalDateProperty>(LocalDateProperty);

const BareLocalDate = /* @__PURE__ */ bareConstructor(
  LocalDate,
  function (epochDay: number, chronology: Chronology): void {
    this.epochDay = epochDay;
    this.chronology = chronology;
  },
);

/** `chronology` must be in UTC. */
export function localDateOf(epochDay: number, chronology: Chronology): LocalDate {
  if (!hasKnownDays(chronology)) return localDateAt(noonOf(checkEpochDay(epochDay)), chronology);
  return new BareLocalDate(checkEpochDay(epochDay), chronology);
}

/** The day that has a wall-clock time. `chronology` must be in UTC. */
export function localDateAt(local: number, chronology: Chronology): LocalDate {
  if (hasKnownDays(chronology)) return new BareLocalDate(epochDayOf(checkInstant(local)), chronology);
  const dayStart = checkInstant(dayStartOf(chronology, local));
  const date = new BareLocalDate(checkEpochDay(epochDayStartingAt(dayStart)), chronology);
  return dayStart === date.$getIsoMillis() ? date : Object.assign(date, { $dayStart: dayStart });
}

/** `calendar` must be in UTC. */
export function localDateOfFields(year: number, month: number, day: number, calendar: Chronology): LocalDate {
  const epochDay = calendar.$dates?.findDay(year, month, day);
  return epochDay === undefined ? new LocalDate(year, month, day, calendar) : localDateOf(epochDay, calendar);
}

/** Like the constructor with up to two arguments, for the types that keep a part of a date. */
export function convertToDate(target: Target, count: number, source: unknown, context: unknown): LocalDate {
  const [local, chronology] = convertLocalArguments(count, source, context, target, KIND.fields, localOfValues);
  return localDateAt(local, chronology);
}

export function requireLocalDate(date: unknown): LocalDate {
  return date instanceof LocalDate ? date : expected("a LocalDate", date);
}

function checkEpochDay(epochDay: number): number {
  return Math.abs(epochDay) <= LAST_DAY ? epochDay | 0 : outOfRange();
}

function convertArguments(count: number, first: unknown, second: unknown, day: unknown, calendar: unknown): Converted {
  if (count <= 2) return convertLocalArguments(count, first, second, Target.LocalDate, KIND.fields, localOfValues);
  const chronology = calendarOf(calendar);
  return [localOfValues(chronology, [first, second, day] as number[]), chronology];
}

function localOfValues(calendar: Chronology, [year, month, day]: number[]): number {
  return calendar.getDateTimeMillis(year, month, day, 0);
}

function parsed({ millis: local, chronology }: Parsed): LocalDate {
  return localDateAt(local, chronology);
}
