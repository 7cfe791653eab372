// Finds the stretches of a text that the grammar reads as whole dates. Each start costs a bounded amount, so time is linear.
import { memoize } from "../../internal/cache.js";
import { isEnglish } from "../../intl/locale.js";
import { unicodeRegExp } from "../../internal/unicode.js";
import type { Reading, Span } from "../grammar/reading.js";
import { byEnd, leadingReadings } from "../grammar/selection.js";
import { LONGEST_DATE, spellingsFor, type SpellingSource } from "../grammar/spellings.js";
import type { ReadRequest } from "../options.js";
import { hasOwnScript, languageGroupsFor } from "../words/languages.js";
import { type Vocabulary, vocabularyOf } from "../words/vocabulary.js";
import { endOfEnglishDateWords } from "./english-words.js";
import { continuesNumber, startsWord } from "./neighbours.js";
import { hasRelativePhraseNear } from "./relative-neighbours.js";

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

export class Scanner {
  private readonly spellings: SpellingSource;
  private readonly findsAt: (start: number) => Find[] = memoize(500, (start: number) => this.scan(start));

  constructor(
    readonly text: string,
    private readonly request: ReadRequest,
  ) {
    this.spellings = spellingsFor(request);
  }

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
    const isRelative = this.request.readsRelative && hasRelativePhraseNear(window, this.request);
    if (!isRelative && !ENOUGH_NUMBERS.test(window)) return [];
    return byEnd(this.readingsOf(window, isRelative)).map((readings) => ({
      start,
      end: start + readings[0].end,
      window,
      readings,
    }));
  }

  private readingsOf(window: string, isRelative: boolean): Reading[] {
    const { request } = this;
    const readIn = (group: Vocabulary[]): Reading[] => leadingReadings(window, group, request);
    const reachOf = (readings: Reading[]): number => readings[0]?.end ?? 0;
    // The rest of a line differs from one to the next. Without it, the spelling has most often been met.
    const english = window.slice(0, endOfEnglishDateWords(window, request));
    let best = isRelative || ENOUGH_NUMBERS.test(english) ? this.spellings.of(english).readings : [];
    if (request.tag !== undefined && !isEnglish(request.tag)) {
      const own = readIn([vocabularyOf(request.tag)]);
      if (reachOf(own) >= reachOf(best)) best = own;
    }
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
