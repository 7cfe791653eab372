// Reads the numbers of a time and of its zone, and checks them.
import { memoize, memoizeLast } from "../../internal/cache.js";
import { show } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { fractionOf } from "../../text/characters.js";
import { fail, type Failure, hasFailed } from "../../text/parse/outcome.js";
import type { NamedZone } from "../../text/parse/zone-names.js";
import { instantAtOffset, instantInZone } from "../../text/resolve/instants.js";
import { offsetOfNamedZone } from "../../text/resolve/named-offset.js";
import { zoneOfWinterName, zonesOfMeanings } from "../../zone/abbreviations.js";
import { type DateTimeZone, describeUnknownZone, fixedZone, providerVersion } from "../../zone/date-time-zone.js";
import { tryResolveLocal } from "../../zone/wall-clock.js";
import { findZoneInAnyCase } from "../../zone/zone-ids.js";
import type { OffsetText, Piece, Pieces, Reading } from "../grammar/reading.js";
import type { ReadRequest } from "../options.js";
import { type Fields, Guess, numberIn } from "./fields.js";
import { Fit, mismatch, outOfBounds, Refusal } from "./refusal.js";

function fractionIn(text: string, { fraction, minute, second }: Pieces): number {
  if (fraction === null) return 0;
  if (fraction.meaning === "count") return numberIn(text, fraction);
  // ISO 8601 allows a fraction of whichever unit comes last.
  const largerUnit = minute ? Millis.Minute : Millis.Hour;
  return fractionOf(text, fraction.start, fraction.end, second ? Millis.Second : largerUnit);
}

export const fitOfBadTime = ({ hasMonth }: Fields): Fit => (hasMonth ? Fit.BadTime : Fit.BadRow);

export function readClockInto(fields: Fields, pieces: Pieces, text: string): Refusal | undefined {
  const { partOfDay } = pieces;
  let hour = pieces.hour!.meaning ?? numberIn(text, pieces.hour!);
  const minute = pieces.minute ? numberIn(text, pieces.minute) : 0;
  const second = pieces.second ? numberIn(text, pieces.second) : 0;
  const millis = fractionIn(text, pieces);
  const fit = fitOfBadTime(fields);
  if (minute > 59) return outOfBounds("minuteOfHour", fit, text, pieces.minute!, 0, 59);
  if (second > 60) return outOfBounds("secondOfMinute", fit, text, pieces.second!, 0, 59);
  if (hour > 24 || (hour === 24 && minute + second + millis > 0))
    return outOfBounds("hourOfDay", fit, text, pieces.hour!, 0, 23);
  if (partOfDay) {
    const isInPart = (each: number): boolean => (partOfDay.meaning & (1 << each)) !== 0;
    // "0:30 PM" is noon in Japanese, but nobody writes "0 pm".
    if (hour <= 12 && (hour > 0 || pieces.minute)) hour = isInPart(hour % 12) ? hour % 12 : (hour % 12) + 12;
    if (!isInPart(hour))
      return new Refusal(
        "partOfDay",
        fit,
        fail("conflict", partOfDay.start, "the hour is not in this part of the day"),
      );
  }
  fields.hasTime = true;
  fields.hasFraction = pieces.fraction !== null;
  // A leap second reads as :59.
  fields.millisOfDay =
    ((hour * 60 + minute + (pieces.shift?.meaning ?? 0)) * 60 + Math.min(second, 59)) * 1000 + millis;
  if (fields.millisOfDay < 0) fields.millisOfDay += Millis.Day;
  return undefined;
}

/** Liberia was the last to give up an offset that is no multiple of a quarter of an hour, in 1972. */
const END_OF_ODD_OFFSETS = 94_694_400_000;

export function offsetIn(text: string, { meaning, start }: Piece<OffsetText>, local: number): number | Failure {
  const { sign, hours, minutes, seconds } = meaning;
  const [minute, second] = [minutes ? numberIn(text, minutes) : 0, seconds ? numberIn(text, seconds) : 0];
  const offset = sign * ((numberIn(text, hours) * 60 + minute) * 60 + second) * 1000 + 0;
  const exists =
    local < END_OF_ODD_OFFSETS
      ? Math.abs(offset) < 16 * Millis.Hour
      : offset >= -12 * Millis.Hour && offset <= 14 * Millis.Hour && offset % (5 * Millis.Minute) === 0;
  // A whole ISO stamp leaves no doubt that it is an offset, however odd.
  const isPlain = exists || (Math.abs(offset) < Millis.Day && /T\d\d:\d\d:\d\d\.\d+$/.test(text.slice(0, start)));
  return isPlain && minute < 60 && second < 60 ? offset : fail("out-of-range", start, "no zone has this offset");
}

