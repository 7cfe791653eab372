// How many of one unit lie between two values, or in an amount.
import type { Chronology } from "../../chrono/chronology.js";
import { hasKnownDays } from "../../chrono/days.js";
import { chronologyOf, isoUtc } from "../../chrono/iso-chronology.js";
import { countDayUnits, countUnits } from "../../chrono/unit-operations.js";
import { datesOnBoth } from "../../chrono/wall-clock-parts.js";
import { leapMonthsOf } from "../../field/month-codes.js";
import { compareUnits, hasFixedLength, isTimeUnit, Unit, UNITS } from "../../field/tables.js";
import { type DateTimeFieldType, isWithinDay, unitsOf } from "../../field/types.js";
import { LEAP_YEAR_START } from "../../internal/civil.js";
import { expected, illegal, unsupported } from "../../internal/errors.js";
import { checkAmount, divide, multiply } from "../../internal/integers.js";
import {
  instantMillis,
  isDate,
  isInstant,
  isInterval,
  isPartial,
  mapFields,
  requirePartial,
} from "../../internal/readable.js";
import { unlessStrict } from "../../internal/strict-mode.js";
import { readIsoPeriod } from "../../text/iso/iso-period.js";
import { readValueOrThrow, type ValueReader } from "../../text/parse/reading.js";
import {
  amountsOf,
  BaseDateTime,
  BaseLocal,
  DateTime,
  LocalDate,
  MonthDay,
  ownValuesOf,
  Period,
  PERIOD_UNITS,
  periodTypeOfUnit,
  periodUnitsOf,
  requireSameFields,
} from "../index.js";
import type { ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { dateTimeOfArgument } from "../interop/conversion.js";
import { readerThen } from "../interop/parsing.js";
import { sampleYearOf } from "../partial/coded-month-day.js";
import { type Amounts, periodOf } from "./amounts.js";
import { fitAmounts } from "./period-amounts.js";

/** That of the first argument that is an instant, or else ISO in the default zone. */
export function intervalChronology(start: unknown, end: unknown): Chronology {
  if (isInstant(start)) return start.getChronology();
  if (isInstant(end)) return end.getChronology();
  return chronologyOf(null, start === null ? "nullAsNow" : "argumentWithoutZone");
}

/** Like `intervalChronology`, but hours and smaller units need no zone. */
export function measuringChronology(units: readonly Unit[], start: unknown, end: unknown): Chronology {
  if (isInstant(start) || isInstant(end)) return intervalChronology(start, end);
  if (units.every(isTimeUnit)) return isoUtc();
  return typeof start === "number" ? chronologyOf(null, "periodWithoutZone") : intervalChronology(start, end);
}

/** The instant that a period is measured from or to. Hours and smaller units need no zone. */
export function anchorOf(period: ReadablePeriod, instant: unknown): DateTime {
  const units = unitsOf(period);
  const isExact = ownValuesOf(period).every((amount, index) => amount === 0 || isWithinDay(units[index], isoUtc()));
  return isExact && isDate(instant) ? new DateTime(instant, isoUtc()) : dateTimeOfArgument(instant);
}

/** Whether each field's range is the unit of the field before it. */
export function isContiguous(partial: ReadablePartial): boolean {
  const types = mapFields(partial, (index: number): DateTimeFieldType => partial.getFieldType(index));
  return types.every(
    (type: DateTimeFieldType, index: number): boolean =>
      index === 0 || types[index - 1].getDurationType().equals(type.getRangeDurationType()),
  );
}

/** Two partials as wall-clock times in the calendar of the first. */
export function spanOfPartials(first: unknown, second: unknown): [calendar: Chronology, start: number, end: number] {
  if (first instanceof BaseLocal && second instanceof BaseLocal && first.$kind() === second.$kind())
    return [first.chronology, first.$getLocalMillis(), second.$getLocalMillis()];
  const start = requirePartial(first);
  const end = requireSameFields(start, second);
  const calendar = start.getChronology();
  if (!isContiguous(start)) illegal(`The fields of ${start} have a hole, so nothing can be measured from it`);
  const table = leapMonthsOf(calendar);
  const base =
    table && start instanceof MonthDay && end instanceof MonthDay && end.monthCode
      ? calendar.$withoutLimits().getDateTimeMillis(sampleYearOf(table, [start, end]), 1, 1, 0)
      : LEAP_YEAR_START;
  return [calendar, calendar.set(start, base), calendar.set(end, base)];
}

export function unitsBetween(start: unknown, end: unknown, unit: Unit): number {
  // The commonest case stands alone, small enough for V8 to inline.
  if (unit === Unit.Days && start instanceof LocalDate && end instanceof LocalDate && hasKnownDays(start.chronology))
    return end.epochDay - start.epochDay;
  return measureBetween(start, end, unit);
}

function measureBetween(start: unknown, end: unknown, unit: Unit): number {
  if (start instanceof LocalDate && end instanceof LocalDate) {
    const dates = datesOnBoth(start.chronology, start.epochDay, end.epochDay);
    if (dates && !isTimeUnit(unit)) return countDayUnits(dates, start.epochDay, end.epochDay, 0, unit);
  }
  if (start instanceof BaseDateTime && end instanceof BaseDateTime)
    return countUnits(start.chronology, start.millis, end.millis, unit);
  const [chronology, from, to] =
    isPartial(start) || isPartial(end)
      ? spanOfPartials(start, end)
      : [measuringChronology([unit], start, null), instantMillis(start), instantMillis(end)];
  return countUnits(chronology, from, to, unit);
}

export function unitsIn(interval: unknown, unit: Unit): number {
  if (interval === null) return unlessStrict("nullAsZero", 0);
  return isInterval(interval)
    ? measureBetween(interval.getStart(), interval.getEnd(), unit)
    : expected("an interval", interval);
}

/** Takes a week as 7 days and a day as 24 hours. */
export function standardUnitsIn(
  amounts: ReadablePeriod | Amounts | null,
  unit: Unit,
  refuse: (message: string) => never = illegal,
): number {
  if (amounts === null) return unlessStrict("nullAsZero", 0);
  const period = periodOf(amounts);
  const values = ownValuesOf(period);
  const units = periodUnitsOf(period);
  let millis = 0;
  for (let index = 0; index < values.length; index++) {
    if (values[index] === 0) continue;
    const { name, millis: length } = UNITS[units[index]];
    if (!hasFixedLength(units[index])) refuse(`${period} has no standard length, because ${name} vary`);
    millis = checkAmount(millis + multiply(length, values[index]));
  }
  return divide(millis, UNITS[unit].millis);
}

/** Like `standardUnitsIn`, but the smaller units are truncated on their own: 3 weeks and -5 hours are 3 weeks. */
export function wholeUnitsIn(period: Period, unit: Unit): number {
  const smaller = new Period(
    ...(amountsOf(period).map((amount: number, index: number): number =>
      compareUnits(PERIOD_UNITS[index], unit) < 0 ? amount : 0,
    ) as []),
  );
  return checkAmount(standardUnitsIn(period.minus(smaller), unit, unsupported) + standardUnitsIn(smaller, unit));
}

/** Reads ISO text in which every other unit is zero. */
export function unitReader<T>(unit: Unit, build: (amount: number) => T): ValueReader<T> {
  return readerThen(readIsoPeriod, (amounts: number[]): T => build(fitAmounts(periodTypeOfUnit(unit), amounts)[0]));
}

/** `null` is zero. */
export function parseUnits<T>(reader: ValueReader<T>, text: string | null, build: (amount: number) => T): T {
  return text === null ? build(unlessStrict("nullAsZero", 0)) : readValueOrThrow(reader, text);
}
