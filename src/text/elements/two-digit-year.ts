import { getDateField } from "../../chrono/field-operations.js";
import { Field } from "../../field/tables.js";
import { now } from "../../internal/clock.js";
import { floorMod, pad } from "../../internal/integers.js";
import { numberAt, signAt, skipDigits } from "../characters.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { hasManyEras, step, type Step, StepKind, type Subject, valueOf } from "../pattern/step.js";
import { MAX_DIGITS } from "./number.js";

export function twoDigitYearStep(
  field: Field,
  pivot: number | null,
  takesFullYears: boolean,
  settings?: Partial<Step>,
): Step {
  return step(StepKind.TwoDigitYear, { field, pivot, min: 2, max: 2, takesFullYears, ...settings });
}

export function printTwoDigitYear(current: Step, subject: Subject): string {
  const shown = current.isOfEra && hasManyEras(subject.calendar) ? { ...current, field: Field.YearOfEra } : current;
  return pad(Math.abs(valueOf(shown, subject)) % 100, 2);
}

export function parseTwoDigitYear(current: Step, bucket: DateTimeParserBucket, text: string, start: number): number {
  const takesFullYears = current.takesFullYears && !(bucket.$exactYears && current.exactDigits > 0);
  const sign = takesFullYears && start !== bucket.$searchStart ? signAt(text, start) : 0;
  const first = sign === 0 ? start : start + 1;
  const limit = first + (takesFullYears ? MAX_DIGITS : 2);
  const end = skipDigits(text, first, limit, bucket.$isStrict);
  let value = numberAt(text, first, end);
  const least = takesFullYears && !bucket.$isStrict ? current.smartMin : 2;
  if (end - first < least) return bucket.$mismatch(current, start, least);
  if (current.isOfEra && sign === 0 && hasManyEras(bucket.getChronology())) {
    bucket.$push(Field.YearOfEra, value, start, null);
    return end;
  }
  if (sign === 0 && end - first === 2) {
    const earliest =
      (bucket.getPivotYear() ?? current.pivot ?? getDateField(bucket.getChronology(), now(), Field.Year) - 30) - 50;
    value = earliest + floorMod(value - earliest, 100);
  }
  bucket.$save(current, sign < 0 ? 0 - value : value, start);
  return end;
}