/** The one offset that the text's offsets and name agree on, or `null` if it has none. */
function agreedOffsetIn(
  text: string,
  { offset, secondOffset, zoneName }: Pieces,
  local: number,
  tag: string,
): number | null | Failure {
  const written = offset && offsetIn(text, offset, local);
  if (hasFailed(written)) return written;
  if (secondOffset && offsetIn(text, secondOffset, local) !== written)
    return fail("conflict", secondOffset.start, "the text has two different offsets");
  if (!zoneName) return written;
  const named = offsetOfNamedZone(zoneName.meaning, local, written, tag, zoneName.start);
  return written === null || named === written || hasFailed(named)
    ? named
    : fail("conflict", zoneName.start, `${show(zoneName.meaning.name)} does not agree with the offset`);
}

const zoneOfId = /* @__PURE__ */ memoizeLast((_version: number): ((id: string) => DateTimeZone | null) =>
  memoize(500, findZoneInAnyCase),
);

/** Sets the instant of the fields' wall clock in a zone. A repeated time is a guess, unless the option chooses. */
export function placeInZone(
  fields: Fields,
  zone: DateTimeZone,
  { disambiguation }: ReadRequest,
  position: number,
  fit: Fit,
): Refusal | undefined {
  const local = fields.local();
  const instant = instantInZone(zone, local, fields.hasTime, disambiguation ?? null, position);
  if (hasFailed(instant))
    return new Refusal("gapOrOverlap", fit, instant, [{ disambiguation: "earlier" }, { disambiguation: "later" }]);
  if (!disambiguation && fields.hasTime && tryResolveLocal(zone, local, "later") !== instant)
    fields.guesses |= Guess.Overlap;
  fields.instant = instant;
  return undefined;
}

/** People write a winter's name, such as CET, all year. The option `zone` settles it where that has the name's offset. */
function isOutOfSeason({ name, zones }: NamedZone, { instant, zone }: Fields, request: ReadRequest): boolean {
  const offset = zone!.$offsetAt(instant);
  if (request.zone?.$offsetAt(instant) === offset) return false;
  const users = zones.length > 0 ? zones : [zoneOfWinterName(name)];
  return users.some((each) => each?.$offsetAt(instant) === offset + Millis.Hour);
}

export function readZoneInto(
  fields: Fields,
  { pieces, languages }: Reading,
  text: string,
  request: ReadRequest,
): Refusal | undefined {
  const [local, fit] = [fields.local(), fitOfBadTime(fields)];
  const offset = agreedOffsetIn(text, pieces, local, languages[0]);
  const named = pieces.zoneName?.meaning;
  // Digits that are no zone's offset speak for another reading, such as a time or the end of a range.
  if (hasFailed(offset))
    return new Refusal(
      "offset",
      named ? fit : Fit.Impossible,
      offset,
      zonesOfMeanings(named?.name ?? "").map((zone) => ({ zone })),
    );
  if (!pieces.zoneId) {
    fields.zone = fixedZone(offset!);
    fields.instant = local - offset!;
    if (named && !pieces.offset && fields.hasMonth && isOutOfSeason(named, fields, request))
      fields.guesses |= Guess.Season;
    return undefined;
  }
  const { start, end } = pieces.zoneId;
  const zone = zoneOfId(providerVersion())(text.slice(start, end));
  if (!zone) return mismatch("zoneId", fit, start, describeUnknownZone(text.slice(start, end)));
  fields.zone = zone;
  if (offset === null) return placeInZone(fields, zone, request, start, fit);
  // RFC 9557's Z gives the instant, and says nothing of the zone's offset.
  if (named?.name === "UTC") return void fields.setInstant(local, zone);
  const instant = instantAtOffset(zone, local, offset, start);
  if (hasFailed(instant)) return new Refusal("zoneId", fit, instant);
  fields.instant = instant;
  return undefined;
}
