// What a list and a table have in common: cells at known places.
import type { Encoding } from "./encodings.js";

export interface Cell {
  /** Its place among the columns that are converted. */
  column: number;
  line: number;
  /** The stretch of its batch that a result replaces. */
  start: number;
  end: number;
  units: string;
  isQuoted: boolean;
}

/** A row that is left alone, since it is not sure which of its bytes are the cells. */
export interface UnclearRow {
  line: number;
  doubt: string;
}

/** Some whole rows. */
export interface Batch {
  units: string;
  /** In the order of the input. */
  finds: (Cell | UnclearRow)[];
}

export interface Layout {
  /** What messages call each column that is converted. */
  names: string[];
  /** Where the header has shown it. */
  encoding?: Encoding;
  /** Whether all but the converted cells is written back. Otherwise the results are lines of UTF-8. */
  keepsRest: boolean;
  /** For a list, whether its first line is no date but a header. */
  hasHeaderLine?: boolean;
  batchesOf: (blocks: AsyncIterable<string>) => AsyncIterable<Batch>;
  /** The part of a decoded cell that is read. A blank cell gives the empty string. */
  textOf: (decoded: string) => string;
  /** The units that take a cell's place. */
  spell: (result: string, cell: Cell, encoding: Encoding) => string;
}

export const isCell = (find: Cell | UnclearRow): find is Cell => "column" in find;
