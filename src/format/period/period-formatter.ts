import { expected, hasMethod, unsupported } from "../../internal/errors.js";
import { requireInBounds } from "../../internal/integers.js";
import { type Locale, localeTag, optionalLocaleTag } from "../../intl/locale.js";
import { requireString } from "../../internal/objects.js";
import { fail, type Failure, failureOfError } from "../../text/parse/outcome.js";
import { readValueOrThrow } from "../../text/parse/reading.js";
import { type Amounts, periodOf } from "../../values/amount/amounts.js";
import { MutablePeriod, type Period, type PeriodType, periodTypeOrStandard } from "../../values/index.js";
import type { ReadablePeriod, ReadWritablePeriod } from "../../values/interfaces.js";

/** Prints part of a period. Write one to extend a `PeriodFormatterBuilder`. */
export interface PeriodPrinter {
  /** How many units it would print; it may stop counting at `stopAt`. Separators depend on this. */
  countFieldsToPrint(period: ReadablePeriod, stopAt: number, locale: string): number;
  /** The text of the period, or of the part that this printer is for. */
  print(period: ReadablePeriod, locale: string): string;
}

/** Reads part of a period. Write one to extend a `PeriodFormatterBuilder`. */
export interface PeriodParser {
  /** Sets what it reads on `period`, and gives the position after it, or `~position` of the failure. */
  parseInto(period: ReadWritablePeriod, text: string, position: number, locale: string): number;
}

/** Prints and parses periods. It is immutable. Make one with `PeriodFormat`, `ISOPeriodFormat` or a `PeriodFormatterBuilder`. */
export class PeriodFormatter {
  /** From a printer and a parser, either of which may be `null`. */
  constructor(printer: PeriodPrinter | null, parser: PeriodParser | null);
  /** @internal */
  constructor(
    printer: PeriodPrinter | null,
    parser: PeriodParser | null,
    locale: string | null,
    parseType: PeriodType | null,
  );
  constructor(
    private readonly $printer: PeriodPrinter | null,
    private readonly $parser: PeriodParser | null,
    private readonly $locale: string | null = null,
    private readonly $parseType: PeriodType | null = null,
  ) {
    if ($printer !== null && !hasMethod($printer, "countFieldsToPrint")) expected("a PeriodPrinter", $printer);
    if ($parser !== null && !hasMethod($parser, "parseInto")) expected("a PeriodParser", $parser);
  }

  /** Whether this formatter can print. */
  isPrinter(): boolean {
    return this.$printer !== null;
  }

  /** The formatter's printer, or `null` if it only parses. */
  getPrinter(): PeriodPrinter | null {
    return this.$printer;
  }

  /** Whether this formatter can parse. */
  isParser(): boolean {
    return this.$parser !== null;
  }

  /** The formatter's parser, or `null` if it only prints. */
  getParser(): PeriodParser | null {
    return this.$parser;
  }

  /** Uses a locale's words, where it has any; `null` is the default locale at the time of use. */
  withLocale(locale: Locale | null): PeriodFormatter {
    return new PeriodFormatter(this.$printer, this.$parser, optionalLocaleTag(locale), this.$parseType);
  }

  /** The tag of the locale that was set, or `null`. */
  getLocale(): string | null {
    return this.$locale;
  }

  /** Gives parsed periods this type; `null` is the standard one. */
  withParseType(type: PeriodType | null): PeriodFormatter {
    return new PeriodFormatter(
      this.$printer,
      this.$parser,
      this.$locale,
      type === null ? null : periodTypeOrStandard(type),
    );
  }

  /** The type that was set, or `null`. */
  getParseType(): PeriodType | null {
    return this.$parseType;
  }

  /** Prints a period. */
  print(period: ReadablePeriod | Amounts): string {
    return (this.$printer ?? unsupported("This formatter only parses")).print(
      periodOf(period),
      localeTag(this.$locale),
    );
  }

  /** Reads from a position into `period`. Gives the position after what it read or, with `period` unchanged, `~position` of the failure. */
  parseInto(period: ReadWritablePeriod, text: string, position: number): number {
    if (!hasMethod(period, "setPeriod")) expected("a MutablePeriod", period);
    const draft = new MutablePeriod(period);
    const start = requireInBounds("position", position, 0, Number.MAX_SAFE_INTEGER);
    const end = (this.$parser ?? unsupported("This formatter only prints")).parseInto(
      draft,
      requireString(text),
      start,
      localeTag(this.$locale),
    );
    if (end >= 0) period.setPeriod(draft);
    return end;
  }

  /** Reads a whole text. Throws `DateTimeParseError`. */
  parsePeriod(text: string): Period {
    return this.parseMutablePeriod(text).toPeriod();
  }

  /** Reads a whole text as a `MutablePeriod`. Throws `DateTimeParseError`. */
  parseMutablePeriod(text: string): MutablePeriod {
    return readValueOrThrow((source: string): MutablePeriod | Failure => this.$readWhole(source), text);
  }

  /** @internal */
  $readWhole(text: string): MutablePeriod | Failure {
    const period = new MutablePeriod(periodTypeOrStandard(this.$parseType));
    try {
      const end = this.parseInto(period, text, 0);
      if (end >= text.length) return period;
      if (end < 0) return fail("mismatch", ~end, "expected an amount and its unit");
      return fail("trailing-text", end, "expected the end of the text");
    } catch (error) {
      return failureOfError(error);
    }
  }
}
