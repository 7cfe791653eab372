import type { DateTimeField } from "../../field/date-time-field.js";
import { type DurationField, RuledUnit } from "../../field/duration-field.js";
import { derivedField } from "../../field/ruled-field.js";
import { requireUnit } from "../../field/types.js";
import { illegal } from "../../internal/errors.js";
import { type ChronologyFields, type FieldUnits, wrapFields } from "../assembled-chronology.js";

/** Makes a check that an instant is at or after `lower` and before `upper`. */
export function limitCheck(name: string, lower: number | null, upper: number | null): (instant: number) => number {
  const refuse = (side: string, limit: number): never =>
    illegal(`The instant is ${side} of ${name}, ${new Date(limit).toISOString()}`);
  return (instant: number): number => {
    if (lower !== null && instant < lower) refuse("before the lower limit", lower);
    if (upper !== null && instant >= upper) refuse("not before the upper limit", upper);
    return instant;
  };
}

/** Passes every instant that goes into a field, or comes out, through `check`. */
export function limitFields(fields: ChronologyFields, check: (instant: number) => number): void {
  wrapFields(
    fields,
    (base: DurationField): DurationField =>
      new RuledUnit(
        requireUnit(base.getType()),
        base.getUnitMillis(),
        base.isPrecise(),
        (instant: number, amount: number): number => check(base.add(check(instant), amount)),
        (minuend: number, subtrahend: number): number => base.getDifference(check(minuend), check(subtrahend)),
      ),
    (base: DateTimeField, units: FieldUnits): DateTimeField =>
      derivedField(
        base,
        { ...units, remainder: undefined },
        check,
        (instant: number, operation: (instant: number) => number): number => check(operation(check(instant))),
      ),
  );
}
