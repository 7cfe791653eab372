// Reads text by patterns: those of --pattern, or those that `inferPatterns` finds.
import {
  type DateOrder,
  DateTime,
  DateTimeFormat,
  type DateTimeFormatter,
  type DateValue,
  inferPatterns,
  LocalDate,
  LocalDateTime,
  LocalTime,
} from "../index.js";

export const NO_YEAR = "it has no year: give one with --year";

/** The type that says no more than the text does. */
function typeFor(letters: string): { parse(text: string, format: DateTimeFormatter): DateValue } {
  if (!/[yYxMdD]/.test(letters)) return LocalTime;
  if (/[zZ]/.test(letters)) return DateTime;
  return /[HhKk]/.test(letters) ? LocalDateTime : LocalDate;
}

export interface PatternReader {
  read: (text: string) => DateValue;
  reads: (text: string) => boolean;
}

/** `read` throws for a bad text. `reads` tells whether a pattern fits, without the cost of an error. */
export function readerOfPatterns(patterns: string[], year: string | undefined): PatternReader {
  const configured = (some: string[]): DateTimeFormatter =>
    DateTimeFormat.forPatterns(some)
      .withOffsetParsed()
      .withDefaultYear(Number(year ?? 2000));
  const all = configured(patterns);
  const each = patterns.map((pattern) => ({
    letters: pattern.replace(/'[^']*'/g, ""),
    format: configured([pattern]),
    withYear: configured([`${pattern} yyyy`]),
  }));
  function read(text: string): DateValue {
    const { letters = "", withYear } = each.find(({ format }) => format.tryParseLocalDateTime(text)) ?? {};
    if (/[Md]/.test(letters) && !/[yYx]/.test(letters)) {
      if (!year) throw new RangeError(NO_YEAR);
      // A weekday is checked only against a year that the text has.
      if (letters.includes("E")) withYear!.parseLocalDateTime(`${text} ${year}`);
    }
    return typeFor(letters).parse(text, all);
  }
  return { read, reads: (text) => all.tryParseLocalDateTime(text) !== null };
}

/** Where the library leaves day against month open, it follows the locale. Both orders are then kept, so that such rows fail as ambiguous. */
export function patternsOf(texts: string[], order: DateOrder | undefined): string[] {
  const { patterns, ambiguous } = inferPatterns(texts, { order });
  const rivals = ambiguous
    ? ["en-GB", "en-US"].flatMap((locale) => inferPatterns(texts, { order, locale }).patterns)
    : [];
  return [...new Set([...patterns, ...rivals.filter((pattern) => !/MMM|[Ea]/.test(pattern))])];
}
