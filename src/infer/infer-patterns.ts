import { type Column, rowsOf } from "../format/parse-column.js";
import { type Locale, localeTag } from "../internal/locale.js";
import type { Reading } from "./grammar/reading.js";
import { readingWithId } from "./judging/evidence.js";
import { Fields, Fit, readFieldsInto } from "./fields/fields.js";
import { requestOf } from "./options.js";
import { familiesOf, type Family, patternAgrees } from "./grammar/patterns.js";
import { type Group, Survey, type Use } from "./judging/survey.js";
import { vocabularyOf } from "./words/vocabulary.js";

/** What {@link inferPatterns} gives. */
export interface InferredPatterns {
  /** The fewest patterns that read the samples, commonest first, for `DateTimeFormat.forPatterns`. */
  patterns: string[];
  /** Whether the samples leave a rival reading, such as the month first or the year first. The patterns then follow the locale, which is only a guess. */
  ambiguous: boolean;
  /** The indexes of the samples that no pattern reads. Blank samples are not among them. */
  unmatched: number[];
}

/** Options of {@link inferPatterns}. */
export interface InferOptions {
  /** The language of month and weekday names, by default the default locale. */
  locale?: Locale;
}

/**
 * Works out the patterns of a column of dates, as `readDates` does, for use with `forPatterns` and `parseColumn`.
 *
 * @example
 * inferPatterns(["03/04/2015", "25/12/2015", "n/a"]); // { patterns: ["dd/MM/yyyy"], ambiguous: false, unmatched: [2] }
 */
export function inferPatterns(samples: Column, options?: InferOptions): InferredPatterns {
  const cells = rowsOf(samples);
  const request = requestOf("patterns", { locale: localeTag(options?.locale) });
  const survey = new Survey(cells, request);
  // Reading the rows finds the shapes that are no dates.
  survey.readAll();
  const groups = [...survey.groups.values()].filter(({ refusal }: Group): boolean => !refusal);

  const chosen = new Map<number, Reading>();
  const uses = new Map<Reading, Use>();
  const fields = new Fields();
  let ambiguous = false;
  for (const { indexes, verdict } of groups) {
    const ids = byPreference(verdict.ids, request.tag!);
    for (const row of indexes) {
      const reading = ids
        .map((id: string): Reading | undefined => readingWithId(survey.readings[row], id))
        .find(
          (each: Reading | undefined): boolean =>
            !!each && readFieldsInto(fields, each, survey.texts[row], request) === Fit.Valid,
        );
      if (!reading) continue;
      ambiguous ||= ids.length > 1;
      chosen.set(row, reading);
      uses.set(reading, { row: uses.get(reading)?.row ?? row, count: (uses.get(reading)?.count ?? 0) + 1 });
    }
  }

  const families = familiesOf(uses, survey.texts);
  const patternOf = new Map(
    families.flatMap(({ readings, pattern }: Family): [Reading, string][] =>
      readings.map((reading: Reading): [Reading, string] => [reading, pattern]),
    ),
  );
  const working = new Set<string>();
  const unmatched: number[] = [];
  for (let row = 0; row < cells.length; row++) {
    const reading = chosen.get(row);
    const pattern = reading && patternOf.get(reading);
    const cell = cells[row] ?? "";
    if (pattern && patternAgrees(pattern, reading, survey.texts[row], request)) working.add(pattern);
    else if (typeof cell !== "string" || cell.trim() !== "") unmatched.push(row);
  }
  const patterns = [...new Set(families.map(({ pattern }: Family): string => pattern))].filter(
    (pattern: string): boolean => working.has(pattern),
  );
  return { patterns, ambiguous, unmatched };
}

/** Among rivals, the locale decides day against month, and a two-digit year comes last. */
function byPreference(ids: string[], tag: string): string[] {
  const isMonthFirst = /^[^D]*M/.test(vocabularyOf(tag).layouts[0]?.order ?? "");
  const rankOf = (id: string): number => (id.startsWith("Y") ? 2 : Number(id.startsWith("M") !== isMonthFirst));
  return [...ids].sort((a: string, b: string): number => rankOf(a) - rankOf(b));
}
