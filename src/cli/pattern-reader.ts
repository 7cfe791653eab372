// Reads text by patterns: those of --pattern, or those that `inferPatterns` finds.
import { DateTime, DateTimeFormat, inferPatterns, LocalDate, LocalDateTime, LocalTime } from "kalends";

export const NO_YEAR = "it has no year: give one with --year";

/** The type that says no more than the text does. */
function typeFor(letters) {
  if (!/[yYxMdD]/.test(letters)) return LocalTime;
  if (/[zZ]/.test(letters)) return DateTime;
  return /[HhKk]/.test(letters) ? LocalDateTime : LocalDate;
}

/** `read` throws for a bad text. `reads` tells whether a pattern fits, without the cost of an error. */
export function readerOfPatterns(patterns, year) {
  const configured = (some) =>
    DateTimeFormat.forPatterns(some)
      .withOffsetParsed()
      .withDefaultYear(Number(year ?? 2000));
  const all = configured(patterns);
  const each = patterns.map((pattern) => ({
    letters: pattern.replace(/'[^']*'/g, ""),
    format: configured([pattern]),
    withYear: configured([`${pattern} yyyy`]),
  }));
  function read(text) {
    const { letters = "", withYear } = each.find(({ format }) => format.tryParseLocalDateTime(text)) ?? {};
    if (/[Md]/.test(letters) && !/[yYx]/.test(letters)) {
      if (!year) throw new RangeError(NO_YEAR);
      // A weekday is checked only against a year that the text has.
      if (letters.includes("E")) withYear.parseLocalDateTime(`${text} ${year}`);
    }
    return typeFor(letters).parse(text, all);
  }
  return { read, reads: (text) => all.tryParseLocalDateTime(text) !== null };
}

const swapDayAndMonth = (pattern) => pattern.replace(/(d+)([^a-zA-Z]*)(M+)|(M+)([^a-zA-Z]*)(d+)/, "$3$2$1$6$5$4");

/** Where the column leaves day against month open, both orders are kept, so that such rows fail as ambiguous. */
export function patternsOf(texts, order) {
  const { patterns, ambiguous } = inferPatterns(texts, { order });
  function isOpen(pattern) {
    if (!/^[^y]*[dM]/.test(pattern) || pattern.includes("MMM")) return false;
    const [own, swapped] = [pattern, swapDayAndMonth(pattern)].map((each) => readerOfPatterns([each]).reads);
    const rows = texts.filter(own);
    // So few rows may be the bad ones.
    return rows.filter((text) => !swapped(text)).length * 8 <= rows.length;
  }
  return [...new Set([...patterns, ...(ambiguous ? patterns.filter(isOpen).map(swapDayAndMonth) : [])])];
}
