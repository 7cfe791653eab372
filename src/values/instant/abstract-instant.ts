import type { Chronology } from "../../chrono/chronology.js";
import { zoneOf } from "../../chrono/field-operations.js";
import { chronologyOf, isoIn, isoUtc, withZone } from "../../chrono/iso-chronology.js";
import { DateTimeField } from "../../field/date-time-field.js";
import { type DateTimeFieldType, fieldType, requireField } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import { compareNumbers, Millis } from "../../internal/integers.js";
import { type Locale, optionalLocaleTag } from "../../internal/locale.js";
import { hashOf } from "../../internal/objects.js";
import { instantMillis, isInstant } from "../../internal/readable.js";
import { printInstant, withSixDigitYear } from "../../text/iso/iso-text.js";
import { patternPrinter } from "../../text/pattern/joda-pattern.js";
import { PrintableParts } from "../../text/print/printer.js";
import { DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { DateTime, Instant, MutableDateTime, Value } from "../index.js";
import type { ReadableInstant } from "../interfaces.js";
import { instantText } from "../interop/locale-text.js";
import { requireFormatter } from "../interop/parsing.js";

/** The base of all instants. A subclass supplies `getMillis` and `getChronology`, and gets the rest. */
export abstract class AbstractInstant extends Value implements ReadableInstant {
  /** Milliseconds since 1970-01-01T00:00Z. */
  abstract getMillis(): number;

  /** The calendar and the zone. */
  abstract getChronology(): Chronology;

  /** Orders two instants by their milliseconds, for `sort`. */
  static compare(a: ReadableInstant, b: ReadableInstant): number {
    return compareNumbers(instantMillis(a ?? undefined), instantMillis(b ?? undefined));
  }

  /** The chronology's zone. */
  getZone(): DateTimeZone {
    return zoneOf(this.getChronology());
  }

  /** The value of a field: of a type, in this chronology, or of a field from any chronology. */
  get(field: DateTimeFieldType | DateTimeField): number {
    return (field instanceof DateTimeField ? field : fieldType(requireField(field)).getField(this.getChronology())).get(
      this.getMillis(),
    );
  }

  /** Whether the chronology has the field. */
  isSupported(type: DateTimeFieldType | null): boolean {
    return type !== null && fieldType(requireField(type)).isSupported(this.getChronology());
  }

  /** The same point without a calendar or zone. */
  toInstant(): Instant {
    return new Instant(this.getMillis());
  }

  /** The same point in another zone or chronology; `null` is the default zone. Without an argument, ISO in this zone. */
  toDateTime(context?: DateTimeZone | Chronology | null): DateTime {
    return new DateTime(this.getMillis(), this.chronologyFor(context));
  }

  /** The same point in the ISO calendar, in this zone. */
  toDateTimeISO(): DateTime {
    return new DateTime(this.getMillis(), this.getZone());
  }

  /** Like `toDateTime`, but mutable. */
  toMutableDateTime(context?: DateTimeZone | Chronology | null): MutableDateTime {
    return new MutableDateTime(this.getMillis(), this.chronologyFor(context));
  }

  /** Like `toDateTimeISO`, but mutable. */
  toMutableDateTimeISO(): MutableDateTime {
    return new MutableDateTime(this.getMillis(), this.getZone());
  }

  /** @internal */
  chronologyFor(context: DateTimeZone | Chronology | null | undefined): Chronology {
    if (context === undefined) return isoIn(this.getZone());
    return context === null || context instanceof DateTimeZone
      ? withZone(this.getChronology(), zoneOrDefault(context))
      : chronologyOf(context);
  }

  /** The same point as a `Date`. */
  toDate(): Date {
    return new Date(this.getMillis());
  }

  /** Orders by milliseconds alone: -1, 0 or 1. */
  compareTo(other: ReadableInstant): number {
    return compareNumbers(this.getMillis(), isInstant(other) ? other.getMillis() : expected("an instant", other));
  }

  /** Whether this is later than an instant or epoch milliseconds; `null` is now. */
  isAfter(other: ReadableInstant | number | null): boolean {
    return this.getMillis() > instantMillis(other);
  }

  /** Whether this is earlier than an instant or epoch milliseconds; `null` is now. */
  isBefore(other: ReadableInstant | number | null): boolean {
    return this.getMillis() < instantMillis(other);
  }

  /** Whether the milliseconds are the same, whatever the zones; `null` is now. */
  isEqual(other: ReadableInstant | number | null): boolean {
    return this.getMillis() === instantMillis(other);
  }

  /** Whether this is in the future. */
  isAfterNow(): boolean {
    return this.getMillis() > now();
  }

  /** Whether this is in the past. */
  isBeforeNow(): boolean {
    return this.getMillis() < now();
  }

  /** Whether this is the present millisecond. */
  isEqualNow(): boolean {
    return this.getMillis() === now();
  }

  /** Whether the milliseconds, the calendar and the zone are the same. See `isEqual` for the milliseconds alone. */
  equals(other: unknown): boolean {
    return (
      isInstant(other) && this.getMillis() === other.getMillis() && this.getChronology().equals(other.getChronology())
    );
  }

  /** The same for equal values. */
  hashCode(): number {
    return hashOf(this.getMillis(), this.getChronology().hashCode());
  }

  /**
   * Prints with a pattern or a formatter or, without either, as ISO 8601 with the fields of its own calendar.
   *
   * @example
   * new DateTime(0, DateTimeZone.UTC).toString("EEEE d MMMM yyyy", "fr"); // "jeudi 1 janvier 1970"
   */
  toString(format?: string | DateTimeFormatter | null, locale?: Locale | null): string {
    if (format == null) return printInstant(this.getChronology(), this.getMillis());
    if (typeof format !== "string") return requireFormatter(format).print(this);
    return patternPrinter(format)(
      this.getChronology(),
      this.getMillis(),
      optionalLocaleTag(locale),
      null,
      PrintableParts.Everything,
    );
  }

  /** Text in the ISO calendar that `Date` reads too. It keeps the offset, unless that has seconds, but not the zone. */
  override toJSON(): string {
    const zone = this.getZone();
    const chronology = zone.offsetAt(this.getMillis()) % Millis.Minute === 0 ? isoIn(zone) : isoUtc();
    return withSixDigitYear(printInstant(chronology, this.getMillis()));
  }

  /** Text from `Intl`, in this value's zone unless the options name another. An `Instant` takes the default zone. */
  override toLocaleString(locale?: Locale | null, options?: Intl.DateTimeFormatOptions): string {
    return instantText(this.getMillis(), this.getChronology(), !(this instanceof Instant), locale, options);
  }

  /** The epoch milliseconds, so that `<` and `>` work. */
  override valueOf(): number {
    return this.getMillis();
  }
}
