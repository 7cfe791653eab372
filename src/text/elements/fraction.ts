import { preciseField } from "../../field/ruled-field.js";
import { Field } from "../../field/tables.js";
import type { FieldKey } from "../../field/types.js";
import { Millis } from "../../internal/integers.js";
import { fractionOf, skipDigits } from "../characters.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { fieldOf, isNumeric, type Step, step, StepKind, type Subject } from "../pattern/step.js";

/** The part of one unit of `field` that has passed, as decimal digits. */
export function fractionStep(field: FieldKey, min: number, max: number, settings?: Partial<Step>): Step {
  return step(StepKind.Fraction, { field, min, max: Math.max(min, Math.min(max, 18)), ...settings });
}

export function isFractionOfSecond({ field }: Step): boolean {
  return field === Field.SecondOfDay || field === Field.SecondOfMinute;
}

export function printFraction(current: Step, { calendar, locale, local }: Subject): string {
  const field = fieldOf(current, calendar, locale);
  const unitMillis = field.getDurationField().getUnitMillis();
  let digits = "";
  for (let rest = field.remainder(local); rest > 0 && digits.length < current.max; rest = (rest * 10) % unitMillis) {
    digits += Math.floor((rest * 10) / unitMillis);
  }
  return digits.replace(/(.)0+$/, "$1").padEnd(current.min, "0");
}

export function parseFraction(
  current: Step,
  bucket: DateTimeParserBucket,
  text: string,
  start: number,
  next: Step | undefined,
): number {
  const isUnbounded = bucket.$isLenient && !isNumeric(next);
  const end = skipDigits(text, start, start + (isUnbounded ? 99 : current.max), bucket.$isStrict);
  const least = bucket.$isStrict ? Math.max(1, current.min) : 1;
  // With no digits demanded, a zero fraction prints as nothing, so nothing must read back.
  if (end - start < least)
    return current.min === 0 && bucket.$isStrict ? start : bucket.$mismatch(current, start, least);
  if (isFractionOfSecond(current)) {
    bucket.$push(Field.MillisOfSecond, fractionOf(text, start, end, Millis.Second), start, null);
  } else {
    const calendar = bucket.getChronology();
    const unit = fieldOf(current, calendar, null).getDurationField();
    bucket.$push(
      Field.MillisOfSecond,
      fractionOf(text, start, end, unit.getUnitMillis()),
      start,
      preciseField(Field.MillisOfSecond, calendar.millis(), unit),
    );
  }
  return end;
}
