import type { Unit, UnitName } from "../../../field/tables.js";
import type { DurationFieldType } from "../../../field/types.js";
import { memoize } from "../../../internal/cache.js";
import { expected, unsupported } from "../../../internal/errors.js";
import type { Empty } from "../../../internal/flagged-arguments.js";
import { compareNumbers, divide, multiply, requireAmount, requireInteger } from "../../../internal/integers.js";
import { itemAt } from "../../../internal/readable.js";
import { unlessStrict } from "../../../internal/strict-mode.js";
import { extremeOf } from "../../extremes.js";
import { AbstractPeriod, MutablePeriod, Period, PeriodType } from "../../index.js";

/**
 * The base of `Years` to `Seconds`: an immutable amount of one unit. A subclass supplies `getFieldType`, and serves
 * wherever a period does.
 *
 * @example
 * class Sprints extends BaseSingleFieldPeriod {
 *   override getFieldType() {
 *     return DurationFieldType.weeks();
 *   }
 * }
 * new LocalDate(2024, 3, 14).plus(new Sprints(2)).toString(); // "2024-03-28"
 */
export abstract class BaseSingleFieldPeriod extends AbstractPeriod {
  /** @internal Only the library's classes have it. It tells their clones apart. */
  declare unit: UnitName;
  /** @internal */
  declare readonly amount: number;

  /** Takes the whole number of units. */
  constructor(amount: number) {
    super();
    this.amount = requireAmount(amount);
  }

  /** The least of an array, of any length. Throws `IllegalArgumentError` if it is empty. */
  static min<T extends BaseSingleFieldPeriod>(values: readonly T[]): T;
  /** The least of the values, and the first of equal ones. Throws `IllegalArgumentError` if there is none. */
  static min<T extends BaseSingleFieldPeriod>(...values: T[]): T;
  static min<T extends BaseSingleFieldPeriod>(...values: (T | readonly T[])[]): T {
    return extremeOf<T>(values, compareAmounts, -1);
  }

  /** The greatest of an array, of any length. Throws `IllegalArgumentError` if it is empty. */
  static max<T extends BaseSingleFieldPeriod>(values: readonly T[]): T;
  /** The greatest of the values, and the first of equal ones. Throws `IllegalArgumentError` if there is none. */
  static max<T extends BaseSingleFieldPeriod>(...values: T[]): T;
  static max<T extends BaseSingleFieldPeriod>(...values: (T | readonly T[])[]): T {
    return extremeOf<T>(values, compareAmounts, 1);
  }

  /** @internal This serves users' subclasses; the library's own have their constants. */
  $withAmount(amount: number): BaseSingleFieldPeriod {
    const changed = new (this.constructor as new (amount: number) => BaseSingleFieldPeriod)(amount);
    if (changed.amount === amount) return changed;
    return unsupported(
      `The constructor of ${this.constructor.name} does not take the amount as it is; call toPeriod() first`,
    );
  }

  /** @internal `undefined` where a subclass names its own unit. */
  $knownUnits(): readonly Unit[] | undefined {
    return this.getFieldType === BaseSingleFieldPeriod.prototype.getFieldType ? this.getPeriodType().units : undefined;
  }

  private $amountOf(other: unknown): number {
    if (other === null) return unlessStrict("nullAsZero", 0);
    const isAlike =
      other instanceof BaseSingleFieldPeriod &&
      (other.constructor === this.constructor || other.getFieldType().equals(this.getFieldType()));
    return isAlike ? other.amount : expected(`an amount of ${this.getFieldType()}`, other);
  }

  /** The type with just this unit. */
  getPeriodType(): PeriodType {
    return PeriodType.forFields([this.getFieldType()]);
  }

  /** Always 1. */
  override size(): number {
    return 1;
  }

  /** The unit. The only index is 0. */
  override getFieldType(index: number = 0): DurationFieldType {
    if (this.getPeriodType === BaseSingleFieldPeriod.prototype.getPeriodType)
      unsupported(`${this.constructor.name} must supply getFieldType`);
    return super.getFieldType(index);
  }

  /** The amount. The only index is 0. */
  getValue(index: number = 0): number {
    return itemAt([this.amount], index);
  }

  /** Adds a number, or another amount of this unit; `null` is zero. */
  plus(other: this | number | Empty): this {
    return this.$withAmount(
      this.amount + (typeof other === "number" ? requireInteger(other) : this.$amountOf(other)),
    ) as this;
  }

  /** Subtracts a number, or another amount of this unit; `null` is zero. */
  minus(other: this | number | Empty): this {
    return this.negated().plus(other).negated();
  }

  /** Multiplies the amount. */
  multipliedBy(scalar: number): this {
    return this.$withAmount(multiply(this.amount, scalar)) as this;
  }

  /** Divides the amount, towards zero. Throws `ArithmeticError` for zero. */
  dividedBy(divisor: number): this {
    return this.$withAmount(divide(this.amount, requireInteger(divisor))) as this;
  }

  /** The same amount with the opposite sign. */
  negated(): this {
    return this.multipliedBy(-1);
  }

  /** Whether this is more than another amount of this unit; `null` is zero. */
  isGreaterThan(other: this | Empty): boolean {
    return this.amount > this.$amountOf(other);
  }

  /** Whether this is less than another amount of this unit; `null` is zero. */
  isLessThan(other: this | Empty): boolean {
    return this.amount < this.$amountOf(other);
  }

  /** Orders amounts of one unit: -1, 0 or 1. Throws `IllegalArgumentError` for another unit. */
  compareTo(other: BaseSingleFieldPeriod): number {
    return compareNumbers(this.amount, this.$amountOf(other ?? undefined));
  }

  /** This amount in a period of the standard type. */
  override toPeriod(): Period {
    return new Period().withFields(this);
  }

  /** This amount in a mutable period of the standard type. */
  override toMutablePeriod(): MutablePeriod {
    return new MutablePeriod(this.toPeriod());
  }
}

function compareAmounts(a: BaseSingleFieldPeriod, b: BaseSingleFieldPeriod): number {
  return a instanceof BaseSingleFieldPeriod ? a.compareTo(b) : expected("an amount of one unit", a);
}

/** No class names a larger constant than `Months.TWELVE`, apart from the two limits. */
const LARGEST_CONSTANT = 12;

export const INT_MAX = 2_147_483_647;
export const INT_MIN = -2_147_483_648;

/** Makes a class's amounts, with one object for each that is a constant, so that `=== Days.ZERO` works. */
export function withConstants<T>(create: (amount: number) => T): (amount: number) => T {
  const small: T[] = [];
  const limits = memoize(2, create);
  return (amount: number): T => {
    requireAmount(amount);
    if (amount < 0 || amount > LARGEST_CONSTANT)
      return amount === INT_MAX || amount === INT_MIN ? limits(amount) : create(amount);
    small[amount] ??= create(amount + 0);
    return small[amount];
  };
}
