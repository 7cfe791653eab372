// Finds the stretches of a text that the grammar reads as whole dates. Each start costs a bounded amount, so time is linear.
import { memoize } from "../../internal/cache.js";
import { unicodeRegExp } from "../../internal/unicode.js";
import { matchesOf } from "../grammar/grammar.js";
import { isWholeDate, type Reading, type Span } from "../grammar/reading.js";
import { readingOf } from "../grammar/readings.js";
import { select } from "../grammar/selection.js";
import { LONGEST_DATE } from "../grammar/spellings.js";
import type { ReadRequest } from "../options.js";
import { givenVocabularies, hasOwnScript, languageGroupsFor } from "../words/languages.js";
import type { Vocabulary } from "../words/vocabulary.js";
import { continuesNumber, startsWord } from "./neighbours.js";

/** The readings that have one start and one end. */
export interface Find extends Span {
  /** The line from `start` on. The readings' positions are in this. */
  window: string;
  readings: Reading[];
}

/** A date has a digit at most this far from its start, as after "Wednesday, September". */
const REACH_OF_DIGIT = 32;

/** What every whole date has near its start: two numbers and more, or a long one. */
const ENOUGH_NUMBERS = /^\D{0,32}(?:\d{7}|\d+\D{1,24}\d)/;

/** Another language's date: a word between a day and a year, in either order, or one between a date and its time. */
const foreignDate = /* @__PURE__ */ unicodeRegExp(
  "^(?:\\p{L}[\\p{L}.-]*,? (?:\\p{L}+ )?)?(?:\\d\\d?\\S{0,2}[ -]\\D{2,20}\\d{4}|\\d{4}\\.? \\D{3,20}\\d\\d?)(?!\\d)|" +
    "^\\d+[-/.]\\d+[-/.]\\d+\\.?,? (?:(?:\\p{Ll}+\\.? ){1,2}\\d\\d?[:.h]\\d\\d|\\d\\d?[:.]\\d\\d(?::\\d\\d)? ?(?:Uhr|\\p{Ll}[\\p{L} ]{3,20}))",
);

/** A log's stamp has no year, but a month's name and a time. */
function isFindable({ pieces, inText }: Reading, { order, tag }: ReadRequest): boolean {
  const { month, day, hour, weekday, count } = pieces;
  const isWhole = isWholeDate(pieces) || count !== null || (!!month?.meaning && day !== null && hour !== null);
  return isWhole && (inText === "always" || (inText === "borne out" && !!(hour ?? weekday ?? order ?? tag)));
}

export class Scanner {
  private readonly findsAt: (start: number) => Find[] = memoize(500, (start: number) => this.scan(start));

  constructor(
    readonly text: string,
    private readonly request: ReadRequest,
  ) {}

  /** The longest first. `isAfterDate` says that another date ends just before, so that a mark between them joins nothing. */
  at(start: number, isAfterDate: boolean): Find[] {
    if (!startsWord(this.text, start)) return [];
    const before = this.text.slice(Math.max(0, start - 2), start);
    return this.findsAt(start).filter(
      ({ window, readings }) => isAfterDate || !continuesNumber(before, window, readings[0]),
    );
  }

  /** Whether a date starts just after the mark at a position, as the second of a range does. */
  hasDateAfter(position: number): boolean {
    return startsWord(this.text, position + 1) && this.findsAt(position + 1).length > 0;
  }

  private scan(start: number): Find[] {
    const window = /^[^\n\r]*/.exec(this.text.slice(start, start + LONGEST_DATE))![0];
    if (!ENOUGH_NUMBERS.test(window)) return [];
    const byEnd = new Map<number, Reading[]>();
    for (const reading of this.readingsOf(window)) byEnd.set(reading.end, [...(byEnd.get(reading.end) ?? []), reading]);
    return Array.from(byEnd, ([end, all]) => ({
      start,
      end: start + end,
      window,
      readings: select(all, this.request).readings,
    }))
      .filter(({ readings }) => readings.length > 0)
      .sort((a, b) => b.end - a.end);
  }

  private readingsOf(window: string): Reading[] {
    const { request } = this;
    const readIn = (group: Vocabulary[]): Reading[] =>
      group.flatMap((vocabulary) => {
        const scene = { text: window, vocabulary, dialect: request };
        return matchesOf("stamp", scene, 0)
          .flatMap((match) => readingOf(match, 0, scene) ?? [])
          .filter((reading) => isFindable(reading, request));
      });
    const reachOf = (readings: Reading[]): number => Math.max(0, ...readings.map(({ end }) => end));
    let best = givenVocabularies(request.tag)
      .map((vocabulary) => readIn([vocabulary]))
      .reduce((a, b) => (reachOf(b) > reachOf(a) ? b : a));
    const near = window.slice(0, Math.max(REACH_OF_DIGIT, reachOf(best) + 6));
    const clue = hasOwnScript(near) ? near : foreignDate().exec(window)?.[0];
    if (request.tag !== undefined || clue === undefined) return best;
    for (const group of languageGroupsFor(clue)) {
      const readings = readIn(group);
      if (reachOf(readings) <= reachOf(best)) continue;
      best = readings;
      // The languages of one script share words, and the next may know more of this date.
      if (!hasOwnScript(clue)) break;
    }
    return best;
  }
}
