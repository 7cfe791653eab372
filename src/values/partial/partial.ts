import { Chronology } from "../../chrono/chronology.js";
import { calendarOf } from "../../chrono/iso-chronology.js";
import { Unit } from "../../field/tables.js";
import { DateTimeFieldType, type DurationFieldType, fieldType, lengthOfUnit, requireField } from "../../field/types.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { isoFormatOfFields } from "../../format/iso/iso-fields.js";
import { expected, illegal } from "../../internal/errors.js";
import type { Now } from "../../internal/flagged-arguments.js";
import { compareLists } from "../../internal/integers.js";
import { bareConstructor } from "../../internal/objects.js";
import { isPartial, itemAt, mapFields, valuesOf } from "../../internal/readable.js";
import { BasePartial, PartialProperty, supportedField } from "../index.js";
import type { ReadableInstant, ReadablePartial } from "../interfaces.js";
import { dateTimeOfArgument } from "../interop/conversion.js";

/** Largest first: by unit, then by range. Years and weekyears are equally long, and years go first. */
function orderOf(a: DateTimeFieldType, b: DateTimeFieldType, calendar: Chronology): number {
  const [first, second] = [a, b].map((type) => [
    lengthOfUnit(type.getDurationType(), calendar),
    lengthOfUnit(type.getRangeDurationType(), calendar),
    Number(type.getDurationType().$index !== Unit.Weekyears),
  ]);
  return compareLists(second, first);
}

/**
 * An immutable set of any fields, such as "Fridays at 17".
 *
 * @example
 * const fridays = new Partial(DateTimeFieldType.dayOfWeek(), DateTimeConstants.FRIDAY);
 * fridays.isMatch(new LocalDate(2024, 9, 13)); // true
 */
export class Partial extends BasePartial {
  /** @internal */
  declare readonly types: readonly DateTimeFieldType[];

  /** Without fields, in a calendar; by default ISO. */
  constructor(chronology?: Chronology | null);
  /** A copy of another partial's fields. */
  constructor(partial: ReadablePartial);
  /** A partial with one field and its value. */
  constructor(type: DateTimeFieldType, value: number, chronology?: Chronology | null);
  /** With several fields, which must stand largest first, each once. */
  constructor(types: readonly DateTimeFieldType[], values: readonly number[], chronology?: Chronology | null);
  constructor(first?: unknown, second?: unknown, calendar?: unknown) {
    super();
    let [types, values] = [first, second];
    if ((first == null && second === undefined) || first instanceof Chronology)
      [types, values, calendar] = [[], [], first];
    else if (first instanceof DateTimeFieldType) [types, values] = [[first], [second]];
    else if (isPartial(first))
      [types, values, calendar] = [
        mapFields(first, (index: number): DateTimeFieldType => first.getFieldType(index)),
        valuesOf(first),
        first.getChronology(),
      ];
    if (!Array.isArray(types)) expected("field types or a partial", types);
    if (!Array.isArray(values) || values.length !== types.length) expected("one value for each field", values);
    this.types = types.map((type: unknown): DateTimeFieldType => fieldType(requireField(type)));
    this.types.forEach((type: DateTimeFieldType, index: number): void => {
      const larger = this.types[index - 1];
      if (larger && orderOf(larger, type, calendarOf(calendar)) >= 0) {
        illegal(`The fields must stand largest first, each once, but ${type} follows ${larger}`);
      }
    });
    this.$initialise([...values], calendarOf(calendar));
  }

  /** The class of the handles that `year()` and its kin give. */
  static get Property(): typeof PartialProperty {
    return PartialProperty;
  }

  /** @internal */
  $withValues(values: number[], chronology: Chronology = this.chronology): this {
    return new Partial(this.types, values, chronology) as this;
  }

  /** The type of the field at an index. The largest comes first. */
  getFieldType(index: number): DateTimeFieldType {
    return itemAt(this.types, index);
  }

  /** A copy with a field set, which is added if it is new. */
  with(type: DateTimeFieldType, value: number): Partial {
    if (this.isSupported(fieldType(requireField(type)))) return this.withField(type, value);
    const added = new Partial(type, value, this.chronology);
    const index = this.types.filter(
      (own: DateTimeFieldType): boolean => orderOf(own, type, this.chronology) <= 0,
    ).length;
    const [types, values] = [this.getFieldTypes(), this.getValues()];
    types.splice(index, 0, type);
    values.splice(index, 0, added.getValue(0));
    return new Partial(types, values, this.chronology);
  }

  /** A copy without a field, whether it had the field or not. */
  without(type: DateTimeFieldType | null): Partial {
    const isKept = (_: unknown, index: number): boolean => index !== this.indexOf(type);
    return new Partial(this.types.filter(isKept), this.values.filter(isKept), this.chronology);
  }

  /** Adds an amount of one unit, carrying into the larger fields. The largest field goes round at its ends. */
  withFieldAddWrapped(type: DurationFieldType, amount: number): Partial {
    const index = this.$requireIndexOfUnit(type);
    return this.$withValues(this.getField(index).addWrapPartial(this, index, this.getValues(), amount));
  }

  /** Whether an instant, or a partial that has all these fields, has these values; `null` is now. */
  isMatch(other: ReadableInstant | Date | ReadablePartial | Now): boolean {
    const source = isPartial(other) ? other : dateTimeOfArgument(other);
    return this.types.every(
      (type: DateTimeFieldType, index: number): boolean => source.get(type) === this.values[index],
    );
  }

  /**
   * A handle on any one field, to read, name or change it. Throws `IllegalArgumentError` for a field that the value
   * lacks.
   */
  property(type: DateTimeFieldType): PartialProperty {
    return new PartialProperty(this, this.chronology, supportedField(this, type));
  }

  /** The ISO formatter for as many of the fields as ISO 8601 can show, or `null` if it can show none. */
  getFormatter(): DateTimeFormatter | null {
    return isoFormatOfFields(this.types, true, false)?.formatter ?? null;
  }

  /** Text such as `"[dayOfWeek=5, hourOfDay=17]"`. `toString` gives it too where ISO 8601 cannot show all the fields. */
  toStringList(): string {
    return super.$isoText();
  }

  /** @internal */
  override $isoText(): string {
    const format = isoFormatOfFields(this.types, true, false);
    return format?.unused.length === 0 ? format.formatter.print(this) : this.toStringList();
  }
}

/** The types that belong to `Partial`. */
export declare namespace Partial {
  /** One field of a `Partial`. */
  type Property = PartialProperty;
}

const BarePartial = /* @__PURE__ */ bareConstructor(
  Partial,
  function (types: readonly DateTimeFieldType[], values: number[], chronology: Chronology): void {
    this.types = types;
    this.values = values;
    this.chronology = chronology;
  },
);

/** For types that are known to be in order, and values that are known to be valid. */
export function uncheckedPartial(
  types: readonly DateTimeFieldType[],
  values: number[],
  chronology: Chronology,
): Partial {
  return new BarePartial(types, values, chronology);
}
