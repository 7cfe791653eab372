// The formatter of --format.
import { checkPattern, DateTimeFormat, type DateTimeFormatter, type PatternWarning } from "../index.js";

/** These two may be meant: a `'Z'` after times in UTC, and `h:mm` on a timetable. Strict mode allows them too. */
function isDoubtful({ code, position }: PatternWarning, pattern: string): boolean {
  // A directive of strftime borrows the code of another mistake.
  if (pattern[position] === "%") return false;
  return code === "literal-z" || (code === "clock-hour-without-halfday" && pattern[position] !== "A");
}

export function formatterOf(pattern: string, assume: (message: string) => void): DateTimeFormatter {
  const warnings = checkPattern(pattern);
  const mistake = warnings.find((warning) => !isDoubtful(warning, pattern));
  const describe = ({ message, suggestion }: PatternWarning): string =>
    message + (suggestion && `: write --format "${suggestion}"`);
  if (mistake) throw new RangeError(`In --format "${pattern}", ${describe(mistake)}`);
  for (const warning of warnings) assume(`--format is meant as it stands, although ${describe(warning)}`);
  return DateTimeFormat.forPattern(pattern);
}
