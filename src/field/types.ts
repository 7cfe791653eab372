import type { Chronology } from "../chrono/chronology.js";
import { lazy } from "../internal/cache.js";
import { lendToCopies } from "../internal/copies.js";
import { expected, hasMethod } from "../internal/errors.js";
import type { DefaultZone } from "../internal/flagged-arguments.js";
import { hide, shared } from "../internal/objects.js";
import type { DateTimeField } from "./date-time-field.js";
import type { DurationField } from "./duration-field.js";
import {
  ALL_FIELDS,
  ALL_UNITS,
  Field,
  FIELD_NAMES,
  type FieldName,
  FIELDS,
  Unit,
  UNIT_NAMES,
  type UnitName,
} from "./tables.js";

/** A unit of time, such as days, apart from any calendar. */
export class DurationFieldType {
  /** @internal */
  declare readonly name: UnitName;
  /** @internal */
  declare readonly index: Unit;

  private constructor(index: Unit) {
    this.name = UNIT_NAMES[index];
    hide(this, { index });
    lendToCopies<DurationFieldType>(this, ({ name }) => unitType(UNIT_NAMES.indexOf(name)));
  }

  /** @internal */
  static createAll(): DurationFieldType[] {
    return ALL_UNITS.map((index: Unit): DurationFieldType => shared(new DurationFieldType(index)));
  }

  /** The unit of eras, which no calendar can add or measure. */
  static eras(): DurationFieldType {
    return unitType(Unit.Eras);
  }

  /** The unit of centuries. */
  static centuries(): DurationFieldType {
    return unitType(Unit.Centuries);
  }

  /** The unit of week-based years. */
  static weekyears(): DurationFieldType {
    return unitType(Unit.Weekyears);
  }

  /** The unit of years. */
  static years(): DurationFieldType {
    return unitType(Unit.Years);
  }

  /** The unit of months. */
  static months(): DurationFieldType {
    return unitType(Unit.Months);
  }

  /** The unit of weeks. */
  static weeks(): DurationFieldType {
    return unitType(Unit.Weeks);
  }

  /** The unit of days. */
  static days(): DurationFieldType {
    return unitType(Unit.Days);
  }

  /** The unit of half days. */
  static halfdays(): DurationFieldType {
    return unitType(Unit.Halfdays);
  }

  /** The unit of hours. */
  static hours(): DurationFieldType {
    return unitType(Unit.Hours);
  }

  /** The unit of minutes. */
  static minutes(): DurationFieldType {
    return unitType(Unit.Minutes);
  }

  /** The unit of seconds. */
  static seconds(): DurationFieldType {
    return unitType(Unit.Seconds);
  }

  /** The unit of milliseconds. */
  static millis(): DurationFieldType {
    return unitType(Unit.Millis);
  }

  /** A name such as `"days"`. */
  getName(): string {
    return this.name;
  }

  /** This unit in a chronology; `null` is ISO in the default zone. */
  getField(chronology: Chronology | DefaultZone): DurationField {
    return orDefault(chronology)[this.name]();
  }

  /** Whether the chronology can add and measure this unit. */
  isSupported(chronology: Chronology | DefaultZone): boolean {
    return this.getField(chronology).isSupported();
  }

  /** Whether the other is the same unit. */
  equals(other: unknown): boolean {
    return other instanceof DurationFieldType && other.index === this.index;
  }

  /** A 32-bit integer that is the same for equal types. */
  hashCode(): number {
    return this.index;
  }

  /** The name, as `getName` gives it. */
  toString(): string {
    return this.name;
  }
}

/** A field, such as the day of the month, apart from any calendar. */
export class DateTimeFieldType {
  /** @internal */
  declare readonly name: FieldName;
  /** @internal */
  declare readonly index: Field;
  /** @internal */
  declare readonly unit: Unit;
  /** @internal */
  declare readonly range: Unit | null;

  private constructor(index: Field) {
    const { name, unit, range } = FIELDS[index];
    this.name = name;
    hide(this, { index, unit, range });
    lendToCopies<DateTimeFieldType>(this, (copy) => fieldType(FIELD_NAMES.indexOf(copy.name)));
  }

