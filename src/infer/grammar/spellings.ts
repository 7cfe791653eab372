// The readings of each spelling that has been met, for each set of options.
import { memoizeWeakly } from "../../internal/cache.js";
import { defaultZoneNames, type NameList } from "../../text/parse/zone-names.js";
import { providerVersion } from "../../zone/date-time-zone.js";
import type { Dialect } from "../options.js";
import type { Reading } from "./reading.js";
import { type Selection, selectionFor } from "./selection.js";
import { SpellingCache } from "./spelling-cache.js";

/** No date in a known form is longer. */
export const LONGEST_DATE = 150;

export interface Spelling {
  readings: Reading[];
  /** What rows must have in common to be weighed together. */
  shape: string;
  hasDigits: boolean;
}

const MOST_DIALECTS = 12;

function isSameDialect(a: Dialect, b: Dialect): boolean {
  return (
    a.source === b.source &&
    a.wanted === b.wanted &&
    a.order === b.order &&
    a.tag === b.tag &&
    a.zone === b.zone &&
    a.readsNumbers === b.readsNumbers &&
    a.readsRelative === b.readsRelative &&
    a.givesYear === b.givesYear
  );
}

/** Keeps what was learnt under the last few sets of options. Readings hold the zones of their names, so that lasts only as long as the names and the providers do. */
export function byDialect<T>(create: (dialect: Dialect) => T): (dialect: Dialect) => T {
  const cachesUnder = memoizeWeakly((_: NameList): { dialect: Dialect; version: number; learnt: T }[] => []);
  return (dialect) => {
    const [caches, version] = [cachesUnder(defaultZoneNames()), providerVersion()];
    for (const cache of caches)
      if (cache.version === version && isSameDialect(cache.dialect, dialect)) return cache.learnt;
    const learnt = create(dialect);
    if (caches.unshift({ dialect, version, learnt }) > MOST_DIALECTS) caches.pop();
    return learnt;
  };
}

/** The readings of whole cells. */
export const spellingsFor = /* @__PURE__ */ byDialect(
  (dialect) =>
    new SpellingCache((text): Spelling & Selection => {
      const selection = selectionFor(text, dialect);
      return { ...selection, shape: selection.readings[0]?.shape ?? "", hasDigits: /\d/.test(text) };
    }),
);
