import type { Chronology } from "../../chrono/chronology.js";
import { chronologyOrDefault } from "../../chrono/iso-chronology.js";
import { requireInteger } from "../../internal/integers.js";
import { requireString } from "../../internal/objects.js";
import { durationMillis, instantMillis } from "../../internal/readable.js";
import { readValueOrThrow } from "../../text/parse/reading.js";
import { BaseInterval, endsOf } from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadableInterval, ReadablePeriod } from "../interfaces.js";
import { type Ends, readEnds } from "./interval-ends.js";

/**
 * The immutable time from a start up to, but not including, an end.
 *
 * @example
 * Interval.parseWithOffset("2024-01-01T00:00Z/P1M").toDuration().getStandardDays(); // 31
 */
export class Interval extends BaseInterval {
  /**
   * Reads `start/end`, `start/period` or `period/end`, into the default zone unless the text has one in brackets.
   * The end takes what it omits from the start, and a period is added at the offset written.
   *
   * @throws DateTimeParseError with the position and the reason.
   * @example
   * Interval.parse("2022-08-17T08:00Z/11:15").toDuration().getStandardMinutes(); // 195
   */
  static parse(text: string): Interval {
    return new Interval(requireString(text));
  }

  /** Like `parse`, but keeps the offset of the first date. */
  static parseWithOffset(text: string): Interval {
    return new Interval(
      ...readValueOrThrow((source: string): Ends | undefined => readEnds(source, undefined, true), text),
    );
  }

  /** This interval. */
  override toInterval(): Interval {
    return this;
  }

  /** The time that they have in common, or `null` if they do not overlap. */
  overlap(other: ReadableInterval | null): Interval | null {
    const [start, end] = endsOf(other);
    if (this.startMillis >= end || start >= this.endMillis) return null;
    return new Interval(Math.max(start, this.startMillis), Math.min(end, this.endMillis), this.chronology);
  }

  /** The time between them, or `null` if they touch or overlap. */
  gap(other: ReadableInterval | null): Interval | null {
    const [start, end] = endsOf(other);
    const [from, to] = [Math.min(end, this.endMillis), Math.max(start, this.startMillis)];
    return from < to ? new Interval(from, to, this.chronology) : null;
  }

  /** Whether one starts where the other ends. */
  abuts(other: ReadableInterval | null): boolean {
    const [start, end] = endsOf(other);
    return end === this.startMillis || start === this.endMillis;
  }

  /** The same ends in another calendar and zone; `null` is ISO in the default zone. */
  withChronology(chronology: Chronology | null): Interval {
    return new Interval(this, chronologyOrDefault(chronology));
  }

  /** A copy that starts at other epoch milliseconds. */
  withStartMillis(start: number): Interval {
    return new Interval(requireInteger(start), this.endMillis, this.chronology);
  }

  /** A copy with another start; `null` is now. */
  withStart(start: ReadableInstant | null): Interval {
    return this.withStartMillis(instantMillis(start));
  }

  /** A copy that ends at other epoch milliseconds. */
  withEndMillis(end: number): Interval {
    return new Interval(this.startMillis, requireInteger(end), this.chronology);
  }

  /** A copy with another end; `null` is now. */
  withEnd(end: ReadableInstant | null): Interval {
    return this.withEndMillis(instantMillis(end));
  }

  /** A copy with the same start and this length; `null` is zero. */
  withDurationAfterStart(duration: ReadableDuration | number | null): Interval {
    return this.withEnd(this.getStart().plus(durationMillis(duration)));
  }

  /** A copy with the same end and this length; `null` is zero. */
  withDurationBeforeEnd(duration: ReadableDuration | number | null): Interval {
    return this.withStart(this.getEnd().minus(durationMillis(duration)));
  }

  /** A copy that ends at the start plus a period; `null` is zero. */
  withPeriodAfterStart(period: ReadablePeriod | null): Interval {
    return this.withEnd(this.getStart().withPeriodAdded(period, 1));
  }

  /** A copy that starts at the end minus a period; `null` is zero. */
  withPeriodBeforeEnd(period: ReadablePeriod | null): Interval {
    return this.withStart(this.getEnd().withPeriodAdded(period, -1));
  }
}
