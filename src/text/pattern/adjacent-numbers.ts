// Numbers with nothing between them, as in "Hmm" and "yyyyMMdd", where only their widths tell them apart.
import { isYearField } from "../../field/tables.js";
import { isNumeric, type Step, StepKind } from "./step.js";

/** The digits that a step always has, or 0 if its width is free. A year has those of its pattern. */
function fixedWidthOf(current: Step | undefined): number {
  if (!current || !isNumeric(current) || current.parse) return 0;
  return current.min === current.max || (isYearField(current.field) && current.min >= 4) ? current.min : 0;
}

/**
 * A number of free width leaves their digits to the fixed ones after it. A fixed one needs all its digits, or "130"
 * would pass for 13:00.
 */
export function withAdjacentWidths(steps: readonly Step[]): Step[] {
  const result = steps.map((current: Step, index: number): Step => {
    const isAdjacent = isNumeric(steps[index - 1]) || isNumeric(steps[index + 1]);
    const width = current.kind === StepKind.Fraction ? 0 : fixedWidthOf(current);
    return isAdjacent && width > current.smartMin ? { ...current, smartMin: width } : current;
  });
  for (const [index, leader] of result.entries()) {
    if (leader.kind !== StepKind.Number || leader.min === leader.max) continue;
    let reserve = 0;
    for (let next = index + 1; fixedWidthOf(result[next]) > 0; next++) {
      const follower = result[next];
      const width = fixedWidthOf(follower);
      reserve += width;
      if (fixedWidthOf(leader) === 0 && !follower.java)
        result[next] = { ...follower, max: width, takesFullYears: false };
    }
    if (reserve > 0) result[index] = { ...leader, reserve };
  }
  return result;
}
