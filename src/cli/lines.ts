// One date a line. Blank lines, a header and bad lines are left out of what is written, which is UTF-8.
import { DELIMITERS, filled, headOf, isHeader, linesIn } from "./records.mjs";
import { codecOfCells } from "./source.mjs";

function adviceForTable(source) {
  for (const head of DELIMITERS.map((delimiter) => headOf(source, delimiter, source.codecs[0]))) {
    const header = head.find((record) => !/^sep=/.test(record[0]) && filled(record).length > 1);
    const rows = head.filter((record) => record !== header && filled(record).length > 0);
    if (header && isHeader(header) && rows.some((record) => record.length === header.length))
      return `This is a table. Name the column of dates with --column: ${filled(header).join(", ")}`;
  }
  return undefined;
}

/** A spreadsheet quotes a cell that has a comma, and may pad the row with empty cells. */
const unquoted = (line) =>
  line
    .replace(/(?<![\s,;])[\s,;]+$/, "")
    .trim()
    .replace(/^"(.*)"$/, "$1");

const LINES_AT_ONCE = 4096;

export function listOf(source, { isDate, isRelativeDate }) {
  const raw = linesIn(source.units.slice(source.start));
  const { decode } = codecOfCells(source, raw, isDate);
  const [texts, lines] = [[], []];
  raw.forEach((units, index) => {
    const text = unquoted(decode(units));
    if (text === "") return;
    texts.push(text);
    lines.push(index + 1);
  });
  // A date can have a comma too, as in a list under the heading "Date, time".
  const problem = adviceForTable(source);
  if (problem && !texts.slice(0, 50).some(isDate)) throw new RangeError(problem);
  if (texts.length > 1 && !/\p{Nd}/u.test(texts[0]) && !isRelativeDate(texts[0])) {
    texts.shift();
    console.error(`line ${lines.shift()}: taken as a header`);
  }

  function* output(resultOf) {
    for (let first = 0; first < texts.length; first += LINES_AT_ONCE) {
      const results = texts.slice(first, first + LINES_AT_ONCE).map((_, index) => resultOf(first + index));
      yield results.flatMap((result) => (result === null ? [] : `${result}\n`)).join("");
    }
  }

  return { texts, lines, spell: (text) => text, output };
}
