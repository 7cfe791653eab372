// Finds dates in text of any length. Each anchor costs a bounded number of readings, so time is linear.
import { requireString } from "../internal/objects.js";
import { unicodeRegExp } from "../internal/unicode.js";
import { digitAt } from "../text/characters.js";
import type { TextMatch } from "../text/parse/search.js";
import type { Reading } from "./grammar/reading.js";
import { isWholeDate } from "./candidates.js";
import { givenVocabularies, vocabulariesWithWordAt } from "./words/languages.js";
import { type DateValue, type ReadDateOptions, type Request, requestOf } from "./options.js";
import { LONGEST_DATE, spellingsFor, withAsciiDigits } from "./grammar/spellings.js";
import { Survey } from "./judging/survey.js";
import type { AnyDateValue } from "./fields/to-value.js";
import { type Span, widthOf, wordAt } from "./tokens.js";
import type { Vocabulary } from "./words/vocabulary.js";

/** What every date has: numbers with a mark or a word between them, a long run of digits, or a word beside a number. */
const anchors = /* @__PURE__ */ unicodeRegExp(
  "(?<numbers>\\d{1,4}(?:[-/._:]|\\. |[年년] ?)\\d{1,2}(?:[-/._:]|\\. |[月월] ?)\\d{1,4}|\\d{4}-?W\\d\\d-?\\d|\\d{8})|" +
    "(?<![\\p{L}\\p{M}])(?<word>[\\p{L}\\p{M}]{2,20})(?=[^\\d\\n]{0,12}\\d)",
  "g",
);

/** The stretches that a date can start with or end after. */
const pieces = /* @__PURE__ */ unicodeRegExp(
  "\\d+|[年月日号時时点點分秒년월일시분초]|[\\p{L}\\p{M}]+|[)\\]]|(?<=[ap]\\.m)\\.",
  "gi",
);
/** A word, and then a time: the word may be another language's "at". */
const wordBeforeClock = /* @__PURE__ */ unicodeRegExp(
  "^[^\\d\\n]{0,3}\\p{L}[^\\d\\n]{0,12}\\d\\d?[:h.時时시]\\s?\\d\\d",
);

const MOST_PIECES_BEFORE = 8;
const MOST_PIECES_AFTER = 20;

interface Found extends Span {
  readings: readonly Reading[];
  request: Request;
}

class Search {
  private readonly text: string;
  private readonly withoutLanguages: Request;
  /** No match may start before the end of the one before it. */
  private floor = 0;

  constructor(
    text: string,
    private readonly request: Request,
  ) {
    this.text = withAsciiDigits(text);
    this.withoutLanguages = { ...request, findsLanguage: false };
  }

  run(): TextMatch<AnyDateValue>[] {
    const matches: TextMatch<AnyDateValue>[] = [];
    const pattern = new RegExp(anchors());
    for (let anchor = pattern.exec(this.text); anchor; anchor = pattern.exec(this.text)) {
      const span = { start: anchor.index, end: anchor.index + anchor[0].length };
      const found = anchor.groups!.numbers ? this.aroundNumbers(span) : this.aroundWord(span);
      if (!found) continue;
      // A date that is bad or ambiguous is left out whole: a part of it would be a misreading.
      const { start, end, request } = found;
      const [value] = new Survey([this.text.slice(start, end)], request).readAll();
      if (value) matches.push({ value, start, end });
      this.floor = pattern.lastIndex = Math.max(end, span.end);
    }
    return matches;
  }

  private aroundNumbers(anchor: Span): Found | undefined {
    const { text } = this;
    if (digitAt(text, anchor.start - 1) >= 0) return undefined;
    const isForeign =
      /[年년]/.test(text.slice(anchor.start, anchor.end)) ||
      wordBeforeClock().test(text.slice(anchor.end, anchor.end + 24));
    const found = this.longestFrom(anchor.start, anchor.end, isForeign ? this.request : this.withoutLanguages);
    return found && this.extendedLeft(found);
  }

  private aroundWord(anchor: Span): Found | undefined {
    const { text } = this;
    const isMonth = (vocabulary: Vocabulary): boolean =>
      wordAt(text, anchor.start, vocabulary)?.senses.months !== undefined;
    let request = this.withoutLanguages;
    if (!givenVocabularies(request.tag).some(isMonth)) {
      // Other languages are asked only about a word between a day and a year.
      const [before, after] = [
        text.slice(Math.max(0, anchor.start - 14), anchor.start),
        text.slice(anchor.end, anchor.end + 16),
      ];
      const isBetween = /(?<!\d)\d\d?\D{1,6}$/.test(before)
        ? /^\D{1,9}\d{4}(?!\d)/.test(after)
        : /\d{4}\D{1,9}$/.test(before);
      if (!this.request.findsLanguage || !isBetween || !vocabulariesWithWordAt(text, anchor.start).some(isMonth))
        return undefined;
      request = this.request;
    }
    let best: Found | undefined;
    for (const start of [anchor.start, ...this.startsBefore(anchor.start).slice(0, 4)]) {
      const found =
        start === anchor.start || digitAt(text, start) >= 0 ? this.longestFrom(start, anchor.end, request) : undefined;
      if (found && (!best || widthOf(found) > widthOf(best))) best = found;
    }
    return best && this.extendedLeft(best);
  }

