import { type DateTimeParseError, expected } from "../internal/errors.js";
import { hasFailed } from "../text/parse/outcome.js";
import { errorFor, read, Target } from "../text/parse/reading.js";
import { type RowFailure, RowFailures } from "../text/parse/row-failures.js";
import { readerOf } from "../values/interop/parsing.js";
import type { DateTimeFormatter } from "./date-time-formatter.js";

/** The cells of a column. */
export type Column = ArrayLike<string | null | undefined> | Iterable<string | null | undefined>;

/** What {@link parseColumn} gives. */
export interface ParsedColumn {
  /** Each row's epoch milliseconds, or `NaN` where it failed. */
  millis: Float64Array;
  /** The rows that failed, in order. */
  failures: RowFailure[];
}

/**
 * Reads many texts as `parseMillis` would, without an object for each row and without throwing for a bad one.
 * Without a formatter, it reads what `Instant.parse` does.
 *
 * @example
 * const column = parseColumn(["1970-01-02", "soon"], ISODateTimeFormat.date().withZoneUTC());
 * [...column.millis]; // [86400000, NaN]
 * column.failures[0].row; // 1
 */
export function parseColumn(texts: Column, formatter?: DateTimeFormatter): ParsedColumn {
  const rows = rowsOf(texts);
  const reader = readerOf(formatter);
  const millis = new Float64Array(rows.length);
  const failures = new RowFailures((text: unknown): DateTimeParseError => errorFor(reader, text, Target.Millis));
  for (let row = 0; row < rows.length; row++) {
    const outcome = read(reader, rows[row], Target.Millis);
    millis[row] = hasFailed(outcome) ? NaN : outcome.millis;
    if (hasFailed(outcome)) failures.add(row, rows[row]);
  }
  return failures.attachTo({ millis });
}

export function rowsOf(texts: Column): ArrayLike<unknown> {
  if (typeof texts !== "object" || texts === null || !("length" in texts || Symbol.iterator in texts))
    expected("a list of texts", texts);
  return "length" in texts ? texts : Array.from(texts);
}
