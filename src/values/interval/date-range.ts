import { requireUsualDayLength } from "../../chrono/days.js";
import { chronologyOf, isoUtc } from "../../chrono/iso-chronology.js";
import { expected, illegal } from "../../internal/errors.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { bareConstructor, hashOf } from "../../internal/objects.js";
import type { Locale } from "../../intl/locale.js";
import { OPEN_END } from "../../text/iso/iso-interval.js";
import { fail, type Failure, hasFailed } from "../../text/parse/outcome.js";
import { readValueOrThrow, Target } from "../../text/parse/reading.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import { type Interval, intervalOf, LocalDate, localDateOf, Period, requireLocalDate, Value } from "../index.js";
import type { ReadablePeriod } from "../interfaces.js";
import { localRangeText } from "../interop/locale-text.js";
import { type ParseResult, safeParseValue, tryParseValue } from "../interop/parsing.js";
import { withoutTemporal } from "../interop/temporal-partials.js";
import type { TemporalValue } from "../interop/temporal.js";
import { readEnds, refuseOpenEnd } from "./interval-ends.js";
import { datesTowards, isBackward } from "./stepping.js";

/**
 * The immutable dates from a start up to, but not including, an end. Either end may be open.
 *
 * @example
 * [...DateRange.parse("2024-02-28/2024-03-01").dates()].join(" "); // "2024-02-28 2024-02-29"
 */
export class DateRange extends Value {
  /** @internal `null` where it is open. */
  declare readonly start: LocalDate | null;
  /** @internal */
  declare readonly end: LocalDate | null;

  /**
   * From the first date to the one after the last. For an open end, call `from` or `until`.
   *
   * @throws IllegalArgumentError if the end is before the start, or in another calendar.
   */
  constructor(start: LocalDate, end: LocalDate) {
    super();
    checkDates(requireLocalDate(start), requireLocalDate(end));
    this.start = start;
    this.end = end;
  }

  /**
   * From the first date to the last, with both in it. Throws `IllegalArgumentError` if the last is before the first.
   *
   * @example
   * DateRange.closed(new LocalDate(2024, 3, 1), new LocalDate(2024, 3, 31)).toString(); // "2024-03-01/2024-04-01"
   */
  static closed(first: LocalDate, last: LocalDate): DateRange {
    checkDates(requireLocalDate(first), requireLocalDate(last));
    return dateRangeOf(first, last.plusDays(1));
  }

  /**
   * A date and all those after it.
   *
   * @example
   * DateRange.from(new LocalDate(2024, 3, 1)).toString(); // "2024-03-01/.."
   */
  static from(start: LocalDate): DateRange {
    return dateRangeOf(requireLocalDate(start), null);
  }

  /**
   * All the dates before a date.
   *
   * @example
   * DateRange.until(new LocalDate(2024, 3, 1)).toString(); // "../2024-03-01"
   */
  static until(end: LocalDate): DateRange {
    return dateRangeOf(null, requireLocalDate(end));
  }

