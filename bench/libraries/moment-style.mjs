// Day.js copies Moment's API, so both run these workloads.
import { COLUMN_PATTERNS, DATE_PATTERNS, ZONE } from "../inputs.mjs";

const inCapitals = (patterns) => patterns.map((pattern) => pattern.replace("yyyy", "YYYY").replace("dd", "DD"));

export function momentStyle(library) {
  const dates = inCapitals(DATE_PATTERNS);
  const columnFormats = inCapitals(COLUMN_PATTERNS);
  const zoned = (n) => library.tz(n, ZONE);

  function firstValid(text, patterns) {
    for (const pattern of patterns) {
      const value = library.utc(text, pattern, true);
      if (value.isValid()) return value;
    }
    return null;
  }
  const parseDate = (text) => firstValid(text, dates)?.date() ?? null;

  const workloads = {
    parseIso: (text) => library(text).valueOf(),
    printIso: (n) => library(n).toISOString(),
    printNumeric: (n) => zoned(n).format("YYYY-MM-DD HH:mm:ss"),
    printNames: (n) => zoned(n).format("ddd, DD MMM YYYY HH:mm"),
    parsePattern: (text) => library.tz(text, "DD/MM/YYYY HH:mm:ss", ZONE).valueOf(),
    parseMixed: parseDate,
    parseInvalid: parseDate,
    fields(n) {
      const t = zoned(n);
      return t.year() * 1e6 + (t.month() + 1) * 1e4 + t.date() * 100 + t.hour();
    },
    arithmetic: (n) => zoned(n).add(1, "month").subtract(3, "day").add(5, "hour").valueOf(),
    startOfDay: (n) => zoned(n).startOf("day").valueOf(),
    localDate(fields) {
      const start = library.utc(Date.UTC(fields[0], fields[1] - 1, fields[2]));
      return start.clone().add(7, "month").add(45, "day").diff(start, "day");
    },
  };
  return {
    workloads,
    column: (texts) => Float64Array.from(texts, (text) => firstValid(text, columnFormats).valueOf()),
  };
}
