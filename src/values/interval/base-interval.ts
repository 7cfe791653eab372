import type { Chronology } from "../../chrono/chronology.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import type { DefaultZone, Now } from "../../internal/flagged-arguments.js";
import { checkAmount } from "../../internal/integers.js";
import { hashOf } from "../../internal/objects.js";
import { instantMillis, isDuration, isInterval } from "../../internal/readable.js";
import { unlessStrict } from "../../internal/strict-mode.js";
import type { Locale } from "../../intl/locale.js";
import { OPEN_END } from "../../text/iso/iso-interval.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import {
  AbstractInstant,
  type DateTime,
  dateTimeOf,
  type Duration,
  durationOf,
  Interval,
  millisOfArgument,
  MutableInterval,
  Period,
  type PeriodType,
  Value,
} from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadableInterval, ReadablePeriod } from "../interfaces.js";
import { instantRangeText } from "../interop/locale-text.js";
import type { TemporalValue } from "../interop/temporal.js";
import { checkOrder, convertInterval, refuseOpenEnd } from "./interval-ends.js";
import { instantsWithin } from "./stepping.js";

/** Options of an interval's `toLocaleString`. */
export interface IntervalFormatOptions extends Intl.DateTimeFormatOptions {
  /** Says once what both ends share, as `Intl`'s `formatRange` does. */
  compact?: boolean;
}

/** The ends of an interval argument, which are infinite where it is open. `null` is the empty interval at the present. */
export function endsOf(interval: ReadableInterval | null): [start: number, end: number] {
  if (interval instanceof BaseInterval) return [interval.startMillis, interval.endMillis];
  if (interval === null) return Array<number>(2).fill(unlessStrict("nullAsNow", now())) as [number, number];
  return isInterval(interval)
    ? [interval.getStartMillis(), interval.getEndMillis()]
    : expected("an interval", interval);
}

/**
 * The base of `Interval` and `MutableInterval`: the time from a start up to, but not including, an end.
 * An end before the start throws `IllegalArgumentError`. In comparisons, `null` is now.
 */
export abstract class BaseInterval extends Value implements ReadableInterval {
  /** @internal */
  declare startMillis: number;
  /** @internal */
  declare endMillis: number;
  /** @internal */
  declare chronology: Chronology;

  /** The empty interval at 1970-01-01T00:00Z, in the default zone. */
  constructor();
  /** Between two epoch milliseconds. */
  constructor(start: number, end: number, context?: DateTimeZone | string | Chronology | DefaultZone);
  /** From an instant to another, or for a duration or period, in the chronology of the start; `null` is now. */
  constructor(
    start: ReadableInstant | Date | Now,
    end: ReadableInstant | Date | ReadableDuration | ReadablePeriod | Amounts | Now,
  );
  /** For a duration or period up to an instant. */
  constructor(length: ReadableDuration | ReadablePeriod | Amounts, end: ReadableInstant | Date | Now);
  /** From ISO text or another interval. */
  constructor(source: string | ReadableInterval, chronology?: Chronology | null);
  constructor(...args: unknown[]) {
    super();
    const ends = convertInterval(args);
    this.startMillis = ends[0];
    this.endMillis = ends[1];
    this.chronology = ends[2];
    checkOrder(this.startMillis, this.endMillis);
  }

  /** The calendar and the zone. */
  getChronology(): Chronology {
    return this.chronology;
  }

  /** Whether it has a start. One from `Interval.until` has none. */
  hasStart(): boolean {
    return this.startMillis !== -Infinity;
  }

  /**
   * Whether it has an end. One from `Interval.from` has none.
   *
   * @example
   * Interval.from(Instant.EPOCH).hasEnd(); // false
   */
  hasEnd(): boolean {
    return this.endMillis !== Infinity;
  }

  /** Whether it ends where it starts, and so holds no time. */
  isEmpty(): boolean {
    return this.startMillis === this.endMillis;
  }

  /** The start, in epoch milliseconds. Throws `UnsupportedOperationError` if it has none. */
  getStartMillis(): number {
    return this.hasStart() ? this.startMillis : refuseOpenEnd(this, "Start");
  }

  /** The end, in epoch milliseconds. Throws `UnsupportedOperationError` if it has none. */
  getEndMillis(): number {
    return this.hasEnd() ? this.endMillis : refuseOpenEnd(this, "End");
  }

  /**
   * The first instant of the interval. Throws `UnsupportedOperationError` if it has no start.
   *
   * @example
   * Interval.parseWithOffset("2024-03-14T09:00Z/PT2H").getStart().toString(); // "2024-03-14T09:00:00.000Z"
   */
  getStart(): DateTime {
    return dateTimeOf(this.getStartMillis(), this.chronology);
  }

  /**
   * The first instant after the interval. Throws `UnsupportedOperationError` if it has no end.
   *
   * @example
   * Interval.parseWithOffset("2024-03-14T09:00Z/PT2H").getEnd().toString(); // "2024-03-14T11:00:00.000Z"
   */
  getEnd(): DateTime {
    return dateTimeOf(this.getEndMillis(), this.chronology);
  }

  /**
   * Whether an instant or an interval lies wholly within it. An empty interval contains nothing.
   *
   * @example
   * Interval.parseWithOffset("2024-03-14T09:00Z/PT2H").contains(new Date("2024-03-14T11:00Z")); // false
   */
  contains(other: ReadableInterval | ReadableInstant | Date | TemporalValue | number | Now): boolean {
    if (!(other instanceof AbstractInstant) && isInterval(other)) {
      const [start, end] = endsOf(other);
      return start >= this.startMillis && start < this.endMillis && end <= this.endMillis;
    }
    const instant = millisOfArgument(other);
    return instant >= this.startMillis && instant < this.endMillis;
  }

