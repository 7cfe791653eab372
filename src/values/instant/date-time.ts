import type { Chronology } from "../../chrono/chronology.js";
import { setField } from "../../chrono/field-operations.js";
import { chronologyOrDefault, withZone } from "../../chrono/iso-chronology.js";
import { addDate, addTime, addUnits } from "../../chrono/unit-operations.js";
import { Field, Unit } from "../../field/tables.js";
import {
  type DateTimeFieldType,
  type DurationFieldType,
  fieldType,
  requireField,
  requireUnit,
} from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import { negate, requireInteger } from "../../internal/integers.js";
import { bareConstructor } from "../../internal/objects.js";
import { durationMillis } from "../../internal/readable.js";
import { hasFailed, parsedChronology } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { BaseDateTime, DateTimeProperty, LocalDate, LocalDateTime, LocalTime, supportedField } from "../index.js";
import type { ReadableDuration, ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { addAmount, startOfDayAt } from "./arithmetic.js";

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
  static now(context?: DateTimeZone | Chronology): DateTime {
    return new DateTime(now(), context === null ? expected("a DateTimeZone or a Chronology", context) : context);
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
  override toDateTime(context?: DateTimeZone | Chronology | null): DateTime {
    return context === undefined ? this : super.toDateTime(context);
  }

  /** Other epoch milliseconds in the same chronology. */
  withMillis(millis: number): DateTime {
    return millis === this.millis ? this : new DateTime(requireInteger(millis), this.chronology);
  }

  /** The same point in another calendar and zone; `null` is ISO in the default zone. */
  withChronology(chronology: Chronology | null): DateTime {
    return chronology === this.chronology ? this : new DateTime(this.millis, chronologyOrDefault(chronology));
  }

  /** The same point on another zone's wall clock; `null` is the default zone. */
  withZone(zone: DateTimeZone | null): DateTime {
    return this.withChronology(withZone(this.chronology, zoneOrDefault(zone)));
  }

  /** The same wall-clock time in another zone, which is another point. In a gap, it moves forward. */
  withZoneRetainFields(zone: DateTimeZone | null): DateTime {
    return this.withZone(zone).withMillis(this.getZone().getMillisKeepLocal(zone, this.millis));
  }

  /** In an overlap, the first time that the clock shows this reading. */
  withEarlierOffsetAtOverlap(): DateTime {
    return this.withMillis(this.getZone().adjustOffset(this.millis, false));
  }

  /** In an overlap, the second time that the clock shows this reading. */
  withLaterOffsetAtOverlap(): DateTime {
    return this.withMillis(this.getZone().adjustOffset(this.millis, true));
  }

  /** The same time on the year, month and day of a date. In a gap, it moves forward. */
  withDate(date: LocalDate): DateTime;
  /** The same time on another date. In a gap, it moves forward. */
  withDate(year: number, month: number, day: number): DateTime;
  withDate(first: LocalDate | number, month?: number, day?: number): DateTime {
    if (first instanceof LocalDate)
      return this.withDate(first.getYear(), first.getMonthOfYear(), first.getDayOfMonth());
    return this.withLocal(this.toLocalDateTime().withDate(first, month!, day!));
  }

  /** The same date at another time. In a gap, it moves forward. */
  withTime(time: LocalTime): DateTime;
  /** The same date at another time. In a gap, it moves forward. */
  withTime(hour: number, minute: number, second: number, millis: number): DateTime;
  withTime(first: LocalTime | number, minute?: number, second?: number, millis?: number): DateTime {
    if (first instanceof LocalTime)
      return this.withLocal(this.toLocalDateTime().withMillisOfDay(first.getMillisOfDay()));
    return this.withLocal(this.toLocalDateTime().withTime(first, minute!, second!, millis!));
  }

  private withLocal(local: LocalDateTime): DateTime {
    return this.withMillis(this.getZone().convertLocalToUTC(local.getLocalMillis(), false, this.millis));
  }

  /** The first instant of this day, also where midnight is missing or comes twice. */
  withTimeAtStartOfDay(): DateTime {
    if (!this.chronology.isoZone) return this.toLocalDate().toDateTimeAtStartOfDay(this.getZone());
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
  withPeriodAdded(period: ReadablePeriod | null, scalar: number): DateTime {
    return this.withMillis(this.chronology.add(period, this.millis, scalar));
  }

  /** Adds milliseconds, a duration, or a period from its largest unit down; `null` is zero. */
  plus(amount: ReadablePeriod | ReadableDuration | number | null): DateTime {
    return this.withMillis(addAmount(this.chronology, this.millis, amount, 1));
  }

  /** Subtracts milliseconds, a duration, or a period from its largest unit down; `null` is zero. */
  minus(amount: ReadablePeriod | ReadableDuration | number | null): DateTime {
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

  /** The date and time on the wall clock, without the zone. */
  toLocalDateTime(): LocalDateTime {
    return new LocalDateTime(this.millis, this.chronology);
  }

  /** The date on the wall clock. */
  toLocalDate(): LocalDate {
    return new LocalDate(this.millis, this.chronology);
  }

  /** The time on the wall clock. */
  toLocalTime(): LocalTime {
    return new LocalTime(this.millis, this.chronology);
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
    return new DateTimeProperty(this, supportedField(this, type));
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar, as a property. */
  era(): DateTimeProperty {
    return this.property(fieldType(Field.Era));
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars, as a property. */
  centuryOfEra(): DateTimeProperty {
    return this.property(fieldType(Field.CenturyOfEra));
  }

  /** The year within its era, from 1, as a property. */
  yearOfEra(): DateTimeProperty {
    return this.property(fieldType(Field.YearOfEra));
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars, as a property. */
  yearOfCentury(): DateTimeProperty {
    return this.property(fieldType(Field.YearOfCentury));
  }

  /** The year; in ISO, year 0 is 1 BCE, as a property. */
  year(): DateTimeProperty {
    return this.property(fieldType(Field.Year));
  }

  /** The year that the week belongs to, which can differ from the year around New Year, as a property. */
  weekyear(): DateTimeProperty {
    return this.property(fieldType(Field.Weekyear));
  }

  /** The month, from 1, as a property. */
  monthOfYear(): DateTimeProperty {
    return this.property(fieldType(Field.MonthOfYear));
  }

  /** The week of the weekyear, from 1, as a property. */
  weekOfWeekyear(): DateTimeProperty {
    return this.property(fieldType(Field.WeekOfWeekyear));
  }

  /** The day of the year, from 1, as a property. */
  dayOfYear(): DateTimeProperty {
    return this.property(fieldType(Field.DayOfYear));
  }

  /** The day of the month, from 1, as a property. */
  dayOfMonth(): DateTimeProperty {
    return this.property(fieldType(Field.DayOfMonth));
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday), as a property. */
  dayOfWeek(): DateTimeProperty {
    return this.property(fieldType(Field.DayOfWeek));
  }

  /** The hour, 0 to 23, as a property. */
  hourOfDay(): DateTimeProperty {
    return this.property(fieldType(Field.HourOfDay));
  }

  /** The minute, 0 to 59, as a property. */
  minuteOfHour(): DateTimeProperty {
    return this.property(fieldType(Field.MinuteOfHour));
  }

  /** The second, 0 to 59, as a property. */
  secondOfMinute(): DateTimeProperty {
    return this.property(fieldType(Field.SecondOfMinute));
  }

  /** The millisecond, 0 to 999, as a property. */
  millisOfSecond(): DateTimeProperty {
    return this.property(fieldType(Field.MillisOfSecond));
  }

  /** The millisecond of the day, 0 to 86,399,999, as a property. */
  millisOfDay(): DateTimeProperty {
    return this.property(fieldType(Field.MillisOfDay));
  }

  /** The minute of the day, 0 to 1,439, as a property. */
  minuteOfDay(): DateTimeProperty {
    return this.property(fieldType(Field.MinuteOfDay));
  }

  /** The second of the day, 0 to 86,399, as a property. */
  secondOfDay(): DateTimeProperty {
    return this.property(fieldType(Field.SecondOfDay));
  }
}

/** The types that belong to `DateTime`. */
export declare namespace DateTime {
  /** One field of a `DateTime`. */
  type Property = DateTimeProperty;
}

const BareDateTime = /* @__PURE__ */ bareConstructor(DateTime, function (millis: number, chronology: Chronology): void {
  this.millis = millis;
  this.chronology = chronology;
});

function parsed(millis: number): DateTime {
  return new BareDateTime(millis, parsedChronology());
}
