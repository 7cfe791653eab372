import type { Chronology } from "../../chrono/chronology.js";
import { hasKnownDays, localOfTimeOfDay, requireUsualDayLength, timeOfDayOf } from "../../chrono/days.js";
import { getClockField } from "../../chrono/field-operations.js";
import { calendarOf, isoUtc, withZone } from "../../chrono/iso-chronology.js";
import { millisOfClock } from "../../chrono/time-of-day.js";
import { localEndOf, localStartOf, TIME_UNITS, type TimeUnit } from "../../chrono/unit-bounds.js";
import { addUnits } from "../../chrono/unit-operations.js";
import { Field, Unit, UNITS } from "../../field/tables.js";
import { type DateTimeFieldType, type FieldKey, isWithinDay } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { lazy } from "../../internal/cache.js";
import { millisOfDayOf } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import type { DefaultZone, Empty, NeedsZone, Now } from "../../internal/flagged-arguments.js";
import { checkInstant, Millis, negate, requireInteger } from "../../internal/integers.js";
import { bareConstructor, requireOneOf } from "../../internal/objects.js";
import { isDuration } from "../../internal/readable.js";
import type { RoundingMode } from "../../internal/rounding.js";
import { ISO_TIME } from "../../text/iso/iso-text.js";
import { hasFailed, type Parsed } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { patternPrinter } from "../../text/pattern/joda-pattern.js";
import { PrintableParts, type Printer } from "../../text/print/printer.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import type { Amounts } from "../amount/amounts.js";
import {
  CLOCK_UNITS,
  type ClockUnit,
  type NameOfUnit,
  requireUnitName,
  type UntilOptions,
} from "../amount/unit-counts.js";
import {
  BaseLocal,
  DateTime,
  type LocalKind,
  LocalTimeProperty,
  propertyConstructor,
  supportedField,
} from "../index.js";
import { disambiguationOf, type ToDateTimeOptions } from "../instant/moving.js";
import { roundedLocal } from "../instant/rounding.js";
import type {
  ReadableDateTime,
  ReadableDuration,
  ReadableInstant,
  ReadablePartial,
  ReadablePeriod,
} from "../interfaces.js";
import { contextOfNow, type Converted, convertLocalArguments } from "../interop/conversion.js";
import { hostFieldsOf } from "../interop/date-fields.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { temporalFrom, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";

