import { Unit } from "../../../field/tables.js";
import type { Empty, Now } from "../../../internal/flagged-arguments.js";
import { bareConstructor } from "../../../internal/objects.js";
import {
  BaseSingleFieldPeriod,
  type Duration,
  durationOf,
  Hours,
  INT_MAX,
  INT_MIN,
  Minutes,
  type PeriodType,
  periodTypeOfUnit,
  Seconds,
  Weeks,
  withConstants,
} from "../../index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial, ReadablePeriod } from "../../interfaces.js";
import { type ParseResult, safeParseValue, tryParseValue } from "../../interop/parsing.js";
import type { Amounts } from "../amounts.js";
import { parseUnits, standardUnitsIn, unitReader, unitsBetween, unitsIn } from "../measure.js";

/** A whole number of days, and nothing else. */
export class Days extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super(amount);
    this.unit = "days";
  }

  /** Zero days. */
  static get ZERO(): Days {
    return daysOf(0);
  }

  /** One day. */
  static get ONE(): Days {
    return daysOf(1);
  }

  /** Two days. */
  static get TWO(): Days {
    return daysOf(2);
  }

  /** Three days. */
  static get THREE(): Days {
    return daysOf(3);
  }

  /** Four days. */
  static get FOUR(): Days {
    return daysOf(4);
  }

  /** Five days. */
  static get FIVE(): Days {
    return daysOf(5);
  }

  /** Six days. */
  static get SIX(): Days {
    return daysOf(6);
  }

  /** Seven days. */
  static get SEVEN(): Days {
    return daysOf(7);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Days {
    return daysOf(INT_MAX);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Days {
    return daysOf(INT_MIN);
  }

  /** An amount of a whole number of days. */
  static days(amount: number): Days {
    return daysOf(amount);
  }

  /**
   * The whole days between two instants, in the chronology of the first; negative if the end is earlier.
   *
   * @example
   * Days.daysBetween(new Instant(0), new Date("1972-03-01")).getDays(); // 790
   */
  static daysBetween(start: ReadableInstant | Date | Now, end: ReadableInstant | Date | Now): Days;
  /** The whole days between two partials with the same fields. */
  static daysBetween(start: ReadablePartial, end: ReadablePartial): Days;
  static daysBetween(start: unknown, end: unknown): Days {
    return daysOf(unitsBetween(start, end, Unit.Days));
  }

  /** The whole days in an interval; `null` gives zero. */
  static daysIn(interval: ReadableInterval | Empty): Days {
    return daysOf(unitsIn(interval, Unit.Days));
  }

  /** Reads ISO text such as `"P3D"`, in which any other unit must be zero. `null` gives zero. */
  static parseDays(text: string | Empty): Days {
    return parseUnits(readDays, text, daysOf);
  }

  /** Reads ISO text that holds only days. Throws `DateTimeParseError`. */
  static parse(text: string): Days {
    return Days.parseDays(text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): Days | null {
    return tryParseValue(readDays, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<Days> {
    return safeParseValue(readDays, text);
  }

  /** Orders two amounts from the least to the greatest, as a comparator for `sort`. */
  static compare(a: Days, b: Days): number {
    return a.compareTo(b);
  }

  /** The whole days in a period, with days of 24 hours. Throws `IllegalArgumentError` if it has months or years. */
  static standardDaysIn(period: ReadablePeriod | Amounts | Empty): Days {
    return daysOf(standardUnitsIn(period, Unit.Days));
  }

  /** The type with just this unit. */
  override getPeriodType(): PeriodType {
    return periodTypeOfUnit(Unit.Days);
  }

  /** @internal */
  override $withAmount(amount: number): Days {
    return daysOf(amount);
  }

  /** The number of units, as a plain number. */
  getDays(): number {
    return this.amount;
  }

  /** The whole weeks in this amount, with days of 24 hours. */
  toStandardWeeks(): Weeks {
    return Weeks.standardWeeksIn(this);
  }

  /** The whole hours in this amount, with days of 24 hours. */
  toStandardHours(): Hours {
    return Hours.standardHoursIn(this);
  }

  /** The whole minutes in this amount, with days of 24 hours. */
  toStandardMinutes(): Minutes {
    return Minutes.standardMinutesIn(this);
  }

  /** The whole seconds in this amount, with days of 24 hours. */
  toStandardSeconds(): Seconds {
    return Seconds.standardSecondsIn(this);
  }

  /** The length, with days of 24 hours. */
  toStandardDuration(): Duration {
    return durationOf(standardUnitsIn(this, Unit.Millis));
  }
}

const BareDays = /* @__PURE__ */ bareConstructor(Days, function (amount: number): void {
  this.unit = "days";
  this.amount = amount;
});

const daysOf = /* @__PURE__ */ withConstants((amount: number): Days => new BareDays(amount));

const readDays = /* @__PURE__ */ unitReader(Unit.Days, daysOf);
