import { memoize } from "../../internal/cache.js";
import { type Locale, localeTag } from "../../internal/locale.js";
import { type Guess, guessPatterns, lookOf } from "../../text/infer/pattern-guesses.js";
import { type Token, tokenize } from "../../text/pattern/pattern-tokens.js";
import { stylePattern } from "../../text/pattern/style-patterns.js";
import { DateTimeFormat } from "../date-time-format.js";
import type { DateTimeFormatter } from "../date-time-formatter.js";
import { type Column, rowsOf } from "./parse-column.js";

/** What {@link inferPatterns} gives. */
export interface InferredPatterns {
  /** The fewest patterns that read the samples, commonest first, for `DateTimeFormat.forPatterns`. */
  patterns: string[];
  /** Whether the samples leave day against month open. The patterns then follow the locale, which is only a guess. */
  ambiguous: boolean;
  /** The indexes of the samples that no pattern reads. Blank samples are not among them. */
  unmatched: number[];
}

/** Options of {@link inferPatterns}. */
export interface InferOptions {
  /** The language of month and weekday names, by default the default locale. */
  locale?: Locale;
}

/** Patterns that differ only in widths, and so read the same texts. */
interface Family {
  order: string;
  /** What stands between the date's first two numbers. */
  separator: string;
  patterns: Set<string>;
  rows: number[];
  /** Whether one of its rows can be read with day and month swapped. */
  isContested: boolean;
}

/** No date in a known form is longer. */
const LONGEST_SAMPLE = 100;

const SWAPPED: Readonly<Record<string, string | undefined>> = { dMy: "Mdy", Mdy: "dMy" };

/**
 * Works out the patterns of a column of dates. Day against month is settled from the whole column.
 * A two-digit year is taken to come last, unless the column rules that out.
 *
 * @example
 * inferPatterns(["03/04/2015", "25/12/2015", "n/a"]); // { patterns: ["dd/MM/yyyy"], ambiguous: false, unmatched: [2] }
 */
export function inferPatterns(samples: Column, options?: InferOptions): InferredPatterns {
  const tag = localeTag(options?.locale);
  const { families, unmatched, evidence } = survey(rowsOf(samples), tag);
  const isMonthFirst = /^[^d]*M/.test(stylePattern(`S-${tag}`));
  const isAttested = (separator: string, order: string | undefined): boolean => evidence.has(separator + order);

  function preference({ order, separator, patterns }: Family): number {
    if (SWAPPED[order]) return (isAttested(separator, order) ? 4 : 2) + (isMonthFirst === (order === "Mdy") ? 1 : 0);
    return order.startsWith("y") && ![...patterns][0].includes("yyyy") ? 0 : 6;
  }

  // A greedy cover. Families overlap only where they are rival readings, so it is also the smallest.
  const covered = new Set<number>();
  const chosen: Family[] = [];
  for (let left = families; left.length > 0;) {
    const [best] = left.sort(
      (a: Family, b: Family): number => b.rows.length - a.rows.length || preference(b) - preference(a),
    );
    chosen.push(best);
    for (const row of best.rows) covered.add(row);
    for (const family of left) family.rows = family.rows.filter((row: number): boolean => !covered.has(row));
    left = left.filter((family: Family): boolean => family.rows.length > 0);
  }
  const ambiguous = chosen.some(
    ({ order, separator, isContested }: Family): boolean =>
      isContested && isAttested(separator, order) === isAttested(separator, SWAPPED[order]),
  );
  return { patterns: chosen.map(narrowest), ambiguous, unmatched };
}

/** A row that only one order of day and month reads is evidence for that order, wherever the separator is the same. */
function survey(
  samples: ArrayLike<unknown>,
  tag: string,
): { families: Family[]; unmatched: number[]; evidence: Set<string> } {
  const families = new Map<string, Family>();
  const unmatched: number[] = [];
  const evidence = new Set<string>();
  const guessesFor = memoize(10_000, (look: string): Guess[] => guessPatterns(look, tag));
  const keyOf = memoize(1000, familyKey);
  const formatterFor = memoize(1000, (pattern: string): DateTimeFormatter =>
    DateTimeFormat.forPatterns([pattern]).withLocale(tag).withZoneUTC(),
  );
  for (let row = 0; row < samples.length; row++) {
    const sample = samples[row] ?? "";
    if (typeof sample === "string" && sample.trim() === "") continue;
    const guesses = typeof sample === "string" && sample.length <= LONGEST_SAMPLE ? guessesFor(lookOf(sample)) : [];
    const fitting = guesses.filter(
      ({ pattern }: Guess): boolean => formatterFor(pattern).tryParseMillis(sample as string) !== null,
    );
    if (fitting.length === 0) unmatched.push(row);
    for (const { pattern, order, frame } of fitting) {
      const key = keyOf(pattern);
      const family = families.get(key) ?? {
        order,
        separator: /#([^#]*)#/.exec(frame)?.[1] ?? "",
        patterns: new Set<string>(),
        rows: [],
        isContested: false,
      };
      families.set(key, family);
      family.patterns.add(pattern);
      family.rows.push(row);
      if (fitting.some((other: Guess): boolean => other.order === SWAPPED[order])) family.isContested = true;
      else evidence.add(family.separator + order);
    }
  }
  return { families: [...families.values()], unmatched, evidence };
}

/** The pattern without the widths and the letter case that parsing ignores. */
function familyKey(pattern: string): string {
  return tokenize(pattern)
    .map(({ letter, text }: Token): string => {
      if (!letter) return `'${text.toUpperCase()}`;
      if (letter === "y" || text === "ZZZ") return text;
      return text.startsWith("MMM") ? "MMM" : letter;
    })
    .join("\n");
}

/** A family's pattern has the narrowest of each number and name, but the widest fraction. */
function narrowest({ patterns }: Family): string {
  const [first] = patterns;
  const all = [...patterns].map((pattern: string): Token[] => tokenize(pattern));
  return all[0]
    .map(({ letter, start, end }: Token, index: number): string => {
      const widths = all.map((tokens: Token[]): number => tokens[index].text.length);
      const width = letter === "S" || letter === "Z" ? Math.max(...widths) : Math.min(...widths);
      return letter ? letter.repeat(letter !== "S" && width === 5 ? 3 : width) : first.slice(start, end);
    })
    .join("");
}
