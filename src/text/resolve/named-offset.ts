// The offset that a zone's name stands for, once the date is known.
import { show } from "../../internal/errors.js";
import { clampInstant, Millis } from "../../internal/integers.js";
import { refuseIfStrict } from "../../internal/strict-mode.js";
import { type Meaning, offsetOfMeaning, regionalMeanings } from "../../zone/abbreviations.js";
import { type DateTimeZone, fixedZone } from "../../zone/date-time-zone.js";
import { printOffset } from "../../zone/offset-text.js";
import { isOffsetValid, offsetOfLocal } from "../../zone/wall-clock.js";
import { fail, type Failure, hasFailed } from "../parse/outcome.js";
import type { NamedZone } from "../parse/zone-names.js";

/** Between them, these know the common abbreviations. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-AU", "en-CA", "en-IE", "de"];

/** A name keeps its offset out of its season: PST is -08:00 in July too. A `written` offset settles a name with several. */
export function offsetOfNamedZone(
  named: NamedZone,
  local: number,
  written: number | null,
  tag: string,
  position: number,
): number | Failure {
  const offset = offsetOfName(named, local, written, tag, position);
  const { elsewhere } = named;
  if (elsewhere && !hasFailed(offset) && offsetOfName(elsewhere, local, written, tag, position) !== offset)
    refuseIfStrict("formatterWithoutZone");
  return offset;
}

/** A name that several zones share gives only its offset. */
export function zoneOfNamedZone({ zones, elsewhere }: NamedZone, offset: number): DateTimeZone {
  const zone = zones.length === 1 ? zones[0] : fixedZone(offset);
  if (elsewhere && !zoneOfNamedZone(elsewhere, offset).equals(zone)) refuseIfStrict("offsetWithoutZone");
  return zone;
}

function offsetOfName(
  named: NamedZone,
  local: number,
  written: number | null,
  tag: string,
  position: number,
): number | Failure {
  if (named.meanings.length === 0) return offsetByZones(named, local, written, tag, position);
  const offsets = named.meanings.map((meaning: Meaning): number => offsetOfMeaning(meaning, local));
  if (written !== null) {
    const rivals = regionalMeanings(named.name).map((meaning: Meaning): number => offsetOfMeaning(meaning, local));
    return rivals.includes(written) ? written : offsets[0];
  }
  if (offsets.length === 1) return offsets[0];
  const list = offsets.map((offset: number): string => printOffset(offset)).join(" or ");
  return fail("ambiguous", position, `${show(named.name)} can mean ${list}: set the zone that it is from`);
}

function offsetByZones(
  { name, zones }: NamedZone,
  local: number,
  written: number | null,
  tag: string,
  position: number,
): number | Failure {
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
    if (written !== null && offsets.has(written)) return written;
    if (offsets.size > 1) return fail("ambiguous", position, `${show(name)} stood for several offsets at that time`);
    if (offsets.size === 1) return [...offsets][0];
  }
  if (zones.length > 1) return fail("conflict", position, `no zone was called ${show(name)} at that time`);
  // Nothing knows the name, so its spelling or the zone's rules have to decide.
  const current = offsetOfLocal(zones[0], local);
  return /DT$/.test(name) ? zones[0].getStandardOffset(clampInstant(local - current)) + Millis.Hour : current;
}
