import { IllegalFieldValueError } from "../internal/errors.js";
import { addWrapped, requireInBounds, requireInteger } from "../internal/integers.js";
import { type Locale, localeTag } from "../intl/locale.js";
import { isPartial, requirePartial } from "../internal/readable.js";
import type { ReadablePartial } from "../values/interfaces.js";
import type { PartialFields } from "./contracts.js";
import { type DurationField, unsupportedField } from "./duration-field.js";
import { type FieldNames, valueOfText } from "./names.js";
import { addInPartial, maximumInPartial, setInPartial } from "./partial-arithmetic.js";
import { Field, Unit } from "./tables.js";
import { type DateTimeFieldType, fieldType } from "./types.js";

/**
 * Reads and changes one field, such as the month, of instants in one chronology. Instants are in milliseconds.
 * The overloads for a partial change `values`, the partial's values, and return them.
 */
export abstract class DateTimeField {
  /** Which field this is. */
  abstract getType(): DateTimeFieldType;

  /** The field's value at an instant. */
  abstract get(instant: number): number;

  /** The unit that the field counts. */
  abstract getDurationField(): DurationField;

  /** The unit within which it counts, or `null` if it has no bound. */
  abstract getRangeDurationField(): DurationField | null;

  /** The instant with every smaller field at its least. The start of an era without one is the start of the range. */
  abstract roundFloor(instant: number): number;

  /** For subclasses: the instant with the field set. Throws `IllegalFieldValueError` for a value out of range. */
  protected abstract setValue(instant: number, value: number): number;

  /** For subclasses: the least value at an instant, or at any. */
  protected abstract minimumAt(instant?: number): number;

  /** For subclasses: the greatest value at an instant, or at any. */
  protected abstract maximumAt(instant?: number): number;

  /** @internal The field's names, where it has any. */
  $namesIn(_tag: string): FieldNames | undefined {
    return undefined;
  }

  /** @internal The field whose values have the names. That is another one where a month's name goes by its code. */
  $byName(_tag: string): DateTimeField {
    return this;
  }

  /** @internal */
  $valueIn(source: number | PartialFields): number {
    return isPartial(source) ? source.get(this.getType()) : this.get(source as number);
  }

  /** A name such as `"monthOfYear"`. */
  getName(): string {
    return this.getType().getName();
  }

  /** Whether the chronology has this field. If not, most methods throw `UnsupportedOperationError`. */
  isSupported(): boolean {
    return true;
  }

  /** Whether `set` rolls a value out of range over into the larger fields. */
  isLenient(): boolean {
    return false;
  }

  /** The name of the value at an instant or in a partial, or its digits if it has no name. */
  getAsText(source: number | ReadablePartial, localeOrValue?: Locale | number | null, locale?: Locale | null): string {
    const [named, value, tag] = namedValue(this, source, localeOrValue, locale);
    return named.getValueAsText(value, tag);
  }

  /** The short name of the value, such as "Mar", or its digits if it has no name. */
  getAsShortText(
    source: number | ReadablePartial,
    localeOrValue?: Locale | number | null,
    locale?: Locale | null,
  ): string {
    const [named, value, tag] = namedValue(this, source, localeOrValue, locale);
    return named.getValueAsShortText(value, tag);
  }

  /** The name of a value, such as "March" for 3, or its digits if it has no name. */
  getValueAsText(value: number, locale?: Locale | null): string {
    return this.$namesIn(localeTag(locale))?.long[value] ?? String(requireInteger(value));
  }

  /** The short name of a value of this field, such as "Mar" for 3, or its digits if it has no name. */
  getValueAsShortText(value: number, locale?: Locale | null): string {
    return this.$namesIn(localeTag(locale))?.short[value] ?? String(requireInteger(value));
  }

  /** The length of the longest text that `getAsText` gives. */
  getMaximumTextLength(locale?: Locale | null): number {
    return longest(this, this.$byName(localeTag(locale)).$namesIn(localeTag(locale))?.long);
  }

