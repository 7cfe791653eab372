// What the constructors of instants and local values accept, beside numbers.
import { Chronology } from "../../chrono/chronology.js";
import { localOf } from "../../chrono/field-operations.js";
import { chronologyOf, isoUtc, withZone } from "../../chrono/iso-chronology.js";
import type { Field } from "../../field/tables.js";
import { fieldType } from "../../field/types.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import { checkInstant, requireInstant } from "../../internal/integers.js";
import { instantMillis, isDate, isInstant, isPartial, millisOfDate } from "../../internal/readable.js";
import { refuseIfStrict } from "../../internal/strict-mode.js";
import { namesZone, timestampReaderIn } from "../../text/iso/timestamp-reader.js";
import { readOrThrow, Target } from "../../text/parse/reading.js";
import { DateTimeZone, fallbackZone, isZoneLike, requireZone } from "../../zone/date-time-zone.js";
import { DateTime, Instant } from "../index.js";
import type { ReadableInstant } from "../interfaces.js";
import { isTemporal } from "./temporal.js";

export type Converted = [millis: number, chronology: Chronology];

export function isContext(value: unknown): value is DateTimeZone | Chronology {
  return value instanceof DateTimeZone || value instanceof Chronology;
}

/** The argument of `now`, which may be left out but may not be `null`. */
export function contextOfNow(
  context: DateTimeZone | string | Chronology | undefined,
): DateTimeZone | string | Chronology {
  if (context === undefined) return fallbackZone("nowWithoutZone");
  return context ?? expected("a zone or a Chronology", context);
}

/** A zone changes only the zone of a value's own chronology; a chronology replaces it. */
export function within(own: Chronology, context: unknown): Chronology {
  if (context === null) refuseIfStrict("noZone");
  if (context == null) return own;
  return isZoneLike(context) ? withZone(own, requireZone(context)) : chronologyOf(context);
}

/** The chronology in which an instant becomes another type. An `Instant` is in UTC only for want of a zone. */
export function chronologyToConvert(source: ReadableInstant, context?: unknown): Chronology {
  if (context === undefined && source instanceof Instant) refuseIfStrict("sourceWithoutZone");
  return within(source.getChronology(), context);
}

/** Takes a constructor's arguments: nothing, a context, or a source and a context. */
export function convertInstant(count: number, source: unknown, context: unknown): Converted {
  if (count === 0 || (count === 1 && isContext(source))) return [now(), chronologyOf(source, "noArguments")];
  if (count > 2) expected("a source and a zone, or the fields of a date and time", source);
  if (isDate(source)) return [millisOfDate(source), chronologyOf(context, "sourceWithoutZone")];
  if (isInstant(source)) return [instantMillis(source), chronologyToConvert(source, context)];
  if (typeof source === "number" || source === null || isTemporal(source, "Instant"))
    return [instantMillis(source), chronologyOf(context, "sourceWithoutZone")];
  if (typeof source !== "string" && !isTemporal(source, "ZonedDateTime"))
    expected("milliseconds, ISO text, a Date or an instant", source);
  const text = String(source);
  const given = context == null && namesZone(text) ? isoUtc() : chronologyOf(context, "textWithoutZone");
  const { millis, chronology } = readOrThrow(timestampReaderIn(given), text, Target.DateTime);
  return [millis, within(chronology, context)];
}

/** An argument whose fields are read in its own chronology, which for an `Instant` is UTC. */
export function dateTimeOfArgument(source: unknown): DateTime {
  if (isInstant(source)) return new DateTime(source, source.getChronology());
  if (typeof source === "number" || isDate(source)) refuseIfStrict("argumentWithoutZone");
  return new DateTime(source as Date);
}

/** The calendar of a local value that is read from text, where no zone has a part. */
export function calendarOfContext(context: unknown): Chronology {
  return context == null ? isoUtc() : chronologyOf(context).withUTC();
}

const TEMPORAL_TYPES: Partial<Record<Target, string>> = {
  [Target.LocalDateTime]: "PlainDateTime",
  [Target.LocalDate]: "PlainDate",
  [Target.YearMonth]: "PlainDate",
  [Target.LocalTime]: "PlainTime",
};

/** Gives a wall-clock time and a calendar. `fromValues` builds the wall-clock time from a partial's values of `fields`. */
export function convertLocalArguments(
  count: number,
  source: unknown,
  context: unknown,
  target: Target,
  fields: readonly Field[],
  fromValues: (calendar: Chronology, values: number[]) => number,
): Converted {
  if (typeof source === "number" && context instanceof Chronology && count === 2) {
    return [localOf(context, requireInstant(source)), context.withUTC()];
  }
  const isText = typeof source === "string" || isTemporal(source, TEMPORAL_TYPES[target]!);
  if (isText && count <= 2) {
    const { millis: local, chronology } = readOrThrow(
      timestampReaderIn(calendarOfContext(context)),
      String(source),
      target,
    );
    return [local, within(chronology, context).withUTC()];
  }
  if (isPartial(source) && count <= 2) {
    const calendar = within(source.getChronology(), context).withUTC();
    return [
      fromValues(
        calendar,
        fields.map((field: Field): number => source.get(fieldType(field))),
      ),
      calendar,
    ];
  }
  const [millis, chronology] = convertInstant(count, source, context);
  return [localOf(chronology, millis), chronology.withUTC()];
}

/** Splits a constructor's arguments into `least` to `most` field values, padded with zeros, and what follows them. */
export function splitFields(args: unknown[], least: number, most: number): [values: number[], context: unknown] {
  const last = args[args.length - 1];
  const hasContext = args.length > least && (last == null || isZoneLike(last) || isContext(last));
  const count = args.length - Number(hasContext);
  if (count < least || count > most) expected(`${least} to ${most} field values`, count);
  const values = new Array<number>(most);
  for (let index = 0; index < most; index++) values[index] = index < count ? (args[index] as number) : 0;
  return [values, hasContext ? last : undefined];
}

/** Takes a year, month, day, hour, minute, second and millisecond. */
export function instantOfValues(chronology: Chronology, values: number[]): number {
  return instantOfDate(chronology, values[0], values[1], values[2], [values[3], values[4], values[5], values[6]]);
}

/** A user's chronology may override `getDateTimeMillis`, so only the calendars go past its overloads. */
export function instantOfDate(
  chronology: Chronology,
  year: number,
  month: number,
  day: number,
  time: number[],
): number {
  if (chronology.$dates) return checkInstant(chronology.$instantOfFields(year, month, day, time));
  return chronology.getDateTimeMillis(year, month, day, time[0], time[1], time[2], time[3]);
}
