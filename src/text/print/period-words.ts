// Amounts of time in words, from Intl.
import { type Unit, UNIT_NAMES } from "../../field/tables.js";
import { memoize } from "../../internal/cache.js";
import { isEnglish } from "../../intl/locale.js";

/** Options of the `toLocaleString` of periods and durations. */
export interface AmountFormatOptions {
  /** "3 hours", "3 hr" or "3h". The default is `"long"`. */
  style?: "long" | "short" | "narrow";
  /** Shows only this many of the largest units that are not zero. The rest is dropped, not rounded. */
  maxUnits?: number;
}

const unitFormat = /* @__PURE__ */ memoize(200, (key: string): Intl.NumberFormat => {
  const [tag, name, unitDisplay] = key.split(" ");
  const unit = name === "millis" ? "millisecond" : name.slice(0, -1);
  return new Intl.NumberFormat(tag, {
    style: "unit",
    unit,
    unitDisplay: unitDisplay as "long",
    useGrouping: false,
    numberingSystem: "latn",
  });
});

/** English lists have no comma before "and", as in Joda-Time. */
export const listFormat = /* @__PURE__ */ memoize(100, (tag: string): ListFormat =>
  Intl.ListFormat
    ? new Intl.ListFormat(isEnglish(tag) ? "en-GB" : tag)
    : plainListFormat(isEnglish(tag) ? " and " : ", "),
);

export interface ListPart {
  type: string;
  value: string;
}

interface ListFormat {
  format(items: string[]): string;
  formatToParts(items: string[]): ListPart[];
}

/** For a host without `Intl.ListFormat`. */
function plainListFormat(lastSeparator: string): ListFormat {
  const formatToParts = (items: string[]): ListPart[] =>
    items
      .flatMap((value: string, index: number): ListPart[] => [
        { type: "literal", value: index === items.length - 1 ? lastSeparator : ", " },
        { type: "element", value },
      ])
      .slice(1);
  return {
    formatToParts,
    format: (items: string[]): string =>
      formatToParts(items)
        .map(({ value }: ListPart): string => value)
        .join(""),
  };
}

export function amountInWords(amount: number, unit: Unit, tag: string, style: string = "long"): string {
  const format = unitFormat(`${tag} ${UNIT_NAMES[unit]} ${style}`);
  const text = format.format(amount);
  // Arabic has words for one and two of a unit that leave no room for a sign.
  return amount < 0 && !/\d/.test(text) ? format.format(-100).replace("100", String(-amount)) : text;
}

/** Leaves out the zeros, unless all are. */
export function amountsInWords(
  amounts: readonly number[],
  units: readonly Unit[],
  tag: string,
  style?: string,
  maxUnits?: number,
): string {
  const isShown = (index: number): boolean =>
    amounts[index] !== 0 || (index === units.length - 1 && !amounts.some(Boolean));
  return listFormat(tag).format(
    units
      .flatMap((unit: Unit, index: number): string[] =>
        isShown(index) ? [amountInWords(amounts[index], unit, tag, style)] : [],
      )
      .slice(0, maxUnits),
  );
}
