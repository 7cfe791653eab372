// Which languages to try on a text that English and the named locale cannot read. Learning one takes milliseconds, so
// only a text with the shape of a date gets any, and only those of its script.
import { memoize } from "../../internal/cache.js";
import { unicodeRegExp } from "../../internal/unicode.js";
import { hostHasLocale, isEnglish } from "../../intl/locale.js";
import type { Lexicon } from "./lexicon.js";
import { ENGLISH, namedVocabularyOf, type Vocabulary, vocabularyOf } from "./vocabulary.js";

/** The languages of each script, the commonest first. The Latin ones come last, since other scripts mix Latin letters in. */
const SCRIPTS: readonly [letters: RegExp, tags: string][] = [
  [/[\u3040-\u30ff\u3400-\u9fff]/, "zh ja zh-TW"],
  [/[\uac00-\ud7af]/, "ko"],
  [/[\u0400-\u04ff]/, "ru uk bg sr be kk mk"],
  [/[\u0620-\u065f\u066e-\u06d3]/, "ar fa ur"],
  [/[\u0370-\u03ff]/, "el"],
  [/[\u0530-\u058f]/, "hy"],
  [/[\u05d0-\u05ea]/, "he"],
  [/[\u0900-\u097f]/, "hi mr"],
  [/[\u0980-\u09ff]/, "bn"],
  [/[\u0a80-\u0aff]/, "gu"],
  [/[\u0b80-\u0bff]/, "ta"],
  [/[\u0c00-\u0c7f]/, "te"],
  [/[\u0c80-\u0cff]/, "kn"],
  [/[\u0d00-\u0d7f]/, "ml"],
  [/[\u0e00-\u0e7f]/, "th"],
  [/[\u10a0-\u10ff]/, "ka"],
];

/** The eras that are read without a locale, and the locales that write them. */
const ERAS: readonly [names: RegExp, tags: string][] = [
  [/明治|大正|昭和|平成|令和/, "ja-u-ca-japanese"],
  [/民[國国]/, "zh-TW-u-ca-roc zh-u-ca-roc"],
  [/Meiji|Taish[oō]|Sh[oō]wa|Heisei|Reiwa/, "en-u-ca-japanese"],
  [/Minguo/, "en-u-ca-roc"],
];
const COMMON_LATIN = "es pt fr de it nl";
const OTHER_LATIN =
  "pl cs hr sv da nb fi tr id ro hu vi sk sl ca gl eu et lv lt sq sr-Latn bs ms fil sw af is ga cy az uz";

/** Languages in which one word is different months, as "listopada" is. A test holds that no others disagree. */
export const RIVAL_LANGUAGES: readonly string[] = ["pl cs hr"];

const tagsOf = /* @__PURE__ */ memoize(40, (list: string): string[] => list.split(" ").filter(hostHasLocale));

export const allLanguages = (): string[] =>
  [...SCRIPTS.map(([, tags]) => tags), COMMON_LATIN, OTHER_LATIN].flatMap(tagsOf);

export const englishOf = (tag: string | undefined): string => (tag !== undefined && isEnglish(tag) ? tag : ENGLISH);

/** The locale's own vocabulary, and then English, which machines write everywhere. */
export function givenVocabularies(tag: string | undefined): Vocabulary[] {
  return tag === undefined || isEnglish(tag)
    ? [vocabularyOf(englishOf(tag))]
    : [namedVocabularyOf(tag), vocabularyOf(ENGLISH)];
}

export const hasOwnScript = (text: string): boolean =>
  /[\u0370-\ud7af]/.test(text) && SCRIPTS.some(([letters]) => letters.test(text));

const wordsOf = /* @__PURE__ */ unicodeRegExp("[\\p{L}\\p{M}]+", "g");

/** The words that English has no use for in a date, each with its position. */
export function foreignWordsIn(text: string): RegExpExecArray[] {
  const english = vocabularyOf(ENGLISH);
  return [...text.matchAll(wordsOf())].filter(({ 0: word }) => {
    const lexicons = [
      english.months,
      english.weekdays,
      ...(["article", "ordinal", "of", "at"] as const).map((each) => (): Lexicon<true> => english.particles(each)),
    ];
    return (
      !/^(t|z|h|[ap]m?|m|utc|gmt)$/i.test(word) && !lexicons.some((lexicon) => lexicon().wordsAt(word, 0).length > 0)
    );
  });
}

const DATE_IN_NUMBERS = /\d(?:[-/.]|\. )\d\d?(?:[-/.]|\. )\d/;
/** A day and a year around the word, or a word of some length beside a year. */
const DATE_WITH_NAME =
  /(?<!\d)\d\d?[^\d:]{3,24}\d\d(?:\d\d)?(?!\d)|(?<!\d)\d{4}[^\d:]{4}|[^\d:]{3}[\s/-]'?\d{4}(?!\d)|^\D{3,5}-\d\d$/;
/** Too many other texts are a number and a word, so only the commonest languages are asked about these. */
const DAY_AND_NAME = /^\D{0,5}\d\d?(?:\.|er|º)?\s\D{3}/;
const WORD_BEFORE_CLOCK = /\d\D{0,3}[a-zà-ž]\D{0,12}\d\d?[:.h]\d\d/i;

/** Languages that are tried together, since they may read a text in different ways. The first group that reads it ends the search. */
export function* languageGroupsFor(text: string): Iterable<Vocabulary[]> {
  if (!/\d/.test(text)) return;
  for (const [eras, tags] of ERAS) if (eras.test(text)) for (const tag of tagsOf(tags)) yield [vocabularyOf(tag)];
  if (hasOwnScript(text)) {
    const [, tags] = SCRIPTS.find(([letters]) => letters.test(text))!;
    for (const tag of tagsOf(tags)) yield [vocabularyOf(tag)];
    return;
  }
  const isNumeric = DATE_IN_NUMBERS.test(text);
  const isDated = isNumeric || DATE_WITH_NAME.test(text);
  const words = isDated || DAY_AND_NAME.test(text) ? foreignWordsIn(text) : [];
  if (words.length === 0) return;
  const latin = (): Vocabulary[] => tagsOf(isDated ? `${COMMON_LATIN} ${OTHER_LATIN}` : COMMON_LATIN).map(vocabularyOf);
  if (!isNumeric) yield* withMonthIn(text, latin());
  // A short weekday is another day in the next language, so all that have the word are heard.
  else if (words[0].index < text.search(/\d/) || text[words[0].index - 1] === "(") {
    yield latin().filter((each) => each.weekdays().wordsAt(text, words[0].index).length > 0);
    yield* tagsOf(COMMON_LATIN).map((tag) => [vocabularyOf(tag)]);
  } else {
    const asked = WORD_BEFORE_CLOCK.test(text) ? latin() : tagsOf(COMMON_LATIN).map(vocabularyOf);
    for (const vocabulary of asked) yield [vocabulary];
  }
}

function* withMonthIn(text: string, vocabularies: Vocabulary[]): Iterable<Vocabulary[]> {
  const starts = Array.from(text.matchAll(wordsOf()), ({ index }) => index);
  for (const vocabulary of vocabularies) {
    if (!starts.some((start) => vocabulary.months().wordsAt(text, start).length > 0)) continue;
    const rivals = RIVAL_LANGUAGES.find((group) => group.split(" ").includes(vocabulary.tag));
    yield rivals ? tagsOf(rivals).map(vocabularyOf) : [vocabulary];
  }
}
