import type { Chronology } from "../chrono/chronology.js";
import type { DateTimeField } from "../field/date-time-field.js";
import type { DateTimeFieldType, DurationFieldType } from "../field/types.js";
import type { BareMillis, DefaultZone, Empty, Now } from "../internal/flagged-arguments.js";
import type { Locale } from "../intl/locale.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import type {
  DateTime,
  Duration,
  Instant,
  Interval,
  MutableDateTime,
  MutableInterval,
  MutablePeriod,
  Period,
  PeriodType,
} from "./index.js";

/** A point on the time line, with the chronology that gives it fields. Extend `AbstractInstant` to make one. */
export interface ReadableInstant {
  /** Milliseconds since 1970-01-01T00:00Z. */
  getMillis(): number;
  /** The calendar and the zone. */
  getChronology(): Chronology;
  /** The chronology's zone. */
  getZone(): DateTimeZone;
  /** A field's value. */
  get(type: DateTimeFieldType): number;
  /** Whether the chronology has the field. */
  isSupported(type: DateTimeFieldType | null): boolean;
  /** This instant as an `Instant`, which has no calendar or zone. */
  toInstant(): Instant;
  /** Orders by milliseconds alone. */
  compareTo(other: ReadableInstant): number;
  /** Whether the milliseconds are the same; `null` is now. */
  isEqual(other: ReadableInstant | Now): boolean;
  /** Whether this is later; `null` is now. */
  isAfter(other: ReadableInstant | Now): boolean;
  /** Whether this is earlier; `null` is now. */
  isBefore(other: ReadableInstant | Now): boolean;
  /** Whether the milliseconds and the chronology are the same. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number;
  /** ISO 8601 text. */
  toString(): string;
}

/** An instant with a getter for each field. */
export interface ReadableDateTime extends ReadableInstant {
  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  getEra(): number;
  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  getCenturyOfEra(): number;
  /** The year within its era, from 1. */
  getYearOfEra(): number;
  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  getYearOfCentury(): number;
  /** The year; in ISO, year 0 is 1 BCE. */
  getYear(): number;
  /** The week-based year, which around New Year can differ from the calendar year. */
  getWeekyear(): number;
  /** The month, from 1. */
  getMonthOfYear(): number;
  /** The week of the weekyear, from 1. */
  getWeekOfWeekyear(): number;
  /** The day of the year, from 1. */
  getDayOfYear(): number;
  /** The day of the month, from 1. */
  getDayOfMonth(): number;
  /** The weekday, from 1 (Monday) to 7 (Sunday). */
  getDayOfWeek(): number;
  /** The hour, 0 to 23. */
  getHourOfDay(): number;
  /** The minute, 0 to 59. */
  getMinuteOfHour(): number;
  /** The second, 0 to 59. */
  getSecondOfMinute(): number;
  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number;
  /** The millisecond of the day, 0 to 86,399,999. */
  getMillisOfDay(): number;
  /** The minute of the day, 0 to 1,439. */
  getMinuteOfDay(): number;
  /** The second of the day, 0 to 86,399. */
  getSecondOfDay(): number;

  /** An immutable copy. */
  toDateTime(): DateTime;
  /** A mutable copy. */
  toMutableDateTime(): MutableDateTime;
  /** Prints with a pattern or, without one, as ISO 8601. */
  toString(pattern?: string | null, locale?: Locale | null): string;
}

/** An instant that can be changed. A change that fails leaves it as it was. */
export interface ReadWritableInstant extends ReadableInstant {
  /** Moves to another point; `null` is now. */
  setMillis(instant: number | ReadableInstant | Now): void;
  /** Changes the calendar and the zone, and keeps the milliseconds. */
  setChronology(chronology: Chronology | DefaultZone): void;
  /** Changes the zone, and keeps the milliseconds. */
  setZone(zone: DateTimeZone | DefaultZone): void;
  /** Changes the zone, and keeps the wall-clock time. */
  setZoneRetainFields(zone: DateTimeZone | DefaultZone): void;
  /** Sets a field. */
  set(type: DateTimeFieldType, value: number): void;
  /** Adds milliseconds, a duration or a period, `scalar` times. */
  add(amount: BareMillis | ReadableDuration | ReadablePeriod | Empty, scalar?: number): void;
  /** Adds units. */
  add(type: DurationFieldType, amount: number): void;
}

