import { Unit } from "../field/types.js";
import { BaseSingleFieldPeriod } from "./index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial } from "./interfaces.js";
import { parseUnits, unitsBetween, unitsIn } from "./measure.js";

/** A whole number of years, and nothing else. */
export class Years extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super("years", amount);
  }

  /** Zero years. */
  static get ZERO(): Years {
    return new Years(0);
  }

  /** One year. */
  static get ONE(): Years {
    return new Years(1);
  }

  /** Two years. */
  static get TWO(): Years {
    return new Years(2);
  }

  /** Three years. */
  static get THREE(): Years {
    return new Years(3);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Years {
    return new Years(2_147_483_647);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Years {
    return new Years(-2_147_483_648);
  }

  /** That many years. */
  static years(amount: number): Years {
    return new Years(amount);
  }

  /** The whole years between two instants, in the chronology of the first; negative if the end is earlier. */
  static yearsBetween(start: ReadableInstant | null, end: ReadableInstant | null): Years;
  /** The whole years between two partials with the same fields. */
  static yearsBetween(start: ReadablePartial, end: ReadablePartial): Years;
  static yearsBetween(start: unknown, end: unknown): Years {
    return new Years(unitsBetween(start, end, Unit.Years));
  }

  /** The whole years in an interval; `null` gives zero. */
  static yearsIn(interval: ReadableInterval | null): Years {
    return new Years(unitsIn(interval, Unit.Years));
  }

  /** Reads ISO text such as `"P3Y"`, in which any other unit must be zero. `null` gives zero. */
  static parseYears(text: string | null): Years {
    return new Years(parseUnits(text, Unit.Years));
  }

  /** The same as `parseYears`, under the name that every value type has. */
  static parse(text: string): Years {
    return Years.parseYears(text);
  }

  /** Orders two values, for `sort`. */
  static compare(a: Years, b: Years): number {
    return a.compareTo(b);
  }

  /** The amount. */
  getYears(): number {
    return this.amount;
  }
}
