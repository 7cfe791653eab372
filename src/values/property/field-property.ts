import type { Chronology } from "../../chrono/chronology.js";
import { floorOfField, getField, isLeapField, maximumOfField, setField } from "../../chrono/field-operations.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import type { DurationField } from "../../field/duration-field.js";
import { leapMonthsOf } from "../../field/month-codes.js";
import { Field } from "../../field/tables.js";
import { type DateTimeFieldType, fieldIn, type FieldKey, fieldType, requireField } from "../../field/types.js";
import { expected, illegal } from "../../internal/errors.js";
import type { Now } from "../../internal/flagged-arguments.js";
import { compareNumbers, requireInteger } from "../../internal/integers.js";
import type { Locale } from "../../intl/locale.js";
import { bareConstructor, hashOf } from "../../internal/objects.js";
import { instantMillis, isDate, isInstant, isPartial } from "../../internal/readable.js";
import { hasManyEras } from "../../text/pattern/step.js";
import { Interval } from "../index.js";
import type { ReadableInstant, ReadablePartial } from "../interfaces.js";
import { dateTimeOfArgument } from "../interop/conversion.js";

export function supportedField(owner: ReadableInstant | ReadablePartial, type: DateTimeFieldType): FieldKey {
  const field = requireField(type);
  return owner.isSupported(type) ? field : illegal(`The value has no field ${type}`);
}

/** Makes the properties of one class, without the chain of its bases' constructors. */
export function propertyConstructor<T, P extends FieldProperty<T>>(type: {
  prototype: P;
}): new (owner: T, chronology: Chronology, index: FieldKey) => P {
  return bareConstructor(type, function (owner: T, chronology: Chronology, index: FieldKey): void {
    this.$owner = owner;
    this.$chronology = chronology;
    this.$index = index;
  });
}

/** One field of one value. The base of every `Property` class. */
export abstract class FieldProperty<T> {
  /** @internal */
  constructor(
    /** @internal */
    readonly $owner: T,
    /** @internal */
    readonly $chronology: Chronology,
    /** @internal */
    readonly $index: FieldKey,
  ) {}

  /** @internal What the field reads from. */
  abstract $source(): number | ReadablePartial;

  /** The field's value. */
  get(): number {
    const source = this.$source();
    return typeof source === "number"
      ? getField(this.$chronology, source, this.$index)
      : source.get(this.getFieldType());
  }

  /** The field, in the value's chronology. */
  getField(): DateTimeField {
    return fieldIn(this.$chronology, this.$index);
  }

  /** The field's type. */
  getFieldType(): DateTimeFieldType {
    return fieldType(this.$index);
  }

  /** A name such as `"monthOfYear"`. */
  getName(): string {
    return this.getField().getName();
  }

  /** The value in digits. */
  getAsString(): string {
    return String(this.get());
  }

  /**
   * The value's name, such as "March", or its digits if it has none.
   *
   * @example
   * new LocalDate(2024, 3, 14).dayOfWeek().getAsText("de"); // "Donnerstag"
   */
  getAsText(locale?: Locale | null): string {
    if (leapMonthsOf(this.$chronology)) return this.getField().getAsText(this.$source(), locale);
    return this.getField().getValueAsText(this.get(), locale);
  }

  /** The short name of the value, such as "Mar", or its digits if it has no name. */
  getAsShortText(locale?: Locale | null): string {
    if (leapMonthsOf(this.$chronology)) return this.getField().getAsShortText(this.$source(), locale);
    return this.getField().getValueAsShortText(this.get(), locale);
  }

  /** The unit that the field counts. */
  getDurationField(): DurationField {
    return this.getField().getDurationField();
  }

  /** The unit within which it counts, or `null`. */
  getRangeDurationField(): DurationField | null {
    return this.getField().getRangeDurationField();
  }

  /** The least value, given the value's other fields. */
  getMinimumValue(): number {
    return this.getField().getMinimumValue(this.$source());
  }

  /**
   * The greatest value, given the value's other fields: for the day, the length of this month.
   *
   * @example
   * new LocalDate(2024, 2, 1).dayOfMonth().getMaximumValue(); // 29
   */
  getMaximumValue(): number {
    const source = this.$source();
    return typeof source === "number"
      ? maximumOfField(this.$chronology, source, this.$index)
      : this.getField().getMaximumValue(source);
  }

  /** The least value that the field ever has. */
  getMinimumValueOverall(): number {
    return this.getField().getMinimumValue();
  }

  /** The greatest value that the field ever has. */
  getMaximumValueOverall(): number {
    return this.getField().getMaximumValue();
  }

  /** The length of the longest text that `getAsText` gives. */
  getMaximumTextLength(locale?: Locale | null): number {
    return this.getField().getMaximumTextLength(locale);
  }

  /** The length of the longest text that `getAsShortText` gives. */
  getMaximumShortTextLength(locale?: Locale | null): number {
    return this.getField().getMaximumShortTextLength(locale);
  }

  /** Compares this field alone with the same field of another value: -1, 0 or 1. */
  compareTo(other: ReadableInstant | Date | ReadablePartial): number {
    const value = isDate(other) ? dateTimeOfArgument(other) : other;
    if (!isInstant(value) && !isPartial(value)) expected("an instant or a partial", value);
    return compareNumbers(this.get(), value.get(this.getFieldType()));
  }

