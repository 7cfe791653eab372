// Fields that are Julian before an instant and Gregorian from it on.
import type { DateTimeField } from "../../field/date-time-field.js";
import { RuledUnit } from "../../field/duration-field.js";
import { derivedField, type FieldRules } from "../../field/ruled-field.js";
import { ALL_FIELDS, Field, FIELDS, hasFixedLength, isTimeField, Unit, UNIT_NAMES } from "../../field/tables.js";
import { fieldType } from "../../field/types.js";
import { IllegalFieldValueError } from "../../internal/errors.js";
import { type ChronologyFields, copyFields } from "../assembled-chronology.js";
import type { Chronology } from "../chronology.js";
import { identityOf } from "./calendar-fields.js";

/** 15 October 1582, when the Gregorian calendar first came into use. */
export const FIRST_CUTOVER = -12_219_292_800_000;

type Operation = (calendar: Chronology, instant: number) => number;

/** The instant that has the same date, or week date, in the other calendar. */
function relabel(instant: number, from: Chronology, to: Chronology, byWeek: boolean, skipZero: boolean): number {
  const [large, middle, small] = byWeek
    ? (["weekyear", "weekOfWeekyear", "dayOfWeek"] as const)
    : (["year", "monthOfYear", "dayOfMonth"] as const);
  const year = from[large]().get(instant);
  let result = to[large]().set(0, skipZero && year <= 0 ? year - 1 : year);
  // A leap day or a 53rd week that the other calendar lacks becomes the one before.
  for (const name of [middle, small, "millisOfDay"] as const) {
    result = to[name]().set(result, Math.min(from[name]().get(instant), to[name]().getMaximumValue(result)));
  }
  return result;
}

export function assembleCutover(
  fields: ChronologyFields,
  julian: Chronology,
  gregorian: Chronology,
  cutover: number,
): void {
  const gap = cutover - relabel(cutover, julian, gregorian, false, false);

  /** Runs an operation in the instant's own calendar. A result beyond the skipped days keeps its date, not its instant. */
  function across(
    boundary: number,
    instant: number,
    byWeek: boolean,
    operation: Operation,
    skipZero: boolean = false,
  ): number {
    if (instant >= boundary) {
      const result = operation(gregorian, instant);
      return result < boundary && result + gap < boundary
        ? relabel(result, gregorian, julian, byWeek, skipZero)
        : result;
    }
    const result = operation(julian, instant);
    return result >= boundary && result - gap >= boundary ? relabel(result, julian, gregorian, byWeek, false) : result;
  }

  copyFields(fields, gregorian);

  for (const unit of [Unit.Centuries, Unit.Weekyears, Unit.Years, Unit.Months]) {
    const name = UNIT_NAMES[unit];
    const byWeek = unit === Unit.Weekyears;
    fields[name] = new RuledUnit(
      unit,
      gregorian[name]().getUnitMillis(),
      false,
      (instant: number, amount: number): number =>
        across(
          cutover,
          instant,
          byWeek,
          (calendar: Chronology, at: number): number => calendar[name]().add(at, amount),
          true,
        ),
      (minuend: number, subtrahend: number): number => {
        const [own, other] = subtrahend >= cutover ? [gregorian, julian] : [julian, gregorian];
        const sameSide = minuend >= cutover === subtrahend >= cutover;
        return own[name]().getDifference(sameSide ? minuend : relabel(minuend, other, own, byWeek, false), subtrahend);
      },
    );
  }

  // Days of the year and weeks run on unbroken to the end of the year of the change.
  const runsOn: Partial<Record<Field, DateTimeField>> = {
    [Field.DayOfYear]: gregorian.year(),
    [Field.WeekOfWeekyear]: gregorian.weekyear(),
  };
  for (const field of ALL_FIELDS) {
    if (isTimeField(field) || field === Field.DayOfWeek) continue;
    const { name, unit, range } = FIELDS[field];
    const byWeek = unit === Unit.Weekyears || range === Unit.Weekyears;
    const boundary = runsOn[field]?.roundCeiling(cutover) ?? cutover;
    const [before, after] = [julian[name](), gregorian[name]()];
    const side = (instant: number): DateTimeField => (instant >= boundary ? after : before);
    const get = (instant: number): number => side(instant).get(instant);
    const isCut = hasFixedLength(unit) || unit === Unit.Eras;
    const rules: Partial<FieldRules> = {
      ...identityOf(fields, field),
      get,
      min: before.getMinimumValue(),
      add: undefined,
      addWrapped: undefined,
      remainder: undefined,
      leapAmount: (instant: number): number => side(instant).getLeapAmount(instant),
      isLeap: (instant: number): boolean => side(instant).isLeap(instant),
      floor: (instant: number): number => {
        if (field === Field.Era) return before.roundFloor(instant);
        return across(boundary, instant, byWeek, (calendar: Chronology, at: number): number =>
          calendar[name]().roundFloor(at),
        );
      },
      ceiling: (instant: number): number => {
        if (field === Field.Era) return before.roundCeiling(instant);
        return across(boundary, instant, byWeek, (calendar: Chronology, at: number): number =>
          calendar[name]().roundCeiling(at),
        );
      },
      set: (instant: number, value: number): number => {
        const result = across(boundary, instant, byWeek, (calendar: Chronology, at: number): number =>
          calendar[name]().set(at, value),
        );
        if (get(result) !== value)
          throw new IllegalFieldValueError(fieldType(field), value, null, null, "the Gregorian cutover skips it");
        return result;
      },
      minAt: (instant: number): number => {
        const min = side(instant).getMinimumValue(instant);
        return isCut && instant >= boundary && after.set(instant, min) < boundary ? after.get(boundary) : min;
      },
      maxAt: (instant: number): number => {
        const max = side(instant).getMaximumValue(instant);
        return isCut && instant < boundary && before.set(instant, max) >= boundary ? before.get(boundary - 1) : max;
      },
    };
    fields[name] = derivedField(after, rules);
  }
}
