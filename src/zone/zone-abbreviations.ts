// The name provider that gives the tz database's abbreviations.
import { lazy } from "../internal/cache.js";
import { clampInstant, Millis, requireInstant } from "../internal/integers.js";
import { requireString } from "../internal/objects.js";
import { localeTag } from "../intl/locale.js";
import { ABBREVIATION_ROWS, TZ_VERSION } from "./abbreviation-table.js";
import {
  type DateTimeZone,
  findZone,
  IntlZone,
  nameFromIntl,
  type NameMethod,
  type NameProvider,
} from "./date-time-zone.js";

/** The time in which a zone has one name for an offset, whenever it has that offset. */
interface Span {
  name: string;
  offset: number;
  from: number;
  to: number;
}

function spanOf(text: string): Span {
  const [name, ...seconds] = text.split(",");
  const [offset, from, to = Infinity] = seconds.map((each) => Number(each) * Millis.Second);
  return { name, offset, from, to };
}

const spansById = /* @__PURE__ */ lazy((): ReadonlyMap<string, readonly Span[]> => {
  const entries = ABBREVIATION_ROWS.flatMap(([ids, text]) => {
    const spans = text.split(" ").map(spanOf);
    return ids.split(" ").map((id) => [id, spans] as const);
  });
  return new Map(entries);
});

/**
 * A summer time that a later law makes permanent keeps its offset, but gets another name. So from the table's own year
 * on, a summer name needs a winter to follow.
 */
function mayBeRenamed(zone: DateTimeZone, instant: number, span: Span, spans: readonly Span[]): boolean {
  if (span.to !== Infinity || instant < Date.UTC(parseInt(TZ_VERSION), 0)) return false;
  const winter = spans.find(({ offset, to }) => to === Infinity && offset < span.offset);
  if (!winter) return false;
  for (let weeks = 4; weeks <= 52; weeks += 4)
    if (zone.$offsetAt(clampInstant(instant + weeks * Millis.Week)) === winter.offset) return false;
  return true;
}

/** The zone's own offset picks the name, so rules that are older or newer than the table never get another offset's. */
function nameFromTable(zone: DateTimeZone, instant: number): string | null {
  const spans = spansById().get(zone.getID()) ?? [];
  const offset = zone.$offsetAt(instant);
  // UTC and GMT had their names before the table starts.
  const time = zone.isFixed() ? Math.max(0, instant) : instant;
  const span = spans.find((each) => each.offset === offset && each.from <= time && time < each.to);
  return span && !mayBeRenamed(zone, instant, span, spans) ? span.name : null;
}

function shortNameOf(zone: DateTimeZone, instant: number): string | null {
  // A file or a user's class knows its own abbreviations. Intl's are those of US English, not of the tz database.
  const key = zone instanceof IntlZone ? null : zone.getNameKey(instant);
  if (key === null) return nameFromTable(zone, instant);
  return /^[+-]/.test(key) ? null : key;
}

function longNameOf(zone: DateTimeZone, instant: number, tag: string): string | null {
  return nameFromIntl(zone, "getName", instant, tag, zone.$offsetAt(instant));
}

/** A caller that has only an id, such as a provider that wraps this one, gets the name of the zone that `forID` finds. */
function methodOf(ofZone: NonNullable<NameMethod["ofZone"]>): NameMethod {
  function byId(locale: string, id: string, _nameKey: string | null, instant: number): string | null {
    const zone = findZone(requireString(id));
    return zone && ofZone(zone, requireInstant(instant), localeTag(locale));
  }
  return Object.assign(byId, { ofZone });
}

/**
 * For `DateTimeZone.setNameProvider`: short names are the tz database's abbreviations since 1970, in every locale and
 * on every host. Where that database has none, or none that is sure, a zone shows its offset. Long names stay `Intl`'s.
 *
 * @example
 * DateTimeZone.setNameProvider(zoneAbbreviations);
 * DateTime.parse("2025-07-01T12:00[Europe/Vienna]").toString("HH:mm z"); // "12:00 CEST"
 */
export const zoneAbbreviations: NameProvider = {
  getName: /* @__PURE__ */ methodOf(longNameOf),
  getShortName: /* @__PURE__ */ methodOf(shortNameOf),
};
