import type { DateTimeField } from "../field/date-time-field.js";
import { type DurationField, requireLocal, unsupportedUnit } from "../field/duration-field.js";
import { type MonthTable, valueToSet } from "../field/month-codes.js";
import { unsupportedDateTimeField } from "../field/ruled-field.js";
import { Field, Unit } from "../field/tables.js";
import { requireField, type UnitKey, unitsOf, unitType } from "../field/types.js";
import type { DefaultZone, Empty } from "../internal/flagged-arguments.js";
import {
  checkInstant,
  multiply,
  requireAmount,
  requireInBounds,
  requireInstant,
  requireInteger,
} from "../internal/integers.js";
import { hashOfText } from "../internal/objects.js";
import { isPartial, mapFields, requirePartial, requirePeriod } from "../internal/readable.js";
import { unlessStrict } from "../internal/strict-mode.js";
import type { ReadablePartial, ReadablePeriod } from "../values/interfaces.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import type { HostCalendar } from "./calendar-chronology.js";
import type { DateArithmetic } from "./date-arithmetic.js";
import { requireUsualDay } from "./days.js";
import { setField } from "./field-operations.js";
import { addUnits, amountsBetween } from "./unit-operations.js";

/**
 * A calendar in a zone: it turns epoch milliseconds into fields and back.
 * For a new calendar, `defineCalendar` is the short way. A subclass overrides the accessors of the fields that it has.
 */
export abstract class Chronology {
  /** @internal The calendar's key and the zone's id. Only the library's chronologies have one, and show it as `id`. */
  declare readonly $id?: string;
  /** @internal */
  declare readonly $calendarKey?: string;
  /** @internal Set on `ISOChronology` alone. */
  declare readonly $isoZone?: DateTimeZone;
  /** @internal These three are set on the calendars, but not on decorators or users' subclasses. */
  declare readonly $knownZone?: DateTimeZone;
  /** @internal */
  declare readonly $dates?: DateArithmetic;
  /** @internal For a calendar that is made from rules, and whatever wraps one. */
  declare readonly $monthTable?: MonthTable;
  /** @internal For a calendar that a host's `Intl` may count differently. */
  declare readonly $hostCalendar?: HostCalendar;
  /** @internal */
  declare readonly $knownHash?: number;

  /** The zone whose wall clock the fields show. */
  abstract getZone(): DateTimeZone;

  /** The same calendar in UTC. */
  abstract withUTC(): Chronology;

  /** The same calendar in another zone; `null` is the default zone. */
  abstract withZone(zone: DateTimeZone | DefaultZone): Chronology;

  /** Text such as `"ISOChronology[Europe/Paris]"`. Chronologies of your own are equal when this text is. */
  abstract toString(): string;

  /** @internal For the other entry points. */
  $requireUsualDayAt(local: number, feature: string): void {
    requireUsualDay(this, local, feature);
  }

  /** @internal Work that starts from 1970, or has no date at all, must not be held to a `LimitChronology`'s limits. */
  $withoutLimits(): Chronology {
    return this;
  }

  /** @internal */
  $unitAt(unit: Unit): DurationField {
    return unsupportedUnit(unit);
  }

  /** @internal */
  $fieldAt(field: Field): DateTimeField {
    return unsupportedDateTimeField(field);
  }

  /** The instant of a date and a millisecond of its day. */
  getDateTimeMillis(year: number, month: number, day: number, millisOfDay: number): number;
  /** The instant of a time on the day of another instant. */
  getDateTimeMillis(instant: number, hour: number, minute: number, second: number, millis: number): number;
  /**
   * The instant of a date and a time.
   *
   * @throws IllegalFieldValueError for a value out of range, and IllegalInstantError for a time in a gap.
   */
  getDateTimeMillis(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millis: number,
  ): number;
  getDateTimeMillis(...values: number[]): number {
    if (values.length === 5) return checkInstant(this.$setTime(requireInstant(values[0]), values.slice(1)));
    return checkInstant(this.$instantOfFields(values[0], values[1], values[2], values.slice(3)));
  }

  /** @internal `time` is a millisecond of the day, or an hour, minute, second and millisecond. */
  $instantOfFields(year: number, month: number, day: number, time: number[]): number {
    const inYear = this.year().set(0, requireInteger(year));
    const inMonth = this.monthOfYear().set(inYear, requireInteger(month));
    return this.$setTime(this.dayOfMonth().set(inMonth, requireInteger(day)), time);
  }

