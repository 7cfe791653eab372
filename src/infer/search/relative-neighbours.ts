import { type Pieces, type Reading, widthOf } from "../grammar/reading.js";
import type { Dialect } from "../options.js";
import { givenVocabularies } from "../words/languages.js";
import { relativePhrasesAt, relativePhrasesOf } from "../words/relative-words.js";
import { afterJoiner, unitPhrasesOf } from "../words/unit-words.js";
import { matchAt } from "../words/zone-words.js";
import { startsWord } from "./neighbours.js";

// Where a relative date may stand in other text, and what beside it would change its meaning.

const languagesOf = ({ tag }: Dialect): string[] => givenVocabularies(tag).map((vocabulary) => vocabulary.tag);

/** A time with its zone, as in "3:00 PM CEST tomorrow", is at most this long. */
const REACH_OF_TIME = 24;

/** Whether a relative phrase starts the text, or may follow a time that does. */
export function hasRelativePhraseNear(text: string, dialect: Dialect): boolean {
  const reach = /^(?:\d|noon|midday|midnight)/i.test(text) ? REACH_OF_TIME : 0;
  return givenVocabularies(dialect.tag).some((vocabulary) => {
    const isPhraseAt = (start: number): boolean =>
      relativePhrasesAt(vocabulary.tag, text, start).length > 0 ||
      vocabulary.weekdays().wordsAt(text, start).length > 0;
    for (let start = 0; start <= reach; start++) if (startsWord(text, start) && isPhraseAt(start)) return true;
    return false;
  });
}

/** Whether a text has the name of a weekday or a month at a position. */
function namesDayAt(text: string, position: number, { tag }: Dialect): boolean {
  return givenVocabularies(tag).some(({ weekdays, months }) =>
    [weekdays(), months()].some((names) => names.wordsAt(text, position).length > 0),
  );
}

/** Where a number and its unit end, or else 0. */
function endOfLengthAt(text: string, position: number, dialect: Dialect): number {
  const books = languagesOf(dialect).flatMap((tag) => [unitPhrasesOf(tag), relativePhrasesOf(tag)]);
  return Math.max(...books.map((book) => book.endOfCountAt(text, position)));
}

function endOfJoinerAt(text: string, position: number, dialect: Dialect): number {
  return Math.max(...languagesOf(dialect).map((tag) => afterJoiner(text, position, tag)));
}

/** "Next week" is all of it, and a bare weekday any. The name or the number of a day beside them says which is meant. */
const isVague = ({ relative }: Pieces): boolean =>
  widthOf(relative!) === 0 || (relative!.meaning.namesUnit && !/^(day|second)$/.test(relative!.meaning.unit));

/** "The day before yesterday", "2 hours from now", "a week ago today", "half a year ago". */
const MOVED =
  /\b(?:(?:second|minute|hour|day|night|week|fortnight|month|year)s? (?:from|before|after|ago)|half|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|(?:hundred|thousand)(?: and)?|(?:one|two|three|four|five|six|seven|eight|nine|ten) (?:or|to))[ -]$/i;
/** "The last week" and "every next Friday" count from something else. */
const DETERMINER = /\b(?:the|my|your|his|her|its|our|their|every|each|\w+['’]s) $/i;
/** The start of a number that the locale would not write so, or of a range: "1,5", "1 500", "2 to 3". */
const PART_OF_NUMBER = /\d(?:[,'’–]| (?:to|or|[-–]) )$/;

/** The length of what comes before a relative date and is part of it. `before` is the end of the text up to it. */
export function lengthBeforeRelative(before: string, text: string, { pieces }: Reading, dialect: Dialect): number {
  const { numeral } = pieces.relative!.meaning;
  const patterns = [MOVED, ...(/^(?:last|next)\b/i.test(text) || isVague(pieces) ? [DETERMINER] : [])];
  const word = isVague(pieces) && /([^\s,]+),? (?:of )?$/.exec(before);
  if (word && (/^\d\d?(?:st|nd|rd|th)$/.test(word[1]) || namesDayAt(word[1], 0, dialect))) return word[0].length;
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
  const next =
    isVague(pieces) &&
    /^,? (?:(?:on|in|am|le|el) )?(?:the )?(\d\d?(?:st|nd|rd|th|\.)? )?([^\s,.]+)/i.exec(text.slice(end));
  if (
    next &&
    (/^\d\d?(?:st|nd|rd|th)$/.test(next[2]) ||
      namesDayAt(next[2], 0, dialect) ||
      (unit === "weekday" && hasRelativePhraseNear(text.slice(end).trimStart(), dialect)))
  )
    return next[0].length;
  if (namesUnit || unit === "weekday") return unit === "day" ? 0 : (matchAt(PLACES_UNIT, text, end)?.length ?? 0);
  const start = endOfJoinerAt(text, end, dialect);
  const endOfLength = endOfLengthAt(text, start, dialect);
  // In "2 days ago, 3 days ago" the second is a date of its own.
  const isOwnDate = hasRelativePhraseNear(text.slice(start), dialect);
  return Math.max(isOwnDate ? 0 : endOfLength - end, matchAt(MOVES_COUNT, text, end)?.length ?? 0);
}
