import { ALL_UNITS, Unit, UNIT_NAMES } from "../../field/tables.js";
import { DurationFieldType, requireUnit, unitType } from "../../field/types.js";
import { lazy, memoize } from "../../internal/cache.js";
import { lendToCopies } from "../../internal/copies.js";
import { expected, illegal } from "../../internal/errors.js";
import { hashOfText, hide, shared } from "../../internal/objects.js";
import { itemAt } from "../../internal/readable.js";

/** The units that a period can have, and the letter that stands for each in a type's id. */
export const PERIOD_UNITS: readonly Unit[] = [
  Unit.Years,
  Unit.Months,
  Unit.Weeks,
  Unit.Days,
  Unit.Hours,
  Unit.Minutes,
  Unit.Seconds,
  Unit.Millis,
];
const LETTERS = "yMwdHmsS";

const NAMES: Readonly<Record<string, string | undefined>> = {
  yMwdHmsS: "Standard",
  yMdHmsS: "YearMonthDayTime",
  yMd: "YearMonthDay",
  ywdHmsS: "YearWeekDayTime",
  ywd: "YearWeekDay",
  ydHmsS: "YearDayTime",
  yd: "YearDay",
  dHmsS: "DayTime",
  HmsS: "Time",
};

function titleOf(letter: string): string {
  const name = UNIT_NAMES[PERIOD_UNITS[LETTERS.indexOf(letter)]];
  return name[0].toUpperCase() + name.slice(1);
}

/** The set of units that a period has. Types with the same units are equal, whatever their names. */
export class PeriodType {
  /** @internal */
  declare readonly id: string;
  /** @internal */
  declare readonly units: readonly Unit[];
  /** @internal By `Unit`, its index in `units`, or -1. */
  declare readonly places: readonly number[];
  declare private readonly name: string;

  private constructor(id: string, name: string) {
    this.id = id;
    const units = PERIOD_UNITS.filter((_: Unit, index: number): boolean => id.includes(LETTERS[index]));
    hide(this, { name, units, places: ALL_UNITS.map((unit: Unit): number => units.indexOf(unit)) });
    lendToCopies<PeriodType>(this, (copy) => periodTypeOf(copy.id));
    shared(this);
  }

  /** @internal */
  static create(id: string): PeriodType {
    const missing = [...LETTERS].map((letter: string): string => (id.includes(letter) ? "" : `No${titleOf(letter)}`));
    return new PeriodType(id, NAMES[id] ?? (id.length === 1 ? titleOf(id) : `Standard${missing.join("")}`));
  }

  /** All eight units, from years to milliseconds. */
  static standard(): PeriodType {
    return standardType();
  }

  /** The type of a period that has all units but weeks. */
  static yearMonthDayTime(): PeriodType {
    return periodTypeOf("yMdHmsS");
  }

  /** The type of a period that has years, months and days. */
  static yearMonthDay(): PeriodType {
    return periodTypeOf("yMd");
  }

  /** The type of a period that has all units but months. */
  static yearWeekDayTime(): PeriodType {
    return periodTypeOf("ywdHmsS");
  }

  /** The type of a period that has years, weeks and days. */
  static yearWeekDay(): PeriodType {
    return periodTypeOf("ywd");
  }

  /** The type of a period that has all units but months and weeks. */
  static yearDayTime(): PeriodType {
    return periodTypeOf("ydHmsS");
  }

  /** The type of a period that has years and days. */
  static yearDay(): PeriodType {
    return periodTypeOf("yd");
  }

  /** The type of a period that has days to milliseconds. */
  static dayTime(): PeriodType {
    return periodTypeOf("dHmsS");
  }

  /** The type of a period that has hours to milliseconds. */
  static time(): PeriodType {
    return periodTypeOf("HmsS");
  }

  /** The type of a period that has only years. */
  static years(): PeriodType {
    return periodTypeOf("y");
  }

  /** The type of a period that has only months. */
  static months(): PeriodType {
    return periodTypeOf("M");
  }

