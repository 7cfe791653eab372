import type { Chronology } from "../../chrono/chronology.js";
import { getTimeField } from "../../chrono/field-operations.js";
import { calendarOf, isoUtc, withZone } from "../../chrono/iso-chronology.js";
import { Field, isTimeUnit } from "../../field/tables.js";
import { type DateTimeFieldType, fieldType } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { lazy } from "../../internal/cache.js";
import { millisOfDayOf } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import { Millis, negate, requireInstant, requireInteger } from "../../internal/integers.js";
import { ISO_TIME } from "../../text/iso/iso-text.js";
import { hasFailed, parsedChronology } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { PrintableParts } from "../../text/print/printer.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { BaseLocal, DateTime, type LocalKind, LocalTimeProperty, supportedField } from "../index.js";
import type { ReadableInstant, ReadablePartial } from "../interfaces.js";
import { convertLocalArguments } from "../interop/conversion.js";
import { hostFieldsOf } from "../interop/date-fields.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { temporalFrom, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";

const KIND: LocalKind = {
  fields: [Field.HourOfDay, Field.MinuteOfHour, Field.SecondOfMinute, Field.MillisOfSecond],
  hasUnit: isTimeUnit,
  isoPattern: ISO_TIME,
  parts: PrintableParts.Time,
  dateMethod: "toLocaleTimeString",
};

/**
 * An immutable time of day, without a date or a zone. Arithmetic goes round at midnight.
 *
 * @example
 * new LocalTime(23, 30).plusHours(2).toString(); // "01:30:00.000"
 */
export class LocalTime extends BaseLocal {
  /** @internal */
  declare readonly timeMillis: number;

  /** The present, in the default zone. */
  constructor();
  /** The present, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** The present. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: null, context?: DateTimeZone | Chronology | null);
  /** From epoch milliseconds, ISO text, or another value. An instant gives its time in the zone. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | Chronology | null,
  );

  /** From its fields. Throws `IllegalFieldValueError` if there is no such time. */
  constructor(hour: number, minute: number, second?: number, millis?: number, chronology?: Chronology | null);
  constructor(...args: unknown[]) {
    super();
    let local = args[0] as number;
    let chronology = args[1] as Chronology;
    if (typeof chronology === "number") {
      const [hour, minute, second = 0, millis = 0] = args as number[];
      chronology = calendarOf(args[4]);
      local = localOfValues(chronology, [hour, minute, second, millis]);
    } else if (Number.isInteger(local) && chronology === isoUtc()) {
      requireInstant(local);
    } else {
      [local, chronology] = convertLocalArguments(
        args.length,
        local,
        chronology,
        Target.LocalTime,
        KIND.fields,
        localOfValues,
      );
    }
    this.timeMillis = millisOfDayOf(local);
    this.chronology = chronology.withoutLimits();
  }

  /** 00:00. */
  static get MIDNIGHT(): LocalTime {
    return midnight();
  }

  /** The class of this type's properties. */
  static get Property(): typeof LocalTimeProperty {
    return LocalTimeProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | Chronology): LocalTime {
    return new LocalTime(now(), context === null ? expected("a DateTimeZone or a Chronology", context) : context);
  }

  /**
   * Reads text with a formatter or, without one, as an ISO 8601 time with no offset.
   *
   * @throws DateTimeParseError with the position and the reason.
   */
  static parse(text: string, formatter?: DateTimeFormatter): LocalTime {
    return parsed(readOrThrow(readerOf(formatter), text, Target.LocalTime));
  }

