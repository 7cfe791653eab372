import type { DateTimeFieldType, DurationFieldType } from "../field/types.js";
import { unicodeRegExp } from "./unicode.js";

/** An argument has the wrong type or an impossible value. */
export class IllegalArgumentError extends RangeError {
  /** The class's name, which survives minifying. */
  override name: string = "IllegalArgumentError";
}

/** A result lies beyond the range of `Date`, or an amount beyond the safe integers. */
export class ArithmeticError extends RangeError {
  /** The class's name, which survives minifying. */
  override name: string = "ArithmeticError";
}

/** The operation makes no sense for this object, as with adding eras or the exact length of a month. */
export class UnsupportedOperationError extends TypeError {
  /** The class's name, which survives minifying. */
  override name: string = "UnsupportedOperationError";
}

/** A field was given a value that it cannot hold. */
export class IllegalFieldValueError extends IllegalArgumentError {
  /** The class's name, which survives minifying. */
  override name: string = "IllegalFieldValueError";

  /** Builds the message from the field, the value, and the bounds or the explanation. */
  constructor(
    /** The field's type, or its name. */
    readonly field: DateTimeFieldType | DurationFieldType | string,
    /** The refused number or text. */
    readonly value: number | string,
    /** The least allowed value, if known. */
    readonly lowerBound: number | null = null,
    /** The greatest allowed value, if known. */
    readonly upperBound: number | null = null,
    explanation?: string,
  ) {
    super(describeFieldValue(field, value, lowerBound, upperBound) + (explanation ? ` (${explanation})` : ""));
  }

  /** The type of the field, or `null` if it is a unit or only a name. */
  getDateTimeFieldType(): DateTimeFieldType | null {
    return hasMethod(this.field, "getDurationType") ? (this.field as DateTimeFieldType) : null;
  }

  /** The type of the unit, or `null` if it is a field or only a name. */
  getDurationFieldType(): DurationFieldType | null {
    return typeof this.field === "string" || this.getDateTimeFieldType() ? null : (this.field as DurationFieldType);
  }

  /** A name such as `"dayOfMonth"`. */
  getFieldName(): string {
    return String(this.field);
  }

  /** The refused number, or `null` if text was refused. */
  getIllegalNumberValue(): number | null {
    return typeof this.value === "number" ? this.value : null;
  }

  /** The refused text, or `null` if a number was refused. */
  getIllegalStringValue(): string | null {
    return typeof this.value === "string" ? this.value : null;
  }

  /** The refused value, of either kind, as text. */
  getIllegalValueAsString(): string {
    return String(this.value);
  }

  /** The least allowed value, if known. */
  getLowerBound(): number | null {
    return this.lowerBound;
  }

  /** The greatest allowed value, if known. */
  getUpperBound(): number | null {
    return this.upperBound;
  }

  /** The error's `message`, under Joda-Time's name. */
  getMessage(): string {
    return this.message;
  }

  /** Puts context and a colon before the message. */
  prependMessage(context: string): void {
    this.message = `${context}: ${this.message}`;
  }
}

/** A wall-clock time does not exist in a zone, or exists twice and the caller refused to choose. */
export class IllegalInstantError extends IllegalArgumentError {
  /** The class's name, which survives minifying. */
  override name: string = "IllegalInstantError";

  /** Whether the error, or one of its causes, is this error or a parse error with the reason `"gap"`. */
  static isIllegalInstant(error: unknown): boolean {
    return (
      error instanceof IllegalInstantError ||
      (error instanceof DateTimeParseError && error.reason === "gap") ||
      (error instanceof Error && IllegalInstantError.isIllegalInstant(error.cause))
    );
  }
}

/** Why text was refused. */
export type ParseFailureReason =
  "empty" | "mismatch" | "trailing-text" | "out-of-range" | "conflict" | "ambiguous" | "gap" | "too-long";

/** Text could not be read. The message says what was expected, and marks the place with a caret. */
export class DateTimeParseError extends IllegalArgumentError {
  /** The class's name, which survives minifying. */
  override name: string = "DateTimeParseError";

  /** Builds the message from a description of the problem and a short, escaped piece of the text. */
  constructor(
    /** The whole text. */
    readonly text: string,
    /** The index in the text where the problem starts. */
    readonly position: number,
    /** The kind of problem. */
    readonly reason: ParseFailureReason,
    problem: string,
  ) {
    super(describeParseFailure(text, position, problem));
  }
}

export function describeFieldValue(field: unknown, value: unknown, lower: number | null, upper: number | null): string {
  const refusal = `${field} cannot be ${show(value)}`;
  if (lower === null) return upper === null ? refusal : `${refusal}: it goes up to ${upper}`;
  return upper === null ? `${refusal}: it starts at ${lower}` : `${refusal}: it runs from ${lower} to ${upper}`;
}

/** Follows the bounds of a day. */
export function inMonth(year: number, month: number): string {
  return `in month ${month} of the year ${year}`;
}

export function describeParseFailure(text: string, position: number, problem: string): string {
  const before = (position > 30 ? "…" : "") + escape(text.slice(Math.max(0, position - 30), position));
  const after = escape(text.slice(position, position + 30)) + (text.length > position + 30 ? "…" : "");
  return `Cannot parse at position ${position}: ${problem}\n  "${before}${after}"\n   ${" ".repeat(before.length)}^`;
}

/** Control and invisible characters could forge log lines or hide the fault. */
const unprintable = /* @__PURE__ */ unicodeRegExp('[\\p{C}\\p{Zl}\\p{Zp}"\\\\]', "g");

function escape(text: string): string {
  return text.replace(unprintable(), (char: string): string =>
    char < "\x7f" ? JSON.stringify(char).slice(1, -1) : `\\u{${char.codePointAt(0)!.toString(16)}}`,
  );
}

/** A short, safe rendering of any value, for messages. */
export function show(value: unknown): string {
  if (typeof value === "string") return `"${escape(value.slice(0, 60))}${value.length > 60 ? "…" : ""}"`;
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? `an instance of ${(value as object).constructor?.name}` : String(value);
}

export function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[name] === "function";
}

export function illegal(message: string): never {
  throw new IllegalArgumentError(message);
}

export function expected(what: string, actual: unknown): never {
  return illegal(`Expected ${what}, but got ${show(actual)}`);
}

export function unsupported(message: string): never {
  throw new UnsupportedOperationError(message);
}
