import { Unit } from "../field/types.js";
import { BaseSingleFieldPeriod, Duration, Weeks, Days, Hours, Seconds } from "./index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial, ReadablePeriod } from "./interfaces.js";
import { parseUnits, standardUnitsIn, unitsBetween, unitsIn } from "./measure.js";

/** A whole number of minutes, and nothing else. */
export class Minutes extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super("minutes", amount);
  }

  /** Zero minutes. */
  static get ZERO(): Minutes {
    return new Minutes(0);
  }

  /** One minute. */
  static get ONE(): Minutes {
    return new Minutes(1);
  }

  /** Two minutes. */
  static get TWO(): Minutes {
    return new Minutes(2);
  }

  /** Three minutes. */
  static get THREE(): Minutes {
    return new Minutes(3);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Minutes {
    return new Minutes(2_147_483_647);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Minutes {
    return new Minutes(-2_147_483_648);
  }

  /** That many minutes. */
  static minutes(amount: number): Minutes {
    return new Minutes(amount);
  }

  /** The whole minutes between two instants, in the chronology of the first; negative if the end is earlier. */
  static minutesBetween(start: ReadableInstant | null, end: ReadableInstant | null): Minutes;
  /** The whole minutes between two partials with the same fields. */
  static minutesBetween(start: ReadablePartial, end: ReadablePartial): Minutes;
  static minutesBetween(start: unknown, end: unknown): Minutes {
    return new Minutes(unitsBetween(start, end, Unit.Minutes));
  }

  /** The whole minutes in an interval; `null` gives zero. */
  static minutesIn(interval: ReadableInterval | null): Minutes {
    return new Minutes(unitsIn(interval, Unit.Minutes));
  }

  /** Reads ISO text such as `"PT3M"`, in which any other unit must be zero. `null` gives zero. */
  static parseMinutes(text: string | null): Minutes {
    return new Minutes(parseUnits(text, Unit.Minutes));
  }

  /** The same as `parseMinutes`, under the name that every value type has. */
  static parse(text: string): Minutes {
    return Minutes.parseMinutes(text);
  }

  /** Orders two values, for `sort`. */
  static compare(a: Minutes, b: Minutes): number {
    return a.compareTo(b);
  }

  /** The whole minutes in a period, with days of 24 hours. Throws `IllegalArgumentError` if it has months or years. */
  static standardMinutesIn(period: ReadablePeriod | null): Minutes {
    return new Minutes(standardUnitsIn(period, Unit.Minutes));
  }

  /** The amount. */
  getMinutes(): number {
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

  /** The whole seconds in this amount, with days of 24 hours. */
  toStandardSeconds(): Seconds {
    return Seconds.standardSecondsIn(this);
  }

  /** The length, with days of 24 hours. */
  toStandardDuration(): Duration {
    return new Duration(standardUnitsIn(this, Unit.Millis));
  }
}
