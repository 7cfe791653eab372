// What the value types' parse methods share. They reach a formatter only through its methods, so a bundle needs none.
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { type DateTimeParseError, expected, hasMethod } from "../../internal/errors.js";
import { timestampReader } from "../../text/iso/timestamp-reader.js";
import { type Failure, failureOfError, hasFailed, type Parsed } from "../../text/parse/outcome.js";
import {
  errorFor,
  read,
  type Reader,
  readValue,
  stacklessError,
  type Target,
  type ValueReader,
} from "../../text/parse/reading.js";
import { type LocalDate, localDateAt } from "../index.js";

/** What `safeParse` gives. The error has no stack trace. */
export type ParseResult<T> = ParseSuccess<T> | ParseFailure;

/** Text that was read. */
export interface ParseSuccess<T> {
  /** Tells the two results apart. */
  success: true;
  /** What was read. */
  value: T;
  /** Always `undefined` here, so that it can be read before `success` is checked. */
  error?: undefined;
}

/** Text that was refused. */
export interface ParseFailure {
  /** Tells the two results apart. */
  success: false;
  /** Where the text went wrong, and why. */
  error: DateTimeParseError;
  /** Always `undefined` here, so that it can be read before `success` is checked. */
  value?: undefined;
}

export function requireFormatter(formatter: unknown): DateTimeFormatter {
  return hasMethod(formatter, "parseDateTime")
    ? (formatter as DateTimeFormatter)
    : expected("a DateTimeFormatter, such as DateTimeFormat.forPattern(pattern)", formatter);
}

export function readerOf(formatter: DateTimeFormatter | undefined): Reader {
  return formatter === undefined ? timestampReader : (formatter?.$reader ?? requireFormatter(formatter).$reader);
}

export function safeParse<T>(
  text: unknown,
  formatter: DateTimeFormatter | undefined,
  target: Target,
  build: (parsed: Parsed) => T,
): ParseResult<T> {
  const reader = readerOf(formatter);
  const outcome = read(reader, text, target);
  return hasFailed(outcome)
    ? { success: false, error: errorFor(reader, text, target) }
    : { success: true, value: build(outcome) };
}

export function tryParseValue<T>(reader: ValueReader<T>, text: unknown): T | null {
  const value = readValue(reader, text);
  return hasFailed(value) ? null : value;
}

export function safeParseValue<T>(reader: ValueReader<T>, text: unknown): ParseResult<T> {
  return parseResultOf(readValue(reader, text), text);
}

export function parseResultOf<T>(value: T | Failure, text: unknown): ParseResult<T> {
  return hasFailed(value) ? { success: false, error: stacklessError(text, value) } : { success: true, value };
}

/** Builds on what another reader gives. If `build` refuses that, the text has failed. */
export function readerThen<From, To>(reader: ValueReader<From>, build: (read: From) => To): ValueReader<To> {
  return (text: string): To | Failure => {
    try {
      const read = reader(text);
      return hasFailed(read) ? read : build(read);
    } catch (error) {
      return failureOfError(error);
    }
  };
}

/** For the types that are read as a part of a date. */
export function dateReader(formatter: DateTimeFormatter | undefined, target: Target): ValueReader<LocalDate> {
  const reader = readerOf(formatter);
  return (text: string): LocalDate | Failure => {
    const outcome = read(reader, text, target, true);
    return hasFailed(outcome) ? outcome : localDateAt(outcome.millis, outcome.chronology);
  };
}
