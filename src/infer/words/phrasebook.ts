import { withoutDirectionMarks } from "../../internal/unicode.js";
import type { Part } from "../../intl/date-format.js";
import { skipBlanks, skipDirectionMarks } from "../../text/characters.js";
import { foldText, Lexicon, type Word } from "./lexicon.js";
import type { Numeral, NumeralReader } from "./numerals.js";

// Phrases around a number, such as "in 3 days", and those that hold their number in a word, such as "yesterday".

export interface Phrase<T> {
  end: number;
  numeral: Numeral | null;
  meaning: T;
}

/** The phrases that have the same words before their number. */
interface Frame<T> {
  endings: Lexicon<T>;
  /** Those that end in the number. */
  bare: T[];
}

const isDigits = ({ type }: Part): boolean => type === "integer" || type === "fraction";

export class Phrasebook<T> {
  /** Each single word of the phrases. */
  readonly words: Lexicon<true> = new Lexicon();
  private readonly whole: Lexicon<T>;
  private readonly frames = new Map<string, Frame<T>>();
  private readonly openings = new Lexicon<Frame<T>>();

  constructor(
    private readonly numeralAt: NumeralReader,
    private readonly isSame: (a: T, b: T) => boolean,
  ) {
    this.whole = new Lexicon(isSame);
  }

  /** Takes a phrase from Intl. One that shows no number means what `withoutNumber` says. */
  addPrinted(parts: Part[], withNumber: T, withoutNumber: T): void {
    const textOf = (some: Part[]): string => withoutDirectionMarks(some.map(({ value }) => value).join(""));
    const places = parts.flatMap((part, index) => (isDigits(part) ? index : []));
    if (places.length === 0) this.addWhole(textOf(parts), withoutNumber);
    else this.addCounted(textOf(parts.slice(0, places[0])), textOf(parts.slice(places.at(-1)! + 1)), withNumber);
  }

  addWhole(phrase: string, meaning: T): void {
    this.whole.add(phrase, meaning);
    this.addWords(phrase);
  }

  addCounted(before: string, after: string, meaning: T): void {
    const opening = foldText(before).trim();
    const frame = this.frames.get(opening) ?? { endings: new Lexicon(this.isSame), bare: [] };
    this.frames.set(opening, frame);
    this.openings.add(opening, frame);
    if (after.trim()) frame.endings.add(after, meaning);
    else if (!frame.bare.some((other) => this.isSame(other, meaning))) frame.bare.push(meaning);
    this.addWords(`${before} ${after}`);
  }

  private addWords(phrase: string): void {
    for (const word of phrase.split(/\s/)) this.words.add(word, true);
  }

  /** Every phrase that starts at a position, with each of its meanings. */
  phrasesAt(text: string, position: number): Phrase<T>[] {
    const whole = this.whole
      .wordsAt(text, skipDirectionMarks(text, position))
      .map((word) => ({ ...word, numeral: null }));
    return [
      ...whole,
      ...this.openingsAt(text, position).flatMap(({ end, meaning }) => this.countedAt(meaning, text, end)),
    ];
  }

  /** The words, or none, that may open a phrase at a position. Each ends where its number would start. */
  openingsAt(text: string, position: number): Word<Frame<T> | undefined>[] {
    const start = skipDirectionMarks(text, position);
    const opened = this.openings
      .wordsAt(text, start)
      .map(({ end, meaning }) => ({ end: skipBlanks(text, text[end] === "." ? end + 1 : end), meaning }));
    return [{ end: start, meaning: this.frames.get("") }, ...opened];
  }

  countedAt(frame: Frame<T> | undefined, text: string, position: number): Phrase<T>[] {
    const numeral = frame && this.numeralAt(text, position);
    if (!numeral) return [];
    return [
      ...frame.bare.map((meaning) => ({ end: numeral.end, numeral, meaning })),
      ...frame.endings.wordsAt(text, skipBlanks(text, numeral.end)).map((word) => ({ ...word, numeral })),
    ];
  }

  /** Where a number and its unit end, whatever words open their phrase. It is 0 if there are none. */
  endOfCountAt(text: string, position: number): number {
    const phrases = [...this.frames.values()].flatMap((frame) =>
      this.countedAt({ ...frame, bare: [] }, text, position),
    );
    return Math.max(0, ...phrases.map(({ end }) => end));
  }
}
