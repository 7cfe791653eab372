import type { Chronology } from "../../chrono/chronology.js";
import { Unit } from "../../field/tables.js";
import { DurationFieldType, requireUnit } from "../../field/types.js";
import type { PeriodFormatter } from "../../format/period/period-formatter.js";
import { expected } from "../../internal/errors.js";
import type { BareMillis, Empty, Now } from "../../internal/flagged-arguments.js";
import { isDuration, isInstantOrDate, isInterval } from "../../internal/readable.js";
import { refuseIfStrict } from "../../internal/strict-mode.js";
import type { ValueReader } from "../../text/parse/reading.js";
import { BasePeriod, Period, periodReader } from "../index.js";
import type {
  ReadableDuration,
  ReadableInstant,
  ReadableInterval,
  ReadablePeriod,
  ReadWritablePeriod,
} from "../interfaces.js";
import { type ParseResult, readerThen, safeParseValue, tryParseValue } from "../interop/parsing.js";
import type { Amounts } from "./amounts.js";
import { convertPeriod } from "./period-amounts.js";

/** A `Period` that changes in place. An amount that its type has no unit for throws, and changes nothing. */
export class MutablePeriod extends BasePeriod implements ReadWritablePeriod {
  /** @internal Tells a clone from a `Period`'s. */
  readonly mutable: boolean = true;

