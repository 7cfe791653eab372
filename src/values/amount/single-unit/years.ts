import { Unit } from "../../../field/tables.js";
import { bareConstructor } from "../../../internal/objects.js";
import { BaseSingleFieldPeriod, INT_MAX, INT_MIN, withConstants } from "../../index.js";
import type { ReadableInstant, ReadableInterval, ReadablePartial } from "../../interfaces.js";
import { parseUnits, unitsBetween, unitsIn } from "../measure.js";

/** A whole number of years, and nothing else. */
export class Years extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super("years", amount);
  }

  /** Zero years. */
  static get ZERO(): Years {
    return yearsOf(0);
  }

  /** One year. */
  static get ONE(): Years {
    return yearsOf(1);
  }

  /** Two years. */
  static get TWO(): Years {
    return yearsOf(2);
  }

  /** Three years. */
  static get THREE(): Years {
    return yearsOf(3);
  }

  /** Joda-Time's greatest amount. Amounts here may go beyond it. */
  static get MAX_VALUE(): Years {
    return yearsOf(INT_MAX);
  }

  /** Joda-Time's least amount. Amounts here may go beyond it. */
  static get MIN_VALUE(): Years {
    return yearsOf(INT_MIN);
  }

  /** That many years. */
  static years(amount: number): Years {
    return yearsOf(amount);
  }

  /** The whole years between two instants, in the chronology of the first; negative if the end is earlier. */
  static yearsBetween(start: ReadableInstant | null, end: ReadableInstant | null): Years;
  /** The whole years between two partials with the same fields. */
  static yearsBetween(start: ReadablePartial, end: ReadablePartial): Years;
  static yearsBetween(start: unknown, end: unknown): Years {
    return yearsOf(unitsBetween(start, end, Unit.Years));
  }

  /** The whole years in an interval; `null` gives zero. */
  static yearsIn(interval: ReadableInterval | null): Years {
    return yearsOf(unitsIn(interval, Unit.Years));
  }

  /** Reads ISO text such as `"P3Y"`, in which any other unit must be zero. `null` gives zero. */
  static parseYears(text: string | null): Years {
    return yearsOf(parseUnits(text, Unit.Years));
  }

  /** The same as `parseYears`, under the name that every value type has. */
  static parse(text: string): Years {
    return Years.parseYears(text);
  }

  /** Orders two values, for `sort`. */
  static compare(a: Years, b: Years): number {
    return a.compareTo(b);
  }

  /** @internal */
  withAmount(amount: number): Years {
    return yearsOf(amount);
  }

  /** The amount. */
  getYears(): number {
    return this.amount;
  }
}

const BareYears = /* @__PURE__ */ bareConstructor(Years, function (amount: number): void {
  this.unit = "years";
  this.amount = amount;
});

const yearsOf = /* @__PURE__ */ withConstants((amount: number): Years => new BareYears(amount));
