import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import { type DateTimeFieldType, requireField } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { illegal } from "../../internal/errors.js";
import type { JodaPattern, Now } from "../../internal/flagged-arguments.js";
import { compareNumbers } from "../../internal/integers.js";
import {
  hashOfValues,
  instantMillis,
  isPartial,
  mapFields,
  requirePartial,
  valuesOf,
} from "../../internal/readable.js";
import { type Locale, optionalLocaleTag } from "../../intl/locale.js";
import { guardedPrinter } from "../../text/pattern/joda-pattern.js";
import { PrintableParts, type Printer } from "../../text/print/printer.js";
import { intervalChronology } from "../amount/measure.js";
import { extremeOf } from "../extremes.js";
import { DateTime, Value } from "../index.js";
import type { ReadableInstant, ReadablePartial } from "../interfaces.js";
import { requireFormatter } from "../interop/parsing.js";
import { withoutTemporal } from "../interop/temporal-partials.js";
import type { TemporalValue } from "../interop/temporal.js";

function haveSameFields(a: ReadablePartial, b: ReadablePartial): boolean {
  return (
    a.size() === b.size() &&
    mapFields(a, (index: number): boolean => a.getFieldType(index).equals(b.getFieldType(index))).every(Boolean)
  );
}

export function requireSameFields(a: ReadablePartial, b: unknown): ReadablePartial {
  return haveSameFields(a, requirePartial(b))
    ? (b as ReadablePartial)
    : illegal(`${a} and ${b} do not have the same fields`);
}

export function printAnyPartial(printer: Printer, partial: ReadablePartial, locale: string | null): string {
  return printer(partial.getChronology(), 0, locale, partial, PrintableParts.Unknown);
}

/** The base of all values that have some fields of a date or time, and no zone. */
export abstract class AbstractPartial extends Value implements ReadablePartial {
  /** The number of fields. */
  abstract size(): number;

  /** The type of the field at an index. The largest comes first. */
  abstract getFieldType(index: number): DateTimeFieldType;

  /** The value at an index. */
  abstract getValue(index: number): number;

  /** The calendar, in UTC. */
  abstract getChronology(): Chronology;

  /**
   * Orders two values with the same fields, for `sort`.
   *
   * @example
   * [new YearMonth(2024, 3), new YearMonth(2023, 9)].sort(YearMonth.compare).map(String); // ["2023-09", "2024-03"]
   */
  static compare(a: ReadablePartial, b: ReadablePartial): number {
    return requirePartial(a).compareTo(b);
  }

  /** The earliest of an array, of any length. Throws `IllegalArgumentError` if it is empty. */
  static min<T extends ReadablePartial>(values: readonly T[]): T;
  /**
   * The earliest of the values, and the first of equal ones. Throws `IllegalArgumentError` if there is none.
   *
   * @example
   * LocalTime.min(new LocalTime(9, 0), new LocalTime(8, 30)).toString(); // "08:30:00.000"
   */
  static min<T extends ReadablePartial>(...values: T[]): T;
  static min<T extends ReadablePartial>(...values: (T | readonly T[])[]): T {
    return extremeOf<T>(values, AbstractPartial.compare, -1);
  }

  /** The latest of an array, of any length. Throws `IllegalArgumentError` if it is empty. */
  static max<T extends ReadablePartial>(values: readonly T[]): T;
  /**
   * The latest of the values, and the first of equal ones. Throws `IllegalArgumentError` if there is none.
   *
   * @example
   * LocalTime.max(new LocalTime(9, 0), new LocalTime(8, 30)).toString(); // "09:00:00.000"
   */
  static max<T extends ReadablePartial>(...values: T[]): T;
  static max<T extends ReadablePartial>(...values: (T | readonly T[])[]): T {
    return extremeOf<T>(values, AbstractPartial.compare, 1);
  }

  /** The field at an index. */
  getField(index: number): DateTimeField {
    return this.getFieldType(index).getField(this.getChronology());
  }

  /** The types of all fields, largest first. */
  getFieldTypes(): DateTimeFieldType[] {
    return mapFields(this, (index: number): DateTimeFieldType => this.getFieldType(index));
  }

  /** All fields, largest first. */
  getFields(): DateTimeField[] {
    return mapFields(this, (index: number): DateTimeField => this.getField(index));
  }

