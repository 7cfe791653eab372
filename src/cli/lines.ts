// One date a line. Blank lines, a header and bad lines are left out of what is written, which is UTF-8.
import { DELIMITERS, filled, headOf, isHeader, linesIn } from "./records.js";
import { encodingOfCells, type Source } from "./source.js";

/** The texts to convert, and how to write the results. */
export interface Cells {
  texts: string[];
  /** The number of each text's line. */
  lines: number[];
  spell: (text: string, row: number) => string;
  /** `resultOf(row)` gives what `spell` made of a row, or `null` for a bad one. */
  output: (resultOf: (row: number) => string | null) => Iterable<string | Buffer>;
}

function adviceForTable(source: Source): string | undefined {
  for (const head of DELIMITERS.map((delimiter) => headOf(source, delimiter, source.encodings[0]))) {
    const header = head.find((record) => !/^sep=/.test(record[0]) && filled(record).length > 1);
    const rows = head.filter((record) => record !== header && filled(record).length > 0);
    if (header && isHeader(header) && rows.some((record) => record.length === header.length))
      return `This is a table. Name the column of dates with --column: ${filled(header).join(", ")}`;
  }
  return undefined;
}

/** A spreadsheet quotes a cell that has a comma, and may pad the row with empty cells. */
const unquoted = (line: string): string =>
  line
    .replace(/(?<![\s,;])[\s,;]+$/, "")
    .trim()
    .replace(/^"(.*)"$/, "$1");

const LINES_AT_ONCE = 4096;
const ANY_DIGIT: RegExp = new RegExp("\\p{Nd}", "u");

export function listOf(source: Source, isDate: (text: string) => boolean, readsRelative: boolean): Cells {
  const raw = linesIn(source.units.slice(source.start));
  const { decode } = encodingOfCells(source, raw, isDate);
  const [texts, lines]: [string[], number[]] = [[], []];
  raw.forEach((units, index) => {
    const text = unquoted(decode(units));
    if (text === "") return;
    texts.push(text);
    lines.push(index + 1);
  });
  // A date can have a comma too, as in a list under the heading "Date, time".
  const problem = adviceForTable(source);
  if (problem && !texts.slice(0, 50).some(isDate)) throw new RangeError(problem);
  if (texts.length > 1 && !ANY_DIGIT.test(texts[0]) && !(readsRelative && isDate(texts[0]))) {
    texts.shift();
    console.error(`line ${lines.shift()}: taken as a header`);
  }

  function* output(resultOf: (row: number) => string | null): Iterable<string> {
    for (let first = 0; first < texts.length; first += LINES_AT_ONCE) {
      const results = texts.slice(first, first + LINES_AT_ONCE).map((_, index) => resultOf(first + index));
      yield results.flatMap((result) => (result === null ? [] : `${result}\n`)).join("");
    }
  }

  return { texts, lines, spell: (text) => text, output };
}
