// The elements that a PeriodFormatterBuilder puts together.
import { unitType } from "../../field/types.js";
import { Char, codeAt, digitAt, fractionOf, hasWordAt, numberAt, signAt, skipDigits } from "../../text/characters.js";
import { type DecimalSeconds, decimalSeconds } from "../../text/iso/iso-period.js";
import { amountsOf, PERIOD_UNITS } from "../../values/index.js";
import type { ReadablePeriod, ReadWritablePeriod } from "../../values/interfaces.js";
import type { PeriodParser, PeriodPrinter } from "./period-formatter.js";

export type Element = PeriodPrinter & PeriodParser;

/** The text before or after an amount. */
export interface Affix {
  textFor: (amount: number) => string;
  forms: readonly string[];
}

/** Places among a period's eight amounts, then the two ways to show seconds with a fraction. */
export const enum Slot {
  Years,
  Months,
  Weeks,
  Days,
  Hours,
  Minutes,
  Seconds,
  Millis,
  SecondsWithMillis,
  SecondsWithOptionalMillis,
}

export type ZeroRule = "rarelyFirst" | "rarelyLast" | "ifSupported" | "always" | "never";

export interface AmountSettings {
  minDigits: number;
  maxDigits: number;
  /** Parsing takes exactly `minDigits`, since nothing else tells where the amount ends. */
  hasFixedWidth: boolean;
  rejectsSign: boolean;
  zeroRule: ZeroRule;
}

export interface Amount extends AmountSettings {
  slot: Slot;
  prefix: Affix | null;
  suffix: Affix | null;
}

export function literalElement(literal: string): Element {
  return {
    countFieldsToPrint: (): number => 0,
    print: (): string => literal,
    parseInto: (_: ReadWritablePeriod, text: string, position: number): number =>
      hasWordAt(text, position, literal) ? position + literal.length : ~position,
  };
}

export function sequenceElement(elements: readonly Element[]): Element {
  return {
    countFieldsToPrint: (period: ReadablePeriod, stopAt: number, locale: string): number =>
      elements.reduce(
        (count: number, element: Element): number => count + element.countFieldsToPrint(period, stopAt, locale),
        0,
      ),
    print: (period: ReadablePeriod, locale: string): string =>
      elements.map((element: Element): string => element.print(period, locale)).join(""),
    parseInto: (period: ReadWritablePeriod, text: string, start: number, locale: string): number =>
      elements.reduce(
        (position: number, element: Element): number =>
          position < 0 ? position : element.parseInto(period, text, position, locale),
        start,
      ),
  };
}

/** The length of the longest form at a position, or -1. */
function matchLength(forms: readonly string[], text: string, position: number): number {
  return Math.max(-1, ...forms.map((form: string): number => (hasWordAt(text, position, form) ? form.length : -1)));
}

export interface Separator {
  text: string;
  finalText: string;
  variants: readonly string[];
  needsBefore: boolean;
  needsAfter: boolean;
}

export function separatorElement(
  { text, finalText, variants, needsBefore, needsAfter }: Separator,
  before: Element,
  after: Element,
): Element {
  const forms = [text, finalText, ...variants];
  return {
    ...sequenceElement([before, after]),
    print(period: ReadablePeriod, locale: string): string {
      const following = after.countFieldsToPrint(period, 2, locale);
      const isShown =
        (!needsBefore || before.countFieldsToPrint(period, 1, locale) > 0) && (!needsAfter || following > 0);
      const between = following > 1 ? text : finalText;
      return before.print(period, locale) + (isShown ? between : "") + after.print(period, locale);
    },
    parseInto(period: ReadWritablePeriod, source: string, start: number, locale: string): number {
      const middle = before.parseInto(period, source, start, locale);
      if (middle < 0) return middle;
      const length = middle > start || !needsBefore ? matchLength(forms, source, middle) : -1;
      const from = middle + Math.max(0, length);
      const end = after.parseInto(period, source, from, locale);
      const dangles = end === from && length > 0 && needsAfter;
      return dangles || (end > from && length < 0 && !needsBefore) ? ~from : end;
    },
  };
}

const joinsSecondsAndMillis = (slot: Slot): boolean =>
  slot === Slot.SecondsWithMillis || slot === Slot.SecondsWithOptionalMillis;

function hasSlot(period: ReadablePeriod, slot: Slot): boolean {
  return joinsSecondsAndMillis(slot)
    ? hasSlot(period, Slot.Seconds) || hasSlot(period, Slot.Millis)
    : period.isSupported(unitType(PERIOD_UNITS[slot]));
}

