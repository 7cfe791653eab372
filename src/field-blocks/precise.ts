import type { DateTimeFieldType, DurationField } from "../index.js";
import { kit, refuse, requireAnyUnit, requireType } from "./arguments.js";
import { DecoratedDateTimeField } from "./decorated.js";

/**
 * Counts one unit of a fixed length within another, from 0, and from the start of 1970.
 *
 * @example
 * import { DateTimeFieldType, DurationFieldType, ISOChronology } from "kalends";
 * import { PreciseDateTimeField, PreciseDurationField } from "kalends/field";
 *
 * const tenth = new PreciseDurationField(DurationFieldType.hours(), 8_640_000);
 * const hour = new PreciseDateTimeField(DateTimeFieldType.hourOfDay(), tenth, ISOChronology.getInstanceUTC().days());
 * hour.get(Date.UTC(2024, 0, 1, 12)); // 5
 */
export class PreciseDateTimeField extends DecoratedDateTimeField {
  /** Both units must be precise, and the range at least twice as long as the unit. */
  constructor(type: DateTimeFieldType, unit: DurationField, range: DurationField) {
    for (const each of [unit, range].map(requireAnyUnit))
      if (!each.isPrecise() || each.getUnitMillis() < 1)
        refuse(`The ${each.getName()} have no fixed length; take a precise unit`);
    if (range.getUnitMillis() < 2 * unit.getUnitMillis()) refuse("The range must hold at least two of the unit");
    super(kit().preciseField(kit().requireField(requireType(type)), unit, range));
  }

  /** How many values the field has. */
  getRange(): number {
    return this.$built.getMaximumValue() + 1;
  }

  /** The length of the unit. */
  getUnitMillis(): number {
    return this.$built.getDurationField().getUnitMillis();
  }
}
