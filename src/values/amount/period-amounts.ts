// Works out a period's amounts from whatever it can be made of.
import { Chronology } from "../../chrono/chronology.js";
import { chronologyOf, isoUtc } from "../../chrono/iso-chronology.js";
import { amountsBetweenDays } from "../../chrono/unit-operations.js";
import { datesOnBoth } from "../../chrono/wall-clock-parts.js";
import { isTimeUnit, Unit, UNIT_NAMES } from "../../field/tables.js";
import { memoizeWeakly } from "../../internal/cache.js";
import { expected, illegal } from "../../internal/errors.js";
import { checkInstant, divide, requireAmount } from "../../internal/integers.js";
import {
  durationMillis,
  instantMillis,
  isDuration,
  isInstantOrDate,
  isInterval,
  isPartial,
  isPeriod,
} from "../../internal/readable.js";
import { unlessStrict } from "../../internal/strict-mode.js";
import { readIsoPeriod } from "../../text/iso/iso-period.js";
import { readValueOrThrow } from "../../text/parse/reading.js";
import { amountsOf, LocalDate, Period, PERIOD_UNITS, PeriodType, periodTypeOrStandard } from "../index.js";
import type { TemporalValue } from "../interop/temporal.js";
import { isAmounts, listAmounts } from "./amounts.js";
import { measuringChronology, spanOfPartials } from "./measure.js";

export type TypedValues = [type: PeriodType, values: number[]];

/** Picks a type's values from the eight amounts. One that it has no unit for must be zero. */
export function fitAmounts(
  type: PeriodType,
  amounts: readonly unknown[],
  refuse: (message: string) => never = illegal,
): number[] {
  const values: number[] = [];
  for (let index = 0; index < PERIOD_UNITS.length; index++) {
    const amount = requireAmount(amounts[index]);
    if (type.units[values.length] === PERIOD_UNITS[index]) values.push(amount);
    else if (amount !== 0) refuse(`A period of the type ${type.getName()} has no ${UNIT_NAMES[PERIOD_UNITS[index]]}`);
  }
  return values;
}

export function amountsOfTemporal(duration: TemporalValue): number[] {
  const { years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds } =
    duration as unknown as Record<string, number>;
  return [
    years,
    months,
    weeks,
    days,
    hours,
    minutes,
    seconds,
    milliseconds + divide(microseconds + divide(nanoseconds, 1000), 1000),
  ];
}

const zeroOf = /* @__PURE__ */ memoizeWeakly((type: PeriodType): Period => new Period(type));

/** Takes the arguments of any of the constructors. Their last ones, a type and a chronology, may be null or missing. */
export function convertPeriod(args: unknown[]): TypedValues {
  const first = args[0];
  const second = args[1];
  if (
    first instanceof LocalDate &&
    second instanceof LocalDate &&
    args.length <= 3 &&
    !(args[2] instanceof Chronology)
  ) {
    const type = periodTypeOrStandard(args[2]);
    const dates = datesOnBoth(first.chronology, first.epochDay, second.epochDay);
    if (dates && type.places[Unit.Days] >= 0)
      return [type, amountsBetweenDays(dates, type.units, first.epochDay, second.epochDay)];
  }
  if (args.length >= 8) return [periodTypeOrStandard(args[8]), fitAmounts(periodTypeOrStandard(args[8]), args)];
  if (args.length === 4 && typeof args[2] === "number") return convertPeriod([0, 0, 0, 0, ...args]);
  if (args.length === 0 || first instanceof PeriodType) return convertPeriod([0, 0, 0, 0, 0, 0, 0, 0, first]);
  // A bare duration has no days, whatever the default zone is.
  if (args.length === 1 && (typeof first === "number" || isDuration(first)))
    return convertPeriod(isoUtc().get(zeroOf(PeriodType.time()), durationMillis(first)));

  const isPair =
    typeof second === "number" ||
    isInstantOrDate(second) ||
    isDuration(second) ||
    isPartial(second) ||
    (second === null && (first === null || isInstantOrDate(first) || isDuration(first)));
  if (first === null && typeof second === "number")
    expected("epoch milliseconds before other epoch milliseconds", first);
  let type: PeriodType | undefined;
  let chronology: Chronology | undefined;
  for (const option of args.slice(isPair ? 2 : 1)) {
    if (option instanceof Chronology) chronology = option;
    else if (option != null) type = periodTypeOrStandard(option);
  }
  type ??= isPeriod(first) ? first.getPeriodType() : PeriodType.standard();
  if (isPair) return [type, measurePair(zeroOf(type), first, second, chronology)];
  if (typeof first === "number" || isDuration(first))
    return [type, splitDuration(zeroOf(type), durationMillis(first), chronology)];
  if (isInterval(first))
    return [type, measurePair(zeroOf(type), first.getStartMillis(), first.getEndMillis(), chronology)];
  if (first === null) return [type, unlessStrict("nullAsZero", zeroOf(type).getValues())];
  if (isPeriod(first)) return [type, fitAmounts(type, amountsOf(first))];
  if (typeof first === "string") return [type, fitAmounts(type, readValueOrThrow(readIsoPeriod, first))];
  return isAmounts(first)
    ? [type, fitAmounts(type, listAmounts(first))]
    : expected("amounts, ISO text, a period, a duration or an interval", first);
}

/** Days and weeks are exact only in a fixed zone, so the zone matters to a duration that reaches them. */
function splitDuration(zero: Period, millis: number, given: Chronology | undefined): number[] {
  if (given) return given.get(zero, millis);
  const inUtc = isoUtc().get(zero, millis);
  const isSameAnywhere = inUtc.every((amount, index) => amount === 0 || isTimeUnit(zero.type.units[index]));
  return isSameAnywhere ? inUtc : chronologyOf(null, "periodWithoutZone").get(zero, millis);
}

function measurePair(zero: Period, first: unknown, second: unknown, given: Chronology | undefined): number[] {
  if (isPartial(first) || isPartial(second)) {
    const [calendar, start, end] = spanOfPartials(first, second);
    return calendar.get(zero, start, end);
  }
  const chronology = given ?? measuringChronology(zero.type.units, first, second);
  if (isDuration(first)) {
    const end = instantMillis(second);
    return chronology.get(zero, checkInstant(end - first.getMillis()), end);
  }
  const start = instantMillis(first);
  if (isDuration(second)) return chronology.get(zero, start, checkInstant(start + second.getMillis()));
  // Two nulls are the same present.
  return chronology.get(zero, start, first === second ? start : instantMillis(second));
}
