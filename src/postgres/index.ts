/**
 * Values to and from the text of Postgres, for any driver.
 *
 * @module kalends/postgres
 */
import type {
  DateRange,
  Instant,
  Interval,
  IntervalSet,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
} from "../index.js";
import { arrayOf, type PostgresArray } from "./arrays.js";
import { readInterval } from "./intervals.js";
import { readDate, readInstant, readTime, readTimestamp } from "./points.js";
import { readDateRange, readInstantRange, readMultirange } from "./ranges.js";

export type { PostgresArray } from "./arrays.js";
export { type PostgresValue, toPostgres } from "./to-postgres.js";

/** By the OID of a type, the function that reads its text. */
export interface PostgresParsers {
  /** For any of the types below. */
  readonly [oid: number]: (text: string) => unknown;
  /** `date` */
  readonly 1082: (text: string) => LocalDate;
  /** `time` */
  readonly 1083: (text: string) => LocalTime;
  /** `timestamp` */
  readonly 1114: (text: string) => LocalDateTime;
  /** `timestamptz` */
  readonly 1184: (text: string) => Instant;
  /** `interval`, in any style */
  readonly 1186: (text: string) => Period;
  /** `daterange` */
  readonly 3912: (text: string) => DateRange;
  /** `tstzrange`, in UTC */
  readonly 3910: (text: string) => Interval;
  /** `tstzmultirange`, in UTC */
  readonly 4534: (text: string) => IntervalSet;
  /** `date[]` */
  readonly 1182: (text: string) => PostgresArray<LocalDate>;
  /** `time[]` */
  readonly 1183: (text: string) => PostgresArray<LocalTime>;
  /** `timestamp[]` */
  readonly 1115: (text: string) => PostgresArray<LocalDateTime>;
  /** `timestamptz[]` */
  readonly 1185: (text: string) => PostgresArray<Instant>;
  /** `interval[]` */
  readonly 1187: (text: string) => PostgresArray<Period>;
  /** `daterange[]` */
  readonly 3913: (text: string) => PostgresArray<DateRange>;
  /** `tstzrange[]` */
  readonly 3911: (text: string) => PostgresArray<Interval>;
  /** `tstzmultirange[]` */
  readonly 6153: (text: string) => PostgresArray<IntervalSet>;
}

/**
 * The parsers to give a driver. Digits past the millisecond are cut off. What has no value here, such as `infinity` or an
 * empty range, is a `DateTimeParseError` that names a remedy in SQL.
 *
 * @example
 * postgres.parsers[1186]("1 year 2 mons -3 days +04:05:06").toString(); // "P1Y2M-3DT4H5M6S"
 */
export const parsers: PostgresParsers = /* @__PURE__ */ Object.freeze({
  1082: readDate,
  1083: readTime,
  1114: readTimestamp,
  1184: readInstant,
  1186: readInterval,
  3912: readDateRange,
  3910: readInstantRange,
  4534: readMultirange,
  1182: arrayOf(readDate),
  1183: arrayOf(readTime),
  1115: arrayOf(readTimestamp),
  1185: arrayOf(readInstant),
  1187: arrayOf(readInterval),
  3913: arrayOf(readDateRange),
  3911: arrayOf(readInstantRange),
  6153: arrayOf(readMultirange),
});
