import { Chronology } from "../../chrono/chronology.js";
import { Unit, UNITS } from "../../field/tables.js";
import type { DurationFormat } from "../../format/duration-format.js";
import { lazy } from "../../internal/cache.js";
import { expected, hasMethod, illegal } from "../../internal/errors.js";
import type { BareMillis, Empty, Now } from "../../internal/flagged-arguments.js";
import {
  checkAmount,
  compareNumbers,
  divide,
  Millis,
  multiply,
  requireAmount,
  requireInteger,
} from "../../internal/integers.js";
import { bareConstructor, hashOf } from "../../internal/objects.js";
import { durationMillis, instantMillis, isDuration, isInterval } from "../../internal/readable.js";
import { divideRounding, type RoundingMode } from "../../internal/rounding.js";
import { unlessStrict } from "../../internal/strict-mode.js";
import type { Locale } from "../../intl/locale.js";
import { readIsoDuration, secondsText } from "../../text/iso/iso-period.js";
import { readValueOrThrow, type ValueReader } from "../../text/parse/reading.js";
import { compileDurationPattern, printDuration } from "../../text/pattern/duration-pattern.js";
import type { AmountFormatOptions } from "../../text/print/period-words.js";
import { extremeOf } from "../extremes.js";
import { Days, Hours, Interval, Minutes, Period, type PeriodType, Seconds, Value } from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadableInterval, ReadablePeriod } from "../interfaces.js";
import { type ParseResult, readerThen, safeParseValue, tryParseValue } from "../interop/parsing.js";
import { isTemporal, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";
import { type Amounts, exactMillisOf, isAmounts, millisOfAmounts, periodOf } from "./amounts.js";
import { roundedLength } from "./duration-rounding.js";
import { standardUnitsIn } from "./measure.js";
import { amountsOfTemporal } from "./period-amounts.js";
import { CLOCK_UNITS, type ClockUnit, type NameOfUnit, requireUnitName, stepOfUnit } from "./unit-counts.js";

/**
 * An immutable, exact length of time, in milliseconds. Its days have 24 hours.
 *
 * @example
 * Duration.standardMinutes(90).toString(); // "PT5400S"
 */
export class Duration extends Value implements ReadableDuration {
  /** @internal */
  declare readonly durationMillis: number;

  /** From milliseconds, ISO text without days, or another amount; `null` is zero. */
  constructor(source: number | string | ReadableDuration | ReadableInterval | TemporalValue | Empty);
  /** The time between two instants or epoch milliseconds, negative if the end is earlier; `null` is now. */
  constructor(start: ReadableInstant | Date | number | Now, end: ReadableInstant | Date | number | Now);
  constructor(first: unknown, end?: unknown) {
    super();
    if (arguments.length < 2) this.durationMillis = millisOf(first);
    else
      this.durationMillis =
        first === null && end === null
          ? unlessStrict("nullAsNow", 0)
          : checkAmount(-instantMillis(first) + instantMillis(end));
  }

  /** The duration of zero milliseconds. */
  static get ZERO(): Duration {
    return zero();
  }

  /**
   * Reads text with a format from `DurationFormat.forPattern`. Throws `DateTimeParseError`.
   *
   * @example
   * Duration.parse("26:05", DurationFormat.forPattern("H:mm")).getStandardMinutes(); // 1565
   */
  static parse(text: string, formatter: DurationFormat): Duration;
  /** Reads ISO 8601 text without days, such as `"PT72.5S"`. Throws `DateTimeParseError`. */
  static parse(text: string): Duration;
  static parse(text: string, formatter?: DurationFormat): Duration {
    return readValueOrThrow(durationReader(formatter), text);
  }

  /**
   * Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   *
   * @example
   * Duration.tryParse("P1M"); // null
   */
  static tryParse(text: string | null | undefined, formatter?: DurationFormat): Duration | null {
    return tryParseValue(durationReader(formatter), text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined, formatter?: DurationFormat): ParseResult<Duration> {
    return safeParseValue(durationReader(formatter), text);
  }

  /**
   * A duration from an object of amounts, with weeks of 7 days and days of 24 hours. A fraction must come to whole
   * milliseconds.
   *
   * @throws IllegalArgumentError for months and years, which have no fixed length, and for a misspelt key.
   * @example
   * Duration.of({ hours: 1, minutes: 30 }).equals(Duration.of({ hours: 1.5 })); // true
   */
  static of(amounts: Amounts): Duration {
    return durationOf(isAmounts(amounts) ? millisOfAmounts(amounts) : standardUnitsIn(periodOf(amounts), Unit.Millis));
  }

  /**
   * A duration of a whole number of days, of 24 hours.
   *
   * @example
   * Duration.standardDays(2).getStandardHours(); // 48
   */
  static standardDays(days: number): Duration {
    return durationOf(multiply(Millis.Day, days));
  }

  /**
   * A duration of a whole number of hours.
   *
   * @example
   * Duration.standardHours(2).getStandardMinutes(); // 120
   */
  static standardHours(hours: number): Duration {
    return durationOf(multiply(Millis.Hour, hours));
  }

  /**
   * A duration of a whole number of minutes.
   *
   * @example
   * Duration.standardMinutes(2).getStandardSeconds(); // 120
   */
  static standardMinutes(minutes: number): Duration {
    return durationOf(multiply(Millis.Minute, minutes));
  }

  /**
   * A duration of a whole number of seconds.
   *
   * @example
   * Duration.standardSeconds(2).getMillis(); // 2000
   */
  static standardSeconds(seconds: number): Duration {
    return durationOf(multiply(Millis.Second, seconds));
  }

  /** A duration of a whole number of milliseconds. */
  static millis(millis: number): Duration {
    return durationOf(requireAmount(millis));
  }

  /** Orders two amounts from the least to the greatest, as a comparator for `sort`. */
  static compare(a: ReadableDuration | Amounts, b: ReadableDuration | Amounts): number {
    return compareNumbers(exactMillisOf(a ?? undefined), exactMillisOf(b ?? undefined));
  }

  /** The shortest of an array, of any length. Throws `IllegalArgumentError` if it is empty. */
  static min<T extends ReadableDuration>(values: readonly T[]): T;
  /** The shortest of the values, and the first of equal ones. Throws `IllegalArgumentError` if there is none. */
  static min<T extends ReadableDuration>(...values: T[]): T;
  static min<T extends ReadableDuration>(...values: (T | readonly T[])[]): T {
    return extremeOf<T>(values, Duration.compare, -1);
  }

  /** The longest of an array, of any length. Throws `IllegalArgumentError` if it is empty. */
  static max<T extends ReadableDuration>(values: readonly T[]): T;
  /** The longest of the values, and the first of equal ones. Throws `IllegalArgumentError` if there is none. */
  static max<T extends ReadableDuration>(...values: T[]): T;
  static max<T extends ReadableDuration>(...values: (T | readonly T[])[]): T {
    return extremeOf<T>(values, Duration.compare, 1);
  }

  /**
   * The length in milliseconds.
   *
   * @example
   * Duration.standardMinutes(90).getMillis(); // 5400000
   */
  getMillis(): number {
    return this.durationMillis;
  }

  /**
   * The whole days in this duration.
   *
   * @example
   * Duration.standardHours(47).getStandardDays(); // 1
   */
  getStandardDays(): number {
    return divide(this.durationMillis, Millis.Day);
  }

  /** The whole days in this duration, as a period. */
  toStandardDays(): Days {
    return Days.days(this.getStandardDays());
  }

  /**
   * The whole hours in this duration.
   *
   * @example
   * Duration.standardMinutes(90).getStandardHours(); // 1
   */
  getStandardHours(): number {
    return divide(this.durationMillis, Millis.Hour);
  }

  /** The whole hours in this duration, as a period. */
  toStandardHours(): Hours {
    return Hours.hours(this.getStandardHours());
  }

  /**
   * The whole minutes in this duration.
   *
   * @example
   * Duration.standardMinutes(90).getStandardMinutes(); // 90
   */
  getStandardMinutes(): number {
    return divide(this.durationMillis, Millis.Minute);
  }

  /** The whole minutes in this duration, as a period. */
  toStandardMinutes(): Minutes {
    return Minutes.minutes(this.getStandardMinutes());
  }

  /**
   * The whole seconds in this duration.
   *
   * @example
   * Duration.standardMinutes(90).getStandardSeconds(); // 5400
   */
  getStandardSeconds(): number {
    return divide(this.durationMillis, Millis.Second);
  }

  /**
   * The length in a unit, with its fraction. A day is 24 hours.
   *
   * @example
   * Duration.standardMinutes(90).total("hours"); // 1.5
   */
  total(unit: NameOfUnit<"week" | "day" | ClockUnit>): number {
    const [step] = stepOfUnit(requireUnitName(unit, ["week", "day", ...CLOCK_UNITS]));
    return this.durationMillis / UNITS[step].millis;
  }

  /** The whole seconds in this duration, as a period. */
  toStandardSeconds(): Seconds {
    return Seconds.seconds(this.getStandardSeconds());
  }

  /** A duration of other milliseconds. */
  withMillis(millis: number): Duration {
    return Duration.millis(millis);
  }

  /** Adds a duration, milliseconds, or amounts with days of 24 hours, `scalar` times. */
  withDurationAdded(duration: ReadableDuration | Amounts | BareMillis | Empty, scalar: number): Duration {
    return durationOf(this.durationMillis + multiply(exactMillisOf(duration), scalar));
  }

  /**
   * Adds a duration, milliseconds, or amounts with days of 24 hours; `null` is zero.
   *
   * @example
   * Duration.standardMinutes(90).plus({ minutes: 30 }).getStandardHours(); // 2
   */
  plus(duration: ReadableDuration | Amounts | BareMillis | Empty): Duration {
    return this.withDurationAdded(duration, 1);
  }

  /**
   * Subtracts a duration, milliseconds, or amounts with days of 24 hours; `null` is zero.
   *
   * @example
   * Duration.standardMinutes(90).minus({ hours: 1 }).getStandardMinutes(); // 30
   */
  minus(duration: ReadableDuration | Amounts | BareMillis | Empty): Duration {
    return this.withDurationAdded(duration, -1);
  }

  /**
   * Multiplies the length.
   *
   * @example
   * Duration.standardMinutes(90).multipliedBy(2).getStandardHours(); // 3
   */
  multipliedBy(scalar: number): Duration {
    return durationOf(multiply(this.durationMillis, scalar));
  }

  /**
   * Divides the length, by default towards zero. Throws `ArithmeticError` for zero.
   *
   * @example
   * Duration.standardMinutes(90).dividedBy(4).toString("m:ss"); // "22:30"
   */
  dividedBy(divisor: number, mode?: RoundingMode | null): Duration {
    return durationOf(divideRounding(this.durationMillis, requireInteger(divisor), mode ?? "DOWN"));
  }

  /**
   * Rounds to a multiple of a step of any length, with days of 24 hours. By default it takes the nearer one, and on a
   * tie the one further from zero.
   *
   * @throws IllegalArgumentError for a step that is not positive, or that has months or years.
   * @example
   * Duration.standardSeconds(472).roundTo({ minutes: 1 }).getStandardMinutes(); // 8
   * Duration.standardMinutes(-20).roundTo({ minutes: 15 }, "FLOOR").getStandardMinutes(); // -30
   */
  roundTo(step: Amounts | ReadablePeriod | ReadableDuration, mode?: RoundingMode): Duration {
    return durationOf(roundedLength(this.durationMillis, step, mode));
  }

  /**
   * The same amount with the opposite sign.
   *
   * @example
   * Duration.standardMinutes(90).negated().toString("H:mm"); // "-1:30"
   */
  negated(): Duration {
    return this.multipliedBy(-1);
  }

  /** The length without its sign. */
  abs(): Duration {
    return durationOf(Math.abs(this.durationMillis));
  }

  /** This value itself, which is a `Duration` already. */
  toDuration(): Duration {
    return this;
  }

  /**
   * The length in hours and smaller units or, given a type, in those of its units that are precise in the chronology.
   *
   * @example
   * Duration.standardMinutes(90).toPeriod().toString(); // "PT1H30M"
   */
  toPeriod(type?: PeriodType | null, chronology?: Chronology | null): Period;
  /** The length in the units that are precise in the chronology. */
  toPeriod(chronology: Chronology | null): Period;
  toPeriod(first?: PeriodType | Chronology | null, chronology?: Chronology | null): Period {
    if (first instanceof Chronology) return new Period(this.durationMillis, first);
    return first === undefined && chronology === undefined
      ? new Period(this.durationMillis)
      : new Period(this.durationMillis, first, chronology);
  }

  /** The length in calendar units, when it starts at an instant; `null` is now. */
  toPeriodFrom(start: ReadableInstant | Date | Now, type?: PeriodType | null): Period {
    return new Period(start, this, type);
  }

  /** The length in calendar units, when it ends at an instant; `null` is now. */
  toPeriodTo(end: ReadableInstant | Date | Now, type?: PeriodType | null): Period {
    return new Period(this, end === undefined ? expected("an instant", end) : end, type);
  }

  /** The interval of this length that starts at an instant; `null` is now. */
  toIntervalFrom(start: ReadableInstant | Date | Now): Interval {
    return new Interval(start, this);
  }

  /** The interval of this length that ends at an instant; `null` is now. */
  toIntervalTo(end: ReadableInstant | Date | Now): Interval {
    return new Interval(this, end);
  }

  /** Orders by length: -1, 0 or 1. */
  compareTo(other: ReadableDuration | Amounts): number {
    return compareNumbers(this.durationMillis, exactMillisOf(other ?? undefined));
  }

  /** Whether the length is the same; `null` is zero. */
  isEqual(other: ReadableDuration | Amounts | Empty): boolean {
    return this.durationMillis === exactMillisOf(other);
  }

  /**
   * Whether this is longer; `null` is zero.
   *
   * @example
   * Duration.standardMinutes(90).isLongerThan(Duration.standardHours(1)); // true
   */
  isLongerThan(other: ReadableDuration | Amounts | Empty): boolean {
    return this.durationMillis > exactMillisOf(other);
  }

  /**
   * Whether this is shorter; `null` is zero.
   *
   * @example
   * Duration.standardMinutes(90).isShorterThan(Duration.standardHours(1)); // false
   */
  isShorterThan(other: ReadableDuration | Amounts | Empty): boolean {
    return this.durationMillis < exactMillisOf(other);
  }

  /** Whether the other is a duration of the same length. */
  equals(other: unknown): boolean {
    return isDuration(other) && this.isEqual(other);
  }

  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number {
    return hashOf(this.durationMillis);
  }

  /**
   * Prints with a pattern of `DurationFormat`, such as `"H:mm"`, or without one as ISO 8601 in seconds, such as
   * `"PT72.345S"`.
   *
   * @example
   * Duration.standardMinutes(90).toString("HH:mm:ss"); // "01:30:00"
   */
  toString(format?: string | DurationFormat | null): string {
    if (format == null) return `PT${secondsText(0, this.durationMillis)}S`;
    if (typeof format !== "string") return requireDurationFormat(format).print(this);
    return printDuration(compileDurationPattern(format), this.durationMillis);
  }

  /**
   * The hours and smaller units in words, from `Intl`.
   *
   * @example
   * Duration.standardMinutes(90).toLocaleString("en"); // "1 hour and 30 minutes"
   */
  override toLocaleString(locale?: Locale | null, options?: AmountFormatOptions): string {
    return this.toPeriod().toLocaleString(locale, options);
  }

  /** A `Temporal.Duration` of hours and smaller units, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"Duration", T>): T {
    return this.toPeriod().toTemporal(namespace);
  }

  /** The milliseconds, so that `<` and `>` work. */
  override valueOf(): number {
    return this.durationMillis;
  }
}

const BareDuration = /* @__PURE__ */ bareConstructor(Duration, function (millis: number): void {
  this.durationMillis = millis;
});

const zero = /* @__PURE__ */ lazy((): Duration => new Duration(0));

export function durationOf(millis: number): Duration {
  return millis === 0 ? zero() : new BareDuration(checkAmount(millis));
}

const readDuration = /* @__PURE__ */ readerThen(readIsoDuration, durationOf);

function durationReader(formatter: DurationFormat | undefined): ValueReader<Duration> {
  // As a callback of `map`, `parse` gets an index here.
  if (formatter === undefined || typeof formatter === "number") return readDuration;
  return requireDurationFormat(formatter).reader;
}

function requireDurationFormat(format: DurationFormat): DurationFormat {
  return hasMethod(format, "parseDuration")
    ? format
    : expected("a DurationFormat, from DurationFormat.forPattern", format);
}

function millisOf(source: unknown): number {
  if (isInterval(source)) return source.toDurationMillis();
  if (typeof source === "string") return readValueOrThrow(readIsoDuration, source);
  if (!isTemporal(source, "Duration")) return durationMillis(source);
  const [years, months, weeks, days, hours, minutes, seconds, millis] = amountsOfTemporal(source);
  if (years || months || weeks || days)
    illegal(`${source} has days or larger units, which have no exact length; make a Period of it`);
  return checkAmount(
    multiply(Millis.Hour, hours) + multiply(Millis.Minute, minutes) + multiply(Millis.Second, seconds) + millis,
  );
}
