// Reads text with one format.
import { isoUtc } from "../chrono/iso-chronology.js";
import { show } from "../internal/errors.js";
import { DateTimeParserBucket } from "./bucket.js";
import { digitAt, skipSpaces } from "./characters.js";
import { describeExpected, parseSteps } from "./parse-steps.js";
import { findMistakes, type PatternDialect } from "./pattern-mistakes.js";
import { fail, outcome, type Target } from "./reading.js";
import { resolve } from "./resolve.js";
import type { Settings } from "./settings.js";
import type { Step } from "./step.js";

export interface Format {
  steps: readonly Step[];
  settings: Settings;
  /** What the steps were compiled from, for messages. */
  pattern: string | null;
  dialect: PatternDialect;
  /** It is one of several. */
  exactYears: boolean;
}

/** As a `start`: read the whole text. Any other start reads a match that begins there, and reports its end. */
export const WHOLE_TEXT = -1;

let idleBucket: DateTimeParserBucket | undefined;

/** Parsing reuses one bucket. A custom parser that parses in turn finds it taken, and gets a new one. */
export function borrowBucket({ settings, exactYears }: Format, start: number): DateTimeParserBucket {
  const bucket = idleBucket ?? new DateTimeParserBucket(0, isoUtc(), null);
  idleBucket = undefined;
  if (bucket.settings !== settings) bucket.configure(settings);
  bucket.reset();
  bucket.exactYears = exactYears;
  bucket.searchStart = start;
  return bucket;
}

export function returnBucket(bucket: DateTimeParserBucket): void {
  idleBucket = bucket;
}

export function readFormat(format: Format, text: string, start: number, target: Target, explains: boolean): number {
  const bucket = borrowBucket(format, start);
  const end = parseSteps(format.steps, bucket, text, start >= 0 ? start : bucket.isStrict ? 0 : skipSpaces(text, 0));
  const fits =
    end >= 0 &&
    (start >= 0 ? !splitsDigits(text, end) : endsText(bucket, text, end) && (bucket.count > 0 || text.trim() !== ""));
  const value = fits ? resolve(bucket, target, explains) : NaN;
  outcome.end = fits ? end : -1;
  if (explains && Number.isNaN(value)) explainFailure(format, bucket, end, fits);
  returnBucket(bucket);
  return value;
}

export function endsText(bucket: DateTimeParserBucket, text: string, end: number): boolean {
  return end === text.length || (!bucket.isStrict && skipSpaces(text, end) === text.length);
}

export function splitsDigits(text: string, position: number): boolean {
  return position > 0 && digitAt(text, position - 1) >= 0 && digitAt(text, position) >= 0;
}

function explainFailure({ pattern, dialect }: Format, bucket: DateTimeParserBucket, end: number, fits: boolean): void {
  if (end < 0) {
    const isNoted = bucket.failedStep !== null && bucket.failedAt <= ~end;
    fail(
      "mismatch",
      isNoted ? bucket.failedAt : ~end,
      isNoted ? `expected ${describeExpected(bucket.failedStep!, bucket.failedDigits)}` : "the text does not match",
    );
  } else if (!fits) {
    fail("trailing-text", end, "expected the end of the text");
  }
  if (pattern === null) return;
  const [mistake] = findMistakes(pattern, dialect);
  outcome.problem += mistake
    ? `. In the pattern ${show(pattern)}, ${mistake.message}: did you mean ${show(mistake.suggestion)}?`
    : ` (pattern ${show(pattern)})`;
}
