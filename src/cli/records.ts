// Finds where the fields of a CSV or TSV file are. It keeps positions, so that the rest can be copied as it stands.
import type { Encoding, Source } from "./source.js";

export interface Field {
  start: number;
  end: number;
  isQuoted: boolean;
  next: number;
}

export interface TableRecord {
  line: number;
  fields: Field[];
  enclosed: string[];
}

export const DELIMITERS: readonly string[] = [",", ";", "\t", "|"];

/** Where a quoted field closes, or -1 if its quote is a stray one: nothing closes it at a field's end. */
function closingQuote(units: string, opening: number, delimiter: string): number {
  let closing = units.indexOf('"', opening + 1);
  while (closing >= 0 && units[closing + 1] === '"') closing = units.indexOf('"', closing + 2);
  if (closing < 0) return -1;
  const next = skipSpaces(units, closing + 1);
  return next === units.length || `${delimiter}\r\n`.includes(units[next]) ? closing : -1;
}

function skipSpaces(units: string, position: number): number {
  while (units[position] === " ") position++;
  return position;
}

/** A field's text runs from `start` to `end`, without its quotes and the spaces around it. `next` is at its delimiter. */
function fieldAt(units: string, position: number, delimiter: string): Field {
  const start = skipSpaces(units, position);
  const closing = units[start] === '"' ? closingQuote(units, start, delimiter) : -1;
  if (closing >= 0) return { start: start + 1, end: closing, isQuoted: true, next: skipSpaces(units, closing + 1) };
  let next = start;
  while (next < units.length && units[next] !== delimiter && units[next] !== "\n" && units[next] !== "\r") next++;
  let end = next;
  while (end > start && units[end - 1] === " ") end--;
  return { start, end, isQuoted: false, next };
}

/** Each record with its first line's number, its fields, and the lines after the first that its quotes enclose. */
export function* recordsOf(units: string, position: number, delimiter: string): Iterable<TableRecord> {
  for (let line = 1; position < units.length;) {
    const fields = [fieldAt(units, position, delimiter)];
    while (units[fields.at(-1)!.next] === delimiter) fields.push(fieldAt(units, fields.at(-1)!.next + 1, delimiter));
    const { next } = fields.at(-1)!;
    const enclosed = fields.some(({ isQuoted }) => isQuoted) ? linesIn(units.slice(position, next)).slice(1) : [];
    yield { line, fields, enclosed };
    line += 1 + enclosed.length;
    position = next + (units.startsWith("\r\n", next) ? 2 : 1);
  }
}

export const linesIn = (text: string): string[] => text.split(/\r\n|\r|\n/);

export function unitsIn(units: string, { start, end, isQuoted }: Field): string {
  return isQuoted ? units.slice(start, end).replaceAll('""', '"') : units.slice(start, end);
}

/** A header may stand below this many lines of titles. */
const HEAD_RECORDS = 50;

/** The first records, as lists of text. */
export function headOf({ units, start }: Source, delimiter: string, { decode }: Encoding): string[][] {
  const head: string[][] = [];
  for (const { fields } of recordsOf(units, start, delimiter)) {
    if (head.push(fields.map((field) => decode(unitsIn(units, field)).trim())) === HEAD_RECORDS) break;
  }
  return head;
}

export const filled = (record: string[]): string[] => record.filter((cell) => cell !== "");
export const isHeader = (record: string[]): boolean =>
  filled(record).length > 1 && !record.some((cell) => /^\P{L}*\d|\d{2}:\d|^sep=/u.test(cell));
