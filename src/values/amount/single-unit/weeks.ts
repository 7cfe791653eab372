import { Unit } from "../../../field/tables.js";
import type { Empty, Now } from "../../../internal/flagged-arguments.js";
import { bareConstructor } from "../../../internal/objects.js";
import {
  BaseSingleFieldPeriod,
  Days,
  type Duration,
  durationOf,
  Hours,
  INT_MAX,
  INT_MIN,
  Minutes,
  type PeriodType,
  periodTypeOfUnit,
  Seconds,
  withConstants,
} from "../../index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial, ReadablePeriod } from "../../interfaces.js";
import { type ParseResult, safeParseValue, tryParseValue } from "../../interop/parsing.js";
import type { Amounts } from "../amounts.js";
import { parseUnits, standardUnitsIn, unitReader, unitsBetween, unitsIn } from "../measure.js";

/** A whole number of weeks, and nothing else. */
export class Weeks extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super(amount);
    this.unit = "weeks";
  }

  /** Zero weeks. */
  static get ZERO(): Weeks {
    return weeksOf(0);
  }

  /** One week. */
  static get ONE(): Weeks {
    return weeksOf(1);
  }

  /** Two weeks. */
  static get TWO(): Weeks {
    return weeksOf(2);
  }

  /** Three weeks. */
  static get THREE(): Weeks {
    return weeksOf(3);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Weeks {
    return weeksOf(INT_MAX);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Weeks {
    return weeksOf(INT_MIN);
  }

  /** An amount of a whole number of weeks. */
  static weeks(amount: number): Weeks {
    return weeksOf(amount);
  }

  /**
   * The whole weeks between two instants, in the chronology of the first; negative if the end is earlier.
   *
   * @example
   * Weeks.weeksBetween(new Instant(0), new Date("1972-03-01")).getWeeks(); // 112
   */
  static weeksBetween(start: ReadableInstant | Date | Now, end: ReadableInstant | Date | Now): Weeks;
  /** The whole weeks between two partials with the same fields. */
  static weeksBetween(start: ReadablePartial, end: ReadablePartial): Weeks;
  static weeksBetween(start: unknown, end: unknown): Weeks {
    return weeksOf(unitsBetween(start, end, Unit.Weeks));
  }

  /** The whole weeks in an interval; `null` gives zero. */
  static weeksIn(interval: ReadableInterval | Empty): Weeks {
    return weeksOf(unitsIn(interval, Unit.Weeks));
  }

  /** Reads ISO text such as `"P3W"`, in which any other unit must be zero. `null` gives zero. */
  static parseWeeks(text: string | Empty): Weeks {
    return parseUnits(readWeeks, text, weeksOf);
  }

  /** Reads ISO text that holds only weeks. Throws `DateTimeParseError`. */
  static parse(text: string): Weeks {
    return Weeks.parseWeeks(text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): Weeks | null {
    return tryParseValue(readWeeks, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<Weeks> {
    return safeParseValue(readWeeks, text);
  }

  /** Orders two amounts from the least to the greatest, as a comparator for `sort`. */
  static compare(a: Weeks, b: Weeks): number {
    return a.compareTo(b);
  }

  /** The whole weeks in a period, with days of 24 hours. Throws `IllegalArgumentError` if it has months or years. */
  static standardWeeksIn(period: ReadablePeriod | Amounts | Empty): Weeks {
    return weeksOf(standardUnitsIn(period, Unit.Weeks));
  }

  /** The type with just this unit. */
  override getPeriodType(): PeriodType {
    return periodTypeOfUnit(Unit.Weeks);
  }

  /** @internal */
  override $withAmount(amount: number): Weeks {
    return weeksOf(amount);
  }

  /** The number of units, as a plain number. */
  getWeeks(): number {
    return this.amount;
  }

  /** The whole days in this amount, with days of 24 hours. */
  toStandardDays(): Days {
    return Days.standardDaysIn(this);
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

const BareWeeks = /* @__PURE__ */ bareConstructor(Weeks, function (amount: number): void {
  this.unit = "weeks";
  this.amount = amount;
});

const weeksOf = /* @__PURE__ */ withConstants((amount: number): Weeks => new BareWeeks(amount));

const readWeeks = /* @__PURE__ */ unitReader(Unit.Weeks, weeksOf);
