// What every way to parse shares: the checks before a reader runs, and the error after it has failed.
import { memoize } from "../../internal/cache.js";
import { DateTimeParseError, describeParseFailure, show } from "../../internal/errors.js";
import { onDemand } from "../../internal/on-demand.js";
import { skipBlanks } from "../characters.js";
import { fail, type Failure, failureOfError, hasFailed, type Outcome, type Parsed, UNEXPLAINED } from "./outcome.js";

/** Of text to parse as one value, and of a pattern. */
export const MAX_LENGTH = 1000;

/** What the milliseconds that a reader gives stand for. */
export const enum Target {
  /** An instant, whose chronology is of no interest. */
  Millis,
  DateTime,
  /** This one and the next two are wall-clock times. */
  LocalDateTime,
  LocalDate,
  /** A date of which only the month is kept, so that its text needs no day. */
  YearMonth,
  LocalTime,
}

export function isInstantTarget(target: Target): boolean {
  return target === Target.Millis || target === Target.DateTime;
}

export function isDateTarget(target: Target): boolean {
  return target === Target.LocalDate || target === Target.YearMonth;
}

/** Reads a whole text. It need not describe a failure unless it `explains`, which is asked of it in a second run. */
export type Reader = (text: string, target: Target, explains: boolean) => Outcome;

/** Reads a whole text as any other kind of value. */
export type ValueReader<T> = (text: string) => T | Failure;

export function isReadable(text: unknown): text is string {
  return typeof text === "string" && text.length <= MAX_LENGTH;
}

/** Never throws for text. */
export function read(reader: Reader, text: unknown, target: Target, explains: boolean = false): Outcome {
  try {
    return isReadable(text) ? reader(text, target, explains) : UNEXPLAINED;
  } catch (error) {
    return failureOfError(error);
  }
}

export function readOrThrow(reader: Reader, text: unknown, target: Target): Parsed {
  const outcome = isReadable(text) ? reader(text, target, false) : UNEXPLAINED;
  if (hasFailed(outcome)) throw parseError(text, explain(reader, text, target));
  return outcome;
}

export function readValue<T>(reader: ValueReader<T>, text: unknown): T | Failure {
  const value = isReadable(text) ? reader(text) : UNEXPLAINED;
  return hasFailed(value) ? (unreadable(text) ?? value) : value;
}

export function readValueOrThrow<T>(reader: ValueReader<T>, text: unknown): T {
  const value = readValue(reader, text);
  if (hasFailed(value)) throw parseError(text, value);
  return value;
}

/** The error for text that `read` refused. */
export function errorFor(reader: Reader, text: unknown, target: Target): DateTimeParseError {
  return stacklessError(text, explain(reader, text, target));
}

export function parseError(text: unknown, failure: Failure): DateTimeParseError {
  return new DateTimeParseError(
    typeof text === "string" ? text : "",
    failure.position,
    failure.reason,
    failure.describe(),
  );
}

/** A stack trace would cost more than the parse. */
export function stacklessError(text: unknown, failure: Failure): DateTimeParseError {
  const error = Object.create(DateTimeParseError.prototype);
  error.name = "DateTimeParseError";
  error.text = typeof text === "string" ? text : "";
  error.position = failure.position;
  error.reason = failure.reason;
  Object.defineProperty(error, PROBLEM, { value: sharedProblem(failure.describe()) });
  return Object.defineProperty(error, "message", MESSAGE);
}

const PROBLEM: unique symbol = /* @__PURE__ */ Symbol("problem");

/** A column may keep a million errors. So those with one problem share its text, and a message is built when it is read. */
const sharedProblem = /* @__PURE__ */ memoize(100, (problem: string): string => problem);

const MESSAGE: PropertyDescriptor = /* @__PURE__ */ onDemand(
  "message",
  function (this: DateTimeParseError & { [PROBLEM]: string }): string {
    return describeParseFailure(this.text, this.position, this[PROBLEM]);
  },
);

/** The failure for input that no reader has a use for. */
export function unreadable(input: unknown): Failure | undefined {
  const text = input ?? "";
  if (typeof text !== "string") return fail("mismatch", 0, `expected a string, but got ${show(text)}`);
  if (text.length > MAX_LENGTH) return fail("too-long", MAX_LENGTH, `the text has more than ${MAX_LENGTH} characters`);
  return skipBlanks(text, 0) === text.length ? fail("empty", 0, "the text is empty") : undefined;
}

function explain(reader: Reader, text: unknown, target: Target): Failure {
  const outcome = unreadable(text) ?? read(reader, text, target, true);
  // A column's errors are built when they are read, which can be long after.
  return hasFailed(outcome)
    ? outcome
    : fail("mismatch", 0, "it was refused under a default zone, locale or clock that has changed since");
}
