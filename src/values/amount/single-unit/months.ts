import { Unit } from "../../../field/tables.js";
import type { Empty, Now } from "../../../internal/flagged-arguments.js";
import { bareConstructor } from "../../../internal/objects.js";
import {
  BaseSingleFieldPeriod,
  INT_MAX,
  INT_MIN,
  type PeriodType,
  periodTypeOfUnit,
  withConstants,
} from "../../index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial } from "../../interfaces.js";
import { type ParseResult, safeParseValue, tryParseValue } from "../../interop/parsing.js";
import { parseUnits, unitReader, unitsBetween, unitsIn } from "../measure.js";

/** A whole number of months, and nothing else. */
export class Months extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super(amount);
    this.unit = "months";
  }

  /** Zero months. */
  static get ZERO(): Months {
    return monthsOf(0);
  }

  /** One month. */
  static get ONE(): Months {
    return monthsOf(1);
  }

  /** Two months. */
  static get TWO(): Months {
    return monthsOf(2);
  }

  /** Three months. */
  static get THREE(): Months {
    return monthsOf(3);
  }

  /** Four months. */
  static get FOUR(): Months {
    return monthsOf(4);
  }

  /** Five months. */
  static get FIVE(): Months {
    return monthsOf(5);
  }

  /** Six months. */
  static get SIX(): Months {
    return monthsOf(6);
  }

  /** Seven months. */
  static get SEVEN(): Months {
    return monthsOf(7);
  }

  /** Eight months. */
  static get EIGHT(): Months {
    return monthsOf(8);
  }

  /** Nine months. */
  static get NINE(): Months {
    return monthsOf(9);
  }

  /** Ten months. */
  static get TEN(): Months {
    return monthsOf(10);
  }

  /** Eleven months. */
  static get ELEVEN(): Months {
    return monthsOf(11);
  }

  /** Twelve months. */
  static get TWELVE(): Months {
    return monthsOf(12);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Months {
    return monthsOf(INT_MAX);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Months {
    return monthsOf(INT_MIN);
  }

  /** An amount of a whole number of months. */
  static months(amount: number): Months {
    return monthsOf(amount);
  }

  /**
   * The whole months between two instants, in the chronology of the first; negative if the end is earlier.
   *
   * @example
   * Months.monthsBetween(new Instant(0), new Date("1972-03-01")).getMonths(); // 26
   */
  static monthsBetween(start: ReadableInstant | Date | Now, end: ReadableInstant | Date | Now): Months;
  /** The whole months between two partials with the same fields. */
  static monthsBetween(start: ReadablePartial, end: ReadablePartial): Months;
  static monthsBetween(start: unknown, end: unknown): Months {
    return monthsOf(unitsBetween(start, end, Unit.Months));
  }

  /** The whole months in an interval; `null` gives zero. */
  static monthsIn(interval: ReadableInterval | Empty): Months {
    return monthsOf(unitsIn(interval, Unit.Months));
  }

  /** Reads ISO text such as `"P3M"`, in which any other unit must be zero. `null` gives zero. */
  static parseMonths(text: string | Empty): Months {
    return parseUnits(readMonths, text, monthsOf);
  }

  /** Reads ISO text that holds only months. Throws `DateTimeParseError`. */
  static parse(text: string): Months {
    return Months.parseMonths(text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): Months | null {
    return tryParseValue(readMonths, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<Months> {
    return safeParseValue(readMonths, text);
  }

  /** Orders two amounts from the least to the greatest, as a comparator for `sort`. */
  static compare(a: Months, b: Months): number {
    return a.compareTo(b);
  }

  /** The type with just this unit. */
  override getPeriodType(): PeriodType {
    return periodTypeOfUnit(Unit.Months);
  }

  /** @internal */
  override $withAmount(amount: number): Months {
    return monthsOf(amount);
  }

  /** The number of units, as a plain number. */
  getMonths(): number {
    return this.amount;
  }
}

const BareMonths = /* @__PURE__ */ bareConstructor(Months, function (amount: number): void {
  this.unit = "months";
  this.amount = amount;
});

const monthsOf = /* @__PURE__ */ withConstants((amount: number): Months => new BareMonths(amount));

const readMonths = /* @__PURE__ */ unitReader(Unit.Months, monthsOf);
