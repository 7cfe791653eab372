// Reads text with one format.
import { isoUtc } from "../../chrono/iso-chronology.js";
import { show } from "../../internal/errors.js";
import { digitAt, skipBlanks } from "../characters.js";
import { ISO_DATE, ISO_DATE_TIME, ISO_TIME, printInstant } from "../iso/iso-text.js";
import { patternPrinter } from "../pattern/joda-pattern.js";
import { findMistakes, type PatternDialect } from "../pattern/pattern-mistakes.js";
import type { Step } from "../pattern/step.js";
import { PrintableParts } from "../print/printer.js";
import { resolve } from "../resolve/resolve.js";
import type { Settings } from "../settings.js";
import { DateTimeParserBucket } from "./bucket.js";
import {
  fail,
  FAILED,
  hasFailed,
  lastFailure,
  matchEnd,
  NO_MATCH,
  parsedChronology,
  reportChronology,
  reportMatchEnd,
} from "./outcome.js";
import { describeExpected, parseSteps } from "./parse-steps.js";
import { Target } from "./reading.js";

export interface Format {
  steps: readonly Step[];
  settings: Settings;
  /** What the steps were compiled from, for messages. */
  pattern: string | null;
  dialect: PatternDialect;
  /** The steps of `checkPattern`'s suggestion, if the pattern has a mistake. */
  mended: readonly Step[] | null;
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
  const value = readSteps(format, format.steps, text, start, target, explains);
  const result = format.mended === null || hasFailed(value) ? value : unlessMisread(format, value, text, start, target);
  if (explains && hasFailed(result) && format.pattern !== null) namePattern(format.pattern, format.dialect);
  return result;
}

function readSteps(
  format: Format,
  steps: readonly Step[],
  text: string,
  start: number,
  target: Target,
  explains: boolean,
): number {
  const bucket = borrowBucket(format, start);
  const isSearch = start !== WHOLE_TEXT;
  const end = parseSteps(steps, bucket, text, isSearch ? start : startOfText(bucket, text));
  const fits =
    end >= 0 &&
    (isSearch ? !splitsDigits(text, end) : endsText(bucket, text, end) && (bucket.count > 0 || text.trim() !== ""));
  const value = fits ? resolve(bucket, target, explains) : FAILED;
  reportMatchEnd(fits ? end : NO_MATCH);
  if (explains && !fits) explainMismatch(bucket, end);
  returnBucket(bucket);
  return value;
}

/** Refuses the value of a mistaken pattern if the mended one fits the same text, and has another answer for it. */
function unlessMisread(format: Format, value: number, text: string, start: number, target: Target): number {
  if (format.settings.strictness === "lenient") return value;
  const [chronology, end] = [parsedChronology(), matchEnd()];
  const meant = readSteps(format, format.mended!, text, start, target, false);
  const isMisread = matchEnd() === end && meant !== value;
  reportChronology(chronology);
  reportMatchEnd(end);
  if (!isMisread) return value;
  return fail(
    "conflict",
    Math.max(0, start),
    (): string => `the pattern would make this ${describeReading(null, value, target)}`,
  );
}

export function startOfText(bucket: DateTimeParserBucket, text: string): number {
  return bucket.isStrict ? 0 : skipBlanks(text, 0);
}

export function endsText(bucket: DateTimeParserBucket, text: string, end: number): boolean {
  return end === text.length || (!bucket.isStrict && skipBlanks(text, end) === text.length);
}

export function splitsDigits(text: string, position: number): boolean {
  return position > 0 && digitAt(text, position - 1) >= 0 && digitAt(text, position) >= 0;
}

function explainMismatch({ failedStep, failedAt, failedDigits }: DateTimeParserBucket, end: number): void {
  if (end >= 0) fail("trailing-text", end, "expected the end of the text");
  else if (failedStep === null || failedAt > ~end) fail("mismatch", ~end, "the text does not match");
  else fail("mismatch", failedAt, `expected ${describeExpected(failedStep, failedDigits)}`);
}

/** Adds the pattern to the last failure, with the suggestion if it has a mistake. */
function namePattern(pattern: string, dialect: PatternDialect): void {
  const { reason, position, problem } = lastFailure();
  const [mistake] = findMistakes(pattern, dialect);
  const note = mistake
    ? `. In the pattern ${show(pattern)}, ${mistake.message}: did you mean ${show(mistake.suggestion)}?`
    : ` (pattern ${show(pattern)})`;
  fail(reason, position, problem + note);
}

const ISO_PATTERNS: Partial<Record<Target, string>> = {
  [Target.LocalDateTime]: ISO_DATE_TIME,
  [Target.LocalDate]: ISO_DATE,
  [Target.LocalTime]: ISO_TIME,
};

/** A reader's number as ISO text, for messages. */
export function describeReading(pattern: string | null, value: number, target: Target): string {
  const isoPattern = ISO_PATTERNS[target];
  const text = isoPattern
    ? patternPrinter(isoPattern)(isoUtc(), value, null, null, PrintableParts.Everything)
    : printInstant(isoUtc(), value);
  return pattern === null ? text : `${text} (pattern ${show(pattern)})`;
}

/** Whether a mistake in the pattern changes what is read from a position. If so, the failure has been reported. */
export function isMisreadAt(format: Format, text: string, start: number): boolean {
  if (format.mended === null || hasFailed(readSteps(format, format.steps, text, start, Target.Millis, false)))
    return false;
  return hasFailed(readFormat(format, text, start, Target.Millis, true));
}