/** A date and time that can be changed field by field. */
export interface ReadWritableDateTime extends ReadableDateTime, ReadWritableInstant {
  /** Sets the year; in ISO, year 0 is 1 BCE. */
  setYear(value: number): void;
  /** Sets the week-based year, which around New Year can differ from the calendar year. */
  setWeekyear(value: number): void;
  /** Sets the month, from 1. */
  setMonthOfYear(value: number): void;
  /** Sets the week of the weekyear, from 1. */
  setWeekOfWeekyear(value: number): void;
  /** Sets the day of the year, from 1. */
  setDayOfYear(value: number): void;
  /** Sets the day of the month, from 1. */
  setDayOfMonth(value: number): void;
  /** Sets the weekday, from 1 (Monday) to 7 (Sunday). */
  setDayOfWeek(value: number): void;
  /** Sets the hour, 0 to 23. */
  setHourOfDay(value: number): void;
  /** Sets the minute, 0 to 59. */
  setMinuteOfHour(value: number): void;
  /** Sets the second, 0 to 59. */
  setSecondOfMinute(value: number): void;
  /** Sets the millisecond, 0 to 999. */
  setMillisOfSecond(value: number): void;
  /** Sets the millisecond of the day, 0 to 86,399,999. */
  setMillisOfDay(value: number): void;
  /** Sets the minute of the day, 0 to 1,439. */
  setMinuteOfDay(value: number): void;
  /** Sets the second of the day, 0 to 86,399. */
  setSecondOfDay(value: number): void;

  /** Adds week-based years. */
  addWeekyears(weekyears: number): void;
  /** Adds years. */
  addYears(years: number): void;
  /** Adds months. */
  addMonths(months: number): void;
  /** Adds weeks. */
  addWeeks(weeks: number): void;
  /** Adds days. */
  addDays(days: number): void;
  /** Adds hours. */
  addHours(hours: number): void;
  /** Adds minutes. */
  addMinutes(minutes: number): void;
  /** Adds seconds. */
  addSeconds(seconds: number): void;
  /** Adds milliseconds. */
  addMillis(millis: number): void;

  /** Sets the date, and keeps the time. */
  setDate(year: number, month: number, day: number): void;
  /** Sets the time, and keeps the date. */
  setTime(hour: number, minute: number, second: number, millis: number): void;
  /** Sets the date and the time. */
  setDateTime(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millis: number,
  ): void;
  /** Prints with a pattern or, without one, as ISO 8601. */
  toString(pattern?: string | null, locale?: Locale | null): string;
}

/** Some fields of a date or time, largest first, without a zone. Extend `AbstractPartial` to make one. */
export interface ReadablePartial {
  /** The number of fields. */
  size(): number;
  /** The type of the field at an index. */
  getFieldType(index: number): DateTimeFieldType;
  /** The field at an index. */
  getField(index: number): DateTimeField;
  /** The value at an index. */
  getValue(index: number): number;
  /** The calendar, in UTC. */
  getChronology(): Chronology;
  /** A field's value. Throws `IllegalArgumentError` if it has no such field. */
  get(type: DateTimeFieldType): number;
  /** Whether `get` can give the field. */
  isSupported(type: DateTimeFieldType | null): boolean;
  /** An instant with these fields set on it; `null` is now. */
  toDateTime(base: ReadableInstant | Now): DateTime;
  /** Orders partials with the same fields. */
  compareTo(other: ReadablePartial): number;
  /** Whether the fields, their values and the calendar are the same. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number;
  /** ISO 8601 text, where the fields have one. */
  toString(): string;
}

/** An exact length of time. */
export interface ReadableDuration {
  /** The length in milliseconds. */
  getMillis(): number;
  /** An immutable copy. */
  toDuration(): Duration;
  /** The length in hours, minutes, seconds and milliseconds. */
  toPeriod(): Period;
  /** Orders by length. */
  compareTo(other: ReadableDuration): number;
  /** Whether the length is the same; `null` is zero. */
  isEqual(other: ReadableDuration | Empty): boolean;
  /** Whether this is longer; `null` is zero. */
  isLongerThan(other: ReadableDuration | Empty): boolean;
  /** Whether this is shorter; `null` is zero. */
  isShorterThan(other: ReadableDuration | Empty): boolean;
  /** Whether the other is a duration of the same length. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number;
  /** ISO 8601 text, in seconds. */
  toString(): string;
}

/** Amounts of calendar units, whose length depends on where they are added. */
export interface ReadablePeriod {
  /** The type of the period, which says what units it has. */
  getPeriodType(): PeriodType;
  /** The number of units. */
  size(): number;
  /** The unit at an index. */
  getFieldType(index: number): DurationFieldType;
  /** The amount at an index. */
  getValue(index: number): number;
  /** The amount of a unit, or zero if it lacks the unit. */
  get(type: DurationFieldType | null): number;
  /** Whether the period's type has the unit. */
  isSupported(type: DurationFieldType | null): boolean;
  /** An immutable copy. */
  toPeriod(): Period;
  /** A mutable copy. */
  toMutablePeriod(): MutablePeriod;
  /** Whether the units and their amounts are the same: one day is not 24 hours. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number;
  /** ISO 8601 text. */
  toString(): string;
}

