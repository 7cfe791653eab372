import { requireUsualDayLength } from "../../chrono/days.js";
import { isoUtc } from "../../chrono/iso-chronology.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { expected } from "../../internal/errors.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { checkInstant, floorMod, Millis } from "../../internal/integers.js";
import { hashOf } from "../../internal/objects.js";
import type { Locale } from "../../intl/locale.js";
import { type Failure, hasFailed } from "../../text/parse/outcome.js";
import { readValueOrThrow } from "../../text/parse/reading.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { firstInstantShowing } from "../../zone/wall-clock.js";
import type { Amounts } from "../amount/amounts.js";
import {
  type Duration,
  durationOf,
  type Interval,
  intervalOf,
  type LocalDate,
  LocalTime,
  localTimeOf,
  requireLocalDate,
  Value,
} from "../index.js";
import type { ReadableDuration, ReadablePeriod } from "../interfaces.js";
import { localRangeText } from "../interop/locale-text.js";
import { type ParseResult, safeParseValue, tryParseValue } from "../interop/parsing.js";
import { checkLength, clockMillisOf, clockRangeText, lengthBetween, readClockRange } from "./clock-ranges.js";

/**
 * An immutable stretch of the wall clock, such as opening hours or a night shift. It holds its start but not its end,
 * and lasts more than nothing and at most a day.
 *
 * @example
 * TimeRange.parse("22:00/06:00").contains(new LocalTime(23, 30)); // true
 */
export class TimeRange extends Value {
  /** @internal Since midnight. */
  declare readonly startOfRange: number;
  /** @internal In milliseconds. */
  declare readonly lengthOfRange: number;

  /**
   * From a time to another, or for a length. An end before the start lies on the next day.
   *
   * @throws IllegalArgumentError for equal ends, and for a length of nothing or of more than a day.
   * @example
   * new TimeRange(new LocalTime(8, 0), { hours: 24 }).toString(); // "08:00/PT24H"
   */
  constructor(start: LocalTime, end: LocalTime | ReadableDuration | ReadablePeriod | Amounts) {
    super();
    this.startOfRange = millisOfTime(start);
    this.lengthOfRange =
      end instanceof LocalTime
        ? lengthBetween(this.startOfRange, millisOfTime(end))
        : checkLength(clockMillisOf(end, "give it in hours, such as { hours: 24 }"));
  }

  /**
   * Reads `start/end` or `start/length`. The end may be `24:00`. Throws `DateTimeParseError`.
   *
   * @example
   * TimeRange.parse("22:00/PT8H").toString(); // "22:00/06:00"
   */
  static parse(text: string): TimeRange {
    return readValueOrThrow(readTimeRange, text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): TimeRange | null {
    return tryParseValue(readTimeRange, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<TimeRange> {
    return safeParseValue(readTimeRange, text);
  }

  /** The first time of the range. */
  getStart(): LocalTime {
    return localTimeOf(this.startOfRange, isoUtc());
  }

  /** The first time after the range. For `24:00` that is midnight. */
  getEnd(): LocalTime {
    return localTimeOf((this.startOfRange + this.lengthOfRange) % Millis.Day, isoUtc());
  }

  /** Whether a time, or all of another range, lies within this one. */
  contains(other: LocalTime | TimeRange): boolean {
    const [start, length] =
      other instanceof TimeRange ? [other.startOfRange, other.lengthOfRange] : [millisOfTime(other), 1];
    return (
      this.lengthOfRange === Millis.Day ||
      floorMod(start - this.startOfRange, Millis.Day) + length <= this.lengthOfRange
    );
  }

  /**
   * Whether the ranges have a time of day in common. Ranges that only touch do not.
   *
   * @example
   * TimeRange.parse("22:00/06:00").overlaps(TimeRange.parse("05:00/07:00")); // true
   */
  overlaps(other: TimeRange): boolean {
    if (!(other instanceof TimeRange)) expected("a TimeRange", other);
    return this.contains(other.getStart()) || other.contains(this.getStart());
  }

  /** The length on a day when the clocks do not change. */
  toDuration(): Duration {
    return durationOf(this.lengthOfRange);
  }

  /**
   * The range that starts on a date, in a zone. Each end is the first instant at which the clock shows that time or a
   * later one.
   *
   * @example
   * TimeRange.parse("22:00/06:00").toInterval(new LocalDate(2024, 10, 26), "Europe/Berlin").toDuration().getStandardHours(); // 9
   */
  toInterval(date: LocalDate, zone?: DateTimeZone | string | DefaultZone): Interval {
    const { chronology } = requireLocalDate(date).toDateTimeAtStartOfDay(zone);
    requireUsualDayLength(chronology, "A TimeRange");
    const start = date.$getLocalMillis() + this.startOfRange;
    const instantOf = (local: number): number => checkInstant(firstInstantShowing(zoneOf(chronology), local));
    return intervalOf(instantOf(start), instantOf(start + this.lengthOfRange), chronology);
  }

  /** Whether the other is a range with the same start and length. */
  equals(other: unknown): boolean {
    return (
      other instanceof TimeRange &&
      this.startOfRange === other.startOfRange &&
      this.lengthOfRange === other.lengthOfRange
    );
  }

  /** A 32-bit integer that is the same for equal ranges. */
  hashCode(): number {
    return hashOf(this.startOfRange, hashOf(this.lengthOfRange));
  }

  /** The start, a slash and the end, such as `09:00/17:00` or `09:00/24:00`. A whole day from 08:00 is `08:00/PT24H`. */
  toString(): string {
    return clockRangeText(this.startOfRange, this.lengthOfRange);
  }

  /**
   * Both ends, as `Intl` writes them. The default shows hours and minutes.
   *
   * @example
   * TimeRange.parse("22:00/06:00").toLocaleString("en-GB"); // "22:00 – 06:00"
   */
  override toLocaleString(locale?: Locale | null, options?: Intl.DateTimeFormatOptions): string {
    const [start, end] = [this.startOfRange, this.startOfRange + this.lengthOfRange];
    const hasSeconds = start % Millis.Minute !== 0 || end % Millis.Minute !== 0;
    const namesFields = Object.keys(options ?? {}).some((key) =>
      /^(timeStyle|hour|minute|second|dayPeriod)$/.test(key),
    );
    const shown: Intl.DateTimeFormatOptions = namesFields
      ? options!
      : { timeStyle: hasSeconds ? "medium" : "short", ...options };
    // Intl adds the dates to a range that crosses midnight.
    return end < Millis.Day
      ? localRangeText(start, end, isoUtc(), locale, shown)
      : `${this.getStart().toLocaleString(locale, shown)} – ${this.getEnd().toLocaleString(locale, shown)}`;
  }
}

function millisOfTime(time: unknown): number {
  return time instanceof LocalTime ? time.$getIsoMillis() : expected("a LocalTime", time);
}

export function timeRangeOf(start: number, length: number): TimeRange {
  return new TimeRange(localTimeOf(start, isoUtc()), durationOf(length));
}

function readTimeRange(text: string): TimeRange | Failure {
  const range = readClockRange(text);
  return hasFailed(range) ? range : timeRangeOf(...range);
}
