// The names and ids of zones, where a date may have one.
import { endsWord } from "../../internal/unicode.js";
import { isEnglish } from "../../intl/locale.js";
import { codeAt, isLetter } from "../../text/characters.js";
import { zoneNameAt } from "../../text/elements/zone-name.js";
import type { NamedZone } from "../../text/parse/zone-names.js";
import { type DateTimeZone, utcZone } from "../../zone/date-time-zone.js";
import { findZoneInAnyCase } from "../../zone/zone-ids.js";
import { ENGLISH } from "./vocabulary.js";

const ID = /[A-Za-z]+(?:\/[A-Za-z][A-Za-z_-]*(?:[+-]?\d\d?)?){1,2}(?![\w/])/y;
/** RFC 9557 also has offsets there, and ids without a slash. */
const ID_IN_BRACKETS = /(?<=\[)(?:[+-]\d\d:\d\d(?::\d\d)?|[A-Z][a-z][\w-]+|[A-Z]{3}\d[A-Z]{3})(?=\])/y;
export const LONG_NAME = /(?:[A-Z][\w.-]* (?:& )?){1,5}Time\b/y;
/** In lower case, most abbreviations are words, such as "west" and "met". These are not. */
const NO_WORD = /^(utc|gmt|[ecmp][sd]t|[ce]es?t|[abijkn]st|msk|a[ecw][sd]t)$/i;

/** Even in capitals these may be words, where nothing but a comma joins them to a time. */
export const ALSO_WORDS = /^(WEST|WET|MET|CAT|EAT|WIT|ART|BOT|PET|COT|RET|MUT|TOT|LINT)$/;

export function matchAt(pattern: RegExp, text: string, position: number): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0];
}

/** Where the id of a known zone ends. A path or a product can stand where an id would. */
export function endOfZoneId(text: string, start: number): number | undefined {
  const id = matchAt(ID, text, start) ?? matchAt(ID_IN_BRACKETS, text, start);
  // The digits of an offset are checked with those of the row.
  return id && (/^[+-]/.test(id) || findZoneInAnyCase(id)) ? start + id.length : undefined;
}

/** `knowsLongNames` is for a named language: learning every zone's long name in all of them would take many seconds. */
export function namedZoneAt(
  text: string,
  start: number,
  tag: string,
  zone: DateTimeZone | undefined,
  knowsLongNames: boolean,
): NamedZone | undefined {
  if (!isLetter(codeAt(text, start))) return undefined;
  // The host's own zone must settle nothing.
  const find = (language: string, isLong: boolean): NamedZone | undefined =>
    zoneNameAt(text, start, zone ?? utcZone(), language, isLong, { offsetFollows: true, isPresent: true });
  let named = matchAt(LONG_NAME, text, start) ? find(isEnglish(tag) ? tag : ENGLISH, true) : undefined;
  named ??= find(tag, false);
  if (knowsLongNames && !isEnglish(tag)) named ??= find(tag, true);
  if (!named) return undefined;
  const written = text.slice(start, start + named.name.length);
  const isWord = /^[A-Z]?[a-z]+$/.test(written) && written !== named.name && !NO_WORD.test(written);
  return isWord || !endsWord(text, start + written.length) ? undefined : named;
}
