// How parsers report, without allocating or throwing: a number, NaN on failure, with the details in `outcome`.
import type { Chronology } from "../chrono/chronology.js";
import { DateTimeParseError, describeParseFailure, type ParseFailureReason, show } from "../internal/errors.js";
import { skipSpaces } from "./characters.js";

/** Of text to parse as one value, and of a pattern. */
export const MAX_LENGTH = 1000;

/** What the number that a reader gives stands for. */
export const enum Target {
  /** An instant; no chronology is reported. */
  Millis,
  DateTime,
  /** This one and the next two are wall-clock readings. */
  LocalDateTime,
  LocalDate,
  LocalTime,
}

/** Reads a whole text. It need not describe a failure unless it `explains`, which is asked of it in a second run. */
export type Reader = (text: string, target: Target, explains: boolean) => number;

interface Outcome {
  /** Of the value that was read. */
  chronology: Chronology | undefined;
  /** Where a match ended, in a search. */
  end: number;
  reason: ParseFailureReason;
  position: number;
  problem: string;
}

/** Valid until the next read. */
export const outcome: Outcome = { chronology: undefined, end: 0, reason: "empty", position: 0, problem: "" };

export function fail(reason: ParseFailureReason, position: number, problem: string): number {
  outcome.reason = reason;
  outcome.position = position;
  outcome.problem = problem;
  return NaN;
}

export function read(reader: Reader, text: unknown, target: Target): number {
  return typeof text === "string" && text.length <= MAX_LENGTH ? reader(text, target, false) : NaN;
}

export function readOrThrow(reader: Reader, text: unknown, target: Target): number {
  const value = read(reader, text, target);
  if (!Number.isNaN(value)) return value;
  throw new DateTimeParseError(explain(reader, text, target), outcome.position, outcome.reason, outcome.problem);
}

/** The error for text that failed. It has no stack trace, which would cost more than the parse. */
export function errorFor(reader: Reader, text: unknown, target: Target): DateTimeParseError {
  const error = Object.create(DateTimeParseError.prototype);
  error.name = "DateTimeParseError";
  error.text = explain(reader, text, target);
  error.position = outcome.position;
  error.reason = outcome.reason;
  error.message = describeParseFailure(error.text, outcome.position, outcome.problem);
  return error;
}

/** Fills in `outcome`, and gives the text to quote. */
function explain(reader: Reader, input: unknown, target: Target): string {
  const text = input ?? "";
  if (typeof text !== "string") {
    fail("mismatch", 0, `expected a string, but got ${show(text)}`);
    return "";
  }
  if (text.length > MAX_LENGTH) fail("too-long", MAX_LENGTH, `the text has more than ${MAX_LENGTH} characters`);
  else if (skipSpaces(text, 0) === text.length) fail("empty", 0, "the text is empty");
  else reader(text, target, true);
  return text;
}
