// The texts that spell out a whole value, as regular expressions that JSON Schema can hold too: they have no flags.

const YEAR = "(?:\\d{4}|(?!-000000)[+-]\\d{6})";
const DECIMALS = "(?:[.,]\\d+)?";
const OFFSET = `(?:[Zz]|[+-]\\d\\d(?::?\\d\\d(?::?\\d\\d${DECIMALS})?)?)`;
const ZONE_ID = "[\\w+:./-]+";
const ZONE = `\\[!?${ZONE_ID}\\]`;
/** Such as the calendar. */
const NOTE = "\\[!?[a-z_][a-z\\d_-]*=[\\w-]+\\]";

const notes = (): string => `(?:${NOTE})*`;
const date = (): string => `${YEAR}-\\d\\d-\\d\\d`;
/** 24:00 is no time of day. */
const time = (): string => `(?:[01]\\d|2[0-3]):\\d\\d(?::\\d\\d${DECIMALS})?`;
const stamp = (): string => `${date()}[Tt ]${time()}`;

export const zonePattern = (): string => ZONE_ID;
export const datePattern = (): string => date() + notes();
export const timePattern = (): string => time() + notes();
export const localStampPattern = (): string => stamp() + notes();
export const instantPattern = (): string => `${stamp()}${OFFSET}(?:${ZONE})?${notes()}`;
export const zonedPattern = (): string => `${stamp()}(?:${OFFSET}(?:${ZONE})?|${ZONE})${notes()}`;

/** Outside ISO, a month or a day of the year is named by a date in it. */
export const yearMonthPattern = (): string => `${YEAR}-\\d\\d|${date()}(?:${NOTE})+`;
export const monthDayPattern = (): string => `(?:--)?\\d\\d-\\d\\d|${date()}(?:${NOTE})+`;

/** Each amount may have a sign of its own, as java.time writes it. */
export function periodPattern(): string {
  const amounts = (letters: string, decimals: string): string =>
    [...letters].map((letter) => `(?:[+-]?\\d+${decimals}${letter})?`).join("");
  return `[+-]?P(?=.)${amounts("YMWD", "")}(?:T(?=.)${amounts("HMS", DECIMALS)})?`;
}

/** An end may be open, or a period that counts from the other end. */
export function rangePattern(end: string): string {
  return `(?:${end}|\\.\\.)/(?:${end}|\\.\\.)|${end}/${periodPattern()}|${periodPattern()}/${end}`;
}

export const timeRangePattern = (): string => `${time()}/(?:${time()}|24:00(?::00)?|(?=PT)${periodPattern()})`;
