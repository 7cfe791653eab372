import { isSpace } from "../characters.js";
import type { Matcher } from "./alternatives.js";
import { splitsDigits } from "./format-reader.js";
import { hasFailed, type Parsed } from "./outcome.js";
import type { Target } from "./reading.js";

/** A value found inside a text. */
export interface TextMatch<T> {
  /** What was read. */
  value: T;
  /** The index of its first character. */
  start: number;
  /** The index after its last character. */
  end: number;
}

/** Each attempt reads a bounded stretch, apart from runs of spaces, which are entered only once: time is linear. */
export function search<T>(
  text: string,
  matcher: Matcher,
  target: Target,
  build: (parsed: Parsed) => T,
): TextMatch<T>[] {
  const matches: TextMatch<T>[] = [];
  for (let start = 0; start < text.length; start++) {
    if (
      splitsDigits(text, start) ||
      (start > 0 && isSpace(text.charCodeAt(start)) && isSpace(text.charCodeAt(start - 1)))
    )
      continue;
    const { end, outcome } = matcher(text, start, target, false);
    if (hasFailed(outcome) || end <= start) continue;
    matches.push({ value: build(outcome), start, end });
    start = end - 1;
  }
  return matches;
}
