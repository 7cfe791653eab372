// What every way to parse shares: the checks before a reader runs, and the error after it has failed.
import { memoize } from "../../internal/cache.js";
import {
  ArithmeticError,
  DateTimeParseError,
  describeParseFailure,
  IllegalArgumentError,
  show,
} from "../../internal/errors.js";
import { onDemand } from "../../internal/on-demand.js";
import { skipBlanks } from "../characters.js";
import { fail, FAILED, type Failure, hasFailed, lastFailure } from "./outcome.js";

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

export function isInstantTarget(target: Target): boolean {
  return target === Target.Millis || target === Target.DateTime;
}

/** Reads a whole text. It need not describe a failure unless it `explains`, which is asked of it in a second run. */
export type Reader = (text: string, target: Target, explains: boolean) => number;

/** Reads a whole text as something that no single number holds. It gives `undefined` once it has reported a failure. */
export type ValueReader<T> = (text: string) => T | undefined;

export function isReadable(text: unknown): text is string {
  return typeof text === "string" && text.length <= MAX_LENGTH;
}

/** A calendar, a zone or a user's parser refuses by throwing. Any other error is a fault, and goes on. */
export function failWithError(error: unknown, position: number = 0): number {
  if (!(error instanceof IllegalArgumentError || error instanceof ArithmeticError)) throw error;
  return fail("out-of-range", position, error.message);
}

/** Never throws for text. */
export function read(reader: Reader, text: unknown, target: Target, explains: boolean = false): number {
  try {
    return isReadable(text) ? reader(text, target, explains) : FAILED;
  } catch (error) {
    return failWithError(error);
  }
}

export function readOrThrow(reader: Reader, text: unknown, target: Target): number {
  const value = isReadable(text) ? reader(text, target, false) : FAILED;
  if (!hasFailed(value)) return value;
  explain(reader, text, target);
  throw parseError(text);
}

export function readValueOrThrow<T>(reader: ValueReader<T>, text: unknown): T {
  const value = isReadable(text) ? reader(text) : undefined;
  if (value !== undefined) return value;
  refuseUnreadable(text);
  throw parseError(text);
}

/** The error for text that `read` refused. */
export function errorFor(reader: Reader, text: unknown, target: Target): DateTimeParseError {
  explain(reader, text, target);
  return stacklessError(text, lastFailure());
}

/** The error for the failure that was last reported. */
export function parseError(text: unknown): DateTimeParseError {
  const { position, reason, problem } = lastFailure();
  return new DateTimeParseError(typeof text === "string" ? text : "", position, reason, problem);
}

/** A stack trace would cost more than the parse. */
export function stacklessError(text: unknown, { position, reason, problem }: Failure): DateTimeParseError {
  const error = Object.create(DateTimeParseError.prototype);
  error.name = "DateTimeParseError";
  error.text = typeof text === "string" ? text : "";
  error.position = position;
  error.reason = reason;
  Object.defineProperty(error, PROBLEM, { value: sharedProblem(problem) });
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

/** Reports a failure, and gives `true`, for input that no reader has a use for. */
export function refuseUnreadable(input: unknown): boolean {
  const text = input ?? "";
  if (typeof text !== "string") fail("mismatch", 0, `expected a string, but got ${show(text)}`);
  else if (text.length > MAX_LENGTH) fail("too-long", MAX_LENGTH, `the text has more than ${MAX_LENGTH} characters`);
  else if (skipBlanks(text, 0) === text.length) fail("empty", 0, "the text is empty");
  else return false;
  return true;
}

function explain(reader: Reader, text: unknown, target: Target): void {
  // A column's errors are built when they are read, which can be long after.
  if (!refuseUnreadable(text) && !hasFailed(read(reader, text, target, true)))
    fail("mismatch", 0, "it was refused under a default zone, locale or clock that has changed since");
}
