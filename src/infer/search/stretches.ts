// The readings that start at a place in a text. Matching is slow, so it is done on as little of the text as can matter,
// and remembered by its spelling.
import { memoize } from "../../internal/cache.js";
import { literalsIn, matchesOf } from "../grammar/grammar.js";
import { isWholeDate, type Reading } from "../grammar/reading.js";
import { readingOf } from "../grammar/readings.js";
import { select } from "../grammar/selection.js";
import { SpellingCache } from "../grammar/spelling-cache.js";
import { byDialect, type Spelling } from "../grammar/spellings.js";
import type { Dialect } from "../options.js";
import { englishOf, foreignWordsIn, givenVocabularies, languageGroupsFor } from "../words/languages.js";
import { foldText, type Lexicon } from "../words/lexicon.js";
import { relativePhrasesOf } from "../words/relative-words.js";
import { joinersOf, unitPhrasesOf } from "../words/unit-words.js";
import { ENGLISH, type Vocabulary, vocabularyOf } from "../words/vocabulary.js";
import { matchAt, namedZoneAt } from "../words/zone-words.js";

/** The readings that have one start and one end. */
export interface Stretch extends Spelling {
  length: number;
  /** Only other dates of its shape can show that it is one. */
  needsCompany: boolean;
}

/** A log's stamp has no year, but a month's name and a time. */
function isWhole({ pieces, inText }: Reading): boolean {
  const { month, day, hour, count, relative } = pieces;
  return (
    inText !== "never" &&
    (isWholeDate(pieces) || (count ?? relative) !== null || (!!month?.meaning && day !== null && hour !== null))
  );
}

/** The longest first, and whether the grammar got to the end of the text, so that more of it might change them. */
function stretchesOf(
  text: string,
  group: readonly Vocabulary[],
  dialect: Dialect,
): { stretches: Stretch[]; isOpen: boolean } {
  const attempts = group.map((vocabulary) => matchesOf(dialect.source.rules[0], text, vocabulary, dialect));
  const all = attempts
    .flatMap(({ matches, scene }) => matches.flatMap((match) => readingOf(match, scene) ?? []))
    .filter(isWhole);
  const standsAlone = ({ inText, pieces }: Reading): boolean =>
    inText === "always" || !!(pieces.hour ?? pieces.weekday ?? dialect.order ?? dialect.tag);
  const stretches = [...new Set(all.map(({ end }) => end))]
    .sort((a, b) => b - a)
    .flatMap((length) => {
      const alike = all.filter(({ end }) => end === length);
      const needsCompany = !alike.some(standsAlone);
      const { readings } = select(needsCompany ? alike : alike.filter(standsAlone), dialect);
      return readings.length > 0 ? { readings, length, needsCompany, shape: readings[0].shape, hasDigits: true } : [];
    });
  return { stretches, isOpen: attempts.some(({ scene }) => scene.reach >= text.length) };
}

/** Three more numbers, and on to where no terminal goes on: an offset has colons and stops within it. */
const MORE_NUMBERS = /(?:\D*\d+(?!\d)){3}(?:[:.]\d+(?!\d)){0,4}(?![:.]?\d)/y;

/** What a set of options has learnt of the words and spellings in texts. */
export class Stretches {
  private readonly spellingsIn = memoize(100, (tags: string) => {
    const group = tags
      .split(" ")
      .map((tag) => (tag === this.dialect.tag ? givenVocabularies(tag)[0] : vocabularyOf(tag)));
    return new SpellingCache((text) => stretchesOf(text, group, this.dialect));
  });

  /** Whether an English date can have a word. */
  readonly isDateWord: (word: string) => boolean = memoize(5000, (word: string): boolean => {
    const { tag, zone, readsRelative } = this.dialect;
    const english = vocabularyOf(englishOf(tag));
    const phrases = readsRelative
      ? [relativePhrasesOf(english.tag).words, unitPhrasesOf(ENGLISH).words, joinersOf(ENGLISH)]
      : [];
    return (
      word.length === 1 ||
      hasWord(english, word, phrases) ||
      namedZoneAt(word, 0, english.tag, zone, false)?.name.length === word.length
    );
  });

  /** Whether some language that a text suggests has the first word that English lacks. */
  readonly hasLanguage: SpellingCache<boolean> = new SpellingCache((clue) => {
    const [word] = foreignWordsIn(clue);
    for (const group of word ? languageGroupsFor(clue) : [])
      if (group.some((each) => hasWord(each, word[0]))) return true;
    return false;
  });

  constructor(private readonly dialect: Dialect) {}

  /** `tags` are those of a group of languages, with blanks between them. */
  at(text: string, tags: string): Stretch[] {
    const spellings = this.spellingsIn(tags);
    // A relative phrase has several numbers in one terminal, so it needs the whole text.
    for (let length = 0; !this.dialect.readsRelative;) {
      const more = matchAt(MORE_NUMBERS, text, length);
      if (more === undefined) break;
      length += more.length;
      const { stretches, isOpen } = spellings.of(text.slice(0, length));
      if (!isOpen || length === text.length) return stretches;
    }
    return spellings.of(text).stretches;
  }
}

function hasWord(vocabulary: Vocabulary, word: string, more: Lexicon<true>[] = []): boolean {
  const folded = foldText(word);
  return [...more, ...vocabulary.lexicons(), literalsIn(vocabulary)].some(({ letterRuns }) => letterRuns.has(folded));
}

export const stretchesFor = /* @__PURE__ */ byDialect((dialect) => new Stretches(dialect));
