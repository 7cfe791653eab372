// How far an English date can reach into a text, going by its words alone.
import { unicodeRegExp } from "../../internal/unicode.js";
import type { Dialect } from "../options.js";
import { englishOf } from "../words/languages.js";
import { relativePhrasesOf } from "../words/relative-words.js";
import { vocabularyOf } from "../words/vocabulary.js";
import { endOfZoneId, matchAt, namedZoneAt } from "../words/zone-words.js";

const letterRuns = /* @__PURE__ */ unicodeRegExp("\\p{L}[\\p{L}\\p{M}]*", "g");

/** The words that the grammar's tables spell out themselves, and the names that stand in brackets. */
const LITERAL = /[a-z](?![a-z])|(?:clock|date|ca=[a-z\d-]+|gmt|utc?)(?![a-z])|(?<=\()[\w .&'-]+ Time/iy;

function endOfWordAt(text: string, start: number, { tag, zone, readsRelative }: Dialect): number {
  const vocabulary = vocabularyOf(englishOf(tag));
  const zoneName = namedZoneAt(text, start, vocabulary.tag, zone, false);
  let end = Math.max(
    start + (matchAt(LITERAL, text, start)?.length ?? 0),
    start + (zoneName?.name.length ?? 0),
    endOfZoneId(text, start) ?? start,
  );
  const lexicons = vocabulary.lexicons();
  for (const lexicon of readsRelative
    ? [...lexicons, relativePhrasesOf(vocabulary.tag).words, vocabulary.namedHours()]
    : lexicons)
    for (const word of lexicon.wordsAt(text, start)) end = Math.max(end, word.end);
  return end;
}

/** Where the first word starts that no English date has. */
export function endOfEnglishDateWords(text: string, dialect: Dialect): number {
  const runs = letterRuns();
  runs.lastIndex = 0;
  for (let run = runs.exec(text); run; run = runs.exec(text)) {
    runs.lastIndex = endOfWordAt(text, run.index, dialect);
    if (runs.lastIndex === run.index) return run.index;
  }
  return text.length;
}
