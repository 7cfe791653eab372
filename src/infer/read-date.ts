import type { ParseFailure, ParseSuccess } from "../values/interop/parsing.js";
import { Fit } from "./fields/fields.js";
import { isWholeDate, type Reading } from "./grammar/reading.js";
import { spellingsFor } from "./grammar/spellings.js";
import { assumedOfLoneText, guessesIn, guessesOf } from "./judging/assumptions.js";
import { errorWithCandidates, type ReadDateError } from "./judging/refusals.js";
import { RowReader } from "./judging/row-reader.js";
import { Survey } from "./judging/survey.js";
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

/** A text that {@link readDate} could read. */
export interface ReadDateSuccess<T> extends ParseSuccess<T> {
  /** What the text left open and was guessed. */
  assumptions: Assumption[];
}

/** A text that {@link readDate} refused. */
export interface ReadDateFailure<T = DateValue, Options = ReadDateOptions> extends ParseFailure {
  /** Where and why, and what an ambiguous text may be. */
  error: ReadDateError<T, Options>;
  /** Always `undefined` here, so that it can be read before `success` is checked. */
  assumptions?: undefined;
}

/** What {@link readDate} gives: as `safeParse`, with `assumptions` on success. */
export type ReadDateResult<T = DateValue> = ReadDateSuccess<T> | ReadDateFailure<T>;

/**
 * Reads one date or time in any common format and language. What the text leaves open fails as `ambiguous`, with its
 * `candidates`, or is reported among the `assumptions`. It never throws for text.
 *
 * @throws IllegalArgumentError for a bad option.
 * @example
 * readDate("le 1er août 2022 à 7h45").value?.toString(); // "2022-08-01T07:45:00.000"
 * readDate("03/08/2022").error?.candidates.map(({ options }) => options.order); // ["DMY", "MDY"]
 */
export function readDate(text: string | null | undefined, options?: ReadDateOptionsWithoutAs): ReadDateResult;
/**
 * Reads one date or time as the type that `as` names.
 *
 * @example
 * readDate("03/08/2022", { order: "DMY", as: LocalDate }).value?.getMonthOfYear(); // 8
 */
export function readDate<T extends RequestedDateValue>(
  text: string | null | undefined,
  options: ReadDateOptionsAs<T>,
): ReadDateResult<T>;
/** Reads one date or time, with options that may or may not name a type. */
export function readDate(
  text: string | null | undefined,
  options?: ReadDateOptions,
): ReadDateResult<RequestedDateValue>;
export function readDate(
  text: string | null | undefined,
  options?: ReadDateOptions,
): ReadDateResult<RequestedDateValue> {
  const request = requestOf("cell", options);
  const plain = typeof text === "string" ? readPlainly(text, request) : undefined;
  if (plain) return plain;
  const survey = new Survey([text], request);
  const [value] = survey.values;
  return value
    ? { success: true, value, assumptions: survey.assumptions() }
    : { success: false, error: errorOfRow(survey, 0, text) };
}

/** A lone text has no company to object to a sure shape, or to a whole date. */
const standsAlone = ({ strength, pieces, isHearsay, rangeEnd }: Reading): boolean =>
  (strength === "sure" || isWholeDate(pieces)) && !isHearsay && !rangeEnd;

/** The one reading that is not impossible, if each of the others is its rival. */
function soleReadingOf(text: string, readings: readonly Reading[], reader: RowReader): Reading | undefined {
  if (readings.length === 1) return readings[0];
  const [sole, second] = readings.filter(
    (reading) => reader.valueBy(reading, text) || reader.lastFit !== Fit.Impossible,
  );
  return sole && !second && readings.every((other) => other === sole || other.rival.key !== sole.rival.key)
    ? sole
    : undefined;
}

/** Most texts have one possible reading, and leave nothing to judge. A test holds this equal to the survey. */
function readPlainly(text: string, request: ReadRequest): ReadDateSuccess<RequestedDateValue> | undefined {
  const readings = spellingsFor(request).known(text)?.readings;
  if (!readings?.every(standsAlone)) return undefined;
  const reader = new RowReader(request);
  const reading = soleReadingOf(text, readings, reader);
  const value = reading && reader.valueBy(reading, text);
  if (!value) return undefined;
  const guesses = [...guessesOf(reading, request), ...guessesIn(reader.fields.guesses)];
  return { success: true, value, assumptions: guesses.map(assumedOfLoneText) };
}

/** `cell` is what the caller gave. */
export function errorOfRow(survey: Survey, row: number, cell: unknown): ReadDateError<RequestedDateValue> {
  return errorWithCandidates(cell, survey.explain(row, cell), survey.request, (options) =>
    readDate(cell as string, options),
  );
}
