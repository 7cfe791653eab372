// Where a date in other text may start and end, and what beside it would be more of it.
import { hasCase } from "../../internal/unicode.js";
import { isLetter } from "../../text/characters.js";
import { type Reading, widthOf } from "../grammar/reading.js";
import { matchAt } from "../words/zone-words.js";
import { hasLooseOffset, isAmountAt } from "./amounts.js";

const isDigit = (char: string | undefined): boolean => char !== undefined && char >= "0" && char <= "9";

/** A digit, or a letter of a script that parts its words by spaces. */
const isWordChar = (char: string | undefined): boolean => char !== undefined && (isDigit(char) || hasCase(char));

/** Whether a word starts here. Scripts without spaces may start one at any letter. */
export function startsWord(text: string, position: number): boolean {
  return (
    (isDigit(text[position]) || isLetter(text.charCodeAt(position)) || text[position] === "/") &&
    !isWordChar(text[position - 1])
  );
}

/** Whether a mark joins the date to a number before it, as in a version, an address or a time. A whole year first leaves no doubt. */
export function continuesNumber(text: string, start: number): boolean {
  const mark = text[start - 1];
  if (!isDigit(text[start]) || !isDigit(text[start - 2]) || !/[^\s\w,;|\x80-\uffff]|_/.test(mark)) return false;
  const startsWithYear = matchAt(/\d{4}(?:\D|\d{4})/y, text, start) !== undefined;
  return !startsWithYear || mark === "." || (mark === "/" && text[start + 4] === "/");
}

/** Whether the word that the reading ends in goes on, as in "20220817f", "17.08.2022.5" or "07:45:10:9:1". */
export function goesOn(text: string, { start, end, pieces }: Reading): boolean {
  if (!isWordChar(text[end - 1])) return false;
  if (isWordChar(text[end]) || text[end] === "%") return true;
  if (!isDigit(text[end - 1]) || !isDigit(text[end + 1])) return false;
  const mark = text[end];
  if (mark === "." || mark === ":") return true;
  if (mark === "," && pieces.offset?.end === end && !pieces.offset.meaning.minutes) return hasLooseOffset(text, pieces);
  // The digits of an offset may be the year of the next date.
  if (pieces.hour) return pieces.offset?.end === end && (mark === "-" || mark === "/");
  // After a whole year and two more numbers, a dash leads to a file's number. Otherwise the date's own mark continues it.
  const isIso = mark === "-" && pieces.year?.start === start && widthOf(pieces.year) === 4;
  return !isIso && /[-/_]/.test(mark) && text.slice(start, end).includes(mark) && pieces.month?.meaning === null;
}

/** Whether the reading ends in the stop of a sentence or a file's name, as in "4 PM." but not in "4 p.m.". */
export function takesForeignStop(text: string, { end, pieces, rangeEnd }: Reading): boolean {
  const { partOfDay } = rangeEnd?.pieces ?? pieces;
  return partOfDay?.end === end - 1 && /^[ap]m\.$/i.test(text.slice(partOfDay.start, end));
}

const CLOCK = /(?:T|,? (?:at )?|[\t_@]| - )\s?\d\d?:\d\d(?!\d)\S*|T\d\S*/iy;
const OFFSET =
  /(?:[+\-−–]|\s[+\-−–](?=(?:0?\d|1[0-4])(?:[:.]?(?:00|30|45))?(?![\d%a-z]|[.,:]\d)|\d\d:\d\d))\d\S*|,?\s?(?:UTC|GMT)\s?[+\-−–]\S*(?<![+\-−–])|,\s?[+\-−]\d\d:\d\d/iy;
/** "GMT - 5" may be an offset, or a dash and the start of a message. */
const SPACED_OFFSET = /(?<=GMT|UTC) ?[+\-−–] (?:1[0-4]|0?\d)(?::\d\d)?(?![\w.:])/y;
const HALF_DAY = /\s?[ap]\.? ?m\b\.?(?![\d-])/iy;

/** The length of what follows a reading and looks like more of it: a time after a date, an offset or PM after a time. */
export function lengthOfMore(text: string, { end, pieces, rangeEnd }: Reading): number {
  const hasOffset = pieces.offset !== null;
  const patterns = pieces.hour
    ? [...(hasOffset ? [] : [OFFSET, SPACED_OFFSET]), ...((rangeEnd?.pieces ?? pieces).partOfDay ? [] : [HALF_DAY])]
    : [CLOCK];
  const length = Math.max(0, ...patterns.map((pattern) => matchAt(pattern, text, end)?.length ?? 0));
  return length > 0 && pieces.hour && isAmountAt(text, end + length) ? 0 : length;
}
