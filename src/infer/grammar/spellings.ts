// The readings of each spelling that has been met, for each set of options.
import { memoizeWeakly } from "../../internal/cache.js";
import { defaultZoneNames, type NameList } from "../../text/parse/zone-names.js";
import { providerVersion } from "../../zone/date-time-zone.js";
import type { Dialect } from "../options.js";
import { englishOf } from "../words/languages.js";
import { vocabularyOf } from "../words/vocabulary.js";
import { leadingReadings, type Selection, selectionFor } from "./selection.js";
import { SpellingCache } from "./spelling-cache.js";

/** No date in a known form is longer. */
export const LONGEST_DATE = 150;

export interface Spelling extends Selection {
  /** What rows must have in common to be weighed together. */
  shape: string;
  hasDigits: boolean;
}

export type SpellingSource = Pick<SpellingCache<Spelling>, "known" | "of">;

function spellingOf(text: string, dialect: Dialect): Spelling {
  const selection =
    dialect.source === "text"
      ? {
          readings: leadingReadings(text, [vocabularyOf(englishOf(dialect.tag))], dialect),
          unvouched: [],
          breaksOrder: false,
        }
      : selectionFor(text, dialect);
  return { ...selection, shape: selection.readings[0]?.shape ?? "", hasDigits: /\d/.test(text) };
}

interface Remembered {
  dialect: Dialect;
  version: number;
  spellings: SpellingCache<Spelling>;
}

/** Readings hold the zones of their names, so they last only as long as the names and the providers do. */
const cachesUnder = /* @__PURE__ */ memoizeWeakly((_: NameList): Remembered[] => []);

const MOST_DIALECTS = 12;

function isSameDialect(a: Dialect, b: Dialect): boolean {
  return (
    a.source === b.source &&
    a.wanted === b.wanted &&
    a.order === b.order &&
    a.tag === b.tag &&
    a.zone === b.zone &&
    a.readsNumbers === b.readsNumbers &&
    a.readsRelative === b.readsRelative
  );
}

/** For `findDates`, a spelling has the English readings of its start. Otherwise it has those of the whole text. */
export function spellingsFor(dialect: Dialect): SpellingSource {
  const caches = cachesUnder(defaultZoneNames());
  const version = providerVersion();
  for (const cache of caches)
    if (cache.version === version && isSameDialect(cache.dialect, dialect)) return cache.spellings;
  const spellings = new SpellingCache((text) => spellingOf(text, dialect));
  if (caches.unshift({ dialect, version, spellings }) > MOST_DIALECTS) caches.pop();
  return spellings;
}
