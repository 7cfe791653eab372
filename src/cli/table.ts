// One column of a table. Every byte outside the converted cells comes back as it was, or the run fails and names the line.
import type { Cells } from "./lines.js";
import { DELIMITERS, type Field, filled, headOf, isHeader, recordsOf, type TableRecord, unitsIn } from "./records.js";
import { type Encoding, encodingOfCells, isAscii, type Source } from "./source.js";

interface Header {
  encoding: Encoding;
  delimiter: string;
  /** Its place among the records. */
  index: number;
  width: number;
  column: number;
}

const keyOf = (name: string): string => name.trim().normalize().toLowerCase();

/** The delimiter and the encoding under which a record has the name and the most fields. */
function headerOf(source: Source, name: string): Header {
  const isWanted = (cell: string): boolean => keyOf(cell) === keyOf(name);
  const heads = source.encodings.flatMap((encoding) =>
    DELIMITERS.map((delimiter) => ({ encoding, delimiter, head: headOf(source, delimiter, encoding) })),
  );
  const [best] = heads
    .map((each) => ({ ...each, index: each.head.findIndex((record) => record.some(isWanted)) }))
    .filter(({ index }) => index >= 0)
    .sort((a, b) => b.head[b.index].length - a.head[a.index].length);
  if (!best) {
    const [names] = heads
      .map(({ head }) => filled(head.find(isHeader) ?? head[0] ?? []))
      .sort((a, b) => b.length - a.length);
    if (names.length === 0) throw new RangeError("The table is empty");
    throw new RangeError(`No column is called "${name}". The table has: ${names.join(", ")}`);
  }
  const header = best.head[best.index];
  if (header.filter(isWanted).length > 1)
    throw new RangeError(`Several columns are called "${name}": rename all but one`);
  return { ...best, width: header.length, column: header.findIndex(isWanted) };
}

/** Why it is not sure which of a record's bytes are the cell, if so. */
function doubtAbout(
  { line, fields, enclosed }: TableRecord,
  { delimiter, width, column }: Header,
  textOf: (field: Field) => string,
): string | false {
  const isRow = (cells: string[]): boolean =>
    width > 1 && cells.length === width && /\d\D+\d+\D+\d|\d{6}/.test(cells[column]);
  if (enclosed.some((text) => isRow(text.split(delimiter))))
    return `a quote is open up to line ${line + enclosed.length}, across what look like rows: mend the quotes`;
  const surplus = Math.max(0, fields.map(({ start, end }) => end > start).lastIndexOf(true) + 1 - width);
  return (
    fields.slice(column + 1, column + 1 + surplus).some((field) => /\d/.test(textOf(field))) &&
    "it has more cells than the header, and the date may be in another: quote the cell that holds a delimiter"
  );
}

const CHUNK = 1 << 16;

/** `report(line, message)` is told of each record that is left alone. */
export function tableOf(
  source: Source,
  name: string,
  isDate: (text: string) => boolean,
  report: (line: number, message: string) => void,
): Cells {
  const { units } = source;
  const header = headerOf(source, name);
  const { delimiter, column } = header;
  const textOf = (field: Field): string => unitsIn(units, field);
  const [cells, lines, starts, ends, areQuoted]: [string[], number[], number[], number[], boolean[]] = [
    [],
    [],
    [],
    [],
    [],
  ];
  let index = 0;
  let heading: string | undefined;
  for (const record of recordsOf(units, source.start, delimiter)) {
    const field = record.fields[column];
    const cell = field ? textOf(field) : "";
    if (index === header.index) heading = cell;
    if (index++ <= header.index) continue;
    const doubt = doubtAbout(record, header, textOf);
    if (doubt) report(record.line, `unclear: ${doubt}`);
    // Exports that were joined repeat their header.
    if (doubt || /^[ \t]*$/.test(cell) || cell === heading) continue;
    cells.push(cell);
    lines.push(record.line);
    starts.push(field.start);
    ends.push(field.end);
    areQuoted.push(field.isQuoted);
  }
  const encoding = isAscii(name) ? encodingOfCells(source, cells, isDate) : header.encoding;

  function spell(text: string, row: number): string {
    const escaped = encoding.encode(text).replaceAll('"', '""');
    return !areQuoted[row] && (/["\r\n]/.test(text) || text.includes(delimiter)) ? `"${escaped}"` : escaped;
  }

  /** A bad cell keeps its old units. */
  function* output(resultOf: (row: number) => string | null): Iterable<Buffer> {
    let [chunk, copied] = ["", 0];
    for (let row = 0; row < lines.length; row++) {
      const result = resultOf(row);
      chunk += units.slice(copied, starts[row]) + (result ?? units.slice(starts[row], ends[row]));
      copied = ends[row];
      if (chunk.length < CHUNK) continue;
      yield source.bytesOf(chunk);
      chunk = "";
    }
    yield Buffer.concat([source.bytesOf(chunk + units.slice(copied)), source.tail]);
  }

  return { texts: cells.map(encoding.decode), lines, spell, output };
}
