import { Unit } from "../../../field/tables.js";
import type { Empty, Now } from "../../../internal/flagged-arguments.js";
import { bareConstructor } from "../../../internal/objects.js";
import {
  BaseSingleFieldPeriod,
  Days,
  type Duration,
  durationOf,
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

/** A whole number of hours, and nothing else. */
export class Hours extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super(amount);
    this.unit = "hours";
  }

  /** Zero hours. */
  static get ZERO(): Hours {
    return hoursOf(0);
  }

  /** One hour. */
  static get ONE(): Hours {
    return hoursOf(1);
  }

  /** Two hours. */
  static get TWO(): Hours {
    return hoursOf(2);
  }

  /** Three hours. */
  static get THREE(): Hours {
    return hoursOf(3);
  }

  /** Four hours. */
  static get FOUR(): Hours {
    return hoursOf(4);
  }

  /** Five hours. */
  static get FIVE(): Hours {
    return hoursOf(5);
  }

  /** Six hours. */
  static get SIX(): Hours {
    return hoursOf(6);
  }

  /** Seven hours. */
  static get SEVEN(): Hours {
    return hoursOf(7);
  }

  /** Eight hours. */
  static get EIGHT(): Hours {
    return hoursOf(8);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Hours {
    return hoursOf(INT_MAX);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Hours {
    return hoursOf(INT_MIN);
  }

  /** An amount of a whole number of hours. */
  static hours(amount: number): Hours {
    return hoursOf(amount);
  }

  /**
   * The whole hours between two instants, in the chronology of the first; negative if the end is earlier.
   *
   * @example
   * Hours.hoursBetween(new Instant(0), new Date("1970-01-01T02:59Z")).getHours(); // 2
   */
  static hoursBetween(start: ReadableInstant | Date | Now, end: ReadableInstant | Date | Now): Hours;
  /** The whole hours between two partials with the same fields. */
  static hoursBetween(start: ReadablePartial, end: ReadablePartial): Hours;
  static hoursBetween(start: unknown, end: unknown): Hours {
    return hoursOf(unitsBetween(start, end, Unit.Hours));
  }

  /** The whole hours in an interval; `null` gives zero. */
  static hoursIn(interval: ReadableInterval | Empty): Hours {
    return hoursOf(unitsIn(interval, Unit.Hours));
  }

  /** Reads ISO text such as `"PT3H"`, in which any other unit must be zero. `null` gives zero. */
  static parseHours(text: string | Empty): Hours {
    return parseUnits(readHours, text, hoursOf);
  }

  /** Reads ISO text that holds only hours. Throws `DateTimeParseError`. */
  static parse(text: string): Hours {
    return Hours.parseHours(text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): Hours | null {
    return tryParseValue(readHours, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<Hours> {
    return safeParseValue(readHours, text);
  }

  /** Orders two amounts from the least to the greatest, as a comparator for `sort`. */
  static compare(a: Hours, b: Hours): number {
    return a.compareTo(b);
  }

  /** The whole hours in a period, with days of 24 hours. Throws `IllegalArgumentError` if it has months or years. */
  static standardHoursIn(period: ReadablePeriod | Amounts | Empty): Hours {
    return hoursOf(standardUnitsIn(period, Unit.Hours));
  }

  /** The type with just this unit. */
  override getPeriodType(): PeriodType {
    return periodTypeOfUnit(Unit.Hours);
  }

  /** @internal */
  override $withAmount(amount: number): Hours {
    return hoursOf(amount);
  }

  /** The number of units, as a plain number. */
  getHours(): number {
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

const BareHours = /* @__PURE__ */ bareConstructor(Hours, function (amount: number): void {
  this.unit = "hours";
  this.amount = amount;
});

const hoursOf = /* @__PURE__ */ withConstants((amount: number): Hours => new BareHours(amount));

const readHours = /* @__PURE__ */ unitReader(Unit.Hours, hoursOf);
