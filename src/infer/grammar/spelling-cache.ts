// A text's spelling is the text with every digit alike. Matching a text is slow, so it is done once for each spelling.
import { unicodeRegExp } from "../../internal/unicode.js";
import { Char, digitAt } from "../../text/characters.js";

/** Enough for every weekday and month in a few formats. */
const MOST_SPELLINGS = 4096;

const foreignDigits = /* @__PURE__ */ unicodeRegExp("(?![0-9])(?=[\\0-\\uffff])\\p{Nd}", "g");

export function withAsciiDigits(text: string): string {
  return /[\u0660-\uffff]/.test(text)
    ? text.replace(foreignDigits(), (digit: string): string => String(digitAt(digit, 0)))
    : text;
}

const blurred = (code: number): number => ((code - Char.Zero) >>> 0 < 10 ? Char.Zero : code);

function isSpeltAlike(text: string, codes: Uint16Array): boolean {
  if (text.length !== codes.length) return false;
  for (let index = 0; index < codes.length; index++) if (blurred(text.charCodeAt(index)) !== codes[index]) return false;
  return true;
}

function hashOfSpelling(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 131) + blurred(text.charCodeAt(index))) | 0;
  // A small integer needs no allocation as a key.
  return hash >> 2;
}

interface Entry<T> {
  /** The spelling's character codes, with that of zero for each digit. */
  codes: Uint16Array;
  learnt: T;
}

export class SpellingCache<T> {
  private readonly byHash = new Map<number, Entry<T>>();
  private last: Entry<T> | undefined;

  /** `learn` must look at no digit's value. */
  constructor(private readonly learn: (text: string) => T) {}

  /** What was learnt of the text's spelling, if it has been met. Most often it is that of the text before. */
  known(text: string): T | undefined {
    if (this.last && isSpeltAlike(text, this.last.codes)) return this.last.learnt;
    const entry = this.byHash.get(hashOfSpelling(text));
    if (!entry || !isSpeltAlike(text, entry.codes)) return undefined;
    this.last = entry;
    return entry.learnt;
  }

  /** The digits must be ASCII. */
  of(text: string): T {
    return this.known(text) ?? this.add(text);
  }

  private add(text: string): T {
    // Splitting makes a copy: a slice would keep alive the whole file that it was cut from.
    const chars = text.split("");
    const learnt = this.learn(chars.join(""));
    const codes = new Uint16Array(chars.map((char) => blurred(char.charCodeAt(0))));
    if (this.byHash.size >= MOST_SPELLINGS) this.byHash.clear();
    this.byHash.set(hashOfSpelling(text), { codes, learnt });
    return learnt;
  }
}
