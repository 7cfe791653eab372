// The formatter of --format.
import { checkPattern, DateTimeFormat, type DateTimeFormatter, type PatternWarning } from "../index.js";

/** These two may be meant: a `'Z'` after times in UTC, and `h:mm` on a timetable. Strict mode allows them too. */
function isDoubtful({ code, position }: PatternWarning, pattern: string): boolean {
  // A directive of strftime borrows the code of another mistake.
  if (pattern[position] === "%") return false;
  return code === "literal-z" || (code === "clock-hour-without-halfday" && pattern[position] !== "A");
}

export function formatterOf(pattern: string): DateTimeFormatter {
  const mistake = checkPattern(pattern).find((warning) => !isDoubtful(warning, pattern));
  if (!mistake) return DateTimeFormat.forPattern(pattern);
  const advice = mistake.suggestion && `: write --format "${mistake.suggestion}"`;
  throw new RangeError(`In --format "${pattern}", ${mistake.message}${advice}`);
}
