import { numberMarksOf, pluralFormsOf } from "../../intl/amounts.js";
import { digitAt, signAt } from "../../text/characters.js";

// Numbers as a locale writes them, with its marks for groups and decimals.

/** Where the parts of a number stand. It holds no digits, so it serves every text of a spelling. */
export interface Numeral {
  start: number;
  end: number;
  /** 0 if none is written. */
  sign: number;
  /** Where the whole part ends. The decimals follow its mark, up to `end`. */
  point: number;
}

export type NumeralReader = (text: string, position: number) => Numeral | undefined;

/** `groups` and `decimals` are the marks. The last group has three digits, but India's others have two. */
export function numeralReader(groups: string, decimals: string): NumeralReader {
  const grouped = groups && `\\d{1,3}(?:[${groups}]\\d{2,3})*[${groups}]\\d{3}(?!\\d)|`;
  const pattern = new RegExp(`([+\\-−]?)(${grouped}\\d*)((?:[${decimals}]\\d+)?)`, "y");
  return (text, position) => {
    pattern.lastIndex = position;
    const [written, sign, whole, fraction] = pattern.exec(text)!;
    const start = position + sign.length;
    // ".5h" is half an hour, but the stop in "1 hr.5 min" is the abbreviation's.
    if (!whole && !(fraction[0] === "." && /^[\s+-]*$/.test(text.slice(0, start)))) return undefined;
    return {
      start,
      end: position + written.length,
      sign: sign ? signAt(text, position) : 0,
      point: start + whole.length,
    };
  };
}

export function numeralReaderOf(tag: string): NumeralReader {
  const { groups, decimals } = numberMarksOf(tag);
  return numeralReader(groups.replace(/\s/g, "\\s").replace(/[’']/g, "’'"), decimals);
}

export function wholeOf(text: string, { start, point }: Numeral): number {
  let value = 0;
  for (let index = start; index < point; index++) {
    const digit = digitAt(text, index, true);
    if (digit >= 0) value = value * 10 + digit;
  }
  return value;
}

/** "0,500" has no group of thousands, so its mark was meant for decimals. */
export const startsGroupsWithZero = (text: string, { start, point }: Numeral): boolean =>
  text[start] === "0" && /\D/.test(text.slice(start, point));

/** The decimals in a smaller unit, of which `parts` make one. The rest is cut off. */
export function decimalsIn(text: string, { point, end }: Numeral, parts: number): { value: number; isExact: boolean } {
  if (point === end) return { value: 0, isExact: true };
  const [scaled, scale] = [BigInt(text.slice(point + 1, end)) * BigInt(parts), 10n ** BigInt(end - point - 1)];
  return { value: Number(scaled / scale), isExact: scaled % scale === 0n };
}

/** 0 to 3, which may have words of their own, and a number for each plural form. */
export function sampleCountsOf(tag: string): number[] {
  const counts = [4, 5, 6, 7, 10, 11, 20, 21, 22, 100, 101, 1_000_000, 0.5, 1.5, 2.5];
  const formOf = pluralFormsOf(tag);
  return [0, 1, 2, 3, ...new Map(counts.map((count) => [formOf(count), count])).values()];
}
