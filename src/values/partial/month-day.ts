import type { Chronology } from "../../chrono/chronology.js";
import { calendarOf, isoUtc } from "../../chrono/iso-chronology.js";
import { quarterOfMonth } from "../../chrono/unit-bounds.js";
import { isLeapCode, leapMonthsOf, numberInCode, ordinaryCode } from "../../field/month-codes.js";
import { codeAfterChange } from "../../field/partial-arithmetic.js";
import { Field, Unit } from "../../field/tables.js";
import {
  type DateTimeFieldType,
  type DurationFieldType,
  type FieldKey,
  fieldType,
  unitType,
} from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { LEAP_YEAR_START } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import type { DefaultZone, Empty, NeedsZone, Now } from "../../internal/flagged-arguments.js";
import { compareNumbers, multiply, negate, pad, requireInteger } from "../../internal/integers.js";
import { bareConstructor } from "../../internal/objects.js";
import { itemAt } from "../../internal/readable.js";
import { numberOfLocalValue } from "../../internal/strict-mode.js";
import type { Locale } from "../../intl/locale.js";
import { looksLikeMonthDay, readMonthDay } from "../../text/iso/iso-date.js";
import { calendarAnnotation } from "../../text/iso/iso-text.js";
import { type Failure, hasFailed } from "../../text/parse/outcome.js";
import { readValueOrThrow, Target, type ValueReader } from "../../text/parse/reading.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { type Amounts, periodOf } from "../amount/amounts.js";
import { BasePartial, LocalDate, localDateOfFields, MonthDayProperty, supportedField, YearMonth } from "../index.js";
import type { ReadableDateTime, ReadableInstant, ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { calendarOfContext, contextOfNow } from "../interop/conversion.js";
import { dateReader, type ParseResult, readerThen, safeParseValue, tryParseValue } from "../interop/parsing.js";
import { withoutTemporal } from "../interop/temporal-partials.js";
import {
  isTemporal,
  temporalAnnotation,
  temporalFrom,
  type TemporalNamespace,
  type TemporalValue,
} from "../interop/temporal.js";
import { longestMonthWithCode, monthCodeOf, plusInLeapMonth, sampleYearOf } from "./coded-month-day.js";

const OWN_FIELDS = [Field.MonthOfYear, Field.DayOfMonth];
/** More than the days of the longest month that `defineCalendar` allows. */
const MONTH_WEIGHT = 10_000;
/** A leap year in ISO, and after the cutover in the Buddhist calendar too. */
const SAMPLE_YEAR = 2400;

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
  override readonly kind: string = "MonthDay";
  /** @internal Only in a calendar with leap months. */
  declare monthCode?: string;

  /** Today, in the default zone. */
  constructor();
  /** Today, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** Today. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: Now, context?: DateTimeZone | string | Chronology | DefaultZone);
  /** From ISO text, or from a value that needs no zone. */
  constructor(source: string | ReadablePartial | ReadableDateTime | TemporalValue | NeedsZone);
  /** From epoch milliseconds, ISO text, or another value. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | string | Chronology | DefaultZone,
  );

  /** From a month from 1 and a day. */
  constructor(month: number, day: number, chronology?: Chronology | null);
  constructor(first?: unknown, second?: unknown, calendar?: unknown) {
    super();
    if (typeof second === "number") {
      this.$initialise([first as number, second], calendarOf(calendar));
      return;
    }
    const source = isTemporal(first, "PlainMonthDay") ? String(first) : first;
    const leapText = typeof source === "string" ? /^--(\d\d)L-(\d+)$/.exec(source) : null;
    if (leapText && leapMonthsOf(calendarOfContext(second))) {
      this.$initialise([Number(leapText[1]), Number(leapText[2])], calendarOfContext(second), `M${leapText[1]}L`);
    } else if (looksLikeMonthDay(source)) {
      const chronology = calendarOfContext(second);
      const reader = (text: string): number[] | Failure => readMonthDay(text, !!chronology.$isoZone);
      this.$initialise(readValueOrThrow(reader, source), chronology);
    } else this.$initialiseFrom(OWN_FIELDS, Target.LocalDate, arguments.length, source, second);
  }

  /** @internal */
  override $initialise(values: number[], chronology: Chronology, code?: string): void {
    if (leapMonthsOf(chronology)) this.monthCode = code ?? ordinaryCode(requireInteger(values[0]));
    super.$initialise(values, chronology);
  }

  /** @internal */
  override $initialiseLike(source: ReadablePartial, [month, day]: number[], chronology: Chronology): void {
    const code = leapMonthsOf(chronology) && monthCodeOf(source);
    this.$initialise([code ? numberInCode(code) : month, day], chronology, code);
  }

  /** @internal */
  override $isSurelyValid(): boolean {
    return (
      !this.monthCode && this.chronology.$dates?.findDay(SAMPLE_YEAR, this.values[0], this.values[1]) !== undefined
    );
  }

  /** The class of the handles that `year()` and its kin give. */
  static get Property(): typeof MonthDayProperty {
    return MonthDayProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | string | Chronology): MonthDay {
    return new MonthDay(now(), contextOfNow(context));
  }

  /**
   * Reads text with a formatter or, without one, as `--MM-dd`, `--MMdd`, `MM-dd`, `MMdd` or a whole ISO date. Throws
   * `DateTimeParseError`.
   *
   * @example
   * MonthDay.parse("--03-14").toString(); // "--03-14"
   */
  static parse(text: string, formatter?: DateTimeFormatter): MonthDay {
    return new MonthDay(formatter === undefined && looksLikeMonthDay(text) ? text : LocalDate.parse(text, formatter));
  }

  /**
   * Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   *
   * @example
   * MonthDay.tryParse("--02-30"); // null
   */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): MonthDay | null {
    return tryParseValue(monthDayReader(formatter), text);
  }

  /**
   * Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`.
   *
   * @example
   * MonthDay.safeParse("--02-30").error?.reason; // "out-of-range"
   */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<MonthDay> {
    return safeParseValue(monthDayReader(formatter), text);
  }

  /** The month and day that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): MonthDay {
    return new MonthDay(LocalDate.fromDateFields(date));
  }

  /** @internal */
  $withValues([month, day]: number[], chronology: Chronology = this.chronology): this {
    if (!this.monthCode) return new MonthDay(month, day, chronology) as this;
    const code = codeAfterChange(this, month);
    if (isLeapCode(code)) longestMonthWithCode(chronology, code);
    return codedMonthDay([month, day], chronology, code) as this;
  }

  /** The type of the field at an index: the month, then the day. */
  getFieldType(index: number): DateTimeFieldType {
    return fieldType(itemAt(OWN_FIELDS, index));
  }

  /** The quarter of the year, from 1 to 4. A thirteenth month belongs to the fourth. */
  getQuarterOfYear(): number {
    return quarterOfMonth(this.getMonthOfYear());
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return this.values[0];
  }

  /**
   * A copy with the month set to a number from 1 (January). A day that the new month lacks becomes its last.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withMonthOfYear(value: number): MonthDay {
    return this.withField(fieldType(Field.MonthOfYear), value);
  }

  /** The month's code, such as `"M03"`, or `"M05L"` for a leap month. `getMonthOfYear` gives the number in it. */
  getMonthCode(): string {
    return monthCodeOf(this);
  }

  /** The same day, or else the last, in the month with a code. Throws `IllegalArgumentError` if no year has it. */
  withMonthCode(code: string): MonthDay {
    const day = Math.min(this.values[1], longestMonthWithCode(this.chronology, code));
    return codedMonthDay([numberInCode(code), day], this.chronology, code);
  }

  /** Adds months or days. Where a calendar has leap months, a sum passes over them. */
  override withFieldAdded(type: DurationFieldType, amount: number): this {
    if (!this.$isInLeapMonth() || requireInteger(amount) === 0) return super.withFieldAdded(type, amount);
    this.$requireIndexOfUnit(type);
    return plusInLeapMonth(this, type.$index!, amount) as this;
  }

  /** Adds the months and then the days of a period, `scalar` times. */
  override withPeriodAdded(period: ReadablePeriod | Amounts | Empty, scalar: number): this {
    // This also checks the arguments.
    const usual = super.withPeriodAdded(period, scalar);
    if (!this.$isInLeapMonth() || period === null) return usual;
    const times = (unit: Unit): number => multiply(periodOf(period).get(unitType(unit)), scalar);
    return this.plusMonths(times(Unit.Months)).plusDays(times(Unit.Days)) as this;
  }

  private $isInLeapMonth(): boolean {
    return this.monthCode !== undefined && isLeapCode(this.monthCode);
  }

  /** Orders by month and day. A leap month follows the month that has its number. */
  override compareTo(given: ReadablePartial | TemporalValue): number {
    const other = withoutTemporal(given, this.chronology);
    return this.monthCode && other instanceof MonthDay
      ? compareNumbers(rankOf(this), rankOf(other))
      : super.compareTo(other);
  }

  /** Whether the other has the same month, day and calendar. */
  override equals(other: unknown): boolean {
    return super.equals(other) && this.monthCode === (other as MonthDay).monthCode;
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return this.values[1];
  }

  /**
   * A copy with the day of the month set to a number from 1.
   *
   * @throws IllegalFieldValueError for a value out of range.
   */
  withDayOfMonth(value: number): MonthDay {
    return this.withField(fieldType(Field.DayOfMonth), value);
  }

  /** Adds months. A day that the new month lacks becomes its last. */
  plusMonths(months: number): MonthDay {
    return this.withFieldAdded(unitType(Unit.Months), months);
  }

  /** Subtracts months. A day that the new month lacks becomes its last. */
  minusMonths(months: number): MonthDay {
    return this.plusMonths(negate(months));
  }

  /**
   * Gives the value that many days later.
   *
   * @example
   * new MonthDay(2, 29).plusDays(1).toString(); // "--03-01"
   */
  plusDays(days: number): MonthDay {
    return this.withFieldAdded(unitType(Unit.Days), days);
  }

  /** Gives the value that many days earlier. */
  minusDays(days: number): MonthDay {
    return this.plusDays(negate(days));
  }

  /**
   * This day in a year. Throws `IllegalFieldValueError` if the year lacks it.
   *
   * @example
   * new MonthDay(2, 29).toLocalDate(2024).toString(); // "2024-02-29"
   */
  toLocalDate(year: number): LocalDate {
    const { chronology, monthCode, values } = this;
    // A year that the calendar lacks is refused before its months are asked for.
    const month = monthCode
      ? leapMonthsOf(chronology)!.placeOf(new YearMonth(year, 1, chronology).getYear(), monthCode)
      : values[0];
    return localDateOfFields(year, month, values[1], chronology);
  }

  /** This day in the first year from 1972 on that has it. */
  private $toSampleDate(): LocalDate {
    if (this.monthCode) return this.toLocalDate(sampleYearOf(leapMonthsOf(this.chronology)!, [this]));
    let date = new LocalDate(LEAP_YEAR_START, this.chronology).withDayOfYear(1).withMonthOfYear(this.values[0]);
    while (date.dayOfMonth().getMaximumValue() < this.values[1]) date = date.plusYears(1);
    return date.withDayOfMonth(this.values[1]);
  }

  /**
   * A handle on any one field, to read, name or change it. Throws `IllegalArgumentError` for a field that the value
   * lacks.
   */
  property(type: DateTimeFieldType): MonthDayProperty {
    return this.$propertyAt(supportedField(this, type));
  }

  private $propertyAt(field: FieldKey): MonthDayProperty {
    return new MonthDayProperty(this, this.chronology, field);
  }

  /** A handle on the month of this value, to read, name or change it. */
  monthOfYear(): MonthDayProperty {
    return this.$propertyAt(Field.MonthOfYear);
  }

  /** A handle on the day of the month of this value, to read, name or change it. */
  dayOfMonth(): MonthDayProperty {
    return this.$propertyAt(Field.DayOfMonth);
  }

  /** @internal */
  override $isoText(): string {
    return `--${this.monthCode?.slice(1) ?? pad(this.values[0], 2)}-${pad(this.values[1], 2)}`;
  }

  /** ISO text. Outside the ISO calendar it is a date with the calendar in brackets, as in RFC 9557. */
  override toJSON(): string {
    return this.chronology.$isoZone
      ? this.$isoText()
      : this.$toSampleDate().toJSON() + calendarAnnotation(this.chronology);
  }

  /**
   * Text from `Intl`; by default, the month's name and the day.
   *
   * @example
   * new MonthDay(2, 29).toLocaleString("en"); // "February 29"
   */
  override toLocaleString(
    locale?: Locale | null,
    options: Intl.DateTimeFormatOptions = { month: "long", day: "numeric" },
  ): string {
    return this.$toSampleDate().toLocaleString(locale, options);
  }

  /** A `Temporal.PlainMonthDay`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainMonthDay", T>): T {
    return temporalFrom(
      namespace,
      "PlainMonthDay",
      this.$toSampleDate().toJSON() + temporalAnnotation(this.chronology),
    );
  }

  /** A number that rises through the year, so that `<` and `>` work. Strict mode refuses it. */
  override valueOf(): number {
    return numberOfLocalValue(rankOf(this));
  }
}

