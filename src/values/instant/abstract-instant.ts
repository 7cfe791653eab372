import type { Chronology } from "../../chrono/chronology.js";
import { getField } from "../../chrono/field-operations.js";
import { chronologyOf, isoIn, isoUtc, withZone } from "../../chrono/iso-chronology.js";
import { DATE_AND_TIME_UNITS, type DateUnit } from "../../chrono/unit-bounds.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { DateTimeField } from "../../field/date-time-field.js";
import { type DateTimeFieldType, fieldType, requireField } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import type { DefaultZone, JodaPattern, Now } from "../../internal/flagged-arguments.js";
import { compareNumbers, Millis, requireInstant } from "../../internal/integers.js";
import { hashOf } from "../../internal/objects.js";
import { instantMillis, isInstant, isInstantOrDate, isTemporalInstant } from "../../internal/readable.js";
import { type Locale, optionalLocaleTag } from "../../intl/locale.js";
import type { WeekRule } from "../../intl/week-rules.js";
import { hasUsualYear, printInstant, withSixDigitYear } from "../../text/iso/iso-text.js";
import { guardedPrinter } from "../../text/pattern/joda-pattern.js";
import { PrintableParts } from "../../text/print/printer.js";
import { type DateTimeZone, isZoneLike, zoneOrDefault } from "../../zone/date-time-zone.js";
import {
  areInSameUnit,
  type ClockUnit,
  COUNTED_UNITS,
  countUntil,
  type NameOfUnit,
  requireUnitName,
  type UntilOptions,
} from "../amount/unit-counts.js";
import { extremeOf } from "../extremes.js";
import { BaseDateTime, DateTime, dateTimeOf, Instant, MutableDateTime, Value } from "../index.js";
import type { ReadableInstant } from "../interfaces.js";
import { chronologyToConvert } from "../interop/conversion.js";
import { instantText } from "../interop/locale-text.js";
import { requireFormatter } from "../interop/parsing.js";
import { countsTimeUnits, type RelativeOptions, relativeText } from "../interop/relative-text.js";
import type { TemporalValue } from "../interop/temporal.js";

/** The base of all instants. A subclass supplies `getMillis` and `getChronology`, and gets the rest. */
export abstract class AbstractInstant extends Value implements ReadableInstant {
  /** Milliseconds since 1970-01-01T00:00Z. */
  abstract getMillis(): number;

  /** The calendar and the zone. */
  abstract getChronology(): Chronology;

  /**
   * Orders two instants by their milliseconds, for `sort`.
   *
   * @example
   * [new Instant(5), new Instant(2)].sort(Instant.compare).map(Number); // [2, 5]
   */
  static compare(a: ReadableInstant | Date | TemporalValue, b: ReadableInstant | Date | TemporalValue): number {
    return compareNumbers(millisOfArgument(a ?? undefined), millisOfArgument(b ?? undefined));
  }

  /** The earliest of an array, of any length. Throws `IllegalArgumentError` if it is empty. */
  static min<T extends ReadableInstant | Date>(values: readonly T[]): T;
  /**
   * The earliest of the values, and the first of equal ones. Throws `IllegalArgumentError` if there is none.
   *
   * @example
   * Instant.min(new Instant(5), new Instant(2)).getMillis(); // 2
   */
  static min<T extends ReadableInstant | Date>(...values: T[]): T;
  static min<T extends ReadableInstant | Date>(...values: (T | readonly T[])[]): T {
    return extremeOf<T>(values, AbstractInstant.compare, -1);
  }

  /** The latest of an array, of any length. Throws `IllegalArgumentError` if it is empty. */
  static max<T extends ReadableInstant | Date>(values: readonly T[]): T;
  /**
   * The latest of the values, and the first of equal ones. Throws `IllegalArgumentError` if there is none.
   *
   * @example
   * Instant.max(new Instant(5), new Instant(2)).getMillis(); // 5
   */
  static max<T extends ReadableInstant | Date>(...values: T[]): T;
  static max<T extends ReadableInstant | Date>(...values: (T | readonly T[])[]): T {
    return extremeOf<T>(values, AbstractInstant.compare, 1);
  }

  /**
   * Whole seconds since 1970-01-01T00:00Z, rounded down, as in Unix time.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getEpochSecond(); // 1710404813
   */
  getEpochSecond(): number {
    return Math.floor(this.getMillis() / Millis.Second);
  }

  /**
   * The chronology's zone.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getZone().getID(); // "Europe/Paris"
   */
  getZone(): DateTimeZone {
    return zoneOf(this.getChronology());
  }

  /** The value of a field: of a type, in this chronology, or of a field from any chronology. */
  get(field: DateTimeFieldType | DateTimeField): number {
    if (field instanceof DateTimeField) return field.get(this.getMillis());
    return getField(this.getChronology(), this.getMillis(), requireField(field));
  }

