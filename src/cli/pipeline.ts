// Carries the cells to the reader, and the results to their places.
import { type ReadColumn, readColumn } from "./column-reader.js";
import { type Encoding, encodingOfCells, UNKNOWN_ENCODING } from "./encodings.js";
import { Failure } from "./errors.js";
import { type Batch, type Cell, isCell, type Layout } from "./layout.js";
import type { Plan } from "./plan.js";
import type { Report } from "./report.js";
import type { Source } from "./source.js";

interface Column extends ReadColumn {
  encoding: Encoding;
}

export class Pipeline {
  /** By column, the older encoding that its dates have shown. Later batches keep to it. */
  private readonly shownEncodings: (Encoding | undefined)[] = [];

  constructor(
    private readonly source: Source,
    private readonly layout: Layout,
    private readonly plan: Plan,
    private readonly report: Report,
  ) {}

  /** The bytes of the result. With patterns, no row depends on another, so each batch is read by itself. */
  async *results(): AsyncIterable<Buffer> {
    const { source, layout, plan } = this;
    const wholeColumns = plan.options.patterns ? undefined : await this.readWholeColumns();
    if (layout.keepsRest) yield source.byteOrderMark;
    for await (const batch of layout.batchesOf(source.blocks({ isLast: true }))) {
      const columns = wholeColumns ?? this.cellsByColumn(batch).map((cells, column) => this.read(cells, column));
      yield this.convertBatch(batch, columns);
    }
    if (layout.keepsRest) yield source.tail();
  }

  private cellsByColumn({ finds }: Batch): string[][] {
    const columns = this.layout.names.map((): string[] => []);
    for (const find of finds) if (isCell(find)) columns[find.column].push(find.units);
    return columns;
  }

  private async readWholeColumns(): Promise<Column[]> {
    const { source, layout } = this;
    const columns = layout.names.map((): string[] => []);
    for await (const batch of layout.batchesOf(source.blocks({ isLast: false }))) {
      // A slice of a string keeps all of it alive. A clone lets the other columns go.
      structuredClone(this.cellsByColumn(batch)).forEach((cells, column) => {
        for (const units of cells) columns[column].push(units);
      });
    }
    return columns.map((cells, column) => this.read(cells, column));
  }

  private encodingOf(cells: string[], column: number): Encoding {
    const known = this.layout.encoding ?? this.shownEncodings[column];
    if (known) return known;
    const candidates = this.source.encodings();
    const encoding = encodingOfCells(candidates, cells, this.plan.isDate);
    if (candidates.length > 1 && encoding !== UNKNOWN_ENCODING) this.shownEncodings[column] = encoding;
    return encoding;
  }

  /** The cells are decoded in place, to spare a copy of the column. */
  private read(cells: string[], column: number): Column {
    const encoding = this.encodingOf(cells, column);
    for (let row = 0; row < cells.length; row++) cells[row] = this.layout.textOf(encoding.decode(cells[row]));
    const read = readColumn(cells, this.plan.options, this.plan.flags);
    const label = this.labelOf(column);
    if (cells.length > 0 && !this.plan.options.patterns)
      this.report.say(`Patterns: ${read.patterns.join(" | ") || "none found"}${label}`);
    for (const assumption of read.assumptions) this.report.assume(assumption + label);
    return { ...read, encoding };
  }

  private labelOf(column: number): string {
    const { names } = this.layout;
    return names.length > 1 ? ` (column ${names[column]})` : "";
  }

  private resultOf(cell: Cell, { next, encoding }: Column): string | Failure | null {
    const value = next();
    if (value === null || value instanceof Failure) return value;
    try {
      return this.layout.spell(this.plan.convert(value), cell, encoding);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return new Failure((error as { reason?: string }).reason ?? "refused", error.message);
    }
  }

  private convertBatch({ units, finds }: Batch, columns: Column[]): Buffer {
    const { keepsRest } = this.layout;
    let converted = "";
    let copied = 0;
    for (const find of finds) {
      if (!isCell(find)) {
        this.report.fail(find.line, new Failure("unclear", find.doubt));
        continue;
      }
      const result = this.resultOf(find, columns[find.column]);
      if (result instanceof Failure) {
        this.report.fail(find.line, new Failure(result.reason, result.message + this.labelOf(find.column)));
      } else if (result !== null) {
        converted += keepsRest ? units.slice(copied, find.start) + result : result;
        copied = find.end;
      }
    }
    return keepsRest ? this.source.bytesOf(converted + units.slice(copied)) : Buffer.from(converted);
  }
}
