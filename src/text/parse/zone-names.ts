// The names that the pattern letter z can read: the default ones, and those that zones print.
import { memoize, memoizeLast, memoizeWeakly } from "../../internal/cache.js";
import { now } from "../../internal/clock.js";
import { expected, IllegalArgumentError } from "../../internal/errors.js";
import { clampInstant, Millis } from "../../internal/integers.js";
import { requireString } from "../../internal/objects.js";
import { type Meaning, usualMeaning } from "../../zone/abbreviations.js";
import { DateTimeZone, findZone, fixedZone, providerVersion, requireZone } from "../../zone/date-time-zone.js";

/** Abbreviations and the zones that they stand for. */
export type ZoneNames = ReadonlyMap<string, DateTimeZone> | Readonly<Record<string, DateTimeZone>>;

/** A name that was read. Its offset has to wait for the date. */
export interface NamedZone {
  name: string;
  zones: DateTimeZone[];
  /** What the name alone stands for. Several make it ambiguous, and none leaves it to the zones. */
  meanings: Meaning[];
  /** In strict mode, if the default zone was asked: what the name means without it. The two must give one answer. */
  elsewhere?: NamedZone;
}

export type NameList = readonly NamedZone[];

const US_NAMES: readonly [standard: string, daylight: string, id: string, hours: number][] = [
  ["EST", "EDT", "America/New_York", -5],
  ["CST", "CDT", "America/Chicago", -6],
  ["MST", "MDT", "America/Denver", -7],
  ["PST", "PDT", "America/Los_Angeles", -8],
];

const UTC_NAMES = ["UT", "UTC", "GMT"];

export function namesUtc({ name, meanings }: NamedZone): boolean {
  return meanings[0] === 0 && UTC_NAMES.includes(name);
}

/** Where a provider lacks a zone, a fixed offset stands in. */
const usualNamesUnder = /* @__PURE__ */ memoizeLast((_version: number): NameList => {
  const named = (name: string, id: string, hours: number): NamedZone => ({
    name,
    zones: [findZone(id) ?? fixedZone(hours * Millis.Hour)],
    meanings: [hours],
  });
  return [
    ...UTC_NAMES.map((name: string): NamedZone => named(name, "UTC", 0)),
    ...US_NAMES.flatMap(([standard, daylight, id, hours]: (typeof US_NAMES)[number]): NamedZone[] => [
      named(standard, id, hours),
      named(daylight, id, hours + 1),
    ]),
  ];
});

let chosenNames: NameList | undefined;

export function nameListOf(names: ZoneNames): NameList {
  if (typeof names !== "object" || names === null) expected("a map of zone names", names);
  const entries = Symbol.iterator in names ? [...(names as ReadonlyMap<string, DateTimeZone>)] : Object.entries(names);
  return entries.map(([name, zone]: [string, DateTimeZone]): NamedZone => {
    const usual = usualNamesUnder(providerVersion()).find(
      (known: NamedZone): boolean => known.name === name && known.zones[0].equals(zone),
    );
    return { name: requireString(name), zones: [requireZone(zone)], meanings: usual?.meanings ?? [] };
  });
}

export function defaultZoneNames(): NameList {
  return chosenNames ?? usualNamesUnder(providerVersion());
}

export function setDefaultZoneNames(names: ZoneNames): void {
  chosenNames = nameListOf(names);
}

const QUARTER_YEAR = 7_889_238_000;

/** Each season of the last two years, and two seasons 15, 30 and 45 years ago. Quarters are counted from 1970. */
const sampledQuarters = (present: number): number[] =>
  [-1, 0, 1, 2, 3, 60, 62, 120, 122, 180, 182].map((back) => present - back);

/** Every January and July since 1970, so that each hemisphere's summers are among them. */
const everyHalfYear = (present: number): number[] =>
  Array.from({ length: Math.max(0, Math.min(present / 2, MOST_HALF_YEARS)) }, (_, index) => 2 * index);

/** A fake clock may be far in the future. */
const MOST_HALF_YEARS = 140;

/** The names that the zones print in some quarters. Offsets are no names. */
function namesOfZones(zones: Iterable<DateTimeZone>, quarters: number[], tag: string, isLong: boolean): NameList {
  const found = new Map<string, NamedZone>();
  for (const zone of zones) {
    for (const quarter of quarters) {
      const instant = clampInstant(quarter * QUARTER_YEAR);
      const name = printedName(zone, instant, tag, isLong);
      if (!name || /\d/.test(name)) continue;
      // A zone that has given up a name can no longer tell its offset, but the tz database can.
      const usual = usualMeaning(name);
      const isUsual = typeof usual === "number" && usual * Millis.Hour === zone.$offsetAt(instant);
      const named = found.get(name) ?? { name, zones: [], meanings: isUsual ? [usual] : [] };
      if (!named.zones.includes(zone)) named.zones.push(zone);
      found.set(name, named);
    }
  }
  return [...found.values()];
}

/** `undefined` outside the time that a zone's data covers. */
function printedName(zone: DateTimeZone, instant: number, tag: string, isLong: boolean): string | undefined {
  try {
    return isLong ? zone.getName(instant, tag) : zone.getShortName(instant, tag);
  } catch (error) {
    if (error instanceof IllegalArgumentError) return undefined;
    throw error;
  }
}

type NameSource = (tag: string, isLong: boolean) => NameList;

/** What is remembered holds only for the present clock and providers. */
function namesFrom(zones: () => DateTimeZone[], quartersAt: (present: number) => number[]): NameSource {
  const byKey = memoize(40, (key: string): NameList => {
    const [tag, width, quarter] = key.split(" ");
    return namesOfZones(zones(), quartersAt(Number(quarter)), tag, width === "long");
  });
  return (tag: string, isLong: boolean): NameList =>
    byKey(`${tag} ${isLong ? "long" : "short"} ${Math.floor(now() / QUARTER_YEAR)} ${providerVersion()}`);
}

export const ownNamesOf = /* @__PURE__ */ memoizeWeakly((zone: DateTimeZone): NameSource =>
  namesFrom(() => [zone], sampledQuarters),
);

/** With the names that the zone has given up, such as that of a summer time. */
export const formerNamesOf = /* @__PURE__ */ memoizeWeakly((zone: DateTimeZone): NameSource =>
  namesFrom(() => [zone], everyHalfYear),
);

const allZones = (): DateTimeZone[] => [...DateTimeZone.getAvailableIDs()].flatMap((id) => findZone(id) ?? []);

export const worldNames: NameSource = /* @__PURE__ */ namesFrom(allZones, sampledQuarters);

export const formerWorldNames: NameSource = /* @__PURE__ */ namesFrom(allZones, everyHalfYear);
