// What the library builds its own fields from. `kalends/field` builds its blocks from the same, and gets it through
// `DateTimeUtils`, since it is a bundle of its own.
import { requireInBounds, requireInteger } from "../internal/integers.js";
import { preciseUnit, scaledUnit, unsupportedUnit } from "./duration-field.js";
import { derivedField, preciseField, renumberedField, skippingField, unsupportedDateTimeField } from "./ruled-field.js";
import { requireField, requireUnit } from "./types.js";

export const FIELD_KIT = {
  derivedField,
  preciseField,
  preciseUnit,
  renumberedField,
  requireField,
  requireInBounds,
  requireInteger,
  requireUnit,
  scaledUnit,
  skippingField,
  unsupportedDateTimeField,
  unsupportedUnit,
};