  /** Nearest first, within the line. */
  private startsBefore(position: number): number[] {
    const from = Math.max(this.floor, position - 40);
    const before = this.text.slice(from, position);
    const lineStart = before.lastIndexOf("\n");
    const starts = Array.from(before.matchAll(pieces()), ({ index }: RegExpExecArray): number => index);
    return starts
      .filter((index: number): boolean => index > lineStart && (index > 0 || from === this.floor))
      .map((index: number): number => from + index)
      .reverse()
      .slice(0, MOST_PIECES_BEFORE);
  }

  private longestFrom(start: number, least: number, request: Request): Found | undefined {
    const line = /^[^\n\r]*/.exec(this.text.slice(start, start + LONGEST_DATE))![0];
    const ends: number[] = [];
    let strangers = 0;
    for (const { 0: piece, index } of line.matchAll(pieces())) {
      // Beyond the longest name of a zone, nothing can belong to the date.
      strangers = /^\d/.test(piece) ? 0 : strangers + 1;
      if (ends.length === MOST_PIECES_AFTER || strangers > 6) break;
      if (start + index + piece.length >= least) ends.push(start + index + piece.length);
    }
    for (const end of ends.reverse()) {
      const found = this.match(start, end, request);
      if (found) return found;
    }
    return undefined;
  }

  /** Takes in a weekday or a time before the date. */
  private extendedLeft(found: Found): Found {
    const [{ clock, date }] = found.readings;
    if (!date || (clock && date.weekday)) return found;
    for (const start of this.startsBefore(found.start).reverse()) {
      const longer = this.match(start, found.end, found.request);
      if (longer?.readings[0].date?.shape === date.shape && longer.end === found.end) return longer;
    }
    return found;
  }

  private match(start: number, end: number, request: Request): Found | undefined {
    const { text } = this;
    if (end - start > LONGEST_DATE) return undefined;
    const { readings } = spellingsFor(request).of(text.slice(start, end));
    const [reading] = readings;
    if (!reading) return undefined;
    const { date, clock, machine, extent } = reading;
    // A log's stamp has no year, but a month's name and a time.
    const isWhole = machine !== null || isWholeDate(date) || (!!date?.namedMonth && !!date.day && !!clock);
    if (!isWhole || extent.start > 0 || start + extent.end < end) return undefined;
    return this.standsAlone(start, end, reading) ? { start, end, readings, request } : undefined;
  }

  /** Whether it is no part of a longer number, version, address or code. */
  private standsAlone(start: number, end: number, { date, clock }: Reading): boolean {
    const [before, after] = [this.text.slice(Math.max(0, start - 12), start), this.text.slice(end, end + 2)];
    const [startsWithDigit, endsWithDigit] = [digitAt(this.text, start) >= 0, digitAt(this.text, end - 1) >= 0];
    const ownMark = date?.isCompact ? "." : (/^\d([./])/.exec(date?.shape ?? "")?.[1] ?? ":");
    if (startsWithDigit && (/\d[a-z]{0,3}$|\d:$/i.test(before) || (before.endsWith(ownMark) && /\d.$/.test(before))))
      return false;
    if (!endsWithDigit) return true;
    const goesOn =
      /^.\d/.test(after) && (after[0] === ownMark || after[0] === ":" || (after[0] === "." && clock !== null));
    return !goesOn && !/^\d/.test(after) && !(date?.isCompact && /^[a-z]/i.test(after));
  }
}

/**
 * Finds each whole date in a log line, a file name or prose, with all of its time and zone. A date that is invalid or
 * ambiguous is left out. A two-digit year and a zone's name are settled as by `readDate`, which reports how.
 *
 * @throws IllegalArgumentError for a bad option.
 * @example
 * const [match] = findDates("Updated: August 17, 2022 4:05 PM by build 1.20.3");
 * [`${match.value}`, match.start, match.end]; // ["2022-08-17T16:05:00.000", 9, 32]
 */
export function findDates<T = DateValue>(text: string, options?: ReadDateOptions<T>): TextMatch<T>[] {
  return new Search(requireString(text), requestOf("search", options)).run() as TextMatch<T>[];
}
