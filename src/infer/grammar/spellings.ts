// A text's spelling is the text with every digit alike. Working out its readings is slow, so it is done once for each.
import { memoizeWeakly } from "../../internal/cache.js";
import { unicodeRegExp } from "../../internal/unicode.js";
import { Char, digitAt } from "../../text/characters.js";
import { defaultZoneNames, type NameList } from "../../text/parse/zone-names.js";
import { providerVersion } from "../../zone/date-time-zone.js";
import type { Dialect } from "../options.js";
import { type Selection, selectionFor } from "./selection.js";

/** No date in a known form is longer. */
export const LONGEST_DATE = 150;

/** Enough for every weekday and month in a few formats. */
const MOST_SPELLINGS = 4096;

export interface Spelling extends Selection {
  /** What rows must have in common to be weighed together. */
  shape: string;
  hasDigits: boolean;
}

interface RememberedSpelling extends Spelling {
  /** Its character codes, with that of zero for each digit. */
  codes: Uint16Array;
}

const foreignDigits = /* @__PURE__ */ unicodeRegExp("(?![0-9])(?=[\\0-\\uffff])\\p{Nd}", "g");

export function withAsciiDigits(text: string): string {
  return /[\u0660-\uffff]/.test(text)
    ? text.replace(foreignDigits(), (digit: string): string => String(digitAt(digit, 0)))
    : text;
}

const blurred = (code: number): number => ((code - Char.Zero) >>> 0 < 10 ? Char.Zero : code);

function isSpeltAlike(text: string, codes: Uint16Array): boolean {
  if (text.length !== codes.length) return false;
  for (let index = 0; index < codes.length; index++) if (blurred(text.charCodeAt(index)) !== codes[index]) return false;
  return true;
}

function hashOfSpelling(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 131) + blurred(text.charCodeAt(index))) | 0;
  // A small integer needs no allocation as a key.
  return hash >> 2;
}

export type SpellingSource = Pick<Spellings, "known" | "of">;

export class Spellings {
  private readonly byHash = new Map<number, RememberedSpelling>();
  private last: RememberedSpelling | undefined;

  constructor(
    readonly dialect: Dialect,
    readonly version: number,
  ) {}

  /** The text's spelling, if it has been met. Most often it is that of the text before. */
  known(text: string): Spelling | undefined {
    if (this.last && isSpeltAlike(text, this.last.codes)) return this.last;
    const spelling = this.byHash.get(hashOfSpelling(text));
    if (!spelling || !isSpeltAlike(text, spelling.codes)) return undefined;
    this.last = spelling;
    return spelling;
  }

  /** The digits must be ASCII. */
  of(text: string): Spelling {
    return this.known(text) ?? this.learn(text);
  }

  private learn(text: string): Spelling {
    // Splitting makes a copy: a slice would keep alive the whole file that it was cut from.
    const chars = text.split("");
    const selection = selectionFor(chars.join(""), this.dialect);
    const codes = new Uint16Array(chars.map((char: string): number => blurred(char.charCodeAt(0))));
    const spelling = { ...selection, codes, shape: selection.readings[0]?.shape ?? "", hasDigits: /\d/.test(text) };
    if (this.byHash.size >= MOST_SPELLINGS) this.byHash.clear();
    this.byHash.set(hashOfSpelling(text), spelling);
    return spelling;
  }
}

/** Readings hold the zones of their names, so they last only as long as the names and the providers do. */
const cachesUnder = /* @__PURE__ */ memoizeWeakly((_: NameList): Spellings[] => []);

const MOST_DIALECTS = 12;

function isSameDialect(a: Dialect, b: Dialect): boolean {
  return (
    a.source === b.source &&
    a.wanted === b.wanted &&
    a.order === b.order &&
    a.tag === b.tag &&
    a.zone === b.zone &&
    a.readsNumbers === b.readsNumbers
  );
}

export function spellingsFor(dialect: Dialect): Spellings {
  const caches = cachesUnder(defaultZoneNames());
  const version = providerVersion();
  const known = caches.find(
    (cache: Spellings): boolean => cache.version === version && isSameDialect(cache.dialect, dialect),
  );
  if (known) return known;
  if (caches.unshift(new Spellings(dialect, version)) > MOST_DIALECTS) caches.pop();
  return caches[0];
}
