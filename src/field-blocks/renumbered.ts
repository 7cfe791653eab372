// The blocks that give a field's values other numbers.
import { Chronology, type DateTimeField, type DateTimeFieldType } from "../index.js";
import { kit, NO_NAMES, refuse, requireSupportedField, requireType } from "./arguments.js";
import { WrappingDateTimeField } from "./decorated.js";

/**
 * Adds a constant to a field's values.
 *
 * @example
 * import { ISOChronology } from "kalends";
 * import { OffsetDateTimeField } from "kalends/field";
 *
 * new OffsetDateTimeField(ISOChronology.getInstanceUTC().year(), 660).get(0); // 2630
 */
export class OffsetDateTimeField extends WrappingDateTimeField {
  /** @internal */
  readonly $offset: number;

  /** Keeps the field's type. The offset may not be zero. */
  constructor(field: DateTimeField, offset: number);
  /** With another type. `min` and `max` narrow the values that the field takes. */
  constructor(field: DateTimeField, type: DateTimeFieldType, offset: number, min?: number, max?: number);
  constructor(field: DateTimeField, second: DateTimeFieldType | number, third?: number, min?: number, max?: number) {
    const { renumberedField, requireField, requireInBounds, requireInteger } = kit();
    requireSupportedField(field);
    const [type, offset] = typeof second === "number" ? [field.getType(), second] : [requireType(second), third!];
    if (requireInteger(offset) === 0) refuse("An offset of zero changes nothing; use the field itself");
    const least = Math.max(field.getMinimumValue() + offset, min === undefined ? -Infinity : requireInteger(min));
    const most = Math.min(field.getMaximumValue() + offset, max === undefined ? Infinity : requireInteger(max));
    function add(instant: number, amount: number): number {
      const sum = field.add(instant, amount);
      requireInBounds(type, field.get(sum) + offset, least, most);
      return sum;
    }
    const rules = { ...NO_NAMES, field: requireField(type), min: least, max: most, add };
    super(
      renumberedField(
        field,
        (value) => value + offset,
        (value) => value - offset,
        rules,
      ),
      field,
    );
    this.$offset = offset;
  }

  /** What is added to the wrapped field's values. */
  getOffset(): number {
    return this.$offset;
  }
}

/** Shows a field's zero as one more than its greatest value, as a clock shows 12 for the hour 0. */
export class ZeroIsMaxDateTimeField extends WrappingDateTimeField {
  /** The field's least value must be zero. */
  constructor(field: DateTimeField, type: DateTimeFieldType) {
    if (requireSupportedField(field).getMinimumValue() !== 0)
      refuse(`The ${field.getName()} field must start at zero; wrap it in an OffsetDateTimeField first`);
    const max = field.getMaximumValue() + 1;
    const built = kit().renumberedField(
      field,
      (value) => value || max,
      (value) => (value === max ? 0 : value),
      { ...NO_NAMES, field: kit().requireField(requireType(type)), min: 1, max },
    );
    super(built, field);
  }
}

/** Leaves out one value of a field, as the Julian calendar leaves out the year 0. The values up to it are one less. */
export class SkipDateTimeField extends WrappingDateTimeField {
  /** `skip` is 0 unless it is given. The chronology is the one that the field is for. */
  constructor(chronology: Chronology, field: DateTimeField, skip: number = 0) {
    if (!(chronology instanceof Chronology)) refuse("Expected a Chronology, and then the field");
    super(kit().skippingField(requireSupportedField(field), kit().requireInteger(skip), "the field skips it"), field);
  }
}
