// Columns of a table. Every byte outside the converted cells comes back as it was, or the run fails and names the line.
import { looksLikeDate, type TableShape } from "./header.js";
import type { Batch, Layout } from "./layout.js";
import { linesIn, recordAt, type TableRecord, unitsIn } from "./records.js";

const lineCountOf = ({ lines }: TableRecord): number => lines?.length ?? 1;

/** Two stray quotes can join rows into one record. Then a line other than the cell's own has a date in that column. */
function hidesRows(units: string, { fields, start, lines }: TableRecord, shape: TableShape): boolean {
  const { delimiter, width, columns } = shape;
  if (!lines || width === 1) return false;
  const rows = lines.map((text) => text.split(delimiter));
  return columns.some(({ index }) => {
    const ownLine = linesIn(units.slice(start, fields[index]?.start ?? start)).length - 1;
    return rows.some((cells, line) => line !== ownLine && cells.length === width && looksLikeDate(cells[index]));
  });
}

/** Why it is not sure which of a record's bytes are the cells, if so. */
function doubtAbout(units: string, record: TableRecord, line: number, shape: TableShape): string | undefined {
  const { fields } = record;
  const { width, paddedWidth, headRecords } = shape;
  if (hidesRows(units, record, shape))
    return `a quote is open up to line ${line + lineCountOf(record) - 1}, across what look like rows: mend the quotes`;
  if (fields.length <= width) return undefined;
  // An empty cell at the end may have been pushed there too, unless every row has one.
  const mustBeEmpty = fields.length > paddedWidth ? fields : fields.slice(width);
  if (mustBeEmpty.every(({ start, end }) => start === end)) return undefined;
  const measure = headRecords > 0 ? "the header" : "most rows";
  return `it has more cells than ${measure}, ${fields.length} for ${width}: quote the cell that holds a delimiter`;
}

/** Gives a function that takes the records from the start of some units. It must get the whole table, in order. */
function scannerOf(shape: TableShape): (units: string, isAll: boolean) => Batch {
  const { delimiter, columns } = shape;
  let { headRecords } = shape;
  let headings: string[] = [];
  let line = 1;

  function addCells(units: string, record: TableRecord, finds: Batch["finds"]): void {
    const doubt = doubtAbout(units, record, line, shape);
    if (doubt) return void finds.push({ line, doubt });
    columns.forEach(({ index }, column) => {
      const field = record.fields[index];
      const cell = field ? unitsIn(units, field) : "";
      // Exports that were joined repeat their header.
      if (cell === "" || cell === headings[column]) return;
      finds.push({ column, line, start: field.start, end: field.end, units: cell, isQuoted: field.isQuoted });
    });
  }

  return (units, isAll) => {
    const finds: Batch["finds"] = [];
    let position = 0;
    while (position < units.length) {
      const record = recordAt(units, position, delimiter);
      const { fields } = record;
      if (!isAll && fields.some(({ isOpen }) => isOpen)) break;
      if (headRecords === 0) addCells(units, record, finds);
      else if (--headRecords === 0)
        headings = columns.map(({ index }) => fields[index] && unitsIn(units, fields[index]));
      line += lineCountOf(record);
      position = record.end;
    }
    return { units: units.slice(0, position), finds };
  };
}

export function tableOf(shape: TableShape): Layout {
  async function* batchesOf(blocks: AsyncIterable<string>): AsyncIterable<Batch> {
    const scan = scannerOf(shape);
    let waiting = "";
    let leftOver = 0;
    for await (const block of blocks) {
      waiting += block;
      // To look for the end of a long quote after every block would take quadratic time.
      if (waiting.length < 2 * leftOver) continue;
      const batch = scan(waiting, false);
      waiting = waiting.slice(batch.units.length);
      leftOver = waiting.length;
      yield batch;
    }
    yield scan(waiting, true);
  }

  return {
    names: shape.columns.map(({ name }) => name),
    encoding: shape.encoding,
    keepsRest: true,
    batchesOf,
    textOf: (decoded) => (/^[ \t]*$/.test(decoded) ? "" : decoded),
    spell(result, { isQuoted }, { encode }): string {
      const escaped = encode(result).replaceAll('"', '""');
      return !isQuoted && (/["\r\n]/.test(result) || result.includes(shape.delimiter)) ? `"${escaped}"` : escaped;
    },
  };
}
