// What the readers of unknown formats leave behind. A report holds until the next read.
import type { ParseFailureReason } from "../internal/errors.js";
import { Failure, failureOfError, type Problem } from "../text/parse/outcome.js";
import { unreadable } from "../text/parse/reading.js";

export const FAILED = NaN;

let last: Failure;

export function hasFailed(result: number): boolean {
  return Number.isNaN(result);
}

export function failAs(failure: Failure): number {
  last = failure;
  return FAILED;
}

export function fail(reason: ParseFailureReason, position: number, problem: Problem): number {
  return failAs(new Failure(reason, position, problem));
}

export const reported = (result: number | Failure): number => (typeof result === "number" ? result : failAs(result));

export const failWithError = (error: unknown): number => failAs(failureOfError(error));

export const lastFailure = (): Failure => last;

export function refuseUnreadable(input: unknown): boolean {
  const failure = unreadable(input);
  if (failure) failAs(failure);
  return failure !== undefined;
}
