import type { Chronology } from "../../chrono/chronology.js";
import { chronologyOrDefault, withZone } from "../../chrono/iso-chronology.js";
import type { BareMillis, DefaultZone, Empty, Now } from "../../internal/flagged-arguments.js";
import { requireInstant } from "../../internal/integers.js";
import { bareConstructor } from "../../internal/objects.js";
import { instantMillis } from "../../internal/readable.js";
import { readValueOrThrow } from "../../text/parse/reading.js";
import { type DateTimeZone, requireZone } from "../../zone/date-time-zone.js";
import type { Amounts } from "../amount/amounts.js";
import { intervalChronology } from "../amount/measure.js";
import { BaseInterval, endsOf } from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadableInterval, ReadablePeriod } from "../interfaces.js";
import { type ParseResult, readerThen, safeParseValue, tryParseValue } from "../interop/parsing.js";
import { checkOrder, type Ends, readEnds } from "./interval-ends.js";

/**
 * The immutable time from a start up to, but not including, an end.
 *
 * @example
 * Interval.parseWithOffset("2024-01-01T00:00Z/P1M").toDuration().getStandardDays(); // 31
 */
export class Interval extends BaseInterval {
  /**
   * Reads `start/end`, `start/period` or `period/end`, with `..` for an open end, into the default zone unless the text has one in brackets.
   * The end takes what it omits from the start, and a period is added at the offset written.
   *
   * @throws DateTimeParseError with the position and the reason.
   * @example
   * Interval.parse("2022-08-17T08:00[Europe/Oslo]/11:15").toDuration().getStandardMinutes(); // 195
   */
  static parse(text: string): Interval {
    return readValueOrThrow(readInterval, text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): Interval | null {
    return tryParseValue(readInterval, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<Interval> {
    return safeParseValue(readInterval, text);
  }

  /**
   * Reads ISO text such as `start/end` or `start/period`, and keeps the offset of its first date. Throws
   * `DateTimeParseError`.
   */
  static parseWithOffset(text: string): Interval {
    return readValueOrThrow(readIntervalWithOffset, text);
  }

  /**
   * The interval that starts at an instant and never ends, in the instant's chronology. Its text ends in `/..`.
   *
   * @example
   * Interval.from(Instant.EPOCH).toString(); // "1970-01-01T00:00:00.000Z/.."
   */
  static from(start: ReadableInstant | Date | number): Interval {
    return intervalOf(instantMillis(start ?? undefined), Infinity, intervalChronology(start, null));
  }

  /**
   * The interval of all time before an instant, in the instant's chronology. Its text starts with `../`.
   *
   * @example
   * Interval.until(Instant.EPOCH).toString(); // "../1970-01-01T00:00:00.000Z"
   */
  static until(end: ReadableInstant | Date | number): Interval {
    return intervalOf(-Infinity, instantMillis(end ?? undefined), intervalChronology(end, null));
  }

  /** This value itself, which is an `Interval` already. */
  override toInterval(): Interval {
    return this;
  }

  /**
   * The time that they have in common, or `null` if they do not overlap.
   *
   * @example
   * new Interval(0, 10, "UTC").overlap(new Interval(7, 20, "UTC"))?.toDurationMillis(); // 3
   */
  overlap(other: ReadableInterval | Now): Interval | null {
    const [start, end] = endsOf(other);
    if (this.startMillis >= end || start >= this.endMillis) return null;
    return intervalOf(Math.max(start, this.startMillis), Math.min(end, this.endMillis), this.chronology);
  }

  /**
   * The time between them, or `null` if they touch or overlap.
   *
   * @example
   * new Interval(0, 10, "UTC").gap(new Interval(15, 20, "UTC"))?.toDurationMillis(); // 5
   */
  gap(other: ReadableInterval | Now): Interval | null {
    const [start, end] = endsOf(other);
    const [from, to] = [Math.min(end, this.endMillis), Math.max(start, this.startMillis)];
    return from < to ? intervalOf(from, to, this.chronology) : null;
  }

  /**
   * Whether one starts where the other ends.
   *
   * @example
   * new Interval(0, 10, "UTC").abuts(new Interval(10, 20, "UTC")); // true
   */
  abuts(other: ReadableInterval | Now): boolean {
    const [start, end] = endsOf(other);
    return end === this.startMillis || start === this.endMillis;
  }

  /** The same ends in another calendar and zone; `null` is ISO in the default zone. */
  withChronology(chronology: Chronology | DefaultZone): Interval {
    return new Interval(this, chronologyOrDefault(chronology));
  }

  /**
   * The same instants, seen in another zone.
   *
   * @example
   * Interval.parseWithOffset("2024-03-14T09:00Z/PT8H").withZone("Asia/Tokyo").getStart().getHourOfDay(); // 18
   */
  withZone(zone: DateTimeZone | string): Interval {
    return intervalOf(this.startMillis, this.endMillis, withZone(this.chronology, requireZone(zone)));
  }

  /** A copy that starts at other epoch milliseconds. */
  withStartMillis(start: number): Interval {
    return intervalOf(requireInstant(start), this.endMillis, this.chronology);
  }

  /** A copy with another start; `null` is now. */
  withStart(start: ReadableInstant | Date | Now): Interval {
    return this.withStartMillis(instantMillis(start));
  }

  /** A copy that ends at other epoch milliseconds. */
  withEndMillis(end: number): Interval {
    return intervalOf(this.startMillis, requireInstant(end), this.chronology);
  }

  /** A copy with another end; `null` is now. */
  withEnd(end: ReadableInstant | Date | Now): Interval {
    return this.withEndMillis(instantMillis(end));
  }

  /** A copy with the same start and this length; `null` is zero. */
  withDurationAfterStart(duration: ReadableDuration | Amounts | BareMillis | Empty): Interval {
    return this.withEnd(this.getStart().withDurationAdded(duration, 1));
  }

  /** A copy with the same end and this length; `null` is zero. */
  withDurationBeforeEnd(duration: ReadableDuration | Amounts | BareMillis | Empty): Interval {
    return this.withStart(this.getEnd().withDurationAdded(duration, -1));
  }

  /** A copy that ends at the start plus a period; `null` is zero. */
  withPeriodAfterStart(period: ReadablePeriod | Amounts | Empty): Interval {
    return this.withEnd(this.getStart().withPeriodAdded(period, 1));
  }

  /** A copy that starts at the end minus a period; `null` is zero. */
  withPeriodBeforeEnd(period: ReadablePeriod | Amounts | Empty): Interval {
    return this.withStart(this.getEnd().withPeriodAdded(period, -1));
  }
}

const BareInterval = /* @__PURE__ */ bareConstructor(
  Interval,
  function (start: number, end: number, chronology: Chronology): void {
    this.startMillis = start;
    this.endMillis = end;
    this.chronology = chronology;
  },
);

/** For ends that are known to be instants, or infinite where the interval is open. */
export function intervalOf(start: number, end: number, chronology: Chronology): Interval {
  checkOrder(start, end);
  return new BareInterval(start, end, chronology);
}

export const readInterval = /* @__PURE__ */ readerThen(readEnds, (ends: Ends): Interval => intervalOf(...ends));

export const readIntervalWithOffset = /* @__PURE__ */ readerThen(
  (text) => readEnds(text, { keepsOffset: true }),
  (ends: Ends): Interval => intervalOf(...ends),
);
