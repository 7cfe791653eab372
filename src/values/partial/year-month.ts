import type { Chronology } from "../../chrono/chronology.js";
import { calendarOf, isoUtc } from "../../chrono/iso-chronology.js";
import { type DateUnit, quarterOfMonth } from "../../chrono/unit-bounds.js";
import { dayPlus } from "../../chrono/unit-operations.js";
import { monthCodeIn, monthWithCode } from "../../field/month-codes.js";
import { Field, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, type FieldKey, fieldType, unitType } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { isIsoDate, IsoYear } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import type { DefaultZone, NeedsZone, Now } from "../../internal/flagged-arguments.js";
import { LAST_DAY, negate, pad } from "../../internal/integers.js";
import { bareConstructor, requireOneOf } from "../../internal/objects.js";
import { itemAt } from "../../internal/readable.js";
import { numberOfLocalValue } from "../../internal/strict-mode.js";
import type { Locale } from "../../intl/locale.js";
import { calendarAnnotation, withSixDigitYear } from "../../text/iso/iso-text.js";
import { readOrThrow, Target, type ValueReader } from "../../text/parse/reading.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { type NameOfUnit, requireUnitName, type UntilOptions } from "../amount/unit-counts.js";
import {
  BasePartial,
  type DateRange,
  dateRangeOf,
  type Interval,
  LocalDate,
  localDateAt,
  localDateOfFields,
  supportedField,
  YearMonthProperty,
} from "../index.js";
import type { ReadableDateTime, ReadableInstant, ReadablePartial } from "../interfaces.js";
import { contextOfNow } from "../interop/conversion.js";
import {
  dateReader,
  type ParseResult,
  readerOf,
  readerThen,
  safeParseValue,
  tryParseValue,
} from "../interop/parsing.js";
import { withoutTemporal } from "../interop/temporal-partials.js";
import {
  isTemporal,
  temporalAnnotation,
  temporalFrom,
  type TemporalNamespace,
  type TemporalValue,
} from "../interop/temporal.js";

