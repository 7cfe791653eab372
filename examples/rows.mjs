// Finds the cells to convert, each with its line, and writes their results back. A result is null for a bad cell.
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";

const DELIMITERS = [",", ";", "\t", "|"];
const HEAD_LINES = 20;

function recordsOf(text, delimiter, options) {
  const settings = {
    delimiter,
    info: true,
    relax_column_count: true,
    relax_quotes: true,
    record_delimiter: ["\r\n", "\n", "\r"],
  };
  return parse(text, { ...settings, ...options });
}

/** The first records under each delimiter that can split them. */
function headsOf(text) {
  return DELIMITERS.flatMap((delimiter) => {
    try {
      return [{ delimiter, head: recordsOf(text, delimiter, { to: HEAD_LINES }).map(({ record }) => record) }];
    } catch {
      return [];
    }
  });
}

const filled = (record) => record.filter((cell) => cell.trim() !== "");
const isHeader = (record) => filled(record).length > 1 && !record.some((cell) => /^\P{L}*\d|\d{2}:\d/u.test(cell));

/** A spreadsheet quotes a cell that has a comma, and may pad the row with empty cells. */
const unquoted = (line) =>
  line
    .replace(/[\s,;]+$/, "")
    .trim()
    .replace(/^"(.*)"$/, "$1");

/** One date a line. Blank lines and a header are left out, and so are bad lines from what is written. */
export function linesOf(text) {
  for (const { head } of headsOf(text)) {
    const header = head.find((record) => !/^sep=/.test(record[0]) && filled(record).length > 1);
    if (header && isHeader(header) && head.some((record) => record !== header && record.length === header.length))
      throw new RangeError(`This is a table. Name the column of dates with --column: ${filled(header).join(", ")}`);
    const rows = head.filter((record) => filled(record).length > 0);
    if (rows.length > 1 && rows.every((record) => filled(record).length > 3))
      throw new RangeError("This is a table. Give it a header, and name the column of dates with --column");
  }
  const cells = text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ line: index + 1, text: unquoted(line) }))
    .filter((cell) => cell.text !== "");
  if (cells.length > 1 && !/\p{Nd}/u.test(cells[0].text))
    console.error(`line ${cells.shift().line}: taken as a header`);
  return { cells, write: (results) => results.flatMap((result) => (result === null ? [] : `${result}\n`)).join("") };
}

/** One column of a table. Every row is written back in its place, and a cell that is empty or bad stays as it was. */
export function tableOf(text, name) {
  const isWanted = (cell) => cell.trim().toLowerCase() === name.trim().toLowerCase();
  const heads = headsOf(text).map((found) => ({
    ...found,
    headerRow: found.head.findIndex((record) => record.some(isWanted)),
  }));
  const widthOf = ({ head, headerRow }) => head[headerRow]?.length ?? 0;
  const [best] = heads.filter(widthOf).sort((a, b) => widthOf(b) - widthOf(a));
  if (!best) {
    const [names = []] = heads
      .map(({ head }) => filled(head.find(isHeader) ?? head[0] ?? []))
      .sort((a, b) => b.length - a.length);
    if (names.length === 0) throw new RangeError("The table is empty");
    throw new RangeError(`No column is called "${name}". The table has: ${names.join(", ")}`);
  }
  const header = best.head[best.headerRow];
  if (header.filter(isWanted).length > 1)
    throw new RangeError(`Several columns are called "${name}": rename all but one`);
  const column = header.findIndex(isWanted);

  const records = recordsOf(text, best.delimiter);
  const rows = records
    .slice(best.headerRow + 1)
    .filter(({ record }) => record[column]?.trim() && !isWanted(record[column]));
  const cells = rows.map(({ record, info }) => ({ line: info.lines, text: record[column] }));
  function write(results) {
    results.forEach((result, row) => (rows[row].record[column] = result ?? cells[row].text));
    const options = {
      delimiter: best.delimiter,
      record_delimiter: text.includes("\r\n") ? "\r\n" : "\n",
      quoted_match: /[\r\n]/,
    };
    return stringify(
      records.map(({ record }) => record),
      options,
    );
  }
  return { cells, write };
}
