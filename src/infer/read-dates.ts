import { type Column, rowsOf } from "../format/parse-column.js";
import { isPlainObject } from "../internal/objects.js";
import { type RowFailure, RowFailures } from "../text/parse/row-failures.js";
import { patternReaderOf } from "./by-pattern/pattern-reader.js";
import { isRefusal, type Refusal } from "./fields/refusal.js";
import { familiesOf, patternAgrees } from "./grammar/patterns.js";
import { Assumptions, assumptionsOf } from "./judging/assumptions.js";
import type { ReadDateError } from "./judging/refusals.js";
import { type Survey, surveyCells } from "./judging/survey.js";
import {
  type Assumption,
  type DateValue,
  type ReadDateOptions,
  type ReadDateOptionsAs,
  type ReadDateOptionsWithoutAs,
  type ReadRequest,
  type RequestedDateValue,
  requestOf,
} from "./options.js";
import { errorOfCell, errorOfRow } from "./read-date.js";
import { COLUMN } from "./sources.js";

/** A row that {@link readDates} refused. */
export interface ReadDatesFailure<T = DateValue> extends RowFailure {
  /** Where and why, and what an ambiguous row may be. It is built when it is read. */
  error: ReadDateError<T>;
}

/** What {@link readDates} gives. */
export interface ReadDatesResult<T = DateValue> {
  /** Each row's value, or `null` where it failed. */
  values: (T | null)[];
  /** The rows that failed, in order. */
  failures: ReadDatesFailure<T>[];
  /** For `DateTimeFormat.forPatterns`, commonest first. A format that no pattern can spell is left out. */
  patterns: string[];
  /** What the column left open and was guessed. */
  assumptions: Assumption[];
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
export function readDates(texts: Column, options?: ReadDateOptionsWithoutAs): ReadDatesResult;
/** Reads a column of dates as the type that `as` names. */
export function readDates<T extends RequestedDateValue>(
  texts: Column,
  options: ReadDateOptionsAs<T>,
): ReadDatesResult<T>;
/** Reads a column of dates, with options that may or may not name a type. */
export function readDates(texts: Column, options?: ReadDateOptions): ReadDatesResult<RequestedDateValue>;
export function readDates(texts: Column, options?: ReadDateOptions): ReadDatesResult<RequestedDateValue> {
  const cells = rowsOf(texts);
  // Errors are built later, when the caller may have changed its options.
  const request = requestOf(COLUMN, isPlainObject(options) ? { ...options } : options);
  if (request.patterns) return readByPatterns(cells, request.patterns, request);
  const survey = surveyCells(cells, request);
  const { values } = survey;
  const failures = new RowFailures((cell, row) => errorOfRow(survey, row, cell));
  for (let row = 0; row < values.length; row++) if (values[row] === null) failures.add(row, cells[row]);
  const result = { values, patterns: patternsOf(survey), assumptions: assumptionsOf(survey) };
  return failures.attachTo(result) as ReadDatesResult<RequestedDateValue>;
}

function readByPatterns(
  cells: ArrayLike<unknown>,
  patterns: readonly string[],
  request: ReadRequest,
): ReadDatesResult<RequestedDateValue> {
  const read = patternReaderOf(patterns, request);
  const failures = new RowFailures((cell) => errorOfCell(cell, read(cell, true) as Refusal, request));
  const [assumptions, uses] = [new Assumptions(), new Map<string, number>()];
  const values = Array.from(cells, (cell, row) => {
    const answer = read(cell, false);
    if (isRefusal(answer)) {
      failures.add(row, cell);
      return null;
    }
    uses.set(answer.pattern, (uses.get(answer.pattern) ?? 0) + 1);
    for (const guess of answer.guesses) assumptions.add(guess, row);
    return answer.value;
  });
  const used = [...uses].sort(([, a], [, b]) => b - a).map(([pattern]) => pattern);
  return failures.attachTo({
    values,
    patterns: used,
    assumptions: assumptions.toList(),
  }) as ReadDatesResult<RequestedDateValue>;
}

/** Those patterns that `forPatterns` would read as the rows were read. */
function patternsOf(survey: Survey): string[] {
  const { groups, texts, values, request } = survey;
  const uses = groups.flatMap(({ batches }) =>
    batches.flatMap(({ inUse, rows }) => {
      const row = rows.find((each) => values[each] !== null);
      return row === undefined ? [] : inUse.map((reading) => ({ reading, row, count: rows.length }));
    }),
  );
  const families = familiesOf(uses, texts).filter(({ pattern, uses: own }) =>
    own.every(({ reading, row }) => patternAgrees(pattern, reading, texts[row], request)),
  );
  return [...new Set(families.map(({ pattern }) => pattern))];
}
