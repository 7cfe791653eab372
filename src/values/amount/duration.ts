import { Chronology } from "../../chrono/chronology.js";
import { lazy } from "../../internal/cache.js";
import { ArithmeticError, expected, illegal } from "../../internal/errors.js";
import {
  checkAmount,
  compareNumbers,
  divide,
  Millis,
  multiply,
  requireAmount,
  requireInteger,
} from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { hashOf, requireOneOf, requireString } from "../../internal/objects.js";
import { durationMillis, instantMillis, isDuration, isInterval } from "../../internal/readable.js";
import { readIsoDuration, secondsText } from "../../text/iso/iso-period.js";
import { readValueOrThrow } from "../../text/parse/reading.js";
import type { AmountFormatOptions } from "../../text/print/period-words.js";
import { Days, Hours, Interval, Minutes, Period, type PeriodType, Seconds, Value } from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadableInterval } from "../interfaces.js";
import { isTemporal, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";
import { amountsOfTemporal } from "./period-amounts.js";

/** The names of Java's `RoundingMode`. `UP` and `DOWN` are away from zero and towards it. */
export type RoundingMode = "UP" | "DOWN" | "CEILING" | "FLOOR" | "HALF_UP" | "HALF_DOWN" | "HALF_EVEN" | "UNNECESSARY";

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
  constructor(source: number | string | ReadableDuration | ReadableInterval | TemporalValue | null);
  /** The time between two instants or epoch milliseconds, negative if the end is earlier; `null` is now. */
  constructor(start: ReadableInstant | number | null, end: ReadableInstant | number | null);
  constructor(first: unknown, end?: unknown) {
    super();
    if (arguments.length < 2) this.durationMillis = millisOf(first);
    else
      this.durationMillis =
        first === null && end === null ? 0 : checkAmount(-instantMillis(first) + instantMillis(end));
  }

  /** No time. */
  static get ZERO(): Duration {
    return zero();
  }

  /** Reads ISO text with hours, minutes and seconds, such as `"PT72.5S"`. Throws `DateTimeParseError`. */
  static parse(text: string): Duration {
    return durationOf(millisOf(requireString(text)));
  }

  /** That many days, of 24 hours. */
  static standardDays(days: number): Duration {
    return durationOf(multiply(Millis.Day, days));
  }

  /** That many hours. */
  static standardHours(hours: number): Duration {
    return durationOf(multiply(Millis.Hour, hours));
  }

  /** That many minutes. */
  static standardMinutes(minutes: number): Duration {
    return durationOf(multiply(Millis.Minute, minutes));
  }

  /** That many seconds. */
  static standardSeconds(seconds: number): Duration {
    return durationOf(multiply(Millis.Second, seconds));
  }

  /** That many milliseconds. */
  static millis(millis: number): Duration {
    return durationOf(requireAmount(millis));
  }

  /** Orders two values, for `sort`. */
  static compare(a: ReadableDuration, b: ReadableDuration): number {
    return a.compareTo(b);
  }

  /** The length in milliseconds. */
  getMillis(): number {
    return this.durationMillis;
  }

  /** The whole days in it. */
  getStandardDays(): number {
    return divide(this.durationMillis, Millis.Day);
  }

  /** The whole days in it, as a period. */
  toStandardDays(): Days {
    return Days.days(this.getStandardDays());
  }

  /** The whole hours in it. */
  getStandardHours(): number {
    return divide(this.durationMillis, Millis.Hour);
  }

  /** The whole hours in it, as a period. */
  toStandardHours(): Hours {
    return Hours.hours(this.getStandardHours());
  }

  /** The whole minutes in it. */
  getStandardMinutes(): number {
    return divide(this.durationMillis, Millis.Minute);
  }

  /** The whole minutes in it, as a period. */
  toStandardMinutes(): Minutes {
    return Minutes.minutes(this.getStandardMinutes());
  }

  /** The whole seconds in it. */
  getStandardSeconds(): number {
    return divide(this.durationMillis, Millis.Second);
  }

  /** The whole seconds in it, as a period. */
  toStandardSeconds(): Seconds {
    return Seconds.seconds(this.getStandardSeconds());
  }

  /** A duration of other milliseconds. */
  withMillis(millis: number): Duration {
    return Duration.millis(millis);
  }

  /** Adds a duration or milliseconds, `scalar` times. */
  withDurationAdded(duration: ReadableDuration | number | null, scalar: number): Duration {
    return durationOf(this.durationMillis + multiply(durationMillis(duration), scalar));
  }

  /** Adds a duration or milliseconds; `null` is zero. */
  plus(duration: ReadableDuration | number | null): Duration {
    return this.withDurationAdded(duration, 1);
  }

  /** Subtracts a duration or milliseconds; `null` is zero. */
  minus(duration: ReadableDuration | number | null): Duration {
    return this.withDurationAdded(duration, -1);
  }

  /** Multiplies the length. */
  multipliedBy(scalar: number): Duration {
    return durationOf(multiply(this.durationMillis, scalar));
  }

  /** Divides the length, by default towards zero. Throws `ArithmeticError` for zero. */
  dividedBy(divisor: number, mode?: RoundingMode | null): Duration {
    return durationOf(divideRounding(this.durationMillis, requireInteger(divisor), mode ?? "DOWN"));
  }

  /** Changes the sign. */
  negated(): Duration {
    return this.multipliedBy(-1);
  }

  /** The length without its sign. */
  abs(): Duration {
    return durationOf(Math.abs(this.durationMillis));
  }

  /** This duration. */
  toDuration(): Duration {
    return this;
  }

  /** The length in hours and smaller units or, given a type, in those of its units that are precise in the chronology. */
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
  toPeriodFrom(start: ReadableInstant | null, type?: PeriodType | null): Period {
    return new Period(start, this, type);
  }

  /** The length in calendar units, when it ends at an instant; `null` is now. */
  toPeriodTo(end: ReadableInstant | null, type?: PeriodType | null): Period {
    return new Period(this, end === undefined ? expected("an instant", end) : end, type);
  }

  /** The interval of this length that starts at an instant; `null` is now. */
  toIntervalFrom(start: ReadableInstant | null): Interval {
    return new Interval(start, this);
  }

  /** The interval of this length that ends at an instant; `null` is now. */
  toIntervalTo(end: ReadableInstant | null): Interval {
    return new Interval(this, end);
  }

  /** Orders by length: -1, 0 or 1. */
  compareTo(other: ReadableDuration): number {
    return compareNumbers(this.durationMillis, durationMillis(other ?? undefined));
  }

  /** Whether the length is the same; `null` is zero. */
  isEqual(other: ReadableDuration | null): boolean {
    return this.durationMillis === durationMillis(other);
  }

  /** Whether this is longer; `null` is zero. */
  isLongerThan(other: ReadableDuration | null): boolean {
    return this.durationMillis > durationMillis(other);
  }

  /** Whether this is shorter; `null` is zero. */
  isShorterThan(other: ReadableDuration | null): boolean {
    return this.durationMillis < durationMillis(other);
  }

  /** Whether the other is a duration of the same length. */
  equals(other: unknown): boolean {
    return isDuration(other) && this.isEqual(other);
  }

  /** The same for equal values. */
  hashCode(): number {
    return hashOf(this.durationMillis);
  }

  /** ISO 8601 text in seconds, such as `"PT72.345S"`. */
  toString(): string {
    return `PT${secondsText(0, this.durationMillis)}S`;
  }

  /** The hours and smaller units in words, from `Intl`. */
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

const zero = /* @__PURE__ */ lazy((): Duration => new Duration(0));

export function durationOf(millis: number): Duration {
  return millis === 0 ? zero() : new Duration(millis);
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

function divideRounding(dividend: number, divisor: number, mode: RoundingMode): number {
  const quotient = divide(dividend, divisor);
  const rest = Math.abs(dividend % divisor);
  const sign = Math.sign(dividend) * Math.sign(divisor);
  const half = compareNumbers(2 * rest, Math.abs(divisor));
  const awayFromZero: Record<RoundingMode, boolean> = {
    UP: true,
    DOWN: false,
    CEILING: sign > 0,
    FLOOR: sign < 0,
    HALF_UP: half >= 0,
    HALF_DOWN: half > 0,
    HALF_EVEN: half > 0 || (half === 0 && quotient % 2 !== 0),
    UNNECESSARY: false,
  };
  requireOneOf(mode, Object.keys(awayFromZero));
  if (rest && mode === "UNNECESSARY") throw new ArithmeticError(`${dividend} is not a multiple of ${divisor}`);
  return rest && awayFromZero[mode] ? quotient + sign : quotient;
}
