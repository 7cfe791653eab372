// Reads a column whose formats nobody has named.
import {
  type DateTime,
  LocalDate,
  type LocalDateTime,
  MonthDay,
  Partial,
  type ReadDateError,
  type ReadDateOptions,
  readDates,
  type ReadDatesResult,
  type RequestedDateValue,
} from "../index.js";
import { NO_YEAR, patternsOf, readerOfPatterns } from "./pattern-reader.js";

/** A pattern knows nothing of these, and so could go against them. */
const BEYOND_PATTERNS: readonly (keyof ReadDateOptions)[] = [
  "as",
  "numbers",
  "notAfter",
  "relativeTo",
  "disambiguation",
];

type Result = ReadDatesResult<RequestedDateValue>;

function hasRivalOrders({ candidates }: ReadDateError<RequestedDateValue>): boolean {
  return ["DMY", "MDY"].every((order) => candidates.some(({ options }) => options.order === order));
}

/**
 * This program is told that it gets dates, which is what `inferPatterns` takes for granted. So it uses those patterns, and
 * says so, for a row that `readDates` refused, and for two-digit years, which are then Gregorian in every locale.
 */
function rereadByPatterns(
  texts: string[],
  { values, failures, assumptions }: Result,
  { order }: ReadDateOptions,
  year: string | undefined,
): { patterns: string[]; changed: Set<number> } {
  const isShortYear = new Set(assumptions.flatMap(({ code, rows }) => (code === "century" ? rows : [])));
  const isOpen = (row: number): boolean => values[row] === null || isShortYear.has(row);
  const patterns = texts.some((_, row) => isOpen(row)) ? patternsOf(texts, order) : [];
  const changed = new Set<number>();
  if (patterns.length === 0) return { patterns, changed };
  const { read, reads } = readerOfPatterns(patterns, year);
  let next = 0;
  texts.forEach((text, row) => {
    const failure = failures[next]?.row === row ? failures[next++] : undefined;
    if (!isOpen(row) || !reads(text) || (failure && hasRivalOrders(failure.error))) return;
    try {
      const value = read(text);
      if (!value.equals(values[row])) changed.add(row);
      values[row] = value;
      // A million errors would fill the heap.
      if (failure) Object.assign(failure, { error: null });
    } catch (error) {
      // The row keeps what readDates made of it.
      if (!(error instanceof RangeError)) throw error;
    }
  });
  return { patterns, changed };
}

const lacksYear = (value: unknown): boolean => value instanceof MonthDay || value instanceof Partial;

/** Gives a function from a row to its value, which throws for a bad row. Call it once for each row, in order. */
export function readerOfColumn(
  texts: string[],
  options: ReadDateOptions,
  year: string | undefined,
  assume: (message: string) => void,
): (row: number) => RequestedDateValue {
  const result = readDates(texts, options);
  const { values, failures, assumptions } = result;
  const { patterns, changed } = BEYOND_PATTERNS.some((name) => options[name])
    ? { patterns: [], changed: new Set<number>() }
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
      const { error } = failure!;
      Object.assign(failure!, { error: null });
      throw error;
    }
    if (!lacksYear(values[row]) || options.as) return values[row];
    if (!year) throw new RangeError(NO_YEAR);
    const dated = (inYear as (LocalDate | LocalDateTime | DateTime | null)[])[row];
    if (dated?.getYear() === Number(year)) return dated;
    throw Object.assign(new RangeError(`"${texts[row]}" is no day of ${year}: check its weekday, or --year`), {
      reason: "conflict",
    });
  };
}
