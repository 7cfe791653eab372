import type { Chronology } from "../../chrono/chronology.js";
import { timeOfDayOf } from "../../chrono/days.js";
import { localOf, setField } from "../../chrono/field-operations.js";
import { chronologyOrDefault, withZone } from "../../chrono/iso-chronology.js";
import { addUnits } from "../../chrono/unit-operations.js";
import { DateTimeField } from "../../field/date-time-field.js";
import { monthWithCode } from "../../field/month-codes.js";
import { Field, Unit } from "../../field/tables.js";
import {
  type DateTimeFieldType,
  DurationFieldType,
  type FieldKey,
  requireField,
  requireUnit,
  type UnitKey,
} from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { millisOfDayOf } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import { expected, hasMethod } from "../../internal/errors.js";
import type { BareMillis, DefaultZone, Empty, Now } from "../../internal/flagged-arguments.js";
import { checkInstant, requireInBounds } from "../../internal/integers.js";
import { hide } from "../../internal/objects.js";
import { instantMillis, isDate, isInstant } from "../../internal/readable.js";
import { Target } from "../../text/parse/reading.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import type { Amounts } from "../amount/amounts.js";
import { intervalChronology } from "../amount/measure.js";
import { BaseDateTime, DateTime, MutableDateTimeProperty, supportedField } from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadablePeriod, ReadWritableDateTime } from "../interfaces.js";
import { contextOfNow } from "../interop/conversion.js";
import { type ParseResult, safeParse } from "../interop/parsing.js";
import { addAmount } from "./arithmetic.js";

/** By rounding mode, from 1. */
const ROUNDERS = ["roundFloor", "roundCeiling", "roundHalfFloor", "roundHalfCeiling", "roundHalfEven"] as const;

interface Rounding {
  field: DateTimeField;
  mode: number;
}

/** A `DateTime` that changes in place, and can round itself after each change. A change that fails leaves it as it was. */
export class MutableDateTime extends BaseDateTime implements ReadWritableDateTime {
  /** No rounding. */
  static readonly ROUND_NONE: number = 0;
  /** Rounds down. */
  static readonly ROUND_FLOOR: number = 1;
  /** Rounds up. */
  static readonly ROUND_CEILING: number = 2;
  /** Rounds to the nearer side, and down on a tie. */
  static readonly ROUND_HALF_FLOOR: number = 3;
  /** Rounds to the nearer side, and up on a tie. */
  static readonly ROUND_HALF_CEILING: number = 4;
  /** Rounds to the nearer side, and on a tie to the even value. */
  static readonly ROUND_HALF_EVEN: number = 5;

  /** @internal Tells a clone from a `DateTime`'s. */
  readonly mutable: boolean = true;
  /** Hidden, since `equals` ignores it. */
  declare private $rounding: Rounding | undefined;

  /** The class of the handles that `year()` and its kin give. */
  static get Property(): typeof MutableDateTimeProperty {
    return MutableDateTimeProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | string | Chronology): MutableDateTime {
    return new MutableDateTime(now(), contextOfNow(context));
  }

