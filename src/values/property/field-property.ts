import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import type { DurationField } from "../../field/duration-field.js";
import { type DateTimeFieldType, fieldType, requireField } from "../../field/types.js";
import { expected, illegal } from "../../internal/errors.js";
import { compareNumbers, requireInteger } from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { hashOf } from "../../internal/objects.js";
import { instantMillis, isInstant, isPartial } from "../../internal/readable.js";
import { Interval } from "../index.js";
import type { ReadableInstant, ReadablePartial } from "../interfaces.js";

export function supportedField(owner: ReadableInstant | ReadablePartial, type: DateTimeFieldType): DateTimeField {
  const known = fieldType(requireField(type));
  return owner.isSupported(known) ? known.getField(owner.getChronology()) : illegal(`The value has no field ${known}`);
}

/** One field of one value. The base of every `Property` class. */
export abstract class FieldProperty<T> {
  /** @internal */
  constructor(
    /** @internal */
    readonly owner: T,
    /** @internal */
    readonly field: DateTimeField,
  ) {}

  /** @internal What the field reads from. */
  abstract source(): number | ReadablePartial;

  /** The field's value. */
  get(): number {
    const source = this.source();
    return isPartial(source) ? source.get(this.getFieldType()) : this.field.get(source);
  }

  /** The field, in the value's chronology. */
  getField(): DateTimeField {
    return this.field;
  }

  /** The field's type. */
  getFieldType(): DateTimeFieldType {
    return this.field.getType();
  }

  /** A name such as `"monthOfYear"`. */
  getName(): string {
    return this.field.getName();
  }

  /** The value in digits. */
  getAsString(): string {
    return String(this.get());
  }

  /** The value's name, such as "March", or its digits if it has none. */
  getAsText(locale?: Locale | null): string {
    return this.field.getAsText(this.source(), locale);
  }

  /** Like `getAsText`, abbreviated. */
  getAsShortText(locale?: Locale | null): string {
    return this.field.getAsShortText(this.source(), locale);
  }

  /** The unit that the field counts. */
  getDurationField(): DurationField {
    return this.field.getDurationField();
  }

  /** The unit within which it counts, or `null`. */
  getRangeDurationField(): DurationField | null {
    return this.field.getRangeDurationField();
  }

  /** The least value, given the value's other fields. */
  getMinimumValue(): number {
    return this.field.getMinimumValue(this.source());
  }

  /** The greatest value, given the value's other fields: for the day, the length of this month. */
  getMaximumValue(): number {
    return this.field.getMaximumValue(this.source());
  }

  /** The least value that the field ever has. */
  getMinimumValueOverall(): number {
    return this.field.getMinimumValue();
  }

  /** The greatest value that the field ever has. */
  getMaximumValueOverall(): number {
    return this.field.getMaximumValue();
  }

  /** The length of the longest text that `getAsText` gives. */
  getMaximumTextLength(locale?: Locale | null): number {
    return this.field.getMaximumTextLength(locale);
  }

  /** The length of the longest text that `getAsShortText` gives. */
  getMaximumShortTextLength(locale?: Locale | null): number {
    return this.field.getMaximumShortTextLength(locale);
  }

  /** Compares this field alone with the same field of another value: -1, 0 or 1. */
  compareTo(other: ReadableInstant | ReadablePartial): number {
    if (!isInstant(other) && !isPartial(other)) expected("an instant or a partial", other);
    return compareNumbers(this.get(), other.get(this.getFieldType()));
  }

  /** @internal */
  chronology(): Chronology {
    return (this.owner as ReadableInstant).getChronology();
  }

  /** Whether the field, its value and the chronology are the same. */
  equals(other: unknown): boolean {
    return (
      other instanceof FieldProperty &&
      this.get() === other.get() &&
      this.getFieldType().equals(other.getFieldType()) &&
      this.chronology().equals(other.chronology())
    );
  }

  /** The same for equal properties. */
  hashCode(): number {
    return hashOf(this.get(), this.getName(), this.chronology().hashCode());
  }

  /** Text such as `"Property[monthOfYear]"`. */
  toString(): string {
    return `Property[${this.getName()}]`;
  }
}

/** One field of an instant or a local value. */
export abstract class AbstractReadableInstantFieldProperty<T> extends FieldProperty<T> {
  /** @internal */
  abstract override source(): number;

  /** The whole units of this field from another instant to this value; `null` is now. */
  getDifference(instant: ReadableInstant | null): number {
    return this.field.getDifference(this.source(), instantMillis(instant));
  }

  /** The same as `getDifference`. */
  getDifferenceAsLong(instant: ReadableInstant | null): number {
    return this.getDifference(instant);
  }

  /** Whether this is a leap year, leap month, 53-week year or leap day, as fits the field. */
  isLeap(): boolean {
    return this.field.isLeap(this.source());
  }

  /** By how many leap units the field's current unit is longer than usual. */
  getLeapAmount(): number {
    return this.field.getLeapAmount(this.source());
  }

  /** The unit of `getLeapAmount`, or `null` if the field never leaps. */
  getLeapDurationField(): DurationField | null {
    return this.field.getLeapDurationField();
  }

  /** The milliseconds since the start of the field's current unit, on the wall clock. */
  remainder(): number {
    return this.field.remainder(this.source());
  }

  /** The field's current unit, such as this whole month. */
  toInterval(): Interval {
    const start = this.field.roundFloor(this.source());
    return new Interval(start, this.field.add(start, 1), this.chronology());
  }
}

/** One field of an immutable instant or local value. Its changes give copies. */
export abstract class CopyingFieldProperty<T> extends AbstractReadableInstantFieldProperty<T> {
  /** @internal */
  abstract copyAt(millis: number): T;

  /** Adds to this field, carrying into the larger ones. */
  addToCopy(amount: number): T {
    return this.copyAt(this.field.add(this.source(), amount));
  }

  /** Adds, going round within this field, so that the larger ones stay. */
  addWrapFieldToCopy(amount: number): T {
    return this.copyAt(this.field.addWrapField(this.source(), requireInteger(amount)));
  }

  /** Sets a number, or a name in a locale. */
  setCopy(value: number | string, locale?: Locale | null): T {
    return this.copyAt(this.field.set(this.source(), value, locale));
  }

  /** Sets the greatest value: for the day, the last of the month. */
  withMaximumValue(): T {
    return this.setCopy(this.getMaximumValue());
  }

  /** Sets the least value. */
  withMinimumValue(): T {
    return this.setCopy(this.getMinimumValue());
  }

  /** Rounds down to the start of the field's unit. */
  roundFloorCopy(): T {
    return this.copyAt(this.field.roundFloor(this.source()));
  }

  /** Rounds up to the start of a unit of the field. */
  roundCeilingCopy(): T {
    return this.copyAt(this.field.roundCeiling(this.source()));
  }

  /** Rounds to the nearer side, and down on a tie. */
  roundHalfFloorCopy(): T {
    return this.copyAt(this.field.roundHalfFloor(this.source()));
  }

  /** Rounds to the nearer side, and up on a tie. */
  roundHalfCeilingCopy(): T {
    return this.copyAt(this.field.roundHalfCeiling(this.source()));
  }

  /** Rounds to the nearer side, and on a tie to the even value. */
  roundHalfEvenCopy(): T {
    return this.copyAt(this.field.roundHalfEven(this.source()));
  }
}
