import type { Chronology } from "../../chrono/chronology.js";
import { chronologyOf } from "../../chrono/iso-chronology.js";
import { Field, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, fieldType, unitType } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { LEAP_YEAR_START } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import { negate } from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { itemAt } from "../../internal/readable.js";
import { looksLikeMonthDay, readMonthDay } from "../../text/iso/iso-date.js";
import { calendarAnnotation } from "../../text/iso/iso-text.js";
import { readValueOrThrow } from "../../text/parse/reading.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { BasePartial, convertTwoFields, LocalDate, MonthDayProperty, supportedField } from "../index.js";
import type { ReadableInstant, ReadablePartial } from "../interfaces.js";
import {
  isTemporal,
  temporalAnnotation,
  temporalFrom,
  type TemporalNamespace,
  type TemporalValue,
} from "../interop/temporal.js";

const OWN_FIELDS = [Field.MonthOfYear, Field.DayOfMonth];
/** More than the days of the longest month that `defineCalendar` allows. */
const MONTH_WEIGHT = 10_000;
const PATTERN = "--MM-dd";

/**
 * An immutable day of a month, in no year. 29 February is allowed, and arithmetic goes round at New Year.
 *
 * @example
 * MonthDay.parse("--02-28").plusDays(1).toString(); // "--02-29"
 */
export class MonthDay extends BasePartial {
  /** The index of the month, for `getValue`. */
  static readonly MONTH_OF_YEAR: number = 0;
  /** The index of the day, for `getValue`. */
  static readonly DAY_OF_MONTH: number = 1;

  /** @internal Tells a clone from a `YearMonth`'s. */
  readonly kind: string = "MonthDay";

  /** Today, in the default zone. */
  constructor();
  /** Today, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** Today. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: null, context?: DateTimeZone | Chronology | null);
  /** From epoch milliseconds, ISO text, or another value. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | Chronology | null,
  );

  /** From a month from 1 and a day. */
  constructor(month: number, day: number, chronology?: Chronology | null);
  constructor(...args: unknown[]) {
    super();
    const source = isTemporal(args[0], "PlainMonthDay") ? String(args[0]) : args[0];
    if (looksLikeMonthDay(source)) {
      const calendar = chronologyOf(args[1]).withUTC();
      args = [
        ...readValueOrThrow((text: string): number[] | undefined => readMonthDay(text, !!calendar.isoZone), source),
        calendar,
      ];
    } else if (source !== args[0]) args[0] = source;
    this.initialise(...convertTwoFields(OWN_FIELDS, args));
  }

  /** The class of this type's properties. */
  static get Property(): typeof MonthDayProperty {
    return MonthDayProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | Chronology): MonthDay {
    return new MonthDay(now(), context === null ? expected("a DateTimeZone or a Chronology", context) : context);
  }

  /** Reads text with a formatter or, without one, as `--MM-dd`, `--MMdd`, `MM-dd`, `MMdd` or a whole ISO date. Throws `DateTimeParseError`. */
  static parse(text: string, formatter?: DateTimeFormatter): MonthDay {
    return new MonthDay(formatter === undefined && looksLikeMonthDay(text) ? text : LocalDate.parse(text, formatter));
  }

  /** The month and day that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): MonthDay {
    return new MonthDay(LocalDate.fromDateFields(date));
  }

  /** @internal */
  withValues([month, day]: number[], chronology: Chronology = this.chronology): this {
    return new MonthDay(month, day, chronology) as this;
  }

  /** The type of the field at an index: the month, then the day. */
  getFieldType(index: number): DateTimeFieldType {
    return fieldType(itemAt(OWN_FIELDS, index));
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return this.values[0];
  }

  /** A copy with another month, from 1. A day that the new month lacks becomes its last. */
  withMonthOfYear(value: number): MonthDay {
    return this.withField(fieldType(Field.MonthOfYear), value);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return this.values[1];
  }

  /** A copy with another day of the month, from 1. */
  withDayOfMonth(value: number): MonthDay {
    return this.withField(fieldType(Field.DayOfMonth), value);
  }

  /** Adds months. A day that the new month lacks becomes its last. */
  plusMonths(months: number): MonthDay {
    return this.withFieldAdded(unitType(Unit.Months), months);
  }

  /** Subtracts months, as `plusMonths` adds them. */
  minusMonths(months: number): MonthDay {
    return this.plusMonths(negate(months));
  }

  /** Adds days. */
  plusDays(days: number): MonthDay {
    return this.withFieldAdded(unitType(Unit.Days), days);
  }

  /** Subtracts days, as `plusDays` adds them. */
  minusDays(days: number): MonthDay {
    return this.plusDays(negate(days));
  }

  /** This day in a year. Throws `IllegalFieldValueError` if the year lacks it. */
  toLocalDate(year: number): LocalDate {
    return new LocalDate(year, this.values[0], this.values[1], this.chronology);
  }

  /** This day in the first year from 1972 on that has it. */
  private toSampleDate(): LocalDate {
    let date = new LocalDate(LEAP_YEAR_START, this.chronology).withDayOfYear(1).withMonthOfYear(this.values[0]);
    while (date.dayOfMonth().getMaximumValue() < this.values[1]) date = date.plusYears(1);
    return date.withDayOfMonth(this.values[1]);
  }

  /** One field, to read, name or change. */
  property(type: DateTimeFieldType): MonthDayProperty {
    return new MonthDayProperty(this, supportedField(this, type));
  }

  /** The month, from 1, as a property. */
  monthOfYear(): MonthDayProperty {
    return this.property(fieldType(Field.MonthOfYear));
  }

  /** The day of the month, from 1, as a property. */
  dayOfMonth(): MonthDayProperty {
    return this.property(fieldType(Field.DayOfMonth));
  }

  /** @internal */
  override isoText(): string {
    return this.toString(PATTERN);
  }

  /** ISO text. Outside the ISO calendar it is a date with the calendar in brackets, as in RFC 9557. */
  override toJSON(): string {
    return this.chronology.isoZone
      ? this.isoText()
      : this.toSampleDate().toJSON() + calendarAnnotation(this.chronology);
  }

  /** Text from `Intl`; by default, the month's name and the day. */
  override toLocaleString(
    locale?: Locale | null,
    options: Intl.DateTimeFormatOptions = { month: "long", day: "numeric" },
  ): string {
    return this.toSampleDate().toLocaleString(locale, options);
  }

  /** A `Temporal.PlainMonthDay`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainMonthDay", T>): T {
    return temporalFrom(namespace, "PlainMonthDay", this.toSampleDate().toJSON() + temporalAnnotation(this.chronology));
  }

  /** A number that rises through the year, so that `<` and `>` work. */
  override valueOf(): number {
    return this.values[0] * MONTH_WEIGHT + this.values[1];
  }
}

/** The types that belong to `MonthDay`. */
export declare namespace MonthDay {
  /** One field of a `MonthDay`. */
  type Property = MonthDayProperty;
}
