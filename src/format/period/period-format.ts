import type { Unit } from "../../field/tables.js";
import { unitType } from "../../field/types.js";
import { memoize } from "../../internal/cache.js";
import { valuesOf } from "../../internal/readable.js";
import { listFormat } from "../../intl/amounts.js";
import type { Part } from "../../intl/date-format.js";
import { isEnglish, type Locale, localeTag } from "../../intl/locale.js";
import { hasWordAt } from "../../text/characters.js";
import { amountInWords, amountsInWords } from "../../text/print/period-words.js";
import { PERIOD_UNITS, periodUnitsOf } from "../../values/index.js";
import type { ReadablePeriod, ReadWritablePeriod } from "../../values/interfaces.js";
import type { Element } from "./period-elements.js";
import { PeriodFormatter } from "./period-formatter.js";

/** What a locale's lists have before, between and after their items, longest first. Some depend on the next letter. */
const listWords = /* @__PURE__ */ memoize(100, (tag: string): string[] => {
  const lists = ["1", "i", "א"].flatMap((item: string): string[][] =>
    [2, 4].map((size: number): string[] => Array<string>(size).fill(item)),
  );
  const parts = lists.flatMap((list: string[]): Part[] => listFormat(tag).formatToParts(list));
  const words = parts.flatMap(({ type, value }: Part): string[] => (type === "literal" ? [value] : []));
  return [...new Set([...words, ", ", ",", " ", ...(isEnglish(tag) ? [", and ", ",and "] : [])])].sort(
    (a: string, b: string): number => b.length - a.length,
  );
});

interface Item {
  unit: Unit;
  amount: number;
  end: number;
}

/** How an amount, written with these digits, may stand in a text. As in Joda-Time, English takes both of a unit's forms. */
function spellingsOf(amount: number, digits: string, unit: Unit, tag: string): string[] {
  if (!isEnglish(tag) || Math.abs(amount) !== +digits) return [amountInWords(amount, unit, tag)];
  return [1, 2].map((count: number): string =>
    amountInWords(count, unit, tag).replace(/\d/, (amount < 0 ? "-" : "") + digits),
  );
}

/** Tries the next number in the text, and those that a language may spell without digits, in each unit's words. */
function itemAt(text: string, position: number, units: readonly Unit[], tag: string): Item | undefined {
  const digits = /\d{1,16}/.exec(text.slice(position, position + 60))?.[0] ?? "0";
  let best: Item | undefined;
  for (const unit of units) {
    for (const amount of [+digits, 0 - +digits, 1, 2].filter(Number.isSafeInteger)) {
      for (const words of spellingsOf(amount, digits, unit, tag)) {
        const end = position + words.length;
        if (end > (best?.end ?? 0) && hasWordAt(text, position, words)) best = { unit, amount, end };
      }
    }
  }
  return best;
}

const wordsElement: Element = {
  countFieldsToPrint: (period: ReadablePeriod): number => Math.max(1, valuesOf(period).filter(Boolean).length),

  print(period: ReadablePeriod, tag: string): string {
    const text = amountsInWords(valuesOf(period), periodUnitsOf(period), tag);
    // Joda-Time's English has the singular only for a plain 1.
    return isEnglish(tag) ? text.replace(/-1 [a-z]+/g, "$&s") : text;
  },

  parseInto(period: ReadWritablePeriod, text: string, start: number, tag: string): number {
    let units = PERIOD_UNITS;
    let position = start;
    for (;;) {
      let item: Item | undefined;
      for (const word of position === start ? ["", ...listWords(tag)] : [...listWords(tag), ""]) {
        item ??= hasWordAt(text, position, word) ? itemAt(text, position + word.length, units, tag) : undefined;
      }
      if (!item) break;
      period.set(unitType(item.unit), item.amount);
      units = units.slice(units.indexOf(item.unit) + 1);
      position = item.end;
    }
    const { type, value } = listFormat(tag).formatToParts(["1", "2", "3"]).at(-1)!;
    return type === "literal" && position > start && hasWordAt(text, position, value)
      ? position + value.length
      : position;
  },
};

/** Periods in words. */
export class PeriodFormat {
  private constructor() {}

  /** English, whatever the default locale. */
  static getDefault(): PeriodFormatter {
    return PeriodFormat.wordBased("en");
  }

  /**
   * The words, plurals and lists of any locale that the host has, by default the default locale. It reads back what it prints.
   *
   * @example
   * PeriodFormat.wordBased("de").print(Period.days(1).plusHours(5)); // "1 Tag und 5 Stunden"
   */
  static wordBased(locale?: Locale | null): PeriodFormatter {
    return new PeriodFormatter(wordsElement, wordsElement).withLocale(localeTag(locale));
  }
}