  /** The length of the longest text that `getAsShortText` gives. */
  getMaximumShortTextLength(locale?: Locale | null): number {
    return longest(this, this.$byName(localeTag(locale)).$namesIn(localeTag(locale))?.short);
  }

  /** Adds, carrying into the larger fields. */
  add(instant: number, amount: number): number;
  /** Adds within a partial. Throws `IllegalArgumentError` if its largest field overflows. */
  add(partial: ReadablePartial, index: number, values: number[], amount: number): number[];
  add(source: number | ReadablePartial, second: number, values?: number[], amount?: number): number | number[] {
    return isPartial(source) ? addInPartial(source, second, values!, amount!, false) : this.$addAmount(source, second);
  }

  /** @internal */
  $addAmount(instant: number, amount: number): number {
    return this.getDurationField().add(instant, amount);
  }

  /** Adds within a partial, whose largest field goes round at its ends. */
  addWrapPartial(partial: ReadablePartial, index: number, values: number[], amount: number): number[] {
    return addInPartial(partial, index, values, amount, true);
  }

  /** Adds, going round within this field, so that the larger fields stay. */
  addWrapField(instant: number, amount: number): number;
  /** Adds to one of a partial's values, going round within that field, so that the larger ones stay. */
  addWrapField(partial: ReadablePartial, index: number, values: number[], amount: number): number[];
  addWrapField(
    source: number | ReadablePartial,
    second: number,
    values?: number[],
    amount?: number,
  ): number | number[] {
    if (!isPartial(source)) return this.$addWrapped(source, second);
    return this.set(
      source,
      second,
      values!,
      addWrapped(values![second], amount, this.getMinimumValue(), this.getMaximumValue(source)),
    );
  }

  /** @internal */
  $addWrapped(instant: number, amount: number): number {
    return this.set(
      instant,
      addWrapped(this.get(instant), amount, this.getMinimumValue(instant), this.getMaximumValue(instant)),
    );
  }

  /** Sets a number or a name. A smaller field that no longer fits takes its nearest value: 31 May to June is 30 June. */
  set(instant: number, value: number | string, locale?: Locale | null): number;
  /** Adds to one of a partial's values, going round within that field, so that the larger ones stay. */
  set(
    partial: ReadablePartial,
    index: number,
    values: number[],
    value: number | string,
    locale?: Locale | null,
  ): number[];
  set(
    source: number | ReadablePartial,
    second: number | string,
    third?: number[] | Locale | null,
    value?: number | string,
    locale?: Locale | null,
  ): number | number[] {
    if (!isPartial(source)) return this.setValue(source, numberOf(this, second, third as Locale, source));
    const values = third as number[];
    const checked = requireInBounds(
      this.getType(),
      numberOf(this, value, locale, source),
      this.getMinimumValue(),
      this.getMaximumValue(source, values),
    );
    return setInPartial(source, second as number, values, checked);
  }

  /** Sets the field at an instant. It equals `set`, and serves code ported from Java. */
  setExtended(instant: number, value: number): number {
    return this.set(instant, value);
  }

  /** The whole units of this field from `subtrahend` to `minuend`. */
  getDifference(minuend: number, subtrahend: number): number {
    return this.getDurationField().getDifference(minuend, subtrahend);
  }

  /** The whole units between two instants. It equals `getDifference`, and serves code ported from Java. */
  getDifferenceAsLong(minuend: number, subtrahend: number): number {
    return this.getDifference(minuend, subtrahend);
  }

  /** Whether the instant is in a leap year, leap month or 53-week year, or on a leap day, as fits the field. */
  isLeap(instant: number): boolean {
    return this.getLeapAmount(instant) > 0;
  }

  /** By how many leap units the field's current unit is longer than usual. */
  getLeapAmount(instant: number): number {
    this.get(instant);
    return 0;
  }

  /** The unit of `getLeapAmount`, or `null` if the field never leaps. */
  getLeapDurationField(): DurationField | null {
    return null;
  }

  /** The least value at an instant, in a partial, or at all. */
  getMinimumValue(source?: number | ReadablePartial, _values?: number[]): number {
    return this.minimumAt(isPartial(source) ? undefined : source);
  }

