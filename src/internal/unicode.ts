// V8 expands each \p class of a regex literal as it loads the file, which would add over a millisecond to every start.
import { lazy } from "./cache.js";

/** A regular expression with Unicode classes, built on first use. */
export function unicodeRegExp(source: string, flags: string = ""): () => RegExp {
  return lazy((): RegExp => new RegExp(source, `u${flags}`));
}

/** Finds a letter, or a combining mark, without which many scripts have no words. */
export const anyLetter = /* @__PURE__ */ unicodeRegExp("[\\p{L}\\p{M}]");

/** Letters that Unicode does not take apart, as people type them without their own keyboard. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ı: "i",
  ħ: "h",
  ə: "e",
  æ: "ae",
  ß: "ss",
};

/** Drops the accents of the Latin, Greek and Cyrillic alphabets. In other scripts, marks are parts of letters. */
export function withoutAccents(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[łøđðıħəæß]/g, (letter: string): string => PLAIN_LETTERS[letter])
    .normalize("NFC");
}