  /** Whether the field, its value and the chronology are the same. */
  equals(other: unknown): boolean {
    return (
      other instanceof FieldProperty &&
      this.get() === other.get() &&
      this.getFieldType().equals(other.getFieldType()) &&
      this.$chronology.equals(other.$chronology)
    );
  }

  /** A 32-bit integer that is the same for equal properties. */
  hashCode(): number {
    return hashOf(this.get(), this.getFieldType().hashCode());
  }

  /** Text such as `"Property[monthOfYear]"`. */
  toString(): string {
    return `Property[${this.getName()}]`;
  }
}

/** One field of an instant or a local value. */
export abstract class AbstractReadableInstantFieldProperty<T> extends FieldProperty<T> {
  /** @internal */
  abstract override $source(): number;

  /** The whole units of this field from another instant to this value; `null` is now. */
  getDifference(instant: ReadableInstant | Date | Now): number {
    return this.getField().getDifference(this.$source(), instantMillis(instant));
  }

  /** The whole units between two instants. It equals `getDifference`, and serves code ported from Java. */
  getDifferenceAsLong(instant: ReadableInstant | Date | Now): number {
    return this.getDifference(instant);
  }

  /**
   * Whether this is a leap year, leap month, 53-week year or leap day, as fits the field.
   *
   * @example
   * new LocalDate(2024, 3, 14).year().isLeap(); // true
   */
  isLeap(): boolean {
    return isLeapField(this.$chronology, this.$source(), this.$index);
  }

  /** By how many leap units the field's current unit is longer than usual. */
  getLeapAmount(): number {
    return this.getField().getLeapAmount(this.$source());
  }

  /** The unit of `getLeapAmount`, or `null` if the field never leaps. */
  getLeapDurationField(): DurationField | null {
    return this.getField().getLeapDurationField();
  }

  /** The milliseconds since the start of the field's current unit, on the wall clock. */
  remainder(): number {
    return this.getField().remainder(this.$source());
  }

  /** The field's current unit, such as this whole month. */
  toInterval(): Interval {
    const start = this.getField().roundFloor(this.$source());
    // The first and the last year of an era may be short.
    const end =
      this.$index === Field.YearOfEra && hasManyEras(this.$chronology)
        ? this.getField().roundCeiling(start + 1)
        : this.getField().add(start, 1);
    return new Interval(start, end, this.$chronology);
  }
}

/** One field of an immutable instant or local value. Its changes give copies. */
export abstract class CopyingFieldProperty<T> extends AbstractReadableInstantFieldProperty<T> {
  /** @internal */
  abstract $copyAt(millis: number): T;

  /** Adds to this field, carrying into the larger ones. */
  addToCopy(amount: number): T {
    return this.$copyAt(this.getField().add(this.$source(), amount));
  }

  /**
   * Adds, going round within this field, so that the larger ones stay.
   *
   * @example
   * new LocalDate(2024, 3, 14).monthOfYear().addWrapFieldToCopy(11).toString(); // "2024-02-14"
   */
  addWrapFieldToCopy(amount: number): T {
    return this.$copyAt(this.getField().addWrapField(this.$source(), requireInteger(amount)));
  }

  /**
   * Sets a number, or a name in a locale.
   *
   * @example
   * new LocalDate(2024, 3, 14).monthOfYear().setCopy("juin", "fr").toString(); // "2024-06-14"
   */
  setCopy(value: number | string, locale?: Locale | null): T {
    const source = this.$source();
    return this.$copyAt(
      typeof value === "number"
        ? setField(this.$chronology, source, this.$index, value)
        : this.getField().set(source, value, locale),
    );
  }

  /**
   * Sets the greatest value: for the day, the last of the month.
   *
   * @example
   * new LocalDate(2024, 2, 1).dayOfMonth().withMaximumValue().toString(); // "2024-02-29"
   */
  withMaximumValue(): T {
    return this.setCopy(this.getMaximumValue());
  }

  /** Sets the least value. */
  withMinimumValue(): T {
    return this.setCopy(this.getMinimumValue());
  }

  /**
   * Rounds down to the start of the field's unit.
   *
   * @example
   * new LocalTime(9, 26, 53).hourOfDay().roundFloorCopy().toString(); // "09:00:00.000"
   */
  roundFloorCopy(): T {
    return this.$copyAt(floorOfField(this.$chronology, this.$source(), this.$index));
  }

  /** Rounds up to the start of a unit of the field. */
  roundCeilingCopy(): T {
    return this.$copyAt(this.getField().roundCeiling(this.$source()));
  }

  /** Rounds to the nearer side, and down on a tie. */
  roundHalfFloorCopy(): T {
    return this.$copyAt(this.getField().roundHalfFloor(this.$source()));
  }

  /** Rounds to the nearer side, and up on a tie. */
  roundHalfCeilingCopy(): T {
    return this.$copyAt(this.getField().roundHalfCeiling(this.$source()));
  }

  /** Rounds to the nearer side, and on a tie to the even value. */
  roundHalfEvenCopy(): T {
    return this.$copyAt(this.getField().roundHalfEven(this.$source()));
  }
}
