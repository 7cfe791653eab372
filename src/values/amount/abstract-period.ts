import type { Unit } from "../../field/tables.js";
import { DurationFieldType, unitsOf, unitType } from "../../field/types.js";
import type { PeriodFormatter } from "../../format/period/period-formatter.js";
import { expected, hasMethod, illegal } from "../../internal/errors.js";
import { compareLists, requireInBounds } from "../../internal/integers.js";
import { type Locale, localeTag } from "../../intl/locale.js";
import { refuseMisspeltKeys, requireOneOf } from "../../internal/objects.js";
import { hashOfValues, isPeriod, mapFields, valuesOf } from "../../internal/readable.js";
import { printIsoPeriod } from "../../text/iso/iso-period.js";
import { type AmountFormatOptions, amountsInWords } from "../../text/print/period-words.js";
import { BasePeriod, MutablePeriod, Period, PERIOD_UNITS, type PeriodType, Value } from "../index.js";
import type { ReadablePeriod } from "../interfaces.js";
import { temporalFrom, type TemporalNamespace } from "../interop/temporal.js";
import { AMOUNT_KEYS } from "./amounts.js";

/** The eight amounts from years to milliseconds, with zeros for the units that the period lacks. */
export function amountsOf(period: ReadablePeriod): readonly number[] {
  const values = ownValuesOf(period);
  const units = periodUnitsOf(period);
  if (units.length === PERIOD_UNITS.length) return values;
  const amounts = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let index = 0; index < units.length; index++) amounts[PERIOD_UNITS.indexOf(units[index])] = values[index];
  return amounts;
}

/** For all but adding to a value, which takes any unit. */
export function periodUnitsOf(period: ReadablePeriod): readonly Unit[] {
  if (period instanceof BasePeriod) return period.type.units;
  const units = unitsOf(period);
  const other = units.find((unit) => !PERIOD_UNITS.includes(unit as Unit));
  return other === undefined
    ? (units as Unit[])
    : illegal(`A Period has no ${unitType(other)}; add the amount to a value as it is`);
}

/** The amounts of the units of its type. Unlike `getValues`, it makes no copy if it need not. */
export function ownValuesOf(period: ReadablePeriod): readonly number[] {
  return period instanceof BasePeriod ? period.values : valuesOf(period);
}

/** The base of all periods. A subclass supplies `getPeriodType` and `getValue`, and gets the rest. */
export abstract class AbstractPeriod extends Value implements ReadablePeriod {
  /** The type of the period, which says what units it has. */
  abstract getPeriodType(): PeriodType;

  /** The amount at an index. */
  abstract getValue(index: number): number;

  /** The number of units. */
  size(): number {
    return this.getPeriodType().size();
  }

  /** The unit at an index. The largest comes first. */
  getFieldType(index: number): DurationFieldType {
    return this.getPeriodType().getFieldType(index);
  }

  /** All units, largest first. */
  getFieldTypes(): DurationFieldType[] {
    return mapFields(this, (index: number): DurationFieldType => this.getFieldType(index));
  }

  /** All amounts, largest unit first. */
  getValues(): number[] {
    return valuesOf(this);
  }

  /** The index of a unit, or -1. */
  indexOf(type: DurationFieldType | null): number {
    return type instanceof DurationFieldType ? unitsOf(this).findIndex((unit) => type.equals(unitType(unit))) : -1;
  }

  /** Whether the period's type has the unit. */
  isSupported(type: DurationFieldType | null): boolean {
    return this.indexOf(type) >= 0;
  }

  /** The amount of a unit, or zero if it lacks the unit. */
  get(type: DurationFieldType | null): number {
    const index = this.indexOf(type);
    return index < 0 ? 0 : this.getValue(index);
  }

  /** An immutable copy. */
  toPeriod(): Period {
    return new Period(this);
  }

  /** A mutable copy. */
  toMutablePeriod(): MutablePeriod {
    return new MutablePeriod(this);
  }

  /**
   * Whether the units and their amounts are the same: one day is not 24 hours.
   *
   * @example
   * Period.days(1).equals(Period.hours(24)); // false
   */
  equals(other: unknown): boolean {
    return (
      (other instanceof AbstractPeriod || isPeriod(other)) &&
      compareLists(ownValuesOf(this), ownValuesOf(other)) === 0 &&
      haveSameUnits(this, other)
    );
  }

  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number {
    return hashOfValues(this);
  }

  /** Prints with a formatter or, without one, as ISO 8601 such as `"P1Y2M3DT4H"`. */
  toString(formatter?: PeriodFormatter | null): string {
    if (formatter != null)
      return hasMethod(formatter, "parsePeriod") ? formatter.print(this) : expected("a PeriodFormatter", formatter);
    const units = unitsOf(this);
    // ISO 8601 has no letter for centuries, or for a unit of a user's own.
    if (!(this instanceof BasePeriod) && units.some((unit) => !PERIOD_UNITS.includes(unit as Unit)))
      return units.map((unit, index) => `${this.getValue(index)} ${unitType(unit)}`).join(" ");
    return printIsoPeriod(amountsOf(this), units as Unit[]);
  }

  /**
   * The amounts in words, from `Intl`.
   *
   * @example
   * Period.parse("P1Y2M3D").toLocaleString("en", { maxUnits: 2 }); // "1 year and 2 months"
   */
  override toLocaleString(locale?: Locale | null, options?: AmountFormatOptions): string {
    refuseMisspeltKeys(options, ["style", "maxUnits"]);
    const style = requireOneOf(options?.style ?? "long", ["long", "short", "narrow"]);
    const maxUnits = requireInBounds("maxUnits", options?.maxUnits ?? PERIOD_UNITS.length, 1, Number.MAX_SAFE_INTEGER);
    // A wider object may have a `list` of another kind.
    const list = typeof options?.list === "string" ? requireOneOf(options.list, ["conjunction", "unit"]) : undefined;
    return amountsInWords(this.getValues(), periodUnitsOf(this), localeTag(locale), { style, maxUnits, list });
  }

  /** A `Temporal.Duration`. Throws `IllegalArgumentError` for amounts of both signs, which Temporal cannot hold. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"Duration", T>): T {
    const amounts = amountsOf(this);
    if (Math.min(...amounts) < 0 && Math.max(...amounts) > 0)
      illegal(`Temporal cannot hold ${this}, whose amounts have both signs`);
    // Text would fold the milliseconds into the seconds, so the amounts go by name.
    const fields = Object.fromEntries(
      AMOUNT_KEYS.map((name: string, index: number): [string, number] => [name, amounts[index]]),
    );
    return temporalFrom(namespace, "Duration", fields as unknown as string);
  }
}

function haveSameUnits(a: ReadablePeriod, b: ReadablePeriod): boolean {
  const [own, theirs] = [unitsOf(a), unitsOf(b)];
  return (
    own === theirs ||
    (own.length === theirs.length && own.every((unit, index) => unitType(unit).equals(unitType(theirs[index]))))
  );
}
