// Finds where the fields of a CSV or TSV file are. It keeps positions, so that the rest can be copied as it stands.
import type { Encoding } from "./encodings.js";

export interface Field {
  start: number;
  end: number;
  isQuoted: boolean;
  /** It starts with a quote that only later input could close. */
  isOpen: boolean;
  next: number;
}

export interface TableRecord {
  fields: Field[];
  start: number;
  /** Its lines, if its quotes enclose a line end. */
  lines: string[] | undefined;
  /** Where the next record starts. */
  end: number;
}

export const DELIMITERS: readonly string[] = [",", ";", "\t", "|"];

/** The first quote after the opening one that is not doubled, or -1. */
function nextLoneQuote(units: string, opening: number): number {
  let quote = units.indexOf('"', opening + 1);
  while (quote >= 0 && units[quote + 1] === '"') quote = units.indexOf('"', quote + 2);
  return quote;
}

const endsField = (units: string, position: number, delimiter: string): boolean =>
  position >= units.length || units[position] === delimiter || units[position] === "\n" || units[position] === "\r";

function skipSpaces(units: string, position: number): number {
  while (units[position] === " ") position++;
  return position;
}

/** A field's text runs from `start` to `end`, without its quotes and the spaces around it. `next` is at its delimiter. */
function fieldAt(units: string, position: number, delimiter: string): Field {
  const start = skipSpaces(units, position);
  const hasQuote = units[start] === '"';
  const closing = hasQuote ? nextLoneQuote(units, start) : -1;
  if (closing >= 0) {
    const next = skipSpaces(units, closing + 1);
    // Otherwise the opening quote is a stray one.
    if (endsField(units, next, delimiter))
      return { start: start + 1, end: closing, isQuoted: true, isOpen: false, next };
  }
  let next = start;
  while (!endsField(units, next, delimiter)) next++;
  let end = next;
  while (end > start && units[end - 1] === " ") end--;
  return { start, end, isQuoted: false, isOpen: hasQuote && closing < 0, next };
}

export function recordAt(units: string, position: number, delimiter: string): TableRecord {
  let field = fieldAt(units, position, delimiter);
  const fields = [field];
  while (units[field.next] === delimiter) fields.push((field = fieldAt(units, field.next + 1, delimiter)));
  const { next } = field;
  const quoting = fields.some(({ isQuoted }) => isQuoted) ? units.slice(position, next) : "";
  const lines = /[\r\n]/.test(quoting) ? linesIn(quoting) : undefined;
  return {
    fields,
    start: position,
    lines,
    end: Math.min(units.length, next + (units.startsWith("\r\n", next) ? 2 : 1)),
  };
}

export const linesIn = (text: string): string[] => text.split(/\r\n|\r|\n/);

export function unitsIn(units: string, { start, end, isQuoted }: Field): string {
  return isQuoted ? units.slice(start, end).replaceAll('""', '"') : units.slice(start, end);
}

/** The records of the first lines, as lists of text. */
export function textsOfRecords(head: string, delimiter: string, { decode }: Encoding): string[][] {
  const records: string[][] = [];
  for (let position = 0; position < head.length;) {
    const { fields, end } = recordAt(head, position, delimiter);
    records.push(fields.map((field) => decode(unitsIn(head, field)).trim()));
    position = end;
  }
  return records;
}

export const filled = (record: string[]): string[] => record.filter((cell) => cell !== "");
export const isHeader = (record: string[]): boolean =>
  filled(record).length > 1 && !record.some((cell) => /^\P{L}*\d|\d{2}:\d|^sep=/u.test(cell));
