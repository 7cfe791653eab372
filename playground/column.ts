// Reads a pasted column, and serves its rows a page at a time.
import {
  DateTime,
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
import { type ColumnAnswer, outcomeOf, type Row, type Settings } from "./messages.js";

const PAGE_SIZE = 50;
const TYPES: Record<string, { prototype: object }> = {
  DateTime,
  Instant,
  LocalDateTime,
  LocalDate,
  LocalTime,
  YearMonth,
  MonthDay,
  Partial,
};

const count = (number: number): string => number.toLocaleString("en-US");

function optionsOf({ as, notAfter, ...texts }: Settings): ReadDateOptions<object> {
  return { ...texts, as: TYPES[as], notAfter: notAfter ? LocalDate.parse(notAfter) : undefined };
}

function codeOf(lines: string[], { as, notAfter, ...texts }: Settings): string {
  const names = new Set([as, notAfter && "LocalDate", "readDates"].filter(Boolean));
  const options = [
    as && `as: ${as}`,
    ...Object.entries(texts).map(([name, value]: [string, string]): string => `${name}: ${JSON.stringify(value)}`),
    notAfter && `notAfter: LocalDate.parse(${JSON.stringify(notAfter)})`,
  ].filter(Boolean);
  const sample = lines.slice(0, 5).map((line: string): string => JSON.stringify(line.slice(0, 150)));
  return [
    `import { ${[...names].join(", ")} } from "kalends";\n`,
    `const texts = [${sample.join(", ")}];`,
    `const { values, failures, assumptions } = readDates(texts${options.length > 0 ? `, { ${options.join(", ")} }` : ""});`,
  ].join("\n");
}

export class Column {
  private readonly lines: string[];
  private readonly overview: Omit<ColumnAnswer, "rows" | "page" | "pages">;
  private result: ReadDatesResult<object> | undefined;
  /** By row, its place among the failures. */
  private readonly places = new Map<number, number>();

  constructor(text: string, settings: Settings) {
    this.lines = text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r\n?|\n/);
    const given = Object.fromEntries(
      Object.entries(settings).filter(([, value]: [string, string]): boolean => value !== ""),
    );
    const summary = outcomeOf((): string => {
      this.result = readDates(this.lines, optionsOf(given));
      for (const [place, { row }] of this.result.failures.entries()) this.places.set(row, place);
      return `${count(this.lines.length - this.places.size)} of ${count(this.lines.length)} rows read.`;
    });
    this.overview = {
      kind: "column",
      summary,
      patterns: this.result?.patterns.slice(0, 20) ?? [],
      assumptions: this.result?.assumptions.map(({ message }: { message: string }): string => message) ?? [],
      code: codeOf(this.lines, given),
    };
  }

  pageAt(wanted: number, onlyFailures: boolean): ColumnAnswer {
    const indexes = [...((onlyFailures ? this.places : this.result?.values)?.keys() ?? [])];
    const pages = Math.max(1, Math.ceil(indexes.length / PAGE_SIZE));
    const page = Math.max(0, Math.min(wanted, pages - 1));
    const rows = indexes.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((index: number): Row => this.rowAt(index));
    return { ...this.overview, rows, page, pages };
  }

  private rowAt(index: number): Row {
    const { values, failures } = this.result!;
    const value = values[index];
    const error = value ? undefined : failures[this.places.get(index)!].error;
    // A minifier renames the classes, so their names come from the table.
    const typeName = Object.keys(TYPES).find(
      (name: string): boolean => !!value && Object.getPrototypeOf(value) === TYPES[name].prototype,
    );
    return {
      number: index + 1,
      text: this.lines[index].slice(0, 200),
      type: typeName ?? error!.reason,
      outcome: { text: error?.message ?? `${value}`, isError: !value },
    };
  }
}
