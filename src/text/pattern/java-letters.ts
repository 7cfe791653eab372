// The letters of java.time that Joda-Time's dialect takes too. Each gives `undefined` for a count that it lacks.
import type { NameWidth } from "../../field/names.js";
import { Field } from "../../field/tables.js";
import { nameStep } from "../elements/name.js";
import { MAX_DIGITS, numberStep } from "../elements/number.js";
import { offsetStep } from "../elements/offset.js";
import { type Derivation, quarter, renamed } from "./java-fields.js";
import type { Step } from "./step.js";

const NAME_WIDTHS: Partial<Record<number, NameWidth>> = { 4: "long", 5: "narrow" };
export const JAVA: Partial<Step> = { java: true };

export function javaNumber(
  field: Field,
  count: number,
  maxCount: number,
  derive: Derivation | null = null,
): Step | undefined {
  if (count > maxCount) return undefined;
  const isOneDigit = maxCount === 1 || field === Field.DayOfWeek;
  const mostDigits = count === 1 ? MAX_DIGITS : maxCount;
  return numberStep(field, count, isOneDigit ? count : mostDigits, { ...JAVA, derive });
}

export function javaName(
  field: Field,
  count: number,
  standalone: boolean,
  derive: Derivation | null = null,
): Step | undefined {
  const width = NAME_WIDTHS[count] ?? "short";
  const isUsual = !standalone && count < (field === Field.Era ? 4 : 5);
  return count > 5
    ? undefined
    : nameStep(field, count === 4, { ...JAVA, derive: isUsual ? derive : renamed(field, width, standalone, derive) });
}

export function javaMonth(count: number, standalone: boolean): Step | undefined {
  return count > 2 ? javaName(Field.MonthOfYear, count, standalone) : javaNumber(Field.MonthOfYear, count, 2);
}

export function javaQuarter(count: number): Step | undefined {
  return count === 3 || count === 4
    ? javaName(Field.MonthOfYear, count, false, quarter)
    : javaNumber(Field.MonthOfYear, count === 5 ? 1 : count, 2, quarter);
}

export function javaOffset(count: number, hasZ: boolean): Step | undefined {
  const hasColons = count === 3 || count === 5;
  return count > 5
    ? undefined
    : offsetStep(hasZ ? "Z" : null, "Z", hasColons, count === 1 ? 1 : 2, count > 3 ? 3 : 2, JAVA);
}
