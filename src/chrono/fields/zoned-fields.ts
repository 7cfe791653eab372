import type { DateTimeField } from "../../field/date-time-field.js";
import { type DurationField, scaledUnit, WallClockUnit } from "../../field/duration-field.js";
import { derivedField } from "../../field/ruled-field.js";
import { Field } from "../../field/tables.js";
import { requireUnit } from "../../field/types.js";
import { IllegalFieldValueError, IllegalInstantError } from "../../internal/errors.js";
import { checkInstant, Millis } from "../../internal/integers.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { describeUnresolved, instantNear, offsetOfLocal } from "../../zone/wall-clock.js";
import { type ChronologyFields, type FieldUnits, wrapFields } from "../assembled-chronology.js";

/** Hours and below count elapsed time; half days and above follow the wall clock. */
function isElapsed(unit: DurationField): boolean {
  return unit.getUnitMillis() < 12 * Millis.Hour;
}

/** Turns fields in UTC into fields on the zone's wall clock. */
export function moveToZone(fields: ChronologyFields, zone: DateTimeZone): void {
  const toLocal = (instant: number): number => instant + zone.$offsetAt(instant);

  function zonedUnit(base: DurationField): DurationField {
    const fromLocal = (local: number): number => checkInstant(local - offsetOfLocal(zone, local));
    return isElapsed(base)
      ? scaledUnit(requireUnit(base.getType()), base, 1)
      : new WallClockUnit(base, toLocal, fromLocal, zone.isFixed());
  }

  function zonedField(base: DateTimeField, units: FieldUnits): DateTimeField {
    const type = base.getType();
    function change(instant: number, operation: (local: number) => number): number {
      const offset = zone.$offsetAt(instant);
      const local = operation(instant + offset);
      if (type.$index === Field.Era && Math.abs(local) === Millis.Max) return local;
      return checkInstant(isElapsed(units.unit) ? local - offset : instantNear(zone, local, instant));
    }
    function set(instant: number, value: number): number {
      const local = base.set(toLocal(instant), value);
      const result = checkInstant(instantNear(zone, local, instant));
      if (base.get(toLocal(result)) === base.get(local)) return result;
      const cause = new IllegalInstantError(describeUnresolved(zone, local));
      throw Object.assign(new IllegalFieldValueError(type, value, null, null, cause.message), { cause });
    }

    return derivedField(base, { ...units, set }, toLocal, change);
  }

  wrapFields(fields, zonedUnit, zonedField);
}
