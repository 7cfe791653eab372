import { anyLetter, isDirectionMark, unicodeRegExp } from "../internal/unicode.js";

export const enum Char {
  Space = 32,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  Colon = 58,
  OpenBracket = 91,
  /** Set this bit to make an ASCII letter lower case. */
  LowerCase = 1 << 5,
  P = 112,
  T = 116,
  W = 119,
  Z = 122,
  MinusSign = 0x2212,
}

/** -1 past the end, where `charCodeAt` would give NaN and slow its caller down. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : -1;
}

/** Any kind of space, or a byte order mark. */
export function isSpace(code: number): boolean {
  return code < 128 ? code === Char.Space || (code >= 9 && code <= 13) : /\s/.test(String.fromCharCode(code));
}

export function skipSpaces(text: string, position: number): number {
  while (isSpace(codeAt(text, position))) position++;
  return position;
}

export function skipDirectionMarks(text: string, position: number): number {
  while (isDirectionMark(codeAt(text, position))) position++;
  return position;
}

/** Skips spaces and direction marks. */
export function skipBlanks(text: string, position: number): number {
  while (isSpace(codeAt(text, position)) || isDirectionMark(codeAt(text, position))) position++;
  return position;
}

export function isLetter(code: number): boolean {
  return code < 128 ? ((code | Char.LowerCase) - 97) >>> 0 < 26 : anyLetter().test(String.fromCharCode(code));
}

/** The value of a digit, or -1. Only ASCII digits count if `asciiOnly`. */
export function digitAt(text: string, index: number, asciiOnly?: boolean): number {
  const digit = codeAt(text, index) - Char.Zero;
  if (digit >>> 0 < 10) return digit;
  return digit < 0x600 || asciiOnly ? -1 : foreignDigit(digit + Char.Zero);
}

/** Only 0 to 9 count. */
export const isDigitAt = (text: string, index: number): boolean => index >= 0 && digitAt(text, index, true) >= 0;

const anyDigit = /* @__PURE__ */ unicodeRegExp("\\p{Nd}");

/** Unicode keeps each script's digits in a run from zero to nine. */
function foreignDigit(code: number): number {
  let count = 0;
  while (anyDigit().test(String.fromCharCode(code - count))) count++;
  return count ? (count - 1) % 10 : -1;
}

export function skipDigits(text: string, position: number, limit: number, asciiOnly?: boolean): number {
  while (position < limit && digitAt(text, position, asciiOnly) >= 0) position++;
  return position;
}

/** The number that the digits from `start` to `end` spell. */
export function numberAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + digitAt(text, index);
  return value;
}

/** 1 for a plus sign, -1 for a minus sign, else 0. */
export function signAt(text: string, index: number): number {
  const code = codeAt(text, index);
  if (code === Char.Plus) return 1;
  return code === Char.Minus || code === Char.MinusSign ? -1 : 0;
}

/** The digits from `start` to `end`, as a fraction of `unitMillis`, truncated. Exact for any number of digits. */
export function fractionOf(text: string, start: number, end: number, unitMillis: number): number {
  let millis = 0;
  while (end > start) millis = Math.floor((digitAt(text, --end) * unitMillis + millis) / 10);
  return millis;
}

/** The same for a letter in any case. Going through upper case joins Turkish ı and Greek ς with their kin. */
export function fold(code: number): number {
  if (code < 128) return (code - 65) >>> 0 < 26 ? code | Char.LowerCase : code;
  return String.fromCharCode(code).toUpperCase().toLowerCase().charCodeAt(0);
}

/** Whether `word` stands at `position`, in any letter case, and with any kind of space or apostrophe. */
export function hasWordAt(text: string, position: number, word: string): boolean {
  if (position + word.length > text.length) return false;
  for (let index = 0; index < word.length; index++) {
    const found = text.charCodeAt(position + index);
    const wanted = word.charCodeAt(index);
    if (found !== wanted && fold(found) !== fold(wanted) && !areLikeMarks(found, wanted)) return false;
  }
  return true;
}

/** With the Hebrew geresh, which is typed as an apostrophe too. */
const isApostrophe = (code: number): boolean => "'’‘ʼʻ׳".includes(String.fromCharCode(code));

function areLikeMarks(a: number, b: number): boolean {
  return (isSpace(a) && isSpace(b)) || (Math.max(a, b) >= 128 && isApostrophe(a) && isApostrophe(b));
}