  /** All values, largest field first. */
  getValues(): number[] {
    return valuesOf(this);
  }

  /** The index of a field, or -1. */
  indexOf(type: DateTimeFieldType | null): number {
    for (let index = 0; index < this.size(); index++) if (this.getFieldType(index).equals(type)) return index;
    return -1;
  }

  /** Whether `get` can give the field. */
  isSupported(type: DateTimeFieldType | null): boolean {
    return this.indexOf(type) >= 0;
  }

  /** A field's value. Throws `IllegalArgumentError` if there is no such field. */
  get(type: DateTimeFieldType): number {
    return this.getValue(this.$requireIndexOf(type));
  }

  /** @internal */
  $requireIndexOf(type: DateTimeFieldType): number {
    requireField(type);
    const index = this.indexOf(type);
    return index < 0 ? illegal(`The value has no field ${type}`) : index;
  }

  /** An instant with these fields set on it, in its chronology; `null` is now. */
  toDateTime(base: ReadableInstant | Date | Now): DateTime {
    const chronology = intervalChronology(base, null);
    return new DateTime(chronology.set(this, instantMillis(base)), chronology);
  }

  /** Compares field by field: -1, 0 or 1. Throws `IllegalArgumentError` unless both have the same fields. */
  compareTo(other: ReadablePartial | TemporalValue): number {
    const theirs = valuesOf(requireSameFields(this, withoutTemporal(other, this.getChronology())));
    return this.getValues().reduce(
      (order: number, value: number, index: number): number => order || compareNumbers(value, theirs[index]),
      0,
    );
  }

  /**
   * Whether this is later than a value with the same fields.
   *
   * @example
   * new LocalDate(2024, 3, 14).isAfter(new LocalDate(2024, 3, 15)); // false
   */
  isAfter(other: ReadablePartial | TemporalValue): boolean {
    return this.compareTo(other) > 0;
  }

  /**
   * Whether this is earlier than a value with the same fields.
   *
   * @example
   * new LocalDate(2024, 3, 14).isBefore(new LocalDate(2024, 3, 15)); // true
   */
  isBefore(other: ReadablePartial | TemporalValue): boolean {
    return this.compareTo(other) < 0;
  }

  /** Whether a value with the same fields has the same values, whatever its calendar. */
  isEqual(other: ReadablePartial | TemporalValue): boolean {
    return this.compareTo(other) === 0;
  }

  /**
   * Whether this has the same values as the other, or earlier ones. The other must have the same fields.
   *
   * @example
   * new LocalDate(2024, 3, 1).isOnOrBefore(new LocalDate(2024, 3, 1)); // true
   */
  isOnOrBefore(other: ReadablePartial | TemporalValue): boolean {
    return this.compareTo(other) <= 0;
  }

  /** Whether this has the same values as the other, or later ones. The other must have the same fields. */
  isOnOrAfter(other: ReadablePartial | TemporalValue): boolean {
    return this.compareTo(other) >= 0;
  }

  /** Whether the fields, their values and the calendar are the same. */
  equals(other: unknown): boolean {
    return (
      isPartial(other) &&
      this.getChronology().equals(other.getChronology()) &&
      haveSameFields(this, other) &&
      this.isEqual(other)
    );
  }

  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number {
    return hashOfValues(this);
  }

  /**
   * Prints with a pattern or a formatter or, without either, as ISO 8601. A field that the value lacks throws.
   *
   * @example
   * new LocalDate(2024, 3, 14).toString("EEEE, MMMM do", "en"); // "Thursday, March 14th"
   */
  toString(format?: JodaPattern | DateTimeFormatter | null, locale?: Locale | null): string {
    if (format == null) return this.$isoText();
    return typeof format === "string"
      ? this.$printWith(guardedPrinter(format), optionalLocaleTag(locale))
      : requireFormatter(format).print(this);
  }

  /** @internal */
  $isoText(): string {
    return `[${this.getFieldTypes()
      .map((type: DateTimeFieldType, index: number): string => `${type}=${this.getValue(index)}`)
      .join(", ")}]`;
  }

  /** @internal */
  $printWith(printer: Printer, locale: string | null): string {
    return printAnyPartial(printer, this, locale);
  }

  /** @internal */
  override $describeContext(): string {
    return this.getChronology().$isoZone ? "" : ` ${this.getChronology()}`;
  }
}