  /** Reads text as `DateTime.parse` does. */
  static parse(text: string, formatter?: DateTimeFormatter): MutableDateTime {
    return new MutableDateTime(DateTime.parse(text, formatter));
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): MutableDateTime | null {
    const value = DateTime.tryParse(text, formatter);
    return value && new MutableDateTime(value);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<MutableDateTime> {
    return safeParse(
      text,
      formatter,
      Target.DateTime,
      ({ millis, chronology }) => new MutableDateTime(millis, chronology),
    );
  }

  /** The field that it rounds to, or `null`. */
  getRoundingField(): DateTimeField | null {
    return this.$rounding?.field ?? null;
  }

  /** One of the `ROUND_` constants. */
  getRoundingMode(): number {
    return this.$rounding?.mode ?? 0;
  }

  /** Rounds to a field, now and after every change; by default down. `null` ends the rounding. */
  setRounding(field: DateTimeField | null, mode: number = 1): void {
    if (field !== null && !(field instanceof DateTimeField)) expected("a DateTimeField", field);
    const rounding = field && requireInBounds("rounding mode", mode, 0, ROUNDERS.length) ? { field, mode } : undefined;
    this.millis = rounded(this.millis, rounding);
    hide(this, { $rounding: rounding });
  }

  /** Moves to an instant or to epoch milliseconds; `null` is now. */
  setMillis(instant: number | ReadableInstant | Date | Now): void {
    this.millis = rounded(instantMillis(instant), this.$rounding);
  }

  /** Changes the calendar and the zone, and keeps the milliseconds; `null` is ISO in the default zone. */
  setChronology(chronology: Chronology | DefaultZone): void {
    this.chronology = chronologyOrDefault(chronology);
  }

  /** Changes the zone, and keeps the milliseconds; `null` is the default zone. */
  setZone(zone: DateTimeZone | string | DefaultZone): void {
    this.chronology = withZone(this.chronology, zoneOrDefault(zone));
  }

  /** Changes the zone, and keeps the wall-clock time. In a gap, it moves forward. */
  setZoneRetainFields(zone: DateTimeZone | string | DefaultZone): void {
    const chronology = withZone(this.chronology, zoneOrDefault(zone));
    this.setMillis(this.getZone().getMillisKeepLocal(zone, this.millis));
    this.chronology = chronology;
  }

  /** Sets one field. */
  set(type: DateTimeFieldType, value: number): void {
    this.$setFieldAt(requireField(type), value);
  }

  private $setFieldAt(field: FieldKey, value: number): void {
    this.setMillis(setField(this.chronology, this.millis, field, value));
  }

  /** Adds milliseconds, a duration or a period, `scalar` times; `null` is zero. */
  add(amount: BareMillis | ReadableDuration | ReadablePeriod | Amounts | Empty, scalar?: number): void;
  /** Adds an amount of one unit. */
  add(type: DurationFieldType, amount: number): void;
  add(first: unknown, second?: number): void {
    if (first instanceof DurationFieldType) this.$addUnitsOf(requireUnit(first), second!);
    else this.setMillis(addAmount(this.chronology, this.millis, first, second ?? 1));
  }

  private $addUnitsOf(unit: UnitKey, amount: number): void {
    this.setMillis(addUnits(this.chronology, this.millis, unit, amount));
  }

  /** Takes the date of a date-time on its own wall clock, or of another instant on this one's, and keeps the time. */
  setDate(instant: number | ReadableInstant | Date | Now): void;
  /** Sets the date, and keeps the time. */
  setDate(year: number, month: number, day: number): void;
  setDate(first: number | ReadableInstant | Date | Now, month?: number, day?: number): void {
    let millis =
      arguments.length === 1
        ? instantMillis(first)
        : this.chronology.getDateTimeMillis(first as number, month!, day!, 0);
    const source = isDate(first) ? new DateTime(first, this.chronology) : first;
    if (isInstant(source) && hasMethod(source, "getYear"))
      millis = source.getZone().getMillisKeepLocal(this.getZone(), millis);
    this.setMillis(setField(this.chronology, millis, Field.MillisOfDay, this.getMillisOfDay()));
  }

  /** Takes the time of an instant on its own wall clock, or of epoch milliseconds in UTC, and keeps the date. */
  setTime(instant: number | ReadableInstant | Date | Now): void;
  /** Sets the time, and keeps the date. */
  setTime(hour: number, minute: number, second: number, millis: number): void;
  setTime(first: number | ReadableInstant | Date | Now, minute?: number, second?: number, millis?: number): void {
    if (arguments.length > 1)
      return this.setMillis(this.chronology.getDateTimeMillis(this.millis, first as number, minute!, second!, millis!));
    const instant = instantMillis(first);
    if (typeof first === "number") return this.setMillisOfDay(millisOfDayOf(instant));
    const chronology = isDate(first) ? this.chronology : intervalChronology(first, null);
    this.setMillisOfDay(timeOfDayOf(chronology, localOf(chronology, instant)));
  }

  /** Sets the date and the time. */
  setDateTime(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millis: number,
  ): void {
    this.setMillis(this.chronology.getDateTimeMillis(year, month, day, hour, minute, second, millis));
  }

  /** Sets the year; in ISO, year 0 is 1 BCE. A day that the new year lacks becomes the last of its month. */
  setYear(value: number): void {
    this.$setFieldAt(Field.Year, value);
  }

  /**
   * Sets the week-based year, which around New Year can differ from the calendar year. The week and the weekday stay.
   */
  setWeekyear(value: number): void {
    this.$setFieldAt(Field.Weekyear, value);
  }

  /** Sets the month, from 1. A day that the new month lacks becomes its last. */
  setMonthOfYear(value: number): void {
    this.$setFieldAt(Field.MonthOfYear, value);
  }

  /** Moves to the month of this year that has a code. Throws `IllegalArgumentError` if the year lacks it. */
  setMonthCode(code: string): void {
    this.setMonthOfYear(monthWithCode(this.chronology, this.getYear(), code));
  }

  /** Sets the week of the weekyear, from 1. */
  setWeekOfWeekyear(value: number): void {
    this.$setFieldAt(Field.WeekOfWeekyear, value);
  }

  /** Sets the day of the year, from 1. */
  setDayOfYear(value: number): void {
    this.$setFieldAt(Field.DayOfYear, value);
  }

  /** Sets the day of the month, from 1. */
  setDayOfMonth(value: number): void {
    this.$setFieldAt(Field.DayOfMonth, value);
  }

  /** Sets the weekday, from 1 (Monday) to 7 (Sunday). The date stays in its Monday-to-Sunday week. */
  setDayOfWeek(value: number): void {
    this.$setFieldAt(Field.DayOfWeek, value);
  }

  /** Sets the hour, 0 to 23. */
  setHourOfDay(value: number): void {
    this.$setFieldAt(Field.HourOfDay, value);
  }

  /** Sets the minute, 0 to 59. */
  setMinuteOfHour(value: number): void {
    this.$setFieldAt(Field.MinuteOfHour, value);
  }

  /** Sets the second, 0 to 59. */
  setSecondOfMinute(value: number): void {
    this.$setFieldAt(Field.SecondOfMinute, value);
  }

  /** Sets the millisecond, 0 to 999. */
  setMillisOfSecond(value: number): void {
    this.$setFieldAt(Field.MillisOfSecond, value);
  }

  /** Sets the millisecond of the day, 0 to 86,399,999. */
  setMillisOfDay(value: number): void {
    this.$setFieldAt(Field.MillisOfDay, value);
  }

  /** Sets the minute of the day, 0 to 1,439. */
  setMinuteOfDay(value: number): void {
    this.$setFieldAt(Field.MinuteOfDay, value);
  }

  /** Sets the second of the day, 0 to 86,399. */
  setSecondOfDay(value: number): void {
    this.$setFieldAt(Field.SecondOfDay, value);
  }

  /** Adds week-based years. */
  addWeekyears(weekyears: number): void {
    this.$addUnitsOf(Unit.Weekyears, weekyears);
  }

  /** Adds years. A day that the new year lacks becomes the last of its month. */
  addYears(years: number): void {
    this.$addUnitsOf(Unit.Years, years);
  }

  /** Adds months. A day that the new month lacks becomes its last. */
  addMonths(months: number): void {
    this.$addUnitsOf(Unit.Months, months);
  }

  /** Adds weeks. */
  addWeeks(weeks: number): void {
    this.$addUnitsOf(Unit.Weeks, weeks);
  }

  /** Adds days. */
  addDays(days: number): void {
    this.$addUnitsOf(Unit.Days, days);
  }

  /** Adds hours. */
  addHours(hours: number): void {
    this.$addUnitsOf(Unit.Hours, hours);
  }

  /** Adds minutes. */
  addMinutes(minutes: number): void {
    this.$addUnitsOf(Unit.Minutes, minutes);
  }

  /** Adds seconds. */
  addSeconds(seconds: number): void {
    this.$addUnitsOf(Unit.Seconds, seconds);
  }

  /** Adds milliseconds. */
  addMillis(millis: number): void {
    this.$addUnitsOf(Unit.Millis, millis);
  }

  /** An independent copy, with the same rounding. */
  copy(): MutableDateTime {
    const copy = new MutableDateTime(this);
    hide(copy, { $rounding: this.$rounding });
    return copy;
  }

  /** Makes an independent copy, as `copy` does. */
  clone(): MutableDateTime {
    return this.copy();
  }

  /** One field, to read, name, round or change in place. */
  property(type: DateTimeFieldType): MutableDateTimeProperty {
    return this.$propertyAt(supportedField(this, type));
  }

  private $propertyAt(field: FieldKey): MutableDateTimeProperty {
    return new MutableDateTimeProperty(this, this.chronology, field);
  }

  /** A handle on the era of this value, to read, name, round or change it in place. */
  era(): MutableDateTimeProperty {
    return this.$propertyAt(Field.Era);
  }

  /** A handle on the century of this value, to read, name, round or change it in place. */
  centuryOfEra(): MutableDateTimeProperty {
    return this.$propertyAt(Field.CenturyOfEra);
  }

  /** A handle on the year of the era of this value, to read, name, round or change it in place. */
  yearOfEra(): MutableDateTimeProperty {
    return this.$propertyAt(Field.YearOfEra);
  }

  /** A handle on the year of the century of this value, to read, name, round or change it in place. */
  yearOfCentury(): MutableDateTimeProperty {
    return this.$propertyAt(Field.YearOfCentury);
  }

  /** A handle on the year of this value, to read, name, round or change it in place. */
  year(): MutableDateTimeProperty {
    return this.$propertyAt(Field.Year);
  }

  /** A handle on the week-based year of this value, to read, name, round or change it in place. */
  weekyear(): MutableDateTimeProperty {
    return this.$propertyAt(Field.Weekyear);
  }

  /** A handle on the month of this value, to read, name, round or change it in place. */
  monthOfYear(): MutableDateTimeProperty {
    return this.$propertyAt(Field.MonthOfYear);
  }

  /** A handle on the ISO week of this value, to read, name, round or change it in place. */
  weekOfWeekyear(): MutableDateTimeProperty {
    return this.$propertyAt(Field.WeekOfWeekyear);
  }

  /** A handle on the day of the year of this value, to read, name, round or change it in place. */
  dayOfYear(): MutableDateTimeProperty {
    return this.$propertyAt(Field.DayOfYear);
  }

  /** A handle on the day of the month of this value, to read, name, round or change it in place. */
  dayOfMonth(): MutableDateTimeProperty {
    return this.$propertyAt(Field.DayOfMonth);
  }

  /** A handle on the weekday of this value, to read, name, round or change it in place. */
  dayOfWeek(): MutableDateTimeProperty {
    return this.$propertyAt(Field.DayOfWeek);
  }

  /** A handle on the hour of this value, to read, name, round or change it in place. */
  hourOfDay(): MutableDateTimeProperty {
    return this.$propertyAt(Field.HourOfDay);
  }

  /** A handle on the minute of this value, to read, name, round or change it in place. */
  minuteOfHour(): MutableDateTimeProperty {
    return this.$propertyAt(Field.MinuteOfHour);
  }

  /** A handle on the second of this value, to read, name, round or change it in place. */
  secondOfMinute(): MutableDateTimeProperty {
    return this.$propertyAt(Field.SecondOfMinute);
  }

  /** A handle on the millisecond of this value, to read, name, round or change it in place. */
  millisOfSecond(): MutableDateTimeProperty {
    return this.$propertyAt(Field.MillisOfSecond);
  }

  /** A handle on the millisecond of the day of this value, to read, name, round or change it in place. */
  millisOfDay(): MutableDateTimeProperty {
    return this.$propertyAt(Field.MillisOfDay);
  }

  /** A handle on the minute of the day of this value, to read, name, round or change it in place. */
  minuteOfDay(): MutableDateTimeProperty {
    return this.$propertyAt(Field.MinuteOfDay);
  }

  /** A handle on the second of the day of this value, to read, name, round or change it in place. */
  secondOfDay(): MutableDateTimeProperty {
    return this.$propertyAt(Field.SecondOfDay);
  }
}

/** The types that belong to `MutableDateTime`. */
export declare namespace MutableDateTime {
  /** One field of a `MutableDateTime`. */
  type Property = MutableDateTimeProperty;
}

function rounded(millis: number, rounding: Rounding | undefined): number {
  return rounding ? checkInstant(rounding.field[ROUNDERS[rounding.mode - 1]](millis)) : millis;
}