  /** The greatest value at an instant, in a partial (with other `values`, if given), or at all. */
  getMaximumValue(source?: number | ReadablePartial, values?: number[]): number {
    return isPartial(source) ? maximumInPartial(this, source, values) : this.maximumAt(source);
  }

  /** The instant itself if it starts a unit, else the start of the next. */
  roundCeiling(instant: number): number {
    const floor = this.roundFloor(instant);
    return floor === instant ? floor : this.add(floor, 1);
  }

  /** The nearer of floor and ceiling; the floor on a tie. */
  roundHalfFloor(instant: number): number {
    return roundHalf(this, instant, (): boolean => false);
  }

  /** The nearer of floor and ceiling; the ceiling on a tie. */
  roundHalfCeiling(instant: number): number {
    return roundHalf(this, instant, (): boolean => true);
  }

  /** The nearer of floor and ceiling; on a tie, the one that makes the field even. */
  roundHalfEven(instant: number): number {
    return roundHalf(this, instant, (ceiling: number): boolean => this.get(ceiling) % 2 === 0);
  }

  /** The milliseconds since the floor, on the wall clock. */
  remainder(instant: number): number {
    return instant - this.roundFloor(instant);
  }

  /** Whether the other is this very field. A chronology gives the same object each time. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** A 32-bit integer that is the same for equal fields. */
  hashCode(): number {
    return this.getType().hashCode();
  }

  /** Text such as `"DateTimeField[monthOfYear]"`. */
  toString(): string {
    return `DateTimeField[${this.getName()}]`;
  }
}

function instantInYearOf(source: number | ReadablePartial): number | undefined {
  if (!isPartial(source)) return source;
  const year = fieldType(Field.Year);
  return source.isSupported(year) ? source.getChronology().$withoutLimits().year().set(0, source.get(year)) : undefined;
}

/** Takes the arguments of `getAsText`. Gives the field that has the names, its value, and the locale. */
function namedValue(
  field: DateTimeField,
  source: number | ReadablePartial,
  second: Locale | number | null | undefined,
  third: Locale | null | undefined,
): [DateTimeField, number, string] {
  const tag = localeTag(typeof second === "number" ? third : second);
  const named = field.$byName(tag);
  if (typeof second !== "number") return [named, named.$valueIn(source), tag];
  const partial = requirePartial(source);
  // Where a year may have a leap month, a month's name depends on the year.
  const inYear = named === field ? undefined : instantInYearOf(partial);
  return inYear === undefined ? [field, second, tag] : [named, named.get(field.set(inYear, second)), tag];
}

function numberOf(
  field: DateTimeField,
  value: unknown,
  locale: Locale | null | undefined,
  source: number | ReadablePartial,
): number {
  if (typeof value !== "string") return requireInteger(value);
  const named = field.$byName(localeTag(locale));
  const instant = named === field || /^\d+$/.test(value) ? undefined : instantInYearOf(source);
  if (instant !== undefined) return field.get(named.set(instant, value, locale));
  const number = valueOfText(field.$namesIn(localeTag(locale)), value);
  if (number === undefined) throw new IllegalFieldValueError(field.getType(), value);
  return number;
}

function longest(field: DateTimeField, names: readonly string[] | undefined): number {
  if (!field.isSupported()) unsupportedField(field);
  if (names) return Math.max(...names.map((name: string): number => name.length));
  // Joda-Time's years have nine digits, and callers size their buffers by that.
  if (field.getRangeDurationField()?.isSupported()) return String(field.getMaximumValue()).length;
  return field.getType().getDurationType().$index === Unit.Centuries ? 7 : 9;
}

function roundHalf(field: DateTimeField, instant: number, tieGoesUp: (ceiling: number) => boolean): number {
  const floor = field.roundFloor(instant);
  const ceiling = field.roundCeiling(instant);
  const lead = instant - floor - (ceiling - instant);
  return lead > 0 || (lead === 0 && tieGoesUp(ceiling)) ? ceiling : floor;
}
