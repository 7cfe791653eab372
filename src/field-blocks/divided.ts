// The blocks that split a field in two, as a year is split into its century and its year of the century.
import { type DateTimeField, DateTimeFieldType, type DurationField } from "../index.js";
import { kit, NO_NAMES, refuse, requireAnyUnit, requireSupportedField, requireType } from "./arguments.js";
import { WrappingDateTimeField } from "./decorated.js";
import { ScaledDurationField } from "./durations.js";

/** The arguments of any of the constructors, after the field. */
type Rest = (DurationField | DateTimeFieldType | number | null | undefined)[];

interface Split {
  /** The field that is split. */
  whole: DateTimeField;
  divisor: number;
  type: DateTimeFieldType;
  /** The duration field that stands before the type, if any. */
  given: DurationField | undefined;
  /** The other half, if the field is made from that. */
  twin: DateTimeField | undefined;
}

function splitOf(field: DateTimeField, rest: Rest, isTwin: boolean): Split {
  const [given, type, divisor] = rest.length === 0 || rest[0] instanceof DateTimeFieldType ? [null, ...rest] : rest;
  const unit = given == null ? undefined : requireAnyUnit(given);
  if (isTwin && divisor === undefined) {
    const twin = field as DividedDateTimeField;
    const own = requireType(type ?? twin.getType());
    return { whole: twin.getWrappedField(), divisor: twin.getDivisor(), type: own, given: unit, twin };
  }
  if (kit().requireInteger(divisor) < 2) refuse(`The divisor must be at least 2, but is ${divisor}`);
  return {
    whole: requireSupportedField(field),
    divisor: divisor as number,
    type: requireType(type),
    given: unit,
    twin: undefined,
  };
}

const quotientOf = (value: number, divisor: number): number => Math.floor(value / divisor);

const remainderOf = (value: number, divisor: number): number => value - quotientOf(value, divisor) * divisor;

const PLAIN = { ...NO_NAMES, isLeap: undefined, leapAmount: undefined, leapUnit: null };

/**
 * Counts groups of a field's values: the field's value divided by a number, and rounded down. For groups of months or
 * days, first make those start at 0 with an `OffsetDateTimeField`.
 *
 * @example
 * import { DateTimeFieldType, ISOChronology } from "kalends";
 * import { DividedDateTimeField } from "kalends/field";
 *
 * const decade = new DividedDateTimeField(ISOChronology.getInstanceUTC().year(), DateTimeFieldType.centuryOfEra(), 10);
 * decade.get(Date.UTC(2024, 0)); // 202
 */
export class DividedDateTimeField extends WrappingDateTimeField {
  /** @internal */
  readonly $divisor: number;

  /** The divisor is at least 2. */
  constructor(field: DateTimeField, type: DateTimeFieldType, divisor: number);
  /** With a range other than the field's. */
  constructor(field: DateTimeField, range: DurationField | null, type: DateTimeFieldType, divisor: number);
  /** The other half of a remainder. */
  constructor(remainder: RemainderDateTimeField, type: DateTimeFieldType);
  /** The other half of a remainder, with a range other than that of the field that it wraps. */
  constructor(remainder: RemainderDateTimeField, range: DurationField | null, type: DateTimeFieldType);
  constructor(field: DateTimeField, ...rest: Rest) {
    const { whole, divisor, type, given, twin } = splitOf(field, rest, field instanceof RemainderDateTimeField);
    const unit =
      twin?.getRangeDurationField() ??
      new ScaledDurationField(whole.getDurationField(), type.getDurationType(), divisor);
    const built = kit().renumberedField(
      whole,
      (value) => quotientOf(value, divisor),
      (value, current) => value * divisor + remainderOf(current, divisor),
      {
        ...PLAIN,
        field: kit().requireField(type),
        unit,
        range: given ?? whole.getRangeDurationField(),
        min: quotientOf(whole.getMinimumValue(), divisor),
        max: quotientOf(whole.getMaximumValue(), divisor),
        add: (instant, amount) => whole.add(instant, kit().requireInteger(amount) * divisor),
        floor: (instant) => whole.roundFloor(whole.set(instant, quotientOf(whole.get(instant), divisor) * divisor)),
        ceiling: undefined,
        remainder: undefined,
      },
    );
    super(built, whole);
    this.$divisor = divisor;
  }

  /** How many values of the wrapped field make one of this. */
  getDivisor(): number {
    return this.$divisor;
  }

  /** Rounds to the nearer start of a group. On a tie, it takes the one with an even value. */
  override roundHalfEven(instant: number): number {
    return this.$built.roundHalfEven(instant);
  }
}

/** The place of a field's value within its group, from 0: what is left when the value is divided by a number. */
export class RemainderDateTimeField extends WrappingDateTimeField {
  /** @internal */
  readonly $divisor: number;

  /** The divisor is at least 2. The type must have a range. */
  constructor(field: DateTimeField, type: DateTimeFieldType, divisor: number);
  /** With the unit of a whole group as its range. */
  constructor(field: DateTimeField, range: DurationField | null, type: DateTimeFieldType, divisor: number);
  /** The other half of a divided field, with that one's type unless another is given. */
  constructor(divided: DividedDateTimeField, type?: DateTimeFieldType);
  /** The other half of a divided field, with another unit. */
  constructor(divided: DividedDateTimeField, unit: DurationField, type: DateTimeFieldType);
  constructor(field: DateTimeField, ...rest: Rest) {
    const { whole, divisor, type, given, twin } = splitOf(field, rest, field instanceof DividedDateTimeField);
    const unit = (twin && given) ?? whole.getDurationField();
    const rangeOfType = (): DurationField =>
      new ScaledDurationField(
        unit,
        type.getRangeDurationType() ?? refuse(`The type ${type} has no range to count in`),
        divisor,
      );
    const built = kit().renumberedField(
      whole,
      (value) => remainderOf(value, divisor),
      (value, current) => quotientOf(current, divisor) * divisor + value,
      {
        ...PLAIN,
        field: kit().requireField(type),
        unit,
        range: twin?.getDurationField() ?? given ?? rangeOfType(),
        min: 0,
        max: divisor - 1,
        add: undefined,
      },
    );
    super(built, whole);
    this.$divisor = divisor;
  }

  /** How many values a group has. */
  getDivisor(): number {
    return this.$divisor;
  }
}
