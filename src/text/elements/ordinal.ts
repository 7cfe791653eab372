// The ending of an ordinal, as in "22nd", "1er" and "19.". It follows a number step.
import { Field } from "../../field/tables.js";
import { type FieldKey, fieldType } from "../../field/types.js";
import { memoize } from "../../internal/cache.js";
import { Millis } from "../../internal/integers.js";
import { unicodeRegExp } from "../../internal/unicode.js";
import { dateFormat } from "../../intl/date-format.js";
import { isEnglish, localeTag } from "../../intl/locale.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { step, type Step, StepKind, type Subject, valueOf } from "../pattern/step.js";
import { literalStep } from "./literal.js";

/** What touches the day in the language's long date, unless it only parts it from the rest. */
const markOfDay = /* @__PURE__ */ memoize(100, (tag: string): string => {
  const parts = dateFormat(tag, { dateStyle: "long" }).parts(18 * Millis.Day);
  const next = parts[parts.findIndex(({ type }) => type === "day") + 1];
  return next?.type === "literal" ? leadingMark().exec(next.value)![0] : "";
});

const leadingMark = /* @__PURE__ */ unicodeRegExp("^(?:\\.|[\\p{L}\\p{M}]*)");

function endingOf(value: number, field: FieldKey, tag: string): string {
  if (isEnglish(tag)) return ["th", "st", "nd", "rd"][Math.floor(value / 10) % 10 === 1 ? 0 : value % 10] ?? "th";
  // A stop makes any number an ordinal, but a word such as 日 means "day".
  if (!/^fr\b/.test(tag)) return field === Field.DayOfMonth || markOfDay(tag) === "." ? markOfDay(tag) : "";
  // French has "2 août" but "2e semaine".
  if (value !== 1) return field === Field.DayOfMonth ? "" : "e";
  return /^(day|month|century)/.test(fieldType(field).getName()) ? "er" : "re";
}

export function ordinalStep(number: Step): Step {
  return step(StepKind.Custom, {
    max: 2,
    print: (subject: Subject): string =>
      endingOf(Math.abs(valueOf(number, subject)), number.field, localeTag(subject.locale)),
    parse(bucket: DateTimeParserBucket, text: string, start: number): number {
      const ending = endingOf(Math.abs(bucket.$values[bucket.$count - 1]), number.field, bucket.getLocale());
      const written = text.slice(start, start + ending.length);
      if ((bucket.$isStrict ? written : written.toLowerCase()) === ending) return start + ending.length;
      return bucket.$mismatch(literalStep(ending), start);
    },
  });
}
