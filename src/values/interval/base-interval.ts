import type { Chronology } from "../../chrono/chronology.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import { checkAmount } from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { hashOf } from "../../internal/objects.js";
import { instantMillis, isInterval } from "../../internal/readable.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import {
  DateTime,
  type Duration,
  durationOf,
  Interval,
  MutableInterval,
  Period,
  type PeriodType,
  Value,
} from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadableInterval, ReadablePeriod } from "../interfaces.js";
import { checkOrder, convertInterval } from "./interval-ends.js";
import { stepsUntil } from "./stepping.js";

/** The ends of an interval argument. `null` is the empty interval at the present. */
export function endsOf(interval: ReadableInterval | null): [start: number, end: number] {
  if (interval === null) return Array<number>(2).fill(now()) as [number, number];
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
  constructor(start: number, end: number, context?: DateTimeZone | Chronology | null);
  /** From an instant to another, or for a duration or period, in the chronology of the start; `null` is now. */
  constructor(start: ReadableInstant | null, end: ReadableInstant | ReadableDuration | ReadablePeriod | null);
  /** For a duration or period up to an instant. */
  constructor(length: ReadableDuration | ReadablePeriod, end: ReadableInstant | null);
  /** From ISO text or another interval. */
  constructor(source: string | ReadableInterval, chronology?: Chronology | null);
  constructor(...args: unknown[]) {
    super();
    [this.startMillis, this.endMillis, this.chronology] = convertInterval(args.length ? args : [0, 0]);
    checkOrder(this.startMillis, this.endMillis);
  }

  /** The calendar and the zone. */
  getChronology(): Chronology {
    return this.chronology;
  }

  /** The start, in epoch milliseconds. */
  getStartMillis(): number {
    return this.startMillis;
  }

  /** The end, in epoch milliseconds. */
  getEndMillis(): number {
    return this.endMillis;
  }

  /** The first instant. */
  getStart(): DateTime {
    return new DateTime(this.startMillis, this.chronology);
  }

  /** The first instant after it. */
  getEnd(): DateTime {
    return new DateTime(this.endMillis, this.chronology);
  }

  /** Whether an instant or an interval lies wholly within it. An empty interval contains nothing. */
  contains(other: ReadableInterval | ReadableInstant | number | null): boolean {
    const start = isInterval(other) ? other.getStartMillis() : instantMillis(other);
    return (
      start >= this.startMillis &&
      start < this.endMillis &&
      (!isInterval(other) || other.getEndMillis() <= this.endMillis)
    );
  }

  /** Whether the present lies within it. */
  containsNow(): boolean {
    return this.contains(null);
  }

  /** Whether they have time in common. Intervals that only touch do not. */
  overlaps(other: ReadableInterval | null): boolean {
    const [start, end] = endsOf(other);
    return this.startMillis < end && start < this.endMillis;
  }

  /** Whether the start and the end are the same, whatever the chronologies. */
  isEqual(other: ReadableInterval): boolean {
    const [start, end] = endsOf(other ?? undefined);
    return start === this.startMillis && end === this.endMillis;
  }

  /** Whether it ends at or before an instant, or the start of an interval. */
  isBefore(other: ReadableInterval | ReadableInstant | number | null): boolean {
    return this.endMillis <= (isInterval(other) ? other.getStartMillis() : instantMillis(other));
  }

  /** Whether it is over. */
  isBeforeNow(): boolean {
    return this.isBefore(null);
  }

  /** Whether it starts after an instant, or at or after the end of an interval. */
  isAfter(other: ReadableInterval | ReadableInstant | number | null): boolean {
    return isInterval(other) ? this.startMillis >= other.getEndMillis() : this.startMillis > instantMillis(other);
  }

  /** Whether it is yet to start. */
  isAfterNow(): boolean {
    return this.isAfter(null);
  }

  /**
   * The instants within it, a period apart, lazily. Step n is the start plus n periods, so month ends cause no drift.
   *
   * @throws IllegalArgumentError if a step does not advance.
   * @example
   * const quarter = Interval.parseWithOffset("2024-01-31T00:00Z/P3M");
   * [...quarter.steps(Months.ONE)].map((step) => step.getDayOfMonth()); // [31, 29, 31]
   */
  steps(period: ReadablePeriod): IterableIterator<DateTime> {
    return stepsUntil(this.getStart(), period, this.endMillis);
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
    return checkAmount(this.endMillis - this.startMillis);
  }

  /** The length. */
  toDuration(): Duration {
    return durationOf(this.toDurationMillis());
  }

  /** The length in calendar units, largest first; by default in the standard type. */
  toPeriod(type?: PeriodType | null): Period {
    return new Period(this.startMillis, this.endMillis, type, this.chronology);
  }

  /** Whether the start, the end and the chronology are the same. */
  equals(other: unknown): boolean {
    return isInterval(other) && this.isEqual(other) && this.chronology.equals(other.getChronology());
  }

  /** The same for equal values. */
  hashCode(): number {
    return hashOf(this.startMillis, this.endMillis, this.chronology.hashCode());
  }

  /** The start, a slash and the end, as `DateTime` prints them. */
  toString(): string {
    return `${this.getStart()}/${this.getEnd()}`;
  }

  /** The start, a slash and the end, in the ISO calendar. */
  override toJSON(): string {
    return `${this.getStart().toJSON()}/${this.getEnd().toJSON()}`;
  }

  /** The start and the end from `Intl`, with a dash between them. */
  override toLocaleString(locale?: Locale | null, options?: Intl.DateTimeFormatOptions): string {
    return `${this.getStart().toLocaleString(locale, options)} – ${this.getEnd().toLocaleString(locale, options)}`;
  }

  /** @internal */
  override describeContext(): string {
    return this.getStart().describeContext();
  }
}
