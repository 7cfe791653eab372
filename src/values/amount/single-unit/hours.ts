import { Unit } from "../../../field/tables.js";
import { bareConstructor } from "../../../internal/objects.js";
import {
  BaseSingleFieldPeriod,
  Days,
  type Duration,
  durationOf,
  INT_MAX,
  INT_MIN,
  Minutes,
  Seconds,
  Weeks,
  withConstants,
} from "../../index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial, ReadablePeriod } from "../../interfaces.js";
import { parseUnits, standardUnitsIn, unitsBetween, unitsIn } from "../measure.js";

/** A whole number of hours, and nothing else. */
export class Hours extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super("hours", amount);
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

  /** That many hours. */
  static hours(amount: number): Hours {
    return hoursOf(amount);
  }

  /** The whole hours between two instants, in the chronology of the first; negative if the end is earlier. */
  static hoursBetween(start: ReadableInstant | null, end: ReadableInstant | null): Hours;
  /** The whole hours between two partials with the same fields. */
  static hoursBetween(start: ReadablePartial, end: ReadablePartial): Hours;
  static hoursBetween(start: unknown, end: unknown): Hours {
    return hoursOf(unitsBetween(start, end, Unit.Hours));
  }

  /** The whole hours in an interval; `null` gives zero. */
  static hoursIn(interval: ReadableInterval | null): Hours {
    return hoursOf(unitsIn(interval, Unit.Hours));
  }

  /** Reads ISO text such as `"PT3H"`, in which any other unit must be zero. `null` gives zero. */
  static parseHours(text: string | null): Hours {
    return hoursOf(parseUnits(text, Unit.Hours));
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
    return hoursOf(standardUnitsIn(period, Unit.Hours));
  }

  /** @internal */
  withAmount(amount: number): Hours {
    return hoursOf(amount);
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
    return durationOf(standardUnitsIn(this, Unit.Millis));
  }
}

const BareHours = /* @__PURE__ */ bareConstructor(Hours, function (amount: number): void {
  this.unit = "hours";
  this.amount = amount;
});

const hoursOf = /* @__PURE__ */ withConstants((amount: number): Hours => new BareHours(amount));