/** The types that belong to `MonthDay`. */
export declare namespace MonthDay {
  /** One field of a `MonthDay`. */
  type Property = MonthDayProperty;
}

const BareMonthDay = /* @__PURE__ */ bareConstructor(
  MonthDay,
  function (values: number[], chronology: Chronology): void {
    this.kind = "MonthDay";
    this.values = values;
    this.chronology = chronology;
  },
);

/** For values that are known to be valid. */
export function uncheckedMonthDay(values: number[], chronology: Chronology): MonthDay {
  return new BareMonthDay(values, chronology);
}

/** A leap month lies between the month that it repeats and the next. */
function rankOf({ values: [month, day], monthCode }: MonthDay): number {
  return (month + (monthCode !== undefined && isLeapCode(monthCode) ? 0.5 : 0)) * MONTH_WEIGHT + day;
}

function codedMonthDay(values: number[], chronology: Chronology, code: string): MonthDay {
  const monthDay = new BareMonthDay(values, chronology);
  monthDay.$initialise(values, chronology, code);
  return monthDay;
}

function monthDayReader(formatter: DateTimeFormatter | undefined): ValueReader<MonthDay> {
  const fromDate = readerThen(
    dateReader(formatter, Target.LocalDate),
    (date: LocalDate): MonthDay => new MonthDay(date),
  );
  return (text: string): MonthDay | Failure => {
    if (formatter !== undefined || !looksLikeMonthDay(text)) return fromDate(text);
    const values = readMonthDay(text, true);
    return hasFailed(values) ? values : uncheckedMonthDay(values, isoUtc());
  };
}
