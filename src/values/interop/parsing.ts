// What the value types' parse methods share. They reach a formatter only through its methods, so a bundle needs none.
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { epochDayOf } from "../../internal/civil.js";
import { type DateTimeParseError, expected, hasMethod } from "../../internal/errors.js";
import { timestampReader } from "../../text/iso/timestamp-reader.js";
import { hasFailed, lastFailure, parsedChronology } from "../../text/parse/outcome.js";
import {
  errorFor,
  failWithError,
  isReadable,
  read,
  type Reader,
  refuseUnreadable,
  stacklessError,
  Target,
  type ValueReader,
} from "../../text/parse/reading.js";
import { type LocalDate, localDateOf } from "../index.js";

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

export function tryParseValue<T>(reader: ValueReader<T>, text: unknown): T | null {
  return (isReadable(text) ? reader(text) : null) ?? null;
}

export function safeParseValue<T>(reader: ValueReader<T>, text: unknown): ParseResult<T> {
  const value = tryParseValue(reader, text);
  if (value !== null) return { success: true, value };
  refuseUnreadable(text);
  return { success: false, error: stacklessError(text, lastFailure()) };
}

/** Builds on what another reader gives. If `build` refuses that, the text has failed. */
export function readerThen<From, To>(reader: ValueReader<From>, build: (read: From) => To): ValueReader<To> {
  return (text: string): To | undefined => {
    try {
      const read = reader(text);
      return read === undefined ? undefined : build(read);
    } catch (error) {
      failWithError(error);
      return undefined;
    }
  };
}

/** For the types that are read as a part of a date. */
export function dateReader(formatter?: DateTimeFormatter): ValueReader<LocalDate> {
  const reader = readerOf(formatter);
  return (text: string): LocalDate | undefined => {
    const local = read(reader, text, Target.LocalDate, true);
    return hasFailed(local) ? undefined : localDateOf(epochDayOf(local), parsedChronology());
  };
}
