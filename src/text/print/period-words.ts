// Amounts of time in words, from Intl.
import { type Unit, UNIT_NAMES } from "../../field/tables.js";
import { memoize } from "../../internal/cache.js";
import { type AmountFormat, listFormat, unitFormat, unitListFormat } from "../../intl/amounts.js";

/** Options of the `toLocaleString` of periods and durations. */
export interface AmountFormatOptions {
  /** "3 hours", "3 hr" or "3h". The default is `"long"`. */
  style?: "long" | "short" | "narrow";
  /** Shows only this many of the largest units that are not zero. The rest is dropped, not rounded. */
  maxUnits?: number;
  /** `"unit"` joins the amounts as the parts of one, as in "1h 30m". The default, `"conjunction"`, has a word for "and". */
  list?: "conjunction" | "unit";
}

const formatOfUnit = /* @__PURE__ */ memoize(200, (key: string): AmountFormat => {
  const [tag, name, width] = key.split(" ");
  const unit = name === "millis" ? "millisecond" : name.slice(0, -1);
  return unitFormat(tag, unit, width, { useGrouping: false, numberingSystem: "latn" });
});

export function amountInWords(amount: number, unit: Unit, tag: string, style: string = "long"): string {
  const format = formatOfUnit(`${tag} ${UNIT_NAMES[unit]} ${style}`);
  const text = format.text(amount);
  // Arabic has words for one and two of a unit that leave no room for a sign.
  return amount < 0 && !/\d/.test(text) ? format.text(-100).replace("100", String(-amount)) : text;
}

/** Leaves out the zeros, unless all are. */
export function amountsInWords(
  amounts: readonly number[],
  units: readonly Unit[],
  tag: string,
  { style = "long", maxUnits, list }: AmountFormatOptions = {},
): string {
  const isShown = (index: number): boolean =>
    amounts[index] !== 0 || (index === units.length - 1 && !amounts.some(Boolean));
  return (list === "unit" ? unitListFormat(`${tag} ${style}`) : listFormat(tag)).format(
    units
      .flatMap((unit: Unit, index: number): string[] =>
        isShown(index) ? [amountInWords(amounts[index], unit, tag, style)] : [],
      )
      .slice(0, maxUnits),
  );
}