const OWN_FIELDS = [Field.Year, Field.MonthOfYear];
const MONTH_UNITS: DateUnit[] = ["year", "quarter", "month"];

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
  override readonly kind: string = "YearMonth";

  /** This month, in the default zone. */
  constructor();
  /** This month, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** This month. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: Now, context?: DateTimeZone | string | Chronology | DefaultZone);
  /** From ISO text, or from a value that needs no zone. */
  constructor(source: string | ReadablePartial | ReadableDateTime | TemporalValue | NeedsZone);
  /** From epoch milliseconds, ISO text, or another value. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | string | Chronology | DefaultZone,
  );

  /** From a year and a month from 1. */
  constructor(year: number, month: number, chronology?: Chronology | null);
  constructor(first?: unknown, second?: unknown, calendar?: unknown) {
    super();
    if (typeof second === "number") this.$initialise([first as number, second], calendarOf(calendar));
    else {
      const source = isTemporal(first, "PlainYearMonth") ? dateInMonth(String(first)) : first;
      this.$initialiseFrom(
        OWN_FIELDS,
        Target.YearMonth,
        arguments.length,
        outermostMonthOf(source, undefined) ?? source,
        second,
      );
    }
  }

  /** @internal */
  override $isSurelyValid(): boolean {
    return this.chronology.$dates?.findDay(this.values[0], this.values[1], 1) !== undefined;
  }

  /** The class of the handles that `year()` and its kin give. */
  static get Property(): typeof YearMonthProperty {
    return YearMonthProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | string | Chronology): YearMonth {
    return new YearMonth(now(), contextOfNow(context));
  }

  /**
   * Reads text with a formatter or, without one, as an ISO 8601 month or date. Throws `DateTimeParseError`.
   *
   * @example
   * YearMonth.parse("2024-03").toString(); // "2024-03"
   */
  static parse(text: string, formatter?: DateTimeFormatter): YearMonth {
    const outermost = outermostMonthOf(text, formatter);
    if (outermost) return outermost;
    const { millis, chronology } = readOrThrow(readerOf(formatter), text, Target.YearMonth);
    return new YearMonth(localDateAt(millis, chronology));
  }

  /**
   * Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   *
   * @example
   * YearMonth.tryParse("2024-13"); // null
   */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): YearMonth | null {
    return tryParseValue(yearMonthReader(formatter), text);
  }

  /**
   * Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`.
   *
   * @example
   * YearMonth.safeParse("2024-13").error?.reason; // "out-of-range"
   */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<YearMonth> {
    return safeParseValue(yearMonthReader(formatter), text);
  }

  /** The month that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): YearMonth {
    return new YearMonth(LocalDate.fromDateFields(date));
  }

  /** @internal */
  $withValues([year, month]: number[], chronology: Chronology = this.chronology): this {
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

  /**
   * A copy with the year set to a number; in ISO, 0 is 1 BCE.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withYear(value: number): YearMonth {
    return this.withField(fieldType(Field.Year), value);
  }

  /** The quarter of the year, from 1 to 4. A thirteenth month belongs to the fourth. */
  getQuarterOfYear(): number {
    return quarterOfMonth(this.getMonthOfYear());
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return this.values[1];
  }

  /**
   * The month's code, which names it in any year: `"M03"`, or `"M05L"` for a leap month.
   */
  getMonthCode(): string {
    return monthCodeIn(this.getChronology(), this.getYear(), this.getMonthOfYear());
  }

  /**
   * A copy with the month set to a number from 1 (January).
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withMonthOfYear(value: number): YearMonth {
    return this.withField(fieldType(Field.MonthOfYear), value);
  }

  /** A copy in the month of this year that has a code. Throws `IllegalArgumentError` if the year lacks it. */
  withMonthCode(code: string): YearMonth {
    return this.withMonthOfYear(monthWithCode(this.chronology, this.getYear(), code));
  }

  private $plusUnits(unit: Unit, amount: number): YearMonth {
    const { chronology, values } = this;
    const first = chronology.$dates?.findDay(values[0], values[1], 1);
    const sum = first === undefined ? undefined : dayPlus(chronology, first, unit, amount);
    if (sum === undefined || Math.abs(sum) > LAST_DAY) return this.withFieldAdded(unitType(unit), amount);
    const { year, month } = chronology.$dates!.dateOf(sum);
    return new BareYearMonth([year, month], chronology);
  }

  /**
   * Gives the value that many years later.
   *
   * @example
   * new YearMonth(2024, 2).plusYears(1).toString(); // "2025-02"
   */
  plusYears(years: number): YearMonth {
    return this.$plusUnits(Unit.Years, years);
  }

  /** Gives the value that many years earlier. */
  minusYears(years: number): YearMonth {
    return this.plusYears(negate(years));
  }

  /**
   * Gives the value that many months later.
   *
   * @example
   * new YearMonth(2024, 2).plusMonths(11).toString(); // "2025-01"
   */
  plusMonths(months: number): YearMonth {
    return this.$plusUnits(Unit.Months, months);
  }

  /**
   * Gives the value that many months earlier.
   *
   * @example
   * new YearMonth(2024, 2).minusMonths(2).toString(); // "2023-12"
   */
  minusMonths(months: number): YearMonth {
    return this.plusMonths(negate(months));
  }

  /**
   * The first month of the unit that this value lies in.
   *
   * @example
   * new YearMonth(2024, 2).startOf("quarter").toString(); // "2024-01"
   */
  startOf(unit: "year" | "quarter" | "month"): YearMonth {
    return new YearMonth(this.toLocalDate(1).startOf(requireOneOf(unit, MONTH_UNITS)));
  }

  /**
   * The last month of the unit that this value lies in.
   *
   * @example
   * new YearMonth(2024, 2).endOf("year").toString(); // "2024-12"
   */
  endOf(unit: "year" | "quarter" | "month"): YearMonth {
    return new YearMonth(this.toLocalDate(1).endOf(requireOneOf(unit, MONTH_UNITS)));
  }

  /**
   * The number of whole units up to an end. It is negative if the end is earlier.
   *
   * @example
   * new YearMonth(2023, 11).until(new YearMonth(2024, 3), "months"); // 4
   */
  until(
    end: YearMonth | TemporalValue,
    unit: NameOfUnit<"year" | "quarter" | "month">,
    options?: UntilOptions,
  ): number {
    return this.toLocalDate(1).until(this.$firstDayOfLike(end), requireUnitName(unit, MONTH_UNITS), options);
  }

  /** Whether the other lies in the same year, quarter or month. */
  hasSame(other: YearMonth | TemporalValue, unit: NameOfUnit<"year" | "quarter" | "month">): boolean {
    return this.toLocalDate(1).hasSame(this.$firstDayOfLike(other), requireUnitName(unit, MONTH_UNITS));
  }

  private $firstDayOfLike(other: unknown): LocalDate {
    const like = withoutTemporal(other, this.chronology);
    return like instanceof YearMonth ? like.toLocalDate(1) : expected("a YearMonth", other);
  }

  /**
   * The date of a day of this month. Throws `IllegalFieldValueError` if the month lacks that day.
   *
   * @example
   * new YearMonth(2024, 2).toLocalDate(29).toString(); // "2024-02-29"
   */
  toLocalDate(day: number): LocalDate {
    return localDateOfFields(this.values[0], this.values[1], day, this.chronology);
  }

  /**
   * The dates of this month.
   *
   * @example
   * new YearMonth(2024, 2).toDateRange().toString(); // "2024-02-01/2024-03-01"
   */
  toDateRange(): DateRange {
    return dateRangeOf(this.toLocalDate(1), this.toLocalDate(1).plusMonths(1));
  }

  /**
   * The whole of this month in a zone.
   *
   * @example
   * new YearMonth(2024, 2).toInterval("UTC").toDuration().getStandardDays(); // 29
   */
  toInterval(zone?: DateTimeZone | string | DefaultZone): Interval {
    return this.toDateRange().toInterval(zone);
  }

  /**
   * A handle on any one field, to read, name or change it. Throws `IllegalArgumentError` for a field that the value
   * lacks.
   */
  property(type: DateTimeFieldType): YearMonthProperty {
    return this.$propertyAt(supportedField(this, type));
  }

  private $propertyAt(field: FieldKey): YearMonthProperty {
    return new YearMonthProperty(this, this.chronology, field);
  }

  /** A handle on the year of this value, to read, name or change it. */
  year(): YearMonthProperty {
    return this.$propertyAt(Field.Year);
  }

  /** A handle on the month of this value, to read, name or change it. */
  monthOfYear(): YearMonthProperty {
    return this.$propertyAt(Field.MonthOfYear);
  }

  /** @internal */
  override $isoText(): string {
    return `${pad(this.values[0], 4)}-${pad(this.values[1], 2)}`;
  }

  /** ISO text. Outside the ISO calendar it is the month's first day with the calendar in brackets, as in RFC 9557. */
  override toJSON(): string {
    return this.chronology.$isoZone
      ? withSixDigitYear(this.$isoText())
      : this.toLocalDate(1).toJSON() + calendarAnnotation(this.chronology);
  }

  /**
   * Text from `Intl`; by default, the month's name and the year.
   *
   * @example
   * new YearMonth(2024, 2).toLocaleString("en"); // "February 2024"
   */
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
      this.toLocalDate(this.chronology.$calendarKey === "buddhist" ? MIDDLE_DAY : 1).toJSON() +
        temporalAnnotation(this.chronology),
    );
  }

  /** A number that rises with the month, so that `<` and `>` work. Strict mode refuses it. */
  override valueOf(): number {
    return numberOfLocalValue(this.values[0] * 100 + this.values[1]);
  }
}

