// Finds the languages that know a word.
import { lazy } from "../../internal/cache.js";
import { isEnglish } from "../../internal/locale.js";
import { wordAt } from "../tokens.js";
import { type Vocabulary, vocabularyOf } from "./vocabulary.js";

const LANGUAGES =
  "af ar az be bg bn bs ca cs cy da de el es et eu fa fi fil fr ga gl gu he hi hr hu hy id is it ja ka kk kn ko lt lv mk ml mr ms nb nl pl pt ro ru sk sl sq sr sr-Latn sv sw ta te th tr uk ur uz vi zh zh-TW";

/** Learning them all takes most of a second, so it waits for the first word that English lacks. */
const allVocabularies = /* @__PURE__ */ lazy((): Vocabulary[] =>
  Intl.DateTimeFormat.supportedLocalesOf(LANGUAGES.split(" ")).map(vocabularyOf),
);

export const ENGLISH = "en";

/** The locale's own vocabulary, and then English, which machines write everywhere. */
export function givenVocabularies(tag: string | undefined): Vocabulary[] {
  return (tag === undefined || isEnglish(tag) ? [tag ?? ENGLISH] : [tag, ENGLISH]).map(vocabularyOf);
}

/** Those with a word that starts at this position. */
export function vocabulariesWithWordAt(text: string, position: number): Vocabulary[] {
  return allVocabularies().filter(
    (vocabulary: Vocabulary): boolean => wordAt(text, position, vocabulary) !== undefined,
  );
}
