// What the value types' parse methods share. They reach a formatter only through its methods, so a bundle needs none.
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { type DateTimeParseError, expected, hasMethod } from "../../internal/errors.js";
import { timestampReader } from "../../text/iso/timestamp-reader.js";
import { hasFailed } from "../../text/parse/outcome.js";
import { errorFor, read, type Reader, type Target } from "../../text/parse/reading.js";

/** What `safeParse` gives. The error has no stack trace. */
export type ParseResult<T> = ParseSuccess<T> | ParseFailure;

/** Text that was read. */
export interface ParseSuccess<T> {
  /** Tells the two results apart. */
  success: true;
  /** What was read. */
  value: T;
  /** Absent. */
  error?: undefined;
}

/** Text that was refused. */
export interface ParseFailure {
  /** Tells the two results apart. */
  success: false;
  /** Where and why. */
  error: DateTimeParseError;
  /** Absent. */
  value?: undefined;
}

export function requireFormatter(formatter: unknown): DateTimeFormatter {
  return hasMethod(formatter, "parseDateTime")
    ? (formatter as DateTimeFormatter)
    : expected("a DateTimeFormatter, such as DateTimeFormat.forPattern(pattern)", formatter);
}

export function readerOf(formatter: DateTimeFormatter | undefined): Reader {
  return formatter === undefined ? timestampReader : (formatter?.reader ?? requireFormatter(formatter).reader);
}

export function safeParse<T>(
  text: unknown,
  formatter: DateTimeFormatter | undefined,
  target: Target,
  build: (millis: number) => T,
): ParseResult<T> {
  const reader = readerOf(formatter);
  const millis = read(reader, text, target);
  return hasFailed(millis)
    ? { success: false, error: errorFor(reader, text, target) }
    : { success: true, value: build(millis) };
}