/** `all` are the formatter's amounts: they decide which one prints a zero period, and whose affix a text is. */
export function amountElement(own: Amount, all: readonly Amount[]): Element {
  const { slot, minDigits, maxDigits, hasFixedWidth, rejectsSign, zeroRule, prefix, suffix } = own;
  const hasFraction = joinsSecondsAndMillis(slot);
  const affixForms = all.flatMap((amount: Amount): string[] => [
    ...(amount.prefix?.forms ?? []),
    ...(amount.suffix?.forms ?? []),
  ]);

  function printsZero(period: ReadablePeriod): boolean {
    if (zeroRule !== "rarelyFirst" && zeroRule !== "rarelyLast") return zeroRule !== "never";
    const isSmaller = (other: Amount): boolean => other.slot > slot;
    const isNearer = (other: Amount): boolean =>
      other.slot === slot
        ? all.indexOf(other) > all.indexOf(own)
        : hasSlot(period, other.slot) && isSmaller(other) === (zeroRule === "rarelyLast");
    return !amountsOf(period).some(Boolean) && !all.some(isNearer);
  }

  /** `undefined` if the amount is left out. */
  function numberToPrint(period: ReadablePeriod): DecimalSeconds | undefined {
    // This comes first, since it refuses a unit that no formatter could print.
    const amounts = amountsOf(period);
    if (zeroRule !== "always" && !hasSlot(period, slot)) return undefined;
    const number = hasFraction
      ? decimalSeconds(amounts[Slot.Seconds], amounts[Slot.Millis])
      : decimalSeconds(amounts[slot], 0);
    return number.whole !== "0" || number.fraction !== "000" || printsZero(period) ? number : undefined;
  }

  /** "m" must not match where the text has another amount's "ms", nor "M" where it has another's "m". */
  function affixLength({ forms }: Affix, text: string, position: number): number {
    const length = matchLength(forms, text, position);
    const isExact = (form: string): boolean => form.length === length && text.startsWith(form, position);
    const isAnothers =
      matchLength(affixForms, text, position) > length || (!forms.some(isExact) && affixForms.some(isExact));
    return isAnothers ? -1 : length;
  }

  function parseInto(period: ReadWritablePeriod, text: string, start: number): number {
    const prefixLength = prefix ? affixLength(prefix, text, start) : 0;
    const isRequired = zeroRule === "always";
    if (start >= text.length || prefixLength < 0) return isRequired ? ~start : start;
    const from = start + prefixLength;
    const sign = !rejectsSign && digitAt(text, from + 1) >= 0 ? signAt(text, from) : 0;
    const first = sign ? from + 1 : from;
    const point = skipDigits(text, first, first + (hasFixedWidth ? minDigits : maxDigits));
    const hasPoint = hasFraction && (codeAt(text, point) === Char.Dot || codeAt(text, point) === Char.Comma);
    const end = hasPoint ? skipDigits(text, point + 1, text.length) : point;
    const suffixLength = suffix ? affixLength(suffix, text, end) : 0;
    // Without a prefix, it takes the suffix to tell whose amount this is.
    if (!isRequired && !prefix && (suffix ? suffixLength < 0 : !hasSlot(period, slot))) return start;
    if ((point === first && end <= point + 1) || (hasFixedWidth && point - first < minDigits)) return ~from;
    if (suffixLength < 0) return ~end;
    const whole = numberAt(text, first, point);
    if (!Number.isSafeInteger(whole)) return ~from;
    period.set(unitType(PERIOD_UNITS[hasFraction ? Slot.Seconds : slot]), (sign || 1) * whole);
    if (hasFraction) period.setMillis((sign || 1) * fractionOf(text, point + 1, end, 1000));
    return end + suffixLength;
  }

  return {
    parseInto,
    countFieldsToPrint: (period: ReadablePeriod): number => (numberToPrint(period) ? 1 : 0),
    print(period: ReadablePeriod): string {
      const number = numberToPrint(period);
      if (!number) return "";
      const { sign, whole, fraction } = number;
      const amount = Number(sign + whole) + 0;
      const decimals = fraction !== "000" || slot === Slot.SecondsWithMillis ? `.${fraction}` : "";
      return (
        (prefix?.textFor(amount) ?? "") +
        sign +
        whole.padStart(minDigits, "0") +
        decimals +
        (suffix?.textFor(amount) ?? "")
      );
    },
  };
}
