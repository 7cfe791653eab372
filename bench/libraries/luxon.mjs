import { DateTime, IANAZone } from "luxon";
import { COLUMN_PATTERNS, DATE_PATTERNS, ZONE } from "../inputs.mjs";

const inZone = { zone: IANAZone.create(ZONE), locale: "en-US" };
const inUtc = { zone: "utc", locale: "en-US" };
const parserOf = (pattern) => DateTime.buildFormatParser(pattern, { locale: "en-US" });
const wallClock = parserOf("dd/MM/yyyy HH:mm:ss");
const dates = DATE_PATTERNS.map(parserOf);
const columnFormats = COLUMN_PATTERNS.map(parserOf);

function firstValid(text, parsers) {
  for (const parser of parsers) {
    const value = DateTime.fromFormatParser(text, parser, inUtc);
    if (value.isValid) return value;
  }
  return null;
}
const parseDate = (text) => firstValid(text, dates)?.day ?? null;

export const workloads = {
  parseIso: (text) => DateTime.fromISO(text, inUtc).toMillis(),
  printIso: (n) => DateTime.fromMillis(n, inUtc).toISO(),
  printNumeric: (n) => DateTime.fromMillis(n, inZone).toFormat("yyyy-MM-dd HH:mm:ss"),
  printNames: (n) => DateTime.fromMillis(n, inZone).toFormat("EEE, dd MMM yyyy HH:mm"),
  parsePattern: (text) => DateTime.fromFormatParser(text, wallClock, inZone).toMillis(),
  parseMixed: parseDate,
  parseInvalid: parseDate,
  fields(n) {
    const t = DateTime.fromMillis(n, inZone);
    return t.year * 1e6 + t.month * 1e4 + t.day * 100 + t.hour;
  },
  arithmetic: (n) => DateTime.fromMillis(n, inZone).plus({ months: 1, days: -3, hours: 5 }).toMillis(),
  startOfDay: (n) => DateTime.fromMillis(n, inZone).startOf("day").toMillis(),
  localDate(fields) {
    const start = DateTime.utc(fields[0], fields[1], fields[2]);
    return start.plus({ months: 7, days: 45 }).diff(start, "days").days;
  },
};

export const column = (texts) => Float64Array.from(texts, (text) => firstValid(text, columnFormats).toMillis());