  /** Whether the chronology has the field. */
  isSupported(type: DateTimeFieldType | null): boolean {
    return type !== null && fieldType(requireField(type)).isSupported(this.getChronology());
  }

  /**
   * This instant as an `Instant`, which has no calendar or zone.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").toInstant().toString(); // "2024-03-14T08:26:53.000Z"
   */
  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getMillis());
  }

  /**
   * The same instant in another zone or chronology; `null` is the default zone. Without an argument, ISO in this zone.
   *
   * @example
   * Instant.EPOCH.toDateTime("Asia/Tokyo").toString(); // "1970-01-01T09:00:00.000+09:00"
   */
  toDateTime(context?: DateTimeZone | string | Chronology | DefaultZone): DateTime {
    return dateTimeOf(requireInstant(this.getMillis()), this.$chronologyFor(context));
  }

  /** The same instant in the ISO calendar, in this zone. */
  toDateTimeISO(): DateTime {
    return new DateTime(this.getMillis(), zoneOf(chronologyToConvert(this)));
  }

  /** This instant as a `MutableDateTime`, in another zone or chronology if one is given; `null` is the default zone. */
  toMutableDateTime(context?: DateTimeZone | string | Chronology | DefaultZone): MutableDateTime {
    return new MutableDateTime(this.getMillis(), this.$chronologyFor(context));
  }

  /** This instant as a `MutableDateTime` in the ISO calendar and in this zone. */
  toMutableDateTimeISO(): MutableDateTime {
    return new MutableDateTime(this.getMillis(), zoneOf(chronologyToConvert(this)));
  }

  /** @internal */
  $chronologyFor(context: unknown): Chronology {
    if (context === undefined) return isoIn(this.getZone());
    return context === null || isZoneLike(context)
      ? withZone(this.getChronology(), zoneOrDefault(context))
      : chronologyOf(context);
  }

  /**
   * This instant as a JavaScript `Date`.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").toDate().toISOString(); // "2024-03-14T08:26:53.000Z"
   */
  toDate(): Date {
    return new Date(this.getMillis());
  }

  /** Orders by milliseconds alone: -1, 0 or 1. */
  compareTo(other: ReadableInstant | Date | TemporalValue): number {
    return compareNumbers(
      this.getMillis(),
      other instanceof AbstractInstant || isInstantOrDate(other) || isTemporalInstant(other)
        ? millisOfArgument(other)
        : expected("an instant", other),
    );
  }

  /**
   * Whether this is later than an instant or epoch milliseconds; `null` is now.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").isAfter(new Date("2025-01-01")); // false
   */
  isAfter(other: ReadableInstant | Date | TemporalValue | number | Now): boolean {
    return this.getMillis() > millisOfArgument(other);
  }

  /**
   * Whether this is earlier than an instant or epoch milliseconds; `null` is now.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").isBefore(new Date("2025-01-01")); // true
   */
  isBefore(other: ReadableInstant | Date | TemporalValue | number | Now): boolean {
    return this.getMillis() < millisOfArgument(other);
  }

  /**
   * Whether the milliseconds are the same, whatever the zones; `null` is now.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.isEqual(Instant.parse("2024-03-14T08:26:53Z")); // true
   */
  isEqual(other: ReadableInstant | Date | TemporalValue | number | Now): boolean {
    return this.getMillis() === millisOfArgument(other);
  }

  /**
   * Whether this is the same instant as the other, or an earlier one. `null` throws.
   *
   * @example
   * new Instant(0).isOnOrBefore(new Date(0)); // true
   */
  isOnOrBefore(other: ReadableInstant | Date | TemporalValue | number): boolean {
    return this.getMillis() <= millisOfGiven(other);
  }

  /** Whether this is the same instant as the other, or a later one. `null` throws. */
  isOnOrAfter(other: ReadableInstant | Date | TemporalValue | number): boolean {
    return this.getMillis() >= millisOfGiven(other);
  }

  /**
   * Whether the other lies in the same day, month or other unit, seen in this value's zone and calendar. An `Instant` is
   * in UTC. Weeks start on Monday, unless `weeks` names a locale or a rule.
   *
   * @example
   * DateTime.parse("2024-03-15T00:30[Europe/Paris]").hasSame(Instant.parse("2024-03-14T23:45Z"), "day"); // true
   */
  hasSame(
    other: ReadableInstant | Date | TemporalValue | number,
    unit: NameOfUnit<DateUnit | ClockUnit>,
    weeks?: Locale | WeekRule,
  ): boolean {
    return areInSameUnit(
      this.getChronology(),
      this.getMillis(),
      millisOfGiven(other),
      requireUnitName(unit, COUNTED_UNITS),
      weeks,
    );
  }

  /**
   * The number of whole units up to an end, in this value's zone and calendar. It is negative if the end is earlier.
   *
   * @example
   * new Instant(0).until(new Date(90_000), "minutes", { fraction: true }); // 1.5
   */
  until(
    end: ReadableInstant | Date | TemporalValue | number,
    unit: NameOfUnit<DateUnit | ClockUnit>,
    options?: UntilOptions,
  ): number {
    return countUntil(
      this.getChronology(),
      this.getMillis(),
      millisOfGiven(end),
      requireUnitName(unit, COUNTED_UNITS),
      options,
    );
  }

  /** Whether this is in the future. */
  isAfterNow(): boolean {
    return this.getMillis() > now();
  }

  /**
   * Whether this is in the past.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").isBeforeNow(); // true
   */
  isBeforeNow(): boolean {
    return this.getMillis() < now();
  }

  /** Whether this is the present millisecond. */
  isEqualNow(): boolean {
    return this.getMillis() === now();
  }

  /**
   * Whether the milliseconds, the calendar and the zone are the same. See `isEqual` for the milliseconds alone.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.equals(Instant.parse("2024-03-14T08:26:53Z")); // false
   */
  equals(other: unknown): boolean {
    return (
      (other instanceof AbstractInstant || isInstant(other)) &&
      this.getMillis() === other.getMillis() &&
      this.getChronology().equals(other.getChronology())
    );
  }

  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number {
    return hashOf(this.getMillis(), this.getChronology().hashCode());
  }

  /**
   * Prints with a pattern or a formatter or, without either, as ISO 8601 with the fields of its own calendar.
   *
   * @example
   * new DateTime(0, DateTimeZone.UTC).toString("EEEE d MMMM yyyy", "fr"); // "jeudi 1 janvier 1970"
   */
  toString(format?: JodaPattern | DateTimeFormatter | null, locale?: Locale | null): string {
    if (format == null) return printInstant(this.getChronology(), this.getMillis());
    if (typeof format !== "string") return requireFormatter(format).print(this);
    return guardedPrinter(format)(
      this.getChronology(),
      this.getMillis(),
      optionalLocaleTag(locale),
      null,
      PrintableParts.Everything,
    );
  }

  /**
   * Text in the ISO calendar that `Date` reads too. It keeps the offset, unless that has seconds, but not the zone.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").toJSON(); // "2024-03-14T09:26:53.000+01:00"
   */
  override toJSON(): string {
    const zone = this.getZone();
    const millis = this.getMillis();
    const text = printInstant(zone.$offsetAt(millis) % Millis.Minute === 0 ? isoIn(zone) : isoUtc(), millis);
    return hasUsualYear(millis) ? text : withSixDigitYear(text);
  }

  /**
   * Text from `Intl`, in this value's zone unless the options name another. An `Instant` takes the default zone.
   *
   * @example
   * const time = DateTime.parse("2024-03-14T09:26:53[Europe/Paris]");
   * time.toLocaleString("en-GB", { dateStyle: "medium" }); // "14 Mar 2024"
   */
  override toLocaleString(locale?: Locale | null, options?: Intl.DateTimeFormatOptions): string {
    return instantText(this.getMillis(), this.getChronology(), !(this instanceof Instant), locale, options);
  }

  /**
   * The distance from the present, or from a base, in words from `Intl`. It gives the largest whole unit, from years to
   * seconds.
   *
   * @example
   * new DateTime(0, "UTC").toRelative({ base: new Date("1970-01-04"), locale: "en" }); // "3 days ago"
   */
  toRelative(options?: RelativeOptions<ReadableInstant | Date | number>): string {
    // An `Instant` has no zone of its own in which to tell "tomorrow".
    const needsZone = this instanceof Instant && !countsTimeUnits(options);
    const chronology = needsZone ? chronologyOf(null, "relativeWithoutZone") : this.getChronology();
    return relativeText(
      chronology,
      this.getMillis(),
      DATE_AND_TIME_UNITS,
      (base: unknown = now()): number => instantMillis(base),
      options,
    );
  }

  /** The epoch milliseconds, so that `<` and `>` work. */
  override valueOf(): number {
    return this.getMillis();
  }
}

/** `instantMillis`, but quick for the library's own instants, which need no look at their methods. */
export function millisOfArgument(instant: unknown): number {
  if (instant instanceof BaseDateTime) return instant.millis;
  return instant instanceof Instant ? instant.epochMillis : instantMillis(instant);
}

/** For the methods in which `null` does not mean now. */
function millisOfGiven(instant: unknown): number {
  return millisOfArgument(instant ?? expected("an instant or a Date", instant));
}
