import { join } from "node:path";
import ts from "typescript";
import { checkPattern } from "kalends";
import { ROOT, USER_OPTIONS } from "../support/compile";

const PRELUDE = `import * as k from "kalends";
declare const at: k.DateTime, date: k.LocalDate, range: k.Interval, text: string, anything: any, either: k.DateTime | k.LocalDate;
declare const maybe: k.DateTime | null, maybeDate: Date | null, maybeZone: string | null, maybeTime: k.LocalTime | null;
declare const maybePeriod: k.Period | null, maybeRange: k.Interval | null, optionalZone: string | undefined;`;

const MISTAKEN = [
  "YYYY-MM-DD",
  "yyyy-mm-dd",
  "dd/mm/yyyy",
  "HH:MM",
  "hh:mm",
  "dddd, MMMM d",
  "MMMM Do",
  "h:mm A",
  "xxxx-MM-dd",
  "HH:mm:SS",
];
const SOUND = [
  "yyyy-MM-dd",
  "YYYY-MM-dd",
  "yyyy-DDD",
  "xxxx-'W'ww",
  "h:mm a",
  "MMMM do",
  "'Due' d MMM",
  "mm:ss.SSS",
  "HH'h'mm",
  "HH:mm dd/MM/yyyy",
];

const FLAGGED = [
  "at.isBefore(maybe)",
  "at.isAfter(maybeDate)",
  "at.withZone(maybeZone)",
  "range.contains(maybe)",
  "range.overlaps(maybeRange)",
  "date.toDateTime(maybeTime)",
  "date.toDateTimeAtStartOfDay(maybeZone)",
  "k.Days.daysBetween(at, maybe)",
  "k.Days.daysBetween(maybe, null)",
  "k.DateTimeZone.forID(maybeZone)",
  "k.DateTimeZone.UTC.getOffset(maybe)",
  'k.DateTimeFormat.forPattern("HH").print(maybe)',
  "new k.Interval(at, maybe)",
  "new k.Duration(maybe, at)",
  "new k.Period(at, maybe)",
  "new k.DateTime(0, maybeZone)",
  'date.toString("YYYY-MM-DD", "de")',
  'k.DateTimeFormat.forPattern("YYYY-MM-DD")',
  ...MISTAKEN.map((pattern) => `at.toString("${pattern}")`),
];

const NOT_FLAGGED = [
  "at.isBefore(at)",
  "at.isBefore(new Date())",
  "at.isBefore(null)",
  "at.isBefore(anything)",
  "maybe && at.isBefore(maybe)",
  "<T extends k.ReadableInstant>(other: T) => at.isBefore(other)",
  "at.plus(maybePeriod)",
  "at.withZone(null)",
  "date.toDateTimeAtStartOfDay()",
  "date.toDateTimeAtStartOfDay(optionalZone)",
  "k.Days.daysBetween(at, null)",
  "k.Days.daysBetween(date, date)",
  "new k.Interval(null, at)",
  "new k.Interval(at, { days: 1 })",
  "new k.Interval(at, k.Days.ONE)",
  "new k.DateTime(0, null)",
  '["UTC"].map(k.DateTimeZone.forID)',
  '["PT1S"].map(k.Duration.parse)',
  "at.toString()",
  "at.toString(text)",
  "at.toString(anything)",
  'either.toString("yyyy")',
  "k.DateTimeFormat.forPattern(anything)",
  "<P extends string>(pattern: P) => k.DateTimeFormat.forPattern(pattern)",
  // Overrides of the signatures of 0.1.0, and of narrower ones.
  "class A extends k.DateTime { override isBefore(other: k.ReadableInstant | number | null) { return !other; } }",
  "class B extends k.DateTime { override isAfter(other: k.ReadableInstant) { return !other; } }",
  'class C extends k.LocalDate { override toString(pattern?: string) { return pattern ?? ""; } }',
  ...SOUND.map((pattern) => `at.toString("${pattern}")`),
];

test("editors flag the risky calls, with the reason, and all of them still compile", () => {
  const name = join(ROOT, "calls.mts");
  const source = [PRELUDE, ...FLAGGED, ...NOT_FLAGGED].join(";\n");
  const read = (path) => (join(path) === name ? source : ts.sys.readFile(path));
  const service = ts.createLanguageService({
    getCompilationSettings: () => USER_OPTIONS,
    getScriptFileNames: () => [name],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => (read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path))),
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: read,
    fileExists: (path) => read(path) !== undefined,
  });
  const lineOf = ({ start }) => source.split("\n")[source.slice(0, start).split("\n").length - 1].replace(/;$/, "");
  expect(service.getSemanticDiagnostics(name).map(lineOf)).toEqual([]);
  const warnings = service.getSuggestionDiagnostics(name).filter((each) => each.reportsDeprecated);
  expect(warnings.map(lineOf)).toEqual(FLAGGED);
  for (const { relatedInformation } of warnings) {
    const [{ file, start }] = relatedInformation;
    expect(file.text.slice(start, start + 100)).toMatch(/may be `null`, which means|classic mistake/);
  }
});

test("the types agree with checkPattern", () => {
  expect([...MISTAKEN, ...SOUND].filter((pattern) => checkPattern(pattern).length > 0)).toEqual(MISTAKEN);
});
