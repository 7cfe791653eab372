import type { Chronology } from "../../chrono/chronology.js";
import { localOf, setField } from "../../chrono/field-operations.js";
import { chronologyOrDefault, withZone } from "../../chrono/iso-chronology.js";
import { type DateUnit, plainCalendarOf, type TimeUnit } from "../../chrono/unit-bounds.js";
import { addDate, addTime, addUnits } from "../../chrono/unit-operations.js";
import { daysToWeekday, daysToWeekdayInMonth, type WeekdayMove } from "../../chrono/week-numbers.js";
import { monthWithCode } from "../../field/month-codes.js";
import { Field, Unit } from "../../field/tables.js";
import {
  type DateTimeFieldType,
  type DurationFieldType,
  type FieldKey,
  requireField,
  requireUnit,
} from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { now } from "../../internal/clock.js";
import type { BareMillis, DefaultZone, Empty } from "../../internal/flagged-arguments.js";
import { negate, requireInstant } from "../../internal/integers.js";
import { unlessStrict } from "../../internal/strict-mode.js";
import type { Locale } from "../../intl/locale.js";
import { bareConstructor } from "../../internal/objects.js";
import type { RoundingMode } from "../../internal/rounding.js";
import type { WeekRule } from "../../intl/week-rules.js";
import { hasFailed, type Parsed } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import {
  BaseDateTime,
  DateTimeProperty,
  LocalDate,
  localDateAt,
  type LocalDateTime,
  localDateTimeOf,
  LocalTime,
  localTimeAt,
  propertyConstructor,
  supportedField,
} from "../index.js";
import type { ReadableDuration, ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { contextOfNow } from "../interop/conversion.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { addAmount, addExactAmount, startOfDayAt } from "./arithmetic.js";
import {
  instantAtLocal,
  instantEndOf,
  instantOnWeekday,
  instantStartOf,
  optionsIn,
  type ToDateTimeOptions,
} from "./moving.js";
import { roundedInstant } from "./rounding.js";

/**
 * An immutable instant in a calendar and a zone. Setting one field to a value out of range, or to a time in a gap,
 * throws `IllegalFieldValueError`, whereas `withTime`, `withDate` and additions move a time in a gap forward.
 * A result beyond the range of `Date` throws `ArithmeticError`.
 *
 * @example
 * const paris = DateTimeZone.forID("Europe/Paris");
 * new DateTime("2024-03-30T12:00", paris).plusDays(1).toString(); // "2024-03-31T12:00:00.000+02:00"
 * new DateTime("2024-03-30T12:00", paris).plusHours(24).toString(); // "2024-03-31T13:00:00.000+02:00"
 */
export class DateTime extends BaseDateTime {
  /** The class of the handles that `year()` and its kin give. */
  static get Property(): typeof DateTimeProperty {
    return DateTimeProperty;
  }

  /**
   * The present, in a zone or a chronology; by default, ISO in the default zone.
   *
   * @example
   * DateTime.now("Asia/Tokyo").getZone().getID(); // "Asia/Tokyo"
   */
  static now(context?: DateTimeZone | string | Chronology): DateTime {
    return new DateTime(now(), contextOfNow(context));
  }

  /**
   * Reads text with a formatter or, without one, as ISO 8601, RFC 3339, SQL or RFC 9557.
   * Without a formatter, the value keeps the zone in brackets, or else the offset, or else takes the default zone.
   *
   * @throws DateTimeParseError with the position and the reason.
   * @example
   * DateTime.parse("2024-03-14 09:26+01").toString(); // "2024-03-14T09:26:00.000+01:00"
   */
  static parse(text: string, formatter?: DateTimeFormatter): DateTime {
    return parsed(readOrThrow(readerOf(formatter), text, Target.DateTime));
  }

  /**
   * Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   *
   * @example
   * DateTime.tryParse("2024-02-30T09:26Z"); // null
   */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): DateTime | null {
    const outcome = read(readerOf(formatter), text, Target.DateTime);
    return hasFailed(outcome) ? null : parsed(outcome);
  }

  /**
   * Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`.
   *
   * @example
   * DateTime.safeParse("2024-02-30T09:26Z").error?.reason; // "out-of-range"
   */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<DateTime> {
    return safeParse(text, formatter, Target.DateTime, parsed);
  }

  /** Every match inside a text of any length. A match never begins or ends inside a run of digits. */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<DateTime>[] {
    return requireFormatter(formatter).$findAll(text, Target.DateTime, parsed);
  }

  /** This value, or the same point in another zone or chronology; `null` is the default zone. */
  override toDateTime(context?: DateTimeZone | string | Chronology | DefaultZone): DateTime {
    return context === undefined ? this : super.toDateTime(context);
  }

  /** Other epoch milliseconds in the same chronology. */
  withMillis(millis: number): DateTime {
    return millis === this.millis ? this : new BareDateTime(requireInstant(millis), this.chronology);
  }

  /**
   * The same instant in another calendar and zone; `null` is ISO in the default zone.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withChronology(CopticChronology.getInstanceUTC()).toString(); // "1740-07-05T08:26:53.000Z"
   */
  withChronology(chronology: Chronology | DefaultZone): DateTime {
    return chronology === this.chronology ? this : new BareDateTime(this.millis, chronologyOrDefault(chronology));
  }

  /**
   * The same instant on another zone's wall clock; `null` is the default zone.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withZone("Asia/Tokyo").toString(); // "2024-03-14T17:26:53.000+09:00"
   */
  withZone(zone: DateTimeZone | string | DefaultZone): DateTime {
    return this.withChronology(withZone(this.chronology, zoneOrDefault(zone)));
  }

  /**
   * The same wall-clock time in another zone, which is another point. Without a disambiguation, a gap moves it forward.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withZoneRetainFields("Asia/Tokyo").toString(); // "2024-03-14T09:26:53.000+09:00"
   */
  withZoneRetainFields(zone: DateTimeZone | string | DefaultZone, options?: ToDateTimeOptions): DateTime;
  /** The same wall-clock time in another zone, which is another point. A gap moves it forward. */
  withZoneRetainFields(zone: DateTimeZone | string | DefaultZone): DateTime;
  withZoneRetainFields(zone: DateTimeZone | string | DefaultZone, options?: ToDateTimeOptions): DateTime {
    return this.withZone(zone).$withLocal(wallTimeOf(this), options);
  }

  /** In an overlap, the first time that the clock shows this wall-clock time. */
  withEarlierOffsetAtOverlap(): DateTime {
    return this.withMillis(this.getZone().adjustOffset(this.millis, false));
  }

  /**
   * In an overlap, the second time that the clock shows this wall-clock time.
   *
   * @example
   * DateTime.parse("2024-10-27T02:30[Europe/Paris]").withLaterOffsetAtOverlap().toString(); // "2024-10-27T02:30:00.000+01:00"
   */
  withLaterOffsetAtOverlap(): DateTime {
    return this.withMillis(this.getZone().adjustOffset(this.millis, true));
  }

  /**
   * The same time on the year, month and day of a date. Without a disambiguation, a gap moves it forward.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withDate(new LocalDate(2024, 7, 1)).toString(); // "2024-07-01T09:26:53.000+02:00"
   */
  withDate(date: LocalDate, options?: ToDateTimeOptions): DateTime;
  /** The same time on another date. Without a disambiguation, a gap moves it forward. */
  withDate(year: number, month: number, day: number, options?: ToDateTimeOptions): DateTime;
  /** The same time on the year, month and day of a date. A gap moves it forward. */
  withDate(date: LocalDate): DateTime;
  /** The same time on another date. A gap moves it forward. */
  withDate(year: number, month: number, day: number): DateTime;
  withDate(first: LocalDate | number, second?: unknown, day?: number, options?: ToDateTimeOptions): DateTime {
    if (first instanceof LocalDate)
      return this.withDate(first.getYear(), first.getMonthOfYear(), first.getDayOfMonth(), optionsIn(second));
    return this.$withLocal(this.toLocalDateTime().withDate(first, second as number, day!).localMillis, options);
  }

  /**
   * The same date at another time. The fields that are left out are zero. Without a disambiguation, a gap moves it
   * forward.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withTime(17, 30).toString(); // "2024-03-14T17:30:00.000+01:00"
   */
  withTime(hour: number, minute?: number, second?: number, millis?: number, options?: ToDateTimeOptions): DateTime;
  /** The same date at an hour and a minute, with a choice for a time that the zone skips or repeats. */
  withTime(hour: number, minute: number, options: ToDateTimeOptions): DateTime;
  /** The same date at the time of a `LocalTime`. Without a disambiguation, a gap moves it forward. */
  withTime(time: LocalTime, options?: ToDateTimeOptions): DateTime;
  /** The same date at the time of a `LocalTime`. A gap moves it forward. */
  withTime(time: LocalTime): DateTime;
  /** The same date at another time. A gap moves it forward. */
  withTime(hour: number, minute: number, second: number, millis: number): DateTime;
  withTime(first: LocalTime | number, ...rest: unknown[]): DateTime {
    // Only `map` and its kin put anything but options after a LocalTime.
    const options = optionsIn(rest[first instanceof LocalTime ? 0 : rest.length - 1]);
    if (options) rest.pop();
    const local = this.toLocalDateTime();
    const moved =
      first instanceof LocalTime ? local.withMillisOfDay(first.timeMillis) : local.withTime(first, ...(rest as []));
    return this.$withLocal(moved.localMillis, options);
  }

  private $withLocal(local: number, options?: ToDateTimeOptions): DateTime {
    return this.withMillis(instantAtLocal(this.getZone(), local, this.millis, options));
  }

  /**
   * The first instant of this day, also where midnight is missing or comes twice.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withTimeAtStartOfDay().toString(); // "2024-03-14T00:00:00.000+01:00"
   */
  withTimeAtStartOfDay(): DateTime {
    return new BareDateTime(startOfDayAt(this.chronology, this.millis), this.chronology);
  }

  /**
   * A copy with a partial's fields; `null` changes nothing.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withFields(new MonthDay(12, 24)).toString(); // "2024-12-24T09:26:53.000+01:00"
   */
  withFields(partial: ReadablePartial | Empty): DateTime {
    return partial === null
      ? unlessStrict("nullAsNoFields", this)
      : this.withMillis(this.chronology.set(partial, this.millis));
  }

  /** A copy with one field set. */
  withField(type: DateTimeFieldType, value: number): DateTime {
    return this.$withFieldAt(requireField(type), value);
  }

  private $withFieldAt(field: FieldKey, value: number): DateTime {
    return this.withMillis(setField(this.chronology, this.millis, field, value));
  }

  /** Adds an amount of one unit. */
  withFieldAdded(type: DurationFieldType, amount: number): DateTime {
    return this.withMillis(addUnits(this.chronology, this.millis, requireUnit(type), amount));
  }

  /** Adds a duration or milliseconds, `scalar` times. */
  withDurationAdded(duration: ReadableDuration | Amounts | BareMillis | Empty, scalar: number): DateTime {
    return this.withMillis(addExactAmount(this.millis, duration, scalar));
  }

  /** Adds a period with each amount multiplied by `scalar`, largest unit first. */
  withPeriodAdded(period: ReadablePeriod | Amounts | Empty, scalar: number): DateTime {
    return this.withMillis(this.chronology.add(period === null ? null : periodOf(period), this.millis, scalar));
  }

  /**
   * Adds milliseconds, a duration, or a period from its largest unit down; `null` is zero.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.plus({ days: 1, hours: 2 }).toString(); // "2024-03-15T11:26:53.000+01:00"
   */
  plus(amount: ReadablePeriod | Amounts | ReadableDuration | BareMillis | Empty): DateTime {
    return this.withMillis(addAmount(this.chronology, this.millis, amount, 1));
  }

  /**
   * Subtracts milliseconds, a duration, or a period from its largest unit down; `null` is zero.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.minus(Duration.standardMinutes(90)).toString(); // "2024-03-14T07:56:53.000+01:00"
   */
  minus(amount: ReadablePeriod | Amounts | ReadableDuration | BareMillis | Empty): DateTime {
    return this.withMillis(addAmount(this.chronology, this.millis, amount, -1));
  }

  /**
   * Adds years. A day that the new year lacks becomes the last of its month.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.plusYears(1).toString(); // "2025-03-14T09:26:53.000+01:00"
   */
  plusYears(years: number): DateTime {
    return new BareDateTime(addDate(this.chronology, this.millis, Unit.Years, years), this.chronology);
  }

  /**
   * Subtracts years. 29 February becomes the 28th in a year that lacks it.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.minusYears(1).toString(); // "2023-03-14T09:26:53.000+01:00"
   */
  minusYears(years: number): DateTime {
    return this.plusYears(negate(years));
  }

  /**
   * Adds months. A day that the new month lacks becomes its last.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.plusMonths(1).toString(); // "2024-04-14T09:26:53.000+02:00"
   */
  plusMonths(months: number): DateTime {
    return new BareDateTime(addDate(this.chronology, this.millis, Unit.Months, months), this.chronology);
  }

  /**
   * Subtracts months. A day that the new month lacks becomes its last.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.minusMonths(3).toString(); // "2023-12-14T09:26:53.000+01:00"
   */
  minusMonths(months: number): DateTime {
    return this.plusMonths(negate(months));
  }

  /**
   * Adds weeks. The wall-clock time stays, unless it falls in a gap.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.plusWeeks(2).toString(); // "2024-03-28T09:26:53.000+01:00"
   */
  plusWeeks(weeks: number): DateTime {
    return new BareDateTime(addDate(this.chronology, this.millis, Unit.Weeks, weeks), this.chronology);
  }

  /**
   * Subtracts calendar weeks. The wall-clock time stays, unless it falls in a gap.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.minusWeeks(2).toString(); // "2024-02-29T09:26:53.000+01:00"
   */
  minusWeeks(weeks: number): DateTime {
    return this.plusWeeks(negate(weeks));
  }

  /**
   * Adds days. The wall-clock time stays, so across a daylight saving change a day is not 24 hours.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.plusDays(20).toString(); // "2024-04-03T09:26:53.000+02:00"
   */
  plusDays(days: number): DateTime {
    return new BareDateTime(addDate(this.chronology, this.millis, Unit.Days, days), this.chronology);
  }

  /**
   * Subtracts calendar days. The wall-clock time stays, unless it falls in a gap.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.minusDays(14).toString(); // "2024-02-29T09:26:53.000+01:00"
   */
  minusDays(days: number): DateTime {
    return this.plusDays(negate(days));
  }

  /**
   * Adds elapsed hours, whatever the wall clock does.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.plusHours(20).toString(); // "2024-03-15T05:26:53.000+01:00"
   */
  plusHours(hours: number): DateTime {
    return new BareDateTime(addTime(this.chronology, this.millis, Unit.Hours, hours), this.chronology);
  }

  /**
   * Subtracts elapsed hours, whatever the wall clock does.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.minusHours(10).toString(); // "2024-03-13T23:26:53.000+01:00"
   */
  minusHours(hours: number): DateTime {
    return this.plusHours(negate(hours));
  }

  /**
   * Adds elapsed minutes, whatever the wall clock does.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.plusMinutes(45).toString(); // "2024-03-14T10:11:53.000+01:00"
   */
  plusMinutes(minutes: number): DateTime {
    return new BareDateTime(addTime(this.chronology, this.millis, Unit.Minutes, minutes), this.chronology);
  }

  /**
   * Subtracts elapsed minutes, whatever the wall clock does.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.minusMinutes(30).toString(); // "2024-03-14T08:56:53.000+01:00"
   */
  minusMinutes(minutes: number): DateTime {
    return this.plusMinutes(negate(minutes));
  }

  /**
   * Adds elapsed seconds, whatever the wall clock does.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.plusSeconds(7).toString(); // "2024-03-14T09:27:00.000+01:00"
   */
  plusSeconds(seconds: number): DateTime {
    return new BareDateTime(addTime(this.chronology, this.millis, Unit.Seconds, seconds), this.chronology);
  }

  /**
   * Subtracts elapsed seconds, whatever the wall clock does.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.minusSeconds(53).toString(); // "2024-03-14T09:26:00.000+01:00"
   */
  minusSeconds(seconds: number): DateTime {
    return this.plusSeconds(negate(seconds));
  }

  /**
   * Adds elapsed milliseconds, whatever the wall clock does.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.plusMillis(250).toString(); // "2024-03-14T09:26:53.250+01:00"
   */
  plusMillis(millis: number): DateTime {
    return new BareDateTime(addTime(this.chronology, this.millis, Unit.Millis, millis), this.chronology);
  }

  /** Subtracts elapsed milliseconds, whatever the wall clock does. */
  minusMillis(millis: number): DateTime {
    return this.plusMillis(negate(millis));
  }

  /**
   * The first instant of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a
   * rule.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.startOf("month").toString(); // "2024-03-01T00:00:00.000+01:00"
   */
  startOf(unit: DateUnit | TimeUnit, weeks?: Locale | WeekRule): DateTime {
    return this.withMillis(instantStartOf(this.chronology, this.millis, unit, weeks));
  }

  /**
   * The last millisecond of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a
   * rule.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.endOf("week", "en-US").toString(); // "2024-03-16T23:59:59.999+01:00"
   */
  endOf(unit: DateUnit | TimeUnit, weeks?: Locale | WeekRule): DateTime {
    return this.withMillis(instantEndOf(this.chronology, this.millis, unit, weeks));
  }

  /**
   * Rounds to a multiple of a step since midnight, on the wall clock. By default it takes the nearer one, and the later
   * on a tie.
   *
   * @throws IllegalArgumentError for a step that does not divide 24 hours.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.roundTo({ minutes: 15 }).toString(); // "2024-03-14T09:30:00.000+01:00"
   */
  roundTo(step: Amounts | ReadablePeriod | ReadableDuration, mode?: RoundingMode): DateTime {
    return this.withMillis(roundedInstant(this.chronology, this.millis, step, mode));
  }

  /**
   * The first such weekday after this date, from 1 (Monday) to 7 (Sunday). The wall-clock time stays.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.next(DateTimeConstants.THURSDAY).toString(); // "2024-03-21T09:26:53.000+01:00"
   */
  next(dayOfWeek: number): DateTime {
    return this.$onWeekday(dayOfWeek, "next");
  }

  /**
   * This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the next one. The wall-clock time stays.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.nextOrSame(DateTimeConstants.THURSDAY).toString(); // "2024-03-14T09:26:53.000+01:00"
   */
  nextOrSame(dayOfWeek: number): DateTime {
    return this.$onWeekday(dayOfWeek, "nextOrSame");
  }

  /**
   * The last such weekday before this date, from 1 (Monday) to 7 (Sunday). The wall-clock time stays.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.previous(DateTimeConstants.MONDAY).toString(); // "2024-03-11T09:26:53.000+01:00"
   */
  previous(dayOfWeek: number): DateTime {
    return this.$onWeekday(dayOfWeek, "previous");
  }

  /**
   * This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the previous one. The wall-clock time
   * stays.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.previousOrSame(DateTimeConstants.SUNDAY).toString(); // "2024-03-10T09:26:53.000+01:00"
   */
  previousOrSame(dayOfWeek: number): DateTime {
    return this.$onWeekday(dayOfWeek, "previousOrSame");
  }

  private $onWeekday(dayOfWeek: number, move: WeekdayMove): DateTime {
    const days = daysToWeekday(this.chronology, wallTimeOf(this), dayOfWeek, move);
    return new BareDateTime(instantOnWeekday(this.chronology, this.millis, days), this.chronology);
  }

  /**
   * A weekday of this month by its ordinal: 1 is the first and -1 the last. The wall-clock time stays.
   *
   * @throws IllegalArgumentError if the month has no such day, as with most fifth Mondays.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withDayOfWeekInMonth(-1, DateTimeConstants.FRIDAY).toString(); // "2024-03-29T09:26:53.000+01:00"
   */
  withDayOfWeekInMonth(ordinal: number, dayOfWeek: number): DateTime {
    return this.plusDays(daysToWeekdayInMonth(this.chronology, wallTimeOf(this), ordinal, dayOfWeek));
  }

  /**
   * The date and time on the wall clock, without the zone.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.toLocalDateTime().toString(); // "2024-03-14T09:26:53.000"
   */
  toLocalDateTime(): LocalDateTime {
    return localDateTimeOf(wallTimeOf(this), this.chronology.withUTC());
  }

  /**
   * The date on the wall clock.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").toLocalDate().toString(); // "2024-03-14"
   */
  toLocalDate(): LocalDate {
    return localDateAt(wallTimeOf(this), this.chronology.withUTC());
  }

  /**
   * The time on the wall clock.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").toLocalTime().toString(); // "09:26:53.000"
   */
  toLocalTime(): LocalTime {
    return localTimeAt(wallTimeOf(this), plainCalendarOf(this.chronology));
  }

  /**
   * A copy with the era set to 0 (BCE) or 1 (CE, or the only era of its calendar).
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   */
  withEra(value: number): DateTime {
    return this.$withFieldAt(Field.Era, value);
  }

  /**
   * A copy with the century set to a number such as 20, which in ISO is 2000 to 2099.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   */
  withCenturyOfEra(value: number): DateTime {
    return this.$withFieldAt(Field.CenturyOfEra, value);
  }

  /**
   * A copy with the year of the era set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   */
  withYearOfEra(value: number): DateTime {
    return this.$withFieldAt(Field.YearOfEra, value);
  }

  /**
   * A copy with the year of the century set to 0 to 99 in ISO, or 1 to 100 in the other calendars.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   */
  withYearOfCentury(value: number): DateTime {
    return this.$withFieldAt(Field.YearOfCentury, value);
  }

  /**
   * A copy with the year set to a number; in ISO, 0 is 1 BCE. 29 February becomes the 28th in a year that lacks it.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withYear(2030).toString(); // "2030-03-14T09:26:53.000+01:00"
   */
  withYear(value: number): DateTime {
    return this.$withFieldAt(Field.Year, value);
  }

  /**
   * A copy with the week-based year set to another year. The number of the week and the weekday stay.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   */
  withWeekyear(value: number): DateTime {
    return this.$withFieldAt(Field.Weekyear, value);
  }

  /**
   * A copy with the month set to a number from 1 (January). A day that the new month lacks becomes its last.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withMonthOfYear(12).toString(); // "2024-12-14T09:26:53.000+01:00"
   */
  withMonthOfYear(value: number): DateTime {
    return this.$withFieldAt(Field.MonthOfYear, value);
  }

  /** A copy in the month of this year that has a code. Throws `IllegalArgumentError` if the year lacks it. */
  withMonthCode(code: string): DateTime {
    return this.withMonthOfYear(monthWithCode(this.chronology, this.getYear(), code));
  }

  /**
   * A copy with the ISO week set to a number from 1 to 52 or 53. The weekday stays.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withWeekOfWeekyear(1).toString(); // "2024-01-04T09:26:53.000+01:00"
   */
  withWeekOfWeekyear(value: number): DateTime {
    return this.$withFieldAt(Field.WeekOfWeekyear, value);
  }

  /**
   * A copy with the day of the year set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withDayOfYear(100).toString(); // "2024-04-09T09:26:53.000+02:00"
   */
  withDayOfYear(value: number): DateTime {
    return this.$withFieldAt(Field.DayOfYear, value);
  }

  /**
   * A copy with the day of the month set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withDayOfMonth(1).toString(); // "2024-03-01T09:26:53.000+01:00"
   */
  withDayOfMonth(value: number): DateTime {
    return this.$withFieldAt(Field.DayOfMonth, value);
  }

  /**
   * A copy with the weekday set to 1 (Monday) to 7 (Sunday). The date stays in its Monday-to-Sunday week.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withDayOfWeek(DateTimeConstants.MONDAY).toString(); // "2024-03-11T09:26:53.000+01:00"
   */
  withDayOfWeek(value: number): DateTime {
    return this.$withFieldAt(Field.DayOfWeek, value);
  }

  /**
   * A copy with the hour set to 0 to 23.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withHourOfDay(17).toString(); // "2024-03-14T17:26:53.000+01:00"
   */
  withHourOfDay(value: number): DateTime {
    return this.$withFieldAt(Field.HourOfDay, value);
  }

  /**
   * A copy with the minute set to 0 to 59.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withMinuteOfHour(0).toString(); // "2024-03-14T09:00:53.000+01:00"
   */
  withMinuteOfHour(value: number): DateTime {
    return this.$withFieldAt(Field.MinuteOfHour, value);
  }

  /**
   * A copy with the second set to 0 to 59.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.withSecondOfMinute(0).toString(); // "2024-03-14T09:26:00.000+01:00"
   */
  withSecondOfMinute(value: number): DateTime {
    return this.$withFieldAt(Field.SecondOfMinute, value);
  }

  /**
   * A copy with the millisecond set to 0 to 999.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   */
  withMillisOfSecond(value: number): DateTime {
    return this.$withFieldAt(Field.MillisOfSecond, value);
  }

  /**
   * A copy with the millisecond of the day set to 0 to 86,399,999.
   *
   * @throws IllegalFieldValueError for a value out of range, and for a time that the zone skips.
   */
  withMillisOfDay(value: number): DateTime {
    return this.$withFieldAt(Field.MillisOfDay, value);
  }

  /**
   * A handle on any one field, to read, name, round or change it. Throws `IllegalArgumentError` for a field that the
   * value lacks.
   */
  property(type: DateTimeFieldType): DateTimeProperty {
    return this.$propertyAt(supportedField(this, type));
  }

  private $propertyAt(field: FieldKey): DateTimeProperty {
    return new BareDateTimeProperty(this, this.chronology, field);
  }

  /** A handle on the era of this value, to read, name, round or change it. */
  era(): DateTimeProperty {
    return this.$propertyAt(Field.Era);
  }

  /** A handle on the century of this value, to read, name, round or change it. */
  centuryOfEra(): DateTimeProperty {
    return this.$propertyAt(Field.CenturyOfEra);
  }

  /** A handle on the year of the era of this value, to read, name, round or change it. */
  yearOfEra(): DateTimeProperty {
    return this.$propertyAt(Field.YearOfEra);
  }

  /** A handle on the year of the century of this value, to read, name, round or change it. */
  yearOfCentury(): DateTimeProperty {
    return this.$propertyAt(Field.YearOfCentury);
  }

  /**
   * A handle on the year of this value, to read, name, round or change it.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").year().isLeap(); // true
   */
  year(): DateTimeProperty {
    return this.$propertyAt(Field.Year);
  }

  /** A handle on the week-based year of this value, to read, name, round or change it. */
  weekyear(): DateTimeProperty {
    return this.$propertyAt(Field.Weekyear);
  }

  /**
   * A handle on the month of this value, to read, name, round or change it.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").monthOfYear().getAsText("fr"); // "mars"
   */
  monthOfYear(): DateTimeProperty {
    return this.$propertyAt(Field.MonthOfYear);
  }

  /** A handle on the ISO week of this value, to read, name, round or change it. */
  weekOfWeekyear(): DateTimeProperty {
    return this.$propertyAt(Field.WeekOfWeekyear);
  }

  /** A handle on the day of the year of this value, to read, name, round or change it. */
  dayOfYear(): DateTimeProperty {
    return this.$propertyAt(Field.DayOfYear);
  }

  /**
   * A handle on the day of the month of this value, to read, name, round or change it.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").dayOfMonth().getMaximumValue(); // 31
   */
  dayOfMonth(): DateTimeProperty {
    return this.$propertyAt(Field.DayOfMonth);
  }

  /**
   * A handle on the weekday of this value, to read, name, round or change it.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").dayOfWeek().getAsShortText("en"); // "Thu"
   */
  dayOfWeek(): DateTimeProperty {
    return this.$propertyAt(Field.DayOfWeek);
  }

  /**
   * A handle on the hour of this value, to read, name, round or change it.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.hourOfDay().roundCeilingCopy().toString(); // "2024-03-14T10:00:00.000+01:00"
   */
  hourOfDay(): DateTimeProperty {
    return this.$propertyAt(Field.HourOfDay);
  }

  /** A handle on the minute of this value, to read, name, round or change it. */
  minuteOfHour(): DateTimeProperty {
    return this.$propertyAt(Field.MinuteOfHour);
  }

  /** A handle on the second of this value, to read, name, round or change it. */
  secondOfMinute(): DateTimeProperty {
    return this.$propertyAt(Field.SecondOfMinute);
  }

  /** A handle on the millisecond of this value, to read, name, round or change it. */
  millisOfSecond(): DateTimeProperty {
    return this.$propertyAt(Field.MillisOfSecond);
  }

  /** A handle on the millisecond of the day of this value, to read, name, round or change it. */
  millisOfDay(): DateTimeProperty {
    return this.$propertyAt(Field.MillisOfDay);
  }

  /** A handle on the minute of the day of this value, to read, name, round or change it. */
  minuteOfDay(): DateTimeProperty {
    return this.$propertyAt(Field.MinuteOfDay);
  }

  /** A handle on the second of the day of this value, to read, name, round or change it. */
  secondOfDay(): DateTimeProperty {
    return this.$propertyAt(Field.SecondOfDay);
  }
}

/** The types that belong to `DateTime`. */
export declare namespace DateTime {
  /** One field of a `DateTime`. */
  type Property = DateTimeProperty;
}

const BareDateTimeProperty = /* @__PURE__ */ propertyConstructor<DateTime, DateTimeProperty>(DateTimeProperty);

const BareDateTime = /* @__PURE__ */ bareConstructor(DateTime, function (millis: number, chronology: Chronology): void {
  this.millis = millis;
  this.chronology = chronology;
});

/** For milliseconds that are known to be in range. */
export function dateTimeOf(millis: number, chronology: Chronology): DateTime {
  return new BareDateTime(millis, chronology);
}

function wallTimeOf({ chronology, millis }: DateTime): number {
  return localOf(chronology, millis);
}

function parsed({ millis, chronology }: Parsed): DateTime {
  return new BareDateTime(millis, chronology);
}
