// Reads a column whose formats nobody has named.
import { LocalDate, MonthDay, Partial, readDates } from "kalends";
import { NO_YEAR, patternsOf, readerOfPatterns } from "./pattern-reader.mjs";

/** A pattern knows nothing of these, and so could go against them. */
const BEYOND_PATTERNS = ["as", "numbers", "notAfter", "relativeTo", "disambiguation"];

/**
 * This program is told that it gets dates, so it goes further than `readDates`, and says so. It takes the likeliest
 * pattern for a row that was refused, and for two-digit years, which are then Gregorian in every locale.
 */
function rereadByPatterns(texts, { values, assumptions }, { order }, year) {
  const isShortYear = new Set(assumptions.flatMap(({ code, rows }) => (code === "century" ? rows : [])));
  const isOpen = (row) => values[row] === null || isShortYear.has(row);
  const patterns = texts.some((_, row) => isOpen(row)) ? patternsOf(texts, order) : [];
  const changed = new Set();
  if (patterns.length === 0) return { patterns, changed };
  const { read, reads } = readerOfPatterns(patterns, year);
  texts.forEach((text, row) => {
    if (!isOpen(row) || !reads(text)) return;
    try {
      const value = read(text);
      if (!value.equals(values[row])) changed.add(row);
      values[row] = value;
    } catch (error) {
      // The row keeps what readDates made of it.
      if (!(error instanceof RangeError)) throw error;
    }
  });
  return { patterns, changed };
}

const lacksYear = (value) => value instanceof MonthDay || value instanceof Partial;

/** Gives a function from a row to its value, which throws for a bad row. Call it once for each row, in order. */
export function readerOfColumn(texts, options, year, assume) {
  const result = readDates(texts, options);
  const { values, failures, assumptions } = result;
  const { patterns, changed } = BEYOND_PATTERNS.some((name) => options[name])
    ? { patterns: [], changed: new Set() }
    : rereadByPatterns(texts, result, options, year);
  console.error(`Patterns: ${(changed.size > 0 ? patterns : result.patterns).join(" | ") || "none found"}`);
  for (const { code, message, rows } of assumptions)
    if (code === "century" || rows.some((row) => !changed.has(row))) assume(message);
  const [first] = changed;
  if (first !== undefined)
    assume(`"${texts[first]}" is ${values[first]}, by the likeliest pattern. To be sure, give --order or --pattern.`);

  // The latest date up to the end of --year is in that year, unless the weekday or 29 February says otherwise.
  const inYear =
    year &&
    readDates(
      texts.map((text, row) => (lacksYear(values[row]) ? text : null)),
      { ...options, notAfter: new LocalDate(Number(year), 12, 31) },
    ).values;
  let next = 0;
  return (row) => {
    const failure = failures[next]?.row === row ? failures[next++] : undefined;
    if (values[row] === null) {
      const { error } = failure;
      // A million errors would fill the heap.
      failure.error = null;
      throw error;
    }
    if (!lacksYear(values[row]) || options.as) return values[row];
    if (!year) throw new RangeError(NO_YEAR);
    if (inYear[row]?.getYear() === Number(year)) return inYear[row];
    throw Object.assign(new RangeError(`"${texts[row]}" is no day of ${year}: check its weekday, or --year`), {
      reason: "conflict",
    });
  };
}
