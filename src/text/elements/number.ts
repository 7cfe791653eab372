import type { Chronology } from "../../chrono/chronology.js";
import { Field, isYearField } from "../../field/tables.js";
import type { FieldKey } from "../../field/types.js";
import { pad } from "../../internal/integers.js";
import { digitAt, numberAt, signAt, skipDigits } from "../characters.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { FIRST_YEAR, mayShowFirstYear, step, type Step, StepKind, type Subject, valueOf } from "../pattern/step.js";

/** More would not be exact. */
export const MAX_DIGITS = 15;

export function numberStep(field: FieldKey, min: number, max: number, settings?: Partial<Step>): Step {
  return step(StepKind.Number, {
    field,
    min,
    max: Math.max(min, max),
    smartMin: isYearField(field) && min >= 4 ? 4 : 1,
    ...settings,
  });
}

export function printNumber(current: Step, subject: Subject): string {
  const value = valueOf(current, subject);
  return (marksExcess(current) && value >= 10 ** current.min ? "+" : "") + pad(value, current.min);
}

/** java.time puts a plus sign before a year that is wider than its pattern. */
function marksExcess({ java, min, smartMin }: Step): boolean {
  return java && min >= 4 && smartMin === 4;
}

export function parseNumber(
  current: Step,
  bucket: DateTimeParserBucket,
  text: string,
  start: number,
  next: Step | undefined,
): number {
  const { $isStrict } = bucket;
  if (text[start] === FIRST_YEAR && mayShowFirstYear(current, next, bucket.getChronology())) {
    bucket.$save(current, 1, start);
    return start + 1;
  }
  const takesSign = current.takesSign || (signAt(text, start) < 0 && hasEarlierYears(current, bucket.getChronology()));
  const sign = (takesSign || current.java) && start !== bucket.$searchStart ? signAt(text, start) : 0;
  const first = sign === 0 ? start : start + 1;
  let least = $isStrict ? current.min : current.smartMin;
  let most = current.max;
  if (bucket.$exactYears && current.exactDigits > 0) {
    least = most = current.exactDigits;
  } else if (bucket.$isLenient) {
    least = 1;
    if (next === undefined || (next.kind === StepKind.Literal && digitAt(next.text!, 0) < 0)) most = MAX_DIGITS;
  }
  // Without a sign, a year that other numbers follow has just the digits of its pattern.
  if (current.reserve > 0 && sign === 0 && isYearField(current.field) && current.min >= 4) most = current.min;
  else if (current.reserve > 0)
    most = Math.min(most, Math.max(least, skipDigits(text, first, first + 2 * MAX_DIGITS) - first - current.reserve));
  const end = skipDigits(text, first, first + most, $isStrict);
  const value = numberAt(text, first, end);
  if (
    end === first ||
    end - first < least ||
    ((sign !== 0 || current.java) && !isSignAllowed(current, takesSign, $isStrict, sign, value, end - first))
  ) {
    const failure = bucket.$mismatch(current, start, least);
    // Joda-Time reports a number that is too short where its digits run out.
    return end > first && end - first < least ? ~end : failure;
  }
  bucket.$save(current, sign < 0 ? 0 - value : value, start);
  return end;
}

/** In a calendar with one era and dates before it, the year of the era can be negative. */
function hasEarlierYears({ field }: Step, calendar: Chronology): boolean {
  return field === Field.YearOfEra && calendar.$withoutLimits().yearOfEra().getMinimumValue() < 0;
}

function isSignAllowed(
  current: Step,
  takesSign: boolean,
  isStrict: boolean,
  sign: number,
  value: number,
  digits: number,
): boolean {
  if (sign < 0) return takesSign && !(isStrict && value === 0);
  return isStrict
    ? sign > 0 === (marksExcess(current) && digits > current.min)
    : sign === 0 || current.takesSign || marksExcess(current);
}
