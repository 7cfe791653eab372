import type { DateTimeFieldType, DurationField } from "../index.js";
import { kit, requireAnyUnit, requireType } from "./arguments.js";
import { DecoratedDateTimeField } from "./decorated.js";

/** Stands for a field that a chronology lacks. Only adding and measuring work, and only if its unit does. */
export class UnsupportedDateTimeField extends DecoratedDateTimeField {
  private constructor(type: DateTimeFieldType, unit: DurationField) {
    super(kit().unsupportedDateTimeField(kit().requireField(requireType(type)), requireAnyUnit(unit)));
  }

  /** The field of a type, which counts a unit. */
  static getInstance(type: DateTimeFieldType, unit: DurationField): UnsupportedDateTimeField {
    return new UnsupportedDateTimeField(type, unit);
  }

  /** Whether the other lacks the same type, and has the same unit. */
  override equals(other: unknown): boolean {
    return (
      other instanceof UnsupportedDateTimeField &&
      this.getType().equals(other.getType()) &&
      this.getDurationField().equals(other.getDurationField())
    );
  }

  /** Throws `UnsupportedOperationError`. */
  protected override minimumAt(): number {
    return this.get(0);
  }

  /** Throws `UnsupportedOperationError`. */
  protected override maximumAt(): number {
    return this.get(0);
  }

  /** Throws `UnsupportedOperationError`. */
  override getValueAsText(): string {
    return String(this.get(0));
  }

  /** Throws `UnsupportedOperationError`. */
  override getValueAsShortText(): string {
    return this.getValueAsText();
  }

  /** The class's name, as in Joda-Time. */
  override toString(): string {
    return "UnsupportedDateTimeField";
  }
}
