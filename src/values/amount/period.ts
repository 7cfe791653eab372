import { isoUtc } from "../../chrono/iso-chronology.js";
import { Unit } from "../../field/tables.js";
import { type DurationFieldType, requireUnit, unitType } from "../../field/types.js";
import type { PeriodFormatter } from "../../format/period/period-formatter.js";
import { lazy } from "../../internal/cache.js";
import { illegal, unsupported } from "../../internal/errors.js";
import { checkAmount, divide, multiply, negate, requireAmount } from "../../internal/integers.js";
import { bareConstructor, requireString } from "../../internal/objects.js";
import { mapFields, requirePartial } from "../../internal/readable.js";
import {
  BasePeriod,
  Days,
  type Duration,
  durationOf,
  Hours,
  Minutes,
  PERIOD_UNITS,
  PeriodType,
  periodTypeOrStandard,
  requireSameFields,
  Seconds,
  Weeks,
} from "../index.js";
import type { ReadablePartial, ReadablePeriod } from "../interfaces.js";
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

  /** Reads text with a formatter or, without one, as ISO 8601. Throws `DateTimeParseError`. */
  static parse(text: string, formatter?: PeriodFormatter): Period {
    return formatter === undefined ? new Period(requireString(text)) : formatter.parsePeriod(text);
  }

  /** That many years, in the standard type. */
  static years(years: number): Period {
    return ofOneUnit(Unit.Years, years);
  }

  /** That many months, in the standard type. */
  static months(months: number): Period {
    return ofOneUnit(Unit.Months, months);
  }

  /** That many weeks, in the standard type. */
  static weeks(weeks: number): Period {
    return ofOneUnit(Unit.Weeks, weeks);
  }

  /** That many days, in the standard type. */
  static days(days: number): Period {
    return ofOneUnit(Unit.Days, days);
  }

  /** That many hours, in the standard type. */
  static hours(hours: number): Period {
    return ofOneUnit(Unit.Hours, hours);
  }

  /** That many minutes, in the standard type. */
  static minutes(minutes: number): Period {
    return ofOneUnit(Unit.Minutes, minutes);
  }

  /** That many seconds, in the standard type. */
  static seconds(seconds: number): Period {
    return ofOneUnit(Unit.Seconds, seconds);
  }

  /** That many milliseconds, in the standard type. */
  static millis(millis: number): Period {
    return ofOneUnit(Unit.Millis, millis);
  }

  /** The difference of two partials field by field, without carrying: 31 January to 1 March is 2 months and -30 days. */
  static fieldDifference(start: ReadablePartial, end: ReadablePartial): Period {
    requireSameFields(requirePartial(start), end);
    const units = mapFields(start, (index: number): DurationFieldType => start.getFieldType(index).getDurationType());
    if (new Set(units).size < units.length) illegal(`Two fields of ${start} count the same unit`);
    return new Period(PeriodType.forFields(units)).withValues(
      mapFields(start, (index: number): number => end.getValue(index) - start.getValue(index)),
    );
  }

  private withValues(values: number[]): Period {
    return new BarePeriod(this.type, values);
  }

  /** This period. */
  override toPeriod(): Period {
    return this;
  }

  /** The same amounts in another type. One that the type has no unit for must be zero. */
  withPeriodType(type: PeriodType | null): Period {
    return new Period(this, periodTypeOrStandard(type));
  }

  /** A copy with the amounts of every unit that the other period has; `null` changes nothing. */
  withFields(period: ReadablePeriod | null): Period {
    return this.withValues(this.valuesWithPeriod(period, "replace"));
  }

  /** A copy with another amount of one unit. */
  withField(type: DurationFieldType, amount: number): Period {
    return this.withValues(this.valuesWith(requireUnit(type), amount, false));
  }

  /** Adds to one unit. */
  withFieldAdded(type: DurationFieldType, amount: number): Period {
    return this.withValues(this.valuesWith(requireUnit(type), amount, true));
  }

  private withUnit(unit: Unit, amount: number): Period {
    if (!this.isSupported(unitType(unit)))
      unsupported(`A period of the type ${this.type.getName()} has no ${unitType(unit)}`);
    return this.withValues(this.valuesWith(unit, amount, false));
  }

  /** A copy with other years. Throws `UnsupportedOperationError` if the type lacks them. */
  withYears(years: number): Period {
    return this.withUnit(Unit.Years, years);
  }

  /** A copy with other months. Throws `UnsupportedOperationError` if the type lacks them. */
  withMonths(months: number): Period {
    return this.withUnit(Unit.Months, months);
  }

  /** A copy with other weeks. Throws `UnsupportedOperationError` if the type lacks them. */
  withWeeks(weeks: number): Period {
    return this.withUnit(Unit.Weeks, weeks);
  }

  /** A copy with other days. Throws `UnsupportedOperationError` if the type lacks them. */
  withDays(days: number): Period {
    return this.withUnit(Unit.Days, days);
  }

  /** A copy with other hours. Throws `UnsupportedOperationError` if the type lacks them. */
  withHours(hours: number): Period {
    return this.withUnit(Unit.Hours, hours);
  }

  /** A copy with other minutes. Throws `UnsupportedOperationError` if the type lacks them. */
  withMinutes(minutes: number): Period {
    return this.withUnit(Unit.Minutes, minutes);
  }

  /** A copy with other seconds. Throws `UnsupportedOperationError` if the type lacks them. */
  withSeconds(seconds: number): Period {
    return this.withUnit(Unit.Seconds, seconds);
  }

  /** A copy with other milliseconds. Throws `UnsupportedOperationError` if the type lacks them. */
  withMillis(millis: number): Period {
    return this.withUnit(Unit.Millis, millis);
  }

  /** Adds unit by unit; `null` is zero. Throws `UnsupportedOperationError` for an amount that the type has no unit for. */
  plus(period: ReadablePeriod | null): Period {
    return this.withValues(this.valuesWithPeriod(period, 1, unsupported));
  }

  /** Subtracts unit by unit; `null` is zero. */
  minus(period: ReadablePeriod | null): Period {
    return this.withValues(this.valuesWithPeriod(period, -1, unsupported));
  }

  /** Adds years. */
  plusYears(years: number): Period {
    return this.withValues(this.valuesWith(Unit.Years, years, true, unsupported));
  }

  /** Subtracts years, as `plusYears` adds them. */
  minusYears(years: number): Period {
    return this.plusYears(negate(years));
  }

  /** Adds months. */
  plusMonths(months: number): Period {
    return this.withValues(this.valuesWith(Unit.Months, months, true, unsupported));
  }

  /** Subtracts months, as `plusMonths` adds them. */
  minusMonths(months: number): Period {
    return this.plusMonths(negate(months));
  }

  /** Adds weeks. */
  plusWeeks(weeks: number): Period {
    return this.withValues(this.valuesWith(Unit.Weeks, weeks, true, unsupported));
  }

  /** Subtracts weeks, as `plusWeeks` adds them. */
  minusWeeks(weeks: number): Period {
    return this.plusWeeks(negate(weeks));
  }

  /** Adds days. */
  plusDays(days: number): Period {
    return this.withValues(this.valuesWith(Unit.Days, days, true, unsupported));
  }

  /** Subtracts days, as `plusDays` adds them. */
  minusDays(days: number): Period {
    return this.plusDays(negate(days));
  }

  /** Adds hours. */
  plusHours(hours: number): Period {
    return this.withValues(this.valuesWith(Unit.Hours, hours, true, unsupported));
  }

  /** Subtracts hours, as `plusHours` adds them. */
  minusHours(hours: number): Period {
    return this.plusHours(negate(hours));
  }

  /** Adds minutes. */
  plusMinutes(minutes: number): Period {
    return this.withValues(this.valuesWith(Unit.Minutes, minutes, true, unsupported));
  }

  /** Subtracts minutes, as `plusMinutes` adds them. */
  minusMinutes(minutes: number): Period {
    return this.plusMinutes(negate(minutes));
  }

  /** Adds seconds. */
  plusSeconds(seconds: number): Period {
    return this.withValues(this.valuesWith(Unit.Seconds, seconds, true, unsupported));
  }

  /** Subtracts seconds, as `plusSeconds` adds them. */
  minusSeconds(seconds: number): Period {
    return this.plusSeconds(negate(seconds));
  }

  /** Adds milliseconds. */
  plusMillis(millis: number): Period {
    return this.withValues(this.valuesWith(Unit.Millis, millis, true, unsupported));
  }

  /** Subtracts milliseconds, as `plusMillis` adds them. */
  minusMillis(millis: number): Period {
    return this.plusMillis(negate(millis));
  }

  /** Multiplies every amount. */
  multipliedBy(scalar: number): Period {
    return this.withValues(this.values.map((amount: number): number => multiply(amount, scalar)));
  }

  /** Changes the sign of every amount. */
  negated(): Period {
    return this.multipliedBy(-1);
  }

  /** The whole weeks in it, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or years. */
  toStandardWeeks(): Weeks {
    return Weeks.weeks(wholeUnitsIn(this, Unit.Weeks));
  }

  /** The whole days in it, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or years. */
  toStandardDays(): Days {
    return Days.days(wholeUnitsIn(this, Unit.Days));
  }

  /** The whole hours in it, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or years. */
  toStandardHours(): Hours {
    return Hours.hours(wholeUnitsIn(this, Unit.Hours));
  }

  /** The whole minutes in it, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or years. */
  toStandardMinutes(): Minutes {
    return Minutes.minutes(wholeUnitsIn(this, Unit.Minutes));
  }

  /** The whole seconds in it, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or years. */
  toStandardSeconds(): Seconds {
    return Seconds.seconds(wholeUnitsIn(this, Unit.Seconds));
  }

  /** The length, with days of 24 hours. Throws `UnsupportedOperationError` if it has months or years. */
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

function ofOneUnit(unit: Unit, amount: number): Period {
  const values = PERIOD_UNITS.map((other: Unit): number => (other === unit ? requireAmount(amount) : 0));
  return new BarePeriod(PeriodType.standard(), values);
}