/** The types that belong to `YearMonth`. */
export declare namespace YearMonth {
  /** One field of a `YearMonth`. */
  type Property = YearMonthProperty;
}

const BareYearMonth = /* @__PURE__ */ bareConstructor(
  YearMonth,
  function (values: number[], chronology: Chronology): void {
    this.kind = "YearMonth";
    this.values = values;
    this.chronology = chronology;
  },
);

/** For values that are known to be valid. */
export function uncheckedYearMonth(values: number[], chronology: Chronology): YearMonth {
  return new BareYearMonth(values, chronology);
}

/** Before 1582, Temporal's Buddhist months are Gregorian and ours Julian. Both have the middle of a month in common. */
const MIDDLE_DAY = 15;

/** Temporal's text names a month by its first day. */
function dateInMonth(text: string): string {
  return text.replace(/-01(?=\[u-ca=buddhist\])/, `-${MIDDLE_DAY}`);
}

/** The first and the last year of the range have months that no `LocalDate` reaches. */
function outermostMonthOf(text: unknown, formatter: DateTimeFormatter | undefined): YearMonth | undefined {
  const match = formatter === undefined && typeof text === "string" ? /^([+-]?\d{6})-(\d\d)$/.exec(text) : null;
  if (!match) return undefined;
  const [year, month] = [Number(match[1]), Number(match[2])];
  const isOutermost = year === IsoYear.Min || year === IsoYear.Max;
  return isOutermost && isIsoDate(year, month, 1) ? uncheckedYearMonth([year, month], isoUtc()) : undefined;
}

function yearMonthReader(formatter: DateTimeFormatter | undefined): ValueReader<YearMonth> {
  const fromDate = readerThen(dateReader(formatter, Target.YearMonth), (date) => new YearMonth(date));
  return (text) => outermostMonthOf(text, formatter) ?? fromDate(text);
}
