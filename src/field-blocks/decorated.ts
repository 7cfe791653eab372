import { DateTimeField, type DateTimeFieldType, type DurationField, type Locale } from "../index.js";
import { kit, requireAnyField, requireAnyUnit, requireType } from "./arguments.js";

/**
 * The base of the blocks. What a subclass does not override, such as `getAsText` or `addWrapField`, goes by what it does.
 * It is a type only.
 */
export abstract class DecoratedDateTimeField extends DateTimeField {
  /** @internal */
  constructor(
    /** @internal What the block does. */
    readonly $built: DateTimeField,
  ) {
    super();
  }

  /** The field's type. */
  getType(): DateTimeFieldType {
    return this.$built.getType();
  }

  /** The field's value at an instant. */
  get(instant: number): number {
    return this.$built.get(instant);
  }

  /** The unit that the field counts. */
  getDurationField(): DurationField {
    return this.$built.getDurationField();
  }

  /** The unit within which it counts, or `null`. */
  getRangeDurationField(): DurationField | null {
    return this.$built.getRangeDurationField();
  }

  /** The start of the field's unit. */
  roundFloor(instant: number): number {
    return this.$built.roundFloor(instant);
  }

  /** The start of the next unit, unless the instant starts one. */
  override roundCeiling(instant: number): number {
    return this.$built.roundCeiling(instant);
  }

  /** The milliseconds since the start of the unit. */
  override remainder(instant: number): number {
    return this.$built.remainder(instant);
  }

  /** Whether the chronology has the field. */
  override isSupported(): boolean {
    return this.$built.isSupported();
  }

  /** Whether a value out of range rolls over. */
  override isLenient(): boolean {
    return this.$built.isLenient();
  }

  /** Whether the unit at an instant is longer than usual. */
  override isLeap(instant: number): boolean {
    return this.$built.isLeap(instant);
  }

  /** By how many leap units it is longer. */
  override getLeapAmount(instant: number): number {
    return this.$built.getLeapAmount(instant);
  }

  /** The unit of the leap amount, or `null`. */
  override getLeapDurationField(): DurationField | null {
    return this.$built.getLeapDurationField();
  }

  /** A value's name, or its digits. */
  override getValueAsText(value: number, locale?: Locale | null): string {
    return this.$built.getValueAsText(value, locale);
  }

  /** A value's short name, or its digits. */
  override getValueAsShortText(value: number, locale?: Locale | null): string {
    return this.$built.getValueAsShortText(value, locale);
  }

  /** Sets a value that `set` has made a number. */
  protected setValue(instant: number, value: number): number {
    return this.$built.set(instant, value);
  }

  /** The least value at an instant, or at any. */
  protected minimumAt(instant?: number): number {
    return this.$built.getMinimumValue(instant);
  }

  /** The greatest value at an instant, or at any. */
  protected maximumAt(instant?: number): number {
    return this.$built.getMaximumValue(instant);
  }

  /** @internal */
  override $addAmount(instant: number, amount: number): number {
    return this.$built.add(instant, amount);
  }

  /** @internal */
  override $namesIn(tag: string): ReturnType<DateTimeField["$namesIn"]> {
    return this.$built.$namesIn(tag);
  }
}

/** The base of the blocks that are made from another field. It is a type only. */
export abstract class WrappingDateTimeField extends DecoratedDateTimeField {
  /** @internal */
  constructor(
    built: DateTimeField,
    /** @internal */
    readonly $wrapped: DateTimeField,
  ) {
    super(built);
  }

  /** The field that this one was made from. */
  getWrappedField(): DateTimeField {
    return this.$wrapped;
  }

  /** Rounds to the nearer start of a unit. On a tie, it takes the one where the wrapped field's value is even. */
  override roundHalfEven(instant: number): number {
    return this.$wrapped.roundHalfEven(instant);
  }
}

/**
 * Does what another field does. Extend it to change one thing, such as the names of the values.
 *
 * @example
 * import { ISOChronology } from "kalends";
 * import { DelegatedDateTimeField } from "kalends/field";
 *
 * class RomanMonth extends DelegatedDateTimeField {
 *   override getValueAsText(month: number) {
 *     return "I II III IV V VI VII VIII IX X XI XII".split(" ")[month - 1];
 *   }
 * }
 * new RomanMonth(ISOChronology.getInstanceUTC().monthOfYear()).getAsText(Date.UTC(2024, 3)); // "IV"
 */
export class DelegatedDateTimeField extends WrappingDateTimeField {
  /** Keeps the field's type, unless another is given. */
  constructor(field: DateTimeField, type?: DateTimeFieldType | null);
  /** Also names another range, unless that is `null`. */
  constructor(field: DateTimeField, range: DurationField | null, type: DateTimeFieldType | null);
  constructor(field: DateTimeField, ...rest: (DurationField | DateTimeFieldType | null | undefined)[]) {
    const [range, type] = rest.length > 1 ? rest : [null, rest[0]];
    const built = kit().derivedField(requireAnyField(field), {
      field: kit().requireField(requireType(type ?? field.getType())),
      range: range ? requireAnyUnit(range) : field.getRangeDurationField(),
      unsupported: !field.isSupported(),
    });
    super(built, field);
  }

  /** @internal A subclass with names of its own keeps them. */
  override $byName(tag: string): DateTimeField {
    const hasOwnNames = this.getValueAsText !== DelegatedDateTimeField.prototype.getValueAsText;
    return hasOwnNames || this.$built.$byName(tag) === this.$built ? this : this.$built.$byName(tag);
  }
}
