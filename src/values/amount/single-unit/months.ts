import { Unit } from "../../../field/tables.js";
import { bareConstructor } from "../../../internal/objects.js";
import { BaseSingleFieldPeriod, INT_MAX, INT_MIN, withConstants } from "../../index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial } from "../../interfaces.js";
import { parseUnits, unitsBetween, unitsIn } from "../measure.js";

/** A whole number of months, and nothing else. */
export class Months extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super("months", amount);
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

  /** That many months. */
  static months(amount: number): Months {
    return monthsOf(amount);
  }

  /** The whole months between two instants, in the chronology of the first; negative if the end is earlier. */
  static monthsBetween(start: ReadableInstant | null, end: ReadableInstant | null): Months;
  /** The whole months between two partials with the same fields. */
  static monthsBetween(start: ReadablePartial, end: ReadablePartial): Months;
  static monthsBetween(start: unknown, end: unknown): Months {
    return monthsOf(unitsBetween(start, end, Unit.Months));
  }

  /** The whole months in an interval; `null` gives zero. */
  static monthsIn(interval: ReadableInterval | null): Months {
    return monthsOf(unitsIn(interval, Unit.Months));
  }

  /** Reads ISO text such as `"P3M"`, in which any other unit must be zero. `null` gives zero. */
  static parseMonths(text: string | null): Months {
    return monthsOf(parseUnits(text, Unit.Months));
  }

  /** The same as `parseMonths`, under the name that every value type has. */
  static parse(text: string): Months {
    return Months.parseMonths(text);
  }

  /** Orders two values, for `sort`. */
  static compare(a: Months, b: Months): number {
    return a.compareTo(b);
  }

  /** @internal */
  withAmount(amount: number): Months {
    return monthsOf(amount);
  }

  /** The amount. */
  getMonths(): number {
    return this.amount;
  }
}

const BareMonths = /* @__PURE__ */ bareConstructor(Months, function (amount: number): void {
  this.unit = "months";
  this.amount = amount;
});

const monthsOf = /* @__PURE__ */ withConstants((amount: number): Months => new BareMonths(amount));