  /** @internal */
  $setTime(instant: number, time: number[]): number {
    const fields =
      time.length === 1
        ? [this.millisOfDay()]
        : [this.hourOfDay(), this.minuteOfHour(), this.secondOfMinute(), this.millisOfSecond()];
    return fields.reduce(
      (at: number, field: DateTimeField, index: number): number => field.set(at, requireInteger(time[index])),
      instant,
    );
  }

  /** Throws `IllegalFieldValueError` unless the values fit the partial's fields and each other. */
  validate(partial: ReadablePartial, values: number[]): void {
    mapFields(requirePartial(partial), (index: number): number => {
      const field = partial.getField(index);
      return requireInBounds(
        field.getType(),
        values[index],
        field.getMinimumValue(),
        field.getMaximumValue(partial, values),
      );
    });
  }

  /** The values that a partial's fields have at an instant. */
  get(partial: ReadablePartial, instant: number): number[];
  /** A duration split into a period's precise units; the others get zero. */
  get(period: ReadablePeriod, duration: number): number[];
  /** The time between two instants, split into a period's units, largest first. */
  get(period: ReadablePeriod, start: number, end: number): number[];
  get(shape: ReadablePartial | ReadablePeriod, first: number, end?: number): number[] {
    if (isPartial(shape))
      return mapFields(shape, (index: number): number => shape.getFieldType(index).getField(this).get(first));
    const units = unitsOf(requirePeriod(shape));
    if (end !== undefined) return amountsBetween(this, units, requireInstant(first), requireLocal(end));
    let left = requireAmount(first);
    return units.map((key: UnitKey): number => {
      const unit = unitType(key).getField(this);
      const amount = unit.isPrecise() ? unit.getValue(left) : 0;
      left -= amount * unit.getUnitMillis();
      return amount;
    });
  }

  /** The instant with a partial's fields set on it, largest first. */
  set(partial: ReadablePartial, instant: number): number {
    let result = instant;
    for (let index = 0, size = requirePartial(partial).size(); index < size; index++)
      result = setField(
        this,
        requireLocal(result),
        requireField(partial.getFieldType(index)),
        valueToSet(partial, index, this, result),
      );
    return checkInstant(result);
  }

  /** Adds a period `scalar` times, largest unit first. `null` adds nothing. */
  add(period: ReadablePeriod | Empty, instant: number, scalar: number): number;
  /** Adds a duration `scalar` times. */
  add(instant: number, duration: number, scalar: number): number;
  add(first: ReadablePeriod | number | Empty, second: number, scalar: number): number {
    if (typeof first === "number")
      return checkInstant(requireInstant(first) + requireInteger(second) * requireInteger(scalar));
    let instant = requireInstant(second);
    if (first === null) return unlessStrict("nullAsZero", instant);
    const units = unitsOf(requirePeriod(first));
    requireInteger(scalar);
    for (let index = 0; index < units.length; index++) {
      const amount = first.getValue(index);
      if (amount !== 0) instant = addUnits(this, instant, units[index], multiply(amount, scalar));
    }
    return instant;
  }

  /** Whether the other is the same calendar in the same zone. */
  equals(other: unknown): boolean {
    return (
      this === other ||
      (other instanceof Chronology && (this.$id ?? this.toString()) === (other.$id ?? other.toString()))
    );
  }

  /** A 32-bit integer that is the same for equal chronologies. */
  hashCode(): number {
    return this.$knownHash ?? hashOfText(this.$id ?? this.toString());
  }

  /** The unit of eras, which no calendar can add or measure. */
  eras(): DurationField {
    return this.$unitAt(Unit.Eras);
  }

  /** The unit of centuries. */
  centuries(): DurationField {
    return this.$unitAt(Unit.Centuries);
  }

  /** The unit of week-based years. */
  weekyears(): DurationField {
    return this.$unitAt(Unit.Weekyears);
  }

  /** The unit of years. */
  years(): DurationField {
    return this.$unitAt(Unit.Years);
  }

  /** The unit of months. */
  months(): DurationField {
    return this.$unitAt(Unit.Months);
  }

  /** The unit of weeks. */
  weeks(): DurationField {
    return this.$unitAt(Unit.Weeks);
  }

