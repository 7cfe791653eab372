import type { Chronology } from "../../chrono/chronology.js";
import { Unit } from "../../field/tables.js";
import { unitType } from "../../field/types.js";
import { illegal } from "../../internal/errors.js";
import { requireAmount } from "../../internal/integers.js";
import { itemAt, requirePeriod } from "../../internal/readable.js";
import { AbstractPeriod, amountsOf, DateTime, Duration, PERIOD_UNITS, type PeriodType } from "../index.js";
import type {
  ReadableDuration,
  ReadableInstant,
  ReadableInterval,
  ReadablePartial,
  ReadablePeriod,
} from "../interfaces.js";
import type { TemporalValue } from "../interop/temporal.js";
import { convertPeriod, fitAmounts } from "./period-amounts.js";

/** Holds the amounts of `Period` and `MutablePeriod`, and gives both their constructors. A missing type is the standard one. */
export abstract class BasePeriod extends AbstractPeriod {
  /** @internal */
  declare readonly type: PeriodType;
  /** @internal */
  declare values: readonly number[];

  /** Zero, in a type. */
  constructor(type?: PeriodType);
  /** From amounts of time. */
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
    source: number | string | ReadablePeriod | ReadableDuration | ReadableInterval | TemporalValue | null,
    type?: PeriodType | null,
    chronology?: Chronology | null,
  );
  /** The same in the standard type, or in the type of a period. */
  constructor(
    source: number | string | ReadablePeriod | ReadableDuration | ReadableInterval | TemporalValue | null,
    chronology: Chronology | null,
  );
  /** The time between two epoch milliseconds, largest unit first. */
  constructor(start: number, end: number, type?: PeriodType | null, chronology?: Chronology | null);
  /** The same in the standard type. */
  constructor(start: number, end: number, chronology: Chronology | null);
  /** The time from an instant to another, or for a duration, in the chronology of the start; `null` is now. */
  constructor(start: ReadableInstant | null, end: ReadableInstant | ReadableDuration | null, type?: PeriodType | null);
  /** The time of a duration that ends at an instant. */
  constructor(duration: ReadableDuration, end: ReadableInstant | null, type?: PeriodType | null);
  /** The time between two partials with the same fields, such as two dates. */
  constructor(start: ReadablePartial, end: ReadablePartial, type?: PeriodType | null);
  constructor(...args: unknown[]) {
    super();
    [this.type, this.values] = convertPeriod(args);
  }

  /** The units that it has. */
  getPeriodType(): PeriodType {
    return this.type;
  }

  /** The amount at an index. */
  getValue(index: number): number {
    return itemAt(this.values, index);
  }

  /** The years alone, not a total. Zero if the type lacks them. */
  getYears(): number {
    return this.get(unitType(Unit.Years));
  }

  /** The months alone, not a total. Zero if the type lacks them. */
  getMonths(): number {
    return this.get(unitType(Unit.Months));
  }

  /** The weeks alone, not a total. Zero if the type lacks them. */
  getWeeks(): number {
    return this.get(unitType(Unit.Weeks));
  }

  /** The days alone, not a total. Zero if the type lacks them. */
  getDays(): number {
    return this.get(unitType(Unit.Days));
  }

  /** The hours alone, not a total. Zero if the type lacks them. */
  getHours(): number {
    return this.get(unitType(Unit.Hours));
  }

  /** The minutes alone, not a total. Zero if the type lacks them. */
  getMinutes(): number {
    return this.get(unitType(Unit.Minutes));
  }

  /** The seconds alone, not a total. Zero if the type lacks them. */
  getSeconds(): number {
    return this.get(unitType(Unit.Seconds));
  }

  /** The milliseconds alone, not a total. Zero if the type lacks them. */
  getMillis(): number {
    return this.get(unitType(Unit.Millis));
  }

  /** The exact length of this period when it starts at an instant; `null` is now. */
  toDurationFrom(start: ReadableInstant | null): Duration {
    const from = new DateTime(start!);
    return new Duration(from, from.plus(this));
  }

  /** The exact length of this period when it ends at an instant; `null` is now. */
  toDurationTo(end: ReadableInstant | null): Duration {
    const to = new DateTime(end!);
    return new Duration(to.minus(this), to);
  }

  /** @internal The values with one unit's amount replaced, or added to. */
  valuesWith(unit: Unit, amount: number, adds: boolean, refuse: (message: string) => never = illegal): number[] {
    const index = PERIOD_UNITS.indexOf(unit);
    const amounts = amountsOf(this);
    if (requireAmount(amount) !== 0 && index < 0) refuse(`A period has no ${unitType(unit)}`);
    if (index >= 0) amounts[index] = amount + (adds ? amounts[index] : 0);
    return fitAmounts(this.type, amounts, refuse);
  }

  /** @internal The values with another period's added `scalar` times, or put in their place. */
  valuesWithPeriod(
    period: ReadablePeriod | null,
    scalar: number | "replace",
    refuse?: (message: string) => never,
  ): number[] {
    const other = period === null ? null : requirePeriod(period);
    const amounts = amountsOf(this).map((own: number, index: number): number => {
      const type = unitType(PERIOD_UNITS[index]);
      if (!other?.isSupported(type)) return own;
      return scalar === "replace" ? other.get(type) : own + scalar * other.get(type);
    });
    return fitAmounts(this.type, amounts, refuse);
  }
}
