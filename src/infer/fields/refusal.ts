// Why a text has no value under a reading.
import { describeFieldValue } from "../../internal/errors.js";
import { isStrictMode, strictProblem } from "../../internal/strict-mode.js";
import { fail, Failure, type Problem } from "../../text/parse/outcome.js";
import { LocalDate } from "../../values/index.js";
import { utcZone } from "../../zone/date-time-zone.js";
import type { Span } from "../grammar/reading.js";
import type { Base, Bound, ReadDateOptions } from "../options.js";
import { numberIn } from "./fields.js";

/** How well a refused text fits the reading. */
export const enum Fit {
  /** The fields are valid, but give no one value of the type that is wanted. */
  Valid,
  /** The date is valid, but its time or zone is not. */
  BadTime,
  /** The reading could be the right one, and the row wrong, as where its month lacks the day. */
  BadRow,
  /** The date is valid, but on another weekday. */
  WrongWeekday,
  /** No date has such a month, day or year, or the options rule it out. */
  Impossible,
}

export type Remedies = readonly ReadDateOptions[];

export class Refusal extends Failure {
  /** `remedies` are options of which each might read the text. An error names one only once it has been tried. */
  constructor(
    readonly rule: string,
    readonly fit: Fit,
    { reason, position, problem }: Failure,
    readonly remedies: Remedies = [],
  ) {
    super(reason, position, problem);
  }
}

export const isRefusal = (result: unknown): result is Refusal => result instanceof Refusal;

export const isImpossible = (result: unknown): boolean => isRefusal(result) && result.fit === Fit.Impossible;

export function mismatch(rule: string, fit: Fit, position: number, problem: Problem, remedies?: Remedies): Refusal {
  return new Refusal(rule, fit, fail("mismatch", position, problem), remedies);
}

export function outOfBounds(name: string, fit: Fit, text: string, span: Span, min: number, max: number): Refusal {
  const problem = (): string => describeFieldValue(name, numberIn(text, span), min, max);
  return new Refusal("outOfBounds", fit, fail("out-of-range", span.start, problem));
}

/** Any bound, and any year, will do to show whether its option helps. */
export function withYear(): Remedies {
  const today = LocalDate.now(utcZone());
  return [{ notAfter: today }, { year: today.getYear() }];
}

/** For a text that would be read by an option whose zone the program did not name. */
export function refusalInStrictMode(option: Base | Bound | undefined): Refusal | undefined {
  if (!option?.lacksZone || !isStrictMode()) return undefined;
  return mismatch("optionWithoutZone", Fit.Valid, 0, strictProblem("optionWithoutZone"));
}
