import { type DateFormat, dateFormat, type DateOptions } from "../../intl/date-format.js";
import { requireLocaleData } from "../../intl/locale.js";

const STYLES: Readonly<Record<string, DateOptions["dateStyle"]>> = { S: "short", M: "medium", L: "long", F: "full" };

/** The key is the style and then the locale's tag. */
export function styleOptionsOf(key: string): DateOptions {
  return { dateStyle: STYLES[key[0]], timeStyle: STYLES[key[1]] };
}

/** No other locale's order of day and month may stand in for one that the host lacks. */
export function styleFormatOf(key: string, calendar: string): DateFormat {
  const tag = key[0] === "-" ? key.slice(2) : requireLocaleData(key.slice(2));
  return dateFormat(tag, { ...styleOptionsOf(key), calendar });
}
