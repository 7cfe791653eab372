import { type Column, rowsOf } from "../format/parse-column.js";
import { refuseMisspeltKeys } from "../internal/objects.js";
import { type Locale, localeTag } from "../intl/locale.js";
import { readFields } from "./fields/read-fields.js";
import { Fit, isRefusal } from "./fields/refusal.js";
import { mayBeTime } from "./fields/year-rules.js";
import { isPlausibleYear } from "./fields/years.js";
import { shortOrderOf } from "./grammar/locale-shapes.js";
import { familiesOf, patternAgrees } from "./grammar/patterns.js";
import type { Reading, Rival } from "./grammar/reading.js";
import { readingsOfRival, type Tally } from "./judging/evidence.js";
import { type JudgedGroup, type Survey, surveyCells } from "./judging/survey.js";
import { type DateOrder, requestOf } from "./options.js";
import { NAMED_COLUMN } from "./sources.js";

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
  /** The order of the numbers. It is binding, except for a date that starts with a four-digit year. */
  order?: DateOrder;
}

/**
 * Works out the patterns of a column of dates, as `readDates` does, for use with `forPatterns` and `parseColumn`.
 * Handing it a column says that the column holds dates, so it also takes the shapes that `readDates` needs an option for.
 *
 * @example
 * inferPatterns(["03/04/2015", "25/12/2015", "n/a"]); // { patterns: ["dd/MM/yyyy"], ambiguous: false, unmatched: [2] }
 */
export function inferPatterns(samples: Column, options?: InferOptions): InferredPatterns {
  const cells = rowsOf(samples);
  refuseMisspeltKeys(options, ["locale", "order"]);
  // A pattern has no calendar of its own.
  const locale = `${localeTag(options?.locale).replace(/-[ux]-.*/, "")}-u-ca-gregory`;
  const survey = surveyCells(cells, requestOf(NAMED_COLUMN, { locale, order: options?.order }));
  const { texts, request } = survey;

  const choices = survey.groups.flatMap((group) => choicesIn(group, survey));
  const families = familiesOf(
    choices.map(({ reading, rows }) => ({ reading, row: rows[0], count: rows.length })),
    texts,
  );
  const patternOf = new Map(
    families.flatMap(({ pattern, uses }) => uses.map(({ reading }) => [reading, pattern] as const)),
  );
  const isMatched = new Array<boolean>(cells.length).fill(false);
  const working = new Set<string>();
  let ambiguous = false;
  for (const { reading, rows, isOpen } of choices) {
    const pattern = patternOf.get(reading);
    for (const row of rows) {
      if (!pattern || !patternAgrees(pattern, reading, texts[row], request)) continue;
      isMatched[row] = true;
      working.add(pattern);
      ambiguous ||= isOpen;
    }
  }
  const isBlank = (cell: unknown): boolean => cell == null || (typeof cell === "string" && cell.trim() === "");
  return {
    patterns: [...new Set(families.map(({ pattern }) => pattern))].filter((pattern) => working.has(pattern)),
    ambiguous,
    unmatched: isMatched.flatMap((matched, row) => (matched || isBlank(cells[row]) ? [] : row)),
  };
}

/** The rows that one reading gets, and whether a rival of it remains. */
interface Choice {
  reading: Reading;
  rows: number[];
  isOpen: boolean;
}

/** Each row goes to the first of the remaining rivals that can read it. */
function choicesIn({ batches, verdict: { rivals, guess } }: JudgedGroup, { texts, request }: Survey): Choice[] {
  // There is no assumption to report here, so a guess between day and month counts as open.
  const isSwap = ({ order, against }: Tally): boolean =>
    against === 0 && order.indexOf("Y") === rivals[0].order.indexOf("Y") && order !== rivals[0].order;
  // Four digits may be years or clocks. Only years near ours leave no doubt.
  const isClockOrYear = (): boolean =>
    rivals[0].key === "Y" &&
    batches.every(({ rows }) => rows.every((row) => mayBeTime(Number(texts[row])))) &&
    batches.some(({ rows }) => rows.some((row) => !isPlausibleYear(Number(texts[row]))));
  const isOpen = rivals.length > 1 || !!guess?.over.some(isSwap) || isClockOrYear();
  const ranked = byPreference(rivals, request.tag!);
  return batches.flatMap(({ readings, rows }) => {
    const choices = ranked
      .flatMap((rival) => readingsOfRival(readings, rival))
      .map((reading): Choice => ({ reading, rows: [], isOpen }));
    for (const row of rows) {
      for (const choice of choices) {
        const fields = readFields(choice.reading, texts[row], request);
        if (!isRefusal(fields)) choice.rows.push(row);
        // A day that its month lacks is a slip, and no reason to move the year.
        if (!isRefusal(fields) || (fields.fit === Fit.BadRow && fields.reason === "out-of-range")) break;
      }
    }
    return choices.filter((choice) => choice.rows.length > 0);
  });
}

/** Among rivals, the one with the fewest rows against it comes first. Then the locale decides day against month, and a two-digit year comes last. */
function byPreference(rivals: readonly Tally[], tag: string): Tally[] {
  const isMonthFirst = /^[^D]*M/.test(shortOrderOf(tag));
  const rankOf = ({ order, isFarFetched }: Rival): number => {
    // In "2001/04 05:10:24", a month before a whole clock is likelier than a day that a colon ties to one.
    if (!order.includes("D")) return !isFarFetched && rivals.some((other) => other.order === `${order}D`) ? -1 : 3;
    return order[0] === "Y" ? 2 : Number((order[0] === "M") !== isMonthFirst);
  };
  return [...rivals].sort((a, b) => a.against - b.against || rankOf(a) - rankOf(b));
}
