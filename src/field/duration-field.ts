import { unsupported } from "../internal/errors.js";
import {
  checkLocal,
  compareNumbers,
  divide,
  multiply,
  negate,
  requireAmount,
  requireInteger,
} from "../internal/integers.js";
import { type DurationFieldType, requireUnit, type UnitKey, unitType } from "./types.js";

/** Adds and measures one unit, such as months, in one chronology. Instants and durations are in milliseconds. */
export abstract class DurationField {
  /** Which unit this is. */
  abstract getType(): DurationFieldType;

  /** Whether every one of these units is equally long. Months are not, nor are days in a zone with transitions. */
  abstract isPrecise(): boolean;

  /** The length of one unit; for an imprecise unit, the average. */
  abstract getUnitMillis(): number;

  /** The instant that many units later. */
  abstract add(instant: number, amount: number): number;

  /** The whole units from `subtrahend` to `minuend`, negative if `minuend` is earlier. */
  abstract getDifference(minuend: number, subtrahend: number): number;

  /** A name such as `"months"`. */
  getName(): string {
    return this.getType().getName();
  }

  /** Whether the unit can be added and measured. Eras cannot. */
  isSupported(): boolean {
    return true;
  }

  /** The whole units in a duration: from `instant` if given, else by the average length. */
  getValue(duration: number, instant?: number): number {
    const millis = requireAmount(duration);
    if (instant === undefined || !this.isSupported()) return divide(millis, this.getMillis(1));
    return this.getDifference(requireInteger(instant) + millis, instant);
  }

  /** The whole units in a duration. It equals `getValue`, and serves code ported from Java. */
  getValueAsLong(duration: number, instant?: number): number {
    return this.getValue(duration, instant);
  }

  /** The length of that many units: from `instant` if given, else by the average length. */
  getMillis(amount: number, instant?: number): number {
    if (!this.isSupported()) unsupportedField(this);
    return instant === undefined ? multiply(this.getUnitMillis(), amount) : this.add(instant, amount) - instant;
  }

  /** The instant that many units earlier. */
  subtract(instant: number, amount: number): number {
    return this.add(instant, negate(amount));
  }

  /** The whole units between two instants. It equals `getDifference`, and serves code ported from Java. */
  getDifferenceAsLong(minuend: number, subtrahend: number): number {
    return this.getDifference(minuend, subtrahend);
  }

  /** Orders by the length of a unit. An unsupported unit ties with every other. */
  compareTo(other: DurationField): number {
    return this.isSupported() ? compareNumbers(this.getUnitMillis(), other.getUnitMillis()) : 0;
  }

  /** Whether the other is this very field. A chronology gives the same object each time. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** A 32-bit integer that is the same for equal fields. */
  hashCode(): number {
    return this.getType().hashCode();
  }

  /** Text such as `"DurationField[months]"`. */
  toString(): string {
    return `${this.isSupported() ? "" : "Unsupported"}DurationField[${this.getName()}]`;
  }
}

export function unsupportedField(field: { getName(): string }): never {
  return unsupported(`The ${field.getName()} field is unsupported`);
}

export type Adder = (instant: number, amount: number) => number;
export type Measurer = (minuend: number, subtrahend: number) => number;

/** A unit given by two functions, whose arguments and results it checks. */
export class RuledUnit extends DurationField {
  constructor(
    private readonly unit: UnitKey,
    /** 0 marks an unsupported unit. */
    private readonly unitMillis: number,
    private readonly precise: boolean,
    private readonly adder: Adder,
    private readonly measurer: Measurer,
  ) {
    super();
  }

  getType(): DurationFieldType {
    return unitType(this.unit);
  }

  override isSupported(): boolean {
    return this.unitMillis !== 0;
  }

  isPrecise(): boolean {
    return this.precise;
  }

  getUnitMillis(): number {
    return this.unitMillis;
  }

  add(instant: number, amount: number): number {
    return checkLocal(this.adder(requireLocal(instant), requireInteger(amount)));
  }

  getDifference(minuend: number, subtrahend: number): number {
    return requireAmount(this.measurer(requireLocal(minuend), requireLocal(subtrahend)));
  }
}

/** A unit on a zone's wall clock. Lengths from an instant ignore the transitions on the way, as in Joda-Time. */
export class WallClockUnit extends RuledUnit {
  constructor(
    private readonly base: DurationField,
    private readonly toLocal: (instant: number) => number,
    fromLocal: (local: number) => number,
    isFixed: boolean,
  ) {
    super(
      requireUnit(base.getType()),
      base.getUnitMillis(),
      base.isPrecise() && isFixed,
      (instant: number, amount: number): number => fromLocal(base.add(toLocal(instant), amount)),
      (minuend: number, subtrahend: number): number => base.getDifference(toLocal(minuend), toLocal(subtrahend)),
    );
  }

  override getValue(duration: number, instant?: number): number {
    return this.base.getValue(duration, instant === undefined ? instant : this.toLocal(requireLocal(instant)));
  }

  override getMillis(amount: number, instant?: number): number {
    return this.base.getMillis(amount, instant === undefined ? instant : this.toLocal(requireLocal(instant)));
  }
}

export function requireLocal(millis: unknown): number {
  return checkLocal(requireInteger(millis));
}

export function unsupportedUnit(unit: UnitKey): DurationField {
  const refuse = (): never => unsupportedField(unitType(unit));
  return new RuledUnit(unit, 0, true, refuse, refuse);
}

export function preciseUnit(unit: UnitKey, unitMillis: number): DurationField {
  return new RuledUnit(
    unit,
    unitMillis,
    true,
    (instant: number, amount: number): number => instant + amount * unitMillis,
    (minuend: number, subtrahend: number): number => divide(minuend - subtrahend, unitMillis),
  );
}

/** A whole number of another unit. */
export function scaledUnit(unit: UnitKey, base: DurationField, scale: number): DurationField {
  return new RuledUnit(
    unit,
    base.getUnitMillis() * scale,
    base.isPrecise(),
    (instant: number, amount: number): number => base.add(instant, amount * scale),
    (minuend: number, subtrahend: number): number => divide(base.getDifference(minuend, subtrahend), scale),
  );
}

/** A unit of varying length. `count` numbers the units along the time line; the difference follows from `adder`. */
export function calendarUnit(
  unit: UnitKey,
  averageMillis: number,
  count: (instant: number) => number,
  adder: Adder,
): DurationField {
  function measure(minuend: number, subtrahend: number): number {
    if (minuend < subtrahend) return -measure(subtrahend, minuend);
    const estimate = count(minuend) - count(subtrahend);
    return adder(subtrahend, estimate) > minuend ? estimate - 1 : estimate;
  }
  return new RuledUnit(unit, averageMillis, false, adder, measure);
}
