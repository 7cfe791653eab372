import type { Chronology } from "../../chrono/chronology.js";
import { localOf, setField } from "../../chrono/field-operations.js";
import { chronologyOrDefault, withZone } from "../../chrono/iso-chronology.js";
import { type DateUnit, plainCalendarOf, type TimeUnit } from "../../chrono/unit-bounds.js";
import { addDate, addTime, addUnits } from "../../chrono/unit-operations.js";
import { daysToWeekdayInMonth } from "../../chrono/week-numbers.js";
import { Field, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, type DurationFieldType, requireField, requireUnit } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { epochDayOf, millisOfDayOf } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { checkInstant, negate, requireInstant } from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { bareConstructor } from "../../internal/objects.js";
import { durationMillis } from "../../internal/readable.js";
import type { RoundingMode } from "../../internal/rounding.js";
import { daysSinceWeekday, daysUntilWeekday, type WeekRule } from "../../internal/week-rules.js";
import { hasFailed, parsedChronology } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import {
  BaseDateTime,
  DateTimeProperty,
  LocalDate,
  localDateOf,
  type LocalDateTime,
  localDateTimeOf,
  LocalTime,
  localTimeOf,
  propertyConstructor,
  supportedField,
} from "../index.js";
import type { ReadableDuration, ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { addAmount, startOfDayAt } from "./arithmetic.js";
import {
  instantAtReading,
  instantEndOf,
  instantStartOf,
  optionsIn,
  roundedInstant,
  type ToDateTimeOptions,
} from "./moving.js";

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
  /** The class of this type's properties. */
  static get Property(): typeof DateTimeProperty {
    return DateTimeProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | string | Chronology): DateTime {
    return new DateTime(now(), context === null ? expected("a zone or a Chronology", context) : context);
  }

  /**
   * Reads text with a formatter or, without one, as ISO 8601, RFC 3339, SQL or RFC 9557.
   * Without a formatter, the value keeps the zone in brackets, or else the offset, or else takes the default zone.
   *
   * @throws DateTimeParseError with the position and the reason.
   */
  static parse(text: string, formatter?: DateTimeFormatter): DateTime {
    return parsed(readOrThrow(readerOf(formatter), text, Target.DateTime));
  }

  /** Like `parse`, but gives `null` for text that fails, and for no text. */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): DateTime | null {
    const millis = read(readerOf(formatter), text, Target.DateTime);
    return hasFailed(millis) ? null : parsed(millis);
  }

  /** Like `parse`, but gives the value or the error. */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<DateTime> {
    return safeParse(text, formatter, Target.DateTime, parsed);
  }

  /** Every match inside a text of any length. A match never begins or ends inside a run of digits. */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<DateTime>[] {
    return requireFormatter(formatter).findAll(text, Target.DateTime, parsed);
  }

  /** This value, or the same point in another zone or chronology; `null` is the default zone. */
  override toDateTime(context?: DateTimeZone | string | Chronology | DefaultZone): DateTime {
    return context === undefined ? this : super.toDateTime(context);
  }

  /** Other epoch milliseconds in the same chronology. */
  withMillis(millis: number): DateTime {
    return millis === this.millis ? this : new BareDateTime(requireInstant(millis), this.chronology);
  }

  /** The same point in another calendar and zone; `null` is ISO in the default zone. */
  withChronology(chronology: Chronology | DefaultZone): DateTime {
    return chronology === this.chronology ? this : new BareDateTime(this.millis, chronologyOrDefault(chronology));
  }

  /** The same point on another zone's wall clock; `null` is the default zone. */
  withZone(zone: DateTimeZone | string | DefaultZone): DateTime {
    return this.withChronology(withZone(this.chronology, zoneOrDefault(zone)));
  }

  /** The same wall-clock time in another zone, which is another point. Without a disambiguation, a gap moves it forward. */
  withZoneRetainFields(zone: DateTimeZone | string | DefaultZone, options?: ToDateTimeOptions): DateTime {
    return this.withZone(zone).withReading(this.reading(), options);
  }

  /** In an overlap, the first time that the clock shows this reading. */
  withEarlierOffsetAtOverlap(): DateTime {
    return this.withMillis(this.getZone().adjustOffset(this.millis, false));
  }

  /** In an overlap, the second time that the clock shows this reading. */
  withLaterOffsetAtOverlap(): DateTime {
    return this.withMillis(this.getZone().adjustOffset(this.millis, true));
  }

  /** The same time on the year, month and day of a date. Without a disambiguation, a gap moves it forward. */
  withDate(date: LocalDate, options?: ToDateTimeOptions): DateTime;
  /** The same time on another date. Without a disambiguation, a gap moves it forward. */
  withDate(year: number, month: number, day: number, options?: ToDateTimeOptions): DateTime;
  withDate(first: LocalDate | number, second?: unknown, day?: number, options?: ToDateTimeOptions): DateTime {
    if (first instanceof LocalDate)
      return this.withDate(first.getYear(), first.getMonthOfYear(), first.getDayOfMonth(), optionsIn(second));
    return this.withReading(this.toLocalDateTime().withDate(first, second as number, day!).localMillis, options);
  }

  /** The same date at another time. The fields that are left out are zero. Without a disambiguation, a gap moves it forward. */
  withTime(hour: number, minute?: number, second?: number, millis?: number, options?: ToDateTimeOptions): DateTime;
  /** The same date at an hour and a minute, with a choice for a time that the zone skips or repeats. */
  withTime(hour: number, minute: number, options: ToDateTimeOptions): DateTime;
  /** The same date at the time of a `LocalTime`. Without a disambiguation, a gap moves it forward. */
  withTime(time: LocalTime, options?: ToDateTimeOptions): DateTime;
  withTime(first: LocalTime | number, ...rest: unknown[]): DateTime {
    const options = optionsIn(rest[rest.length - 1]);
    if (options) rest.pop();
    const local = this.toLocalDateTime();
    const moved =
      first instanceof LocalTime ? local.withMillisOfDay(first.timeMillis) : local.withTime(first, ...(rest as []));
    return this.withReading(moved.localMillis, options);
  }

  private withReading(local: number, options?: ToDateTimeOptions): DateTime {
    return this.withMillis(instantAtReading(this.getZone(), local, this.millis, options));
  }

  private reading(): number {
    return localOf(this.chronology, this.millis);
  }

  /** The first instant of this day, also where midnight is missing or comes twice. */
  withTimeAtStartOfDay(): DateTime {
    return new BareDateTime(startOfDayAt(this.chronology, this.millis), this.chronology);
  }

  /** A copy with a partial's fields; `null` changes nothing. */
  withFields(partial: ReadablePartial | null): DateTime {
    return partial === null ? this : this.withMillis(this.chronology.set(partial, this.millis));
  }

  /** A copy with one field set. */
  withField(type: DateTimeFieldType, value: number): DateTime {
    return this.withFieldAt(requireField(type), value);
  }

  private withFieldAt(field: Field, value: number): DateTime {
    return this.withMillis(setField(this.chronology, this.millis, field, value));
  }

  /** Adds an amount of one unit. */
  withFieldAdded(type: DurationFieldType, amount: number): DateTime {
    return this.withMillis(addUnits(this.chronology, this.millis, requireUnit(type), amount));
  }

  /** Adds a duration or milliseconds, `scalar` times. */
  withDurationAdded(duration: ReadableDuration | number | null, scalar: number): DateTime {
    return this.withMillis(addAmount(this.chronology, this.millis, durationMillis(duration), scalar));
  }

  /** Adds a period with each amount multiplied by `scalar`, largest unit first. */
  withPeriodAdded(period: ReadablePeriod | Amounts | null, scalar: number): DateTime {
    return this.withMillis(this.chronology.add(period === null ? null : periodOf(period), this.millis, scalar));
  }

  /** Adds milliseconds, a duration, or a period from its largest unit down; `null` is zero. */
  plus(amount: ReadablePeriod | Amounts | ReadableDuration | number | null): DateTime {
    return this.withMillis(addAmount(this.chronology, this.millis, amount, 1));
  }

  /** Subtracts milliseconds, a duration, or a period from its largest unit down; `null` is zero. */
  minus(amount: ReadablePeriod | Amounts | ReadableDuration | number | null): DateTime {
    return this.withMillis(addAmount(this.chronology, this.millis, amount, -1));
  }

  /** Adds years. A day that the new year lacks becomes the last of its month. */
  plusYears(years: number): DateTime {
    return new BareDateTime(addDate(this.chronology, this.millis, Unit.Years, years), this.chronology);
  }

  /** Subtracts years, as `plusYears` adds them. */
  minusYears(years: number): DateTime {
    return this.plusYears(negate(years));
  }

  /** Adds months. A day that the new month lacks becomes its last. */
  plusMonths(months: number): DateTime {
    return new BareDateTime(addDate(this.chronology, this.millis, Unit.Months, months), this.chronology);
  }

  /** Subtracts months, as `plusMonths` adds them. */
  minusMonths(months: number): DateTime {
    return this.plusMonths(negate(months));
  }

  /** Adds weeks. The wall-clock time stays, unless it falls in a gap. */
  plusWeeks(weeks: number): DateTime {
    return new BareDateTime(addDate(this.chronology, this.millis, Unit.Weeks, weeks), this.chronology);
  }

  /** Subtracts weeks, as `plusWeeks` adds them. */
  minusWeeks(weeks: number): DateTime {
    return this.plusWeeks(negate(weeks));
  }

  /** Adds days. The wall-clock time stays, so across a daylight saving change a day is not 24 hours. */
  plusDays(days: number): DateTime {
    return new BareDateTime(addDate(this.chronology, this.millis, Unit.Days, days), this.chronology);
  }

  /** Subtracts days, as `plusDays` adds them. */
  minusDays(days: number): DateTime {
    return this.plusDays(negate(days));
  }

  /** Adds elapsed hours. */
  plusHours(hours: number): DateTime {
    return new BareDateTime(addTime(this.chronology, this.millis, Unit.Hours, hours), this.chronology);
  }

  /** Subtracts hours, as `plusHours` adds them. */
  minusHours(hours: number): DateTime {
    return this.plusHours(negate(hours));
  }

  /** Adds elapsed minutes. */
  plusMinutes(minutes: number): DateTime {
    return new BareDateTime(addTime(this.chronology, this.millis, Unit.Minutes, minutes), this.chronology);
  }

  /** Subtracts minutes, as `plusMinutes` adds them. */
  minusMinutes(minutes: number): DateTime {
    return this.plusMinutes(negate(minutes));
  }

  /** Adds elapsed seconds. */
  plusSeconds(seconds: number): DateTime {
    return new BareDateTime(addTime(this.chronology, this.millis, Unit.Seconds, seconds), this.chronology);
  }

  /** Subtracts seconds, as `plusSeconds` adds them. */
  minusSeconds(seconds: number): DateTime {
    return this.plusSeconds(negate(seconds));
  }

  /** Adds elapsed milliseconds. */
  plusMillis(millis: number): DateTime {
    return new BareDateTime(addTime(this.chronology, this.millis, Unit.Millis, millis), this.chronology);
  }

  /** Subtracts milliseconds, as `plusMillis` adds them. */
  minusMillis(millis: number): DateTime {
    return this.plusMillis(negate(millis));
  }

  /** The first instant of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a rule. */
  startOf(unit: DateUnit | TimeUnit, weeks?: Locale | WeekRule): DateTime {
    return this.withMillis(instantStartOf(this.chronology, this.millis, unit, weeks));
  }

  /** The last millisecond of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a rule. */
  endOf(unit: DateUnit | TimeUnit, weeks?: Locale | WeekRule): DateTime {
    return this.withMillis(instantEndOf(this.chronology, this.millis, unit, weeks));
  }

  /**
   * Rounds to a multiple of a step since midnight, on the wall clock. By default it takes the nearer one, and the later on a tie.
   *
   * @throws IllegalArgumentError for a step that does not divide 24 hours.
   */
  roundTo(step: Amounts | ReadablePeriod | ReadableDuration, mode?: RoundingMode): DateTime {
    return this.withMillis(roundedInstant(this.getZone(), this.millis, step, mode));
  }

  /** The first such weekday after this date, from 1 (Monday) to 7 (Sunday). The wall-clock time stays. */
  next(dayOfWeek: number): DateTime {
    return this.plusDays(7 - daysSinceWeekday(this.reading(), dayOfWeek));
  }

  /** This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the next one. The wall-clock time stays. */
  nextOrSame(dayOfWeek: number): DateTime {
    return this.plusDays(daysUntilWeekday(this.reading(), dayOfWeek));
  }

  /** The last such weekday before this date, from 1 (Monday) to 7 (Sunday). The wall-clock time stays. */
  previous(dayOfWeek: number): DateTime {
    return this.minusDays(7 - daysUntilWeekday(this.reading(), dayOfWeek));
  }

  /** This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the previous one. The wall-clock time stays. */
  previousOrSame(dayOfWeek: number): DateTime {
    return this.minusDays(daysSinceWeekday(this.reading(), dayOfWeek));
  }

  /**
   * A weekday of this month by its ordinal: 1 is the first and -1 the last. The wall-clock time stays.
   *
   * @throws IllegalArgumentError if the month has no such day, as with most fifth Mondays.
   */
  withDayOfWeekInMonth(ordinal: number, dayOfWeek: number): DateTime {
    return this.plusDays(daysToWeekdayInMonth(this.chronology, this.reading(), ordinal, dayOfWeek));
  }

  /** The date and time on the wall clock, without the zone. */
  toLocalDateTime(): LocalDateTime {
    return localDateTimeOf(this.reading(), this.chronology.withUTC());
  }

  /** The date on the wall clock. */
  toLocalDate(): LocalDate {
    return localDateOf(epochDayOf(checkInstant(this.reading())), this.chronology.withUTC());
  }

  /** The time on the wall clock. */
  toLocalTime(): LocalTime {
    return localTimeOf(millisOfDayOf(this.reading()), plainCalendarOf(this.chronology));
  }

  /** A copy with another era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  withEra(value: number): DateTime {
    return this.withFieldAt(Field.Era, value);
  }

  /** A copy with another century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  withCenturyOfEra(value: number): DateTime {
    return this.withFieldAt(Field.CenturyOfEra, value);
  }

  /** A copy with another year within its era, from 1. */
  withYearOfEra(value: number): DateTime {
    return this.withFieldAt(Field.YearOfEra, value);
  }

  /** A copy with another year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  withYearOfCentury(value: number): DateTime {
    return this.withFieldAt(Field.YearOfCentury, value);
  }

  /** A copy with another year; in ISO, year 0 is 1 BCE. A day that the new year lacks becomes the last of its month. */
  withYear(value: number): DateTime {
    return this.withFieldAt(Field.Year, value);
  }

  /** A copy with another year that the week belongs to, which can differ from the year around New Year. The week and the weekday stay. */
  withWeekyear(value: number): DateTime {
    return this.withFieldAt(Field.Weekyear, value);
  }

  /** A copy with another month, from 1. A day that the new month lacks becomes its last. */
  withMonthOfYear(value: number): DateTime {
    return this.withFieldAt(Field.MonthOfYear, value);
  }

  /** A copy with another week of the weekyear, from 1. */
  withWeekOfWeekyear(value: number): DateTime {
    return this.withFieldAt(Field.WeekOfWeekyear, value);
  }

  /** A copy with another day of the year, from 1. */
  withDayOfYear(value: number): DateTime {
    return this.withFieldAt(Field.DayOfYear, value);
  }

  /** A copy with another day of the month, from 1. */
  withDayOfMonth(value: number): DateTime {
    return this.withFieldAt(Field.DayOfMonth, value);
  }

  /** A copy with another weekday, from 1 (Monday) to 7 (Sunday). The date stays in its Monday-to-Sunday week. */
  withDayOfWeek(value: number): DateTime {
    return this.withFieldAt(Field.DayOfWeek, value);
  }

  /** A copy with another hour, 0 to 23. */
  withHourOfDay(value: number): DateTime {
    return this.withFieldAt(Field.HourOfDay, value);
  }

  /** A copy with another minute, 0 to 59. */
  withMinuteOfHour(value: number): DateTime {
    return this.withFieldAt(Field.MinuteOfHour, value);
  }

  /** A copy with another second, 0 to 59. */
  withSecondOfMinute(value: number): DateTime {
    return this.withFieldAt(Field.SecondOfMinute, value);
  }

  /** A copy with another millisecond, 0 to 999. */
  withMillisOfSecond(value: number): DateTime {
    return this.withFieldAt(Field.MillisOfSecond, value);
  }

  /** A copy with another millisecond of the day, 0 to 86,399,999. */
  withMillisOfDay(value: number): DateTime {
    return this.withFieldAt(Field.MillisOfDay, value);
  }

  /** One field, to read, name, round or change. */
  property(type: DateTimeFieldType): DateTimeProperty {
    return this.propertyAt(supportedField(this, type));
  }

  private propertyAt(field: Field): DateTimeProperty {
    return new BareDateTimeProperty(this, this.chronology, field);
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar, as a property. */
  era(): DateTimeProperty {
    return this.propertyAt(Field.Era);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars, as a property. */
  centuryOfEra(): DateTimeProperty {
    return this.propertyAt(Field.CenturyOfEra);
  }

  /** The year within its era, from 1, as a property. */
  yearOfEra(): DateTimeProperty {
    return this.propertyAt(Field.YearOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars, as a property. */
  yearOfCentury(): DateTimeProperty {
    return this.propertyAt(Field.YearOfCentury);
  }

  /** The year; in ISO, year 0 is 1 BCE, as a property. */
  year(): DateTimeProperty {
    return this.propertyAt(Field.Year);
  }

  /** The year that the week belongs to, which can differ from the year around New Year, as a property. */
  weekyear(): DateTimeProperty {
    return this.propertyAt(Field.Weekyear);
  }

  /** The month, from 1, as a property. */
  monthOfYear(): DateTimeProperty {
    return this.propertyAt(Field.MonthOfYear);
  }

  /** The week of the weekyear, from 1, as a property. */
  weekOfWeekyear(): DateTimeProperty {
    return this.propertyAt(Field.WeekOfWeekyear);
  }

  /** The day of the year, from 1, as a property. */
  dayOfYear(): DateTimeProperty {
    return this.propertyAt(Field.DayOfYear);
  }

  /** The day of the month, from 1, as a property. */
  dayOfMonth(): DateTimeProperty {
    return this.propertyAt(Field.DayOfMonth);
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday), as a property. */
  dayOfWeek(): DateTimeProperty {
    return this.propertyAt(Field.DayOfWeek);
  }

  /** The hour, 0 to 23, as a property. */
  hourOfDay(): DateTimeProperty {
    return this.propertyAt(Field.HourOfDay);
  }

  /** The minute, 0 to 59, as a property. */
  minuteOfHour(): DateTimeProperty {
    return this.propertyAt(Field.MinuteOfHour);
  }

  /** The second, 0 to 59, as a property. */
  secondOfMinute(): DateTimeProperty {
    return this.propertyAt(Field.SecondOfMinute);
  }

  /** The millisecond, 0 to 999, as a property. */
  millisOfSecond(): DateTimeProperty {
    return this.propertyAt(Field.MillisOfSecond);
  }

  /** The millisecond of the day, 0 to 86,399,999, as a property. */
  millisOfDay(): DateTimeProperty {
    return this.propertyAt(Field.MillisOfDay);
  }

  /** The minute of the day, 0 to 1,439, as a property. */
  minuteOfDay(): DateTimeProperty {
    return this.propertyAt(Field.MinuteOfDay);
  }

  /** The second of the day, 0 to 86,399, as a property. */
  secondOfDay(): DateTimeProperty {
    return this.propertyAt(Field.SecondOfDay);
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

function parsed(millis: number): DateTime {
  return new BareDateTime(millis, parsedChronology());
}
