// The ISO 8601 format, whole or truncated, that shows a set of fields.
import { Field } from "../../field/tables.js";
import { type DateTimeFieldType, fieldType, requireField } from "../../field/types.js";
import { memoize } from "../../internal/cache.js";
import { illegal } from "../../internal/errors.js";
import { numberStep } from "../../text/elements/number.js";
import { type Step, StepKind } from "../../text/pattern/step.js";
import { type DateTimeFormatter, formatterOf } from "../date-time-formatter.js";
import { layoutOf } from "../layout.js";
import { isoSteps } from "./iso-steps.js";

const formatterOfFields = /* @__PURE__ */ memoize(100, (pattern: string): DateTimeFormatter => {
  // Here the milliseconds are a field, which a partial can have without the seconds.
  const steps = isoSteps(pattern).map((current: Step): Step =>
    current.kind === StepKind.Fraction ? numberStep(Field.MillisOfSecond, 3, 3) : current,
  );
  return formatterOf(layoutOf(steps, steps));
});

/** `null` if ISO 8601 has no place for any of the fields. */
export function isoFormatOfFields(
  types: Iterable<DateTimeFieldType>,
  extended: boolean,
  strict: boolean,
): { formatter: DateTimeFormatter; unused: DateTimeFieldType[] } | null {
  const left = new Set(Array.from(types, requireField));
  const take = (...fields: Field[]): boolean[] => fields.map((field: Field): boolean => left.delete(field));
  const beyondIso = (): void => {
    if (strict) illegal(`ISO 8601 has no format for the fields ${[...types].join(", ")}`);
  };
  const dash = extended ? "-" : "";
  const colon = extended ? ":" : "";

  /** Also tells whether the date stops short of the day. */
  function datePattern(): [pattern: string, isReduced: boolean] {
    const byOrdinal = !left.has(Field.MonthOfYear) && left.has(Field.DayOfYear);
    const byMonth = left.has(Field.MonthOfYear) || (left.has(Field.DayOfMonth) && !left.has(Field.WeekOfWeekyear));
    if (byOrdinal) return [take(Field.Year, Field.DayOfYear)[0] ? `yyyy${dash}DDD` : "-DDD", false];
    if (byMonth) {
      const [year, month, day] = take(Field.Year, Field.MonthOfYear, Field.DayOfMonth);
      if (year && !month) beyondIso();
      if (!month) return [year ? "yyyy--dd" : "---dd", false];
      return day ? [`${year ? `yyyy${dash}` : "--"}MM${dash}dd`, false] : [year ? "yyyy-MM" : "--MM", true];
    }
    if (left.has(Field.WeekOfWeekyear) || left.has(Field.DayOfWeek)) {
      const [year, week, day] = take(Field.Weekyear, Field.WeekOfWeekyear, Field.DayOfWeek);
      if (year && !week) beyondIso();
      return [`${year ? `xxxx${dash}` : "-"}'W'${week ? "ww" : "-"}${day ? `${week ? dash : ""}e` : ""}`, !day];
    }
    if (left.delete(Field.Year)) return ["yyyy", true];
    return left.delete(Field.Weekyear) ? ["xxxx", true] : ["", false];
  }

  function timePattern(hasDate: boolean, isDateReduced: boolean): string {
    const [hour, minute, second, milli] = take(
      Field.HourOfDay,
      Field.MinuteOfHour,
      Field.SecondOfMinute,
      Field.MillisOfSecond,
    );
    if (!(hour || minute || second || milli)) return "";
    const isWhole = hour && ((minute && second) || (!second && !milli));
    const isTruncated = !hour && (second || (minute && !milli));
    if (isDateReduced || !(isWhole || (isTruncated && !hasDate))) beyondIso();
    const hours = hour ? `HH${minute ? colon : ""}` : "-";
    // A hyphen stands for a field that is left out before a smaller one.
    const [noMinutes, noSeconds] = [second || milli ? "-" : "", milli ? "-" : ""];
    const minutes = minute ? `mm${second ? colon : ""}` : noMinutes;
    return (hasDate ? "'T'" : "") + hours + minutes + (second ? "ss" : noSeconds) + (milli ? ".SSS" : "");
  }

  const [date, isReduced] = datePattern();
  const pattern = date + timePattern(date !== "", isReduced);
  return pattern ? { formatter: formatterOfFields(pattern), unused: [...left].map(fieldType) } : null;
}