const KIND: LocalKind = {
  fields: [Field.HourOfDay, Field.MinuteOfHour, Field.SecondOfMinute, Field.MillisOfSecond],
  hasUnit: isWithinDay,
  isoPrinter: /* @__PURE__ */ lazy((): Printer => patternPrinter(ISO_TIME)),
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
  constructor(now: Now, context?: DateTimeZone | string | Chronology | DefaultZone);
  /** From ISO text, or from a value that needs no zone. */
  constructor(source: string | ReadablePartial | ReadableDateTime | TemporalValue | NeedsZone);
  /** From epoch milliseconds, ISO text, or another value. An instant gives its time in the zone. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | string | Chronology | DefaultZone,
  );

  /** From its fields. Throws `IllegalFieldValueError` if there is no such time. */
  constructor(hour: number, minute: number, second?: number, millis?: number, chronology?: Chronology | null);
  constructor(first?: unknown, second?: unknown, third: unknown = 0, fourth: unknown = 0, calendar?: unknown) {
    super();
    if (typeof second === "number" && calendar == null) {
      this.timeMillis = millisOfClock(first as number, second, third as number, fourth as number);
      this.chronology = isoUtc();
    } else {
      const [local, chronology] = convertArguments(
        arguments.length,
        [first, second, third, fourth] as number[],
        calendar,
      );
      this.timeMillis = timeOfDayOf(chronology, local);
      this.chronology = chronology.$withoutLimits();
    }
  }

  /** Midnight, 00:00, at the start of a day. */
  static get MIDNIGHT(): LocalTime {
    return midnight();
  }

  /** The class of the handles that `year()` and its kin give. */
  static get Property(): typeof LocalTimeProperty {
    return LocalTimeProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | string | Chronology): LocalTime {
    return new LocalTime(now(), contextOfNow(context));
  }

  /**
   * Reads text with a formatter or, without one, as an ISO 8601 time with no offset.
   *
   * @throws DateTimeParseError with the position and the reason.
   * @example
   * LocalTime.parse("09:26").toString(); // "09:26:00.000"
   */
  static parse(text: string, formatter?: DateTimeFormatter): LocalTime {
    return parsed(readOrThrow(readerOf(formatter), text, Target.LocalTime));
  }

  /**
   * Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   *
   * @example
   * LocalTime.tryParse("25:00"); // null
   */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): LocalTime | null {
    const outcome = read(readerOf(formatter), text, Target.LocalTime);
    return hasFailed(outcome) ? null : parsed(outcome);
  }

  /**
   * Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`.
   *
   * @example
   * LocalTime.safeParse("25:00").error?.reason; // "out-of-range"
   */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<LocalTime> {
    return safeParse(text, formatter, Target.LocalTime, parsed);
  }

  /** Every match inside a text of any length. A match never begins or ends inside a run of digits. */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<LocalTime>[] {
    return requireFormatter(formatter).$findAll(text, Target.LocalTime, parsed);
  }

  /**
   * From milliseconds since midnight. Whole days are dropped.
   *
   * @example
   * LocalTime.fromMillisOfDay(3_600_000).toString(); // "01:00:00.000"
   */
  static fromMillisOfDay(millisOfDay: number, chronology?: Chronology | null): LocalTime {
    const calendar = calendarOf(chronology).$withoutLimits();
    return localTimeAt(localOfTimeOfDay(calendar, requireInteger(millisOfDay)), calendar);
  }

  /** The time that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): LocalTime {
    const [, , , hour, minute, second, millis] = hostFieldsOf(date);
    return new LocalTime(hour, minute, second, millis);
  }

  /** @internal */
  $kind(): LocalKind {
    return KIND;
  }

  /** @internal */
  override $withLocalMillis(local: number): this {
    return this.constructor === LocalTime
      ? (localTimeAt(checkInstant(local), this.chronology) as this)
      : super.$withLocalMillis(local);
  }

  /** @internal */
  $getLocalMillis(): number {
    return localOfTimeOfDay(this.chronology, this.timeMillis);
  }

  /** @internal */
  override $getIsoMillis(): number {
    requireUsualDayLength(this.chronology, "An ISO time");
    return this.timeMillis;
  }

  /**
   * The hour, 0 to 23.
   *
   * @example
   * new LocalTime(9, 26, 53).getHourOfDay(); // 9
   */
  getHourOfDay(): number {
    return getClockField(this.chronology, this.timeMillis, Field.HourOfDay);
  }

  /**
   * The minute, 0 to 59.
   *
   * @example
   * new LocalTime(9, 26, 53).getMinuteOfHour(); // 26
   */
  getMinuteOfHour(): number {
    return getClockField(this.chronology, this.timeMillis, Field.MinuteOfHour);
  }

  /**
   * The second, 0 to 59.
   *
   * @example
   * new LocalTime(9, 26, 53).getSecondOfMinute(); // 53
   */
  getSecondOfMinute(): number {
    return getClockField(this.chronology, this.timeMillis, Field.SecondOfMinute);
  }

  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number {
    return getClockField(this.chronology, this.timeMillis, Field.MillisOfSecond);
  }

  /**
   * The millisecond of the day, 0 to 86,399,999.
   *
   * @example
   * new LocalTime(9, 26, 53).getMillisOfDay(); // 34013000
   */
  getMillisOfDay(): number {
    return getClockField(this.chronology, this.timeMillis, Field.MillisOfDay);
  }

  /**
   * A copy with the hour set to 0 to 23.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * new LocalTime(9, 26, 53).withHourOfDay(17).toString(); // "17:26:53.000"
   */
  withHourOfDay(value: number): LocalTime {
    return this.$withFieldAt(Field.HourOfDay, value);
  }

  /**
   * A copy with the minute set to 0 to 59.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * new LocalTime(9, 26, 53).withMinuteOfHour(0).toString(); // "09:00:53.000"
   */
  withMinuteOfHour(value: number): LocalTime {
    return this.$withFieldAt(Field.MinuteOfHour, value);
  }

  /**
   * A copy with the second set to 0 to 59.
   *
   * @throws IllegalFieldValueError for a value out of range.
   * @example
   * new LocalTime(9, 26, 53).withSecondOfMinute(0).toString(); // "09:26:00.000"
   */
  withSecondOfMinute(value: number): LocalTime {
    return this.$withFieldAt(Field.SecondOfMinute, value);
  }

  /**
   * A copy with the millisecond set to 0 to 999.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withMillisOfSecond(value: number): LocalTime {
    return this.$withFieldAt(Field.MillisOfSecond, value);
  }

  /**
   * A copy with the millisecond of the day set to 0 to 86,399,999.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withMillisOfDay(value: number): LocalTime {
    return this.$withFieldAt(Field.MillisOfDay, value);
  }

  private $plusUnits(amount: number, unit: Unit): LocalTime {
    const { chronology, timeMillis } = this;
    if (!hasKnownDays(chronology))
      return localTimeAt(addUnits(chronology, this.$getLocalMillis(), unit, amount), chronology);
    return localTimeOf(
      millisOfDayOf(timeMillis + (requireInteger(amount) % Millis.Day) * UNITS[unit].millis),
      chronology,
    );
  }

  /**
   * Adds a period or a duration, and wraps at midnight. It refuses days and larger units, except that without strict mode
   * it ignores those of a `Period`.
   *
   * @example
   * new LocalTime(23, 0).plus(Duration.standardMinutes(90)).toString(); // "00:30:00.000"
   */
  override plus(amount: ReadablePeriod | Amounts | ReadableDuration | Empty): this {
    return isDuration(amount) ? this.$withDuration(amount.getMillis()) : super.plus(amount);
  }

  /** Subtracts a period or a duration, and wraps at midnight, as `plus` does. */
  override minus(amount: ReadablePeriod | Amounts | ReadableDuration | Empty): this {
    return isDuration(amount) ? this.$withDuration(negate(amount.getMillis())) : super.minus(amount);
  }

  private $withDuration(millis: number): this {
    return this.$withLocalMillis(this.$plusUnits(millis, Unit.Millis).$getLocalMillis());
  }

  /**
   * Gives the value that many hours later, going round at midnight.
   *
   * @example
   * new LocalTime(9, 26, 53).plusHours(20).toString(); // "05:26:53.000"
   */
  plusHours(hours: number): LocalTime {
    return this.$plusUnits(hours, Unit.Hours);
  }

  /**
   * Gives the value that many hours earlier, going round at midnight.
   *
   * @example
   * new LocalTime(9, 26, 53).minusHours(10).toString(); // "23:26:53.000"
   */
  minusHours(hours: number): LocalTime {
    return this.plusHours(negate(hours));
  }

  /**
   * The number of whole units up to an end on the same day. It is negative if the end is earlier.
   *
   * @example
   * new LocalTime(9, 0).until(new LocalTime(17, 30), "hours", { fraction: true }); // 8.5
   */
  until(end: LocalTime | TemporalValue, unit: NameOfUnit<ClockUnit>, options?: UntilOptions): number {
    return this.$countUntil(end, requireUnitName(unit, CLOCK_UNITS), options);
  }

  /** Whether the other lies in the same hour, minute or second. */
  hasSame(other: LocalTime | TemporalValue, unit: NameOfUnit<ClockUnit>): boolean {
    return this.$isInSameUnit(other, requireUnitName(unit, CLOCK_UNITS));
  }

  /**
   * Gives the value that many minutes later, going round at midnight.
   *
   * @example
   * new LocalTime(9, 26, 53).plusMinutes(45).toString(); // "10:11:53.000"
   */
  plusMinutes(minutes: number): LocalTime {
    return this.$plusUnits(minutes, Unit.Minutes);
  }

  /**
   * Gives the value that many minutes earlier, going round at midnight.
   *
   * @example
   * new LocalTime(9, 26, 53).minusMinutes(30).toString(); // "08:56:53.000"
   */
  minusMinutes(minutes: number): LocalTime {
    return this.plusMinutes(negate(minutes));
  }

  /**
   * Gives the value that many seconds later, going round at midnight.
   *
   * @example
   * new LocalTime(9, 26, 53).plusSeconds(7).toString(); // "09:27:00.000"
   */
  plusSeconds(seconds: number): LocalTime {
    return this.$plusUnits(seconds, Unit.Seconds);
  }

  /**
   * Gives the value that many seconds earlier, going round at midnight.
   *
   * @example
   * new LocalTime(9, 26, 53).minusSeconds(53).toString(); // "09:26:00.000"
   */
  minusSeconds(seconds: number): LocalTime {
    return this.plusSeconds(negate(seconds));
  }

  /**
   * Gives the value that many milliseconds later, going round at midnight.
   *
   * @example
   * new LocalTime(9, 26, 53).plusMillis(250).toString(); // "09:26:53.250"
   */
  plusMillis(millis: number): LocalTime {
    return this.$plusUnits(millis, Unit.Millis);
  }

  /** Gives the value that many milliseconds earlier, going round at midnight. */
  minusMillis(millis: number): LocalTime {
    return this.plusMillis(negate(millis));
  }

  /**
   * The first millisecond of the unit that this value lies in.
   *
   * @example
   * new LocalTime(9, 26, 53).startOf("hour").toString(); // "09:00:00.000"
   */
  startOf(unit: TimeUnit): LocalTime {
    return this.$withLocalMillis(localStartOf(this.chronology, this.$getLocalMillis(), requireOneOf(unit, TIME_UNITS)));
  }

  /**
   * The last millisecond of the unit that this value lies in.
   *
   * @example
   * new LocalTime(9, 26, 53).endOf("minute").toString(); // "09:26:59.999"
   */
  endOf(unit: TimeUnit): LocalTime {
    return this.$withLocalMillis(localEndOf(this.chronology, this.$getLocalMillis(), requireOneOf(unit, TIME_UNITS)));
  }

  /**
   * Rounds to a multiple of a step since midnight, going round at the end of the day. By default it takes the nearer
   * one, and the later on a tie.
   *
   * @throws IllegalArgumentError for a step that does not divide 24 hours.
   * @example
   * new LocalTime(9, 26, 53).roundTo({ minutes: 15 }).toString(); // "09:30:00.000"
   */
  roundTo(step: Amounts | ReadablePeriod | ReadableDuration, mode?: RoundingMode): LocalTime {
    return this.$withLocalMillis(roundedLocal(this.chronology, this.$getLocalMillis(), step, mode));
  }

  /** This time today in a zone. Without a disambiguation, a gap throws `IllegalFieldValueError`. */
  toDateTimeToday(zone?: DateTimeZone | string | DefaultZone, options?: ToDateTimeOptions): DateTime;
  /** This time today in a zone. A gap throws `IllegalFieldValueError`. */
  toDateTimeToday(zone?: DateTimeZone | string | DefaultZone): DateTime;
  toDateTimeToday(zone?: DateTimeZone | string | DefaultZone, options?: ToDateTimeOptions): DateTime {
    const today = new DateTime(withZone(this.chronology, zoneOrDefault(zone)));
    return disambiguationOf(options) ? today.withTime(this, options) : this.toDateTime(today);
  }

  /** A `Temporal.PlainTime`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainTime", T>): T {
    return temporalFrom(namespace, "PlainTime", this.toJSON());
  }

  /**
   * A handle on any one field, to read, name, round or change it. Throws `IllegalArgumentError` for a field that the
   * value lacks.
   */
  property(type: DateTimeFieldType): LocalTimeProperty {
    return this.$propertyAt(supportedField(this, type));
  }

  private $propertyAt(field: FieldKey): LocalTimeProperty {
    return new BareLocalTimeProperty(this, this.chronology, field);
  }

  /**
   * A handle on the hour of this value, to read, name, round or change it.
   *
   * @example
   * new LocalTime(9, 26, 53).hourOfDay().roundCeilingCopy().toString(); // "10:00:00.000"
   */
  hourOfDay(): LocalTimeProperty {
    return this.$propertyAt(Field.HourOfDay);
  }

  /** A handle on the minute of this value, to read, name, round or change it. */
  minuteOfHour(): LocalTimeProperty {
    return this.$propertyAt(Field.MinuteOfHour);
  }

  /** A handle on the second of this value, to read, name, round or change it. */
  secondOfMinute(): LocalTimeProperty {
    return this.$propertyAt(Field.SecondOfMinute);
  }

  /** A handle on the millisecond of this value, to read, name, round or change it. */
  millisOfSecond(): LocalTimeProperty {
    return this.$propertyAt(Field.MillisOfSecond);
  }

  /** A handle on the millisecond of the day of this value, to read, name, round or change it. */
  millisOfDay(): LocalTimeProperty {
    return this.$propertyAt(Field.MillisOfDay);
  }
}

