// A file as a string of its code units, which turns back into the very same bytes. Delimiters, quotes and line ends are
// ASCII in all these encodings, so only the cells that are read need decoding.
import { isUtf8 } from "node:buffer";

/** Between a cell's code units and its text. */
export interface Encoding {
  decode: (units: string) => string;
  encode: (text: string) => string;
}

export interface Source {
  units: string;
  start: number;
  encodings: Encoding[];
  bytesOf: (units: string) => Buffer;
  /** A last byte that is half a unit. */
  tail: Buffer;
}

/** What spreadsheets save outside Unicode, the likeliest first. */
const LEGACY: readonly string[] = [
  "windows-1252",
  "windows-1251",
  "gbk",
  "shift_jis",
  "euc-kr",
  "big5",
  "windows-1250",
  "windows-1253",
];

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

function unicodeOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte order mark, UTF-16 shows in the zero half of its line ends and digits.
  const head = bytes.toString("latin1", 0, 4000);
  const countAt = (parity: number): number =>
    [...head.matchAll(/\0/g)].filter(({ index }) => index % 2 === parity).length;
  if (countAt(0) + countAt(1) > head.length / 16) return countAt(1) > countAt(0) ? "utf-16le" : "utf-16be";
  return head.startsWith("\xef\xbb\xbf") || isUtf8(bytes) ? "utf-8" : undefined;
}

function wideSource(bytes: Buffer, isBigEndian: boolean): Source {
  const inOrder = (some: Buffer): Buffer => (isBigEndian ? Buffer.from(some).swap16() : some);
  const even = bytes.length - (bytes.length % 2);
  const units = inOrder(bytes.subarray(0, even)).toString("utf16le");
  return {
    units,
    start: units.startsWith("\ufeff") ? 1 : 0,
    encodings: [{ decode: (text) => text, encode: (text) => text }],
    bytesOf: (text) => inOrder(Buffer.from(text, "utf16le")),
    tail: bytes.subarray(even),
  };
}

/** Node only decodes the older encodings, so their tables are read backwards. */
function tableOf(decode: Encoding["decode"]): Map<string, string> {
  const table = new Map<string, string>();
  for (let first = 0x80; first <= 0xff; first++) {
    const pairs = Array.from({ length: 0xbf }, (_, index) => String.fromCharCode(first, 0x40 + index));
    for (const units of [String.fromCharCode(first), ...pairs]) {
      const char = decode(units);
      if (char.length === 1 && char !== "\ufffd" && !table.has(char)) table.set(char, units);
    }
  }
  return table;
}

function encodingNamed(encoding: string): Encoding {
  const decoder = new TextDecoder(encoding);
  const decode = (units: string): string => (isAscii(units) ? units : decoder.decode(Buffer.from(units, "latin1")));
  if (decoder.encoding === "utf-8")
    return { decode, encode: (text) => (isAscii(text) ? text : Buffer.from(text).toString("latin1")) };
  let table: Map<string, string> | undefined;
  const unitsOf = (char: string): string => {
    table ??= tableOf(decode);
    if (!table.has(char)) throw new RangeError(`${decoder.encoding} has no "${char}": choose another --format`);
    return table.get(char)!;
  };
  return { decode, encode: (text) => text.replace(/[^\0-\x7f]/gu, unitsOf) };
}

/** For a file whose encoding nothing shows. */
const UNKNOWN_ENCODING: Encoding = {
  decode: encodingNamed(LEGACY[0]).decode,
  encode(text) {
    if (!isAscii(text)) throw new RangeError(`"${text}" is not ASCII: name the file's encoding with --encoding`);
    return text;
  },
};

/** `encodings` has the one encoding that is known, or else those that the file may be in. `start` is after any byte order mark. */
export function sourceOf(bytes: Buffer, named: string | undefined): Source {
  const encoding = named ? new TextDecoder(named).encoding : unicodeOf(bytes);
  if (encoding?.startsWith("utf-16")) return wideSource(bytes, encoding === "utf-16be");
  const units = bytes.toString("latin1");
  return {
    units,
    start: units.startsWith("\xef\xbb\xbf") ? 3 : 0,
    encodings: (encoding ? [encoding] : LEGACY).map(encodingNamed),
    bytesOf: (text) => Buffer.from(text, "latin1"),
    tail: Buffer.alloc(0),
  };
}

/** The encoding in which one of the first cells beyond ASCII is a date. */
export function encodingOfCells({ encodings }: Source, cells: string[], isDate: (text: string) => boolean): Encoding {
  if (encodings.length === 1) return encodings[0];
  const samples = cells.filter((units) => !isAscii(units) && /\d/.test(units)).slice(0, 5);
  return encodings.find(({ decode }) => samples.some((units) => isDate(decode(units)))) ?? UNKNOWN_ENCODING;
}
