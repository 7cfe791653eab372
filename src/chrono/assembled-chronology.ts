import type { DateTimeField } from "../field/date-time-field.js";
import type { DurationField } from "../field/duration-field.js";
import { type Field, FIELD_NAMES, type FieldName, type Unit, UNIT_NAMES, type UnitName } from "../field/tables.js";
import { memoizeLast, memoizeWeakly } from "../internal/cache.js";
import { hasOwnPrototype, hideState, sharePrototype } from "../internal/copies.js";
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
  declare private readonly $assembly: {
    base: Chronology | null;
    param: unknown;
    listsOf: (own: AssembledChronology) => FieldLists;
  };

  /** `param` is kept for `getParam`. Without a base, every field starts out unsupported. */
  protected constructor(base: Chronology | null, param?: unknown) {
    super();
    // Of the library's own chronologies, those with one prototype are alike.
    const source = base?.$id !== undefined && hasOwnPrototype(base) ? Object.getPrototypeOf(base) : base;
    if (!this.$isToldById(param)) sharePrototype(this, source, param);
    // A subclass may assemble by properties of its own, so twins and copies each get their own fields.
    const listsOf = memoizeLast(memoizeWeakly((own: AssembledChronology) => own.$assembleLists(base)));
    hideState(this, { $assembly: { base, param, listsOf } });
    if (base?.$monthTable) hideState(this, { $monthTable: base.$monthTable });
  }

  /** @internal Whether a copy can find this chronology by its id alone. */
  $isToldById(_param: unknown): boolean {
    return false;
  }

  /** @internal */
  $assembleLists(base: Chronology | null): FieldLists {
    const copied: Record<string, unknown> = {};
    for (const [unit, name] of UNIT_NAMES.entries()) copied[name] = base ? base[name]() : super.$unitAt(unit);
    for (const [field, name] of FIELD_NAMES.entries()) copied[name] = base ? base[name]() : super.$fieldAt(field);
    const named = copied as ChronologyFields;
    this.assemble(named);
    return {
      units: UNIT_NAMES.map((name: UnitName): DurationField => named[name]),
      fields: FIELD_NAMES.map((name: FieldName): DateTimeField => named[name]),
    };
  }

  /** Replaces those of the base's fields that differ here. */
  protected abstract assemble(fields: ChronologyFields): void;

  /** The base that the constructor got. */
  protected getBase(): Chronology | null {
    return this.$assembly.base;
  }

  /** The parameter that the constructor got. */
  protected getParam(): unknown {
    return this.$assembly.param;
  }

  /** The base's zone, or UTC without a base. */
  getZone(): DateTimeZone {
    return this.$assembly.base?.getZone() ?? utcZone();
  }

  /** @internal */
  override $unitAt(unit: Unit): DurationField {
    return this.$assembly.listsOf(this).units[unit];
  }

  /** @internal */
  override $fieldAt(field: Field): DateTimeField {
    return this.$assembly.listsOf(this).fields[field];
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
  function wrapped(unit: DurationField | null): DurationField | null {
    const index = unit?.getType().$index;
    const shared = index === undefined ? undefined : fields[UNIT_NAMES[index]];
    // A user's field may count a unit of its own, such as half years under the type of months.
    if (!unit || shared?.getUnitMillis() === unit.getUnitMillis()) return shared ?? null;
    return unit.isSupported() ? wrapUnit(unit) : unit;
  }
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

/** By `Unit` and by `Field`. */
interface FieldLists {
  units: DurationField[];
  fields: DateTimeField[];
}
