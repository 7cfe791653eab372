// How many of one unit lie between two values, or in an amount.
import type { Chronology } from "../../chrono/chronology.js";
import { chronologyOf } from "../../chrono/iso-chronology.js";
import { countUnits } from "../../chrono/unit-operations.js";
import { compareUnits, hasFixedLength, Unit, UNITS } from "../../field/tables.js";
import type { DateTimeFieldType } from "../../field/types.js";
import { LEAP_YEAR_START } from "../../internal/civil.js";
import { expected, illegal, unsupported } from "../../internal/errors.js";
import { checkAmount, divide, multiply } from "../../internal/integers.js";
import {
  instantMillis,
  isInstant,
  isInterval,
  isPartial,
  mapFields,
  requirePartial,
  requirePeriod,
} from "../../internal/readable.js";
import { readIsoPeriod } from "../../text/iso/iso-period.js";
import { readValueOrThrow } from "../../text/parse/reading.js";
import {
  amountsOf,
  BaseLocal,
  LocalDate,
  Period,
  PERIOD_UNITS,
  periodTypeOfUnit,
  requireSameFields,
} from "../index.js";
import type { ReadablePartial, ReadablePeriod } from "../interfaces.js";
import { fitAmounts } from "./period-amounts.js";

/** That of the first argument that is an instant, or else ISO in the default zone. */
export function intervalChronology(start: unknown, end: unknown): Chronology {
  if (isInstant(start)) return start.getChronology();
  return isInstant(end) ? end.getChronology() : chronologyOf(null);
}

/** Whether each field's range is the unit of the field before it. */
export function isContiguous(partial: ReadablePartial): boolean {
  const types = mapFields(partial, (index: number): DateTimeFieldType => partial.getFieldType(index));
  return types.every(
    (type: DateTimeFieldType, index: number): boolean => index === 0 || type.range === types[index - 1].unit,
  );
}

/** Two partials as readings in the calendar of the first. */
export function spanOfPartials(first: unknown, second: unknown): [calendar: Chronology, start: number, end: number] {
  if (first instanceof BaseLocal && second instanceof BaseLocal && first.kind() === second.kind())
    return [first.chronology, first.getLocalMillis(), second.getLocalMillis()];
  const start = requirePartial(first);
  const end = requireSameFields(start, second);
  const calendar = start.getChronology();
  if (!isContiguous(start)) illegal(`The fields of ${start} have a hole, so nothing can be measured from it`);
  return [calendar, calendar.set(start, LEAP_YEAR_START), calendar.set(end, LEAP_YEAR_START)];
}

export function unitsBetween(start: unknown, end: unknown, unit: Unit): number {
  if (unit === Unit.Days && start instanceof LocalDate && end instanceof LocalDate)
    return end.epochDay - start.epochDay;
  return measureBetween(start, end, unit);
}

function measureBetween(start: unknown, end: unknown, unit: Unit): number {
  const [chronology, from, to] =
    isPartial(start) || isPartial(end)
      ? spanOfPartials(start, end)
      : [intervalChronology(start, null), instantMillis(start), instantMillis(end)];
  return countUnits(chronology, from, to, unit);
}

export function unitsIn(interval: unknown, unit: Unit): number {
  if (interval === null) return 0;
  return isInterval(interval)
    ? measureBetween(interval.getStart(), interval.getEnd(), unit)
    : expected("an interval", interval);
}

/** Takes a week as 7 days and a day as 24 hours. */
export function standardUnitsIn(
  period: ReadablePeriod | null,
  unit: Unit,
  refuse: (message: string) => never = illegal,
): number {
  let millis = 0;
  for (let index = 0; period !== null && index < requirePeriod(period).size(); index++) {
    const type = period.getFieldType(index);
    if (period.getValue(index) === 0) continue;
    if (!hasFixedLength(type.index)) refuse(`${period} has no standard length, because ${type} vary`);
    millis = checkAmount(millis + multiply(UNITS[type.index].millis, period.getValue(index)));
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

export function parseUnits(text: string | null, unit: Unit): number {
  return text === null ? 0 : fitAmounts(periodTypeOfUnit(unit), readValueOrThrow(readIsoPeriod, text))[0];
}
