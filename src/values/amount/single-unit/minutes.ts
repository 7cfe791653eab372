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
  Seconds,
  Weeks,
  withConstants,
} from "../../index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial, ReadablePeriod } from "../../interfaces.js";
import { parseUnits, standardUnitsIn, unitsBetween, unitsIn } from "../measure.js";

/** A whole number of minutes, and nothing else. */
export class Minutes extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super("minutes", amount);
  }

  /** Zero minutes. */
  static get ZERO(): Minutes {
    return minutesOf(0);
  }

  /** One minute. */
  static get ONE(): Minutes {
    return minutesOf(1);
  }

  /** Two minutes. */
  static get TWO(): Minutes {
    return minutesOf(2);
  }

  /** Three minutes. */
  static get THREE(): Minutes {
    return minutesOf(3);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Minutes {
    return minutesOf(INT_MAX);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Minutes {
    return minutesOf(INT_MIN);
  }

  /** That many minutes. */
  static minutes(amount: number): Minutes {
    return minutesOf(amount);
  }

  /** The whole minutes between two instants, in the chronology of the first; negative if the end is earlier. */
  static minutesBetween(start: ReadableInstant | null, end: ReadableInstant | null): Minutes;
  /** The whole minutes between two partials with the same fields. */
  static minutesBetween(start: ReadablePartial, end: ReadablePartial): Minutes;
  static minutesBetween(start: unknown, end: unknown): Minutes {
    return minutesOf(unitsBetween(start, end, Unit.Minutes));
  }

  /** The whole minutes in an interval; `null` gives zero. */
  static minutesIn(interval: ReadableInterval | null): Minutes {
    return minutesOf(unitsIn(interval, Unit.Minutes));
  }

  /** Reads ISO text such as `"PT3M"`, in which any other unit must be zero. `null` gives zero. */
  static parseMinutes(text: string | null): Minutes {
    return minutesOf(parseUnits(text, Unit.Minutes));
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
    return minutesOf(standardUnitsIn(period, Unit.Minutes));
  }

  /** @internal */
  withAmount(amount: number): Minutes {
    return minutesOf(amount);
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
    return durationOf(standardUnitsIn(this, Unit.Millis));
  }
}

const BareMinutes = /* @__PURE__ */ bareConstructor(Minutes, function (amount: number): void {
  this.unit = "minutes";
  this.amount = amount;
});

const minutesOf = /* @__PURE__ */ withConstants((amount: number): Minutes => new BareMinutes(amount));
