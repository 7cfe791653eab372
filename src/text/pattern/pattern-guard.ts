import { refuseIfStrict } from "../../internal/strict-mode.js";
import { type PatternDialect, sureMistakeIn } from "./pattern-mistakes.js";
import { type Step, step, StepKind } from "./step.js";

/**
 * The steps that print a user's pattern. One with a sure mistake gets a last step, which strict mode refuses.
 * So a sound pattern pays nothing.
 */
export function guardedForPrinting(steps: readonly Step[], pattern: string, dialect: PatternDialect): readonly Step[] {
  const mistake = sureMistakeIn(pattern, dialect);
  if (mistake === undefined) return steps;
  function print(): string {
    refuseIfStrict("mistakenPattern", mistake);
    return "";
  }
  return [...steps, step(StepKind.Custom, { print })];
}

/** Of a pattern's steps, only a guard cannot parse. */
export function withoutGuard(steps: readonly Step[]): Step[] {
  return steps.filter(({ kind, parse }) => kind !== StepKind.Custom || parse !== null);
}
