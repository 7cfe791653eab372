import { lazy, memoize, memoizeWeakly } from "../../internal/cache.js";
import { now } from "../../internal/clock.js";
import { expected, show } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { requireString } from "../../internal/objects.js";
import { DateTimeZone, findZone, requireZone, utcZone } from "../../zone/date-time-zone.js";
import { intlZoneName } from "../../zone/intl-data.js";
import { isOffsetValid, offsetOfLocal } from "../../zone/wall-clock.js";
import type { DateTimeParserBucket } from "../bucket.js";
import { codeAt, hasWordAt, isLetter, signAt } from "../characters.js";
import { fail } from "../reading.js";
import type { Step } from "../step.js";

/** Abbreviations and the zones that they stand for. */
export type ZoneNames = ReadonlyMap<string, DateTimeZone> | Readonly<Record<string, DateTimeZone>>;

/** A name that was read. Its offset has to wait for the date. */
export interface NamedZone {
  name: string;
  zones: DateTimeZone[];
  /** Where the name alone settles it. */
  offset?: number;
}

type NameList = readonly NamedZone[];

const usualNames = /* @__PURE__ */ lazy((): NameList => [
  ...["UT", "UTC", "GMT"].map((name: string): NamedZone => ({ name, zones: [utcZone()], offset: 0 })),
  ...["New_York", "Chicago", "Denver", "Los_Angeles"].flatMap((city: string, index: number): NamedZone[] =>
    ["ST", "DT"].map((suffix: string, saving: number): NamedZone => ({
      name: "ECMP"[index] + suffix,
      zones: [DateTimeZone.forID(`America/${city}`)],
      offset: (saving - 5 - index) * Millis.Hour,
    })),
  ),
]);

let chosenNames: NameList | undefined;

export function nameListOf(names: ZoneNames): NameList {
  if (typeof names !== "object" || names === null) expected("a map of zone names", names);
  const entries = Symbol.iterator in names ? [...(names as ReadonlyMap<string, DateTimeZone>)] : Object.entries(names);
  return entries.map(([name, zone]: [string, DateTimeZone]): NamedZone => {
    const usual = usualNames().find((known: NamedZone): boolean => known.name === name && known.zones[0].equals(zone));
    return { name: requireString(name), zones: [requireZone(zone)], offset: usual?.offset };
  });
}

export function defaultZoneNames(): NameList {
  return chosenNames ?? usualNames();
}

export function setDefaultZoneNames(names: ZoneNames): void {
  chosenNames = nameListOf(names);
}

/** The names that the zones have in winter and summer, now and in some earlier years. Offsets are no names. */
function namesOfZones(zones: Iterable<DateTimeZone>, tag: string, long: boolean): NameList {
  const found = new Map<string, NamedZone>();
  for (const zone of zones) {
    for (const halfYears of [0, 0.5, 1, 1.5, 30, 31, 60, 61, 90, 91]) {
      const instant = Math.round(now() - halfYears * 182.62 * Millis.Day);
      const name = long ? zone.getName(instant, tag) : zone.getShortName(instant, tag);
      if (/\d/.test(name)) continue;
      const named = found.get(name) ?? { name, zones: [] };
      if (!named.zones.includes(zone)) named.zones.push(zone);
      found.set(name, named);
    }
  }
  return [...found.values()];
}

function byLocale(zones: () => DateTimeZone[]): (key: string) => NameList {
  return memoize(40, (key: string): NameList => namesOfZones(zones(), key.slice(1), key[0] === "L"));
}

const ownNames = /* @__PURE__ */ memoizeWeakly((zone: DateTimeZone): ((key: string) => NameList) =>
  byLocale((): DateTimeZone[] => [zone]),
);

const worldNames = /* @__PURE__ */ byLocale((): DateTimeZone[] =>
  [...DateTimeZone.getAvailableIDs()].flatMap((id: string): DateTimeZone[] | DateTimeZone => findZone(id) ?? []),
);

/** What may stand before and after the offset of a zone without a name, the locale's own first: "GMT+1", "UTC+1". */
const offsetFrames = /* @__PURE__ */ memoize(100, (tag: string): string[][] => [
  intlZoneName("Etc/GMT-1", 0, tag, "short")!.split(/\u200e?\+1/),
  ...["GMT", "UTC", "UT", ""].map((before: string): string[] => [before]),
]);

