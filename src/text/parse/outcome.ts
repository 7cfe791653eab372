// The one owner of what a read leaves behind. A reader gives back a single number, so that parsing allocates nothing,
// and reports the rest here. A report holds until the next read.
import type { Chronology } from "../../chrono/chronology.js";
import type { ParseFailureReason } from "../../internal/errors.js";

/** What a reader gives for text that it refuses. Arithmetic passes it on, so only the last step has to check. */
export const FAILED = NaN;

export function hasFailed(result: number): boolean {
  return Number.isNaN(result);
}

/** Most failures are never looked at, so a description that takes work is given as a function. */
export type Problem = string | (() => string);

export interface Failure {
  reason: ParseFailureReason;
  position: number;
  problem: string;
}

/** As a match's end: the format did not fit the text. */
export const NO_MATCH = -1;

const report = {
  reason: "empty" as ParseFailureReason,
  position: 0,
  problem: "" as Problem,
  chronology: undefined as Chronology | undefined,
  matchEnd: NO_MATCH,
  formatIndex: 0,
};

/** Reports why the text is refused, and gives `FAILED`. */
export function fail(reason: ParseFailureReason, position: number, problem: Problem): number {
  report.reason = reason;
  report.position = position;
  report.problem = problem;
  return FAILED;
}

export function failAs({ reason, position, problem }: Failure): number {
  return fail(reason, position, problem);
}

/** For a failure in a piece of the text, which stands `distance` characters into the whole. */
export function moveFailure(distance: number, earliest: number): number {
  return fail(report.reason, Math.max(earliest, report.position + distance), report.problem);
}

export function lastFailure(): Failure {
  const { reason, position, problem } = report;
  return { reason, position, problem: typeof problem === "string" ? problem : problem() };
}

/** Reports the chronology of the value that was read. */
export function reportChronology(chronology: Chronology): void {
  report.chronology = chronology;
}

export function parsedChronology(): Chronology {
  return report.chronology!;
}

/** Reports where a format's match ended, whether or not its fields gave a value. */
export function reportMatchEnd(end: number): void {
  report.matchEnd = end;
}

export function matchEnd(): number {
  return report.matchEnd;
}

/** Reports which of several formats read the text. */
export function reportWinningFormat(index: number): void {
  report.formatIndex = index;
}

export function winningFormat(): number {
  return report.formatIndex;
}
