import { memoize } from "../../internal/cache.js";
import { withoutDirectionMarks } from "../../internal/unicode.js";
import { listFormat, unitFormat, unitListFormat } from "../../intl/amounts.js";
import { isEnglish } from "../../intl/locale.js";
import { skipBlanks } from "../../text/characters.js";
import { Lexicon } from "./lexicon.js";
import { numeralReader, numeralReaderOf, sampleCountsOf } from "./numerals.js";
import { Phrasebook } from "./phrasebook.js";

// The words for units of time in a language, and those that join amounts.

/** Largest first. The first eight are a period's. */
export const LENGTH_UNITS = [
  "year",
  "month",
  "week",
  "day",
  "hour",
  "minute",
  "second",
  "millisecond",
  "microsecond",
  "nanosecond",
] as const;

export type LengthUnit = (typeof LENGTH_UNITS)[number];

export interface UnitWord {
  unit: LengthUnit;
  /** The number that the word itself holds, as Arabic's for "two hours" does. */
  count?: number;
}

/** What people and programs write, beside the whole words. Each also takes an "s", unless it is a symbol. */
const ENGLISH_UNITS: Readonly<Record<LengthUnit, [symbols: string, words: string]>> = {
  year: ["y", "yr"],
  month: ["m", "mo mon mth"],
  week: ["w", "wk"],
  day: ["d", "dy"],
  hour: ["h", "hr"],
  minute: ["m", "min"],
  second: ["s", "sec"],
  millisecond: ["ms millis", "msec"],
  microsecond: ["us µs μs micros", "usec"],
  nanosecond: ["ns nanos", "nsec"],
};

export function englishWordsFor(unit: LengthUnit): string[] {
  const [symbols, words] = ENGLISH_UNITS[unit].map((list) => list.split(" "));
  return [...symbols, ...[unit, ...words].flatMap((each) => [each, `${each}s`])];
}

function learnEnglish(phrases: Phrasebook<UnitWord>): void {
  for (const unit of LENGTH_UNITS) for (const word of englishWordsFor(unit)) phrases.addCounted("", word, { unit });
}

function learnFromIntl(phrases: Phrasebook<UnitWord>, tag: string): void {
  const counts = sampleCountsOf(tag);
  for (const unitDisplay of ["long", "short", "narrow"] as const) {
    // Few hosts have words for the two smallest.
    for (const unit of LENGTH_UNITS.slice(0, -2)) {
      const format = unitFormat(tag, unit, unitDisplay);
      for (const count of counts) phrases.addPrinted(format.parts(count), { unit }, { unit, count });
    }
  }
}

export const unitPhrasesOf = /* @__PURE__ */ memoize(50, (tag: string): Phrasebook<UnitWord> => {
  const numeralAt = tag === "en" ? numeralReader(",", ".") : numeralReaderOf(tag);
  const phrases = new Phrasebook<UnitWord>(numeralAt, (a, b) => a.unit === b.unit && a.count === b.count);
  if (isEnglish(tag)) learnEnglish(phrases);
  if (tag !== "en") learnFromIntl(phrases, tag);
  return phrases;
});

/** A word for "and" may depend on what follows it: Spanish has "e" before an "i", and Hebrew a hyphen before a digit. */
const LIST_SAMPLES = [
  ["1", "2"],
  ["1", "2", "3", "4"],
  ["1", "i"],
  ["1", "א"],
];

function joinersFromIntl(tag: string): string[] {
  const formats = [listFormat(tag), unitListFormat(`${tag} long`)];
  const parts = formats.flatMap((format) => LIST_SAMPLES.flatMap((items) => format.formatToParts(items)));
  return parts.flatMap(({ type, value }) => (type === "literal" ? withoutDirectionMarks(value) : []));
}

export const joinersOf = /* @__PURE__ */ memoize(50, (tag: string): Lexicon<true> => {
  const joiners = new Lexicon<true>();
  for (const word of [",", ...(isEnglish(tag) ? ["and", ", and", "&"] : joinersFromIntl(tag))]) joiners.add(word, true);
  return joiners;
});

/** Where the next amount would start, after a stop, blanks and a word for "and". */
export function afterJoiner(text: string, position: number, tag: string): number {
  const start = skipBlanks(text, text[position] === "." ? position + 1 : position);
  return skipBlanks(text, joinersOf(tag).wordsAt(text, start).at(-1)?.end ?? start);
}
