import { memoize } from "../../internal/cache.js";
import { now } from "../../internal/clock.js";
import { isStrictMode, refuseIfStrict } from "../../internal/strict-mode.js";
import { withoutDirectionMarks } from "../../internal/unicode.js";
import { unlessHostLacks } from "../../intl/host.js";
import { hostZoneName } from "../../intl/zones.js";
import { formerMeaning, type Meaning, meaningIn, regionalMeanings, usualMeaning } from "../../zone/abbreviations.js";
import { type DateTimeZone, defaultZone, utcZone } from "../../zone/date-time-zone.js";
import { codeAt, hasWordAt, isLetter, signAt, skipBlanks, skipDirectionMarks } from "../characters.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import {
  defaultZoneNames,
  formerNamesOf,
  formerWorldNames,
  type NamedZone,
  type NameList,
  namesUtc,
  ownNamesOf,
  worldNames,
} from "../parse/zone-names.js";
import type { Step } from "../pattern/step.js";
import { parseZoneId } from "./zone-id.js";

/** What may stand before and after the offset of a zone without a name, the locale's own first: "GMT+1", "UTC+1". */
const offsetFrames = /* @__PURE__ */ memoize(100, (tag: string): string[][] => {
  const [before, after = ""] = withoutDirectionMarks(
    unlessHostLacks(() => hostZoneName("Etc/GMT-1", 0, tag, "short")) ?? "",
  ).split(/\+0?1(?:[:.]?00)?/);
  return [[before.trimEnd(), after], ...["GMT", "UTC", "UT", ""].map((name: string): string[] => [name, ""])];
});

const SIGNED_OFFSET = /^([+\-−–])(2[0-3]|[01]?\d)(?:[:.]?([0-5]\d)(?:[:.]?([0-5]\d))?)?(?!\d)/;

/** Gives the complement of `start` if there is none. */
function parseFramedOffset(bucket: DateTimeParserBucket, text: string, start: number): number {
  for (const [before, after] of offsetFrames(bucket.getLocale())) {
    if (!hasWordAt(text, start, before)) continue;
    // Some languages have a space before the sign, or only before a minus.
    const from = before ? skipBlanks(text, start + before.length) : skipDirectionMarks(text, start);
    const match = SIGNED_OFFSET.exec(text.slice(from, from + 16));
    if (!match) continue;
    const [whole, sign, hours, minutes = 0, seconds = 0] = match;
    const size = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
    const end = skipDirectionMarks(text, from + whole.length);
    return bucket.$saveOffset(
      sign === "+" ? size : 0 - size,
      start,
      hasWordAt(text, end, after) ? end + after.length : end,
    );
  }
  return ~start;
}

export interface ZoneNameOptions {
  /** Replaces all other names. */
  lookup?: NameList;
  /** Adds the names of all zones. Long names and the styles' names are unambiguous within a locale. */
  anyZone?: boolean;
  /** The next step reads an offset, as in "zZ" for "GMT+0100". */
  offsetFollows?: boolean;
  /** Leaves out the long names that only other zones once had, which are slow to learn. */
  isPresent?: boolean;
}

/** The longest of the names that stands at a position; of equals, the first. */
function longestName(names: NameList, text: string, start: number, offsetFollows: boolean): NamedZone | undefined {
  let best: NamedZone | undefined;
  for (const named of names) {
    const end = start + named.name.length;
    if (named.name.length <= (best?.name.length ?? 0) || !hasWordAt(text, start, named.name)) continue;
    // "EST" must not match in "ESTX", nor "GMT" in a malformed "GMT+99".
    const goesOn = /[a-z]/i.test(text.charAt(end)) || (signAt(text, end) !== 0 && namesUtc(named) && !offsetFollows);
    if (!goesOn) best = named;
  }
  return best;
}

/** Whether a zone uses a US abbreviation for another time, as Shanghai does CST. It then reads back what it prints. */
function isNamesake(named: NamedZone, zone: DateTimeZone, own: NameList): boolean {
  const isOwn =
    named.meanings.length > 0 && !namesUtc(named) && own.some(({ name }: NamedZone): boolean => name === named.name);
  return isOwn && zone.getStandardOffset(now()) !== named.zones[0].getStandardOffset(now());
}

