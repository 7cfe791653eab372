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

/** A whole number of minutes, and nothing else. */
export class Minutes extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super(amount);
    this.unit = "minutes";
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

  /** An amount of a whole number of minutes. */
  static minutes(amount: number): Minutes {
    return minutesOf(amount);
  }

  /**
   * The whole minutes between two instants, in the chronology of the first; negative if the end is earlier.
   *
   * @example
   * Minutes.minutesBetween(new Instant(0), new Date("1970-01-01T02:59Z")).getMinutes(); // 179
   */
  static minutesBetween(start: ReadableInstant | Date | Now, end: ReadableInstant | Date | Now): Minutes;
  /** The whole minutes between two partials with the same fields. */
  static minutesBetween(start: ReadablePartial, end: ReadablePartial): Minutes;
  static minutesBetween(start: unknown, end: unknown): Minutes {
    return minutesOf(unitsBetween(start, end, Unit.Minutes));
  }

  /** The whole minutes in an interval; `null` gives zero. */
  static minutesIn(interval: ReadableInterval | Empty): Minutes {
    return minutesOf(unitsIn(interval, Unit.Minutes));
  }

  /** Reads ISO text such as `"PT3M"`, in which any other unit must be zero. `null` gives zero. */
  static parseMinutes(text: string | Empty): Minutes {
    return parseUnits(readMinutes, text, minutesOf);
  }

  /** Reads ISO text that holds only minutes. Throws `DateTimeParseError`. */
  static parse(text: string): Minutes {
    return Minutes.parseMinutes(text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): Minutes | null {
    return tryParseValue(readMinutes, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<Minutes> {
    return safeParseValue(readMinutes, text);
  }

  /** Orders two amounts from the least to the greatest, as a comparator for `sort`. */
  static compare(a: Minutes, b: Minutes): number {
    return a.compareTo(b);
  }

  /** The whole minutes in a period, with days of 24 hours. Throws `IllegalArgumentError` if it has months or years. */
  static standardMinutesIn(period: ReadablePeriod | Amounts | Empty): Minutes {
    return minutesOf(standardUnitsIn(period, Unit.Minutes));
  }

  /** The type with just this unit. */
  override getPeriodType(): PeriodType {
    return periodTypeOfUnit(Unit.Minutes);
  }

  /** @internal */
  override $withAmount(amount: number): Minutes {
    return minutesOf(amount);
  }

  /** The number of units, as a plain number. */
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

const readMinutes = /* @__PURE__ */ unitReader(Unit.Minutes, minutesOf);
