// What follows a time to say where it is: offsets, a name, an id, and the comments that mail and Date add.
import { isEnglish } from "../internal/locale.js";
import { unicodeRegExp } from "../internal/unicode.js";
import { codeAt, isLetter, skipBlanks } from "../text/characters.js";
import { zoneNameAt } from "../text/elements/zone-name.js";
import type { NamedZone } from "../text/parse/zone-names.js";
import { utcZone } from "../zone/date-time-zone.js";
import { findZoneInAnyCase } from "../zone/zone-ids.js";
import type { OffsetText, ZoneText } from "./grammar/reading.js";
import { ENGLISH } from "./words/languages.js";
import type { Dialect } from "./options.js";
import type { Span } from "./tokens.js";

const OFFSET = /(?:(?:GMT|UTC?)\s?)?([+\-−])(\d{1,6})(?::(\d\d)(?::(\d\d))?)?(?!\d)/iy;
const ID = /[A-Za-z]+(?:\/[A-Za-z][\w+-]*){1,2}/y;
const LONG_NAME = /(?:[A-Z][\w.-]* (?:& )?){1,5}Time\b/y;
/** Go prints its monotonic clock too. */
const MONOTONIC = /m=[+-]\d+\.\d+/y;
const comment = /* @__PURE__ */ unicodeRegExp("\\([\\p{L}\\p{M} .&'’-]+\\)", "y");

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function offsetAt(text: string, position: number, isSearch: boolean): OffsetText | undefined {
  const match = matchAt(OFFSET, text, position);
  if (!match) return undefined;
  const [whole, sign, digits, minutes, seconds] = match;
  const start = position + whole.indexOf(sign);
  const isBare = start === position && minutes === undefined;
  // "-5" after a time is more likely a number, and so in prose is " -12".
  const isTooShort =
    digits.length === 1 || digits.length === 3 || (digits.length === 2 && isSearch && text[position - 1] === " ");
  if ((isBare && isTooShort) || digits.length === 5 || (minutes !== undefined && digits.length > 2)) return undefined;
  const hoursEnd = start + 1 + (digits.length % 2 === 1 ? 1 : 2);
  const pairAt = (from: number, isThere: boolean): Span | null => (isThere ? { start: from, end: from + 2 } : null);
  return {
    start,
    end: position + whole.length,
    sign: sign === "+" ? 1 : -1,
    hours: { start: start + 1, end: hoursEnd },
    minutes: minutes ? pairAt(hoursEnd + 1, true) : pairAt(hoursEnd, digits.length > 2),
    seconds: seconds ? pairAt(hoursEnd + 4, true) : pairAt(hoursEnd + 2, digits.length > 4),
  };
}

function nameAt(text: string, start: number, tag: string, { zone, purpose, tag: givenTag }: Dialect): ZoneText["name"] {
  if (/^z(?![a-z])/i.test(text.slice(start, start + 2)))
    return { start, end: start + 1, zone: { name: "UTC", zones: [], meanings: [0] } };
  // The host's own zone must settle nothing. Learning every zone's long name is slow, so it waits for a sign of one.
  const find = (language: string, isLong: boolean): NamedZone | undefined =>
    zoneNameAt(text, start, zone ?? utcZone(), language, isLong, { offsetFollows: true });
  let named = matchAt(LONG_NAME, text, start) ? find(isEnglish(tag) ? tag : ENGLISH, true) : undefined;
  named ??= find(tag, false);
  // It would take many seconds for all the languages that a word may be in.
  if (tag === givenTag && !isEnglish(tag) && purpose === "read") named ??= find(tag, true);
  if (!named) return null;
  const end = start + named.name.length;
  // In prose, "west" and "met" are words.
  const isWord =
    purpose === "search" &&
    /^[A-Z]?[a-z]+$/.test(text.slice(start, end)) &&
    !/^(utc|gmt|[ecmp][sd]t)$/i.test(named.name);
  return isWord || isLetter(codeAt(text, end)) ? null : { start, end, zone: named };
}

/** Adds what stands at `start` to the zone, and gives its end. */
function readPiece(zone: ZoneText, text: string, start: number, tag: string, dialect: Dialect): number | undefined {
  const hasRoom = zone.offsets.length === 0 || (zone.offsets.length === 1 && start > zone.offsets[0].end);
  const offset = hasRoom ? offsetAt(text, start, dialect.purpose === "search" && zone.offsets.length === 0) : undefined;
  if (offset) {
    zone.offsets.push(offset);
    return offset.end;
  }
  const id = zone.id ? undefined : matchAt(ID, text, start)?.[0];
  // In a log, a path or a product can stand where a zone would.
  if (id && (dialect.purpose !== "search" || findZoneInAnyCase(id))) {
    zone.id = { start, end: start + id.length };
    return zone.id.end;
  }
  const name = zone.name || !isLetter(codeAt(text, start)) ? null : nameAt(text, start, tag, dialect);
  zone.name ??= name;
  return name?.end;
}

function readBracketed(zone: ZoneText, text: string, start: number, tag: string, dialect: Dialect): number | undefined {
  const closing = { "(": ")", "[": "]" }[text[start]];
  if (!closing) return undefined;
  // Beside an offset, a long name is in any language, and says nothing more.
  const words = zone.offsets.length > 0 ? matchAt(comment(), text, start)?.[0] : undefined;
  const isAbbreviation = /^\([A-Z]+\)$/.test(words ?? "");
  if (words && !isAbbreviation)
    return dialect.purpose !== "search" || /Time\)$/.test(words) ? start + words.length : undefined;
  const inner: ZoneText = { ...zone, offsets: [...zone.offsets] };
  const end = readPiece(inner, text, start + 1, tag, dialect);
  if (end === undefined || text[end] !== closing)
    return words && dialect.purpose !== "search" ? start + words.length : undefined;
  Object.assign(zone, inner);
  return end + 1;
}

/** All that says where a time is, from a position on. */
export function zoneTextAt(text: string, position: number, tag: string, dialect: Dialect): ZoneText | null {
  const zone: ZoneText = { start: skipBlanks(text, position), end: position, offsets: [], name: null, id: null };
  for (;;) {
    const start = skipBlanks(text, zone.end);
    const monotonic = zone.offsets.length > 0 ? matchAt(MONOTONIC, text, start)?.[0] : undefined;
    const end = monotonic
      ? start + monotonic.length
      : (readBracketed(zone, text, start, tag, dialect) ?? readPiece(zone, text, start, tag, dialect));
    if (end === undefined) return zone.end > position ? zone : null;
    zone.end = end;
  }
}