  /** Reads text as `Period.parse` does. */
  static parse(text: string, formatter?: PeriodFormatter): MutablePeriod {
    return Period.parse(text, formatter).toMutablePeriod();
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined, formatter?: PeriodFormatter): MutablePeriod | null {
    return tryParseValue(mutablePeriodReader(formatter), text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined, formatter?: PeriodFormatter): ParseResult<MutablePeriod> {
    return safeParseValue(mutablePeriodReader(formatter), text);
  }

  /** Sets every amount to zero. */
  clear(): void {
    this.setPeriod(Period.ZERO);
  }

  /** Sets the amount at an index. */
  setValue(index: number, amount: number): void {
    this.set(this.getFieldType(index), amount);
  }

  /** Sets the amount of a unit. */
  set(type: DurationFieldType, amount: number): void {
    this.values = this.$valuesWith(requireUnit(type), amount, false);
  }

  /** Replaces all amounts with those of a period or an interval; `null` is zero. */
  setPeriod(source: ReadablePeriod | Amounts | ReadableInterval | Empty): void;
  /** Replaces all amounts with a duration, split into the units that are precise in the chronology. */
  setPeriod(duration: ReadableDuration | number | Empty, chronology?: Chronology | null): void;
  /** Replaces all amounts with the time between two instants; `null` is now. */
  setPeriod(start: ReadableInstant | Date | Now, end: ReadableInstant | Date | Now): void;
  /** Replaces all amounts with the time between two epoch milliseconds. */
  setPeriod(start: number, end: number, chronology?: Chronology | null): void;
  /** Replaces all amounts. */
  setPeriod(
    years: number,
    months: number,
    weeks: number,
    days: number,
    hours: number,
    minutes: number,
    seconds: number,
    millis: number,
  ): void;
  setPeriod(...args: unknown[]): void {
    this.values = this.$valuesOfArguments(args);
  }

  private $valuesOfArguments(args: unknown[]): number[] {
    const [first, second] = args;
    if (isInterval(first)) return convertPeriod([first, this.type, first.getChronology()])[1];
    // After a duration, null is a missing chronology; the constructors would take it for an instant.
    if (isDuration(first) && !isInstantOrDate(second)) return convertPeriod([first, this.type, second])[1];
    if (args.length === 0 || (args.length > 3 && args.length !== 8))
      expected("a period, a duration, two instants or eight amounts", args.length);
    return convertPeriod([...args, this.type])[1];
  }

  /** Adds to one unit. */
  add(type: DurationFieldType, amount: number): void;
  /** Adds a period or an interval, unit by unit; `null` is zero. */
  add(source: ReadablePeriod | Amounts | ReadableInterval | Empty): void;
  /** Adds a duration, split into the units that are precise in the chronology. */
  add(duration: ReadableDuration | BareMillis | Empty, chronology?: Chronology | null): void;
  /** Adds unit by unit. */
  add(
    years: number,
    months: number,
    weeks: number,
    days: number,
    hours: number,
    minutes: number,
    seconds: number,
    millis: number,
  ): void;
  add(...args: unknown[]): void {
    const [first, second] = args;
    if (first instanceof DurationFieldType) {
      this.values = this.$valuesWith(requireUnit(first), second as number, true);
      return;
    }
    if (args.length === 2 && typeof second === "number") requireUnit(first);
    if (typeof first === "number" && args.length !== 8) refuseIfStrict("bareNumber");
    const addend = new MutablePeriod(this.type);
    addend.values = this.$valuesOfArguments(args);
    this.values = this.$valuesWithPeriod(addend, 1);
  }

  /** Takes the amounts of every unit that the other period has; `null` changes nothing. */
  mergePeriod(period: ReadablePeriod | Amounts | Empty): void {
    this.values = this.$valuesWithPeriod(period, "replace");
  }

  /** Sets the years. */
  setYears(years: number): void {
    this.values = this.$valuesWith(Unit.Years, years, false);
  }

  /** Adds to the years. */
  addYears(years: number): void {
    this.values = this.$valuesWith(Unit.Years, years, true);
  }

  /** Sets the months. */
  setMonths(months: number): void {
    this.values = this.$valuesWith(Unit.Months, months, false);
  }

  /** Adds to the months. */
  addMonths(months: number): void {
    this.values = this.$valuesWith(Unit.Months, months, true);
  }

  /** Sets the weeks. */
  setWeeks(weeks: number): void {
    this.values = this.$valuesWith(Unit.Weeks, weeks, false);
  }

  /** Adds to the weeks. */
  addWeeks(weeks: number): void {
    this.values = this.$valuesWith(Unit.Weeks, weeks, true);
  }

  /** Sets the days. */
  setDays(days: number): void {
    this.values = this.$valuesWith(Unit.Days, days, false);
  }

  /** Adds to the days. */
  addDays(days: number): void {
    this.values = this.$valuesWith(Unit.Days, days, true);
  }

  /** Sets the hours. */
  setHours(hours: number): void {
    this.values = this.$valuesWith(Unit.Hours, hours, false);
  }

  /** Adds to the hours. */
  addHours(hours: number): void {
    this.values = this.$valuesWith(Unit.Hours, hours, true);
  }

  /** Sets the minutes. */
  setMinutes(minutes: number): void {
    this.values = this.$valuesWith(Unit.Minutes, minutes, false);
  }

  /** Adds to the minutes. */
  addMinutes(minutes: number): void {
    this.values = this.$valuesWith(Unit.Minutes, minutes, true);
  }

  /** Sets the seconds. */
  setSeconds(seconds: number): void {
    this.values = this.$valuesWith(Unit.Seconds, seconds, false);
  }

  /** Adds to the seconds. */
  addSeconds(seconds: number): void {
    this.values = this.$valuesWith(Unit.Seconds, seconds, true);
  }

  /** Sets the milliseconds. */
  setMillis(millis: number): void {
    this.values = this.$valuesWith(Unit.Millis, millis, false);
  }

  /** Adds to the milliseconds. */
  addMillis(millis: number): void {
    this.values = this.$valuesWith(Unit.Millis, millis, true);
  }

  /** An independent copy. */
  copy(): MutablePeriod {
    return new MutablePeriod(this);
  }

  /** Makes an independent copy, as `copy` does. */
  clone(): MutablePeriod {
    return this.copy();
  }
}

function mutablePeriodReader(formatter: PeriodFormatter | undefined): ValueReader<MutablePeriod> {
  return readerThen(periodReader(formatter), (period: Period): MutablePeriod => period.toMutablePeriod());
}
