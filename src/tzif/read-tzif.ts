// Decodes the bytes of a TZif file (RFC 9636). Every count is checked against the file's size before it is used.
import { IllegalArgumentError } from "../index.js";
import { Millis } from "../internal/integers.js";
import { type FooterRule, parseFooter, type TimeType, type Transition } from "./footer-rule.js";

export interface TzifData {
  /** Applies before the first transition. */
  initial: TimeType;
  transitions: Transition[];
  footer: FooterRule | null;
}

const HEADER_SIZE = 44;
/** Far more than any rule needs. */
const MAX_FOOTER = 256;

interface Counts {
  utFlags: number;
  standardFlags: number;
  leapSeconds: number;
  transitions: number;
  types: number;
  characters: number;
}

export function readTzif(bytes: Uint8Array, id: string): TzifData {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const ascii = (start: number, end: number): string => String.fromCharCode(...bytes.subarray(start, end));

  function refuse(problem: string): never {
    throw new IllegalArgumentError(`The TZif data for ${JSON.stringify(id)} ${problem}`);
  }

  /** Gives the counts of a block, and its end. */
  function header(start: number, timeSize: number): [Counts, number] {
    if (bytes.length < start + HEADER_SIZE) refuse("is truncated: a header is incomplete");
    if (ascii(start, start + 4) !== "TZif") refuse('is corrupt: a header does not start with "TZif"');
    if (!/[234]/.test(ascii(start + 4, start + 5))) refuse("has a version other than 2, 3 or 4");
    const [utFlags, standardFlags, leapSeconds, transitions, types, characters] = [0, 1, 2, 3, 4, 5].map(
      (index: number): number => view.getUint32(start + 20 + index * 4),
    );
    const end =
      start +
      HEADER_SIZE +
      transitions * (timeSize + 1) +
      types * 6 +
      characters +
      leapSeconds * (timeSize + 4) +
      standardFlags +
      utFlags;
    if (end > bytes.length) refuse("is truncated or corrupt: its header counts more data than it has");
    return [{ utFlags, standardFlags, leapSeconds, transitions, types, characters }, end];
  }

  // The first block repeats the data with 32-bit times, for old readers.
  const [, start] = header(0, 4);
  const [counts, end] = header(start, 8);
  if (counts.types === 0 || counts.types > 256 || counts.characters === 0)
    refuse("is corrupt: it must have 1 to 256 time types, and their names");
  if ([counts.utFlags, counts.standardFlags].some((count: number): boolean => count !== 0 && count !== counts.types))
    refuse("is corrupt: its flags do not match its time types");
  if (counts.leapSeconds > 0)
    refuse('counts leap seconds, which epoch milliseconds do not: use a file from outside the "right" directory');
  const timesAt = start + HEADER_SIZE;
  const indexesAt = timesAt + counts.transitions * 8;
  const typesAt = indexesAt + counts.transitions;
  const namesAt = typesAt + counts.types * 6;
  const names = bytes.subarray(namesAt, namesAt + counts.characters);

  const types = Array.from({ length: counts.types }, (_: unknown, index: number): TimeType => {
    const at = typesAt + index * 6;
    const [offset, daylightFlag, nameStart] = [view.getInt32(at), bytes[at + 4], bytes[at + 5]];
    const nameEnd = names.indexOf(0, nameStart);
    if (Math.abs(offset) >= 86_400 || daylightFlag > 1)
      refuse(`is corrupt: time type ${index} has an impossible offset or flag`);
    const abbreviation = nameEnd < 0 || nameEnd - nameStart > 32 ? "\0" : ascii(namesAt + nameStart, namesAt + nameEnd);
    if (!/^[ -~]*$/.test(abbreviation)) refuse(`is corrupt: time type ${index} has no valid abbreviation`);
    return { offset: offset * 1000, isDaylight: daylightFlag === 1, abbreviation };
  });

  let initial = types[0];
  const transitions: Transition[] = [];
  for (let index = 0; index < counts.transitions; index++) {
    const seconds = view.getBigInt64(timesAt + index * 8);
    if (index > 0 && seconds <= view.getBigInt64(timesAt + index * 8 - 8))
      refuse("is corrupt: its transitions are out of order");
    const to = types[bytes[indexesAt + index]] ?? refuse("is corrupt: a transition names a time type that it lacks");
    const at = Number(seconds) * 1000;
    if (at < -Millis.Max) initial = to;
    else transitions.push({ at, to });
  }

  const footerEnd = bytes.subarray(0, end + MAX_FOOTER).indexOf(10, end + 1);
  if (bytes[end] !== 10 || footerEnd < 0) refuse("is truncated or corrupt: its footer is incomplete");
  const text = ascii(end + 1, footerEnd);
  const footer = text
    ? (parseFooter(text) ?? refuse(`is corrupt: its footer ${JSON.stringify(text)} is not a valid rule`))
    : null;
  return { initial, transitions, footer };
}