/** The types that belong to `LocalTime`. */
export declare namespace LocalTime {
  /** One field of a `LocalTime`. */
  type Property = LocalTimeProperty;
}

const BareLocalTimeProperty = /* @__PURE__ */ propertyConstructor<LocalTime, LocalTimeProperty>(LocalTimeProperty);

const BareLocalTime = /* @__PURE__ */ bareConstructor(
  LocalTime,
  function (millisOfDay: number, chronology: Chronology): void {
    this.timeMillis = millisOfDay;
    this.chronology = chronology;
  },
);

/** For a millisecond that is known to be within the day. `chronology` must be in UTC, and without limits. */
export function localTimeOf(millisOfDay: number, chronology: Chronology): LocalTime {
  return new BareLocalTime(millisOfDay | 0, chronology);
}

/** The time of day of a wall-clock time, in a chronology as for `localTimeOf`. */
export function localTimeAt(local: number, chronology: Chronology): LocalTime {
  return localTimeOf(timeOfDayOf(chronology, local), chronology);
}

const midnight = /* @__PURE__ */ lazy((): LocalTime => new LocalTime(0, isoUtc()));

function convertArguments(count: number, values: number[], calendar: unknown): Converted {
  if (typeof values[1] === "number") return [localOfValues(calendarOf(calendar), values), calendarOf(calendar)];
  return convertLocalArguments(count, values[0], values[1], Target.LocalTime, KIND.fields, localOfValues);
}

function localOfValues(calendar: Chronology, [hour, minute, second, millis]: number[]): number {
  return calendar.$withoutLimits().getDateTimeMillis(0, hour, minute, second, millis);
}

function parsed({ millis: local, chronology }: Parsed): LocalTime {
  return localTimeAt(local, chronology.$withoutLimits());
}
