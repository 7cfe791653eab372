// The command has no rule about dates of its own: each cell is what `readDates` makes of its column.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DateRange, MonthDay, Partial, readDates, YearMonth } from "kalends";
import { kalends } from "./command.js";

const CASES = join(__dirname, "../conformance/cases");
const REAL_COLUMNS = join(__dirname, "../../../shared/real-columns");

const linesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .flatMap((name) => readFileSync(join(folder, name), "utf8").trim().split("\n"));

/** Each list of strings in a case that reads columns, and each text that is read alone. */
function handedColumns() {
  const text = String.raw`"(?:[^"\\]|\\["\\nt]|\\u[\da-fA-F]{4})*"`;
  const list = new RegExp(String.raw`\[\s*(?:(?:${text}|null),?\s*)+\]`, "g");
  const lone = new RegExp(String.raw`(?<=readDate\()${text}`, "g");
  const sources = linesIn(CASES, ".tsv").flatMap((line) => {
    const [code] = line.split("\t");
    const lists = /readDates|inferPatterns|parseColumn/.test(code) ? (code.match(list) ?? []) : [];
    return [...lists, ...(code.match(lone) ?? []).map((source) => `[${source}]`)];
  });
  return [...new Set(sources)].map((source) => JSON.parse(source));
}

/** What the command prints for a value, or `undefined` where it leaves the cell. */
function printed(value) {
  if (value === null || value instanceof MonthDay || value instanceof Partial) return undefined;
  if (value instanceof YearMonth) return String(value.toLocalDate(1));
  return String(value instanceof DateRange ? value.getStart() : value);
}

/** All the columns go side by side into one table, so that one process converts them. */
function expectAgreement(allColumns, flags, options) {
  const columns = allColumns.map((texts) => texts.filter((text) => text?.trim()));
  const names = columns.map((_, index) => `column ${index}`);
  const height = Math.max(...columns.map(({ length }) => length));
  const quoted = (text = "") => `"${text.replaceAll('"', '""')}"`;
  const table = [names, ...Array.from({ length: height }, (_, row) => columns.map((texts) => texts[row]))];
  const input = table.map((cells) => `${cells.map(quoted).join("\t")}\n`).join("");
  const { status, stdout } = kalends(input, ...flags, ...names.flatMap((name) => ["--column", name]));
  expect(status).toBeLessThan(2);
  const cells = Array.from(stdout.matchAll(/"((?:[^"]|"")*)"/g), ([, cell]) => cell.replaceAll('""', '"'));
  columns.forEach((texts, column) => {
    const { values } = readDates(texts, { holdsDates: true, ...options });
    expect(texts.map((text, row) => [text, cells[(row + 1) * columns.length + column]])).toEqual(
      texts.map((text, row) => [text, printed(values[row]) ?? text]),
    );
  });
}

test.each([
  [[], {}],
  [["--locale", "th"], { locale: "th" }],
  [["--order", "DMY", "--year", "2024"], { order: "DMY", year: 2024 }],
])("with %j, the command and readDates agree on the handed cases", (flags, options) => {
  const columns = handedColumns();
  expect(columns.length).toBeGreaterThan(100);
  expectAgreement(columns, flags, options);
});

(existsSync(REAL_COLUMNS) ? test : test.skip)("and on real columns", () => {
  const columns = linesIn(REAL_COLUMNS, ".jsonl").map((line) => JSON.parse(line).texts);
  expect(columns.length).toBeGreaterThan(100);
  expectAgreement(columns, [], {});
});
