import { isDirectionMark } from "../../internal/unicode.js";
import { codeAt, fold, isSpace, skipBlanks, skipDirectionMarks } from "../characters.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { type Step, step, StepKind } from "../pattern/step.js";

export function literalStep(text: string): Step {
  return step(StepKind.Literal, { text, code: text.length === 1 ? text.charCodeAt(0) : -1 });
}

/** Unless strict, any run of spaces stands for any other, and direction marks count on neither side. */
export function parseLiteral(current: Step, bucket: DateTimeParserBucket, text: string, start: number): number {
  const literal = current.text!;
  const { $isStrict } = bucket;
  let position = start;
  for (let index = 0; index < literal.length; index++) {
    const wanted = literal.charCodeAt(index);
    if (!$isStrict && isDirectionMark(wanted)) continue;
    if (!$isStrict && isSpace(wanted)) {
      position = skipBlanks(text, position);
      // The space may have been taken already, by an earlier one or as leading space.
      if (followsSpace(text, position)) continue;
    } else {
      if (!$isStrict) position = skipDirectionMarks(text, position);
      const found = codeAt(text, position++);
      if (found === wanted || fold(found) === fold(wanted)) continue;
    }
    return bucket.$mismatch(current, start);
  }
  return position;
}

function followsSpace(text: string, position: number): boolean {
  let before = position - 1;
  while (before >= 0 && isDirectionMark(text.charCodeAt(before))) before--;
  return before >= 0 && isSpace(text.charCodeAt(before));
}
