import type { Chronology } from "../../chrono/chronology.js";
import { calendarOf, chronologyOf } from "../../chrono/iso-chronology.js";
import type { Field } from "../../field/tables.js";
import { type DateTimeFieldType, type DurationFieldType, fieldType, requireUnit, unitType } from "../../field/types.js";
import { illegal } from "../../internal/errors.js";
import type { Empty } from "../../internal/flagged-arguments.js";
import { compareLists, multiply, requireInteger } from "../../internal/integers.js";
import { isPartial, itemAt } from "../../internal/readable.js";
import { unlessStrict } from "../../internal/strict-mode.js";
import type { Target } from "../../text/parse/reading.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import { AbstractPartial, convertToDate, LocalDate } from "../index.js";
import type { ReadablePartial, ReadablePeriod } from "../interfaces.js";
import type { TemporalValue } from "../interop/temporal.js";

/** The base of the partials that keep each field's value: `YearMonth`, `MonthDay` and `Partial`. */
export abstract class BasePartial extends AbstractPartial {
  /** @internal */
  declare values: readonly number[];
  /** @internal */
  declare chronology: Chronology;

  /** @internal Set where the class fixes the fields. */
  declare readonly kind?: string;

  /** @internal A checked copy. */
  abstract $withValues(values: number[], chronology?: Chronology): this;

  /** @internal Subclasses call this once they can name their fields, with a list that nothing else holds. */
  $initialise(values: number[], chronology: Chronology): void {
    for (let index = 0; index < values.length; index++) values[index] = requireInteger(values[index]);
    this.values = values;
    this.chronology = chronology;
    if (!this.$isSurelyValid()) chronology.validate(this, values);
  }

  /** @internal Takes two fields of a date from a constructor's `count` arguments. What is not a partial is first made a date. */
  $initialiseFrom(fields: readonly Field[], target: Target, count: number, source: unknown, context: unknown): void {
    const isWhole = source instanceof LocalDate || isPartial(source);
    const partial = isWhole ? source : dateOfArguments(target, count, source, context);
    const chronology = isWhole && context != null ? chronologyOf(context).withUTC() : partial.getChronology();
    this.$initialiseLike(partial, [partial.get(fieldType(fields[0])), partial.get(fieldType(fields[1]))], chronology);
  }

  /** @internal */
  $initialiseLike(_source: ReadablePartial, values: number[], chronology: Chronology): void {
    this.$initialise(values, chronology);
  }

  /** @internal A quick check that spares most values the full one. */
  $isSurelyValid(): boolean {
    return false;
  }

  /** The number of fields. */
  size(): number {
    return this.values.length;
  }

  /** The value at an index. */
  getValue(index: number): number {
    return itemAt(this.values, index);
  }

  /** The calendar, in UTC. */
  getChronology(): Chronology {
    return this.chronology;
  }

  /** Compares field by field: -1, 0 or 1. Throws `IllegalArgumentError` unless both have the same fields. */
  override compareTo(other: ReadablePartial | TemporalValue): number {
    return this.$isOfSameKind(other) ? compareLists(this.values, other.values) : super.compareTo(other);
  }

  /** Whether the fields, their values and the calendar are the same. */
  override equals(other: unknown): boolean {
    if (!this.$isOfSameKind(other)) return super.equals(other);
    return compareLists(this.values, other.values) === 0 && this.chronology.equals(other.chronology);
  }

  private $isOfSameKind(other: unknown): other is BasePartial {
    return this.kind !== undefined && other instanceof BasePartial && other.kind === this.kind;
  }

  /** The same values in another calendar; `null` is ISO. Throws `IllegalFieldValueError` if they do not fit it. */
  withChronologyRetainFields(chronology: Chronology | null): this {
    return this.$withValues(this.getValues(), calendarOf(chronology));
  }

  /** A copy with one field set. A smaller field that no longer fits takes its nearest value. */
  withField(type: DateTimeFieldType, value: number): this {
    const index = this.$requireIndexOf(type);
    return this.$withValues(this.getField(index).set(this, index, this.getValues(), requireInteger(value)));
  }

  /** Adds an amount of one unit, carrying into the larger fields. */
  withFieldAdded(type: DurationFieldType, amount: number): this {
    const index = this.$requireIndexOfUnit(type);
    return this.$withValues(this.getField(index).add(this, index, this.getValues(), amount));
  }

  private $indexOfUnit(type: DurationFieldType): number {
    requireUnit(type);
    for (let index = 0; index < this.size(); index++)
      if (this.getFieldType(index).getDurationType().equals(type)) return index;
    return -1;
  }

  /** @internal */
  $requireIndexOfUnit(type: DurationFieldType): number {
    const index = this.$indexOfUnit(type);
    return index < 0 ? illegal(`The value has no unit ${type}`) : index;
  }

  /** Adds a period with each amount multiplied by `scalar`. It refuses a unit that it lacks, except that without strict mode it ignores one in a `Period`. */
  withPeriodAdded(period: ReadablePeriod | Amounts | Empty, scalar: number): this {
    if (period === null) return unlessStrict("nullAsZero", this);
    const amounts = periodOf(period, { $hasUnit: (unit) => this.$indexOfUnit(unitType(unit)) >= 0 });
    const values = this.getValues();
    for (let position = 0; position < amounts.size(); position++) {
      const amount = multiply(amounts.getValue(position), scalar);
      const index = amount === 0 ? -1 : this.$indexOfUnit(amounts.getFieldType(position));
      if (index >= 0) this.getField(index).add(this, index, values, amount);
    }
    return this.$withValues(values);
  }

  /** Adds a period. It refuses a unit that it lacks, except that without strict mode it ignores one in a `Period`. */
  plus(period: ReadablePeriod | Amounts | Empty): this {
    return this.withPeriodAdded(period, 1);
  }

  /** Subtracts a period. It refuses a unit that it lacks, except that without strict mode it ignores one in a `Period`. */
  minus(period: ReadablePeriod | Amounts | Empty): this {
    return this.withPeriodAdded(period, -1);
  }
}

function dateOfArguments(target: Target, count: number, source: unknown, context: unknown): LocalDate {
  const given = context === null ? chronologyOf(null) : context;
  return convertToDate(target, Math.min(count, 2), source, given);
}
