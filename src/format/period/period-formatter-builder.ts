import { expected, illegal, show, unsupported } from "../../internal/errors.js";
import { requireInBounds } from "../../internal/integers.js";
import { requireString } from "../../internal/objects.js";
import { MAX_LENGTH } from "../../text/parse/reading.js";
import {
  type Affix,
  type Amount,
  amountElement,
  type AmountSettings,
  type Element,
  literalElement,
  type Separator,
  separatorElement,
  sequenceElement,
  Slot,
} from "./period-elements.js";
import { PeriodFormatter, type PeriodParser, type PeriodPrinter } from "./period-formatter.js";

type Part = { amount: Amount } | { separator: Separator } | { formatter: PeriodFormatter };

/** Sixteen digits hold any safe integer. */
const DEFAULT_SETTINGS: AmountSettings = {
  minDigits: 1,
  maxDigits: 16,
  hasFixedWidth: false,
  rejectsSign: false,
  zeroRule: "rarelyLast",
};

/**
 * Builds a period formatter element by element. A setting applies to the amounts that are appended after it.
 *
 * @example
 * const hours = new PeriodFormatterBuilder().printZeroAlways().appendHours().appendSeparator(":");
 * hours.minimumPrintedDigits(2).appendMinutes().toFormatter().print(new Period(3, 5, 0, 0)); // "3:05"
 */
export class PeriodFormatterBuilder {
  private $parts: Part[] = [];
  private $settings: AmountSettings = DEFAULT_SETTINGS;
  private $prefix: Affix | null = null;

  /** Starts without elements. */
  constructor() {}

  /** A formatter of the elements so far. Throws `UnsupportedOperationError` if they can neither print nor parse. */
  toFormatter(): PeriodFormatter {
    const [printer, parser] = [this.toPrinter(), this.toParser()];
    return printer || parser
      ? new PeriodFormatter(printer, parser)
      : unsupported("These elements can neither print nor parse");
  }

  /** A printer of the elements so far, or `null` if one of them cannot print. */
  toPrinter(): PeriodPrinter | null {
    return this.$parts.some((part: Part): boolean => "formatter" in part && !part.formatter.isPrinter())
      ? null
      : assemble(this.$parts);
  }

  /** A parser of the elements so far, or `null` if one of them cannot parse. */
  toParser(): PeriodParser | null {
    return this.$parts.some((part: Part): boolean => "formatter" in part && !part.formatter.isParser())
      ? null
      : assemble(this.$parts);
  }

  /** Drops all elements and settings. */
  clear(): void {
    this.$parts = [];
    this.$settings = DEFAULT_SETTINGS;
    this.$prefix = null;
  }

  private $add(part: Part): this {
    if (this.$prefix && !("amount" in part)) illegal("An amount must follow a prefix");
    this.$parts.push(part);
    this.$prefix = null;
    return this;
  }

  /** Appends a formatter's elements, without its settings. */
  append(formatter: PeriodFormatter): this;
  /** Appends a printer and a parser, one of which may be `null`. */
  append(printer: PeriodPrinter | null, parser: PeriodParser | null): this;
  append(first: PeriodFormatter | PeriodPrinter | null, parser: PeriodParser | null = null): this {
    if (first === null && parser === null) expected("a printer or a parser", first);
    return this.$add({ formatter: first instanceof PeriodFormatter ? first : new PeriodFormatter(first, parser) });
  }

  /** Appends fixed text, which is read in any letter case. */
  appendLiteral(text: string): this {
    const literal = literalElement(requireString(text));
    return this.append(literal, literal);
  }

  private $set(changes: Partial<AmountSettings>): this {
    this.$settings = { ...this.$settings, ...changes };
    return this;
  }

  /** Pads amounts with zeros to this many digits. The default is 1. */
  minimumPrintedDigits(digits: number): this {
    return this.$set({ minDigits: requireInBounds("digits", digits, 0, MAX_LENGTH) });
  }

  /** Reads at most this many digits of an amount. The default is 16. */
  maximumParsedDigits(digits: number): this {
    return this.$set({ maxDigits: requireInBounds("digits", digits, 1, MAX_LENGTH) });
  }

  /** @internal Reads as many digits as are printed at least. */
  $fixedWidths(hasFixedWidth: boolean): this {
    return this.$set({ hasFixedWidth });
  }

  /** Sets whether parsing refuses a sign. By default it takes one. */
  rejectSignedValues(rejects: boolean): this {
    return this.$set({ rejectsSign: rejects });
  }

  /** Prints a zero only for a period that is all zero, in its last amount. This is the default. */
  printZeroRarelyLast(): this {
    return this.$set({ zeroRule: "rarelyLast" });
  }

  /** Prints a zero only for a period that is all zero, in its first amount. */
  printZeroRarelyFirst(): this {
    return this.$set({ zeroRule: "rarelyFirst" });
  }

  /** Prints zeros for the units that the period's type has. */
  printZeroIfSupported(): this {
    return this.$set({ zeroRule: "ifSupported" });
  }

  /** Prints every zero, and demands every amount in parsing. */
  printZeroAlways(): this {
    return this.$set({ zeroRule: "always" });
  }

  /** Prints no zeros, so a zero period may print as nothing. */
  printZeroNever(): this {
    return this.$set({ zeroRule: "never" });
  }

  /** Puts text before the next amount: `text` for an amount of 1, and `plural`, if given, for others. */
  appendPrefix(text: string, plural?: string): this;
  /** Puts before the next amount the first text whose regular expression matches all its digits, or else the last. */
  appendPrefix(patterns: readonly string[], texts: readonly string[]): this;
  appendPrefix(first: string | readonly string[], second?: string | readonly string[]): this {
    this.$prefix = joined(this.$prefix, affixOf(first, second));
    return this;
  }

