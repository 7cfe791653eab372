// Reads a pasted column, and serves its rows a page at a time.
import {
  type Assumption,
  DateRange,
  DateTime,
  type RequestedDateValue,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Partial,
  type ReadDateOptions,
  readDates,
  type ReadDatesResult,
  YearMonth,
} from "kalends";
import { BASE_TYPES, baseTypeOf, requireSound } from "./fields.js";
import { type ColumnAnswer, outcomeOf, type Row, type Settings } from "./messages.js";

const PAGE_SIZE = 50;
const TYPES: Record<string, NonNullable<ReadDateOptions["as"]>> = {
  DateTime,
  Instant,
  LocalDateTime,
  LocalDate,
  LocalTime,
  YearMonth,
  MonthDay,
  DateRange,
  Partial,
};

const count = (number: number): string => number.toLocaleString("en-US");

function optionsOf({ as, notAfter, relativeTo, ...texts }: Settings): ReadDateOptions {
  return {
    ...texts,
    as: TYPES[as],
    notAfter: notAfter ? LocalDate.parse(notAfter) : undefined,
    relativeTo: relativeTo ? BASE_TYPES[baseTypeOf(relativeTo)].parse(relativeTo) : undefined,
  };
}

/** The code must give the same values later, so it names the time that "now" was. */
function withPresentFixed(settings: Settings): Settings {
  if (settings.relativeTo !== "now") return settings;
  return { ...settings, relativeTo: DateTime.now(settings.zone).startOf("second").toZonedString() };
}

const MOST_CHARACTERS_IN_CODE = 30_000;

/** A minifier renames the classes, so their names come from the table. */
const nameOf = (type: unknown): string | undefined => Object.keys(TYPES).find((name) => TYPES[name] === type);

const MOST_ROWS_TO_NAME = 10;

function describeAssumption({ message, rows }: Assumption): string {
  const numbers = rows.slice(0, MOST_ROWS_TO_NAME).map((row) => row + 1);
  const rest = rows.length > numbers.length ? ` and ${count(rows.length - numbers.length)} more` : "";
  return `${rows.length > 1 ? "Rows" : "Row"} ${numbers.join(", ")}${rest}: ${message}`;
}

function codeOf(lines: string[], { as, notAfter, relativeTo, ...texts }: Settings): string {
  const names = new Set(
    [as, notAfter && "LocalDate", relativeTo && baseTypeOf(relativeTo), "readDates"].filter(Boolean),
  );
  const options = [
    as && `as: ${as}`,
    ...Object.entries(texts).map(([name, value]) => `${name}: ${JSON.stringify(value)}`),
    notAfter && `notAfter: LocalDate.parse(${JSON.stringify(notAfter)})`,
    relativeTo && `relativeTo: ${baseTypeOf(relativeTo)}.parse(${JSON.stringify(relativeTo)})`,
  ].filter(Boolean);
  // Any row may be the one that settles the others, so the code needs them all.
  const isLong = lines.join().length > MOST_CHARACTERS_IN_CODE;
  return [
    ...(isLong ? ['import { readFileSync } from "node:fs";'] : []),
    `import { ${[...names].join(", ")} } from "kalends";\n`,
    isLong
      ? '// Save the pasted column as dates.txt.\nconst texts = readFileSync("dates.txt", "utf8").replace(/\\r?\\n$/, "").split(/\\r?\\n/);'
      : `const texts = [${lines.map((line) => JSON.stringify(line)).join(", ")}];`,
    `const { values, failures, assumptions } = readDates(texts${options.length > 0 ? `, { ${options.join(", ")} }` : ""});`,
  ].join("\n");
}

export class Column {
  private readonly lines: string[];
  private readonly overview: Omit<ColumnAnswer, "rows" | "page" | "pages">;
  private result: ReadDatesResult<RequestedDateValue> | undefined;
  private options: ReadDateOptions = {};
  /** By row, its place among the failures. */
  private readonly places = new Map<number, number>();

  constructor(text: string, settings: Settings) {
    this.lines = text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r\n?|\n/);
    let given = Object.fromEntries(
      Object.entries(settings).filter(([, value]: [string, string]): boolean => value !== ""),
    );
    const summary = outcomeOf((): string => {
      requireSound(given);
      given = withPresentFixed(given);
      this.options = optionsOf(given);
      this.result = readDates(this.lines, this.options);
      for (const [place, { row }] of this.result.failures.entries()) this.places.set(row, place);
      return `${count(this.lines.length - this.places.size)} of ${count(this.lines.length)} rows read.`;
    });
    this.overview = {
      kind: "column",
      summary,
      patterns: this.result?.patterns.slice(0, 20) ?? [],
      assumptions: this.result?.assumptions.map(describeAssumption) ?? [],
      code: codeOf(this.lines, given),
    };
  }

  /** A row that failed is an empty line, so that the others keep their places. */
  converted(): string {
    return this.result?.values.map((value) => `${value ?? ""}\n`).join("") ?? "";
  }

  pageAt(wanted: number, onlyFailures: boolean): ColumnAnswer {
    const indexes = [...((onlyFailures ? this.places : this.result?.values)?.keys() ?? [])];
    const pages = Math.max(1, Math.ceil(indexes.length / PAGE_SIZE));
    const page = Math.max(0, Math.min(wanted, pages - 1));
    const rows = indexes.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((index: number): Row => this.rowAt(index));
    return { ...this.overview, rows, page, pages };
  }

  private rowAt(index: number): Row {
    const { values, failures, assumptions } = this.result!;
    const value = values[index];
    const error = value ? undefined : failures[this.places.get(index)!].error;
    return {
      number: index + 1,
      text: this.lines[index].slice(0, 200),
      type: error?.reason ?? nameOf(value!.constructor)!,
      assumed: assumptions.filter(({ rows }) => rows.includes(index)).map(({ code }) => code),
      candidates: (error?.candidates ?? []).map((candidate) => ({
        value: `${candidate.value}`,
        settings: Object.fromEntries(
          Object.entries(candidate.options)
            .filter(([name, option]) => option !== this.options[name as keyof ReadDateOptions])
            .map(([name, option]) => [name, nameOf(option) ?? `${option}`]),
        ),
      })),
      outcome: { text: error?.message ?? `${value}`, isError: !value },
    };
  }
}