/** Finds the name at a position. Without a `given` zone, the names that the default zone prints count too. */
export function zoneNameAt(
  text: string,
  start: number,
  given: DateTimeZone | null,
  tag: string,
  isLong: boolean,
  options: ZoneNameOptions,
): NamedZone | undefined {
  const seenFrom = (zone: DateTimeZone): NamedZone | undefined =>
    nameSeenFrom(zone, given !== null, text, start, tag, isLong, options);
  const named = seenFrom(given ?? defaultZone());
  if (given || !named || !isStrictMode() || !named.zones.includes(defaultZone())) return named;
  // Only the date will tell whether the default zone made a difference.
  const elsewhere = seenFrom(utcZone());
  if (elsewhere?.name.length !== named.name.length) refuseIfStrict("formatterWithoutZone");
  return { ...named, elsewhere };
}

/**
 * Of names that are equally long, the first of these counts: one that the program chose, the meaning in a zone that
 * `isGiven`, a US one, one that the zone prints, the tz database's, and one that a zone has given up.
 */
function nameSeenFrom(
  zone: DateTimeZone,
  isGiven: boolean,
  text: string,
  start: number,
  tag: string,
  isLong: boolean,
  { anyZone = isLong, offsetFollows = false, isPresent = false }: ZoneNameOptions,
): NamedZone | undefined {
  const word = /^[a-z]*/i.exec(text.slice(start, start + 6))![0].toUpperCase();
  const meaning = (...meanings: (Meaning | undefined)[]): NamedZone[] =>
    meanings[0] === undefined ? [] : [{ name: word, zones: [], meanings: meanings as Meaning[] }];
  const own = ownNamesOf(zone)(tag, isLong);
  const listed = longestName(defaultZoneNames(), text, start, offsetFollows);
  const candidates = [
    ...(listed?.meanings.length === 0 ? [listed] : []),
    ...meaning(isGiven ? meaningIn(zone, word) : undefined),
    ...(listed && !isNamesake(listed, zone, own) ? [listed] : []),
    ...own,
    ...(anyZone ? worldNames(tag, isLong) : []),
    ...meaning(usualMeaning(word)),
    // The US names are no rivals: a program that has dropped them from the default ones wants them refused.
    ...(/^[CP][SD]T$/.test(word) ? [] : meaning(...regionalMeanings(word))),
    ...meaning(formerMeaning(word)),
    ...(isLong ? formerNamesOf(zone)(tag, isLong) : []),
  ];
  const named = longestName(candidates, text, start, offsetFollows);
  // The history of every zone is slow to learn, so it waits until all else has failed.
  const asksHistory = !named && !isPresent && anyZone && isLong && isLetter(codeAt(text, start));
  return asksHistory ? longestName(formerWorldNames(tag, isLong), text, start, offsetFollows) : named;
}

/** Reads a name, or an offset such as "GMT+1". java.time also takes an id. */
export function parseZoneName(
  current: Step,
  bucket: DateTimeParserBucket,
  text: string,
  start: number,
  options: ZoneNameOptions,
): number {
  const before = bucket.$mark();
  const afterOffset = parseFramedOffset(bucket, text, start);
  if (afterOffset >= 0 && (!options.offsetFollows || signAt(text, afterOffset) !== 0)) return afterOffset;
  bucket.$rewind(before);

  const named = options.lookup
    ? longestName(options.lookup, text, start, !!options.offsetFollows)
    : zoneNameAt(text, start, bucket.$givenZone(), bucket.getLocale(), current.isFullName, options);
  const end = start + (named?.name.length ?? 0);
  if (current.java && (!named || /[/\d]/.test(text.charAt(end)))) {
    const afterId = parseZoneId(current, bucket, text, start);
    if (afterId > end) return afterId;
    bucket.$rewind(before);
  }
  if (!named) return bucket.$mismatch(current, start);
  bucket.$namedZone = named;
  bucket.$zonePosition = start;
  return end;
}
