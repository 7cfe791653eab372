// The codecs of amounts and ranges.
import {
  DateRange,
  type DateTime,
  DateTimeParseError,
  Duration,
  Interval,
  ISOChronology,
  LocalDate,
  Period,
  TimeRange,
} from "../index.js";
import { built, type Codec, codecOf } from "./codec.js";
import { datePattern, periodPattern, rangePattern, timeRangePattern, zonedPattern } from "./patterns.js";
import { localDate, readDateTime } from "./points.js";

const MINUTE = 60_000;
const HOUR = 3_600_000;

function writeDuration(value: Duration): string {
  const millis = Math.abs(value.getMillis());
  const time = new Period(Math.floor(millis / HOUR), Math.floor((millis % HOUR) / MINUTE), 0, millis % MINUTE);
  return (value.getMillis() < 0 ? "-" : "") + time.toString().replace(/(\.\d*?)0+S/, "$1S");
}

function readDuration(text: string): Duration {
  // Without days, the text needs no period on the way.
  if (text.includes("PT")) return Duration.parse(text);
  const amounts = Period.parse(text);
  if (amounts.getYears() === 0 && amounts.getMonths() === 0) return built(text, () => amounts.toStandardDuration());
  throw new DateTimeParseError(
    text,
    0,
    "mismatch",
    "months and years have no exact length: decode the text as a period",
  );
}

/**
 * A `Duration`, in hours, minutes and seconds. It also reads days, as 24 hours each, and weeks.
 *
 * @example
 * codecs.duration.encode(Duration.standardMinutes(-90)); // "-PT1H30M"
 */
export const duration: Codec<Duration> = /* @__PURE__ */ codecOf({
  name: "Duration",
  type: () => Duration,
  what: "a length of time in ISO 8601",
  example: "PT1H30M",
  pattern: periodPattern,
  write: writeDuration,
  read: readDuration,
});

function writePeriod(value: Period): string {
  const text = value.withPeriodType(null).toString();
  // java.time's Period reads no time, not even a zero one.
  if (text === "PT0S") return "P0D";
  // Temporal takes only a sign for the whole.
  return /[A-Z]\d/.test(text) ? text : `-${text.replaceAll("-", "")}`;
}

/** A `Period`, in its own units. Its type is not kept, and whole seconds among its milliseconds become seconds. */
export const period: Codec<Period> = /* @__PURE__ */ codecOf({
  name: "Period",
  type: () => Period,
  what: "a period in ISO 8601",
  example: "P1M2D",
  pattern: periodPattern,
  write: writePeriod,
  read: (text) => Period.parse(text),
});

const OPEN = "..";

/** The two ends of a range, with `null` for an open one. */
function readEnds<T extends DateTime | LocalDate>(text: string, readEnd: (end: string) => T): [T | null, T | null] {
  // A zone in brackets may have a slash of its own.
  const slash = text.search(/\/(?![^[]*\])/);
  const [start, end] = [text.slice(0, slash), text.slice(slash + 1)].map((side) => {
    if (side === OPEN) return null;
    return /^[+-]?P/.test(side) ? Period.parse(side) : readEnd(side);
  });
  const counted = (from: T, length: Period, sign: number): T => {
    if (from instanceof LocalDate && /T.*[1-9]/.test(`${length}`))
      throw new DateTimeParseError(text, 0, "mismatch", "a range of dates has no time");
    return from.withPeriodAdded(length, sign) as T;
  };
  if (start instanceof Period) return [counted(end as T, start, -1), end as T];
  return [start, end instanceof Period ? counted(start!, end, 1) : end];
}

function readInterval(text: string): Interval {
  const [start, end] = readEnds(text, readDateTime);
  if (start) return end ? new Interval(start, end) : Interval.from(start);
  return end ? Interval.until(end) : new Interval(text, ISOChronology.getInstanceUTC());
}

/** An `Interval`, as two zoned ends, with `..` for an open one. An interval with neither end comes back in UTC. */
export const interval: Codec<Interval> = /* @__PURE__ */ codecOf({
  name: "Interval",
  type: () => Interval,
  what: "two instants with a slash between them",
  example: "2024-03-14T09:00:00Z/2024-03-14T17:00:00Z",
  pattern: () => rangePattern(zonedPattern()),
  write: (value) =>
    `${value.hasStart() ? value.getStart().toZonedString() : OPEN}/${value.hasEnd() ? value.getEnd().toZonedString() : OPEN}`,
  read: (text) => built(text, () => readInterval(text)),
});

function readDateRange(text: string): DateRange {
  const [start, end] = readEnds(text, (side) => LocalDate.parse(side));
  if (start) return end ? new DateRange(start, end) : DateRange.from(start);
  return end ? DateRange.until(end) : DateRange.parse(text);
}

/** A `DateRange`, as its start and the day after its last, with `..` for an open end. */
export const dateRange: Codec<DateRange> = /* @__PURE__ */ codecOf({
  name: "DateRange",
  type: () => DateRange,
  what: "two dates with a slash between them",
  example: "2024-08-01/2024-08-15",
  pattern: () => rangePattern(datePattern()),
  write: (value) =>
    `${value.hasStart() ? localDate.encode(value.getStart()) : OPEN}/${value.hasEnd() ? localDate.encode(value.getEnd()) : OPEN}`,
  read: (text) => built(text, () => readDateRange(text)),
});

/** A `TimeRange`, as two times, or a time and a length. */
export const timeRange: Codec<TimeRange> = /* @__PURE__ */ codecOf<TimeRange>({
  name: "TimeRange",
  type: () => TimeRange,
  what: "two times with a slash between them",
  example: "09:00/17:00",
  pattern: timeRangePattern,
  write: (value) => value.toJSON(),
  read: (text) => TimeRange.parse(text),
});
