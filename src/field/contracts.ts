// The little that the layers below the values need to know of them. The Readable interfaces have all this and more.
import { checkInstant } from "../internal/integers.js";
import type { DateTimeField } from "./date-time-field.js";
import { type MonthTable, valueToSet } from "./month-codes.js";
import type { FieldName } from "./tables.js";
import { type DateTimeFieldType, fieldIn, requireField } from "./types.js";

/** A calendar, as far as it hands out fields. */
export type FieldSource = Record<FieldName, () => DateTimeField> & {
  $withoutLimits(): FieldSource;
  readonly $monthTable?: MonthTable;
};

/** Some fields of a date or time, largest first. */
export interface PartialFields {
  /** That of a `MonthDay` in a calendar with leap months. */
  readonly monthCode?: string;
  size(): number;
  getFieldType(index: number): DateTimeFieldType;
  getField(index: number): DateTimeField;
  getValue(index: number): number;
  get(type: DateTimeFieldType): number;
  isSupported(type: DateTimeFieldType): boolean;
  getChronology(): FieldSource;
}

/** Sets a partial's fields on an instant, largest first. */
export function setFieldsOf(partial: PartialFields, calendar: FieldSource, instant: number): number {
  for (let index = 0; index < partial.size(); index++)
    instant = fieldIn(calendar, requireField(partial.getFieldType(index))).set(
      instant,
      valueToSet(partial, index, calendar, instant),
    );
  return checkInstant(instant);
}
