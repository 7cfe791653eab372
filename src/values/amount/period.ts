import { isoUtc } from "../../chrono/iso-chronology.js";
import { Unit } from "../../field/tables.js";
import { type DurationFieldType, requireUnit, unitType } from "../../field/types.js";
import type { PeriodFormatter } from "../../format/period/period-formatter.js";
import { lazy } from "../../internal/cache.js";
import { expected, hasMethod, illegal, unsupported } from "../../internal/errors.js";
import type { Empty } from "../../internal/flagged-arguments.js";
import { checkAmount, divide, multiply, negate, requireAmount } from "../../internal/integers.js";
import { bareConstructor } from "../../internal/objects.js";
import { mapFields, requirePartial } from "../../internal/readable.js";
import { readIsoPeriod } from "../../text/iso/iso-period.js";
import { readValueOrThrow, type ValueReader } from "../../text/parse/reading.js";
import {
  BasePeriod,
  Days,
  type Duration,
  durationOf,
  Hours,
  Minutes,
  PeriodType,
  periodTypeOrStandard,
  requireSameFields,
  Seconds,
  Weeks,
} from "../index.js";
import type { ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { type ParseResult, readerThen, safeParseValue, tryParseValue } from "../interop/parsing.js";
import { type Amounts, periodOf } from "./amounts.js";
import { standardUnitsIn, wholeUnitsIn } from "./measure.js";

/**
 * Immutable amounts of calendar units. They do not carry into each other: 90 minutes stay 90 minutes.
 *
 * @example
 * new Period(new LocalDate(2020, 2, 29), new LocalDate(2024, 5, 10), PeriodType.yearMonthDay()).toString(); // "P4Y2M11D"
 */
export class Period extends BasePeriod {
  /** No time, in the standard type. */
  static get ZERO(): Period {
    return zero();
  }

  /**
   * Reads text with a formatter or, without one, as ISO 8601. Throws `DateTimeParseError`.
   *
   * @example
   * Period.parse("P1Y2M3DT4H").toString(); // "P1Y2M3DT4H"
   */
  static parse(text: string, formatter?: PeriodFormatter): Period {
    return formatter === undefined ? readValueOrThrow(readStandardPeriod, text) : formatter.parsePeriod(text);
  }

  /**
   * Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   *
   * @example
   * Period.tryParse("3 days"); // null
   */
  static tryParse(text: string | null | undefined, formatter?: PeriodFormatter): Period | null {
    return tryParseValue(periodReader(formatter), text);
  }

  /**
   * Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`.
   *
   * @example
   * Period.safeParse("3 days").error?.reason; // "mismatch"
   */
  static safeParse(text: string | null | undefined, formatter?: PeriodFormatter): ParseResult<Period> {
    return safeParseValue(periodReader(formatter), text);
  }

  /**
   * A period of the standard type, from an object of amounts.
   *
   * @throws IllegalArgumentError for a misspelt key or a fraction.
   * @example
   * Period.of({ years: 1, minutes: 90 }).toString(); // "P1YT90M"
   */
  static of(amounts: Amounts): Period {
    return periodOf(amounts).toPeriod();
  }

  /**
   * A period of a whole number of years.
   *
   * @example
   * Period.years(2).toString(); // "P2Y"
   */
  static years(years: number): Period {
    return ofOneUnit(Unit.Years, years);
  }

  /**
   * A period of a whole number of months.
   *
   * @example
   * Period.months(18).toString(); // "P18M"
   */
  static months(months: number): Period {
    return ofOneUnit(Unit.Months, months);
  }

  /**
   * A period of a whole number of weeks.
   *
   * @example
   * Period.weeks(2).toString(); // "P2W"
   */
  static weeks(weeks: number): Period {
    return ofOneUnit(Unit.Weeks, weeks);
  }

  /**
   * A period of a whole number of days.
   *
   * @example
   * Period.days(10).toString(); // "P10D"
   */
  static days(days: number): Period {
    return ofOneUnit(Unit.Days, days);
  }

  /**
   * A period of a whole number of hours.
   *
   * @example
   * Period.hours(36).toString(); // "PT36H"
   */
  static hours(hours: number): Period {
    return ofOneUnit(Unit.Hours, hours);
  }

  /**
   * A period of a whole number of minutes.
   *
   * @example
   * Period.minutes(90).toString(); // "PT90M"
   */
  static minutes(minutes: number): Period {
    return ofOneUnit(Unit.Minutes, minutes);
  }

  /** A period of a whole number of seconds. */
  static seconds(seconds: number): Period {
    return ofOneUnit(Unit.Seconds, seconds);
  }

  /** A period of a whole number of milliseconds. */
  static millis(millis: number): Period {
    return ofOneUnit(Unit.Millis, millis);
  }

  /** The difference of two partials field by field, without carrying: 31 January to 1 March is 2 months and -30 days. */
  static fieldDifference(start: ReadablePartial, end: ReadablePartial): Period {
    requireSameFields(requirePartial(start), end);
    const units = mapFields(start, (index: number): DurationFieldType => start.getFieldType(index).getDurationType());
    if (new Set(units).size < units.length) illegal(`Two fields of ${start} count the same unit`);
    return new Period(PeriodType.forFields(units)).$withValues(
      mapFields(start, (index: number): number => end.getValue(index) - start.getValue(index)),
    );
  }

  private $withValues(values: number[]): Period {
    return new BarePeriod(this.type, values);
  }

  /** This value itself, which is a `Period` already. */
  override toPeriod(): Period {
    return this;
  }

  /** The same amounts in another type. One that the type has no unit for must be zero. */
  withPeriodType(type: PeriodType | null): Period {
    return new Period(this, periodTypeOrStandard(type));
  }

  /** A copy with the amounts of every unit that the other period has; `null` changes nothing. */
  withFields(period: ReadablePeriod | Amounts | Empty): Period {
    return this.$withValues(this.$valuesWithPeriod(period, "replace"));
  }

  /** A copy with another amount of one unit. */
  withField(type: DurationFieldType, amount: number): Period {
    return this.$withValues(this.$valuesWith(requireUnit(type), amount, false));
  }

  /** Adds to one unit. */
  withFieldAdded(type: DurationFieldType, amount: number): Period {
    return this.$withValues(this.$valuesWith(requireUnit(type), amount, true));
  }

  private $withUnit(unit: Unit, amount: number): Period {
    if (this.type.places[unit] < 0) unsupported(`A period of the type ${this.type.getName()} has no ${unitType(unit)}`);
    return this.$withValues(this.$valuesWith(unit, amount, false));
  }

  /** A copy with other years. Throws `UnsupportedOperationError` if the type lacks them. */
  withYears(years: number): Period {
    return this.$withUnit(Unit.Years, years);
  }

  /** A copy with other months. Throws `UnsupportedOperationError` if the type lacks them. */
  withMonths(months: number): Period {
    return this.$withUnit(Unit.Months, months);
  }

  /** A copy with other weeks. Throws `UnsupportedOperationError` if the type lacks them. */
  withWeeks(weeks: number): Period {
    return this.$withUnit(Unit.Weeks, weeks);
  }

  /**
   * A copy with other days. Throws `UnsupportedOperationError` if the type lacks them.
   *
   * @example
   * Period.parse("P1M2D").withDays(5).toString(); // "P1M5D"
   */
  withDays(days: number): Period {
    return this.$withUnit(Unit.Days, days);
  }

  /** A copy with other hours. Throws `UnsupportedOperationError` if the type lacks them. */
  withHours(hours: number): Period {
    return this.$withUnit(Unit.Hours, hours);
  }

  /** A copy with other minutes. Throws `UnsupportedOperationError` if the type lacks them. */
  withMinutes(minutes: number): Period {
    return this.$withUnit(Unit.Minutes, minutes);
  }

  /** A copy with other seconds. Throws `UnsupportedOperationError` if the type lacks them. */
  withSeconds(seconds: number): Period {
    return this.$withUnit(Unit.Seconds, seconds);
  }

  /** A copy with other milliseconds. Throws `UnsupportedOperationError` if the type lacks them. */
  withMillis(millis: number): Period {
    return this.$withUnit(Unit.Millis, millis);
  }

  /**
   * Adds unit by unit; `null` is zero. Throws `UnsupportedOperationError` for an amount that the type has no unit for.
   *
   * @example
   * Period.parse("P1M2D").plus({ days: 30 }).toString(); // "P1M32D"
   */
  plus(period: ReadablePeriod | Amounts | Empty): Period {
    return this.$withValues(this.$valuesWithPeriod(period, 1, unsupported));
  }

  /**
   * Subtracts unit by unit; `null` is zero.
   *
   * @example
   * Period.parse("P1M2D").minus({ months: 2 }).toString(); // "P-1M2D"
   */
  minus(period: ReadablePeriod | Amounts | Empty): Period {
    return this.$withValues(this.$valuesWithPeriod(period, -1, unsupported));
  }

  /** Adds to the years of this period, without carrying into other units. */
  plusYears(years: number): Period {
    return this.$withValues(this.$valuesWith(Unit.Years, years, true, unsupported));
  }

  /** Subtracts from the years of this period, without borrowing from other units. */
  minusYears(years: number): Period {
    return this.plusYears(negate(years));
  }

  /** Adds to the months of this period, without carrying into other units. */
  plusMonths(months: number): Period {
    return this.$withValues(this.$valuesWith(Unit.Months, months, true, unsupported));
  }

  /** Subtracts from the months of this period, without borrowing from other units. */
  minusMonths(months: number): Period {
    return this.plusMonths(negate(months));
  }

  /** Adds to the weeks of this period, without carrying into other units. */
  plusWeeks(weeks: number): Period {
    return this.$withValues(this.$valuesWith(Unit.Weeks, weeks, true, unsupported));
  }

  /** Subtracts from the weeks of this period, without borrowing from other units. */
  minusWeeks(weeks: number): Period {
    return this.plusWeeks(negate(weeks));
  }

  /**
   * Adds to the days of this period, without carrying into other units.
   *
   * @example
   * Period.parse("P1M2D").plusDays(30).toString(); // "P1M32D"
   */
  plusDays(days: number): Period {
    return this.$withValues(this.$valuesWith(Unit.Days, days, true, unsupported));
  }

  /** Subtracts from the days of this period, without borrowing from other units. */
  minusDays(days: number): Period {
    return this.plusDays(negate(days));
  }

  /** Adds to the hours of this period, without carrying into other units. */
  plusHours(hours: number): Period {
    return this.$withValues(this.$valuesWith(Unit.Hours, hours, true, unsupported));
  }

  /** Subtracts from the hours of this period, without borrowing from other units. */
  minusHours(hours: number): Period {
    return this.plusHours(negate(hours));
  }

  /** Adds to the minutes of this period, without carrying into other units. */
  plusMinutes(minutes: number): Period {
    return this.$withValues(this.$valuesWith(Unit.Minutes, minutes, true, unsupported));
  }

  /** Subtracts from the minutes of this period, without borrowing from other units. */
  minusMinutes(minutes: number): Period {
    return this.plusMinutes(negate(minutes));
  }

  /** Adds to the seconds of this period, without carrying into other units. */
  plusSeconds(seconds: number): Period {
    return this.$withValues(this.$valuesWith(Unit.Seconds, seconds, true, unsupported));
  }

  /** Subtracts from the seconds of this period, without borrowing from other units. */
  minusSeconds(seconds: number): Period {
    return this.plusSeconds(negate(seconds));
  }

  /** Adds to the milliseconds of this period, without carrying into other units. */
  plusMillis(millis: number): Period {
    return this.$withValues(this.$valuesWith(Unit.Millis, millis, true, unsupported));
  }

  /** Subtracts from the milliseconds of this period, without borrowing from other units. */
  minusMillis(millis: number): Period {
    return this.plusMillis(negate(millis));
  }

  /**
   * Multiplies every amount.
   *
   * @example
   * Period.parse("P1M2D").multipliedBy(3).toString(); // "P3M6D"
   */
  multipliedBy(scalar: number): Period {
    return this.$withValues(this.values.map((amount: number): number => multiply(amount, scalar)));
  }

  /**
   * Changes the sign of every amount.
   *
   * @example
   * Period.parse("P1M2D").negated().toString(); // "P-1M-2D"
   */
  negated(): Period {
    return this.multipliedBy(-1);
  }

  /**
   * The whole weeks in this period, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or
   * years.
   */
  toStandardWeeks(): Weeks {
    return Weeks.weeks(wholeUnitsIn(this, Unit.Weeks));
  }

  /**
   * The whole days in this period, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or years.
   *
   * @example
   * Period.parse("P2W3D").toStandardDays().getDays(); // 17
   */
  toStandardDays(): Days {
    return Days.days(wholeUnitsIn(this, Unit.Days));
  }

  /**
   * The whole hours in this period, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or
   * years.
   */
  toStandardHours(): Hours {
    return Hours.hours(wholeUnitsIn(this, Unit.Hours));
  }

  /**
   * The whole minutes in this period, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or
   * years.
   */
  toStandardMinutes(): Minutes {
    return Minutes.minutes(wholeUnitsIn(this, Unit.Minutes));
  }

  /**
   * The whole seconds in this period, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or
   * years.
   */
  toStandardSeconds(): Seconds {
    return Seconds.seconds(wholeUnitsIn(this, Unit.Seconds));
  }

  /**
   * The length, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or years.
   *
   * @example
   * Period.parse("P1DT2H").toStandardDuration().getStandardHours(); // 26
   */
  toStandardDuration(): Duration {
    return durationOf(standardUnitsIn(this, Unit.Millis, unsupported));
  }

  /**
   * Carries amounts into the larger units of a type, with years of 12 months and days of 24 hours. Days never become months.
   *
   * @throws UnsupportedOperationError if the type has no unit for the months.
   * @example
   * Period.minutes(90).plusMonths(14).normalizedStandard().toString(); // "P1Y2MT1H30M"
   */
  normalizedStandard(type?: PeriodType | null): Period {
    const millis = this.minusYears(this.getYears()).minusMonths(this.getMonths()).toStandardDuration().getMillis();
    const rest = new Period(millis, type, isoUtc());
    const months = checkAmount(this.getYears() * 12 + this.getMonths());
    const years = rest.isSupported(unitType(Unit.Years)) ? divide(months, 12) : 0;
    return rest.plusYears(years).plusMonths(months - years * 12);
  }
}

const BarePeriod = /* @__PURE__ */ bareConstructor(Period, function (type: PeriodType, values: number[]): void {
  this.type = type;
  this.values = values;
});

const zero = /* @__PURE__ */ lazy((): Period => new Period());

/** For eight amounts that are known to be safe integers. */
export function standardPeriodOf(amounts: number[]): Period {
  return new BarePeriod(PeriodType.standard(), amounts);
}

function ofOneUnit(unit: Unit, amount: number): Period {
  const amounts = [0, 0, 0, 0, 0, 0, 0, 0];
  amounts[PeriodType.standard().places[unit]] = requireAmount(amount);
  return standardPeriodOf(amounts);
}

const readStandardPeriod = /* @__PURE__ */ readerThen(readIsoPeriod, standardPeriodOf);

export function periodReader(formatter: PeriodFormatter | undefined): ValueReader<Period> {
  if (formatter === undefined) return readStandardPeriod;
  if (!hasMethod(formatter, "parsePeriod")) expected("a PeriodFormatter", formatter);
  return readerThen(
    (text) => formatter.$readWhole(text),
    (period) => period.toPeriod(),
  );
}
