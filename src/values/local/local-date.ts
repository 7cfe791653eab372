import type { Chronology } from "../../chrono/chronology.js";
import { dayWithField, getDayField, getField } from "../../chrono/field-operations.js";
import { calendarOf, isoEpochDay, isoUtc, isSameCalendar, withZone } from "../../chrono/iso-chronology.js";
import { DATE_UNITS, type DateUnit, localEndOf, localStartOf, quarterOfMonth } from "../../chrono/unit-bounds.js";
import { dayPlus } from "../../chrono/unit-operations.js";
import { datesOn } from "../../chrono/wall-clock-parts.js";
import { daysToWeekdayInMonth, weekOfWeekyearAt, weekyearAt } from "../../chrono/week-numbers.js";
import { Field, isTimeUnit, Unit } from "../../field/tables.js";
import { type DateTimeFieldType, unitType } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { lazy } from "../../internal/cache.js";
import { epochDayOf } from "../../internal/civil.js";
import { now } from "../../internal/clock.js";
import { expected, illegal } from "../../internal/errors.js";
import type { DefaultZone, Now } from "../../internal/flagged-arguments.js";
import { checkInstant, Millis, negate, outOfRange, requireInteger } from "../../internal/integers.js";
import type { Locale } from "../../internal/locale.js";
import { bareConstructor, hashOf, requireOneOf } from "../../internal/objects.js";
import { daysSinceWeekday, daysUntilWeekday, type WeekRule } from "../../internal/week-rules.js";
import { ISO_DATE } from "../../text/iso/iso-text.js";
import { hasFailed, parsedChronology } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import { patternPrinter } from "../../text/pattern/joda-pattern.js";
import { PrintableParts, type Printer } from "../../text/print/printer.js";
import { type DateTimeZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { startOfDay } from "../../zone/wall-clock.js";
import type { Amounts } from "../amount/amounts.js";
import {
  BaseLocal,
  DateTime,
  dateTimeOf,
  Interval,
  LocalDateProperty,
  type LocalDateTime,
  localDateTimeOf,
  type LocalKind,
  LocalTime,
  Period,
  propertyConstructor,
  supportedField,
} from "../index.js";
import type { ToDateTimeOptions } from "../instant/moving.js";
import type { ReadableInstant, ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { type Converted, convertLocalArguments } from "../interop/conversion.js";
import { hostDateOf, hostFieldsOf } from "../interop/date-fields.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { type RelativeOptions, relativeText } from "../interop/relative-text.js";
import { temporalAnnotation, temporalFrom, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";
import { datesBefore } from "../interval/stepping.js";

const KIND: LocalKind = {
  fields: [Field.Year, Field.MonthOfYear, Field.DayOfMonth],
  hasUnit: (unit: Unit): boolean => !isTimeUnit(unit),
  isoPrinter: /* @__PURE__ */ lazy((): Printer => patternPrinter(ISO_DATE)),
  parts: PrintableParts.Date,
  dateMethod: "toLocaleDateString",
};

/**
 * An immutable date, without a time or a zone.
 *
 * @example
 * new LocalDate(2024, 1, 31).plusMonths(1).toString(); // "2024-02-29"
 */
export class LocalDate extends BaseLocal {
  /** @internal */
  declare readonly epochDay: number;

  /** Today, in the default zone. */
  constructor();
  /** Today, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** Today. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: null, context?: DateTimeZone | string | Chronology | DefaultZone);
  /** From epoch milliseconds, ISO text, or another value. An instant gives its date in the zone. */
  constructor(
    source: number | string | ReadablePartial | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | string | Chronology | DefaultZone,
  );

  /** From a year, a month from 1, and a day. Throws `IllegalFieldValueError` if there is no such date. */
  constructor(year: number, month: number, day: number, chronology?: Chronology | null);
  constructor(first?: unknown, second?: unknown, third?: unknown, fourth?: unknown) {
    super();
    if (arguments.length === 3) {
      this.epochDay = checkEpochDay(isoEpochDay(first as number, second as number, third as number));
      this.chronology = isoUtc();
    } else {
      const converted = convertArguments(arguments.length, first, second, third, fourth);
      this.epochDay = epochDayOf(checkInstant(converted[0]));
      this.chronology = converted[1];
    }
  }

  /** The class of this type's properties. */
  static get Property(): typeof LocalDateProperty {
    return LocalDateProperty;
  }

  /** The present, in a zone or a chronology; by default, ISO in the default zone. */
  static now(context?: DateTimeZone | string | Chronology): LocalDate {
    return new LocalDate(now(), context === null ? expected("a zone or a Chronology", context) : context);
  }

  /**
   * Reads text with a formatter or, without one, as an ISO 8601 calendar, week or ordinal date.
   *
   * @throws DateTimeParseError with the position and the reason.
   */
  static parse(text: string, formatter?: DateTimeFormatter): LocalDate {
    return parsed(readOrThrow(readerOf(formatter), text, Target.LocalDate));
  }

  /** Like `parse`, but gives `null` for text that fails, and for no text. */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): LocalDate | null {
    const millis = read(readerOf(formatter), text, Target.LocalDate);
    return hasFailed(millis) ? null : parsed(millis);
  }

  /** Like `parse`, but gives the value or the error. */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<LocalDate> {
    return safeParse(text, formatter, Target.LocalDate, parsed);
  }

  /** Every match inside a text of any length. A match never begins or ends inside a run of digits. */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<LocalDate>[] {
    return requireFormatter(formatter).findAll(text, Target.LocalDate, parsed);
  }

  /** The date that a `Date` shows in the host's zone. */
  static fromDateFields(date: Date): LocalDate {
    const [year, month, day] = hostFieldsOf(date);
    return new LocalDate(year, month, day);
  }

  /** @internal */
  kind(): LocalKind {
    return KIND;
  }

  /** @internal */
  override withLocalMillis(local: number): this {
    return this.constructor === LocalDate
      ? (new BareLocalDate(epochDayOf(checkInstant(local)), this.chronology) as this)
      : super.withLocalMillis(local);
  }

  /** @internal */
  getLocalMillis(): number {
    return this.epochDay * Millis.Day;
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  getEra(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.Era);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  getCenturyOfEra(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.CenturyOfEra);
  }

  /** The year within its era, from 1. */
  getYearOfEra(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.YearOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  getYearOfCentury(): number {
    return getField(this.chronology, this.getLocalMillis(), Field.YearOfCentury);
  }

  /** The year; in ISO, year 0 is 1 BCE. */
  getYear(): number {
    return getDayField(this.chronology, this.epochDay, Field.Year);
  }

  /** The year that this value's week belongs to, which around New Year can differ from `getYear`. Weeks are ISO's, unless `weeks` is a locale or a rule. */
  getWeekyear(weeks?: Locale | WeekRule): number {
    return weekyearAt(this.chronology, this.getLocalMillis(), weeks);
  }

  /** The quarter of the year, from 1 to 4. A thirteenth month belongs to the fourth. */
  getQuarterOfYear(): number {
    return quarterOfMonth(this.getMonthOfYear());
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return getDayField(this.chronology, this.epochDay, Field.MonthOfYear);
  }

  /** The number of the week, from 1 to 53. Weeks are ISO's, unless `weeks` is a locale or a rule. */
  getWeekOfWeekyear(weeks?: Locale | WeekRule): number {
    return weekOfWeekyearAt(this.chronology, this.getLocalMillis(), weeks);
  }

  /** The day of the year, from 1. */
  getDayOfYear(): number {
    return getDayField(this.chronology, this.epochDay, Field.DayOfYear);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return getDayField(this.chronology, this.epochDay, Field.DayOfMonth);
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday). */
  getDayOfWeek(): number {
    return getDayField(this.chronology, this.epochDay, Field.DayOfWeek);
  }

  /** A copy with another era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  withEra(value: number): LocalDate {
    return this.withFieldAt(Field.Era, value);
  }

  /** A copy with another century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  withCenturyOfEra(value: number): LocalDate {
    return this.withFieldAt(Field.CenturyOfEra, value);
  }

  /** A copy with another year within its era, from 1. */
  withYearOfEra(value: number): LocalDate {
    return this.withFieldAt(Field.YearOfEra, value);
  }

  /** A copy with another year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  withYearOfCentury(value: number): LocalDate {
    return this.withFieldAt(Field.YearOfCentury, value);
  }

  /** A copy with another year; in ISO, year 0 is 1 BCE. A day that the new year lacks becomes the last of its month. */
  withYear(value: number): LocalDate {
    return this.withFieldAt(Field.Year, value);
  }

  /** A copy with another year that the week belongs to, which can differ from the year around New Year. The week and the weekday stay. */
  withWeekyear(value: number): LocalDate {
    return this.withFieldAt(Field.Weekyear, value);
  }

  /** A copy with another month, from 1. A day that the new month lacks becomes its last. */
  withMonthOfYear(value: number): LocalDate {
    return this.withFieldAt(Field.MonthOfYear, value);
  }

  /** A copy with another week of the weekyear, from 1. */
  withWeekOfWeekyear(value: number): LocalDate {
    return this.withFieldAt(Field.WeekOfWeekyear, value);
  }

  /** A copy with another day of the year, from 1. */
  withDayOfYear(value: number): LocalDate {
    return this.withFieldAt(Field.DayOfYear, value);
  }

  /** A copy with another day of the month, from 1. */
  withDayOfMonth(value: number): LocalDate {
    return this.withFieldAt(Field.DayOfMonth, value);
  }

  /** A copy with another weekday, from 1 (Monday) to 7 (Sunday). The date stays in its Monday-to-Sunday week. */
  withDayOfWeek(value: number): LocalDate {
    return this.withFieldAt(Field.DayOfWeek, value);
  }

  private plusUnits(unit: Unit, amount: number): LocalDate {
    const day = dayPlus(this.chronology, this.epochDay, unit, amount);
    return day === undefined ? this.withFieldAdded(unitType(unit), amount) : localDateOf(day, this.chronology);
  }

  /** @internal */
  override withFieldAt(field: Field, value: number): this {
    const day = dayWithField(this.chronology, this.epochDay, field, requireInteger(value));
    return day === undefined ? super.withFieldAt(field, value) : this.withLocalMillis(day * Millis.Day);
  }

  /** A 32-bit integer that is the same for equal values. */
  override hashCode(): number {
    const date = datesOn(this.chronology, this.epochDay)?.dateOf(this.epochDay);
    return date ? hashOf(date.day, hashOf(date.month, hashOf(date.year))) : super.hashCode();
  }

  /** Adds years. A day that the new year lacks becomes the last of its month. */
  plusYears(years: number): LocalDate {
    return this.plusUnits(Unit.Years, years);
  }

  /** Subtracts years, as `plusYears` adds them. */
  minusYears(years: number): LocalDate {
    return this.plusYears(negate(years));
  }

  /** Adds months. A day that the new month lacks becomes its last. */
  plusMonths(months: number): LocalDate {
    return this.plusUnits(Unit.Months, months);
  }

  /** Subtracts months, as `plusMonths` adds them. */
  minusMonths(months: number): LocalDate {
    return this.plusMonths(negate(months));
  }

  /** Adds weeks. */
  plusWeeks(weeks: number): LocalDate {
    return this.plusUnits(Unit.Weeks, weeks);
  }

  /** Subtracts weeks, as `plusWeeks` adds them. */
  minusWeeks(weeks: number): LocalDate {
    return this.plusWeeks(negate(weeks));
  }

  /** Adds days. */
  plusDays(days: number): LocalDate {
    const day = this.epochDay + requireInteger(days);
    return datesOn(this.chronology, Math.min(day, this.epochDay))
      ? localDateOf(day, this.chronology)
      : this.plusUnits(Unit.Days, days);
  }

  /** Subtracts days, as `plusDays` adds them. */
  minusDays(days: number): LocalDate {
    return this.plusDays(negate(days));
  }

  /** The first day of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a rule. */
  startOf(unit: DateUnit, weeks?: Locale | WeekRule): LocalDate {
    return this.withLocalMillis(
      localStartOf(this.chronology, this.getLocalMillis(), requireOneOf(unit, DATE_UNITS), weeks),
    );
  }

  /** The last day of the unit that this value lies in. A week starts on Monday, unless `weeks` is a locale or a rule. */
  endOf(unit: DateUnit, weeks?: Locale | WeekRule): LocalDate {
    return this.withLocalMillis(
      localEndOf(this.chronology, this.getLocalMillis(), requireOneOf(unit, DATE_UNITS), weeks),
    );
  }

  /** The first such weekday after this date, from 1 (Monday) to 7 (Sunday). */
  next(dayOfWeek: number): LocalDate {
    return this.plusDays(7 - daysSinceWeekday(this.getLocalMillis(), dayOfWeek));
  }

  /** This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the next one. */
  nextOrSame(dayOfWeek: number): LocalDate {
    return this.plusDays(daysUntilWeekday(this.getLocalMillis(), dayOfWeek));
  }

  /** The last such weekday before this date, from 1 (Monday) to 7 (Sunday). */
  previous(dayOfWeek: number): LocalDate {
    return this.minusDays(7 - daysUntilWeekday(this.getLocalMillis(), dayOfWeek));
  }

  /** This date if it is such a weekday, from 1 (Monday) to 7 (Sunday), and else the previous one. */
  previousOrSame(dayOfWeek: number): LocalDate {
    return this.minusDays(daysSinceWeekday(this.getLocalMillis(), dayOfWeek));
  }

  /**
   * A weekday of this month by its ordinal: 1 is the first and -1 the last.
   *
   * @throws IllegalArgumentError if the month has no such day, as with most fifth Mondays.
   */
  withDayOfWeekInMonth(ordinal: number, dayOfWeek: number): LocalDate {
    return this.plusDays(daysToWeekdayInMonth(this.chronology, this.getLocalMillis(), ordinal, dayOfWeek));
  }

  /**
   * The dates from this one up to, but not including, `end`, lazily. Date n is this one plus n periods, by default days.
   *
   * @throws IllegalArgumentError if a step does not advance.
   * @example
   * [...new LocalDate(2024, 1, 31).datesUntil(new LocalDate(2024, 4, 1), Months.ONE)].join(" "); // "2024-01-31 2024-02-29 2024-03-31"
   */
  datesUntil(end: LocalDate, period: ReadablePeriod | Amounts = Period.days(1)): IterableIterator<LocalDate> {
    return datesBefore(this, period, requireLocalDate(end).getLocalMillis());
  }

  /** The first instant of this date in a zone, also where midnight is missing or comes twice. */
  toDateTimeAtStartOfDay(zone?: DateTimeZone | string | DefaultZone): DateTime {
    const target = zoneOrDefault(zone);
    return dateTimeOf(checkInstant(startOfDay(target, this.getLocalMillis())), withZone(this.chronology, target));
  }

  /** This date at the time that the zone's clock shows now. */
  toDateTimeAtCurrentTime(zone?: DateTimeZone | string | DefaultZone): DateTime {
    return super.toDateTime(new DateTime(withZone(this.chronology, zoneOrDefault(zone))));
  }

  /** This date at a time in a zone; `null` is the current time. Without a disambiguation, a gap throws `IllegalInstantError`. */
  override toDateTime(
    time: LocalTime | Now,
    zone?: DateTimeZone | string | DefaultZone,
    options?: ToDateTimeOptions,
  ): DateTime;
  /** An instant moved to this date, in its chronology. */
  override toDateTime(base: ReadableInstant | Date | Now): DateTime;
  override toDateTime(
    first: LocalTime | ReadableInstant | Date | Now,
    zone?: DateTimeZone | string | DefaultZone,
    options?: ToDateTimeOptions,
  ): DateTime {
    if (first === null) return this.toDateTimeAtCurrentTime(zone);
    return first instanceof LocalTime ? this.toLocalDateTime(first).toDateTime(zone, options) : super.toDateTime(first);
  }

  /** This date at a time of the same calendar. */
  toLocalDateTime(time: LocalTime): LocalDateTime {
    if (!(time instanceof LocalTime)) expected("a LocalTime", time);
    const own = this.chronology.withoutLimits();
    if (own !== time.chronology && !isSameCalendar(own, time.chronology))
      illegal(`The time must have the date's calendar, ${own}, but has ${time.chronology}`);
    return localDateTimeOf(this.getLocalMillis() + time.getLocalMillis(), this.chronology);
  }

  /** The whole of this day in a zone, which is not always 24 hours. */
  toInterval(zone?: DateTimeZone | string | DefaultZone): Interval {
    return new Interval(this.toDateTimeAtStartOfDay(zone), this.plusDays(1).toDateTimeAtStartOfDay(zone));
  }

  /** A `Date` at the start of this day in the host's zone. */
  toDate(): Date {
    return hostDateOf(this.getLocalMillis());
  }

  /**
   * The distance from the present, or from a base, in words from `Intl`. It gives the largest whole unit, from years to days.
   */
  toRelative(options?: RelativeOptions<LocalDate>): string {
    const millisOf = (base: unknown = new LocalDate()): number =>
      base instanceof LocalDate ? base.getLocalMillis() : expected("a LocalDate as the base", base);
    return relativeText(this.chronology, this.getLocalMillis(), Unit.Days, millisOf, options);
  }

  /** A `Temporal.PlainDate`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"PlainDate", T>): T {
    return temporalFrom(namespace, "PlainDate", this.toJSON() + temporalAnnotation(this.chronology));
  }

  /** One field, to read, name, round or change. */
  property(type: DateTimeFieldType): LocalDateProperty {
    return this.propertyAt(supportedField(this, type));
  }

  private propertyAt(field: Field): LocalDateProperty {
    return new BareLocalDateProperty(this, this.chronology, field);
  }

  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar, as a property. */
  era(): LocalDateProperty {
    return this.propertyAt(Field.Era);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars, as a property. */
  centuryOfEra(): LocalDateProperty {
    return this.propertyAt(Field.CenturyOfEra);
  }

  /** The year within its era, from 1, as a property. */
  yearOfEra(): LocalDateProperty {
    return this.propertyAt(Field.YearOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars, as a property. */
  yearOfCentury(): LocalDateProperty {
    return this.propertyAt(Field.YearOfCentury);
  }

  /** The year; in ISO, year 0 is 1 BCE, as a property. */
  year(): LocalDateProperty {
    return this.propertyAt(Field.Year);
  }

  /** The year that the week belongs to, which can differ from the year around New Year, as a property. */
  weekyear(): LocalDateProperty {
    return this.propertyAt(Field.Weekyear);
  }

  /** The month, from 1, as a property. */
  monthOfYear(): LocalDateProperty {
    return this.propertyAt(Field.MonthOfYear);
  }

  /** The week of the weekyear, from 1, as a property. */
  weekOfWeekyear(): LocalDateProperty {
    return this.propertyAt(Field.WeekOfWeekyear);
  }

  /** The day of the year, from 1, as a property. */
  dayOfYear(): LocalDateProperty {
    return this.propertyAt(Field.DayOfYear);
  }

  /** The day of the month, from 1, as a property. */
  dayOfMonth(): LocalDateProperty {
    return this.propertyAt(Field.DayOfMonth);
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday), as a property. */
  dayOfWeek(): LocalDateProperty {
    return this.propertyAt(Field.DayOfWeek);
  }
}

/** The types that belong to `LocalDate`. */
export declare namespace LocalDate {
  /** One field of a `LocalDate`. */
  type Property = LocalDateProperty;
}

const BareLocalDateProperty = /* @__PURE__ */ propertyConstructor<LocalDate, LocalDateProperty>(LocalDateProperty);

const BareLocalDate = /* @__PURE__ */ bareConstructor(
  LocalDate,
  function (epochDay: number, chronology: Chronology): void {
    this.epochDay = epochDay;
    this.chronology = chronology;
  },
);

/** `chronology` must be in UTC. */
export function localDateOf(epochDay: number, chronology: Chronology): LocalDate {
  return new BareLocalDate(checkEpochDay(epochDay), chronology);
}

/** `calendar` must be in UTC. */
export function localDateOfFields(year: number, month: number, day: number, calendar: Chronology): LocalDate {
  const epochDay = calendar.dates?.findDay(year, month, day);
  return epochDay === undefined ? new LocalDate(year, month, day, calendar) : localDateOf(epochDay, calendar);
}

export function requireLocalDate(date: unknown): LocalDate {
  return date instanceof LocalDate ? date : expected("a LocalDate", date);
}

function checkEpochDay(epochDay: number): number {
  return Math.abs(epochDay) <= Millis.Max / Millis.Day ? epochDay | 0 : outOfRange();
}

function convertArguments(count: number, first: unknown, second: unknown, day: unknown, calendar: unknown): Converted {
  if (count <= 2) return convertLocalArguments(count, first, second, Target.LocalDate, KIND.fields, localOfValues);
  const chronology = calendarOf(calendar);
  return [localOfValues(chronology, [first, second, day] as number[]), chronology];
}

function localOfValues(calendar: Chronology, [year, month, day]: number[]): number {
  return calendar.getDateTimeMillis(year, month, day, 0);
}

function parsed(local: number): LocalDate {
  return new BareLocalDate(epochDayOf(local), parsedChronology());
}