  /** Whether the present lies within it. */
  containsNow(): boolean {
    return this.contains(now());
  }

  /**
   * Whether they have time in common. Intervals that only touch do not.
   *
   * @example
   * const interval = Interval.parseWithOffset("2024-03-14T09:00Z/PT2H");
   * interval.overlaps(Interval.parseWithOffset("2024-03-14T10:00Z/PT2H")); // true
   */
  overlaps(other: ReadableInterval | Now): boolean {
    const [start, end] = endsOf(other);
    return this.startMillis < end && start < this.endMillis;
  }

  /** Whether the start and the end are the same, whatever the chronologies. */
  isEqual(other: ReadableInterval): boolean {
    const [start, end] = endsOf(other ?? undefined);
    return start === this.startMillis && end === this.endMillis;
  }

  /** Whether it ends at or before an instant, or the start of an interval. */
  isBefore(other: ReadableInterval | ReadableInstant | Date | TemporalValue | number | Now): boolean {
    return this.endMillis <= (isInterval(other) ? endsOf(other)[0] : instantMillis(other));
  }

  /** Whether the interval has ended. */
  isBeforeNow(): boolean {
    return this.isBefore(now());
  }

  /** Whether it starts after an instant, or at or after the end of an interval. */
  isAfter(other: ReadableInterval | ReadableInstant | Date | TemporalValue | number | Now): boolean {
    return isInterval(other) ? this.startMillis >= endsOf(other)[1] : this.startMillis > instantMillis(other);
  }

  /** Whether the interval is yet to start. */
  isAfterNow(): boolean {
    return this.isAfter(now());
  }

  /**
   * The instants within it, a period or a duration apart, lazily. Step n is the start plus n periods, so month ends cause no drift.
   * A negative step goes back from the end, which is itself left out.
   *
   * @throws IllegalArgumentError if a step does not advance.
   * @example
   * const quarter = Interval.parseWithOffset("2024-01-31T00:00Z/P3M");
   * [...quarter.steps(Months.ONE)].map((step) => step.getDayOfMonth()); // [31, 29, 31]
   */
  steps(step: ReadablePeriod | Amounts | ReadableDuration): IterableIterator<DateTime> {
    return instantsWithin(this, isDuration(step) ? step : periodOf(step));
  }

  /** An immutable copy. */
  toInterval(): Interval {
    return new Interval(this);
  }

  /** A mutable copy. */
  toMutableInterval(): MutableInterval {
    return new MutableInterval(this);
  }

  /** The length in milliseconds. */
  toDurationMillis(): number {
    return checkAmount(this.getEndMillis() - this.getStartMillis());
  }

  /**
   * The exact length of the interval.
   *
   * @example
   * Interval.parseWithOffset("2024-03-14T09:00Z/PT2H").toDuration().getStandardMinutes(); // 120
   */
  toDuration(): Duration {
    return durationOf(this.toDurationMillis());
  }

  /**
   * The length in calendar units, largest first; by default in the standard type.
   *
   * @example
   * Interval.parseWithOffset("2024-03-14T09:00Z/PT2H").toPeriod().toString(); // "PT2H"
   */
  toPeriod(type?: PeriodType | null): Period {
    return new Period(this.getStartMillis(), this.getEndMillis(), type, this.chronology);
  }

  /** Whether the start, the end and the chronology are the same. */
  equals(other: unknown): boolean {
    return isInterval(other) && this.isEqual(other) && this.chronology.equals(other.getChronology());
  }

  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number {
    return hashOf(this.startMillis, hashOf(this.endMillis, this.chronology.hashCode()));
  }

  private $printEnds(separator: string, print: (end: DateTime) => string): string {
    return (
      (this.hasStart() ? print(this.getStart()) : OPEN_END) +
      separator +
      (this.hasEnd() ? print(this.getEnd()) : OPEN_END)
    );
  }

  /** The start, a slash and the end, as `DateTime` prints them. An open end is `..`. */
  toString(): string {
    return this.$printEnds("/", String);
  }

  /** The start, a slash and the end, in the ISO calendar. An open end is `..`. */
  override toJSON(): string {
    return this.$printEnds("/", (end: DateTime): string => end.toJSON());
  }

  /**
   * The start and the end from `Intl`, with a dash between them.
   *
   * @example
   * const meeting = Interval.parse("2023-05-19T09:00[Europe/Oslo]/PT2H");
   * meeting.toLocaleString("de", { dateStyle: "medium", timeStyle: "short", compact: true }); // "19.05.2023, 09:00–11:00 Uhr"
   */
  override toLocaleString(locale?: Locale | null, options?: IntervalFormatOptions): string {
    const { compact = false } = options ?? {};
    if (typeof compact !== "boolean") expected('true or false for the option "compact"', compact);
    const short =
      compact &&
      this.hasStart() &&
      this.hasEnd() &&
      instantRangeText(this.startMillis, this.endMillis, this.chronology, locale, options);
    if (short) return short;
    return this.$printEnds(" – ", (end: DateTime): string => end.toLocaleString(locale, options));
  }

  /** @internal */
  override $describeContext(): string {
    return dateTimeOf(0, this.chronology).$describeContext();
  }
}
