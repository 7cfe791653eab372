import type { DateTimeParserBucket } from "../parse/bucket.js";
import { parseSteps } from "../parse/parse-steps.js";
import { showsZone, type Step, step, StepKind } from "../pattern/step.js";

/** Keeps what the alternative that reads furthest saved; of equals, the first. */
export function choiceStep(
  alternatives: readonly (readonly Step[])[],
  isOptional: boolean,
  settings?: Partial<Step>,
): Step {
  function parse(bucket: DateTimeParserBucket, text: string, start: number): number {
    const initial = bucket.$mark();
    let best: object | undefined;
    let bestEnd = isOptional ? start : -1;
    let furthestFailure = start;
    for (let index = 0; index < alternatives.length; index++) {
      const end = parseSteps(alternatives[index], bucket, text, start);
      if (end > bestEnd) {
        if (end >= text.length || index === alternatives.length - 1) return end;
        // Parsing it again instead would double the work at each level of nesting.
        best = bucket.saveState();
        bestEnd = end;
      }
      furthestFailure = Math.max(furthestFailure, ~end);
      bucket.$rewind(initial);
    }
    if (bucket.restoreState(best)) return bestEnd;
    return isOptional ? start : ~furthestFailure;
  }
  return step(StepKind.Custom, { parse, max: Math.max(0, ...alternatives.map(estimateLength)), ...settings });
}

/** Names, offsets and ids have no width of their own. */
const USUAL_NAME_LENGTH = 32;

function lengthOf(current: Step): number {
  if (current.kind === StepKind.Literal) return current.text!.length;
  return current.kind === StepKind.Name || showsZone(current) ? USUAL_NAME_LENGTH : current.max;
}

export function estimateLength(steps: readonly Step[]): number {
  return steps.reduce((sum: number, current: Step): number => sum + lengthOf(current), 0);
}
