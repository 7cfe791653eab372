// One date a line. Blank lines, a header and bad lines are left out of what is written, unless --keep-lines is given.
import { encodingOfCells } from "./encodings.js";
import type { Flags } from "./flags.js";
import type { Batch, Cell, Layout } from "./layout.js";
import { DELIMITERS, filled, isHeader, linesIn, textsOfRecords } from "./records.js";
import type { Report } from "./report.js";
import type { Source } from "./source.js";

function adviceForTable({ head, encodings }: Source): string | undefined {
  for (const records of DELIMITERS.map((delimiter) => textsOfRecords(head, delimiter, encodings()[0]))) {
    const header = records.find((record) => !/^sep=/.test(record[0]) && filled(record).length > 1);
    const rows = records.filter((record) => record !== header && filled(record).length > 0);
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

const ANY_DIGIT: RegExp = new RegExp("\\p{Nd}", "u");

/** The number of the line that is a header, if one is. A table is refused. */
function headerLineOf(source: Source, flags: Flags, isDate: (text: string) => boolean): number | undefined {
  const lines = linesIn(source.head);
  const { decode } = encodingOfCells(source.encodings(), lines, isDate);
  const all = lines.map((units) => unquoted(decode(units)));
  const texts = filled(all);
  // A date can have a comma too, as in a list under the heading "Date, time".
  const problem = adviceForTable(source);
  if (problem && !texts.some(isDate)) throw new Error(problem);
  const hasHeader = texts.length > 1 && !ANY_DIGIT.test(texts[0]) && !(flags["relative-to"] && isDate(texts[0]));
  return hasHeader ? all.indexOf(texts[0]) + 1 : undefined;
}

export function listOf(source: Source, flags: Flags, isDate: (text: string) => boolean, report: Report): Layout {
  const headerLine = flags["no-header"] ? undefined : headerLineOf(source, flags, isDate);
  if (headerLine) report.say(`line ${headerLine}: taken as a header`);
  const keepsRest = flags["keep-lines"] ?? false;

  async function* batchesOf(blocks: AsyncIterable<string>): AsyncIterable<Batch> {
    let line = 1;
    for await (const block of blocks) {
      const finds: Cell[] = [];
      let start = 0;
      for (const units of linesIn(block)) {
        if (start >= block.length) break;
        const end = start + units.length;
        if (units !== "" && line !== headerLine) finds.push({ column: 0, line, start, end, units, isQuoted: false });
        start = end + (block.startsWith("\r\n", end) ? 2 : 1);
        line++;
      }
      yield { units: block, finds };
    }
  }

  return {
    names: ["dates"],
    keepsRest,
    hasHeaderLine: headerLine !== undefined,
    batchesOf,
    textOf: unquoted,
    spell: (result, _, { encode }) => (keepsRest ? encode(result) : `${result}\n`),
  };
}
