// The fields of a text by the option `patterns`. A formatter reads them, but the year is placed as for any other text.
import { Field } from "../../field/tables.js";
import { DateTimeFormat } from "../../format/date-time-format.js";
import { formatsOf } from "../../format/date-time-formatter.js";
import { memoize } from "../../internal/cache.js";
import { addMonthsToEpochDay } from "../../internal/civil.js";
import { createAlternativesMatcher } from "../../text/parse/alternatives.js";
import { type Format, readFormat, WHOLE_TEXT } from "../../text/parse/format-reader.js";
import { type Failure, hasFailed, type Parsed } from "../../text/parse/outcome.js";
import { Target } from "../../text/parse/reading.js";
import { tokenize } from "../../text/pattern/pattern-tokens.js";
import { StepKind } from "../../text/pattern/step.js";
import { NO_SETTINGS } from "../../text/settings.js";
import { fixedZone, utcZone } from "../../zone/date-time-zone.js";
import { Fields } from "../fields/fields.js";
import { Fit, mismatch, Refusal } from "../fields/refusal.js";
import { placeInZone } from "../fields/time-fields.js";
import type { ReadRequest } from "../options.js";
import { ENGLISH } from "../words/vocabulary.js";
import { yearPlacingStep } from "./pattern-years.js";

/** A pattern, and what its letters say of every text that it reads. */
export interface Pattern {
  text: string;
  /** Its letters, each once for each field. */
  letters: string;
  /** Such as "DMY", for the parts of its date that are numbers. */
  order: string;
  hasMonthName: boolean;
  hasTwoDigitYear: boolean;
  format: Format;
}

const PART_OF_LETTER: Readonly<Record<string, string>> = { y: "Y", Y: "Y", M: "M", L: "M", d: "D" };

export function patternOf(text: string, { tag, zone, disambiguation }: ReadRequest): Pattern {
  const tokens = tokenize(text).filter(({ letter }) => letter);
  const letters = tokens.map(({ letter }) => letter).join("");
  const hasMonthName = tokens.some((token) => /^(MMM|LLL)/.test(token.text));
  const [format] = formatsOf(DateTimeFormat.forPattern(text).$layout, {
    ...NO_SETTINGS,
    locale: tag ?? ENGLISH,
    // The zone settles what a name such as CST means. The host's must not.
    zone: letters.includes("z") ? (zone ?? utcZone()) : null,
    offsetParsed: true,
    disambiguation: disambiguation ?? null,
  });
  return {
    text,
    letters,
    order: hasMonthName ? "" : tokens.map(({ letter }) => PART_OF_LETTER[letter] ?? "").join(""),
    hasMonthName,
    hasTwoDigitYear: format.steps.some(({ kind, field }) => kind === StepKind.TwoDigitYear && field !== Field.Weekyear),
    format: { ...format, exactYears: true },
  };
}

export interface PatternFields {
  pattern: Pattern;
  fields: Fields;
}

/** `lastDay` is the latest day that a missing year or century may give. */
export type FieldsReader = (text: string, lastDay: number | undefined, explains: boolean) => PatternFields | Refusal;

const refusalOf = (failure: Failure): Refusal => new Refusal("pattern", Fit.BadRow, failure);

export function fieldsReaderOf(patterns: readonly Pattern[], request: ReadRequest): FieldsReader {
  const matchersUpTo = memoize(4, (lastDay: number | undefined) => {
    const formats = patterns.map((pattern): Format => {
      const { format } = pattern;
      const last = yearPlacingStep(pattern, request, lastDay);
      return { ...format, steps: [...format.steps, last], mended: format.mended && [...format.mended, last] };
    });
    return { formats, match: createAlternativesMatcher(formats, false) };
  });
  return (text, lastDay, explains) => {
    const { formats, match } = matchersUpTo(lastDay);
    const { format, outcome } = match(text, WHOLE_TEXT, Target.LocalDateTime, explains);
    if (hasFailed(outcome)) return refusalOf(outcome);
    const pattern = patterns[formats.indexOf(format)];
    const fields = fieldsAt(outcome.millis, pattern.letters, request);
    if (fields.hasDay && !fields.hasMonth)
      return mismatch("missingField", Fit.Valid, 0, "the pattern has a day, but no month");
    // A time alone has no instant, so its zone counts only where the time is to be seen in another.
    if (!/[zZXV]/.test(pattern.letters) || !(fields.hasMonth || request.wanted)) return { pattern, fields };
    const instant = readFormat(format, text, WHOLE_TEXT, Target.DateTime, explains).outcome;
    return (hasFailed(instant) ? refusalOf(instant) : setZone(fields, instant, format, request)) ?? { pattern, fields };
  };
}

function fieldsAt(local: number, letters: string, { year, notAfter }: ReadRequest): Fields {
  const has = (wanted: RegExp): boolean => wanted.test(letters);
  const fields = new Fields();
  fields.setLocal(local, has(/[HhKkmsS]/));
  // A time makes a point of a month or a year: its start.
  const isWholeDay = has(/D/) || (has(/w/) && has(/[eE]/)) || (fields.hasTime && has(/[yYxML]/));
  fields.hasFraction = has(/S/);
  fields.hasDay = isWholeDay || has(/d/);
  fields.hasMonth = isWholeDay || has(/[ML]/);
  fields.hasYear = has(/[yYx]/) || (fields.hasMonth && (year ?? notAfter) !== undefined);
  if (fields.hasDay || !fields.hasYear) return fields;
  const months = has(/Q/) ? 3 : 12;
  fields.days = has(/w/) ? 7 : addMonthsToEpochDay(fields.epochDay, fields.hasMonth ? 1 : months) - fields.epochDay;
  return fields;
}

function setZone(
  fields: Fields,
  { millis, chronology }: Parsed,
  { settings }: Format,
  request: ReadRequest,
): Refusal | undefined {
  const zone = settings.zone ? fixedZone(fields.local() - millis) : chronology.getZone();
  fields.zone = zone;
  return placeInZone(fields, zone, request, 0, Fit.BadTime);
}
