/**
 * The blocks that the fields of a chronology or of a field type of your own are built from.
 *
 * @module kalends/field
 */
export { type DecoratedDateTimeField, DelegatedDateTimeField, type WrappingDateTimeField } from "./decorated.js";
export { DividedDateTimeField, RemainderDateTimeField } from "./divided.js";
export {
  type DecoratedDurationField,
  PreciseDurationField,
  ScaledDurationField,
  UnsupportedDurationField,
} from "./durations.js";
export { PreciseDateTimeField } from "./precise.js";
export { OffsetDateTimeField, SkipDateTimeField, ZeroIsMaxDateTimeField } from "./renumbered.js";
export { UnsupportedDateTimeField } from "./unsupported.js";
