import { memoizeWeakly } from "../internal/cache.js";
import { IllegalFieldValueError } from "../internal/errors.js";
import { floorMod, requireInBounds } from "../internal/integers.js";
import type { Locale } from "../intl/locale.js";
import type { PartialFields } from "./contracts.js";
import { DateTimeField } from "./date-time-field.js";
import { type DurationField, requireLocal, unsupportedField, unsupportedUnit } from "./duration-field.js";
import type { FieldNames } from "./names.js";
import { type DateTimeFieldType, type FieldKey, fieldType, requireField, unitOfField } from "./types.js";

type InstantFunction<T = number> = (instant: number) => T;

/** All that sets one field apart. Only the first seven are needed. */
export interface FieldRules {
  field: FieldKey;
  unit: DurationField;
  range: DurationField | null;
  min: number;
  max: number;
  get: InstantFunction;
  floor: InstantFunction;
  /** Gets a checked value. By default, the difference is added. */
  set?: (instant: number, value: number) => number;
  add?: (instant: number, amount: number) => number;
  ceiling?: InstantFunction;
  remainder?: InstantFunction;
  minAt?: InstantFunction;
  maxAt?: InstantFunction;
  addWrapped?: (instant: number, amount: number) => number;
  leapAmount?: InstantFunction;
  /** By default, whether there is a leap amount. A leap day has none: it lengthens its month, not itself. */
  isLeap?: InstantFunction<boolean>;
  leapUnit?: DurationField | null;
  names?: (tag: string) => FieldNames | undefined;
  /** A field that spells the values, for one of a user's own may do that without `names`. */
  speller?: DateTimeField;
  byName?: (tag: string) => DateTimeField | undefined;
  /** For a field whose value is not the one that a partial holds. */
  inPartial?: (partial: PartialFields) => number;
  /** For a field that only borrows its type, such as the quarter. */
  name?: string;
  lenient?: boolean;
  /** `set` checks the value itself. */
  checksValue?: boolean;
  unsupported?: boolean;
}

/** A field given by its rules, whose arguments and results it checks. */
export class RuledField extends DateTimeField {
  constructor(private readonly rules: FieldRules) {
    super();
  }

  getType(): DateTimeFieldType {
    return fieldType(this.rules.field);
  }

  override getName(): string {
    return this.rules.name ?? super.getName();
  }

  override isSupported(): boolean {
    return !this.rules.unsupported;
  }

  override isLenient(): boolean {
    return !!this.rules.lenient;
  }

  get(instant: number): number {
    return this.rules.get(requireLocal(instant)) + 0;
  }

  protected setValue(instant: number, value: number): number {
    const { set, checksValue } = this.rules;
    const current = this.get(instant);
    if (!checksValue) requireInBounds(this.getType(), value, this.minimumAt(instant), this.maximumAt(instant));
    return set ? requireLocal(set(instant, value)) : this.$addAmount(instant, value - current);
  }

  override $addAmount(instant: number, amount: number): number {
    return this.rules.add ? this.rules.add(instant, amount) : this.rules.unit.add(instant, amount);
  }

  override $addWrapped(instant: number, amount: number): number {
    return this.rules.addWrapped
      ? this.rules.addWrapped(requireLocal(instant), amount)
      : super.$addWrapped(instant, amount);
  }

  getDurationField(): DurationField {
    return this.rules.unit;
  }

  getRangeDurationField(): DurationField | null {
    return this.rules.range;
  }

  override isLeap(instant: number): boolean {
    return this.rules.isLeap?.(requireLocal(instant)) ?? super.isLeap(instant);
  }

  override getLeapAmount(instant: number): number {
    return this.rules.leapAmount?.(requireLocal(instant)) ?? super.getLeapAmount(instant);
  }

  override getLeapDurationField(): DurationField | null {
    return this.rules.leapUnit ?? null;
  }

  protected minimumAt(instant?: number): number {
    const { min, minAt } = this.rules;
    return instant !== undefined && minAt ? minAt(requireLocal(instant)) : min;
  }

  protected maximumAt(instant?: number): number {
    const { max, maxAt } = this.rules;
    return instant !== undefined && maxAt ? maxAt(requireLocal(instant)) : max;
  }

  roundFloor(instant: number): number {
    return requireLocal(this.rules.floor(requireLocal(instant)));
  }

  override roundCeiling(instant: number): number {
    return this.rules.ceiling ? this.rules.ceiling(requireLocal(instant)) : super.roundCeiling(instant);
  }

  override remainder(instant: number): number {
    return this.rules.remainder ? this.rules.remainder(requireLocal(instant)) : super.remainder(instant);
  }

  override getValueAsText(value: number, locale?: Locale | null): string {
    return this.rules.speller?.getValueAsText(value, locale) ?? super.getValueAsText(value, locale);
  }

  override getValueAsShortText(value: number, locale?: Locale | null): string {
    return this.rules.speller?.getValueAsShortText(value, locale) ?? super.getValueAsShortText(value, locale);
  }

