// The patterns that could have printed a text, from its look alone. The caller tries them.
import { type FieldNames, halfdayNames, monthNames, valueOfText, weekdayNames } from "../../field/names.js";
import { unicodeRegExp } from "../../internal/unicode.js";
import { codeAt, hasWordAt, isLetter } from "../characters.js";
import { defaultZoneNames, type NamedZone } from "../parse/zone-names.js";
import { quoteLiteral } from "../pattern/pattern-tokens.js";

/** A pattern, and the order that it gives to the date's numbers, such as "dMy". */
export interface Guess {
  pattern: string;
  order: string;
  /** The pattern with its date's numbers left open. Guesses that share it are rival readings. */
  frame: string;
}

interface Piece {
  /** Pattern text, or the digits of a number of the date that has no letter yet. */
  text: string;
  isOpen?: boolean;
}

const everyDigit = /* @__PURE__ */ unicodeRegExp("\\p{Nd}", "g");

/** Digits become 0, so that all texts of one look share their guesses. */
export function lookOf(text: string): string {
  return text.trim().replace(/\s+/g, " ").replace(everyDigit(), "0");
}

const CLOCK = /^(00?)([:.])(00?)(?:\2(00?)(?:([.,])(0{1,9}))?)?(?!0)/;
const COMPACT_TIME = /^00(00(00)?)(?:([.,])(0{1,9}))?(?!0)/;
const leadingOffset = /* @__PURE__ */ unicodeRegExp("^(?:[-+−]00(:?00)?(?!0)|Z(?!\\p{L}))", "i");
const leadingWord = /* @__PURE__ */ unicodeRegExp("^[\\p{L}\\p{M}]+");
const closingComment = /* @__PURE__ */ unicodeRegExp("^\\([\\p{L} ]+\\)$");

function nameLetters(names: FieldNames, word: string, letter: string): string | undefined {
  const value = valueOfText(names, word) ?? valueOfText(names, `${word}.`);
  if (value === undefined) return undefined;
  if (word.length < names.long[value].length) return letter.repeat(3);
  // "May" is both forms, and must not narrow a column of full names.
  return letter.repeat(names.short[value] === names.long[value] ? 5 : 4);
}

/** `isWeekdayFirst` settles a word that names both a month and a weekday, as the Spanish "mar" does. */
function split(look: string, tag: string, isWeekdayFirst: boolean): Piece[] | undefined {
  const pieces: Piece[] = [];
  const halfdayAt = (text: string, at: number): string | undefined =>
    halfdayNames(tag).long.find(
      (name: string): boolean => hasWordAt(text, at, name) && !isLetter(codeAt(text, at + name.length)),
    );
  const hasHalfday = look
    .split("")
    .some((_: string, at: number): boolean => !isLetter(look.charCodeAt(at - 1) || 0) && !!halfdayAt(look, at));
  const hour = hasHalfday ? "h" : "H";
  let hasTime = false;
  let hasOffset = false;
  let rest = look;
  const take = (source: string, text: string, isOpen?: boolean): void => {
    pieces.push({ text, isOpen });
    rest = rest.slice(source.length);
  };
  const has = (start: string): boolean => pieces.some(({ text }: Piece): boolean => text.startsWith(start));
  const fraction = (mark?: string, digits?: string): string => (digits ? mark + "S".repeat(digits.length) : "");

  function takeWord(word: string): boolean {
    const month = has("MMM") ? undefined : nameLetters(monthNames(tag), word, "M");
    const weekday = has("EEE") ? undefined : nameLetters(weekdayNames(tag), word, "E");
    const name = isWeekdayFirst ? (weekday ?? month) : (month ?? weekday);
    const isZone = hasTime && defaultZoneNames().some((zone: NamedZone): boolean => zone.name === word.toUpperCase());
    // A full stop belongs to an abbreviation, unless it separates the fields, as in "9.Dec.2021".
    if (name) take(name.length !== 4 && /^\.(?![0.])/.test(rest.slice(word.length)) ? `${word}.` : word, name);
    else if (isZone) take(word, leadingOffset().test(rest.slice(word.length)) ? quoteLiteral(word) : "z");
    // Any other word might be a zone, a half day or a foreign month, and to read past it would be to misread.
    else if (/^(T|at|de|um|à|г|Uhr|[年月日년월일])$/i.test(word)) take(word, quoteLiteral(word));
    else return false;
    return true;
  }

  while (rest) {
    const open = pieces.filter((piece: Piece): boolean | undefined => piece.isOpen);
    const hasWholeDate = open.length + (has("MMM") ? 1 : 0) >= 3 || open[0]?.text.length === 8;
    const halfday = halfdayAt(rest, 0);
    const clock = hasTime ? null : CLOCK.exec(rest);
    const compactTime = !hasTime && hasWholeDate ? COMPACT_TIME.exec(rest) : null;
    const offset: RegExpExecArray | null = hasTime && !hasOffset ? leadingOffset().exec(rest) : null;
    const digits = /^0{8}(?=0{4}(00)?(?!0))|^0+/.exec(rest)?.[0];
    const comment = hasOffset ? closingComment().exec(rest)?.[0] : undefined;
    const zoneId = hasTime ? /^[A-Z][a-z]+(?:\/[A-Za-z_-]+)+/.exec(rest)?.[0] : undefined;
    const word = leadingWord().exec(rest)?.[0];
    if (clock && (clock[2] === ":" || hasWholeDate)) {
      const [source, hours, mark, , seconds, point, decimals] = clock;
      take(source, `${hour.repeat(hours.length)}${mark}mm${seconds ? `${mark}ss` : ""}${fraction(point, decimals)}`);
      hasTime = true;
    } else if (compactTime && !/^[+-]$/.test(open[0].text.length === 8 ? "" : pieces.at(-1)!.text)) {
      const [source, , seconds, point, decimals] = compactTime;
      take(source, `${hour}${hour}mm${seconds ? "ss" : ""}${fraction(point, decimals)}`);
      hasTime = true;
    } else if (offset) {
      take(offset[0], offset[1] === "00" ? "Z" : "ZZ");
      hasOffset = true;
    } else if (digits) {
      take(digits, digits, true);
    } else if (halfday) {
      take(halfday, "a");
    } else if (comment) {
      take(comment, quoteLiteral(comment));
    } else if (zoneId) {
      take(zoneId, "ZZZ");
    } else if (word) {
      if (!takeWord(word)) return undefined;
    } else {
      take(rest[0], quoteLiteral(rest[0]));
    }
  }
  return pieces;
}

