// The values that a field can take while a text's fields are being set, largest first.
import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import { describeFieldValue, inMonth } from "../../internal/errors.js";

/**
 * The field's bounds at a wall-clock time. A Gregorian cutover splits a month in two, and the field gives the bounds of only one
 * side, so for a value beyond them the other side is asked too.
 */
export function boundsAround(field: DateTimeField, local: number, value: number): [min: number, max: number] {
  const [min, max] = [field.getMinimumValue(local), field.getMaximumValue(local)];
  if (value > max && max < field.getMaximumValue()) {
    const beyond = field.add(field.set(local, max), 1);
    if (field.get(beyond) > max) return [min, field.getMaximumValue(beyond)];
  }
  return [value < min ? Math.min(min, field.getMinimumValue()) : min, max];
}

/** A day that its month lacks is told with that year and month. */
export function describeRefusal(
  field: DateTimeField,
  value: number,
  min: number,
  max: number,
  calendar: Chronology,
  local: number,
): string {
  const problem = describeFieldValue(field.getName(), value, min, max);
  return field.getName() === "dayOfMonth"
    ? `${problem} (${inMonth(calendar.year().get(local), calendar.monthOfYear().get(local))})`
    : problem;
}

/** The start of the field's unit. Where a cutover skips the first days of a month, the field's floor is in the month before. */
export function startOfUnit(field: DateTimeField, local: number): number {
  const floor = field.roundFloor(local);
  return field.get(floor) === field.get(local) ? floor : local;
}
