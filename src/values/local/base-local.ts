import type { Chronology } from "../../chrono/chronology.js";
import { getField, setField } from "../../chrono/field-operations.js";
import { isoUtc } from "../../chrono/iso-chronology.js";
import { addUnits } from "../../chrono/unit-operations.js";
import { type Field, Unit } from "../../field/tables.js";
import {
  type DateTimeFieldType,
  DurationFieldType,
  type FieldKey,
  fieldType,
  requireField,
  requireUnit,
  type UnitKey,
  unitOfField,
  unitsOf,
  unitType,
} from "../../field/types.js";
import { expected, illegal } from "../../internal/errors.js";
import type { Empty } from "../../internal/flagged-arguments.js";
import { compareNumbers, multiply, requireInteger } from "../../internal/integers.js";
import { itemAt } from "../../internal/readable.js";
import { numberOfLocalValue, unlessStrict } from "../../internal/strict-mode.js";
import type { DateMethod } from "../../intl/date-format.js";
import type { Locale } from "../../intl/locale.js";
import type { WeekRule } from "../../intl/week-rules.js";
import { hasUsualYear, withSixDigitYear } from "../../text/iso/iso-text.js";
import { PrintableParts, type Printer } from "../../text/print/printer.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import { areInSameUnit, type CountedUnit, countUntil, type UntilOptions } from "../amount/unit-counts.js";
import { AbstractPartial, ownValuesOf, supportedField } from "../index.js";
import type { ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { localText } from "../interop/locale-text.js";
import { withoutTemporal } from "../interop/temporal-partials.js";
import type { TemporalValue } from "../interop/temporal.js";

/** What sets one local type apart from the others. */
export interface LocalKind {
  fields: readonly Field[];
  hasUnit: (unit: UnitKey, chronology: Chronology) => boolean;
  isoPrinter: () => Printer;
  parts: PrintableParts;
  dateMethod: DateMethod;
}

/** The base of `LocalDate`, `LocalTime` and `LocalDateTime`: what a wall clock shows, in no zone. */
export abstract class BaseLocal extends AbstractPartial {
  /** @internal */
  declare chronology: Chronology;

  /** @internal */
  abstract $kind(): LocalKind;

  /** @internal The wall-clock time, in milliseconds as if it were in UTC. */
  abstract $getLocalMillis(): number;

  /** @internal The same day and time of day on an ordinary wall clock, for ISO text and for the host. */
  $getIsoMillis(): number {
    return this.$getLocalMillis();
  }

  /** @internal Drops what the type has no fields for. This serves users' subclasses; the library's own have cheaper ways. */
  $withLocalMillis(local: number): this {
    return new (this.constructor as new (millis: number, chronology: Chronology) => this)(local, this.chronology);
  }

  /** The calendar, in UTC. */
  getChronology(): Chronology {
    return this.chronology;
  }

  /** The number of fields that `getValue` gives. `get` can derive more. */
  size(): number {
    return this.$kind().fields.length;
  }

  /** The type of the field at an index. The largest comes first. */
  getFieldType(index: number): DateTimeFieldType {
    return fieldType(itemAt(this.$kind().fields, index));
  }

  /** The value at an index. */
  getValue(index: number): number {
    return getField(this.chronology, this.$getLocalMillis(), itemAt(this.$kind().fields, index));
  }

  /**
   * Any field that follows from the value, such as a date's weekday. Throws `IllegalArgumentError` for others.
   *
   * @example
   * new LocalDate(2024, 3, 14).get(DateTimeFieldType.dayOfWeek()); // 4
   */
  override get(type: DateTimeFieldType): number {
    return getField(this.chronology, this.$getLocalMillis(), supportedField(this, type));
  }

  /** Whether the field follows from the value, or the unit can be added to it. */
  override isSupported(type: DateTimeFieldType | DurationFieldType | null): boolean {
    if (type === null) return false;
    const unit = type instanceof DurationFieldType ? requireUnit(type) : unitOfField(requireField(type));
    if (!this.$hasUnit(unit)) return false;
    // A calendar has every one of the library's fields, and every unit but eras.
    const isKnown = type.$index !== undefined && this.chronology.$dates && unit !== Unit.Eras;
    return isKnown || type.isSupported(this.chronology);
  }

  /** @internal */
  $hasUnit(unit: UnitKey): boolean {
    return this.$kind().hasUnit(unit, this.chronology);
  }

  /** A copy with a partial's fields; `null` changes nothing. */
  withFields(partial: ReadablePartial | Empty): this {
    return partial === null
      ? unlessStrict("nullAsNoFields", this)
      : this.$withLocalMillis(this.chronology.set(partial, this.$getLocalMillis()));
  }

  /** A copy with one field set. Throws `IllegalArgumentError` for a field that the type lacks. */
  withField(type: DateTimeFieldType, value: number): this {
    return this.$withFieldAt(supportedField(this, type), value);
  }

  /** @internal */
  $withFieldAt(field: FieldKey, value: number): this {
    return this.$withLocalMillis(setField(this.chronology, this.$getLocalMillis(), field, value));
  }

  /** Adds an amount of one unit. Throws `IllegalArgumentError` for a unit that the type lacks. */
  withFieldAdded(type: DurationFieldType, amount: number): this {
    if (!this.isSupported(unitType(requireUnit(type)))) illegal(`The value has no unit ${type}`);
    return this.$withLocalMillis(addUnits(this.chronology, this.$getLocalMillis(), requireUnit(type), amount));
  }

  /** Adds a period with each amount multiplied by `scalar`, largest unit first. It refuses a unit that it lacks, except that without strict mode it ignores one in a `Period`. */
  withPeriodAdded(period: ReadablePeriod | Amounts | Empty, scalar: number): this {
    if (period === null) return unlessStrict("nullAsZero", this);
    const amounts = periodOf(period, this);
    let local = this.$getLocalMillis();
    const values = ownValuesOf(amounts);
    const units = unitsOf(amounts);
    requireInteger(scalar);
    for (let index = 0; index < units.length; index++) {
      if (values[index] !== 0 && this.$hasUnit(units[index]))
        local = addUnits(this.chronology, local, units[index], multiply(values[index], scalar));
    }
    return this.$withLocalMillis(local);
  }

  /**
   * Adds a period, largest unit first. It refuses a unit that it lacks, except that without strict mode it ignores one in a `Period`.
   *
   * @example
   * new LocalDate(2024, 3, 14).plus({ months: 1, days: 1 }).toString(); // "2024-04-15"
   */
  plus(period: ReadablePeriod | Amounts | Empty): this {
    return this.withPeriodAdded(period, 1);
  }

  /**
   * Subtracts a period, largest unit first. It refuses a unit that it lacks, except that without strict mode it ignores one in a `Period`.
   *
   * @example
   * new LocalDate(2024, 3, 14).minus(Weeks.TWO).toString(); // "2024-02-29"
   */
  minus(period: ReadablePeriod | Amounts | Empty): this {
    return this.withPeriodAdded(period, -1);
  }

  /** Compares field by field: -1, 0 or 1. Throws `IllegalArgumentError` unless both have the same fields. */
  override compareTo(other: ReadablePartial | TemporalValue): number {
    const isAlike =
      other instanceof BaseLocal && other.$kind() === this.$kind() && other.chronology === this.chronology;
    return isAlike ? compareNumbers(this.$getLocalMillis(), other.$getLocalMillis()) : super.compareTo(other);
  }

  /** @internal The wall-clock time of a value of this type, or of its twin in Temporal. */
  $localOfLike(other: unknown): number {
    const like = withoutTemporal(other, this.chronology);
    return like instanceof BaseLocal && like.$kind() === this.$kind()
      ? like.$getLocalMillis()
      : expected(`a ${this.constructor.name}`, other);
  }

  /** @internal */
  $countUntil(end: unknown, unit: CountedUnit, options: UntilOptions | undefined): number {
    return countUntil(this.chronology, this.$getLocalMillis(), this.$localOfLike(end), unit, options);
  }

  /** @internal */
  $isInSameUnit(other: unknown, unit: CountedUnit, weeks?: Locale | WeekRule): boolean {
    return areInSameUnit(this.chronology, this.$getLocalMillis(), this.$localOfLike(other), unit, weeks);
  }

  /**
   * Whether the fields, their values and the calendar are the same.
   *
   * @example
   * new LocalDate(2024, 3, 14).equals(LocalDate.parse("2024-03-14")); // true
   */
  override equals(other: unknown): boolean {
    if (!(other instanceof BaseLocal)) return super.equals(other);
    return (
      other.$kind() === this.$kind() &&
      other.$getLocalMillis() === this.$getLocalMillis() &&
      this.chronology.equals(other.chronology)
    );
  }

  /**
   * Text in the ISO calendar. `Date` reads it too, unless it is only a time.
   *
   * @example
   * new LocalDate(2024, 3, 14).toJSON(); // "2024-03-14"
   */
  override toJSON(): string {
    const { isoPrinter, parts } = this.$kind();
    const text = isoPrinter()(isoUtc(), this.$getIsoMillis(), null, this.$inIso(), parts);

    return parts === PrintableParts.Time || hasUsualYear(this.$getLocalMillis()) ? text : withSixDigitYear(text);
  }

  private $inIso(): ReadablePartial {
    return this.chronology.$isoZone
      ? this
      : new (this.constructor as new (millis: number, chronology: Chronology) => this)(this.$getIsoMillis(), isoUtc());
  }

  /**
   * Text from `Intl`. The option `timeZone` has no effect.
   *
   * @example
   * new LocalDate(2024, 3, 14).toLocaleString("de"); // "14.3.2024"
   */
  override toLocaleString(locale?: Locale | null, options?: Intl.DateTimeFormatOptions): string {
    return localText(this.$kind().dateMethod, this.$getIsoMillis(), this.chronology, locale, options);
  }

  /** The wall-clock time in milliseconds as if it were in UTC, so that `<` and `>` work between values of one type. Strict mode refuses it. */
  override valueOf(): number {
    return numberOfLocalValue(this.$getLocalMillis());
  }

  /** @internal */
  override $isoText(): string {
    return this.$printWith(this.$kind().isoPrinter(), null);
  }

  /** @internal */
  override $printWith(printer: Printer, locale: string | null): string {
    return printer(this.chronology, this.$getLocalMillis(), locale, this, this.$kind().parts);
  }
}
