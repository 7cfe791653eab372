import type { Chronology } from "../chrono/chronology.js";
import { lazy } from "../internal/cache.js";
import { lendToCopies } from "../internal/copies.js";
import { expected, hasMethod } from "../internal/errors.js";
import type { DefaultZone } from "../internal/flagged-arguments.js";
import { hashOfText, hide, requireString, shared } from "../internal/objects.js";
import { mapFields } from "../internal/readable.js";
import type { ReadablePeriod } from "../values/interfaces.js";
import type { FieldSource } from "./contracts.js";
import type { DateTimeField } from "./date-time-field.js";
import type { DurationField } from "./duration-field.js";
import {
  ALL_FIELDS,
  ALL_UNITS,
  Field,
  FIELD_NAMES,
  type FieldName,
  FIELDS,
  isTimeUnit,
  Unit,
  UNIT_NAMES,
  type UnitName,
  UNITS,
} from "./tables.js";

/**
 * A unit of time, such as days, apart from any calendar. For a unit of your own, extend this class and supply `getField`.
 */
export abstract class DurationFieldType {
  /** @internal */
  declare readonly name: string;
  /** @internal Only the library's types have one. */
  declare readonly $index?: Unit;

  /** Takes the name that `getName` will give. */
  constructor(name: string) {
    this.name = requireString(name);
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
  abstract getField(chronology: Chronology | DefaultZone): DurationField;

  /** Whether the chronology can add and measure this unit. */
  isSupported(chronology: Chronology | DefaultZone): boolean {
    return this.getField(orDefault(chronology)).isSupported();
  }

  /** Whether the other is the same unit: one of the same class and name. */
  equals(other: unknown): boolean {
    return other instanceof DurationFieldType && isSameType(this, other);
  }

  /** A 32-bit integer that is the same for equal types. */
  hashCode(): number {
    return this.$index ?? hashOfText(this.name);
  }

  /** The name, as `getName` gives it. */
  toString(): string {
    return this.name;
  }
}

/**
 * A field, such as the day of the month, apart from any calendar. For a field of your own, extend this class and supply
 * its abstract methods. `kalends/field` has the blocks to build its field from.
 */
export abstract class DateTimeFieldType {
  /** @internal */
  declare readonly name: string;
  /** @internal Only the library's types have one. */
  declare readonly $index?: Field;

  /** Takes the name that `getName` will give. */
  constructor(name: string) {
    this.name = requireString(name);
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
  abstract getDurationType(): DurationFieldType;

  /** The unit within which it counts: months, for the day of the month. `null` for years, weekyears and eras. */
  abstract getRangeDurationType(): DurationFieldType | null;

  /** This field in a chronology; `null` is ISO in the default zone. */
  abstract getField(chronology: Chronology | DefaultZone): DateTimeField;

  /** Whether the chronology has this field. */
  isSupported(chronology: Chronology | DefaultZone): boolean {
    return this.getField(orDefault(chronology)).isSupported();
  }

  /** Whether the other is the same field: one of the same class and name. */
  equals(other: unknown): boolean {
    return other instanceof DateTimeFieldType && isSameType(this, other);
  }

  /** A 32-bit integer that is the same for equal types. */
  hashCode(): number {
    return this.$index ?? hashOfText(this.name);
  }

  /** The name, as `getName` gives it. */
  toString(): string {
    return this.name;
  }
}

function isSameType<T extends DateTimeFieldType | DurationFieldType>(a: T, b: T): boolean {
  return a === b || (a.name === b.name && a.constructor === b.constructor);
}

// The library's own types stay in this file: the base classes make them, and they extend those.

class StandardDurationFieldType extends DurationFieldType {
  declare readonly $index: Unit;

  constructor(index: Unit) {
    super(UNIT_NAMES[index]);
    hide(this, { $index: index });
    lendToCopies<DurationFieldType>(this, ({ name }) => unitType(UNIT_NAMES.indexOf(name as UnitName)));
  }

  getField(chronology: Chronology | null): DurationField {
    return orDefault(chronology)[UNIT_NAMES[this.$index]]();
  }
}

class StandardDateTimeFieldType extends DateTimeFieldType {
  declare readonly $index: Field;

  constructor(index: Field) {
    super(FIELD_NAMES[index]);
    hide(this, { $index: index });
    lendToCopies<DateTimeFieldType>(this, ({ name }) => fieldType(FIELD_NAMES.indexOf(name as FieldName)));
  }

  getDurationType(): DurationFieldType {
    return unitType(FIELDS[this.$index].unit);
  }

  getRangeDurationType(): DurationFieldType | null {
    const { range } = FIELDS[this.$index];
    return range === null ? null : unitType(range);
  }

  getField(chronology: Chronology | null): DateTimeField {
    return orDefault(chronology)[FIELD_NAMES[this.$index]]();
  }
}

const unitTypes = /* @__PURE__ */ lazy((): DurationFieldType[] =>
  ALL_UNITS.map((unit) => shared(new StandardDurationFieldType(unit))),
);
const fieldTypes = /* @__PURE__ */ lazy((): DateTimeFieldType[] =>
  ALL_FIELDS.map((field) => shared(new StandardDateTimeFieldType(field))),
);

/** One of the library's units by its number, which the shortcuts go by, or a user's own by its type. */
export type UnitKey = Unit | DurationFieldType;
/** Likewise for fields. */
export type FieldKey = Field | DateTimeFieldType;

export function unitType(unit: UnitKey): DurationFieldType {
  return typeof unit === "number" ? unitTypes()[unit] : unit;
}

export function fieldType(field: FieldKey): DateTimeFieldType {
  return typeof field === "number" ? fieldTypes()[field] : field;
}

export function requireUnit(type: unknown): UnitKey {
  return type instanceof DurationFieldType ? (type.$index ?? type) : expected("a DurationFieldType", type);
}

export function requireField(type: unknown): FieldKey {
  return type instanceof DateTimeFieldType ? (type.$index ?? type) : expected("a DateTimeFieldType", type);
}

export function fieldIn(calendar: FieldSource, field: FieldKey): DateTimeField {
  return typeof field === "number" ? calendar[FIELD_NAMES[field]]() : field.getField(calendar as Chronology);
}

export function unitIn(chronology: Chronology, unit: UnitKey): DurationField {
  return typeof unit === "number" ? chronology[UNIT_NAMES[unit]]() : unit.getField(chronology);
}

/** The usual milliseconds of a unit. No unit, as the range of a year, is the longest. */
export function lengthOfUnit(type: DurationFieldType | null, chronology: Chronology): number {
  if (type === null) return Infinity;
  return type.$index === undefined ? type.getField(chronology).getUnitMillis() : UNITS[type.$index].millis;
}

/** Whether a unit is shorter than a day. */
export function isWithinDay(unit: UnitKey, chronology: Chronology): boolean {
  return typeof unit === "number"
    ? isTimeUnit(unit)
    : lengthOfUnit(unit, chronology) < chronology.days().getUnitMillis();
}

/** The unit that a field counts. */
export function unitOfField(field: FieldKey): UnitKey {
  return typeof field === "number" ? FIELDS[field].unit : requireUnit(field.getDurationType());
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

/** The units of a period's amounts. One of a user's own may have a unit that no `PeriodType` can hold. */
export function unitsOf(period: ReadablePeriod): readonly UnitKey[] {
  const known = (period as { $knownUnits?(): readonly Unit[] | undefined }).$knownUnits?.();
  return known ?? mapFields(period, (index) => requireUnit(period.getFieldType(index)));
}
