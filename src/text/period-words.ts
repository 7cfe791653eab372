// Amounts of time in words, from Intl.
import { type Unit, UNIT_NAMES } from "../field/types.js";
import { memoize } from "../internal/cache.js";
import { isEnglish } from "../internal/locale.js";

/** Options of the `toLocaleString` of periods and durations. */
export interface AmountFormatOptions {
  /** "3 hours", "3 hr" or "3h". The default is `"long"`. */
  style?: "long" | "short" | "narrow";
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
export const listFormat = /* @__PURE__ */ memoize(
  100,
  (tag: string): Intl.ListFormat => new Intl.ListFormat(isEnglish(tag) ? "en-GB" : tag),
);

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
): string {
  const isShown = (index: number): boolean =>
    amounts[index] !== 0 || (index === units.length - 1 && !amounts.some(Boolean));
  return listFormat(tag).format(
    units.flatMap((unit: Unit, index: number): string[] =>
      isShown(index) ? [amountInWords(amounts[index], unit, tag, style)] : [],
    ),
  );
}
