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

export const hasCase = (char: string): boolean => char.toLowerCase() !== char.toUpperCase();

/** In an alphabet with capitals, a word ends only where the letters do. Other scripts may have no spaces. */
export const endsWord = (text: string, end: number): boolean =>
  !(hasCase(text.charAt(end - 1)) && hasCase(text.charAt(end)));

const DIRECTION_MARK = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;

/** The invisible marks that keep numbers in order within right-to-left text. */
export function isDirectionMark(code: number): boolean {
  return code > 0x600 && DIRECTION_MARK.test(String.fromCharCode(code));
}

export function withoutDirectionMarks(text: string): string {
  return DIRECTION_MARK.test(text) ? text.split(DIRECTION_MARK).join("") : text;
}
