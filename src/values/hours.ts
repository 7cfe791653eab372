import { Unit } from "../field/types.js";
import { BaseSingleFieldPeriod, Duration, Weeks, Days, Minutes, Seconds } from "./index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial, ReadablePeriod } from "./interfaces.js";
import { parseUnits, standardUnitsIn, unitsBetween, unitsIn } from "./measure.js";

/** A whole number of hours, and nothing else. */
export class Hours extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super("hours", amount);
  }

  /** Zero hours. */
  static get ZERO(): Hours {
    return new Hours(0);
  }

  /** One hour. */
  static get ONE(): Hours {
    return new Hours(1);
  }

  /** Two hours. */
  static get TWO(): Hours {
    return new Hours(2);
  }

  /** Three hours. */
  static get THREE(): Hours {
    return new Hours(3);
  }

  /** Four hours. */
  static get FOUR(): Hours {
    return new Hours(4);
  }

  /** Five hours. */
  static get FIVE(): Hours {
    return new Hours(5);
  }

  /** Six hours. */
  static get SIX(): Hours {
    return new Hours(6);
  }

  /** Seven hours. */
  static get SEVEN(): Hours {
    return new Hours(7);
  }

  /** Eight hours. */
  static get EIGHT(): Hours {
    return new Hours(8);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Hours {
    return new Hours(2_147_483_647);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Hours {
    return new Hours(-2_147_483_648);
  }

  /** That many hours. */
  static hours(amount: number): Hours {
    return new Hours(amount);
  }

  /** The whole hours between two instants, in the chronology of the first; negative if the end is earlier. */
  static hoursBetween(start: ReadableInstant | null, end: ReadableInstant | null): Hours;
  /** The whole hours between two partials with the same fields. */
  static hoursBetween(start: ReadablePartial, end: ReadablePartial): Hours;
  static hoursBetween(start: unknown, end: unknown): Hours {
    return new Hours(unitsBetween(start, end, Unit.Hours));
  }

  /** The whole hours in an interval; `null` gives zero. */
  static hoursIn(interval: ReadableInterval | null): Hours {
    return new Hours(unitsIn(interval, Unit.Hours));
  }

  /** Reads ISO text such as `"PT3H"`, in which any other unit must be zero. `null` gives zero. */
  static parseHours(text: string | null): Hours {
    return new Hours(parseUnits(text, Unit.Hours));
  }

  /** The same as `parseHours`, under the name that every value type has. */
  static parse(text: string): Hours {
    return Hours.parseHours(text);
  }

  /** Orders two values, for `sort`. */
  static compare(a: Hours, b: Hours): number {
    return a.compareTo(b);
  }

  /** The whole hours in a period, with days of 24 hours. Throws `IllegalArgumentError` if it has months or years. */
  static standardHoursIn(period: ReadablePeriod | null): Hours {
    return new Hours(standardUnitsIn(period, Unit.Hours));
  }

  /** The amount. */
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
    return new Duration(standardUnitsIn(this, Unit.Millis));
  }
}
