// What the flags ask to be done with each cell. Any flag that cannot be used fails here, before input is awaited.
import {
  DateTimeUtils,
  DateTimeZone,
  readDate,
  type ReadDateOptions,
  readDates,
  type RequestedDateValue,
} from "../index.js";
import { converterOf } from "./convert.js";
import type { Flags } from "./flags.js";
import { readOptionsOf } from "./read-options.js";
import type { Report } from "./report.js";

export interface Plan {
  flags: Flags;
  options: ReadDateOptions;
  /** For finding the layout and the encoding. No value depends on it. */
  isDate: (text: string) => boolean;
  convert: (value: RequestedDateValue) => string;
}

export function planOf(flags: Flags, report: Report): Plan {
  DateTimeUtils.setDefaultLocale(flags.locale ?? "en-US");
  if (flags.from) DateTimeZone.setDefault(DateTimeZone.forID(flags.from));
  const options = readOptionsOf(flags);
  // This checks the options.
  readDates([], options);
  // A date is one even if it is not of the type, the year or the range that was asked for.
  const { patterns, order, locale, numbers, relativeTo, holdsDates } = options;
  const ofSpelling = { patterns, order, locale, numbers, relativeTo, holdsDates };

  function isDate(text: string): boolean {
    const { success, error } = readDate(text, ofSpelling);
    return success || error.reason === "ambiguous";
  }

  return { flags, options, isDate, convert: converterOf(flags, (message) => report.assume(message)) };
}
