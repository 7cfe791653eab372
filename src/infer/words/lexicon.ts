// Words as they count in a date: in any letter case, with or without accents, stops and spaces.
import { memoize } from "../../internal/cache.js";
import { endsWord, isDirectionMark, withoutAccents } from "../../internal/unicode.js";
import { isSpace } from "../../text/characters.js";

/** Stands in a folded word for each run of stops and spaces. */
const BREAK = " ";

/** The marks of East Asian, Arabic and typeset text, as their ASCII twins. */
// prettier-ignore
const PLAIN_MARKS: Readonly<Record<string, string | undefined>> = {
  "，": ",", "、": ",", "،": ",", "（": "(", "）": ")", "：": ":", "／": "/", "．": ".",
  "׳": "'", "״": '"', "’": "'", "‘": "'", "ʼ": "'", "‐": "-", "‑": "-", "－": "-", "＋": "+",
};

const foldBeyondAscii = /* @__PURE__ */ memoize(2000, (char: string): string =>
  isDirectionMark(char.charCodeAt(0)) ? "" : (PLAIN_MARKS[char] ?? withoutAccents(char.toUpperCase().toLowerCase())),
);

/** A direction mark, and an accent that stands by itself, fold to nothing. */
export function foldChar(char: string): string {
  return char < "\x80" ? char.toLowerCase() : foldBeyondAscii(char);
}

export function foldText(text: string): string {
  return /[^ -~]/.test(text) ? text.split("").map(foldChar).join("") : text.toLowerCase();
}

const isBreak = (char: string): boolean => char === "." || isSpace(char.charCodeAt(0));

export interface Word<T> {
  end: number;
  meaning: T;
}

const NO_WORDS: readonly Word<never>[] = [];

export class Lexicon<T> {
  /** By folded spelling. Every start of a word is a key too, so that a search knows when to stop. */
  private readonly meanings = new Map<string, T[]>();

  /** Each run of letters in its words, folded. */
  readonly letterRuns: Set<string> = new Set();

  /** `isSame` keeps a meaning from being listed twice. */
  constructor(private readonly isSame: (a: T, b: T) => boolean = Object.is) {}

  add(word: string, meaning: T): void {
    const spaced = foldText(word)
      .replace(/[.\s]+/g, BREAK)
      .trim();
    for (const key of spaced ? new Set([spaced, spaced.replaceAll(BREAK, "")]) : []) {
      for (const run of key.split(/[ -@[-`{-~]/)) this.letterRuns.add(run);
      for (let length = 1; length <= key.length; length++)
        if (!this.meanings.has(key.slice(0, length))) this.meanings.set(key.slice(0, length), []);
      const known = this.meanings.get(key)!;
      if (!known.some((other) => this.isSame(other, meaning))) known.push(meaning);
    }
  }

  /** Every word that starts at a position, with each of its meanings. */
  wordsAt(text: string, start: number): readonly Word<T>[] {
    let found: readonly Word<T>[] = NO_WORDS;
    let key = "";
    for (let end = start + 1; end <= text.length; end++) {
      const char = text[end - 1];
      if (isBreak(char) && key.endsWith(BREAK)) continue;
      key += isBreak(char) ? BREAK : foldChar(char);
      const meanings = this.meanings.get(key);
      if (!meanings) break;
      const isWhole = meanings.length > 0 && endsWord(text, end) && !/[\u0300-\u036f]/.test(text.charAt(end));
      if (isWhole) found = [...found, ...meanings.map((meaning) => ({ end, meaning }))];
    }
    return found;
  }
}
