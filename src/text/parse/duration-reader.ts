// Reads text by a duration's pattern.
import { describeFieldValue, show } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { fractionOf, numberAt } from "../characters.js";
import { Cursor } from "../iso/cursor.js";
import type { DurationPart } from "../pattern/duration-pattern.js";
import type { Failure } from "./outcome.js";

/** The digits that the numbers right after a part need. */
function digitsReservedAfter(parts: readonly DurationPart[], index: number): number {
  const next = parts[index + 1];
  return next?.unit ? next.text.length + digitsReservedAfter(parts, index + 1) : 0;
}

/** Gives the milliseconds. */
function readPart(cursor: Cursor, { text, unit, range, isFraction }: DurationPart, reserved: number): number {
  const start = cursor.at;
  const end = start + Math.max(0, cursor.digitsAhead() - reserved);
  // "1:5" could be five minutes or fifty.
  const least = range === Infinity || isFraction ? 1 : text.length;
  if (end - start < least)
    return cursor.refuse("mismatch", start, least > 1 ? `expected ${least} digits` : "expected a digit");
  cursor.at = end;
  if (isFraction) return fractionOf(cursor.text, start, end, Millis.Second);
  const amount = numberAt(cursor.text, start, end);
  return amount * unit < range
    ? amount * unit
    : cursor.refuse("out-of-range", start, describeFieldValue(text, amount, 0, range / unit - 1));
}

/** Gives the milliseconds. */
export function readDurationParts(parts: readonly DurationPart[], text: string): number | Failure {
  const cursor = new Cursor(text);
  const sign = cursor.sign() || 1;
  let millis = 0;
  for (const [index, part] of parts.entries()) {
    if (part.unit > 0) millis += readPart(cursor, part, digitsReservedAfter(parts, index));
    else if (text.startsWith(part.text, cursor.at)) cursor.at += part.text.length;
    else cursor.refuse("mismatch", cursor.at, `expected ${show(part.text)}`);
  }
  return cursor.close() ?? sign * millis + 0;
}