function parseFramedOffset(bucket: DateTimeParserBucket, text: string, start: number): number {
  for (const [before, after = ""] of offsetFrames(bucket.getLocale())) {
    if (!hasWordAt(text, start, before)) continue;
    const from = start + before.length;
    const match = /^\u200e?([+\-−–])(2[0-3]|[01]?\d)(?:[:.]?([0-5]\d)(?:[:.]([0-5]\d))?)?(?!\d)\u200e?/.exec(
      text.slice(from, from + 16),
    );
    if (!match) continue;
    const [whole, sign, hours, minutes = 0, seconds = 0] = match;
    const size = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
    const end = from + whole.length;
    return bucket.saveOffset(
      sign === "+" ? size : 0 - size,
      start,
      hasWordAt(text, end, after) ? end + after.length : end,
    );
  }
  return -1;
}

/** Whether a zone uses a US abbreviation for another time, as Shanghai does CST. It then reads back what it prints. */
function isNamesake({ name, zones, offset }: NamedZone, zone: DateTimeZone, own: NameList): boolean {
  const isOwn = !!offset && own.some((named: NamedZone): boolean => named.name === name);
  return isOwn && zone.getStandardOffset(now()) !== zones[0].getStandardOffset(now());
}

interface ZoneNameOptions {
  /** Replaces the default names and those of the formatter's zone. */
  lookup?: NameList;
  /** Adds the names of all zones. Long names and the styles' names are unambiguous within a locale. */
  anyZone?: boolean;
  /** The next step reads an offset, as in "zZ" for "GMT+0100". */
  offsetFollows?: boolean;
}

/** Reads a name, or an offset such as "GMT+1". */
export function parseZoneName(
  current: Step,
  bucket: DateTimeParserBucket,
  text: string,
  start: number,
  { lookup, anyZone = current.long, offsetFollows }: ZoneNameOptions,
): number {
  const before = bucket.mark();
  const afterOffset = parseFramedOffset(bucket, text, start);
  if (afterOffset >= 0 && (!offsetFollows || signAt(text, afterOffset) !== 0)) return afterOffset;
  bucket.rewind(before);
  let best: NamedZone | undefined;
  const consider = (names: NameList): void => {
    for (const named of names) {
      const { length } = named.name;
      if (length <= (best?.name.length ?? 0) || !hasWordAt(text, start, named.name)) continue;
      // "EST" must not match in "ESTX", nor "GMT" in a malformed "GMT+99".
      const goesOn =
        (isLetter(codeAt(text, start + length)) && codeAt(text, start + length) < 128) ||
        (signAt(text, start + length) !== 0 && named.offset === 0 && !offsetFollows);
      if (!goesOn) best = named;
    }
  };
  const key = (current.long ? "L" : "S") + bucket.getLocale();
  if (lookup) {
    consider(lookup);
  } else {
    const zone = bucket.getZone();
    const own = ownNames(zone)(key);
    consider(defaultZoneNames());
    if (best && isNamesake(best, zone, own)) best = undefined;
    consider(own);
    if (anyZone) consider(worldNames(key));
  }
  if (!best) return bucket.mismatch(current, start);
  bucket.namedZone = best;
  bucket.zonePosition = start;
  return start + best.name.length;
}

/** Between them, these know the common abbreviations. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-AU", "en-CA", "en-IE", "de"];

/** The offset that a name stands for around a date, also out of its season: PST is -08:00 in July too. */
export function offsetOfNamedZone(
  { name, zones, offset }: NamedZone,
  local: number,
  tag: string,
  position: number,
): number {
  if (offset !== undefined) return offset;
  const isCalled = (zone: DateTimeZone, instant: number): boolean =>
    Math.abs(instant) <= Millis.Max &&
    (zone.getName(instant, tag) === name ||
      zone.getShortName(instant, tag) === name ||
      (zones.length === 1 &&
        [
          zone.getNameKey(instant),
          ...ABBREVIATING_LOCALES.map((other: string): string => zone.getShortName(instant, other)),
        ].includes(name)));
  for (const days of [0, -91, 91, -182, 182]) {
    const offsets = new Set<number>();
    const near = local + days * Millis.Day;
    for (const zone of zones) {
      for (const candidate of new Set([offsetOfLocal(zone, near), offsetOfLocal(zone, near, 1)])) {
        if (isOffsetValid(zone, near, candidate) && isCalled(zone, near - candidate)) offsets.add(candidate);
      }
    }
    if (offsets.size > 1) return fail("ambiguous", position, `${show(name)} stood for several offsets at that time`);
    if (offsets.size === 1) return [...offsets][0];
  }
  if (zones.length > 1) return fail("conflict", position, `no zone was called ${show(name)} at that time`);
  // Nothing knows the name, so its spelling or the zone's rules have to decide.
  const current = offsetOfLocal(zones[0], local);
  const standard = zones[0].getStandardOffset(Math.max(-Millis.Max, Math.min(Millis.Max, local - current)));
  return /DT$/.test(name) ? standard + Millis.Hour : current;
}