/** What the open numbers can be, by their count. */
const ORDERS_WITH_NAME = [[], ["d", "y"], ["dy", "yd"]];
const ORDERS_WITHOUT_NAME = [[""], ["y"], ["yM", "My"], ["dMy", "Mdy", "yMd"]];

function guessesOf(pieces: Piece[]): Guess[] {
  const open = pieces.filter((piece: Piece): boolean | undefined => piece.isOpen);
  const hasMonthName = pieces.some(({ text }: Piece): boolean => text.startsWith("MMM"));
  const fill = (letters: (index: number) => string): string =>
    pieces.map((piece: Piece): string => (piece.isOpen ? letters(open.indexOf(piece)) : piece.text)).join("");
  const frame = fill((): string => "#");
  if (open.length === 1 && open[0].text.length === 8 && !hasMonthName) {
    return ORDERS_WITHOUT_NAME[3].map((order: string): Guess => ({
      pattern: fill((): string => order.replace(/./g, "$&$&").replace("y", "yyy")),
      order,
      frame,
    }));
  }
  if (open.length === 0 && !/mm/.test(frame)) return [];
  const isWholeDate = open.length + (hasMonthName ? 1 : 0) === 3;
  const fits = (letter: string, index: number): boolean => {
    const { length } = open[index].text;
    return letter === "y" ? length === 4 || (length === 2 && isWholeDate) : length <= 2;
  };
  return ((hasMonthName ? ORDERS_WITH_NAME : ORDERS_WITHOUT_NAME)[open.length] ?? [])
    .filter((order: string): boolean => [...order].every(fits) && (order.includes("d") || !frame.includes("EEE")))
    .map((order: string): Guess => ({
      pattern: fill((index: number): string => order[index].repeat(open[index].text.length)),
      order,
      frame,
    }));
}

export function guessPatterns(look: string, tag: string): Guess[] {
  const guesses = [true, false].flatMap((isWeekdayFirst: boolean): Guess[] =>
    guessesOf(split(look, tag, isWeekdayFirst) ?? []),
  );
  return guesses.filter(
    (guess: Guess, index: number): boolean =>
      guesses.findIndex(({ pattern }: Guess): boolean => pattern === guess.pattern) === index,
  );
}
