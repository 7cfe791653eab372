// From a filled bucket to a value's number.
import type { Chronology } from "../../chrono/chronology.js";
import { dayStartAfter, dayStartOf, timeOfDayOf, withoutDay } from "../../chrono/days.js";
import { isoUtc, withZone } from "../../chrono/iso-chronology.js";
import { Field, isYearField } from "../../field/tables.js";
import { isWithinDay, unitOfField } from "../../field/types.js";
import { show } from "../../internal/errors.js";
import { refuseIfStrict } from "../../internal/strict-mode.js";
import { type DateTimeZone, fixedZone } from "../../zone/date-time-zone.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { fail, type Failure, hasFailed, type Outcome } from "../parse/outcome.js";
import { isDateTarget, isInstantTarget, Target } from "../parse/reading.js";
import { namesUtc } from "../parse/zone-names.js";
import { selectChronology } from "../settings.js";
import { instantAtOffset, instantInZone, parsedIn, withinRange } from "./instants.js";
import { offsetOfNamedZone, zoneOfNamedZone } from "./named-offset.js";
import { resolveFields } from "./resolve-fields.js";
import { resolveUsualFields } from "./usual-fields.js";

function resolveLocal(bucket: DateTimeParserBucket, resets: boolean, explains: boolean): number | Failure {
  const local = resolveAsWritten(bucket, resets, explains);
  return hasFailed(local) && bucket.$endOfDayIndex >= 0 ? (resolveEndOfDay(bucket, resets) ?? local) : local;
}

/** java.time reads "24:00" as the start of the next day, if every smaller field is zero. */
function resolveEndOfDay(bucket: DateTimeParserBucket, resets: boolean): number | undefined {
  const { $endOfDayIndex: index, $fields, $values } = bucket;
  if (index >= bucket.$count || $fields[index] !== Field.HourOfDay || $values[index] !== 24) return undefined;
  $values[index] = 0;
  const midnight = resolveAsWritten(bucket, resets, false);
  $values[index] = 24;
  const calendar = bucket.getChronology();
  return !hasFailed(midnight) && timeOfDayOf(calendar, midnight) === 0
    ? dayStartAfter(calendar, midnight, 1)
    : undefined;
}

function resolveAsWritten(bucket: DateTimeParserBucket, resets: boolean, explains: boolean): number | Failure {
  const { chronology } = bucket.$settings;
  if (explains || (chronology !== null && chronology.$isoZone === undefined)) return resolveFields(bucket, resets);
  const local = resolveUsualFields(bucket);
  return local === undefined || (bucket.$isLenient && hasFailed(local)) ? resolveFields(bucket, resets) : local;
}

/** Settles the offset from a zone name, and checks it against the zone and any other offset. */
function agreedOffset(bucket: DateTimeParserBucket, local: number): number | null | Failure {
  const { $offset, $zone, $namedZone, $zonePosition, $isLenient } = bucket;
  if (bucket.$offsetClash >= 0 && !$isLenient)
    return fail("conflict", bucket.$offsetClash, "the text has two different offsets");
  const named = $namedZone && offsetOfNamedZone($namedZone, local, $offset, bucket.getLocale(), $zonePosition);
  if ($isLenient) return $offset ?? named;
  if (hasFailed(named)) return named;
  // In "GMT+0100" read by "zZ", the name only introduces the offset.
  if (named !== null && $offset !== null && named !== $offset && !namesUtc($namedZone!)) {
    return fail("conflict", $zonePosition, `${show($namedZone!.name)} does not agree with the offset`);
  }
  const given = $offset ?? named;
  // Without a year, the date is only a default, and says nothing about the zone's offset.
  if (!$zone || given === null || !bucket.$hasSaved(isYearField)) return given;
  // As in RFC 9557, Z gives the instant, and leaves the offset to the zone that follows it.
  if (bucket.$isUtcMarked) return given;
  const instant = instantAtOffset($zone, local, given, $zonePosition);
  return hasFailed(instant) ? instant : given;
}

function offsetOf(bucket: DateTimeParserBucket, local: number): number | null | Failure {
  return bucket.$zone === null && bucket.$namedZone === null && bucket.$offsetClash < 0
    ? bucket.$offset
    : agreedOffset(bucket, local);
}

function instantOf(
  bucket: DateTimeParserBucket,
  local: number,
  offset: number | null,
  resets: boolean,
): number | Failure {
  if (offset !== null) return withinRange(local - offset, 0);
  return withinRange(
    instantInZone(
      bucket.getZone(),
      local,
      !resets || bucket.$hasSaved((field) => isWithinDay(unitOfField(field), bucket.getChronology())),
      bucket.$settings.disambiguation,
      0,
    ),
    0,
  );
}

export function resolveInstant(bucket: DateTimeParserBucket, resets: boolean, explains: boolean): number | Failure {
  const local = resolveLocal(bucket, resets, explains);
  if (hasFailed(local)) return local;
  const offset = offsetOf(bucket, local);
  return hasFailed(offset) ? offset : instantOf(bucket, local, offset, resets);
}

export function resolve(
  bucket: DateTimeParserBucket,
  target: Target,
  explains: boolean,
  resets: boolean = true,
): Outcome {
  const local = resolveLocal(bucket, resets, explains);
  if (hasFailed(local)) return local;
  const offset = offsetOf(bucket, local);
  if (hasFailed(offset)) return offset;
  if (isInstantTarget(target)) {
    const millis = instantOf(bucket, local, offset, resets);
    if (hasFailed(millis)) return millis;
    return target === Target.Millis
      ? { millis, chronology: isoUtc() }
      : parsedIn(chronologyOfValue(bucket, offset), millis);
  }
  // A local value is the fields as written, but they must exist in a zone that the text itself names.
  const instant = bucket.$zone !== null && bucket.$hasSaved(isYearField) && instantOf(bucket, local, offset, true);
  if (hasFailed(instant)) return instant;
  const chronology = bucket.getChronology();
  if (target === Target.LocalTime) return { millis: withoutDay(chronology, local), chronology };
  const millis = withinRange(isDateTarget(target) ? dayStartOf(chronology, local) : local, 0);
  return hasFailed(millis) ? millis : { millis, chronology };
}

/** The zone that the text gives its value, unless the formatter has one. */
function zoneOfText(
  { $settings, $zone, $namedZone }: DateTimeParserBucket,
  offset: number | null,
): DateTimeZone | null {
  if ($settings.offsetParsed && offset !== null) return fixedZone(offset);
  return $zone ?? ($namedZone && zoneOfNamedZone($namedZone, offset!));
}

function chronologyOfValue(bucket: DateTimeParserBucket, offset: number | null): Chronology {
  const { $settings } = bucket;
  const zone = $settings.zone ? null : zoneOfText(bucket, offset);
  if (zone) return withZone($settings.chronology ?? isoUtc(), zone);
  if (!$settings.zone && !$settings.chronology) refuseIfStrict("offsetWithoutZone");
  return selectChronology($settings);
}