  /** @internal */
  static createAll(): DateTimeFieldType[] {
    return ALL_FIELDS.map((index: Field): DateTimeFieldType => shared(new DateTimeFieldType(index)));
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  static era(): DateTimeFieldType {
    return fieldType(Field.Era);
  }

  /** The year within its era, from 1. */
  static yearOfEra(): DateTimeFieldType {
    return fieldType(Field.YearOfEra);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  static centuryOfEra(): DateTimeFieldType {
    return fieldType(Field.CenturyOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  static yearOfCentury(): DateTimeFieldType {
    return fieldType(Field.YearOfCentury);
  }

  /** The year; in ISO, year 0 is 1 BCE. */
  static year(): DateTimeFieldType {
    return fieldType(Field.Year);
  }

  /** The day of the year, from 1. */
  static dayOfYear(): DateTimeFieldType {
    return fieldType(Field.DayOfYear);
  }

  /** The month, from 1. */
  static monthOfYear(): DateTimeFieldType {
    return fieldType(Field.MonthOfYear);
  }

  /** The day of the month, from 1. */
  static dayOfMonth(): DateTimeFieldType {
    return fieldType(Field.DayOfMonth);
  }

  /** The weekyear within its century. */
  static weekyearOfCentury(): DateTimeFieldType {
    return fieldType(Field.WeekyearOfCentury);
  }

  /** The week-based year, which around New Year can differ from the calendar year. */
  static weekyear(): DateTimeFieldType {
    return fieldType(Field.Weekyear);
  }

  /** The week of the weekyear, from 1. */
  static weekOfWeekyear(): DateTimeFieldType {
    return fieldType(Field.WeekOfWeekyear);
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday). */
  static dayOfWeek(): DateTimeFieldType {
    return fieldType(Field.DayOfWeek);
  }

  /** The half of the day: 0 for AM, 1 for PM. */
  static halfdayOfDay(): DateTimeFieldType {
    return fieldType(Field.HalfdayOfDay);
  }

  /** The hour, 0 to 11. */
  static hourOfHalfday(): DateTimeFieldType {
    return fieldType(Field.HourOfHalfday);
  }

  /** The hour, 1 to 12. */
  static clockhourOfHalfday(): DateTimeFieldType {
    return fieldType(Field.ClockhourOfHalfday);
  }

  /** The hour, 1 to 24. */
  static clockhourOfDay(): DateTimeFieldType {
    return fieldType(Field.ClockhourOfDay);
  }

  /** The hour, 0 to 23. */
  static hourOfDay(): DateTimeFieldType {
    return fieldType(Field.HourOfDay);
  }

  /** The minute of the day, 0 to 1,439. */
  static minuteOfDay(): DateTimeFieldType {
    return fieldType(Field.MinuteOfDay);
  }

  /** The minute, 0 to 59. */
  static minuteOfHour(): DateTimeFieldType {
    return fieldType(Field.MinuteOfHour);
  }

  /** The second of the day, 0 to 86,399. */
  static secondOfDay(): DateTimeFieldType {
    return fieldType(Field.SecondOfDay);
  }

  /** The second, 0 to 59. */
  static secondOfMinute(): DateTimeFieldType {
    return fieldType(Field.SecondOfMinute);
  }

  /** The millisecond of the day, 0 to 86,399,999. */
  static millisOfDay(): DateTimeFieldType {
    return fieldType(Field.MillisOfDay);
  }

  /** The millisecond, 0 to 999. */
  static millisOfSecond(): DateTimeFieldType {
    return fieldType(Field.MillisOfSecond);
  }

  /** A name such as `"dayOfMonth"`. */
  getName(): string {
    return this.name;
  }

  /** The unit that the field counts: days, for the day of the month. */
  getDurationType(): DurationFieldType {
    return unitType(this.unit);
  }

  /** The unit within which it counts: months, for the day of the month. `null` for years, weekyears and eras. */
  getRangeDurationType(): DurationFieldType | null {
    return this.range === null ? null : unitType(this.range);
  }

  /** This field in a chronology; `null` is ISO in the default zone. */
  getField(chronology: Chronology | DefaultZone): DateTimeField {
    return orDefault(chronology)[this.name]();
  }

  /** Whether the chronology has this field. */
  isSupported(chronology: Chronology | DefaultZone): boolean {
    return this.getField(chronology).isSupported();
  }

  /** Whether the other is the same field. */
  equals(other: unknown): boolean {
    return other instanceof DateTimeFieldType && other.index === this.index;
  }

  /** A 32-bit integer that is the same for equal types. */
  hashCode(): number {
    return this.index;
  }

  /** The name, as `getName` gives it. */
  toString(): string {
    return this.name;
  }
}

const unitTypes = /* @__PURE__ */ lazy((): DurationFieldType[] => DurationFieldType.createAll());
const fieldTypes = /* @__PURE__ */ lazy((): DateTimeFieldType[] => DateTimeFieldType.createAll());

export function unitType(unit: Unit): DurationFieldType {
  return unitTypes()[unit];
}

export function fieldType(field: Field): DateTimeFieldType {
  return fieldTypes()[field];
}

export function requireUnit(type: unknown): Unit {
  return type instanceof DurationFieldType ? type.index : expected("a DurationFieldType", type);
}

export function requireField(type: unknown): Field {
  return type instanceof DateTimeFieldType ? type.index : expected("a DateTimeFieldType", type);
}

let defaultChronology: () => Chronology;

/** ISO lies a layer above, and announces itself here. */
export function provideDefaultChronology(source: () => Chronology): void {
  defaultChronology = source;
}

function orDefault(chronology: Chronology | null): Chronology {
  if (chronology == null) return defaultChronology();
  return hasMethod(chronology, "withUTC") ? chronology : expected("a Chronology", chronology);
}