  /** Puts text after the last amount: `text` for an amount of 1, and `plural`, if given, for others. */
  appendSuffix(text: string, plural?: string): this;
  /** Puts after the last amount the first text whose regular expression matches all its digits, or else the last. */
  appendSuffix(patterns: readonly string[], texts: readonly string[]): this;
  appendSuffix(first: string | readonly string[], second?: string | readonly string[]): this {
    const last = this.$parts.at(-1);
    if (!last || !("amount" in last) || this.$prefix) return illegal("A suffix must follow an amount");
    last.amount = { ...last.amount, suffix: joined(last.amount.suffix, affixOf(first, second)) };
    return this;
  }

  private $addAmount(slot: Slot, minDigits: number = this.$settings.minDigits): this {
    return this.$add({ amount: { ...this.$settings, slot, minDigits, prefix: this.$prefix, suffix: null } });
  }

  /** Appends the years. */
  appendYears(): this {
    return this.$addAmount(Slot.Years);
  }

  /** Appends the months. */
  appendMonths(): this {
    return this.$addAmount(Slot.Months);
  }

  /** Appends the weeks. */
  appendWeeks(): this {
    return this.$addAmount(Slot.Weeks);
  }

  /** Appends the days. */
  appendDays(): this {
    return this.$addAmount(Slot.Days);
  }

  /** Appends the hours. */
  appendHours(): this {
    return this.$addAmount(Slot.Hours);
  }

  /** Appends the minutes. */
  appendMinutes(): this {
    return this.$addAmount(Slot.Minutes);
  }

  /** Appends the seconds. */
  appendSeconds(): this {
    return this.$addAmount(Slot.Seconds);
  }

  /** Appends the milliseconds. */
  appendMillis(): this {
    return this.$addAmount(Slot.Millis);
  }

  /** Appends the milliseconds, padded to three digits. */
  appendMillis3Digit(): this {
    return this.$addAmount(Slot.Millis, 3);
  }

  /** Appends the seconds and milliseconds as one number with three decimals. */
  appendSecondsWithMillis(): this {
    return this.$addAmount(Slot.SecondsWithMillis);
  }

  /** Appends the seconds, with the milliseconds as three decimals unless those are all zero. */
  appendSecondsWithOptionalMillis(): this {
    return this.$addAmount(Slot.SecondsWithOptionalMillis);
  }

  private $addSeparator(separator: Separator): this {
    [separator.text, separator.finalText, ...separator.variants].forEach(requireString);
    if ("separator" in (this.$parts.at(-1) ?? {})) illegal("A separator cannot follow another");
    return this.$add({ separator });
  }

  /** Appends text that shows only between two amounts: `finalText` before the last. Parsing takes the `variants` too. */
  appendSeparator(text: string, finalText: string = text, variants: readonly string[] | null = null): this {
    return this.$addSeparator({
      text,
      finalText,
      variants: [...(variants ?? [])],
      needsBefore: true,
      needsAfter: true,
    });
  }

  /** Appends text that shows only if an amount follows it. */
  appendSeparatorIfFieldsAfter(text: string): this {
    return this.$addSeparator({ text, finalText: text, variants: [], needsBefore: false, needsAfter: true });
  }

  /** Appends text that shows only if an amount precedes it. */
  appendSeparatorIfFieldsBefore(text: string): this {
    return this.$addSeparator({ text, finalText: text, variants: [], needsBefore: true, needsAfter: false });
  }
}

/** A separator stands between the parts since the previous one and all the parts after it. */
function assemble(parts: readonly Part[]): Element {
  const amounts = parts.flatMap((part: Part): Amount[] => ("amount" in part ? [part.amount] : []));
  function from(start: number): Element {
    const elements: Element[] = [];
    for (let index = start; index < parts.length; index++) {
      const part = parts[index];
      if ("separator" in part) return separatorElement(part.separator, sequenceElement(elements), from(index + 1));
      elements.push("amount" in part ? amountElement(part.amount, amounts) : elementOf(part.formatter));
    }
    return sequenceElement(elements);
  }
  return from(0);
}

function elementOf(formatter: PeriodFormatter): Element {
  const [printer, parser] = [formatter.getPrinter(), formatter.getParser()];
  return {
    countFieldsToPrint: printer?.countFieldsToPrint.bind(printer),
    print: printer?.print.bind(printer),
    parseInto: parser?.parseInto.bind(parser),
  } as Element;
}

function affixOf(first: string | readonly string[], second: string | readonly string[] | undefined): Affix {
  if (typeof first === "string") {
    const plural = requireString(second ?? first);
    return { forms: [first, plural], textFor: (amount: number): string => (amount === 1 ? first : plural) };
  }
  if (!Array.isArray(first) || !Array.isArray(second) || first.length === 0 || first.length !== second.length)
    return expected("text, or as many texts as regular expressions", first);
  const forms = second.map(requireString);
  const patterns = first.map((source: string): RegExp => {
    try {
      return new RegExp(`^(?:${requireString(source)})$`);
    } catch {
      return illegal(`${show(source)} is not a regular expression`);
    }
  });
  return {
    forms,
    textFor: (amount: number): string =>
      forms.at(patterns.findIndex((pattern: RegExp): boolean => pattern.test(String(amount))))!,
  };
}

function joined(left: Affix | null, right: Affix): Affix {
  if (!left) return right;
  return {
    forms: [
      ...new Set(
        left.forms.flatMap((start: string): string[] => right.forms.map((end: string): string => start + end)),
      ),
    ],
    textFor: (amount: number): string => left.textFor(amount) + right.textFor(amount),
  };
}