  /** Like `parse`, but gives `null` for text that fails, and for no text. */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): LocalTime | null {
    const millis = read(readerOf(formatter), text, Target.LocalTime);
    return hasFailed(millis) ? null : parsed(millis);
  }

  /** Like `parse`, but gives the value or the error. */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<LocalTime> {
    return safeParse(text, formatter, Target.LocalTime, parsed);
  }

  /** Every match inside a text of any length. A match never begins or ends inside a run of digits. */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<LocalTime>[] {
    return requireFormatter(formatter).findAll(text, Target.LocalTime, parsed);
  }

  /** From milliseconds since midnight. Whole days are dropped. */
  static fromMillisOfDay(millisOfDay: number, chronology?: Chronology | null): LocalTime {
    return new LocalTime(requireInteger(millisOfDay) % Millis.Day, calendarOf(chronology));
  }

  /** The time that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): LocalTime {
    const [, , , hour, minute, second, millis] = hostFieldsOf(date);
    return new LocalTime(hour, minute, second, millis);
  }

  /** @internal */
  kind(): LocalKind {
    return KIND;
  }

  /** @internal */
  getLocalMillis(): number {
    return this.timeMillis;
  }

  /** The hour, 0 to 23. */
  getHourOfDay(): number {
    return getTimeField(this.chronology, this.timeMillis, Field.HourOfDay);
  }

  /** The minute, 0 to 59. */
  getMinuteOfHour(): number {
    return getTimeField(this.chronology, this.timeMillis, Field.MinuteOfHour);
  }

  /** The second, 0 to 59. */
  getSecondOfMinute(): number {
    return getTimeField(this.chronology, this.timeMillis, Field.SecondOfMinute);
  }

  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number {
    return getTimeField(this.chronology, this.timeMillis, Field.MillisOfSecond);
  }

  /** The millisecond of the day, 0 to 86,399,999. */
  getMillisOfDay(): number {
    return getTimeField(this.chronology, this.timeMillis, Field.MillisOfDay);
  }

  /** A copy with another hour, 0 to 23. */
  withHourOfDay(value: number): LocalTime {
    return this.withFieldAt(Field.HourOfDay, value);
  }

  /** A copy with another minute, 0 to 59. */
  withMinuteOfHour(value: number): LocalTime {
    return this.withFieldAt(Field.MinuteOfHour, value);
  }

  /** A copy with another second, 0 to 59. */
  withSecondOfMinute(value: number): LocalTime {
    return this.withFieldAt(Field.SecondOfMinute, value);
  }

  /** A copy with another millisecond, 0 to 999. */
  withMillisOfSecond(value: number): LocalTime {
    return this.withFieldAt(Field.MillisOfSecond, value);
  }

  /** A copy with another millisecond of the day, 0 to 86,399,999. */
  withMillisOfDay(value: number): LocalTime {
    return this.withFieldAt(Field.MillisOfDay, value);
  }

  private plusUnits(amount: number, unitMillis: number): LocalTime {
    return new LocalTime(this.timeMillis + (requireInteger(amount) % Millis.Day) * unitMillis, this.chronology);
  }

  /** Adds hours. */
  plusHours(hours: number): LocalTime {
    return this.plusUnits(hours, Millis.Hour);
  }

  /** Subtracts hours, as `plusHours` adds them. */
  minusHours(hours: number): LocalTime {
    return this.plusHours(negate(hours));
  }

  /** Adds minutes. */
  plusMinutes(minutes: number): LocalTime {
    return this.plusUnits(minutes, Millis.Minute);
  }

  /** Subtracts minutes, as `plusMinutes` adds them. */
  minusMinutes(minutes: number): LocalTime {
    return this.plusMinutes(negate(minutes));
  }

  /** Adds seconds. */
  plusSeconds(seconds: number): LocalTime {
    return this.plusUnits(seconds, Millis.Second);
  }

  /** Subtracts seconds, as `plusSeconds` adds them. */
  minusSeconds(seconds: number): LocalTime {
    return this.plusSeconds(negate(seconds));
  }

  /** Adds milliseconds. */
  plusMillis(millis: number): LocalTime {
    return this.plusUnits(millis, 1);
  }

  /** Subtracts milliseconds, as `plusMillis` adds them. */
  minusMillis(millis: number): LocalTime {
    return this.plusMillis(negate(millis));
  }

  /** This time today in a zone. Throws `IllegalFieldValueError` in a gap. */
  toDateTimeToday(zone?: DateTimeZone | null): DateTime {
    return this.toDateTime(new DateTime(withZone(this.chronology, zoneOrDefault(zone))));
  }

  /** A `Temporal.PlainTime`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainTime", T>): T {
    return temporalFrom(namespace, "PlainTime", this.toJSON());
  }

  /** One field, to read, name, round or change. */
  property(type: DateTimeFieldType): LocalTimeProperty {
    return new LocalTimeProperty(this, supportedField(this, type));
  }

  /** The hour, 0 to 23, as a property. */
  hourOfDay(): LocalTimeProperty {
    return this.property(fieldType(Field.HourOfDay));
  }

  /** The minute, 0 to 59, as a property. */
  minuteOfHour(): LocalTimeProperty {
    return this.property(fieldType(Field.MinuteOfHour));
  }

  /** The second, 0 to 59, as a property. */
  secondOfMinute(): LocalTimeProperty {
    return this.property(fieldType(Field.SecondOfMinute));
  }

  /** The millisecond, 0 to 999, as a property. */
  millisOfSecond(): LocalTimeProperty {
    return this.property(fieldType(Field.MillisOfSecond));
  }

  /** The millisecond of the day, 0 to 86,399,999, as a property. */
  millisOfDay(): LocalTimeProperty {
    return this.property(fieldType(Field.MillisOfDay));
  }
}

/** The types that belong to `LocalTime`. */
export declare namespace LocalTime {
  /** One field of a `LocalTime`. */
  type Property = LocalTimeProperty;
}

const midnight = /* @__PURE__ */ lazy((): LocalTime => new LocalTime(0, isoUtc()));

function localOfValues(calendar: Chronology, [hour, minute, second, millis]: number[]): number {
  return calendar.withoutLimits().getDateTimeMillis(0, hour, minute, second, millis);
}

function parsed(local: number): LocalTime {
  return new LocalTime(local, parsedChronology());
}
