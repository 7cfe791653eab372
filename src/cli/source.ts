// A file as a string of its code units, which turns back into the very same bytes. Delimiters, quotes and line ends are
// ASCII in all these encodings, so only the cells that are read need decoding.
import { isUtf8 } from "node:buffer";

/** What spreadsheets save outside Unicode, the likeliest first. */
const LEGACY = ["windows-1252", "windows-1251", "gbk", "shift_jis", "euc-kr", "big5", "windows-1250", "windows-1253"];

export const isAscii = (text) => !/[^\0-\x7f]/.test(text);

function unicodeOf(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte order mark, UTF-16 shows in the zero half of its line ends and digits.
  const head = bytes.toString("latin1", 0, 4000);
  const countAt = (parity) => [...head.matchAll(/\0/g)].filter(({ index }) => index % 2 === parity).length;
  if (countAt(0) + countAt(1) > head.length / 16) return countAt(1) > countAt(0) ? "utf-16le" : "utf-16be";
  return head.startsWith("\xef\xbb\xbf") || isUtf8(bytes) ? "utf-8" : undefined;
}

function wideSource(bytes, isBigEndian) {
  const inOrder = (some) => (isBigEndian ? Buffer.from(some).swap16() : some);
  const even = bytes.length - (bytes.length % 2);
  const units = inOrder(bytes.subarray(0, even)).toString("utf16le");
  return {
    units,
    start: units.startsWith("\ufeff") ? 1 : 0,
    codecs: [{ decode: (text) => text, encode: (text) => text }],
    bytesOf: (text) => inOrder(Buffer.from(text, "utf16le")),
    tail: bytes.subarray(even),
  };
}

/** Node only decodes the older encodings, so their tables are read backwards. */
function tableOf(decode) {
  const table = new Map();
  for (let first = 0x80; first <= 0xff; first++) {
    const pairs = Array.from({ length: 0xbf }, (_, index) => String.fromCharCode(first, 0x40 + index));
    for (const units of [String.fromCharCode(first), ...pairs]) {
      const char = decode(units);
      if (char.length === 1 && char !== "\ufffd" && !table.has(char)) table.set(char, units);
    }
  }
  return table;
}

function codecOf(encoding) {
  const decoder = new TextDecoder(encoding);
  const decode = (units) => (isAscii(units) ? units : decoder.decode(Buffer.from(units, "latin1")));
  if (decoder.encoding === "utf-8")
    return { decode, encode: (text) => (isAscii(text) ? text : Buffer.from(text).toString("latin1")) };
  let table;
  const unitsOf = (char) => {
    table ??= tableOf(decode);
    if (!table.has(char)) throw new RangeError(`${decoder.encoding} has no "${char}": choose another --format`);
    return table.get(char);
  };
  return { decode, encode: (text) => text.replace(/[^\0-\x7f]/gu, unitsOf) };
}

/** For a file whose encoding nothing shows. */
const UNKNOWN_CODEC = {
  decode: codecOf(LEGACY[0]).decode,
  encode(text) {
    if (!isAscii(text)) throw new RangeError(`"${text}" is not ASCII: name the file's encoding with --encoding`);
    return text;
  },
};

/** `codecs` has the one encoding that is known, or else those that the file may be in. `start` is after any byte order mark. */
export function sourceOf(bytes, named) {
  const encoding = named ? new TextDecoder(named).encoding : unicodeOf(bytes);
  if (encoding?.startsWith("utf-16")) return wideSource(bytes, encoding === "utf-16be");
  const units = bytes.toString("latin1");
  return {
    units,
    start: units.startsWith("\xef\xbb\xbf") ? 3 : 0,
    codecs: (encoding ? [encoding] : LEGACY).map(codecOf),
    bytesOf: (text) => Buffer.from(text, "latin1"),
    tail: Buffer.alloc(0),
  };
}

/** The encoding in which one of the first cells beyond ASCII is a date. */
export function codecOfCells({ codecs }, cells, isDate) {
  if (codecs.length === 1) return codecs[0];
  const samples = cells.filter((units) => !isAscii(units) && /\d/.test(units)).slice(0, 5);
  return codecs.find(({ decode }) => samples.some((units) => isDate(decode(units)))) ?? UNKNOWN_CODEC;
}
