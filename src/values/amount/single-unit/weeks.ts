import { Unit } from "../../../field/tables.js";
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
  Seconds,
  withConstants,
} from "../../index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial, ReadablePeriod } from "../../interfaces.js";
import { parseUnits, standardUnitsIn, unitsBetween, unitsIn } from "../measure.js";

/** A whole number of weeks, and nothing else. */
export class Weeks extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super("weeks", amount);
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

  /** That many weeks. */
  static weeks(amount: number): Weeks {
    return weeksOf(amount);
  }

  /** The whole weeks between two instants, in the chronology of the first; negative if the end is earlier. */
  static weeksBetween(start: ReadableInstant | null, end: ReadableInstant | null): Weeks;
  /** The whole weeks between two partials with the same fields. */
  static weeksBetween(start: ReadablePartial, end: ReadablePartial): Weeks;
  static weeksBetween(start: unknown, end: unknown): Weeks {
    return weeksOf(unitsBetween(start, end, Unit.Weeks));
  }

  /** The whole weeks in an interval; `null` gives zero. */
  static weeksIn(interval: ReadableInterval | null): Weeks {
    return weeksOf(unitsIn(interval, Unit.Weeks));
  }

  /** Reads ISO text such as `"P3W"`, in which any other unit must be zero. `null` gives zero. */
  static parseWeeks(text: string | null): Weeks {
    return weeksOf(parseUnits(text, Unit.Weeks));
  }

  /** The same as `parseWeeks`, under the name that every value type has. */
  static parse(text: string): Weeks {
    return Weeks.parseWeeks(text);
  }

  /** Orders two values, for `sort`. */
  static compare(a: Weeks, b: Weeks): number {
    return a.compareTo(b);
  }

  /** The whole weeks in a period, with days of 24 hours. Throws `IllegalArgumentError` if it has months or years. */
  static standardWeeksIn(period: ReadablePeriod | null): Weeks {
    return weeksOf(standardUnitsIn(period, Unit.Weeks));
  }

  /** @internal */
  withAmount(amount: number): Weeks {
    return weeksOf(amount);
  }

  /** The amount. */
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
