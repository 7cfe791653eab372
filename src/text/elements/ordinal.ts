// The ending of an ordinal, as in "22nd" and "1er". It follows a number step.
import { Field, FIELD_NAMES } from "../../field/tables.js";
import { isEnglish, localeTag } from "../../internal/locale.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { type Step, step, StepKind, type Subject, valueOf } from "../pattern/step.js";
import { literalStep } from "./literal.js";

function endingOf(value: number, field: Field, tag: string): string {
  if (isEnglish(tag)) return ["th", "st", "nd", "rd"][Math.floor(value / 10) % 10 === 1 ? 0 : value % 10] ?? "th";
  if (!/^fr\b/.test(tag)) return "";
  // French has "2 août" but "2e semaine".
  if (value !== 1) return field === Field.DayOfMonth ? "" : "e";
  return /^(day|month|century)/.test(FIELD_NAMES[field]) ? "er" : "re";
}

export function ordinalStep(number: Step): Step {
  return step(StepKind.Custom, {
    max: 2,
    print: (subject: Subject): string =>
      endingOf(Math.abs(valueOf(number, subject)), number.field, localeTag(subject.locale)),
    parse(bucket: DateTimeParserBucket, text: string, start: number): number {
      const ending = endingOf(Math.abs(bucket.values[bucket.count - 1]), number.field, bucket.getLocale());
      const written = text.slice(start, start + ending.length);
      if ((bucket.isStrict ? written : written.toLowerCase()) === ending) return start + ending.length;
      return bucket.mismatch(literalStep(ending), start);
    },
  });
}
