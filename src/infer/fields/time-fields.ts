// Reads the numbers of a time and of its zone, and checks them.
import { memoize, memoizeLast } from "../../internal/cache.js";
import { show } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { fractionOf } from "../../text/characters.js";
import { instantAtOffset, instantInZone } from "../../text/resolve/instants.js";
import { offsetOfNamedZone } from "../../text/resolve/named-offset.js";
import { zonesOfMeanings } from "../../zone/abbreviations.js";
import { type DateTimeZone, describeUnknownZone, fixedZone, providerVersion } from "../../zone/date-time-zone.js";
import { tryResolveLocal } from "../../zone/wall-clock.js";
import { findZoneInAnyCase } from "../../zone/zone-ids.js";
import type { OffsetText, Piece, Pieces, Reading } from "../grammar/reading.js";
import { fail, FAILED, hasFailed, reported } from "../last-failure.js";
import type { ReadRequest } from "../options.js";
import { type Fields, Fit, Guess, numberIn, refuse, refuseNumber } from "./fields.js";

function fractionIn(text: string, { fraction, minute, second }: Pieces): number {
  if (fraction === null) return 0;
  if (fraction.meaning === "count") return numberIn(text, fraction);
  // ISO 8601 allows a fraction of whichever unit comes last.
  const largerUnit = minute ? Millis.Minute : Millis.Hour;
  return fractionOf(text, fraction.start, fraction.end, second ? Millis.Second : largerUnit);
}

export function readClockInto(fields: Fields, pieces: Pieces, text: string): Fit {
  const { partOfDay } = pieces;
  let hour = pieces.hour!.meaning ?? numberIn(text, pieces.hour!);
  const minute = pieces.minute ? numberIn(text, pieces.minute) : 0;
  const second = pieces.second ? numberIn(text, pieces.second) : 0;
  const millis = fractionIn(text, pieces);
  if (minute > 59) return refuseNumber(Fit.BadRow, "minuteOfHour", text, pieces.minute!, 0, 59);
  if (second > 60) return refuseNumber(Fit.BadRow, "secondOfMinute", text, pieces.second!, 0, 59);
  if (hour > 24 || (hour === 24 && minute + second + millis > 0))
    return refuseNumber(Fit.BadRow, "hourOfDay", text, pieces.hour!, 0, 23);
  if (partOfDay) {
    const isInPart = (each: number): boolean => (partOfDay.meaning & (1 << each)) !== 0;
    // "0:30 PM" is noon in Japanese, but nobody writes "0 pm".
    if (hour <= 12 && (hour > 0 || pieces.minute)) hour = isInPart(hour % 12) ? hour % 12 : (hour % 12) + 12;
    if (!isInPart(hour))
      return refuse(Fit.BadRow, "conflict", partOfDay.start, "the hour is not in this part of the day");
  }
  fields.hasTime = true;
  fields.hasFraction = pieces.fraction !== null;
  // A leap second reads as :59.
  fields.millisOfDay =
    ((hour * 60 + minute + (pieces.shift?.meaning ?? 0)) * 60 + Math.min(second, 59)) * 1000 + millis;
  if (fields.millisOfDay < 0) fields.millisOfDay += Millis.Day;
  return Fit.Valid;
}

/** Liberia was the last to give up an offset that is no multiple of a quarter of an hour, in 1972. */
const END_OF_ODD_OFFSETS = 94_694_400_000;

export function offsetIn(text: string, { meaning, start }: Piece<OffsetText>, local: number): number {
  const { sign, hours, minutes, seconds } = meaning;
  const [minute, second] = [minutes ? numberIn(text, minutes) : 0, seconds ? numberIn(text, seconds) : 0];
  const offset = sign * ((numberIn(text, hours) * 60 + minute) * 60 + second) * 1000 + 0;
  const exists =
    local < END_OF_ODD_OFFSETS
      ? Math.abs(offset) < 16 * Millis.Hour
      : offset >= -12 * Millis.Hour && offset <= 14 * Millis.Hour && offset % (5 * Millis.Minute) === 0;
  return exists && minute < 60 && second < 60 ? offset : fail("out-of-range", start, "no zone has this offset");
}

/** The one offset that the text's offsets and name agree on, `null` if it has none, or `FAILED`. */
function agreedOffsetIn(
  text: string,
  { offset, secondOffset, zoneName }: Pieces,
  local: number,
  tag: string,
): number | null {
  const written = offset && offsetIn(text, offset, local);
  if (written !== null && hasFailed(written)) return FAILED;
  if (secondOffset && offsetIn(text, secondOffset, local) !== written)
    return fail("conflict", secondOffset.start, "the text has two different offsets");
  if (!zoneName) return written;
  const named = reported(offsetOfNamedZone(zoneName.meaning, local, written, tag, zoneName.start));
  return written === null || named === written || hasFailed(named)
    ? named
    : fail("conflict", zoneName.start, `${show(zoneName.meaning.name)} does not agree with the offset`);
}

const zoneOfId = /* @__PURE__ */ memoizeLast((_version: number): ((id: string) => DateTimeZone | null) =>
  memoize(500, findZoneInAnyCase),
);

/** The instant of the fields' wall clock in a zone, or `FAILED`. A repeated time is a guess, unless the option chooses. */
export function instantIn(
  zone: DateTimeZone,
  fields: Fields,
  { disambiguation }: ReadRequest,
  position: number,
): number {
  const local = fields.local();
  const instant = reported(instantInZone(zone, local, fields.hasTime, disambiguation ?? null, position));
  if (hasFailed(instant)) fields.remedies = [{ disambiguation: "earlier" }, { disambiguation: "later" }];
  else if (!disambiguation && fields.hasTime && tryResolveLocal(zone, local, "later") !== instant)
    fields.guesses |= Guess.Overlap;
  return instant;
}

export function readZoneInto(fields: Fields, { pieces, languages }: Reading, text: string, request: ReadRequest): Fit {
  const local = fields.local();
  const offset = agreedOffsetIn(text, pieces, local, languages[0]);
  if (offset !== null && hasFailed(offset)) {
    if (pieces.zoneName) fields.remedies = zonesOfMeanings(pieces.zoneName.meaning.name).map((zone) => ({ zone }));
    // Digits that are no zone's offset speak for another reading, such as a time or the end of a range.
    return pieces.zoneName ? Fit.BadRow : Fit.Impossible;
  }
  if (!pieces.zoneId) {
    fields.zone = fixedZone(offset!);
    fields.instant = local - offset!;
    return Fit.Valid;
  }
  const { start, end } = pieces.zoneId;
  fields.zone = zoneOfId(providerVersion())(text.slice(start, end));
  if (!fields.zone) fields.instant = fail("mismatch", start, describeUnknownZone(text.slice(start, end)));
  else if (offset === null) fields.instant = instantIn(fields.zone, fields, request, start);
  // RFC 9557's Z gives the instant, and says nothing of the zone's offset.
  else if (pieces.zoneName?.meaning.name === "UTC") fields.setInstant(local, fields.zone);
  else fields.instant = local - (local - reported(instantAtOffset(fields.zone, local, offset, start)));
  return hasFailed(fields.instant) ? Fit.BadRow : Fit.Valid;
}
