// Finds the stretches of a text that the grammar reads as whole dates. Each start costs a bounded amount, so time is linear.
import { unicodeRegExp } from "../../internal/unicode.js";
import { isEnglish } from "../../intl/locale.js";
import { isDigitAt } from "../../text/characters.js";
import type { Span } from "../grammar/reading.js";
import { LONGEST_DATE } from "../grammar/spellings.js";
import type { ReadRequest } from "../options.js";
import { englishOf, hasOwnScript, languageGroupsFor } from "../words/languages.js";
import { endOfZoneId, LONG_NAME, matchAt } from "../words/zone-words.js";
import { continuesNumber, startsWord } from "./neighbours.js";
import { hasRelativePhraseNear } from "./relative-neighbours.js";
import { type Stretch, type Stretches, stretchesFor } from "./stretches.js";

/** A stretch at its place in the text. */
export interface Find extends Span {
  /** The line from `start` on. The readings' positions are in this. */
  window: string;
  stretch: Stretch;
}

/** A date has a digit at most this far from its start, as after "Wednesday, September". */
const REACH_OF_DIGIT = 32;

/** What every whole date has near its start: two numbers and more, or a long one. */
const ENOUGH_NUMBERS = /^\D{0,32}(?:\d{7}|\d+\D{1,24}\d)/;

/** Another language's date: a word between a day and a year, in either order, or one between a date and its time or after both. */
const foreignDate = /* @__PURE__ */ unicodeRegExp(
  "^(?:\\p{L}[\\p{L}.-]*,? (?:\\p{L}+ )?)?(?:\\d\\d?\\S{0,2}[ -]\\D{2,20}\\d{4}|\\d{4}\\.? \\D{3,20}\\d\\d?)(?!\\d)|" +
    "^\\d+[-/.]\\d+[-/.]\\d+\\.?,? (?:(?:\\p{Ll}+\\.? ){1,2}\\d\\d?[:.h]\\d\\d|\\d\\d?[:.]\\d\\d(?::\\d\\d)? ?(?:Uhr|\\p{Ll}{1,3} \\p{L}+|\\p{Ll}+))",
);

const letterRuns = /* @__PURE__ */ unicodeRegExp("\\p{L}[\\p{L}\\p{M}]*", "g");

/** The terminals whose words are in no list: a zone's id or long name, and a calendar's key. */
const UNLISTED = /(?<=u-ca=)[a-z\d-]+|(?<=\()[\w .&'-]{1,60} Time/iy;

export class Scanner {
  private readonly stretches: Stretches;
  private readonly finds = new Map<number, Find[]>();
  private readonly hasOwnScript: boolean;

  constructor(
    readonly text: string,
    private readonly request: ReadRequest,
  ) {
    this.stretches = stretchesFor(request);
    this.hasOwnScript = hasOwnScript(text);
  }

  /** The first place from a position on that is near enough to a digit for a date to start there. */
  firstStartFrom(position: number): number {
    const { text } = this;
    for (let digit = -1; position < text.length; position++) {
      if (digit < position && !this.request.readsRelative) {
        for (digit = position; digit < text.length && !isDigitAt(text, digit);) digit++;
        position = digit === text.length ? digit : Math.max(position, digit - REACH_OF_DIGIT);
      }
      if (startsWord(text, position)) break;
    }
    return position;
  }

  /** The longest first. `isAfterDate` says that another date ends just before, so that a mark between them joins nothing. */
  at(start: number, isAfterDate: boolean): Find[] {
    const { text } = this;
    if (!startsWord(text, start) || (!isAfterDate && continuesNumber(text, start))) return [];
    let finds = this.finds.get(start);
    if (!finds) {
      // Only the starts within one date are asked for twice.
      if (this.finds.size > LONGEST_DATE) this.finds.clear();
      finds = this.scan(start);
      this.finds.set(start, finds);
    }
    return finds;
  }

  private scan(start: number): Find[] {
    const window = /^[^\n\r]*/.exec(this.text.slice(start, start + LONGEST_DATE))![0];
    const isRelative = this.request.readsRelative && hasRelativePhraseNear(window, this.request);
    if (!isRelative && !ENOUGH_NUMBERS.test(window)) return [];
    return this.stretchesIn(window, isRelative).map((stretch) => ({
      start,
      end: start + stretch.length,
      window,
      stretch,
    }));
  }

  /** Where the first word starts that no English date has. The rest of a line differs from one to the next. */
  private endOfEnglish(window: string): number {
    const runs = letterRuns();
    for (let position = 0; ;) {
      runs.lastIndex = position;
      const { 0: word, index } = runs.exec(window) ?? {};
      if (word === undefined) return window.length;
      const mayBeId = window[index! + word.length] === "/" || window[index! - 1] === "[";
      const name = index! > 0 && (matchAt(UNLISTED, window, index!) ?? matchAt(LONG_NAME, window, index!));
      const end = name ? index! + name.length : mayBeId && endOfZoneId(window, index!);
      if (!end && !this.stretches.isDateWord(word)) return index!;
      position = end || index! + word.length;
    }
  }

  private stretchesIn(window: string, isRelative: boolean): Stretch[] {
    const {
      stretches,
      request: { tag },
    } = this;
    const lengthOf = (found: Stretch[]): number => found[0]?.length ?? 0;
    const english = window.slice(0, this.endOfEnglish(window));
    let best = isRelative || ENOUGH_NUMBERS.test(english) ? stretches.at(english, englishOf(tag)) : [];
    if (tag !== undefined) {
      const own = isEnglish(tag) ? best : stretches.at(window, tag);
      return lengthOf(own) >= lengthOf(best) ? own : best;
    }
    const near = this.hasOwnScript ? window.slice(0, Math.max(REACH_OF_DIGIT, lengthOf(best) + 6)) : "";
    const isOwnScript = hasOwnScript(near);
    const clue = isOwnScript ? near : foreignDate().exec(window)?.[0];
    if (clue === undefined || !(isOwnScript || stretches.hasLanguage.of(clue))) return best;
    for (const group of languageGroupsFor(clue)) {
      const found = group.length > 0 ? stretches.at(window, group.map((each) => each.tag).join(" ")) : [];
      if (lengthOf(found) <= lengthOf(best)) continue;
      best = found;
      // The languages of one script share words, and the next may know more of this date.
      if (!isOwnScript) break;
    }
    return best;
  }
}
