import type { Chronology } from "../../chrono/chronology.js";
import { Unit } from "../../field/tables.js";
import { type DurationFieldType, type UnitKey, unitType } from "../../field/types.js";
import { illegal } from "../../internal/errors.js";
import type { Empty, Now } from "../../internal/flagged-arguments.js";
import { checkAmount, requireAmount } from "../../internal/integers.js";
import { itemAt } from "../../internal/readable.js";
import { unlessStrict } from "../../internal/strict-mode.js";
import { AbstractPeriod, Duration, ownValuesOf, type PeriodType, periodUnitsOf } from "../index.js";
import type {
  ReadableDuration,
  ReadableInstant,
  ReadableInterval,
  ReadablePartial,
  ReadablePeriod,
} from "../interfaces.js";
import type { TemporalValue } from "../interop/temporal.js";
import { type Amounts, givesAmount, periodOf } from "./amounts.js";
import { anchorOf } from "./measure.js";
import { convertPeriod } from "./period-amounts.js";

/** Holds the amounts of `Period` and `MutablePeriod`, and gives both their constructors. A missing type is the standard one. */
export abstract class BasePeriod extends AbstractPeriod {
  /** @internal */
  declare readonly type: PeriodType;
  /** @internal */
  declare values: readonly number[];

  /** A period whose amounts are all zero, with the units of a type. */
  constructor(type?: PeriodType);
  /** From hours, minutes, seconds and milliseconds. */
  constructor(hours: number, minutes: number, seconds: number, millis: number);
  /** From all amounts. One that the type has no unit for must be zero. */
  constructor(
    years: number,
    months: number,
    weeks: number,
    days: number,
    hours: number,
    minutes: number,
    seconds: number,
    millis: number,
    type?: PeriodType | null,
  );
  /** From ISO text or another amount; `null` is zero. A duration is split into the units that are precise in the chronology. */
  constructor(
    source: number | string | ReadablePeriod | Amounts | ReadableDuration | ReadableInterval | TemporalValue | Empty,
    type?: PeriodType | null,
    chronology?: Chronology | null,
  );
  /**
   * From ISO text or another amount, with the units of the standard type, or of the period that is given. A duration is
   * split into the units that are precise in the chronology.
   */
  constructor(
    source: number | string | ReadablePeriod | Amounts | ReadableDuration | ReadableInterval | TemporalValue | Empty,
    chronology: Chronology | null,
  );
  /** The time between two epoch milliseconds, largest unit first. */
  constructor(start: number, end: number, type?: PeriodType | null, chronology?: Chronology | null);
  /** The time between two epoch milliseconds in a chronology, split into all units from years to milliseconds. */
  constructor(start: number, end: number, chronology: Chronology | null);
  /** The time from an instant to another, or for a duration, in the chronology of the start; `null` is now. */
  constructor(
    start: ReadableInstant | Date | Now,
    end: ReadableInstant | Date | ReadableDuration | Now,
    type?: PeriodType | null,
  );
  /** The time of a duration that ends at an instant. */
  constructor(duration: ReadableDuration, end: ReadableInstant | Date | Now, type?: PeriodType | null);
  /** The time between two partials with the same fields, such as two dates. */
  constructor(start: ReadablePartial, end: ReadablePartial, type?: PeriodType | null);
  constructor(...args: unknown[]) {
    super();
    const converted = convertPeriod(args);
    this.type = converted[0];
    this.values = converted[1];
  }

  /** The type of the period, which says what units it has. */
  getPeriodType(): PeriodType {
    return this.type;
  }

  /** The amount at an index. */
  getValue(index: number): number {
    return itemAt(this.values, index);
  }

  /** The index of a unit, or -1 if the type lacks it. */
  override indexOf(type: DurationFieldType | null): number {
    return this.type.indexOf(type);
  }

  /** @internal */
  $knownUnits(): readonly Unit[] {
    return this.type.units;
  }

