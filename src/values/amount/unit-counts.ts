// Counts and compares by a unit that is given by its name.
import type { Chronology } from "../../chrono/chronology.js";
import { localOf } from "../../chrono/field-operations.js";
import { DATE_UNITS, type DateUnit, localFloorOf, STEPS, type TimeUnit } from "../../chrono/unit-bounds.js";
import { addUnits, countUnits } from "../../chrono/unit-operations.js";
import { isTimeUnit, Unit } from "../../field/tables.js";
import { expected } from "../../internal/errors.js";
import { divide } from "../../internal/integers.js";
import { isPlainObject, requireKeys } from "../../internal/objects.js";
import type { Locale } from "../../intl/locale.js";
import type { WeekRule } from "../../intl/week-rules.js";

/** The name of a unit, in the singular or the plural, such as `"day"` or `"days"`. */
export type NameOfUnit<Name extends string> = Name | `${Name}s`;

/** The units of a time of day, down to the smallest. */
export type ClockUnit = TimeUnit | "millisecond";

/** Options of `until`. */
export interface UntilOptions {
  /** Adds the part of the next step that has passed, measured by that step's own length. */
  fraction?: boolean;
}

export type CountedUnit = DateUnit | ClockUnit;

export const CLOCK_UNITS: readonly ClockUnit[] = ["hour", "minute", "second", "millisecond"];
export const COUNTED_UNITS: readonly CountedUnit[] = /* @__PURE__ */ [DATE_UNITS, CLOCK_UNITS].flat();

export function requireUnitName<Name extends string>(name: unknown, names: readonly Name[]): Name {
  return names.find((each) => each === name || `${each}s` === name) ?? expected(`one of ${names.join("s, ")}s`, name);
}

export const stepOfUnit = (name: CountedUnit): [unit: Unit, size: number] =>
  name === "millisecond" ? [Unit.Millis, 1] : STEPS[name];

/** The whole steps from one instant to another, what is left over, and the length of the step that this is a part of. */
export function stepsBetween(
  chronology: Chronology,
  from: number,
  to: number,
  name: CountedUnit,
): { whole: number; rest: number; length: number } {
  const [unit, size] = stepOfUnit(name);
  const whole = divide(countUnits(chronology, from, to, unit), size);
  const reached = addUnits(chronology, from, unit, whole * size);
  if (reached === to) return { whole, rest: 0, length: 1 };
  const next = addUnits(chronology, from, unit, (whole + (to < from ? -1 : 1)) * size);
  return { whole, rest: to - reached, length: Math.abs(next - reached) };
}

export function countUntil(
  chronology: Chronology,
  from: number,
  to: number,
  name: CountedUnit,
  options: UntilOptions = {},
): number {
  if (!isPlainObject(options)) expected("options such as { fraction: true }", options);
  requireKeys(options, ["fraction"]);
  const { fraction = false } = options;
  if (typeof fraction !== "boolean") expected('true or false for the option "fraction"', fraction);
  const [unit, size] = stepOfUnit(name);
  if (!fraction) return divide(countUnits(chronology, from, to, unit), size);
  const { whole, rest, length } = stepsBetween(chronology, from, to, name);
  // Backwards, whole months can pass the end: a month before 28 February is 28 January, not the 31st.
  return Math.sign(rest) === Math.sign(to - from) ? whole + rest / length : whole;
}

/** Whether two instants lie in one unit of a chronology. The two passes of a repeated hour are two hours. */
export function areInSameUnit(
  chronology: Chronology,
  a: number,
  b: number,
  name: CountedUnit,
  weeks?: Locale | WeekRule,
): boolean {
  if (name === "millisecond") return a === b;
  function startOf(instant: number): number {
    const local = localOf(chronology, instant);
    const start = localFloorOf(chronology, local, name as DateUnit | TimeUnit, weeks);
    return isTimeUnit(stepOfUnit(name)[0]) ? instant - (local - start) : start;
  }
  return startOf(a) === startOf(b);
}
