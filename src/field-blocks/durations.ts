// The blocks for units.
import { DurationField, type DurationFieldType } from "../index.js";
import { kit, refuse, requireAnyUnit } from "./arguments.js";

/** The base of the blocks for units. It is a type only. */
export abstract class DecoratedDurationField extends DurationField {
  /** @internal */
  constructor(
    /** @internal What the block does. */
    readonly $built: DurationField,
  ) {
    super();
  }

  /** The unit's type. */
  getType(): DurationFieldType {
    return this.$built.getType();
  }

  /** Whether the unit can be added and measured. */
  override isSupported(): boolean {
    return this.$built.isSupported();
  }

  /** Whether the unit always has the same length. */
  isPrecise(): boolean {
    return this.$built.isPrecise();
  }

  /** Its length, or its average length. */
  getUnitMillis(): number {
    return this.$built.getUnitMillis();
  }

  /** Adds whole units to an instant. */
  add(instant: number, amount: number): number {
    return this.$built.add(instant, amount);
  }

  /** The whole units from the second instant to the first. */
  getDifference(minuend: number, subtrahend: number): number {
    return this.$built.getDifference(minuend, subtrahend);
  }

  /** Whether the other is a block of the same class, type and length. */
  override equals(other: unknown): boolean {
    return (
      other instanceof DecoratedDurationField &&
      other.constructor === this.constructor &&
      this.getType().equals(other.getType()) &&
      this.getUnitMillis() === other.getUnitMillis()
    );
  }
}

/** A unit of a fixed length. */
export class PreciseDurationField extends DecoratedDurationField {
  /** The length is at least one millisecond. */
  constructor(type: DurationFieldType, unitMillis: number) {
    if (kit().requireInteger(unitMillis) < 1) refuse(`A unit must last at least a millisecond, but not ${unitMillis}`);
    super(kit().preciseUnit(kit().requireUnit(type), unitMillis));
  }
}

/**
 * A whole number of another unit.
 *
 * @example
 * import { DurationFieldType, ISOChronology } from "kalends";
 * import { ScaledDurationField } from "kalends/field";
 *
 * const quarters = new ScaledDurationField(ISOChronology.getInstanceUTC().months(), DurationFieldType.months(), 3);
 * quarters.getDifference(Date.UTC(2024, 11), Date.UTC(2024, 0)); // 3
 */
export class ScaledDurationField extends DecoratedDurationField {
  /** @internal */
  readonly $wrapped: DurationField;
  /** @internal */
  readonly $scalar: number;

  /** The scalar is neither 0 nor 1. */
  constructor(field: DurationField, type: DurationFieldType, scalar: number) {
    if (!requireAnyUnit(field).isSupported())
      refuse(`The ${field.getName()} are unsupported, so they cannot be scaled`);
    if ([0, 1].includes(kit().requireInteger(scalar))) refuse(`A scalar of ${scalar} makes no new unit`);
    super(kit().scaledUnit(kit().requireUnit(type), field, scalar));
    this.$wrapped = field;
    this.$scalar = scalar;
  }

  /** The unit that this one is made of. */
  getWrappedField(): DurationField {
    return this.$wrapped;
  }

  /** How many of those make one of this. */
  getScalar(): number {
    return this.$scalar;
  }

  /** Whether the other is the same number of the same unit, under the same type. */
  override equals(other: unknown): boolean {
    return super.equals(other) && this.$wrapped.equals((other as ScaledDurationField).$wrapped);
  }
}

/** Stands for a unit that a chronology lacks. Adding and measuring throw `UnsupportedOperationError`. */
export class UnsupportedDurationField extends DecoratedDurationField {
  private constructor(type: DurationFieldType) {
    super(kit().unsupportedUnit(kit().requireUnit(type)));
  }

  /** The unit of a type. */
  static getInstance(type: DurationFieldType): UnsupportedDurationField {
    return new UnsupportedDurationField(type);
  }
}
