import type { TextMatch } from "../../values/interop/parsing.js";
import { isSpace } from "../characters.js";
import type { Matcher } from "./alternatives.js";
import { splitsDigits } from "./format-reader.js";
import { matchEnd } from "./outcome.js";
import type { Target } from "./reading.js";

/** Each attempt reads a bounded stretch, apart from runs of spaces, which are entered only once: time is linear. */
export function search<T>(
  text: string,
  matcher: Matcher,
  target: Target,
  build: (millis: number) => T,
): TextMatch<T>[] {
  const matches: TextMatch<T>[] = [];
  for (let start = 0; start < text.length; start++) {
    if (
      splitsDigits(text, start) ||
      (start > 0 && isSpace(text.charCodeAt(start)) && isSpace(text.charCodeAt(start - 1)))
    )
      continue;
    const millis = matcher(text, start, target, false);
    const end = matchEnd();
    if (Number.isNaN(millis) || end <= start) continue;
    matches.push({ value: build(millis), start, end });
    start = end - 1;
  }
  return matches;
}
