import { requireString } from "../internal/objects.js";
import { fail } from "./last-failure.js";
import type { TextMatch } from "../text/parse/search.js";
import { Fields } from "./fields/fields.js";
import { readRangeInto } from "./fields/read-fields.js";
import { valueOfFields } from "./fields/to-value.js";
import { assumedOfLoneText, guessesIn } from "./judging/assumptions.js";
import { errorWithCandidates, type ReadDateError } from "./judging/refusals.js";
import {
  type Assumption,
  type DateValue,
  type ReadDateOptions,
  type ReadDateOptionsAs,
  type ReadDateOptionsWithoutAs,
  type RequestedDateValue,
  requestOf,
} from "./options.js";
import { type Finding, Search } from "./search/search.js";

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
 * neighbours. It never throws for text.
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
  const result: FindDatesResult<RequestedDateValue> = { matches: [], failures: [] };
  for (const finding of new Search(requireString(text), requestOf("text", options)).findings()) {
    const matches = finding.lead + finding.more === 0 ? matchesIn(finding) : [];
    const [start, end] = [finding.start - finding.lead, finding.end + finding.more];
    if (matches.length > 0) result.matches.push(...matches);
    else result.failures.push({ start, end, error: errorOf(finding, text.slice(start, end)) });
  }
  return result;
}

function matchesIn({ start, end, survey }: Finding): DateMatch<RequestedDateValue>[] {
  const {
    values: [value],
    texts: [text],
    groups: [{ batches }],
    request,
  } = survey;
  if (!value) return [];
  const [reading] = batches[0].inUse;
  if (!reading.rangeEnd) return [{ value, start, end, assumptions: survey.assumptions() }];
  const last = new Fields();
  readRangeInto(new Fields(), last, reading, text, request);
  const lastValue = valueOfFields(last, request);
  const { joint } = reading.rangeEnd;
  if (!lastValue) return [];
  const ofLast = guessesIn(last.guesses).map(assumedOfLoneText);
  const shared = survey.assumptions().filter(({ code }) => code !== "overlap" && code !== "calendar");
  return [
    { value, start, end: start + joint.start, assumptions: survey.assumptions() },
    { value: lastValue, start: start + joint.end, end, assumptions: [...shared, ...ofLast] },
  ];
}

function errorOf({ start, end, more, lead, survey }: Finding, stretch: string): ReadDateError<RequestedDateValue> {
  let remedies: readonly ReadDateOptions[] = [];
  if (lead > 0) fail("mismatch", 0, "what comes before the date changes its meaning, and is in no known shape");
  else if (more > 0)
    fail("mismatch", end - start, "what follows the date looks like more of it, but is in no known shape");
  // If the start of a range has a value, the failure of its end has just been reported.
  else if (!survey.values[0]) remedies = survey.explain(0, stretch);
  return errorWithCandidates(stretch, remedies, survey.request, (options) => {
    const { matches, failures } = findDates(stretch, options);
    return { value: matches[0]?.value, error: failures[0]?.error };
  });
}
