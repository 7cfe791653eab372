import { DateTimeField, DateTimeFieldType, DateTimeUtils, DurationField, IllegalArgumentError } from "../index.js";

export const kit = (): ReturnType<typeof DateTimeUtils.fieldKit> => DateTimeUtils.fieldKit();

export function refuse(message: string): never {
  throw new IllegalArgumentError(message);
}

export function requireAnyField(field: unknown): DateTimeField {
  return field instanceof DateTimeField ? field : refuse("Expected a DateTimeField, such as chronology.year()");
}

export function requireSupportedField(field: unknown): DateTimeField {
  const checked = requireAnyField(field);
  return checked.isSupported()
    ? checked
    : refuse(`The ${checked.getName()} field is unsupported, so nothing can be built on it`);
}

export function requireAnyUnit(unit: unknown): DurationField {
  return unit instanceof DurationField ? unit : refuse("Expected a DurationField, such as chronology.days()");
}

export function requireType(type: unknown): DateTimeFieldType {
  return type instanceof DateTimeFieldType
    ? type
    : refuse("Expected a DateTimeFieldType, such as DateTimeFieldType.year()");
}

/** The rules of a field whose values are plain numbers, whatever names those of its base have. */
export const NO_NAMES = { names: undefined, byName: undefined };
