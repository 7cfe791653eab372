import type { Chronology } from "../../chrono/chronology.js";
import { calendarOf, chronologyOf } from "../../chrono/iso-chronology.js";
import type { Field } from "../../field/tables.js";
import { type DateTimeFieldType, type DurationFieldType, fieldType, requireUnit } from "../../field/types.js";
import { illegal } from "../../internal/errors.js";
import { multiply, requireInteger } from "../../internal/integers.js";
import { isPartial, itemAt, requirePeriod } from "../../internal/readable.js";
import { AbstractPartial, LocalDate } from "../index.js";
import type { ReadablePeriod } from "../interfaces.js";

/** The base of the partials that keep each field's value: `YearMonth`, `MonthDay` and `Partial`. */
export abstract class BasePartial extends AbstractPartial {
  /** @internal */
  declare readonly values: readonly number[];
  /** @internal */
  declare readonly chronology: Chronology;

  /** @internal A checked copy. */
  abstract withValues(values: number[], chronology?: Chronology): this;

  /** @internal Subclasses call this once they can name their fields. */
  initialise(values: number[], chronology: Chronology): void {
    Object.assign(this, { values: values.map(requireInteger), chronology });
    chronology.validate(this, values);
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

  /** The same values in another calendar; `null` is ISO. Throws `IllegalFieldValueError` if they do not fit it. */
  withChronologyRetainFields(chronology: Chronology | null): this {
    return this.withValues(this.getValues(), calendarOf(chronology));
  }

  /** A copy with one field set. A smaller field that no longer fits takes its nearest value. */
  withField(type: DateTimeFieldType, value: number): this {
    const index = this.requireIndexOf(type);
    return this.withValues(this.getField(index).set(this, index, this.getValues(), requireInteger(value)));
  }

  /** Adds an amount of one unit, carrying into the larger fields. */
  withFieldAdded(type: DurationFieldType, amount: number): this {
    const index = this.requireIndexOfUnit(type);
    return this.withValues(this.getField(index).add(this, index, this.getValues(), amount));
  }

  private indexOfUnit(type: DurationFieldType): number {
    const unit = requireUnit(type);
    return this.getFieldTypes().findIndex((own: DateTimeFieldType): boolean => own.unit === unit);
  }

  /** @internal */
  requireIndexOfUnit(type: DurationFieldType): number {
    const index = this.indexOfUnit(type);
    return index < 0 ? illegal(`The value has no unit ${type}`) : index;
  }

  /** Adds a period with each amount multiplied by `scalar`. Units that the value lacks are ignored. */
  withPeriodAdded(period: ReadablePeriod | null, scalar: number): this {
    const values = this.getValues();
    for (let position = 0; period !== null && position < requirePeriod(period).size(); position++) {
      const index = this.indexOfUnit(period.getFieldType(position));
      if (index >= 0) this.getField(index).add(this, index, values, multiply(period.getValue(position), scalar));
    }
    return this.withValues(values);
  }

  /** Adds a period. Units that the value lacks are ignored; `null` is zero. */
  plus(period: ReadablePeriod | null): this {
    return this.withPeriodAdded(period, 1);
  }

  /** Subtracts a period. Units that the value lacks are ignored; `null` is zero. */
  minus(period: ReadablePeriod | null): this {
    return this.withPeriodAdded(period, -1);
  }
}

/** The constructor arguments of a partial with two fields of a date. What is not a partial is first made a date. */
export function convertTwoFields(
  fields: readonly Field[],
  args: unknown[],
): [values: number[], chronology: Chronology] {
  const [first, second, calendar] = args;
  if (typeof second === "number") return [[first as number, second], calendarOf(calendar)];
  const source = isPartial(first)
    ? first
    : new LocalDate(...((second === null ? [first, chronologyOf(null)] : args) as [number]));
  const chronology = second == null || !isPartial(first) ? source.getChronology() : chronologyOf(second).withUTC();
  return [fields.map((field: Field): number => source.get(fieldType(field))), chronology];
}
