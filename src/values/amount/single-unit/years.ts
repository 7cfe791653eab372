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

/** A whole number of years, and nothing else. */
export class Years extends BaseSingleFieldPeriod {
  private constructor(amount: number) {
    super(amount);
    this.unit = "years";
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

  /** An amount of a whole number of years. */
  static years(amount: number): Years {
    return yearsOf(amount);
  }

  /**
   * The whole years between two instants, in the chronology of the first; negative if the end is earlier.
   *
   * @example
   * Years.yearsBetween(new Instant(0), new Date("1972-03-01")).getYears(); // 2
   */
  static yearsBetween(start: ReadableInstant | Date | Now, end: ReadableInstant | Date | Now): Years;
  /** The whole years between two partials with the same fields. */
  static yearsBetween(start: ReadablePartial, end: ReadablePartial): Years;
  static yearsBetween(start: unknown, end: unknown): Years {
    return yearsOf(unitsBetween(start, end, Unit.Years));
  }

  /** The whole years in an interval; `null` gives zero. */
  static yearsIn(interval: ReadableInterval | Empty): Years {
    return yearsOf(unitsIn(interval, Unit.Years));
  }

  /** Reads ISO text such as `"P3Y"`, in which any other unit must be zero. `null` gives zero. */
  static parseYears(text: string | Empty): Years {
    return parseUnits(readYears, text, yearsOf);
  }

  /** Reads ISO text that holds only years. Throws `DateTimeParseError`. */
  static parse(text: string): Years {
    return Years.parseYears(text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): Years | null {
    return tryParseValue(readYears, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<Years> {
    return safeParseValue(readYears, text);
  }

  /** Orders two amounts from the least to the greatest, as a comparator for `sort`. */
  static compare(a: Years, b: Years): number {
    return a.compareTo(b);
  }

  /** The type with just this unit. */
  override getPeriodType(): PeriodType {
    return periodTypeOfUnit(Unit.Years);
  }

  /** @internal */
  override $withAmount(amount: number): Years {
    return yearsOf(amount);
  }

  /** The number of units, as a plain number. */
  getYears(): number {
    return this.amount;
  }
}

const BareYears = /* @__PURE__ */ bareConstructor(Years, function (amount: number): void {
  this.unit = "years";
  this.amount = amount;
});

const yearsOf = /* @__PURE__ */ withConstants((amount: number): Years => new BareYears(amount));

const readYears = /* @__PURE__ */ unitReader(Unit.Years, yearsOf);