  /** The unit of days. */
  days(): DurationField {
    return this.$unitAt(Unit.Days);
  }

  /** The unit of half days. */
  halfdays(): DurationField {
    return this.$unitAt(Unit.Halfdays);
  }

  /** The unit of hours. */
  hours(): DurationField {
    return this.$unitAt(Unit.Hours);
  }

  /** The unit of minutes. */
  minutes(): DurationField {
    return this.$unitAt(Unit.Minutes);
  }

  /** The unit of seconds. */
  seconds(): DurationField {
    return this.$unitAt(Unit.Seconds);
  }

  /** The unit of milliseconds. */
  millis(): DurationField {
    return this.$unitAt(Unit.Millis);
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  era(): DateTimeField {
    return this.$fieldAt(Field.Era);
  }

  /** The year within its era, from 1. */
  yearOfEra(): DateTimeField {
    return this.$fieldAt(Field.YearOfEra);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  centuryOfEra(): DateTimeField {
    return this.$fieldAt(Field.CenturyOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  yearOfCentury(): DateTimeField {
    return this.$fieldAt(Field.YearOfCentury);
  }

  /** The year; in ISO, year 0 is 1 BCE. */
  year(): DateTimeField {
    return this.$fieldAt(Field.Year);
  }

  /** The day of the year, from 1. */
  dayOfYear(): DateTimeField {
    return this.$fieldAt(Field.DayOfYear);
  }

  /** The month, from 1. */
  monthOfYear(): DateTimeField {
    return this.$fieldAt(Field.MonthOfYear);
  }

  /** The day of the month, from 1. */
  dayOfMonth(): DateTimeField {
    return this.$fieldAt(Field.DayOfMonth);
  }

  /** The weekyear within its century. */
  weekyearOfCentury(): DateTimeField {
    return this.$fieldAt(Field.WeekyearOfCentury);
  }

  /** The week-based year, which around New Year can differ from the calendar year. */
  weekyear(): DateTimeField {
    return this.$fieldAt(Field.Weekyear);
  }

  /** The week of the weekyear, from 1. */
  weekOfWeekyear(): DateTimeField {
    return this.$fieldAt(Field.WeekOfWeekyear);
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday). */
  dayOfWeek(): DateTimeField {
    return this.$fieldAt(Field.DayOfWeek);
  }

  /** The half of the day: 0 for AM, 1 for PM. */
  halfdayOfDay(): DateTimeField {
    return this.$fieldAt(Field.HalfdayOfDay);
  }

  /** The hour, 0 to 11. */
  hourOfHalfday(): DateTimeField {
    return this.$fieldAt(Field.HourOfHalfday);
  }

  /** The hour, 1 to 12. */
  clockhourOfHalfday(): DateTimeField {
    return this.$fieldAt(Field.ClockhourOfHalfday);
  }

  /** The hour, 1 to 24. */
  clockhourOfDay(): DateTimeField {
    return this.$fieldAt(Field.ClockhourOfDay);
  }

  /** The hour, 0 to 23. */
  hourOfDay(): DateTimeField {
    return this.$fieldAt(Field.HourOfDay);
  }

  /** The minute of the day, 0 to 1,439. */
  minuteOfDay(): DateTimeField {
    return this.$fieldAt(Field.MinuteOfDay);
  }

  /** The minute, 0 to 59. */
  minuteOfHour(): DateTimeField {
    return this.$fieldAt(Field.MinuteOfHour);
  }

  /** The second of the day, 0 to 86,399. */
  secondOfDay(): DateTimeField {
    return this.$fieldAt(Field.SecondOfDay);
  }

  /** The second, 0 to 59. */
  secondOfMinute(): DateTimeField {
    return this.$fieldAt(Field.SecondOfMinute);
  }

  /** The millisecond of the day, 0 to 86,399,999. */
  millisOfDay(): DateTimeField {
    return this.$fieldAt(Field.MillisOfDay);
  }

  /** The millisecond, 0 to 999. */
  millisOfSecond(): DateTimeField {
    return this.$fieldAt(Field.MillisOfSecond);
  }
}

/** Joda-Time's name for a chronology whose fields are all unsupported until overridden, as `Chronology`'s are here. */
export abstract class BaseChronology extends Chronology {}