  /** The type of a period that has only weeks. */
  static weeks(): PeriodType {
    return periodTypeOf("w");
  }

  /** The type of a period that has only days. */
  static days(): PeriodType {
    return periodTypeOf("d");
  }

  /** The type of a period that has only hours. */
  static hours(): PeriodType {
    return periodTypeOf("H");
  }

  /** The type of a period that has only minutes. */
  static minutes(): PeriodType {
    return periodTypeOf("m");
  }

  /** The type of a period that has only seconds. */
  static seconds(): PeriodType {
    return periodTypeOf("s");
  }

  /** The type of a period that has only milliseconds. */
  static millis(): PeriodType {
    return periodTypeOf("S");
  }

  /** The type with these units, in any order. */
  static forFields(types: readonly DurationFieldType[]): PeriodType {
    if (!Array.isArray(types) || types.length === 0) expected("a list of units", types);
    const places = types.map((type: DurationFieldType): number => PERIOD_UNITS.indexOf(requireUnit(type) as Unit));
    if (places.includes(-1)) illegal(`A period cannot have ${types[places.indexOf(-1)]}`);
    return periodTypeOf([...LETTERS].filter((_: string, index: number): boolean => places.includes(index)).join(""));
  }

  /** A name such as `"YearMonthDay"`. */
  getName(): string {
    return this.name;
  }

  /** The number of units. */
  size(): number {
    return this.units.length;
  }

  /** The unit at an index. The largest comes first. */
  getFieldType(index: number): DurationFieldType {
    return unitType(itemAt(this.units, index));
  }

  /** The index of a unit, or -1. */
  indexOf(type: DurationFieldType | null): number {
    return type instanceof DurationFieldType && type.$index !== undefined ? this.places[type.$index] : -1;
  }

  /** Whether the period's type has the unit. */
  isSupported(type: DurationFieldType | null): boolean {
    return this.indexOf(type) >= 0;
  }

  private without(letter: string): PeriodType {
    return this.id.includes(letter)
      ? new PeriodType(this.id.replace(letter, ""), `${this.name}No${titleOf(letter)}`)
      : this;
  }

  /** This type without years. */
  withYearsRemoved(): PeriodType {
    return this.without("y");
  }

  /** This type without months. */
  withMonthsRemoved(): PeriodType {
    return this.without("M");
  }

  /** This type without weeks. */
  withWeeksRemoved(): PeriodType {
    return this.without("w");
  }

  /** This type without days. */
  withDaysRemoved(): PeriodType {
    return this.without("d");
  }

  /** This type without hours. */
  withHoursRemoved(): PeriodType {
    return this.without("H");
  }

  /** This type without minutes. */
  withMinutesRemoved(): PeriodType {
    return this.without("m");
  }

  /** This type without seconds. */
  withSecondsRemoved(): PeriodType {
    return this.without("s");
  }

  /** This type without milliseconds. */
  withMillisRemoved(): PeriodType {
    return this.without("S");
  }

  /** Whether the other has the same units. */
  equals(other: unknown): boolean {
    return other instanceof PeriodType && other.id === this.id;
  }

  /** A 32-bit integer that is the same for equal types. */
  hashCode(): number {
    return hashOfText(this.id);
  }

  /** Text such as `"PeriodType[YearMonthDay]"`. */
  toString(): string {
    return `PeriodType[${this.name}]`;
  }
}

export const periodTypeOf = /* @__PURE__ */ memoize(256, (id: string): PeriodType => PeriodType.create(id));

const standardType = /* @__PURE__ */ lazy((): PeriodType => periodTypeOf(LETTERS));

export function periodTypeOfUnit(unit: Unit): PeriodType {
  return periodTypeOf(LETTERS[PERIOD_UNITS.indexOf(unit)]);
}

export function periodTypeOrStandard(type: unknown): PeriodType {
  if (type == null) return PeriodType.standard();
  return type instanceof PeriodType ? type : expected("a PeriodType", type);
}
