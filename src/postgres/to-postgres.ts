import {
  AbstractInstant,
  AbstractPeriod,
  BaseInterval,
  BaseSingleFieldPeriod,
  DateRange,
  Duration,
  IllegalArgumentError,
  IntervalSet,
  LocalDate,
  LocalDateTime,
  LocalTime,
  type ReadableInstant,
  type ReadablePeriod,
} from "../index.js";
import { quoteElement } from "./arrays.js";
import { writeInterval } from "./intervals.js";
import { writePoint } from "./points.js";
import { writeRange } from "./ranges.js";

/** What has a type in Postgres. A `DateTime` becomes a `timestamptz`, which keeps its instant but not its zone. */
export type PostgresValue =
  | LocalDate
  | LocalTime
  | LocalDateTime
  | ReadableInstant
  | Duration
  | ReadablePeriod
  | DateRange
  | BaseInterval
  | IntervalSet
  | readonly (PostgresValue | null)[];

/**
 * The text of a value, or of an array of values, as a parameter of a query. Postgres reads it alike under every setting.
 *
 * @throws IllegalArgumentError for an empty range, and for a value that Postgres has no type for.
 * @example
 * postgres.toPostgres(DateRange.parse("2024-08-01/2024-08-15")); // "[2024-08-01,2024-08-15)"
 */
export function toPostgres(value: PostgresValue): string;
/** Gives `null` back, for a column that may be `NULL`. */
export function toPostgres(value: PostgresValue | null): string | null;
export function toPostgres(value: PostgresValue | null): string | null {
  if (value === null) return null;
  if (value instanceof LocalDate || value instanceof LocalDateTime) return writePoint(value.toJSON());
  if (value instanceof LocalTime) return value.toJSON();
  if (value instanceof AbstractInstant) return writePoint(value.toInstant().toJSON());
  if (value instanceof Duration || value instanceof AbstractPeriod || value instanceof BaseSingleFieldPeriod)
    return writeInterval(value);
  if (value instanceof DateRange || value instanceof BaseInterval) return writeRange(value);
  if (value instanceof IntervalSet) return `{${Array.from(value, writeRange).join(",")}}`;
  if (Array.isArray(value)) return `{${Array.from(value, writeElement).join(",")}}`;
  const kind = (value as object | undefined)?.constructor?.name;
  throw new IllegalArgumentError(
    `Postgres has no type here for ${kind}: store the text of a codec from kalends/codecs`,
  );
}

function writeElement(element: PostgresValue | null): string {
  if (element === null) return "NULL";
  return Array.isArray(element) ? toPostgres(element) : quoteElement(toPostgres(element));
}
