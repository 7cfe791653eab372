import { skipBlanks } from "../../text/characters.js";
import type { Reading } from "../grammar/reading.js";
import type { Dialect } from "../options.js";
import { givenVocabularies } from "../words/languages.js";
import { relativePhrasesOf } from "../words/relative-words.js";
import { joinersOf, unitPhrasesOf } from "../words/unit-words.js";
import { matchAt } from "../words/zone-words.js";
import { startsWord } from "./neighbours.js";

// Where a relative date may stand in other text, and what beside it would change its meaning.

const languagesOf = ({ tag }: Dialect): string[] => givenVocabularies(tag).map((vocabulary) => vocabulary.tag);

/** A time with its zone, as in "3:00 PM CEST tomorrow", is at most this long. */
const REACH_OF_TIME = 24;

/** Whether a relative phrase starts the text, or may follow a time that does. */
export function hasRelativePhraseNear(text: string, dialect: Dialect): boolean {
  const reach = /^(?:\d|noon|midday|midnight)/i.test(text) ? REACH_OF_TIME : 0;
  return languagesOf(dialect).some((tag) => {
    for (let start = 0; start <= reach; start++)
      if (startsWord(text, start) && relativePhrasesOf(tag).phrasesAt(text, start).length > 0) return true;
    return false;
  });
}

/** Where a number and its unit end, or else 0. */
function endOfLengthAt(text: string, position: number, dialect: Dialect): number {
  const books = languagesOf(dialect).flatMap((tag) => [unitPhrasesOf(tag), relativePhrasesOf(tag)]);
  return Math.max(...books.map((book) => book.endOfCountAt(text, position)));
}

function endOfJoinerAt(text: string, position: number, dialect: Dialect): number {
  const start = skipBlanks(text, text[position] === "." ? position + 1 : position);
  const ends = languagesOf(dialect).flatMap((tag) =>
    joinersOf(tag)
      .wordsAt(text, start)
      .map(({ end }) => end),
  );
  return skipBlanks(text, Math.max(start, ...ends));
}

/** "The day before yesterday", "2 hours from now", "a week ago today", "half a year ago". */
const MOVED = /\b(?:(?:second|minute|hour|day|night|week|fortnight|month|year)s? (?:from|before|after|ago)|half) $/i;
/** "The last week" and "every next Friday" count from something else. */
const DETERMINER = /\b(?:the|my|your|his|her|its|our|their|every|each|\w+['’]s) $/i;
/** The start of a number that the locale would not write so, or of a range: "1,5", "1 500", "2 to 3". */
const PART_OF_NUMBER = /\d(?:[,'’–]| (?:to|or|[-–]) )$/;

/** The length of what comes before a relative date and is part of it. `before` is the end of the text up to it. */
export function lengthBeforeRelative(before: string, text: string, { pieces }: Reading, dialect: Dialect): number {
  const { numeral } = pieces.relative!.meaning;
  const patterns = [MOVED, ...(/^(?:last|next)\b/i.test(text) ? [DETERMINER] : [])];
  if (numeral?.start === 0) {
    patterns.push(PART_OF_NUMBER, ...(numeral.point === 3 ? [/\d\s$/] : []));
    // "2 hours 30 minutes ago".
    const start = before.search(/\d+\D+$/);
    const end = start < 0 ? 0 : endOfLengthAt(before, start, dialect);
    if (end > 0 && endOfJoinerAt(before, end, dialect) === before.length) return before.length - start;
  }
  return Math.max(...patterns.map((pattern) => pattern.exec(before)?.[0].length ?? 0));
}

const MOVES_COUNT = / (?:and a half|today|tomorrow|yesterday|from|after|before)\b/iy;
const PLACES_UNIT = / of\b/iy;

/** The length of what follows a relative date and is part of it, as in "in 2 hours 30 minutes" and "last week of May". */
export function lengthAfterRelative(text: string, { pieces, end }: Reading, dialect: Dialect): number {
  const { unit, namesUnit } = pieces.relative!.meaning;
  if (namesUnit || unit === "weekday") return unit === "day" ? 0 : (matchAt(PLACES_UNIT, text, end)?.length ?? 0);
  const start = endOfJoinerAt(text, end, dialect);
  const endOfLength = endOfLengthAt(text, start, dialect);
  // In "2 days ago, 3 days ago" the second is a date of its own.
  const isOwnDate = hasRelativePhraseNear(text.slice(start), dialect);
  return Math.max(isOwnDate ? 0 : endOfLength - end, matchAt(MOVES_COUNT, text, end)?.length ?? 0);
}
