// Counts and compares by a unit that is given by its name.
import type { Chronology } from "../../chrono/chronology.js";
import { localOf } from "../../chrono/field-operations.js";
import { DATE_UNITS, type DateUnit, localFloorOf, STEPS, type TimeUnit } from "../../chrono/unit-bounds.js";
import { addUnits, countUnits } from "../../chrono/unit-operations.js";
import { isTimeUnit, Unit, UNITS } from "../../field/tables.js";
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
  /** Adds the part of the next step that has passed, measured by that step's own length. The whole part stays the same. */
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

/**
 * The whole steps from one instant to another, what is left over, and the length of the step that this is a part of.
 * The rest is always shorter than the step, and never points against the whole steps.
 */
export function stepsBetween(
  chronology: Chronology,
  from: number,
  to: number,
  name: CountedUnit,
): { whole: number; rest: number; length: number } {
  const [unit, size] = stepOfUnit(name);
  const whole = divide(countUnits(chronology, from, to, unit), size);
  const reached = addUnits(chronology, from, unit, whole * size);
  const direction = Math.sign(whole || to - from);
  // Counting reads the wall clock, while adding has to land on a time that exists, and on one pass of a repeated hour.
  // So the whole steps can pass the end, and one more can fall short of it. In both cases the count decides.
  const passed = (to - reached) * direction;
  if (passed <= 0) return { whole, rest: 0, length: 1 };
  const span = (addUnits(chronology, from, unit, (whole + direction) * size) - reached) * direction;
  // A step onto a day that the zone skipped takes no time.
  const length = span > 0 ? span : UNITS[unit].millis * size;
  return { whole, rest: Math.min(passed, length - 1) * direction, length };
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
  const count = whole + rest / length;
  // Beside a huge count, a fraction near one is rounded up to it.
  return Math.trunc(count) === whole ? count : count * (1 - Number.EPSILON);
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
