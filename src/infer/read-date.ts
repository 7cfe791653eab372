import type { ParseFailure, ParseSuccess } from "../values/interop/parsing.js";
import { patternReaderOf } from "./by-pattern/pattern-reader.js";
import { isImpossible, isRefusal, type Refusal } from "./fields/refusal.js";
import { isWholeDate, type Reading } from "./grammar/reading.js";
import { spellingsFor } from "./grammar/spellings.js";
import { assumptionsOf, hasShortCount } from "./judging/assumptions.js";
import { assumedOfLoneText, guessesIn, guessesOf } from "./judging/guesses.js";
import { errorOfRefusal, type ReadDateError, refusalOfRow } from "./judging/refusals.js";
import { answerBy } from "./judging/rows.js";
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
import { COLUMN } from "./sources.js";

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
  const request = requestOf(COLUMN, options);
  if (request.patterns) return readByPatterns(text, request.patterns, request);
  const plain = typeof text === "string" && !request.source.holdsDates ? readPlainly(text, request) : undefined;
  if (plain) return plain;
  const survey = surveyCells([text], request);
  const [value] = survey.values;
  return value
    ? { success: true, value, assumptions: assumptionsOf(survey) }
    : { success: false, error: errorOfRow(survey, 0, text) };
}

function readByPatterns(
  text: unknown,
  patterns: readonly string[],
  request: ReadRequest,
): ReadDateResult<RequestedDateValue> {
  const answer = patternReaderOf(patterns, request)(text, true);
  return isRefusal(answer)
    ? { success: false, error: errorOfCell(text, answer, request) }
    : { success: true, value: answer.value, assumptions: answer.guesses.map(assumedOfLoneText) };
}

/** A lone text has no company to object to a sure shape, or to a whole date. */
const standsAlone = (reading: Reading): boolean =>
  (reading.strength === "sure" || isWholeDate(reading.pieces)) &&
  !reading.isHearsay &&
  !reading.rangeEnd &&
  !hasShortCount(reading);

/** Most texts have one possible reading, and leave nothing to judge. A test holds this equal to the survey. */
function readPlainly(text: string, request: ReadRequest): ReadDateSuccess<RequestedDateValue> | undefined {
  const readings = spellingsFor(request).known(text)?.readings;
  if (!readings?.every(standsAlone)) return undefined;
  const [sole, second] = readings
    .map((reading) => answerBy(reading, text, request))
    .filter((each) => !isImpossible(each));
  if (!sole || second || isRefusal(sole)) return undefined;
  const { value, reading } = sole;
  if (readings.some((other) => other !== reading && other.rival.key === reading.rival.key)) return undefined;
  const said = guessesOf(reading, request);
  const guesses = [...said, ...guessesIn(sole.guesses, request, said)];
  return { success: true, value, assumptions: guesses.map(assumedOfLoneText) };
}

/** `cell` is what the caller gave. */
export function errorOfCell(cell: unknown, refusal: Refusal, request: ReadRequest): ReadDateError<RequestedDateValue> {
  return errorOfRefusal(cell, refusal, request, (options) => readDate(cell as string, options));
}

export function errorOfRow(survey: Survey, row: number, cell: unknown): ReadDateError<RequestedDateValue> {
  return errorOfCell(cell, refusalOfRow(survey, row, cell), survey.request);
}
