// Reads text with one format.
import { isoUtc } from "../../chrono/iso-chronology.js";
import { Field } from "../../field/tables.js";
import { show } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { digitAt, skipBlanks } from "../characters.js";
import { ISO_DATE, ISO_DATE_TIME, ISO_TIME, printInstant } from "../iso/iso-text.js";
import { patternPrinter } from "../pattern/joda-pattern.js";
import { findMistakes, type PatternDialect } from "../pattern/pattern-mistakes.js";
import type { Step } from "../pattern/step.js";
import { PrintableParts } from "../print/printer.js";
import { resolve } from "../resolve/resolve.js";
import type { Settings } from "../settings.js";
import { DateTimeParserBucket } from "./bucket.js";
import { fail, type Failure, hasFailed, type Outcome, UNEXPLAINED } from "./outcome.js";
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

/** As a `start`: read the whole text. Any other start reads a match that begins there. */
export const WHOLE_TEXT = -1;

/** As a match's end: the format did not fit the text. */
export const NO_MATCH = -1;

/** What a format made of a text. It has an end if the format fitted, whether or not its fields gave a value. */
export interface Match {
  format: Format;
  end: number;
  outcome: Outcome;
}

let idleBucket: DateTimeParserBucket | undefined;

/** Parsing reuses one bucket. A custom parser that parses in turn finds it taken, and gets a new one. */
export function borrowBucket({ settings, exactYears }: Format, start: number): DateTimeParserBucket {
  const bucket = idleBucket ?? new DateTimeParserBucket(0, isoUtc(), null);
  idleBucket = undefined;
  if (bucket.$settings !== settings) bucket.$configure(settings);
  bucket.reset();
  bucket.$exactYears = exactYears;
  bucket.$searchStart = start;
  return bucket;
}

export function returnBucket(bucket: DateTimeParserBucket): void {
  idleBucket = bucket;
}

export function readFormat(format: Format, text: string, start: number, target: Target, explains: boolean): Match {
  const written = readSteps(format, format.steps, text, start, target, explains);
  const match = format.mended === null ? written : unlessMisread(written, text, start, target);
  if (!explains || !hasFailed(match.outcome) || format.pattern === null) return match;
  return { ...match, outcome: namingPattern(match.outcome, format.pattern, format.dialect) };
}

function readSteps(
  format: Format,
  steps: readonly Step[],
  text: string,
  start: number,
  target: Target,
  explains: boolean,
): Match {
  const bucket = borrowBucket(format, start);
  const isSearch = start !== WHOLE_TEXT;
  const end = parseSteps(steps, bucket, text, isSearch ? start : startOfText(bucket, text));
  const fits =
    end >= 0 &&
    (isSearch ? !splitsDigits(text, end) : endsText(bucket, text, end) && (bucket.$count > 0 || text.trim() !== ""));
  let outcome: Outcome = UNEXPLAINED;
  if (fits) outcome = resolve(bucket, target, explains);
  else if (explains) outcome = mismatchIn(bucket, end);
  returnBucket(bucket);
  return { format, end: fits ? end : NO_MATCH, outcome };
}

/** Refuses the value of a mistaken pattern if the mended one fits the same text, and has another answer for it. */
function unlessMisread(match: Match, text: string, start: number, target: Target): Match {
  const { format, end, outcome } = match;
  if (hasFailed(outcome) || format.settings.strictness === "lenient") return match;
  const meant = readSteps(format, format.mended!, text, start, target, false);
  const distance = hasFailed(meant.outcome) ? Infinity : Math.abs(meant.outcome.millis - outcome.millis);
  if (meant.end !== end || distance === 0 || (distance < Millis.Week && leavesWeekdayOpen(format.steps))) return match;
  const problem = (): string => `the pattern would make this ${describeValue(null, outcome.millis, target)}`;
  return { format, end, outcome: fail("conflict", Math.max(0, start), problem) };
}

/** A week and a time without a weekday may be on any day of that week. */
function leavesWeekdayOpen(steps: readonly Step[]): boolean {
  const has = (wanted: Field): boolean => steps.some(({ field }) => field === wanted);
  return has(Field.WeekOfWeekyear) && ![Field.Weekyear, Field.DayOfWeek, Field.DayOfMonth, Field.DayOfYear].some(has);
}

export function startOfText(bucket: DateTimeParserBucket, text: string): number {
  return bucket.$isStrict ? 0 : skipBlanks(text, 0);
}

export function endsText(bucket: DateTimeParserBucket, text: string, end: number): boolean {
  return end === text.length || (!bucket.$isStrict && skipBlanks(text, end) === text.length);
}

export function splitsDigits(text: string, position: number): boolean {
  return position > 0 && digitAt(text, position - 1) >= 0 && digitAt(text, position) >= 0;
}

function mismatchIn({ $failedStep, $failedAt, $failedDigits }: DateTimeParserBucket, end: number): Failure {
  if (end >= 0) return fail("trailing-text", end, "expected the end of the text");
  if ($failedStep === null || $failedAt > ~end) return fail("mismatch", ~end, "the text does not match");
  return fail("mismatch", $failedAt, `expected ${describeExpected($failedStep, $failedDigits)}`);
}

/** Adds the pattern to a failure, with the suggestion if it has a mistake. */
function namingPattern(failure: Failure, pattern: string, dialect: PatternDialect): Failure {
  const [mistake] = findMistakes(pattern, dialect);
  const question = mistake?.suggestion ? `: did you mean ${show(mistake.suggestion)}?` : "";
  const note = mistake
    ? `. In the pattern ${show(pattern)}, ${mistake.message}${question}`
    : ` (pattern ${show(pattern)})`;
  return fail(failure.reason, failure.position, failure.describe() + note);
}

const ISO_PATTERNS: Partial<Record<Target, string>> = {
  [Target.LocalDateTime]: ISO_DATE_TIME,
  [Target.LocalDate]: ISO_DATE,
  [Target.YearMonth]: ISO_DATE,
  [Target.LocalTime]: ISO_TIME,
};

/** A reader's number as ISO text, for messages. */
export function describeValue(pattern: string | null, value: number, target: Target): string {
  const isoPattern = ISO_PATTERNS[target];
  const text = isoPattern
    ? patternPrinter(isoPattern)(isoUtc(), value, null, null, PrintableParts.Everything)
    : printInstant(isoUtc(), value);
  return pattern === null ? text : `${text} (pattern ${show(pattern)})`;
}

/** The failure, if a mistake in the pattern changes what is read from a position. */
export function misreadingAt(format: Format, text: string, start: number): Failure | undefined {
  if (format.mended === null || hasFailed(readSteps(format, format.steps, text, start, Target.Millis, false).outcome))
    return undefined;
  const { outcome } = readFormat(format, text, start, Target.Millis, true);
  return hasFailed(outcome) ? outcome : undefined;
}
