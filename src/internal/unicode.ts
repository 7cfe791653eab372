// V8 expands each \p class of a regex literal as it loads the file, which would add over a millisecond to every start.
import { lazy } from "./cache.js";

/** A regular expression with Unicode classes, built on first use. */
export function unicodeRegExp(source: string, flags: string = ""): () => RegExp {
  return lazy((): RegExp => new RegExp(source, `u${flags}`));
}

/** Finds a letter, or a combining mark, without which many scripts have no words. */
export const anyLetter = /* @__PURE__ */ unicodeRegExp("[\\p{L}\\p{M}]");
