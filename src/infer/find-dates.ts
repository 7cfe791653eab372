import { requireString } from "../internal/objects.js";
import type { TextMatch } from "../text/parse/search.js";
import { Guess } from "./fields/fields.js";
import { endOfRange } from "./fields/read-fields.js";
import { Fit, isRefusal, mismatch, type Refusal } from "./fields/refusal.js";
import { assumptionsOf } from "./judging/assumptions.js";
import { assumedOfLoneText, type Guessed, guessed, guessesIn } from "./judging/guesses.js";
import { errorOfRefusal, type ReadDateError, refusalOfRow } from "./judging/refusals.js";
import { answerBy } from "./judging/rows.js";
import { group, placesIn, type Survey, surveyOf } from "./judging/survey.js";
import {
  type Assumption,
  type DateValue,
  type ReadDateOptions,
  type ReadDateOptionsAs,
  type ReadDateOptionsWithoutAs,
  type RequestedDateValue,
  requestOf,
} from "./options.js";
import { datesIn } from "./search/company.js";
import type { Finding } from "./search/search.js";
import { RUNNING_TEXT } from "./sources.js";

/** A date that {@link findDates} found, from `start` up to `end`. */
export interface DateMatch<T = DateValue> extends TextMatch<T> {
  /** What its text left open and was guessed. */
  assumptions: Assumption[];
}

/** A stretch of text that was meant as a date, but is ambiguous, impossible, or not to be read whole. */
export interface DateMatchFailure<T = DateValue> {
  /** Where the stretch starts. */
  start: number;
  /** Where the stretch ends, exclusive. */
  end: number;
  /** Why, and what an ambiguous one may be. Its `text` is the stretch, and its `position` is within that. */
  error: ReadDateError<T>;
}

/** What {@link findDates} gives. Both lists are in the order of the text. */
export interface FindDatesResult<T = DateValue> {
  /** The dates. A range gives one for each of its ends. */
  matches: DateMatch<T>[];
  /** The stretches that were refused. */
  failures: DateMatchFailure<T>[];
}

/**
 * Finds each whole date in a log line, a file name or prose, with all of its time and zone, and nothing of its
 * neighbours. The dates of one shape settle their order together. It never throws for text.
 *
 * @throws IllegalArgumentError for a bad option.
 * @example
 * const { matches, failures } = findDates("Updated: August 17, 2022 4:05 PM by build 1.20.3, due 03/08/2023");
 * [`${matches[0].value}`, matches[0].start, matches[0].end]; // ["2022-08-17T16:05:00.000", 9, 32]
 * failures[0].error.reason; // "ambiguous"
 */
export function findDates(text: string, options?: ReadDateOptionsWithoutAs): FindDatesResult;
/** Finds each whole date in a text, as the type that `as` names. */
export function findDates<T extends RequestedDateValue>(
  text: string,
  options: ReadDateOptionsAs<T>,
): FindDatesResult<T>;
/** Finds each whole date in a text, with options that may or may not name a type. */
export function findDates(text: string, options?: ReadDateOptions): FindDatesResult<RequestedDateValue>;
export function findDates(text: string, options?: ReadDateOptions): FindDatesResult<RequestedDateValue> {
  const request = requestOf(RUNNING_TEXT, options);
  const findings = datesIn(requireString(text), request);
  const result: FindDatesResult<RequestedDateValue> = { matches: [], failures: [] };
  if (findings.length === 0) return result;
  const texts = findings.map(({ window, stretch }) => window.slice(0, stretch.length));
  const survey = surveyOf(group(texts, (row) => findings[row].stretch, request));
  const assumptions = findings.map(({ neighbour }) =>
    neighbour === "bare" || neighbour === "open" ? [assumedOfLoneText(TAKEN_AS_TIME)] : [],
  );
  for (const assumption of assumptionsOf(survey))
    for (const row of assumption.rows) assumptions[row].push(assumedOfLoneText(assumption as Guessed));

  findings.forEach((finding, row) => {
    const found = refusalOfNeighbours(finding) ?? matchesOfRow(survey, row, finding, assumptions[row]);
    if (!isRefusal(found)) return void result.matches.push(...found);
    const [start, end] = [finding.start - finding.lead, finding.end + finding.more];
    const stretch = text.slice(start, end);
    const error = errorOfRefusal(stretch, found, request, (other) => {
      const { matches, failures } = findDates(stretch, other);
      return { value: matches[0]?.value, error: failures[0]?.error };
    });
    result.failures.push({ start, end, error });
  });
  return result;
}

const TAKEN_AS_TIME: Guessed = /* @__PURE__ */ guessed(
  "time",
  "The number after the date was taken as its time or its offset, but may be an amount or another date.",
  undefined,
  "name a pattern",
);

function refusalOfNeighbours({ start, end, more, lead }: Finding): Refusal | undefined {
  if (lead > 0)
    return mismatch("lead", Fit.Valid, 0, "what comes before the date changes its meaning, and is in no known shape");
  return more > 0
    ? mismatch("more", Fit.Valid, end - start, "what follows the date looks like more of it, but is in no known shape")
    : undefined;
}

function matchesOfRow(
  survey: Survey,
  row: number,
  { start, end, stretch }: Finding,
  assumptions: Assumption[],
): DateMatch<RequestedDateValue>[] | Refusal {
  const [value, text] = [survey.values[row], survey.texts[row]];
  if (!value) return refusalOfRow(survey, row, text);
  const reading = stretch.readings.some(({ rangeEnd }) => rangeEnd) ? placesIn(survey)[row]![1].inUse[0] : undefined;
  if (!reading?.rangeEnd) return [{ value, start, end, assumptions }];
  const last = answerBy(endOfRange(reading), text, survey.request);
  if (isRefusal(last)) return last;
  const { joint } = reading.rangeEnd;
  const shared = assumptions.filter(
    ({ message }) =>
      !guessesIn(survey.guesses.get(row) ?? Guess.None, survey.request).some((own) => own.message === message),
  );
  return [
    { value, start, end: start + joint.start, assumptions },
    {
      value: last.value,
      start: start + joint.end,
      end,
      assumptions: [...shared, ...guessesIn(last.guesses, survey.request).map(assumedOfLoneText)],
    },
  ];
}
