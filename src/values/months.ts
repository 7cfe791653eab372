import { Unit } from "../field/types.js";
import { BaseSingleFieldPeriod } from "./index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial } from "./interfaces.js";
import { parseUnits, unitsBetween, unitsIn } from "./measure.js";

/** A whole number of months, and nothing else. */
export class Months extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super("months", amount);
  }

  /** Zero months. */
  static get ZERO(): Months {
    return new Months(0);
  }

  /** One month. */
  static get ONE(): Months {
    return new Months(1);
  }

  /** Two months. */
  static get TWO(): Months {
    return new Months(2);
  }

  /** Three months. */
  static get THREE(): Months {
    return new Months(3);
  }

  /** Four months. */
  static get FOUR(): Months {
    return new Months(4);
  }

  /** Five months. */
  static get FIVE(): Months {
    return new Months(5);
  }

  /** Six months. */
  static get SIX(): Months {
    return new Months(6);
  }

  /** Seven months. */
  static get SEVEN(): Months {
    return new Months(7);
  }

  /** Eight months. */
  static get EIGHT(): Months {
    return new Months(8);
  }

  /** Nine months. */
  static get NINE(): Months {
    return new Months(9);
  }

  /** Ten months. */
  static get TEN(): Months {
    return new Months(10);
  }

  /** Eleven months. */
  static get ELEVEN(): Months {
    return new Months(11);
  }

  /** Twelve months. */
  static get TWELVE(): Months {
    return new Months(12);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Months {
    return new Months(2_147_483_647);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Months {
    return new Months(-2_147_483_648);
  }

  /** That many months. */
  static months(amount: number): Months {
    return new Months(amount);
  }

  /** The whole months between two instants, in the chronology of the first; negative if the end is earlier. */
  static monthsBetween(start: ReadableInstant | null, end: ReadableInstant | null): Months;
  /** The whole months between two partials with the same fields. */
  static monthsBetween(start: ReadablePartial, end: ReadablePartial): Months;
  static monthsBetween(start: unknown, end: unknown): Months {
    return new Months(unitsBetween(start, end, Unit.Months));
  }

  /** The whole months in an interval; `null` gives zero. */
  static monthsIn(interval: ReadableInterval | null): Months {
    return new Months(unitsIn(interval, Unit.Months));
  }

  /** Reads ISO text such as `"P3M"`, in which any other unit must be zero. `null` gives zero. */
  static parseMonths(text: string | null): Months {
    return new Months(parseUnits(text, Unit.Months));
  }

  /** The same as `parseMonths`, under the name that every value type has. */
  static parse(text: string): Months {
    return Months.parseMonths(text);
  }

  /** Orders two values, for `sort`. */
  static compare(a: Months, b: Months): number {
    return a.compareTo(b);
  }

  /** The amount. */
  getMonths(): number {
    return this.amount;
  }
}
