import { expected } from "../../internal/errors.js";
import { checkAmount, firstWhere } from "../../internal/integers.js";
import { hashOf, listOf } from "../../internal/objects.js";
import { instantMillis, isInterval } from "../../internal/readable.js";
import { fail, type Failure, hasFailed } from "../../text/parse/outcome.js";
import { parseError, readValue, unreadable, type ValueReader } from "../../text/parse/reading.js";
import type { Amounts } from "../amount/amounts.js";
import {
  type Duration,
  durationOf,
  endsOf,
  Interval,
  readInterval,
  readIntervalWithOffset,
  type SlotOptions,
  Value,
} from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadableInterval, ReadablePeriod } from "../interfaces.js";
import { type ParseResult, parseResultOf } from "../interop/parsing.js";
import type { TemporalValue } from "../interop/temporal.js";
import { gapsAround, intersectIntervals, mergeIntervals, uniteIntervals } from "./interval-lists.js";
import { slotsIn } from "./slots.js";

/**
 * An immutable set of instants, kept as intervals in order that neither touch nor overlap. Its operations keep the zone of
 * the set that they are called on.
 *
 * @example
 * const day = IntervalSet.of([new Interval(0, 100, "UTC")]);
 * [...day.minus(new Interval(10, 20, "UTC"))].map((free) => free.toDurationMillis()); // [10, 80]
 */
export class IntervalSet extends Value implements Iterable<Interval> {
  /** @internal */
  declare readonly intervals: readonly Interval[];

  private constructor(intervals: readonly Interval[]) {
    super();
    this.intervals = intervals;
  }

  /**
   * The set of all the time in these intervals, which may come in any order and overlap. Those that merge take
   * the zone of the earliest.
   *
   * @example
   * [...IntervalSet.of([new Interval(5, 9, "UTC"), new Interval(0, 5, "UTC")])].length; // 1
   */
  static of(intervals: Iterable<ReadableInterval>): IntervalSet {
    return new IntervalSet(mergeIntervals(listOf(intervals, "intervals").map(requireInterval)));
  }

  /** Reads what `toString` prints, such as `"{2024-01-01T00:00Z/P1D, 2024-02-01T00:00Z/..}"`. Throws `DateTimeParseError`. */
  static parse(text: string): IntervalSet {
    return parseIntervalSet(text, readInterval);
  }

