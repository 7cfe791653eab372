// Finds a table's delimiter, its header and the columns that were asked for.
import { type Encoding, isAscii } from "./encodings.js";
import { DELIMITERS, filled, isHeader, textsOfRecords } from "./records.js";
import type { Source } from "./source.js";

export interface TableShape {
  delimiter: string;
  /** Where a name beyond ASCII has shown it. */
  encoding?: Encoding;
  /** How many records stand above the rows. The last of them is the header. */
  headRecords: number;
  width: number;
  /** The width of a row with the empty cells that the writer adds to each. */
  paddedWidth: number;
  /** From left to right. */
  columns: { index: number; name: string }[];
}

/** The first lines, under one delimiter and encoding. */
interface Split {
  delimiter: string;
  encoding: Encoding;
  records: string[][];
}

interface Candidate extends Split {
  index: number;
}

type DateTest = (text: string) => boolean;

const keyOf = (name: string): string => name.trim().normalize().toLowerCase();
const placesOf = (name: string, record: string[]): number[] =>
  record.flatMap((cell, index) => (keyOf(cell) === keyOf(name) ? index : []));
const hasDigits = (record: string[]): boolean => record.some((cell) => /\d/.test(cell));
const hasContent = (record: string[]): boolean => filled(record).length > 0;
const ascending = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);

export const looksLikeDate = (text: string): boolean => /\d\D+\d+\D+\d|\d{6}/.test(text);

function splitsOf({ head, encodings }: Source): Split[] {
  return encodings().flatMap((encoding) =>
    DELIMITERS.map((delimiter) => ({ encoding, delimiter, records: textsOfRecords(head, delimiter, encoding) })),
  );
}

/** The first with the best merits. A later merit counts only where the earlier ones tie. */
function bestOf<T>(rivals: T[], meritsOf: (rival: T) => (number | boolean)[]): T {
  const rated = rivals.map((rival) => ({ rival, merits: meritsOf(rival).map(Number) }));
  rated.sort((a, b) => b.merits.map((merit, index) => merit - a.merits[index]).find((lead) => lead !== 0) ?? 0);
  return rated[0].rival;
}

/** A lone cell above a line of names, whatever their delimiter. */
function isTitle({ records, index }: Candidate, splits: Split[], isDate: DateTest): boolean {
  if (filled(records[index]).length > 1) return false;
  return splits.some((split) => {
    const [next, ...rows] = split.records.slice(index + 1).filter(hasContent);
    if (!next || !isHeader(next) || hasDigits(next)) return false;
    // In a single column, a note with a comma looks like a line of names.
    const isRow = (row: string[]): boolean => row.length === next.length;
    const hasLoneDates = rows.some((row) => row.length === 1 && isDate(row[0]));
    return rows.some((row) => isRow(row) && (!hasLoneDates || row.some(isDate)));
  });
}

function standsAboveDates(records: string[][], index: number, names: string[], isDate: DateTest): boolean {
  return names.some((name) => {
    const [column] = placesOf(name, records[index]);
    return records.slice(index + 1).some((row) => row[column] && isDate(row[column]));
  });
}

/** Whether a line between this one and the first date could be the header too. */
function hasHeaderBelow({ records, index }: Candidate, names: string[], isDate: DateTest): boolean {
  for (let below = index + 1; below < records.length; below++) {
    const record = records[below];
    if (record.some(looksLikeDate)) return false;
    const hasNames = isHeader(record) && names.every((name) => placesOf(name, record).length > 0);
    if (hasNames && standsAboveDates(records, below, names, isDate)) return true;
  }
  return false;
}

