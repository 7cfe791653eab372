// Cuts a text into numbers, words and marks.
import { codeAt, digitAt, isLetter, skipBlanks, skipDigits } from "../text/characters.js";
import { foldChar, type Senses, type Vocabulary } from "./words/vocabulary.js";

/** A stretch of the text. Texts of one spelling have their numbers in the same places. */
export interface Span {
  start: number;
  end: number;
}

export interface TextToken extends Span {
  kind: "number" | "word" | "mark";
  text: string;
  followsSpace: boolean;
  /** `undefined` for a word that the language lacks, and for all else. */
  senses: Senses | undefined;
}

export const widthOf = ({ start, end }: Span): number => end - start;

const hasCase = (char: string): boolean => char.toLowerCase() !== char.toUpperCase();

/** The longest word of the vocabulary at a position. In an alphabet with capitals, it must end where the letters do. */
export function wordAt(
  text: string,
  start: number,
  { words, prefixes }: Vocabulary,
): { end: number; senses: Senses } | undefined {
  let found: { end: number; senses: Senses } | undefined;
  let key = "";
  for (let end = start + 1; end <= text.length; end++) {
    const char = text[end - 1];
    const folded = foldChar(char);
    // An accent that stands by itself belongs to the word before it.
    if (folded === "" && !(found?.end === end - 1 && isLetter(char.charCodeAt(0)))) continue;
    key += folded;
    if (!prefixes.has(key)) break;
    const senses = words.get(key);
    if (senses && !(hasCase(char) && hasCase(text.charAt(end)))) found = { end, senses };
  }
  return found;
}

/** The marks of East Asian and Arabic text, as their ASCII twins. */
const MARKS: Readonly<Record<string, string | undefined>> = {
  "，": ",",
  "、": ",",
  "،": ",",
  "（": "(",
  "）": ")",
  "：": ":",
  "／": "/",
  "’": "'",
  "‘": "'",
  "‐": "-",
  "‑": "-",
};

/** The digits must be ASCII. */
export function tokensOf(text: string, vocabulary: Vocabulary): TextToken[] {
  const tokens: TextToken[] = [];
  for (let previousEnd = 0, start = skipBlanks(text, 0); start < text.length; start = skipBlanks(text, previousEnd)) {
    const token: TextToken = {
      kind: "mark",
      start,
      end: start + 1,
      text: "",
      followsSpace: /\s/.test(text.slice(previousEnd, start)),
      senses: undefined,
    };
    if (digitAt(text, start) >= 0) {
      token.kind = "number";
      token.end = skipDigits(text, start, text.length);
    } else if (isLetter(text.charCodeAt(start))) {
      const word = wordAt(text, start, vocabulary);
      token.kind = "word";
      token.senses = word?.senses;
      if (word) token.end = word.end;
      else while (isLetter(codeAt(text, token.end))) token.end++;
    }
    token.text = MARKS[text[start]] ?? text.slice(start, token.end);
    tokens.push(token);
    previousEnd = token.end;
  }
  return tokens;
}

export function isNumber(token: TextToken | undefined, least: number, most: number = least): boolean {
  return token?.kind === "number" && widthOf(token) >= least && widthOf(token) <= most;
}

/** Whether it is one of these marks, with no space before it. */
export function isAttachedMark(token: TextToken | undefined, marks: string): boolean {
  return token?.kind === "mark" && !token.followsSpace && marks.includes(token.text);
}

/** A part of a number, counted in digits from its start. */
export function digitsOf({ start }: Span, from: number, to: number): Span {
  return { start: start + from, end: start + to };
}
