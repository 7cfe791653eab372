import { join } from "node:path";
import ts from "typescript";
import * as kalends from "kalends";
import { ROOT, USER_OPTIONS } from "../support/compile";
import { editorOn } from "../support/editor";

const PRELUDE = `import * as k from "kalends";
declare const at: k.DateTime, date: k.LocalDate, range: k.Interval, text: string, anything: any, either: k.DateTime | k.LocalDate;
declare const maybe: k.DateTime | null, maybeDate: Date | null, maybeZone: string | null, maybeTime: k.LocalTime | null;
declare const maybePeriod: k.Period | null, maybeRange: k.Interval | null, optionalZone: string | undefined;`;

const MISTAKEN = [
  "YYYY-MM-DD",
  "yyyy-mm-dd",
  "dd/mm/yyyy",
  "HH:MM",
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

/** checkPattern warns of this, but it may be meant. */
const DOUBTFUL = ["h:mm"];

const FLAGGED = [
  `at.toString("yyyy-'W'ww")`,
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
  "[1, 2].map(at.withHourOfDay, at)",
  "[new k.LocalTime()].map(at.withTime, at)",
  "at.withTime.call(at, 9, 0, 0, 0)",
  ...[...SOUND, ...DOUBTFUL].map((pattern) => `at.toString("${pattern}")`),
];

const editorOnCalls = (lines) => editorOn([PRELUDE, ...lines].join(";\n"));

test("editors flag the risky calls, with the reason, and all of them still compile", () => {
  const { service, name, lineOf } = editorOnCalls([...FLAGGED, ...NOT_FLAGGED]);
  expect(service.getSemanticDiagnostics(name).map(lineOf)).toEqual([]);
  const warnings = service.getSuggestionDiagnostics(name).filter((each) => each.reportsDeprecated);
  expect(warnings.map(lineOf)).toEqual(FLAGGED);
  for (const { relatedInformation } of warnings) {
    const [{ file, start }] = relatedInformation;
    expect(file.text.slice(start, start + 400)).toMatch(/may be `null`, which means|classic mistake/);
  }
});

test("a sound call has its own hover, and a wrong one the compiler's own error", () => {
  const { service, name, source } = editorOnCalls(["at.isBefore(at)", "at.isBefore(true)"]);
  const { documentation, tags = [] } = service.getQuickInfoAtPosition(name, source.indexOf("isBefore"));
  expect(ts.displayPartsToString(documentation)).toMatch(/is earlier than/);
  expect(tags.map((tag) => tag.name)).not.toContain("deprecated");
  const [error] = service.getSemanticDiagnostics(name);
  expect(ts.flattenDiagnosticMessageText(error.messageText, " ")).toMatch(/^Argument of type '(true|boolean)' is not/);
});

test("the types of the readers do not lie", () => {
  const lies = [
    "k.readDate<k.LocalDate>(text)",
    "k.readDates<k.LocalDate>([text], {})",
    "k.readDate(text, { as: Date })",
    "k.findDates(text, { as: k.Period })",
    "k.DateTimeProperty",
  ];
  const truths = ["k.readDate(text, { as: k.LocalDate }).value?.getYear()", "at instanceof k.BasePeriod"];
  const { service, name, lineOf } = editorOnCalls([...lies, ...truths]);
  expect(service.getSemanticDiagnostics(name).map(lineOf)).toEqual(lies);
});

test("whatever is declared as a value exists", () => {
  const program = ts.createProgram([join(ROOT, "dist/index.d.cts")], USER_OPTIONS);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, "dist/index.d.cts")));
  const isTypeOnly = ({ declarations }) => declarations.some(ts.isTypeOnlyExportDeclaration);
  const isValue = (symbol) => !isTypeOnly(symbol) && checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.Value;
  const declared = checker.getExportsOfModule(module).filter(isValue);
  expect(declared.map(({ name }) => name).sort()).toEqual(Object.keys(kalends).sort());
});

test("the types agree with checkPattern", () => {
  expect([...MISTAKEN, ...SOUND].filter((pattern) => kalends.checkPattern(pattern).length > 0)).toEqual(MISTAKEN);
});