  /**
   * Reads `start/end`, `start/period` or `period/end`, with `..` for an open end. Throws `DateTimeParseError`.
   *
   * @example
   * DateRange.parse("2024-03-01/P1W").toString(); // "2024-03-01/2024-03-08"
   */
  static parse(text: string): DateRange {
    return readValueOrThrow(readDateRange, text);
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): DateRange | null {
    return tryParseValue(readDateRange, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<DateRange> {
    return safeParseValue(readDateRange, text);
  }

  /** Whether the range has a start. One from `DateRange.until` has none. */
  hasStart(): boolean {
    return this.start !== null;
  }

  /** Whether the range has an end. One from `DateRange.from` has none. */
  hasEnd(): boolean {
    return this.end !== null;
  }

  /** The first date of the range. Throws `UnsupportedOperationError` if it has no start. */
  getStart(): LocalDate {
    return this.start ?? refuseOpenEnd(this, "Start");
  }

  /** The first date after the range. Throws `UnsupportedOperationError` if it has no end. */
  getEnd(): LocalDate {
    return this.end ?? refuseOpenEnd(this, "End");
  }

  /**
   * The number of dates in the range. Throws `UnsupportedOperationError` if it is open.
   *
   * @example
   * DateRange.parse("2024-03-01/2024-04-01").getDays(); // 31
   */
  getDays(): number {
    return this.getEnd().epochDay - this.getStart().epochDay;
  }

  /** Whether the range ends where it starts, and so holds no date. */
  isEmpty(): boolean {
    return startDayOf(this) === endDayOf(this);
  }

  /**
   * Whether a date or another range lies wholly within this one. An empty range contains nothing.
   *
   * @example
   * DateRange.parse("2024-03-01/2024-04-01").contains(new LocalDate(2024, 4, 1)); // false
   */
  contains(other: LocalDate | DateRange | TemporalValue): boolean {
    const start =
      other instanceof DateRange ? startDayOf(other) : requireLocalDate(withoutTemporal(other, isoUtc())).epochDay;
    const end = other instanceof DateRange ? endDayOf(other) : start;
    return start >= startDayOf(this) && start < endDayOf(this) && end <= endDayOf(this);
  }

  /**
   * Whether each range starts before the other ends. Ranges that only touch do not overlap.
   *
   * @example
   * DateRange.parse("2024-03-01/2024-04-01").overlaps(DateRange.parse("2024-04-01/..")); // false
   */
  overlaps(other: DateRange): boolean {
    return startDayOf(this) < endDayOf(requireRange(other)) && startDayOf(other) < endDayOf(this);
  }

  /** Whether it ends at or before a date, or the start of a range. */
  isBefore(other: LocalDate | DateRange | TemporalValue): boolean {
    return (
      endDayOf(this) <=
      (other instanceof DateRange ? startDayOf(other) : requireLocalDate(withoutTemporal(other, isoUtc())).epochDay)
    );
  }

  /** Whether it starts after a date, or at or after the end of a range. */
  isAfter(other: LocalDate | DateRange | TemporalValue): boolean {
    return other instanceof DateRange
      ? other.isBefore(this)
      : startDayOf(this) > requireLocalDate(withoutTemporal(other, isoUtc())).epochDay;
  }

  /** A copy with another first date. Throws `IllegalArgumentError` if that is after the end. */
  withStart(start: LocalDate): DateRange {
    return dateRangeOf(requireLocalDate(start), this.end);
  }

  /** A copy that ends before another date. Throws `IllegalArgumentError` if that is before the start. */
  withEnd(end: LocalDate): DateRange {
    return dateRangeOf(this.start, requireLocalDate(end));
  }

  /** Whether one range starts where the other ends. */
  abuts(other: DateRange): boolean {
    return startDayOf(this) === endDayOf(requireRange(other)) || startDayOf(other) === endDayOf(this);
  }

  /**
   * The dates that both ranges hold, or `null` if they do not overlap.
   *
   * @example
   * DateRange.parse("2024-03-01/2024-04-01").overlap(DateRange.parse("2024-03-20/.."))?.toString(); // "2024-03-20/2024-04-01"
   */
  overlap(other: DateRange): DateRange | null {
    if (!this.overlaps(other)) return null;
    return this.$ofDays(
      Math.max(startDayOf(this), startDayOf(other)),
      Math.min(endDayOf(this), endDayOf(other)),
      other,
    );
  }

  /** The dates between the two ranges, or `null` if they touch or overlap. */
  gap(other: DateRange): DateRange | null {
    const start = Math.min(endDayOf(this), endDayOf(requireRange(other)));
    const end = Math.max(startDayOf(this), startDayOf(other));
    return start < end ? this.$ofDays(start, end, other) : null;
  }

  /** In this range's calendar or, if it has no date to tell that by, in the other's. */
  private $ofDays(start: number, end: number, other: DateRange): DateRange {
    const sample = this.start ?? this.end ?? other.start ?? other.end;
    const dateOf = (day: number): LocalDate | null =>
      Number.isFinite(day) ? localDateOf(day, sample!.chronology) : null;
    return dateRangeOf(dateOf(start), dateOf(end));
  }

  /**
   * The dates of the range, a period apart, lazily. Date n is the start plus n periods, so month ends cause no drift.
   * A negative period goes back from the last date.
   *
   * @throws IllegalArgumentError if a step does not advance, and UnsupportedOperationError if the end to go from is open.
   * @example
   * [...DateRange.parse("2024-01-31/2024-04-01").steps({ months: 1 })].map(String); // ["2024-01-31", "2024-02-29", "2024-03-31"]
   */
  steps(step: ReadablePeriod | Amounts): IterableIterator<LocalDate> {
    if (!isBackward(periodOf(step)))
      return datesTowards(this.getStart(), step, this.end?.$getLocalMillis() ?? Infinity);
    const last = this.getEnd().minusDays(1);
    const beforeStart = this.isEmpty() ? last.$getLocalMillis() : (this.start?.$getLocalMillis() ?? -Infinity) - 1;
    return datesTowards(last, step, beforeStart);
  }

  /**
   * Every date of the range, lazily. Throws `UnsupportedOperationError` if there is no start.
   *
   * @example
   * DateRange.from(new LocalDate(2024, 3, 1)).dates().next().value?.toString(); // "2024-03-01"
   */
  dates(): IterableIterator<LocalDate> {
    return this.steps(Period.days(1));
  }

  /**
   * The time from the start of the first date to the end of the last, in a zone. An open end stays open.
   *
   * @example
   * DateRange.parse("2024-03-01/2024-04-01").toInterval("Europe/Paris").toDuration().getStandardHours(); // 743
   */
  toInterval(zone?: DateTimeZone | string | DefaultZone): Interval {
    const [start, end] = [this.start?.toDateTimeAtStartOfDay(zone), this.end?.toDateTimeAtStartOfDay(zone)];
    return intervalOf(
      start?.millis ?? -Infinity,
      end?.millis ?? Infinity,
      (start ?? end)?.chronology ?? chronologyOf(zone),
    );
  }

  /** Whether the other is a range with the same ends, in the same calendar. */
  equals(other: unknown): boolean {
    const isSame = (a: LocalDate | null, b: LocalDate | null): boolean => a?.equals(b) ?? b === null;
    return other instanceof DateRange && isSame(this.start, other.start) && isSame(this.end, other.end);
  }

  /** A 32-bit integer that is the same for equal ranges. */
  hashCode(): number {
    return hashOf(startDayOf(this), hashOf(endDayOf(this)));
  }

  /** The start, a slash and the end, as `LocalDate` prints them. An open end is `..`. */
  toString(): string {
    return `${this.start ?? OPEN_END}/${this.end ?? OPEN_END}`;
  }

  /** The start, a slash and the end, in the ISO calendar. An open end is `..`. */
  override toJSON(): string {
    return `${this.start?.toJSON() ?? OPEN_END}/${this.end?.toJSON() ?? OPEN_END}`;
  }

  /**
   * The first and the last date, as `Intl` writes a range. An empty one gives `""`, and an open end is `..`.
   *
   * @example
   * DateRange.parse("2024-03-01/2024-04-01").toLocaleString("de", { dateStyle: "long" }); // "1.–31. März 2024"
   */
  override toLocaleString(locale?: Locale | null, options?: Intl.DateTimeFormatOptions): string {
    if (this.isEmpty()) return "";
    const [first, last] = [this.start, this.end?.minusDays(1)];
    if (first && last)
      return localRangeText(first.$getIsoMillis(), last.$getIsoMillis(), first.chronology, locale, options);
    return [first, last]
      .map((date: LocalDate | null | undefined): string => date?.toLocaleString(locale, options) ?? OPEN_END)
      .join(" – ");
  }
}

const BareDateRange = /* @__PURE__ */ bareConstructor(
  DateRange,
  function (start: LocalDate | null, end: LocalDate | null): void {
    this.start = start;
    this.end = end;
  },
);

/** `null` is an open end. */
export function dateRangeOf(start: LocalDate | null, end: LocalDate | null): DateRange {
  if (start || end) checkDates((start ?? end)!, (end ?? start)!);
  return new BareDateRange(start, end);
}

function checkDates(start: LocalDate, end: LocalDate): void {
  requireUsualDayLength(start.chronology, "A DateRange");
  if (end.epochDay < start.epochDay) illegal(`The end of a range, ${end}, must not be before its start, ${start}`);
  if (!start.chronology.equals(end.chronology))
    illegal(`The ends of a range must have one calendar, but have ${start.chronology} and ${end.chronology}`);
}

function requireRange(range: unknown): DateRange {
  return range instanceof DateRange ? range : expected("a DateRange", range);
}

const startDayOf = ({ start }: DateRange): number => start?.epochDay ?? -Infinity;
const endDayOf = ({ end }: DateRange): number => end?.epochDay ?? Infinity;

/** Dates are read as an interval in UTC, where every day has 24 hours. */
function readDateRange(text: string): DateRange | Failure {
  const time = text.search(/T|\d\s+\d|\[/i);
  if (time >= 0) return fail("mismatch", time, "a range of dates has no time or zone; use Interval.parse");
  const ends = readEnds(text, { context: isoUtc(), target: Target.LocalDate });
  if (hasFailed(ends)) return ends;
  const dateAt = (millis: number): LocalDate | null =>
    Number.isFinite(millis) ? new LocalDate(millis, ends[2]) : null;
  return dateRangeOf(dateAt(ends[0]), dateAt(ends[1]));
}
