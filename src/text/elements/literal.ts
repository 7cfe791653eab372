import type { DateTimeParserBucket } from "../bucket.js";
import { codeAt, fold, isSpace, skipSpaces } from "../characters.js";
import { Kind, step, type Step } from "../step.js";

export function literalStep(text: string): Step {
  return step(Kind.Literal, { text, code: text.length === 1 ? text.charCodeAt(0) : -1 });
}

export function parseLiteral(current: Step, bucket: DateTimeParserBucket, text: string, start: number): number {
  const literal = current.text!;
  let position = start;
  for (let index = 0; index < literal.length; index++) {
    const wanted = literal.charCodeAt(index);
    if (isSpace(wanted) && !bucket.isStrict) {
      position = skipSpaces(text, position);
      // The space may have been taken already, by an earlier one or as leading space.
      if (position > 0 && isSpace(text.charCodeAt(position - 1))) continue;
    } else {
      const found = codeAt(text, position++);
      if (found === wanted || fold(found) === fold(wanted)) continue;
    }
    return bucket.mismatch(current, start);
  }
  return position;
}
