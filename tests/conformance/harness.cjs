// Judges one case. It needs nothing from Node, so the browser check uses it too.
const NAMED = ["DateTimeField", "DurationField", "DateTimeFieldType", "DurationFieldType", "PeriodType"];
const DATED = [
  "Instant",
  "DateTime",
  "MutableDateTime",
  "LocalDate",
  "LocalTime",
  "LocalDateTime",
  "YearMonth",
  "MonthDay",
  "Partial",
  "Interval",
  "MutableInterval",
];
const PERIODS = ["Period", "MutablePeriod", "Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"];

/** The recorder sets the same three. */
function prepare(lib) {
  lib.DateTimeUtils.setCurrentMillisFixed(1718454896789);
  lib.DateTimeZone.setDefault(lib.DateTimeZone.forID("America/New_York"));
  lib.DateTimeUtils.setDefaultLocale("en-US");
  return { ...lib, after: (value, change) => (change(value), value) };
}

function describe(lib, value) {
  const classIn = (names) => names.find((name) => value instanceof lib[name]);
  if (typeof value === "string") return JSON.stringify(value);
  if (Object.is(value, -0)) return "-0";
  if (value === null || typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => describe(lib, item)).join(", ")}]`;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (classIn(NAMED)) return `${classIn(NAMED)} ${value.getName()}`;
  if (classIn(DATED)) return `${classIn(DATED)} ${value} ${value.getChronology()}`;
  if (classIn(PERIODS)) return `${classIn(PERIODS)} ${value} ${value.getPeriodType().getName()}`;
  if (classIn(["DateTimeZone", "Duration"])) return `${classIn(["DateTimeZone", "Duration"])} ${value}`;
  return "getAsText" in value ? `Property ${value.getName()}=${value.get()}` : value.toString();
}

/** What happened instead of the expected outcome, or null where they agree. */
function difference(lib, evaluate, expected) {
  try {
    const actual = describe(lib, evaluate());
    return actual === expected ? null : actual;
  } catch (error) {
    const wanted = expected.startsWith("throws ") && lib[expected.slice("throws ".length)];
    return wanted && error instanceof wanted ? null : `throws ${error}`;
  }
}

function casesOf(text) {
  return text
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith("#"))
    .map((line) => line.split("\t"));
}

/** The cases, with Kalends' own outcome for each that `departures` has. */
function withDepartures(cases, departures) {
  const own = new Map(departures);
  return cases.map(([expression, outcome]) => [expression, own.get(expression) ?? outcome]);
}

/** Gives the cases that differ. It uses `new Function`, so it is not for the browser check. */
function replay(lib, cases) {
  const scope = prepare(lib);
  return cases.flatMap(([expression, expected]) => {
    const actual = difference(lib, () => new Function("scope", `with (scope) return ${expression}`)(scope), expected);
    return actual === null ? [] : [{ expression, expected, actual }];
  });
}

module.exports = { casesOf, describe, difference, prepare, replay, withDepartures };