  override $namesIn(tag: string): FieldNames | undefined {
    return this.rules.names?.(tag);
  }

  override $byName(tag: string): DateTimeField {
    return this.rules.byName?.(tag) ?? this;
  }

  override $valueIn(source: number | PartialFields): number {
    return (typeof source === "object" ? this.rules.inPartial?.(source) : undefined) ?? super.$valueIn(source);
  }
}

/**
 * A field that does what `base` does, but for `changes`.
 * `enter` maps an instant on its way to `base`, and `change` wraps each operation that gives a new instant.
 */
export function derivedField(
  base: DateTimeField,
  changes: Partial<FieldRules>,
  enter: InstantFunction = (instant: number): number => instant,
  change: (instant: number, operation: InstantFunction) => number = (
    instant: number,
    operation: InstantFunction,
  ): number => operation(instant),
): DateTimeField {
  const derivedNamed = memoizeWeakly((named: DateTimeField) =>
    derivedField(named, { inPartial: (partial) => named.$valueIn(partial) }, enter, change),
  );
  return new RuledField({
    field: requireField(base.getType()),
    unit: base.getDurationField(),
    range: base.getRangeDurationField(),
    leapUnit: base.getLeapDurationField(),
    min: base.isSupported() ? base.getMinimumValue() : 0,
    max: base.isSupported() ? base.getMaximumValue() : 0,
    lenient: base.isLenient(),
    checksValue: true,
    names: (tag: string): FieldNames | undefined => base.$namesIn(tag),
    speller: "names" in changes ? undefined : base,
    byName: (tag) => (base.$byName(tag) === base ? undefined : derivedNamed(base.$byName(tag))),
    get: (instant: number): number => base.get(enter(instant)),
    minAt: (instant: number): number => base.getMinimumValue(enter(instant)),
    maxAt: (instant: number): number => base.getMaximumValue(enter(instant)),
    isLeap: (instant: number): boolean => base.isLeap(enter(instant)),
    leapAmount: (instant: number): number => base.getLeapAmount(enter(instant)),
    remainder: (instant: number): number => base.remainder(enter(instant)),
    set: (instant: number, value: number): number => change(instant, (at: number): number => base.set(at, value)),
    add: (instant: number, amount: number): number =>
      change(requireLocal(instant), (at: number): number => base.add(at, amount)),
    addWrapped: (instant: number, amount: number): number =>
      change(instant, (at: number): number => base.addWrapField(at, amount)),
    floor: (instant: number): number => change(instant, (at: number): number => base.roundFloor(at)),
    ceiling: (instant: number): number => change(instant, (at: number): number => base.roundCeiling(at)),
    ...changes,
  });
}

/** The same field under other numbers. `toBase` also gets the base's current value, to keep what the new numbers omit. */
export function renumberedField(
  base: DateTimeField,
  fromBase: (value: number) => number,
  toBase: (value: number, current: number) => number,
  changes: Partial<FieldRules>,
): DateTimeField {
  return derivedField(base, {
    get: (instant: number): number => fromBase(base.get(instant)),
    set: (instant: number, value: number): number => base.set(instant, toBase(value, base.get(instant))),
    checksValue: false,
    addWrapped: undefined,
    minAt: undefined,
    maxAt: undefined,
    ...changes,
  });
}

/** The same field without one value: those up to it are one less. */
export function skippingField(base: DateTimeField, skipped: number, explanation?: string): DateTimeField {
  const fromBase = (value: number): number => (value > skipped ? value : value - 1);
  function toBase(value: number): number {
    if (value === skipped) throw new IllegalFieldValueError(base.getType(), value, null, null, explanation);
    return value < skipped ? value + 1 : value;
  }
  const least = base.getMinimumValue();
  return renumberedField(base, fromBase, toBase, { min: least === skipped ? least + 1 : fromBase(least) });
}

/** Counts one precise unit within another. `first` is 0, or the size of the range for a clock that shows no zero. */
export function preciseField(
  field: FieldKey,
  unit: DurationField,
  range: DurationField,
  first: number = 0,
  names?: FieldRules["names"],
): DateTimeField {
  const unitMillis = unit.getUnitMillis();
  const size = Math.floor(range.getUnitMillis() / unitMillis);
  const count = (instant: number): number => floorMod(Math.floor(instant / unitMillis), size);
  return new RuledField({
    field,
    unit,
    range,
    names,
    min: first ? 1 : 0,
    max: first || size - 1,
    get: (instant: number): number => count(instant) || first,
    set: (instant: number, value: number): number => instant + ((value % size) - count(instant)) * unitMillis,
    floor: (instant: number): number => instant - floorMod(instant, unitMillis),
  });
}

export function unsupportedDateTimeField(
  field: FieldKey,
  unit: DurationField = unsupportedUnit(unitOfField(field)),
): DateTimeField {
  const type = fieldType(field);
  const refuse = (): never => unsupportedField(type);
  return new RuledField({
    field,
    unit,
    range: null,
    min: 0,
    max: 0,
    get: refuse,
    floor: refuse,
    unsupported: true,
  });
}