/** A period that can be changed. A unit that it lacks can only be given zero. */
export interface ReadWritablePeriod extends ReadablePeriod {
  /** Sets every amount to zero. */
  clear(): void;
  /** Sets the amount at an index. */
  setValue(index: number, value: number): void;
  /** Sets the amount of a unit. */
  set(type: DurationFieldType, value: number): void;
  /** Replaces all amounts; `null` is zero. */
  setPeriod(source: ReadablePeriod | ReadableInterval | Empty): void;
  /** Replaces all amounts. */
  setPeriod(
    years: number,
    months: number,
    weeks: number,
    days: number,
    hours: number,
    minutes: number,
    seconds: number,
    millis: number,
  ): void;
  /** Adds to a unit. */
  add(type: DurationFieldType, amount: number): void;
  /** Adds unit by unit; `null` is zero. */
  add(source: ReadablePeriod | ReadableInterval | Empty): void;
  /** Adds unit by unit. */
  add(
    years: number,
    months: number,
    weeks: number,
    days: number,
    hours: number,
    minutes: number,
    seconds: number,
    millis: number,
  ): void;

  /** Sets the years. */
  setYears(years: number): void;
  /** Sets the months. */
  setMonths(months: number): void;
  /** Sets the weeks. */
  setWeeks(weeks: number): void;
  /** Sets the days. */
  setDays(days: number): void;
  /** Sets the hours. */
  setHours(hours: number): void;
  /** Sets the minutes. */
  setMinutes(minutes: number): void;
  /** Sets the seconds. */
  setSeconds(seconds: number): void;
  /** Sets the milliseconds. */
  setMillis(millis: number): void;

  /** Adds to the years. */
  addYears(years: number): void;
  /** Adds to the months. */
  addMonths(months: number): void;
  /** Adds to the weeks. */
  addWeeks(weeks: number): void;
  /** Adds to the days. */
  addDays(days: number): void;
  /** Adds to the hours. */
  addHours(hours: number): void;
  /** Adds to the minutes. */
  addMinutes(minutes: number): void;
  /** Adds to the seconds. */
  addSeconds(seconds: number): void;
  /** Adds to the milliseconds. */
  addMillis(millis: number): void;
}

/** The time from a start up to, but not including, an end. In its comparisons, `null` is now. */
export interface ReadableInterval {
  /** The calendar and the zone. */
  getChronology(): Chronology;
  /** The start, in epoch milliseconds. */
  getStartMillis(): number;
  /** The first instant of the interval. */
  getStart(): DateTime;
  /** The end, in epoch milliseconds. */
  getEndMillis(): number;
  /** The first instant after the interval. */
  getEnd(): DateTime;
  /** Whether the other lies wholly within it. */
  contains(other: ReadableInstant | ReadableInterval | Now): boolean;
  /** Whether they have time in common. */
  overlaps(other: ReadableInterval | Now): boolean;
  /** Whether the whole interval is later than the other. */
  isAfter(other: ReadableInstant | ReadableInterval | Now): boolean;
  /** Whether all of it is earlier. */
  isBefore(other: ReadableInstant | ReadableInterval | Now): boolean;
  /** An immutable copy. */
  toInterval(): Interval;
  /** A mutable copy. */
  toMutableInterval(): MutableInterval;
  /** The exact length of the interval. */
  toDuration(): Duration;
  /** The length in milliseconds. */
  toDurationMillis(): number;
  /** The length in calendar units. */
  toPeriod(type?: PeriodType | null): Period;
  /** Whether the start, the end and the chronology are the same. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number;
  /** ISO 8601 text: the start, a slash and the end. */
  toString(): string;
}

/** An interval that can be changed. A change that would put the end before the start throws, and changes nothing. */
export interface ReadWritableInterval extends ReadableInterval {
  /** Copies another interval. */
  setInterval(interval: ReadableInterval): void;
  /** Sets both ends. */
  setInterval(start: number | ReadableInstant | Now, end: number | ReadableInstant | Now): void;
  /** Changes the calendar and the zone. */
  setChronology(chronology: Chronology | DefaultZone): void;
  /** Moves the start. */
  setStartMillis(start: number): void;
  /** Moves the start; `null` is now. */
  setStart(start: ReadableInstant | Now): void;
  /** Moves the end. */
  setEndMillis(end: number): void;
  /** Moves the end; `null` is now. */
  setEnd(end: ReadableInstant | Now): void;
  /** Moves the end to give this length. */
  setDurationAfterStart(duration: ReadableDuration | Empty): void;
  /** Moves the start to give this length. */
  setDurationBeforeEnd(duration: ReadableDuration | Empty): void;
  /** Moves the end to the start plus a period. */
  setPeriodAfterStart(period: ReadablePeriod | Empty): void;
  /** Moves the start to the end minus a period. */
  setPeriodBeforeEnd(period: ReadablePeriod | Empty): void;
}
