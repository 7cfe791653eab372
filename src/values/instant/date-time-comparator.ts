import { Field } from "../../field/tables.js";
import { type DateTimeFieldType, fieldType, requireField } from "../../field/types.js";
import type { Now } from "../../internal/flagged-arguments.js";
import { compareNumbers } from "../../internal/integers.js";
import { hashOfText, hide } from "../../internal/objects.js";
import { unlessStrict } from "../../internal/strict-mode.js";
import { Instant } from "../index.js";
import type { ReadableInstant } from "../interfaces.js";
import { dateTimeOfArgument } from "../interop/conversion.js";

/** What a {@link DateTimeComparator} compares. Numbers, text and `Date`s are in the default zone; `null` is now. */
export type ComparableInstant = ReadableInstant | Date | string | number | Now;

/**
 * Compares instants by some of their fields, each in its own chronology.
 *
 * @example
 * const morning = DateTime.parse("2024-05-01T09:00[Europe/Paris]");
 * DateTimeComparator.getDateOnlyInstance().compare(morning, morning.plusHours(8)); // 0
 */
export class DateTimeComparator {
  private constructor(
    private readonly lower: DateTimeFieldType | null,
    private readonly upper: DateTimeFieldType | null,
  ) {
    hide(this, { compare: this.compare.bind(this) });
  }

  /** Ignores the fields below `lowerLimit`, and those from `upperLimit` up. `null` is no limit. */
  static getInstance(lowerLimit?: DateTimeFieldType | null, upperLimit?: DateTimeFieldType | null): DateTimeComparator {
    const checked = (limit?: DateTimeFieldType | null): DateTimeFieldType | null =>
      limit == null ? null : fieldType(requireField(limit));
    return new DateTimeComparator(checked(lowerLimit), checked(upperLimit));
  }

  /** A comparator of dates alone, which ignores the time of day. */
  static getDateOnlyInstance(): DateTimeComparator {
    return new DateTimeComparator(fieldType(Field.DayOfYear), null);
  }

  /** A comparator of times of day alone, which ignores the date. */
  static getTimeOnlyInstance(): DateTimeComparator {
    return new DateTimeComparator(null, fieldType(Field.DayOfYear));
  }

  /** The smallest field that counts, or `null`. */
  getLowerLimit(): DateTimeFieldType | null {
    return this.lower;
  }

  /** The smallest of the large fields that do not count, or `null`. */
  getUpperLimit(): DateTimeFieldType | null {
    return this.upper;
  }

  /** Gives -1, 0 or 1. It is bound, so it can be passed to `sort` as it is. */
  compare(a: ComparableInstant, b: ComparableInstant): number {
    return a === null && b === null ? unlessStrict("nullAsNow", 0) : compareNumbers(this.rankOf(a), this.rankOf(b));
  }

  private rankOf(source: ComparableInstant): number {
    // Without a limit, no zone has a part.
    if (!this.lower && !this.upper)
      return (typeof source === "string" ? Instant.parse(source) : new Instant(source!)).getMillis();
    const value = dateTimeOfArgument(source);
    const chronology = value.getChronology();
    const floor = this.lower?.getField(chronology).roundFloor(value.getMillis()) ?? value.getMillis();
    return this.upper?.getField(chronology).remainder(floor) ?? floor;
  }

  /** Whether the other has the same limits. */
  equals(other: unknown): boolean {
    return (
      other instanceof DateTimeComparator &&
      isSameLimit(other.lower, this.lower) &&
      isSameLimit(other.upper, this.upper)
    );
  }

  /** A 32-bit integer that is the same for equal comparators. */
  hashCode(): number {
    return hashOfText(this.toString());
  }

  /** Text such as `"DateTimeComparator[dayOfYear-]"`. */
  toString(): string {
    return `DateTimeComparator[${this.lower ?? ""}${this.lower === this.upper ? "" : `-${this.upper ?? ""}`}]`;
  }
}

const isSameLimit = (a: DateTimeFieldType | null, b: DateTimeFieldType | null): boolean => a?.equals(b) ?? b === null;