  /**
   * Like `parse`, but each interval keeps the offset of its start, as with `Interval.parseWithOffset`.
   *
   * @example
   * IntervalSet.parseWithOffset("{2024-06-03T09:00+02:00/PT1H}").toDuration().getStandardMinutes(); // 60
   */
  static parseWithOffset(text: string): IntervalSet {
    return parseIntervalSet(text, readIntervalWithOffset);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): IntervalSet | null {
    return IntervalSet.safeParse(text).value ?? null;
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<IntervalSet> {
    return parseResultOf(readIntervalSet(text, readInterval), text);
  }

  /**
   * The time that is in this set or in the other.
   *
   * @example
   * IntervalSet.of([new Interval(0, 10, "UTC")]).union(new Interval(10, 20, "UTC")).contains(new Interval(5, 15, "UTC")); // true
   */
  union(other: IntervalSet | ReadableInterval): IntervalSet {
    return new IntervalSet(uniteIntervals(this.intervals, intervalsOf(other)));
  }

  /**
   * The time that is in both this set and the other.
   *
   * @example
   * IntervalSet.of([new Interval(0, 10, "UTC")]).intersect(new Interval(10, 20, "UTC")).isEmpty(); // true
   */
  intersect(other: IntervalSet | ReadableInterval): IntervalSet {
    return new IntervalSet(intersectIntervals(this.intervals, intervalsOf(other)));
  }

  /**
   * The time that is in this set but not in the other.
   *
   * @example
   * [...IntervalSet.of([new Interval(0, 10, "UTC")]).minus(new Interval(4, 6, "UTC"))].length; // 2
   */
  minus(other: IntervalSet | ReadableInterval): IntervalSet {
    return new IntervalSet(intersectIntervals(this.intervals, gapsAround(intervalsOf(other))));
  }

  /**
   * Whether an instant or an interval lies wholly within the set. It takes log n steps.
   *
   * @example
   * IntervalSet.of([new Interval(0, 10, "UTC")]).contains(new Interval(2, 5, "UTC")); // true
   */
  contains(other: ReadableInterval | ReadableInstant | Date | TemporalValue | number): boolean {
    const { intervals } = this;
    const start = isInterval(other) ? endsOf(other)[0] : instantMillis(other ?? undefined);
    const index = firstWhere(0, intervals.length, (at: number): boolean => intervals[at].endMillis > start);
    return intervals[index]?.contains(other) ?? false;
  }

  /** Whether the set has time in common with the other. */
  overlaps(other: IntervalSet | ReadableInterval): boolean {
    return !this.intersect(other).isEmpty();
  }

  /**
   * The intervals of a length that fit in the set, lazily. They follow each other from the start of each stretch or, with
   * `every`, start on those steps of the wall clock, and may then overlap.
   *
   * @throws IllegalArgumentError for a length of nothing, and UnsupportedOperationError if the set has no start.
   * @example
   * const free = IntervalSet.of([Interval.parse("2024-03-08T09:07[Europe/Oslo]/PT2H")]);
   * [...free.slots({ minutes: 50 }, { every: { minutes: 30 } })].map((slot) => slot.getStart().toString("HH:mm")); // ["09:30", "10:00"]
   */
  slots(length: ReadableDuration | ReadablePeriod | Amounts, options: SlotOptions = {}): IterableIterator<Interval> {
    return slotsIn(this.intervals, length, options);
  }

  /** The total length in milliseconds. Throws `UnsupportedOperationError` if an end is open. */
  toDurationMillis(): number {
    return this.intervals.reduce((sum, interval) => checkAmount(sum + interval.toDurationMillis()), 0);
  }

  /**
   * The total length, without the gaps. Throws `UnsupportedOperationError` if an end is open.
   *
   * @example
   * IntervalSet.of([new Interval(0, 5, "UTC"), new Interval(9, 12, "UTC")]).toDuration().getMillis(); // 8
   */
  toDuration(): Duration {
    return durationOf(this.toDurationMillis());
  }

  /** Whether the set holds no time. */
  isEmpty(): boolean {
    return this.intervals.length === 0;
  }

  /** The intervals of the set, earliest first. */
  [Symbol.iterator](): IterableIterator<Interval> {
    return this.intervals.values();
  }

  /** Whether the other is a set of equal intervals. */
  equals(other: unknown): boolean {
    return (
      other instanceof IntervalSet &&
      other.intervals.length === this.intervals.length &&
      other.intervals.every((interval: Interval, index: number): boolean => interval.equals(this.intervals[index]))
    );
  }

  /** A 32-bit integer that is the same for equal sets. */
  hashCode(): number {
    return this.intervals.reduce((hash: number, interval: Interval): number => hashOf(interval.hashCode(), hash), 0);
  }

  /** The intervals in braces, with a comma and a space between them. */
  toString(): string {
    return `{${this.intervals.join(", ")}}`;
  }

  /** The intervals in braces, in the ISO calendar. */
  override toJSON(): string {
    return `{${this.intervals.map((interval: Interval): string => interval.toJSON()).join(", ")}}`;
  }
}

function requireInterval(interval: unknown): Interval {
  if (interval instanceof Interval) return interval;
  return isInterval(interval) ? new Interval(interval) : expected("an interval", interval);
}

function intervalsOf(source: IntervalSet | ReadableInterval): readonly Interval[] {
  return source instanceof IntervalSet ? source.intervals : mergeIntervals([requireInterval(source)]);
}

/** The limit on a text's length holds for each interval, not for the set. */
function readIntervalSet(text: unknown, reader: ValueReader<Interval>): IntervalSet | Failure {
  if (typeof text !== "string" || text.trim() === "") return unreadable(text) ?? fail("empty", 0, "the text is empty");
  const [, opening, list] = /^(\s*\{)([^]*)\}\s*$/.exec(text) ?? [];
  if (list === undefined) return fail("mismatch", 0, "expected intervals in braces");
  const intervals: Interval[] = [];
  let position = opening.length;
  for (const item of list === "" ? [] : list.split(", ")) {
    const interval = readValue(reader, item);
    if (hasFailed(interval)) return interval.moved(position, position);
    intervals.push(interval);
    position += item.length + 2;
  }
  return IntervalSet.of(intervals);
}

function parseIntervalSet(text: string, reader: ValueReader<Interval>): IntervalSet {
  const set = readIntervalSet(text, reader);
  if (hasFailed(set)) throw parseError(text, set);
  return set;
}