/** Titles and rows may hold the name too. */
function meritsAsHeader(candidate: Candidate, names: string[], isDate: DateTest): (number | boolean)[] {
  const { records, index } = candidate;
  const record = records[index];
  const below = records.slice(index + 1);
  const namesOnly = !record.some(looksLikeDate);
  const distanceToRows = below.findIndex(hasDigits);
  const isAboveAllRows = !records
    .slice(0, index)
    .some((row) => row.length === record.length && row.some(looksLikeDate));
  return [
    standsAboveDates(records, index, names, isDate),
    namesOnly,
    !hasHeaderBelow(candidate, names, isDate),
    filled(record).length,
    record.length,
    isAboveAllRows,
    -distanceToRows,
  ];
}

function errorOfMissing(names: string[], splits: Split[]): Error {
  const headers = splits.map(({ records }) => filled(records.find(isHeader) ?? records.find(hasContent) ?? []));
  const header = bestOf(headers, ({ length }) => [length]);
  if (header.length === 0) return new Error("The table is empty");
  const missing = names.find((name) => placesOf(name, header).length === 0) ?? names[0];
  const advice = /^\d+$/.test(missing) ? ". If it has no header, give --no-header" : "";
  return new Error(`No column is called "${missing}". The table has: ${header.join(", ")}${advice}`);
}

/** Some writers end every row with a delimiter. One row alone cannot show that. */
function paddedWidthOf(rows: string[][], width: number): number {
  const widths = rows.filter((row) => hasContent(row) && row.length >= width).map(({ length }) => length);
  return widths.length > 1 ? Math.min(...widths) : width;
}

export function shapeByNames(source: Source, names: string[], isDate: DateTest): TableShape {
  const splits = splitsOf(source);
  const candidates = splits
    .flatMap((split) => split.records.map((_, index) => ({ ...split, index })))
    .filter(({ records, index }) => names.every((name) => placesOf(name, records[index]).length > 0))
    .filter((candidate) => !isTitle(candidate, splits, isDate));
  if (candidates.length === 0) throw errorOfMissing(names, splits);
  const { delimiter, encoding, records, index } = bestOf(candidates, (each) => meritsAsHeader(each, names, isDate));
  const header = records[index];
  const repeated = names.find((name) => placesOf(name, header).length > 1);
  if (repeated !== undefined) throw new Error(`Several columns are called "${repeated}": rename all but one`);
  const columns = ascending(names.flatMap((name) => placesOf(name, header)));
  return {
    delimiter,
    encoding: names.every(isAscii) ? undefined : encoding,
    headRecords: index + 1,
    width: header.length,
    paddedWidth: paddedWidthOf(records.slice(index + 1), header.length),
    columns: columns.map((column) => ({ index: column, name: header[column] })),
  };
}

/** Of a tie, the lesser: a row that is wrongly left alone is named, and one that is wrongly converted is not. */
function usualWidthOf(records: string[][]): number {
  const widths = records.filter(hasContent).map(({ length }) => length);
  return bestOf(widths, (width) => [widths.filter((other) => other === width).length, -width]);
}

/** For a table without a header. `numbers` count from 1. */
export function shapeByNumbers(source: Source, numbers: number[], isDate: DateTest): TableShape {
  const columns = ascending(numbers).map((number) => ({ index: number - 1, name: String(number) }));
  const last = Math.max(...numbers);
  const splits = splitsOf(source)
    .filter(({ records }) => records.some(hasContent))
    .map((split) => ({ ...split, width: usualWidthOf(split.records) }));
  if (splits.length === 0) throw new Error("The table is empty");
  const { delimiter, width } = bestOf(splits, ({ records, width, delimiter }) => {
    const hasDates = records.some((row) => columns.some(({ index }) => row[index] && isDate(row[index])));
    const evenRows = records.filter(({ length }) => length === width).length;
    // Dates and numbers have commas of their own, but none of the other delimiters.
    return [width >= last, hasDates, width > 1, evenRows, width > 1 && delimiter !== ",", width];
  });
  if (width < last) throw new Error(`There is no column ${last}: most rows end with column ${width}`);
  return { delimiter, headRecords: 0, width, paddedWidth: width, columns };
}
