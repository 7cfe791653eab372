/**
 * Strict and lossless text for each kind of value, for APIs, forms and stores.
 *
 * @module kalends/codecs
 */
import type {
  DateRange,
  DateTime,
  DateTimeZone,
  Duration,
  Instant,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Period,
  TimeRange,
  YearMonth,
} from "../index.js";
import type { Codec } from "./codec.js";
import { dateRange, duration, interval, period, timeRange } from "./lengths.js";
import { dateTime, instant, localDate, localDateTime, localTime, monthDay, yearMonth, zone } from "./points.js";

export type { Codec, CodecResult, CodecSchema, JsonSchemaOf } from "./codec.js";
export { dateRange, duration, interval, period, timeRange } from "./lengths.js";
export { dateTime, instant, localDate, localDateTime, localTime, monthDay, yearMonth, zone } from "./points.js";

/** Any value that has a codec. Later releases may add kinds. */
export type CodecValue =
  | Instant
  | DateTime
  | LocalDate
  | LocalTime
  | LocalDateTime
  | YearMonth
  | MonthDay
  | Duration
  | Period
  | Interval
  | DateRange
  | TimeRange
  | DateTimeZone;

/** Every codec, to register them all with a serializer. A value belongs to one of them at most. */
export const all: readonly Codec<CodecValue>[] = /* @__PURE__ */ Object.freeze([
  instant,
  dateTime,
  localDate,
  localTime,
  localDateTime,
  yearMonth,
  monthDay,
  duration,
  period,
  interval,
  dateRange,
  timeRange,
  zone,
]);
