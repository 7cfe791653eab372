import { DATE_AND_TIME_UNITS, type DateUnit, type TimeUnit } from "../../chrono/unit-bounds.js";
import { memoize } from "../../internal/cache.js";
import { relativeTimeFormat } from "../../intl/amounts.js";
import { unlessHostLacks } from "../../intl/host.js";
import { isEnglish } from "../../intl/locale.js";
import type { Word } from "./lexicon.js";
import { type Numeral, numeralReaderOf, sampleCountsOf } from "./numerals.js";
import { type Phrase, Phrasebook } from "./phrasebook.js";
import { afterJoiner, englishWordsFor, unitPhrasesOf } from "./unit-words.js";

// What Intl.RelativeTimeFormat prints in a language, and the few more that people write in English.

/** How far a phrase leads from its base. */
export interface Distance {
  /** With `"weekday"`, the amount is 1 for "next", -1 for "last" and 0 for "this". */
  unit: DateUnit | TimeUnit | "weekday";
  /** For a phrase with a number, only its sign. */
  amount: number;
  /** "Last month" names all of a month, where "a month ago" counts back to a date. */
  namesUnit: boolean;
}

const isSameDistance = (a: Distance, b: Distance): boolean =>
  a.unit === b.unit && a.amount === b.amount && (a.namesUnit === b.namesUnit || a.unit === "day");

function learnFromIntl(phrases: Phrasebook<Distance>, tag: string): void {
  const counts = sampleCountsOf(tag).flatMap((count) => [count, -count]);
  for (const style of ["long", "short", "narrow"] as const) {
    const [always, auto] = (["always", "auto"] as const).map((numeric) => relativeTimeFormat(tag, numeric, style));
    for (const unit of DATE_AND_TIME_UNITS) {
      for (const count of counts) {
        const counted = { unit, amount: count < 0 || Object.is(count, -0) ? -1 : 1, namesUnit: false };
        const spelt = { unit, amount: count + 0, namesUnit: false };
        phrases.addPrinted(always.formatToParts(count, unit), counted, spelt);
        if (Math.abs(count) <= 3 && auto.format(count, unit) !== always.format(count, unit))
          phrases.addWhole(auto.format(count, unit), { ...spelt, namesUnit: true });
      }
    }
  }
}

const NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve";
/** The words before and after an amount, and the way that they lead. */
const ENGLISH_FRAMES = [
  ["", "ago", -1],
  ["in", "", 1],
  ["", "from now", 1],
  ["", "later", 1],
] as const;

function learnEnglish(phrases: Phrasebook<Distance>): void {
  for (const unit of DATE_AND_TIME_UNITS) {
    // A lone "m" is minutes here, as Intl has it.
    const words =
      unit === "quarter"
        ? [unit, `${unit}s`]
        : englishWordsFor(unit).filter((word) => word !== "m" || unit === "minute");
    const spelt = NUMBER_WORDS.split(" ").map((word, index): [string, number] => [
      `${word} ${unit}${index ? "s" : ""}`,
      index + 1,
    ]);
    for (const [before, after, sign] of ENGLISH_FRAMES) {
      for (const word of words)
        phrases.addCounted(before, `${word} ${after}`, { unit, amount: sign, namesUnit: false });
      for (const [length, count] of [...spelt, [`${unit === "hour" ? "an" : "a"} ${unit}`, 1] as const])
        phrases.addWhole(`${before} ${length} ${after}`, { unit, amount: sign * count, namesUnit: false });
    }
  }
  ["last", "this", "next"].forEach((word, index) => {
    phrases.addWhole(word, { unit: "weekday", amount: index - 1, namesUnit: false });
    for (const unit of ["week", "month", "quarter", "year"] as const)
      phrases.addWhole(`${word} ${unit}`, { unit, amount: index - 1, namesUnit: true });
  });
  ["day before yesterday", "yesterday", "today", "tomorrow", "day after tomorrow"].forEach((word, index) => {
    for (const phrase of word.includes(" ") ? [word, `the ${word}`] : [word])
      phrases.addWhole(phrase, { unit: "day", amount: index - 2, namesUnit: true });
  });
  for (const phrase of ["now", "just now", "right now"])
    phrases.addWhole(phrase, { unit: "second", amount: 0, namesUnit: true });
}

export const relativePhrasesOf = /* @__PURE__ */ memoize(50, (tag: string): Phrasebook<Distance> => {
  const phrases = new Phrasebook(numeralReaderOf(tag), isSameDistance);
  for (const each of new Set([tag, isEnglish(tag) ? "en" : tag])) unlessHostLacks(() => learnFromIntl(phrases, each));
  if (isEnglish(tag)) learnEnglish(phrases);
  return phrases;
});

interface Count {
  unit: DateUnit | TimeUnit;
  numeral: Numeral;
}

export interface RelativePhrase extends Distance {
  numeral: Numeral | null;
  /** The amounts before the last, as in "1 month 2 days ago". */
  larger: readonly Count[];
  /** Its unit is a lone "m". */
  isUnitInDoubt: boolean;
}

export const NEXT_WEEKDAY: RelativePhrase = {
  unit: "weekday",
  amount: 1,
  namesUnit: false,
  numeral: null,
  larger: [],
  isUnitInDoubt: false,
};

const rankOf = (unit: string): number => (DATE_AND_TIME_UNITS as readonly string[]).indexOf(unit);

/** Every phrase that starts at a position. Between its opening and its last amount, larger amounts may stand. */
export function relativePhrasesAt(tag: string, text: string, position: number): Word<RelativePhrase>[] {
  const book = relativePhrasesOf(tag);
  const found: Word<RelativePhrase>[] = [];
  function add({ end, numeral, meaning }: Phrase<Distance>, larger: Count[]): void {
    const hasClockUnit = [meaning, ...larger].some(({ unit }) => unit === "hour" || unit === "second");
    const isUnitInDoubt = /\d\s?m(?![a-zà-ž.])/i.test(text.slice(position, end + 1)) && !hasClockUnit;
    if (!numeral?.sign) found.push({ end, meaning: { ...meaning, numeral, larger, isUnitInDoubt } });
  }
  for (const phrase of book.phrasesAt(text, position)) add(phrase, []);
  for (const { end: first, meaning: frame } of book.openingsAt(text, position)) {
    const goOn = (start: number, larger: Count[]): void => {
      const isSmaller = ({ meaning }: Phrase<{ unit: string }>): boolean =>
        rankOf(meaning.unit) > rankOf(larger.at(-1)?.unit ?? "");
      const own = book.countedAt(frame, text, start).filter(isSmaller);
      for (const phrase of larger.length > 0 ? own : []) add(phrase, larger);
      // After an opening, a unit has the case that the opening asks for, as in "vor 2 Tagen 3 Stunden".
      const plain = unitPhrasesOf(isEnglish(tag) ? "en" : tag)
        .phrasesAt(text, start)
        .filter(isSmaller);
      for (const { end, numeral, meaning } of [...plain, ...(first > position ? own : [])]) {
        if (numeral && !numeral.sign && numeral.point === numeral.end)
          goOn(afterJoiner(text, end, tag), [...larger, { unit: meaning.unit as DateUnit, numeral }]);
      }
    };
    if (frame) goOn(first, []);
  }
  return found;
}
