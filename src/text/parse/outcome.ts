// What a read comes to. Each step of a parse returns its result or a failure, so a user's zone, calendar or parser can
// parse in turn without disturbing it.
import type { Chronology } from "../../chrono/chronology.js";
import { ArithmeticError, IllegalArgumentError, type ParseFailureReason } from "../../internal/errors.js";
import { StrictModeError } from "../../internal/strict-mode.js";

/** Most failures are never looked at, so a description that takes work is given as a function. */
export type Problem = string | (() => string);

/** Why a text is refused. It becomes an error only if someone asks for one. */
export class Failure {
  constructor(
    readonly reason: ParseFailureReason,
    readonly position: number,
    readonly problem: Problem,
  ) {}

  describe(): string {
    return typeof this.problem === "string" ? this.problem : this.problem();
  }

  /** For a failure in a piece of the text, which stands `distance` characters into the whole. */
  moved(distance: number, earliest: number): Failure {
    return new Failure(this.reason, Math.max(earliest, this.position + distance), this.problem);
  }
}

export function hasFailed(result: unknown): result is Failure {
  return result instanceof Failure;
}

export function fail(reason: ParseFailureReason, position: number, problem: Problem): Failure {
  return new Failure(reason, position, problem);
}

/** From a reader that was not asked to explain. */
export const UNEXPLAINED: Failure = /* @__PURE__ */ fail("mismatch", 0, "the text does not match");

/** A calendar, a zone or a user's parser refuses by throwing. Any other error is a fault, and goes on. */
export function failureOfError(error: unknown, position: number = 0): Failure {
  if (!(error instanceof IllegalArgumentError || error instanceof ArithmeticError)) throw error;
  if (error instanceof StrictModeError) return fail("mismatch", position, error.describeProblem());
  return fail("out-of-range", position, error.message);
}

/** An instant in its chronology, or a wall-clock time in its calendar. */
export interface Parsed {
  millis: number;
  chronology: Chronology;
}

export type Outcome = Parsed | Failure;
