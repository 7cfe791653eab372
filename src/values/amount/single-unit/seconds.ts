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
  Weeks,
  withConstants,
} from "../../index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial, ReadablePeriod } from "../../interfaces.js";
import { type ParseResult, safeParseValue, tryParseValue } from "../../interop/parsing.js";
import type { Amounts } from "../amounts.js";
import { parseUnits, standardUnitsIn, unitReader, unitsBetween, unitsIn } from "../measure.js";

/** A whole number of seconds, and nothing else. */
export class Seconds extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super(amount);
    this.unit = "seconds";
  }

  /** Zero seconds. */
  static get ZERO(): Seconds {
    return secondsOf(0);
  }

  /** One second. */
  static get ONE(): Seconds {
    return secondsOf(1);
  }

  /** Two seconds. */
  static get TWO(): Seconds {
    return secondsOf(2);
  }

  /** Three seconds. */
  static get THREE(): Seconds {
    return secondsOf(3);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Seconds {
    return secondsOf(INT_MAX);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Seconds {
    return secondsOf(INT_MIN);
  }

  /** An amount of a whole number of seconds. */
  static seconds(amount: number): Seconds {
    return secondsOf(amount);
  }

  /**
   * The whole seconds between two instants, in the chronology of the first; negative if the end is earlier.
   *
   * @example
   * Seconds.secondsBetween(new Instant(0), new Date("1970-01-01T02:59Z")).getSeconds(); // 10740
   */
  static secondsBetween(start: ReadableInstant | Date | Now, end: ReadableInstant | Date | Now): Seconds;
  /** The whole seconds between two partials with the same fields. */
  static secondsBetween(start: ReadablePartial, end: ReadablePartial): Seconds;
  static secondsBetween(start: unknown, end: unknown): Seconds {
    return secondsOf(unitsBetween(start, end, Unit.Seconds));
  }

  /** The whole seconds in an interval; `null` gives zero. */
  static secondsIn(interval: ReadableInterval | Empty): Seconds {
    return secondsOf(unitsIn(interval, Unit.Seconds));
  }

  /** Reads ISO text such as `"PT3S"`, in which any other unit must be zero. `null` gives zero. */
  static parseSeconds(text: string | Empty): Seconds {
    return parseUnits(readSeconds, text, secondsOf);
  }

  /** Reads ISO text that holds only seconds. Throws `DateTimeParseError`. */
  static parse(text: string): Seconds {
    return Seconds.parseSeconds(text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): Seconds | null {
    return tryParseValue(readSeconds, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<Seconds> {
    return safeParseValue(readSeconds, text);
  }

  /** Orders two amounts from the least to the greatest, as a comparator for `sort`. */
  static compare(a: Seconds, b: Seconds): number {
    return a.compareTo(b);
  }

  /** The whole seconds in a period, with days of 24 hours. Throws `IllegalArgumentError` if it has months or years. */
  static standardSecondsIn(period: ReadablePeriod | Amounts | Empty): Seconds {
    return secondsOf(standardUnitsIn(period, Unit.Seconds));
  }

  /** The type with just this unit. */
  override getPeriodType(): PeriodType {
    return periodTypeOfUnit(Unit.Seconds);
  }

  /** @internal */
  override $withAmount(amount: number): Seconds {
    return secondsOf(amount);
  }

  /** The number of units, as a plain number. */
  getSeconds(): number {
    return this.amount;
  }

  /** The whole weeks in this amount, with days of 24 hours. */
  toStandardWeeks(): Weeks {
    return Weeks.standardWeeksIn(this);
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

  /** The length, with days of 24 hours. */
  toStandardDuration(): Duration {
    return durationOf(standardUnitsIn(this, Unit.Millis));
  }
}

const BareSeconds = /* @__PURE__ */ bareConstructor(Seconds, function (amount: number): void {
  this.unit = "seconds";
  this.amount = amount;
});

const secondsOf = /* @__PURE__ */ withConstants((amount: number): Seconds => new BareSeconds(amount));

const readSeconds = /* @__PURE__ */ unitReader(Unit.Seconds, secondsOf);
