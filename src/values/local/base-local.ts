import type { Chronology } from "../../chrono/chronology.js";
import { getField, setField } from "../../chrono/field-operations.js";
import { isoUtc } from "../../chrono/iso-chronology.js";
import { addUnits } from "../../chrono/unit-operations.js";
import type { Field, Unit } from "../../field/tables.js";
import {
  type DateTimeFieldType,
  DurationFieldType,
  fieldType,
  requireField,
  requireUnit,
  unitType,
} from "../../field/types.js";
import { illegal } from "../../internal/errors.js";
import { compareNumbers, multiply } from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { itemAt, requirePeriod } from "../../internal/readable.js";
import { withSixDigitYear } from "../../text/iso/iso-text.js";
import { patternPrinter } from "../../text/pattern/joda-pattern.js";
import { PrintableParts, type Printer } from "../../text/print/printer.js";
import { AbstractPartial, supportedField } from "../index.js";
import type { ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { type DateMethod, localText } from "../interop/locale-text.js";

/** What sets one local type apart from the others. */
export interface LocalKind {
  fields: readonly Field[];
  hasUnit: (unit: Unit) => boolean;
  isoPattern: string;
  parts: PrintableParts;
  dateMethod: DateMethod;
}

/** The base of `LocalDate`, `LocalTime` and `LocalDateTime`: a reading of a wall clock, in no zone. */
export abstract class BaseLocal extends AbstractPartial {
  /** @internal */
  declare chronology: Chronology;

  /** @internal */
  abstract kind(): LocalKind;

  /** @internal The reading, in milliseconds as if it were in UTC. */
  abstract getLocalMillis(): number;

  /** @internal Drops what the type has no fields for. */
  withLocalMillis(local: number): this {
    return new (this.constructor as new (millis: number, chronology: Chronology) => this)(local, this.chronology);
  }

  /** The calendar, in UTC. */
  getChronology(): Chronology {
    return this.chronology;
  }

  /** The number of fields that `getValue` gives. `get` can derive more. */
  size(): number {
    return this.kind().fields.length;
  }

  /** The type of the field at an index. The largest comes first. */
  getFieldType(index: number): DateTimeFieldType {
    return fieldType(itemAt(this.kind().fields, index));
  }

  /** The value at an index. */
  getValue(index: number): number {
    return getField(this.chronology, this.getLocalMillis(), itemAt(this.kind().fields, index));
  }

  /** Any field that follows from the value, such as a date's weekday. Throws `IllegalArgumentError` for others. */
  override get(type: DateTimeFieldType): number {
    return supportedField(this, type).get(this.getLocalMillis());
  }

  /** Whether the field follows from the value, or the unit can be added to it. */
  override isSupported(type: DateTimeFieldType | DurationFieldType | null): boolean {
    if (type === null) return false;
    const unit = type instanceof DurationFieldType ? type.index : fieldType(requireField(type)).unit;
    return this.kind().hasUnit(unit) && type.isSupported(this.chronology);
  }

  /** A copy with a partial's fields; `null` changes nothing. */
  withFields(partial: ReadablePartial | null): this {
    return partial === null ? this : this.withLocalMillis(this.chronology.set(partial, this.getLocalMillis()));
  }

  /** A copy with one field set. Throws `IllegalArgumentError` for a field that the type lacks. */
  withField(type: DateTimeFieldType, value: number): this {
    return this.withFieldAt(supportedField(this, type).getType().index, value);
  }

  /** @internal */
  withFieldAt(field: Field, value: number): this {
    return this.withLocalMillis(setField(this.chronology, this.getLocalMillis(), field, value));
  }

  /** Adds an amount of one unit. Throws `IllegalArgumentError` for a unit that the type lacks. */
  withFieldAdded(type: DurationFieldType, amount: number): this {
    if (!this.isSupported(unitType(requireUnit(type)))) illegal(`The value has no unit ${type}`);
    return this.withLocalMillis(addUnits(this.chronology, this.getLocalMillis(), type.index, amount));
  }

  /** Adds a period with each amount multiplied by `scalar`, largest unit first. Units that the type lacks are ignored. */
  withPeriodAdded(period: ReadablePeriod | null, scalar: number): this {
    let local = this.getLocalMillis();
    for (let index = 0; period !== null && index < requirePeriod(period).size(); index++) {
      const unit = period.getFieldType(index).index;
      if (this.kind().hasUnit(unit))
        local = addUnits(this.chronology, local, unit, multiply(period.getValue(index), scalar));
    }
    return this.withLocalMillis(local);
  }

  /** Adds a period, largest unit first. Units that the type lacks are ignored; `null` is zero. */
  plus(period: ReadablePeriod | null): this {
    return this.withPeriodAdded(period, 1);
  }

  /** Subtracts a period, largest unit first. Units that the type lacks are ignored; `null` is zero. */
  minus(period: ReadablePeriod | null): this {
    return this.withPeriodAdded(period, -1);
  }

  /** Compares field by field: -1, 0 or 1. Throws `IllegalArgumentError` unless both have the same fields. */
  override compareTo(other: ReadablePartial): number {
    const isAlike = other instanceof BaseLocal && other.kind() === this.kind() && other.chronology === this.chronology;
    return isAlike ? compareNumbers(this.getLocalMillis(), other.getLocalMillis()) : super.compareTo(other);
  }

  /** Whether the fields, their values and the calendar are the same. */
  override equals(other: unknown): boolean {
    if (!(other instanceof BaseLocal)) return super.equals(other);
    return (
      other.kind() === this.kind() &&
      other.getLocalMillis() === this.getLocalMillis() &&
      this.chronology.equals(other.chronology)
    );
  }

  /** Text in the ISO calendar. `Date` reads it too, unless it is only a time. */
  override toJSON(): string {
    const { isoPattern, parts } = this.kind();
    const text = patternPrinter(isoPattern)(isoUtc(), this.getLocalMillis(), null, this.inIso(), parts);
    return parts === PrintableParts.Time ? text : withSixDigitYear(text);
  }

  private inIso(): ReadablePartial {
    return this.chronology.isoZone
      ? this
      : new (this.constructor as new (millis: number, chronology: Chronology) => this)(this.getLocalMillis(), isoUtc());
  }

  /** Text from `Intl`. The option `timeZone` has no effect. */
  override toLocaleString(locale?: Locale | null, options?: Intl.DateTimeFormatOptions): string {
    return localText(this.kind().dateMethod, this.getLocalMillis(), this.chronology, locale, options);
  }

  /** The reading in milliseconds as if it were in UTC, so that `<` and `>` work between values of one type. */
  override valueOf(): number {
    return this.getLocalMillis();
  }

  /** @internal */
  override isoText(): string {
    return this.printWith(patternPrinter(this.kind().isoPattern), null);
  }

  /** @internal */
  override printWith(printer: Printer, locale: string | null): string {
    return printer(this.chronology, this.getLocalMillis(), locale, this, this.kind().parts);
  }
}
