import type { DateTimeField } from "../field/date-time-field.js";
import type { DurationField } from "../field/duration-field.js";
import { FIELD_NAMES, type FieldName, UNIT_NAMES, type UnitName } from "../field/tables.js";
import { lazy } from "../internal/cache.js";
import { hide } from "../internal/objects.js";
import { type DateTimeZone, utcZone } from "../zone/date-time-zone.js";
import { BaseChronology, type Chronology } from "./chronology.js";

/** A chronology's units and fields, by the names of their accessors. */
export type ChronologyFields = {
  [
    Name in keyof Chronology as Chronology[Name] extends () => DateTimeField | DurationField ? Name : never
  ]: Chronology[Name] extends () => infer Result ? Result : never;
};

/** A chronology that takes its fields from a base and replaces some, on first use. */
export abstract class AssembledChronology extends BaseChronology {
  /** @internal */
  declare private readonly assembly: { base: Chronology | null; param: unknown; fields: () => ChronologyFields };

  /** `param` is kept for `getParam`. Without a base, every field starts out unsupported. */
  protected constructor(base: Chronology | null, param?: unknown) {
    super();
    const fields = lazy((): ChronologyFields => {
      const copied: Record<string, unknown> = {};
      for (const name of UNIT_NAMES) copied[name] = base ? base[name]() : super.unitNamed(name);
      for (const name of FIELD_NAMES) copied[name] = base ? base[name]() : super.fieldNamed(name);
      this.assemble(copied as ChronologyFields);
      return copied as ChronologyFields;
    });
    hide(this, { assembly: { base, param, fields } });
  }

  /** Replaces those of the base's fields that differ here. */
  protected abstract assemble(fields: ChronologyFields): void;

  /** The base that the constructor got. */
  protected getBase(): Chronology | null {
    return this.assembly.base;
  }

  /** The parameter that the constructor got. */
  protected getParam(): unknown {
    return this.assembly.param;
  }

  /** The base's zone, or UTC without a base. */
  getZone(): DateTimeZone {
    return this.assembly.base?.getZone() ?? utcZone();
  }

  /** @internal */
  override unitNamed(name: UnitName): DurationField {
    return this.assembly.fields()[name];
  }

  /** @internal */
  override fieldNamed(name: FieldName): DateTimeField {
    return this.assembly.fields()[name];
  }
}

export function copyFields(fields: ChronologyFields, source: Chronology): void {
  for (const name of UNIT_NAMES) fields[name] = source[name]();
  for (const name of FIELD_NAMES) fields[name] = source[name]();
}

/** Replaces every supported unit and field. `wrapField` gets the new units that the field is to name. */
export function wrapFields(
  fields: ChronologyFields,
  wrapUnit: (unit: DurationField) => DurationField,
  wrapField: (field: DateTimeField, units: FieldUnits) => DateTimeField,
): void {
  for (const name of UNIT_NAMES) if (fields[name].isSupported()) fields[name] = wrapUnit(fields[name]);
  const wrapped = (unit: DurationField | null): DurationField | null => unit && fields[unit.getType().name];
  for (const name of FIELD_NAMES) {
    const field = fields[name];
    if (!field.isSupported()) continue;
    fields[name] = wrapField(field, {
      unit: wrapped(field.getDurationField())!,
      range: wrapped(field.getRangeDurationField()),
      leapUnit: wrapped(field.getLeapDurationField()),
    });
  }
}

export interface FieldUnits {
  unit: DurationField;
  range: DurationField | null;
  leapUnit: DurationField | null;
}
