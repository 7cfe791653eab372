// The bridge between the library's steps and the public printer and parser interfaces.
import type { Chronology } from "../chrono/chronology.js";
import { expected, hasMethod } from "../internal/errors.js";
import { requireInBounds, requireInteger } from "../internal/integers.js";
import { localeTag } from "../intl/locale.js";
import { requireString } from "../internal/objects.js";
import { estimateLength } from "../text/elements/choice.js";
import type { DateTimeParser, DateTimeParserBucket } from "../text/parse/bucket.js";
import type { Format } from "../text/parse/format-reader.js";
import { canParse, parseSteps } from "../text/parse/parse-steps.js";
import { withAdjacentWidths } from "../text/pattern/adjacent-numbers.js";
import { guardedForPrinting } from "../text/pattern/pattern-guard.js";
import { findMistakes, type PatternDialect } from "../text/pattern/pattern-mistakes.js";
import { type Step, step, StepKind, type Subject } from "../text/pattern/step.js";
import { canPrint, printSteps } from "../text/print/print-steps.js";
import { createPrinter, type Printer } from "../text/print/printer.js";
import { printAnyPartial } from "../values/index.js";
import type { ReadablePartial } from "../values/interfaces.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";

/** Prints part of a text. Write one to extend a `DateTimeFormatterBuilder`. */
export interface DateTimePrinter {
  /** About the most characters that it prints. */
  estimatePrintedLength(): number;
  /** Prints an instant. `localMillis` is its wall-clock time, whose fields `chronology`, which is in UTC, gives. */
  print(localMillis: number, chronology: Chronology, offset: number, zone: DateTimeZone, locale: string): string;
  /** Prints a value without a zone, such as a `LocalDate`. */
  printPartial(partial: ReadablePartial, locale: string): string;
}

/** What a formatter prints and reads, apart from its settings. */
export interface Layout {
  printSteps: readonly Step[] | null;
  print: Printer | null;
  parseSteps: readonly Step[] | null;
  pattern: string | null;
  dialect: PatternDialect;
  /** The steps of `checkPattern`'s suggestion, if the pattern has a mistake. */
  mended: readonly Step[] | null;
  /** Set for `forPatterns`. Their settings are only their own. */
  alternatives: readonly Format[] | null;
  takesFirst: boolean;
  /** The grammar is a protocol's, which no strictness widens. */
  isAlwaysStrict?: boolean;
  /** It prints the same in any zone, so a number or a `Date` needs none. */
  printsInUtc?: boolean;
}

export function layoutOf(forPrinting: readonly Step[] | null, forParsing: readonly Step[] | null): Layout {
  const printable = forPrinting && canPrint(forPrinting) ? forPrinting : null;
  return {
    printSteps: printable,
    print: printable && createPrinter(printable),
    parseSteps: forParsing && canParse(forParsing) ? withAdjacentWidths(forParsing) : null,
    pattern: null,
    dialect: "joda",
    mended: null,
    alternatives: null,
    takesFirst: false,
  };
}

export function layoutOfPattern(
  pattern: string,
  dialect: PatternDialect,
  compile: (pattern: string) => Step[],
): Layout {
  const steps = compile(pattern);
  const [mistake] = findMistakes(pattern, dialect);
  const mended = mistake?.suggestion ? withAdjacentWidths(compile(mistake.suggestion)) : null;
  return { ...layoutOf(guardedForPrinting(steps, pattern, dialect), steps), pattern, dialect, mended };
}

export class StepsPrinter implements DateTimePrinter {
  constructor(readonly steps: readonly Step[]) {}

  estimatePrintedLength(): number {
    return estimateLength(this.steps);
  }

  print(local: number, calendar: Chronology, offset: number, zone: DateTimeZone, locale: string): string {
    return printSteps(this.steps, { local, calendar, offset, zone, partial: null, locale: localeTag(locale) });
  }

  printPartial(partial: ReadablePartial, locale: string): string {
    return printAnyPartial(createPrinter(this.steps), partial, localeTag(locale));
  }
}

export class StepsParser implements DateTimeParser {
  constructor(readonly steps: readonly Step[]) {}

  estimateParsedLength(): number {
    return estimateLength(this.steps);
  }

  parseInto(bucket: DateTimeParserBucket, text: string, position: number): number {
    return parseSteps(
      this.steps,
      bucket,
      requireString(text),
      requireInBounds("position", position, 0, Number.MAX_SAFE_INTEGER),
    );
  }
}

export function stepsOfPrinter(printer: DateTimePrinter): readonly Step[] {
  if (printer instanceof StepsPrinter) return printer.steps;
  if (!hasMethod(printer, "print") || !hasMethod(printer, "estimatePrintedLength"))
    expected("a DateTimePrinter", printer);
  const print = ({ local, calendar, offset, zone, partial, locale }: Subject): string =>
    partial
      ? printer.printPartial(partial as ReadablePartial, localeTag(locale))
      : printer.print(local, calendar, offset, zone!, localeTag(locale));
  return [step(StepKind.Custom, { print, max: printer.estimatePrintedLength() })];
}

export function stepsOfParser(parser: DateTimeParser): readonly Step[] {
  if (parser instanceof StepsParser) return parser.steps;
  if (!hasMethod(parser, "parseInto") || !hasMethod(parser, "estimateParsedLength"))
    expected("a DateTimeParser", parser);
  const parse = (bucket: DateTimeParserBucket, text: string, position: number): number =>
    requireInteger(parser.parseInto(bucket, text, position));
  return [step(StepKind.Custom, { parse, max: parser.estimateParsedLength() })];
}
