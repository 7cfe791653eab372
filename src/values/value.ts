import { unsupported } from "../internal/errors.js";

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What makes every value at home in JavaScript. It is a type only: extend one of its subclasses. */
export abstract class Value {
  /** ISO 8601 text. */
  abstract toString(): string;

  /** Whether the other is the same value. */
  abstract equals(other: unknown): boolean;

  /** A 32-bit integer, the same for equal values. It is not Joda-Time's, and is not for storing. */
  abstract hashCode(): number;

  /** ISO 8601 text that the type's own `parse` reads. */
  toJSON(): string {
    return this.toString();
  }

  /** What `<` and `>` compare. Throws `UnsupportedOperationError` for types without an order, such as periods. */
  valueOf(): number {
    return unsupported(`${this} has no numeric value, so it cannot be compared with < or >`);
  }

  /** Gives `toString()` to templates and `+`, and `valueOf()` to comparisons. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.valueOf() : this.toString();
  }

  /** @internal What the text does not show, for the console. */
  $describeContext(): string {
    return "";
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name} ${this}${this.$describeContext()}`;
  }
}
