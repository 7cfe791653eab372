import type { Chronology } from "../../chrono/chronology.js";
import { getField } from "../../chrono/field-operations.js";
import type { PartialFields } from "../../field/contracts.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import { leapMonthsOf } from "../../field/month-codes.js";
import { Field } from "../../field/tables.js";
import { fieldIn, type FieldKey, fieldType } from "../../field/types.js";
import { illegal } from "../../internal/errors.js";
import { localeTag } from "../../intl/locale.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";

export const enum StepKind {
  Literal,
  Number,
  TwoDigitYear,
  Fraction,
  Name,
  Offset,
  ZoneId,
  ZoneName,
  /** Has only its own `print` and `parse`. */
  Custom,
}

export type StepParser = (bucket: DateTimeParserBucket, text: string, position: number) => number;

/**
 * One element of a format, as plain data. All steps have one shape, which keeps the loops over them fast,
 * and carry no code, so that a bundle that only prints holds no parser.
 */
export interface Step {
  kind: StepKind;
  /** For a derived field, the one that a partial must have. */
  field: FieldKey;
  /** Digits printed, which is also the digits that strict parsing needs. For an offset, fields printed. */
  min: number;
  /** Digits read at most. For an offset, fields printed. */
  max: number;
  /** Digits that smart parsing needs. */
  smartMin: number;
  /** Digits read among several formats, where that differs. */
  exactDigits: number;
  /** Digits left for the fixed-width numbers that follow directly. */
  reserve: number;
  /** Of a number. */
  takesSign: boolean;
  /** Of a two-digit year: a sign or another number of digits gives the year as written. */
  takesFullYears: boolean;
  /** Its two digits are those of the year of the era, where eras are short enough for that to differ. */
  isOfEra: boolean;
  /** Of a name, which is otherwise abbreviated. */
  isFullName: boolean;
  /** Of an offset, as it is printed. */
  hasColons: boolean;
  /** The rules of java.time apply where they differ. */
  java: boolean;
  /** A literal's text, or what an offset prints for zero. */
  text: string | null;
  /** The character of a literal that has only one, or -1. */
  code: number;
  /** What an offset reads as zero. */
  zeroText: string | null;
  /** The middle of the century of a two-digit year. By default, 30 years ago. */
  pivot: number | null;
  /** Supplies a field that chronologies do not have. */
  derive: ((calendar: Chronology, tag: string) => DateTimeField) | null;
  /** These two replace the behaviour of the kind. */
  print: ((subject: Subject) => string) | null;
  parse: StepParser | null;
}

const NO_FIELD = -1 as Field;

export function step(kind: StepKind, settings: Partial<Step>): Step {
  return {
    kind,
    field: NO_FIELD,
    min: 0,
    max: 0,
    smartMin: 1,
    exactDigits: 0,
    reserve: 0,
    takesSign: false,
    takesFullYears: false,
    isOfEra: false,
    isFullName: false,
    hasColons: false,
    java: false,
    text: null,
    code: -1,
    zeroText: null,
    pivot: null,
    derive: null,
    print: null,
    parse: null,
    ...settings,
  };
}

export function isNumeric(candidate: Step | undefined): boolean {
  const kind = candidate?.kind;
  return kind === StepKind.Number || kind === StepKind.TwoDigitYear || kind === StepKind.Fraction;
}

export function showsZone({ kind }: Step): boolean {
  return kind === StepKind.Offset || kind === StepKind.ZoneId || kind === StepKind.ZoneName;
}

export function showsField(current: Step): boolean {
  return isNumeric(current) || current.kind === StepKind.Name;
}

/** What is being printed: an instant, with its zone, or else a partial. */
export interface Subject {
  /** The wall-clock time, for `calendar`, which is in UTC. */
  local: number;
  calendar: Chronology;
  offset: number;
  zone: DateTimeZone | null;
  partial: PartialFields | null;
  /** `null` is the default locale. */
  locale: string | null;
}

export function fieldOf(current: Step, calendar: Chronology, locale: string | null): DateTimeField {
  if (current.derive) return current.derive(calendar, localeTag(locale));
  if (namesMonthByCode(current, calendar)) return calendar.$withoutLimits().monthOfYear().$byName(localeTag(locale));
  return fieldIn(calendar, current.field);
}

export function namesMonthByCode({ kind, field }: Step, calendar: Chronology): boolean {
  return kind === StepKind.Name && field === Field.MonthOfYear && leapMonthsOf(calendar) !== undefined;
}

/** More than BC and AD, as Japan has. */
export function hasManyEras(calendar: Chronology): boolean {
  return calendar.$monthTable !== undefined && calendar.era().getMaximumValue() > 1;
}

export const FIRST_YEAR = "元";

/** Whether the step shows a year that is written 元 if it is the first of its era. */
export function mayShowFirstYear({ field }: Step, next: Step | undefined, calendar: Chronology): boolean {
  return field === Field.YearOfEra && !!next?.text?.startsWith("年") && !!calendar.$hostCalendar?.namesFirstYear;
}

/** The name of what a step prints, if the partial lacks it. Joda-Time's zones and fractions never complain. */
export function missingFrom(partial: PartialFields | null, current: Step): string | undefined {
  const { kind, field, java } = current;
  if (!partial || (!java && (showsZone(current) || kind === StepKind.Fraction))) return undefined;
  if (!showsField(current)) return showsZone(current) ? "zone" : undefined;
  // The era and its year follow from the year, so a YearMonth prints java.time's "yyyy".
  const isImplied =
    java && (field === Field.YearOfEra || field === Field.Era) && partial.isSupported(fieldType(Field.Year));
  return isImplied || partial.isSupported(fieldType(field)) ? undefined : fieldType(field).getName();
}

export function requirePrintable(partial: PartialFields | null, current: Step): void {
  const missing = missingFrom(partial, current);
  if (missing) illegal(`Cannot print ${missing}: the value has no such field`);
}

export function valueOf(current: Step, { partial, calendar, locale, local }: Subject): number {
  if (current.derive || namesMonthByCode(current, calendar)) {
    const field = fieldOf(current, calendar, locale);
    // A quarter only borrows the month's type.
    return partial && leapMonthsOf(calendar) && field.getName() === "monthOfYear"
      ? field.$valueIn(partial)
      : field.get(local);
  }
  if (!partial) return getField(calendar, local, current.field);
  const type = fieldType(current.field);
  if (partial.isSupported(type)) return partial.get(type);
  const unlimited = calendar.$withoutLimits();
  const inYear = unlimited.year().set(0, partial.get(fieldType(Field.Year)));
  const month = fieldType(Field.MonthOfYear);
  // An era may begin within a year.
  return type
    .getField(unlimited)
    .get(partial.isSupported(month) ? unlimited.monthOfYear().set(inYear, partial.get(month)) : inYear);
}
