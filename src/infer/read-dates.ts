import { type Column, rowsOf } from "../format/parse-column.js";
import type { DateTimeParseError } from "../internal/errors.js";
import { type RowFailure, RowFailures } from "../text/parse/row-failures.js";
import type { ParseFailure, ParseSuccess } from "../values/interop/parsing.js";
import { assumptionsOf, guessesOf } from "./judging/assumptions.js";
import { type Assumption, type DateValue, type ReadDateOptions, requestOf } from "./options.js";
import { patternsOf } from "./grammar/patterns.js";
import { RowReader } from "./judging/row-reader.js";
import { spellingsFor } from "./grammar/spellings.js";
import { Survey } from "./judging/survey.js";

/** A text that {@link readDate} could read. */
export interface ReadDateSuccess<T> extends ParseSuccess<T> {
  /** What the text left open and was guessed. */
  assumptions: Assumption[];
}

/** A text that {@link readDate} refused. */
export interface ReadDateFailure extends ParseFailure {
  /** Always `undefined` here, so that it can be read before `success` is checked. */
  assumptions?: undefined;
}

/** What {@link readDate} gives: as `safeParse`, with `assumptions` on success. */
export type ReadDateResult<T = DateValue> = ReadDateSuccess<T> | ReadDateFailure;

/** What {@link readDates} gives. */
export interface ReadDatesResult<T = DateValue> {
  /** Each row's value, or `null` where it failed. */
  values: (T | null)[];
  /** The rows that failed, in order. */
  failures: RowFailure[];
  /** For `DateTimeFormat.forPatterns`, commonest first. A format that no pattern can spell is left out. */
  patterns: string[];
  /** What the column left open and was guessed. */
  assumptions: Assumption[];
}

/**
 * Reads one date or time in any common format and language. What the text leaves open fails as `ambiguous`, or is
 * reported among the `assumptions`. It never throws for text.
 *
 * @throws IllegalArgumentError for a bad option.
 * @example
 * readDate("le 1er août 2022 à 7h45").value?.toString(); // "2022-08-01T07:45:00.000"
 * readDate("03/08/2022").error?.reason; // "ambiguous"
 * readDate("03/08/2022", { order: "DMY", as: LocalDate }).value?.getMonthOfYear(); // 8
 */
export function readDate<T = DateValue>(
  text: string | null | undefined,
  options?: ReadDateOptions<T>,
): ReadDateResult<T> {
  const request = requestOf("read", options);
  // Most spellings have one reading, and leave nothing to weigh.
  const readings = typeof text === "string" ? spellingsFor(request).known(text)?.readings : undefined;
  const only = readings?.length === 1 ? new RowReader(request).valueBy(readings[0], text!) : undefined;
  if (only) return { success: true, value: only as T, assumptions: guessesOf(readings![0], request) };

  const survey = new Survey([text], request);
  const [value] = survey.readAll();
  return value
    ? { success: true, value: value as T, assumptions: assumptionsOf(survey) }
    : { success: false, error: survey.errorOf(0, text) };
}

/**
 * Reads a column of dates in any mix of formats. Rows of one shape get one reading, which all of them decide together.
 * It never throws for a row.
 *
 * @throws IllegalArgumentError for a bad option.
 * @example
 * const { values, failures, patterns } = readDates(["03/08/2022", "17/08/2022", "n/a"]);
 * values.map(String); // ["2022-08-03", "2022-08-17", "null"]
 * [failures[0].row, patterns]; // [2, ["dd/MM/yyyy"]]
 */
export function readDates<T = DateValue>(texts: Column, options?: ReadDateOptions<T>): ReadDatesResult<T> {
  const cells = rowsOf(texts);
  const survey = new Survey(cells, requestOf("read", options));
  const values = survey.readAll();
  const failures = new RowFailures(cells.length, (cell: unknown, row: number): DateTimeParseError =>
    survey.errorOf(row, cell),
  );
  for (let row = 0; row < values.length; row++) if (values[row] === null) failures.add(row, cells[row]);
  return failures.attachTo({
    values: values as (T | null)[],
    patterns: patternsOf(survey),
    assumptions: assumptionsOf(survey),
  });
}