  private $amountOf(unit: Unit): number {
    const index = this.type.places[unit];
    return index < 0 ? 0 : this.values[index];
  }

  /**
   * The years alone, not a total. Zero if the type lacks them.
   *
   * @example
   * Period.parse("P1Y2M3W4DT5H").getYears(); // 1
   */
  getYears(): number {
    return this.$amountOf(Unit.Years);
  }

  /**
   * The months alone, not a total. Zero if the type lacks them.
   *
   * @example
   * Period.parse("P1Y2M3W4DT5H").getMonths(); // 2
   */
  getMonths(): number {
    return this.$amountOf(Unit.Months);
  }

  /**
   * The weeks alone, not a total. Zero if the type lacks them.
   *
   * @example
   * Period.parse("P1Y2M3W4DT5H").getWeeks(); // 3
   */
  getWeeks(): number {
    return this.$amountOf(Unit.Weeks);
  }

  /**
   * The days alone, not a total. Zero if the type lacks them.
   *
   * @example
   * Period.parse("P1Y2M3W4DT5H").getDays(); // 4
   */
  getDays(): number {
    return this.$amountOf(Unit.Days);
  }

  /**
   * The hours alone, not a total. Zero if the type lacks them.
   *
   * @example
   * Period.parse("P1Y2M3W4DT5H").getHours(); // 5
   */
  getHours(): number {
    return this.$amountOf(Unit.Hours);
  }

  /** The minutes alone, not a total. Zero if the type lacks them. */
  getMinutes(): number {
    return this.$amountOf(Unit.Minutes);
  }

  /** The seconds alone, not a total. Zero if the type lacks them. */
  getSeconds(): number {
    return this.$amountOf(Unit.Seconds);
  }

  /** The milliseconds alone, not a total. Zero if the type lacks them. */
  getMillis(): number {
    return this.$amountOf(Unit.Millis);
  }

  /**
   * The exact length of this period when it starts at an instant; `null` is now.
   *
   * @example
   * Period.months(1).toDurationFrom(Instant.parse("2024-02-01T00:00Z")).getStandardDays(); // 29
   */
  toDurationFrom(start: ReadableInstant | Date | Now): Duration {
    const from = anchorOf(this, start);
    return new Duration(from, from.plus(this));
  }

  /** The exact length of this period when it ends at an instant; `null` is now. */
  toDurationTo(end: ReadableInstant | Date | Now): Duration {
    const to = anchorOf(this, end);
    return new Duration(to.minus(this), to);
  }

  /** @internal The values with one unit's amount replaced, or added to. */
  $valuesWith(unit: UnitKey, amount: number, adds: boolean, refuse: (message: string) => never = illegal): number[] {
    const values = this.values.slice();
    const index = typeof unit === "number" ? this.type.places[unit] : -1;
    if (index >= 0) values[index] = checkAmount(requireAmount(amount) + (adds ? values[index] : 0));
    else if (requireAmount(amount) !== 0)
      refuse(`A period of the type ${this.type.getName()} has no ${unitType(unit)}`);
    return values;
  }

  /** @internal The values with another period's added `scalar` times, or put in their place. An object replaces only those that it names. */
  $valuesWithPeriod(
    period: ReadablePeriod | Amounts | Empty,
    scalar: number | "replace",
    refuse?: (message: string) => never,
  ): number[] {
    const values = this.values.slice();
    if (period === null) return unlessStrict("nullAsZero", values);
    const other = periodOf(period);
    const amounts = ownValuesOf(other);
    const units = periodUnitsOf(other);
    for (let position = 0; position < units.length; position++) {
      const index = this.type.places[units[position]];
      const amount = amounts[position];
      // This refuses any amount but zero.
      if (index < 0) this.$valuesWith(units[position], amount, true, refuse);
      else if (scalar !== "replace") {
        if (amount !== 0) values[index] = checkAmount(values[index] + scalar * amount);
      } else if (other === period || givesAmount(period as Amounts, position)) values[index] = requireAmount(amount);
    }
    return values;
  }
}
