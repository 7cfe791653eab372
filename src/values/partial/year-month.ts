import type { Chronology } from "../../chrono/chronology.js";
import { Field, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, fieldType, unitType } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import { negate } from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { itemAt } from "../../internal/readable.js";
import { calendarAnnotation, withSixDigitYear } from "../../text/iso/iso-text.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { BasePartial, convertTwoFields, Interval, LocalDate, supportedField, YearMonthProperty } from "../index.js";
import type { ReadableInstant, ReadablePartial } from "../interfaces.js";
import {
  isTemporal,
  temporalAnnotation,
  temporalFrom,
  type TemporalNamespace,
  type TemporalValue,
} from "../interop/temporal.js";

const OWN_FIELDS = [Field.Year, Field.MonthOfYear];

/**
 * An immutable month of a year.
 *
 * @example
 * YearMonth.parse("2024-11").plusMonths(3).toString(); // "2025-02"
 */
export class YearMonth extends BasePartial {
  /** The index of the year, for `getValue`. */
  static readonly YEAR: number = 0;
  /** The index of the month, for `getValue`. */
  static readonly MONTH_OF_YEAR: number = 1;

  /** @internal Tells a clone from a `MonthDay`'s. */
  readonly kind: string = "YearMonth";

  /** This month, in the default zone. */
  constructor();
  /** This month, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** This month. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: null, context?: DateTimeZone | Chronology | null);
  /** From epoch milliseconds, ISO text, or another value. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | Chronology | null,
  );

  /** From a year and a month from 1. */
  constructor(year: number, month: number, chronology?: Chronology | null);
  constructor(...args: unknown[]) {
    super();
    if (isTemporal(args[0], "PlainYearMonth")) args[0] = String(args[0]);
    this.initialise(...convertTwoFields(OWN_FIELDS, args));
  }

  /** The class of this type's properties. */
  static get Property(): typeof YearMonthProperty {
    return YearMonthProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | Chronology): YearMonth {
    return new YearMonth(now(), context === null ? expected("a DateTimeZone or a Chronology", context) : context);
  }

  /** Reads text with a formatter or, without one, as an ISO 8601 month or date. Throws `DateTimeParseError`. */
  static parse(text: string, formatter?: DateTimeFormatter): YearMonth {
    return new YearMonth(LocalDate.parse(text, formatter));
  }

  /** The month that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): YearMonth {
    return new YearMonth(LocalDate.fromDateFields(date));
  }

  /** @internal */
  withValues([year, month]: number[], chronology: Chronology = this.chronology): this {
    return new YearMonth(year, month, chronology) as this;
  }

  /** The type of the field at an index: the year, then the month. */
  getFieldType(index: number): DateTimeFieldType {
    return fieldType(itemAt(OWN_FIELDS, index));
  }

  /** The year; in ISO, year 0 is 1 BCE. */
  getYear(): number {
    return this.values[0];
  }

  /** A copy with another year; in ISO, year 0 is 1 BCE. */
  withYear(value: number): YearMonth {
    return this.withField(fieldType(Field.Year), value);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return this.values[1];
  }

  /** A copy with another month, from 1. */
  withMonthOfYear(value: number): YearMonth {
    return this.withField(fieldType(Field.MonthOfYear), value);
  }

  /** Adds years. */
  plusYears(years: number): YearMonth {
    return this.withFieldAdded(unitType(Unit.Years), years);
  }

  /** Subtracts years, as `plusYears` adds them. */
  minusYears(years: number): YearMonth {
    return this.plusYears(negate(years));
  }

  /** Adds months. */
  plusMonths(months: number): YearMonth {
    return this.withFieldAdded(unitType(Unit.Months), months);
  }

  /** Subtracts months, as `plusMonths` adds them. */
  minusMonths(months: number): YearMonth {
    return this.plusMonths(negate(months));
  }

  /** A day of this month. */
  toLocalDate(day: number): LocalDate {
    return new LocalDate(this.values[0], this.values[1], day, this.chronology);
  }

  /** The whole of this month in a zone. */
  toInterval(zone?: DateTimeZone | null): Interval {
    return new Interval(
      this.toLocalDate(1).toDateTimeAtStartOfDay(zone),
      this.plusMonths(1).toLocalDate(1).toDateTimeAtStartOfDay(zone),
    );
  }

  /** One field, to read, name or change. */
  property(type: DateTimeFieldType): YearMonthProperty {
    return new YearMonthProperty(this, supportedField(this, type));
  }

  /** The year; in ISO, year 0 is 1 BCE, as a property. */
  year(): YearMonthProperty {
    return this.property(fieldType(Field.Year));
  }

  /** The month, from 1, as a property. */
  monthOfYear(): YearMonthProperty {
    return this.property(fieldType(Field.MonthOfYear));
  }

  /** @internal */
  override isoText(): string {
    return this.toString("yyyy-MM");
  }

  /** ISO text. Outside the ISO calendar it is the month's first day with the calendar in brackets, as in RFC 9557. */
  override toJSON(): string {
    return this.chronology.isoZone
      ? withSixDigitYear(this.isoText())
      : this.toLocalDate(1).toJSON() + calendarAnnotation(this.chronology);
  }

  /** Text from `Intl`; by default, the month's name and the year. */
  override toLocaleString(
    locale?: Locale | null,
    options: Intl.DateTimeFormatOptions = { year: "numeric", month: "long" },
  ): string {
    return this.toLocalDate(1).toLocaleString(locale, options);
  }

  /** A `Temporal.PlainYearMonth`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainYearMonth", T>): T {
    return temporalFrom(
      namespace,
      "PlainYearMonth",
      this.toLocalDate(1).toJSON() + temporalAnnotation(this.chronology),
    );
  }

  /** A number that rises with the month, so that `<` and `>` work. */
  override valueOf(): number {
    return this.values[0] * 100 + this.values[1];
  }
}

/** The types that belong to `YearMonth`. */
export declare namespace YearMonth {
  /** One field of a `YearMonth`. */
  type Property = YearMonthProperty;
}
