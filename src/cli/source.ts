// The input as strings of its code units, which turn back into the very same bytes. Delimiters, quotes and line ends are
// ASCII in all these encodings, so only the cells that are read need decoding.
import { isUtf8 } from "node:buffer";
import { type Encoding, encodingNamed, isAscii, LEGACY } from "./encodings.js";
import type { Input } from "./input.js";

export interface Source {
  /** The first lines, which show the layout. */
  head: string;
  /** The one encoding that is known, or else those that the bytes so far may be in. */
  encodings: () => Encoding[];
  /** All that follows the byte order mark. Each block but the last ends with a line. */
  blocks: (pass: { isLast: boolean }) => AsyncIterable<string>;
  bytesOf: (units: string) => Buffer;
  byteOrderMark: Buffer;
  /** A last byte that is half a unit. It is known after a pass. */
  tail: () => Buffer;
}

/** How bytes make code units. */
interface UnitForm {
  width: number;
  byteOrderMark: string;
  unitsOf: (bytes: Buffer) => string;
  bytesOf: (units: string) => Buffer;
}

const NARROW: UnitForm = {
  width: 1,
  byteOrderMark: "\xef\xbb\xbf",
  unitsOf: (bytes) => bytes.toString("latin1"),
  bytesOf: (units) => Buffer.from(units, "latin1"),
};

function wideForm(isBigEndian: boolean): UnitForm {
  const inOrder = (bytes: Buffer): Buffer => (isBigEndian ? Buffer.from(bytes).swap16() : bytes);
  return {
    width: 2,
    byteOrderMark: "\ufeff",
    unitsOf: (bytes) => inOrder(bytes).toString("utf16le"),
    bytesOf: (units) => inOrder(Buffer.from(units, "utf16le")),
  };
}

const TELLING_BYTES = 4000;
/** Room for titles, a header and enough rows to tell them apart. */
const HEAD_LINES = 100;

async function firstBytesOf(input: Input): Promise<Buffer> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of input.chunks({ isLast: false })) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length >= TELLING_BYTES) break;
  }
  return bytes.subarray(0, TELLING_BYTES);
}

function unicodeShownBy(firstBytes: Buffer): string | undefined {
  const first = NARROW.unitsOf(firstBytes);
  if (first.startsWith("\xff\xfe")) return "utf-16le";
  if (first.startsWith("\xfe\xff")) return "utf-16be";
  // Without a byte order mark, UTF-16 shows in the zero half of its line ends and digits.
  const countAt = (parity: number): number =>
    [...first.matchAll(/\0/g)].filter(({ index }) => index % 2 === parity).length;
  if (countAt(0) + countAt(1) > first.length / 16) return countAt(1) > countAt(0) ? "utf-16le" : "utf-16be";
  return first.startsWith(NARROW.byteOrderMark) ? "utf-8" : undefined;
}

interface Candidates {
  current: () => Encoding[];
  observe: (block: string) => void;
}

function certainly(name: string): Candidates {
  const encodings = [name.startsWith("utf-16") ? { decode: String, encode: String } : encodingNamed(name)];
  return { current: () => encodings, observe: () => undefined };
}

function utf8UntilDisproved(): Candidates {
  const { decode, encode } = encodingNamed("utf-8");
  let wasReliedOn = false;
  let legacy: Encoding[] | undefined;
  const utf8: Encoding = {
    decode,
    encode(text): string {
      wasReliedOn ||= !isAscii(text);
      return encode(text);
    },
  };
  return {
    current: () => legacy ?? [utf8],
    observe(block): void {
      if (legacy || isUtf8(NARROW.bytesOf(block))) return;
      if (wasReliedOn)
        throw new Error("The results so far are in UTF-8, but the rest of the input is not: give --encoding");
      legacy = LEGACY.map(encodingNamed);
    },
  };
}

/** A carriage return at the very end may be the first half of a line end. */
const endOfLastLine = (units: string): number =>
  Math.max(units.lastIndexOf("\n"), units.slice(0, -1).lastIndexOf("\r")) + 1;

/** It is cut at a fixed line, so that the layout does not depend on how fast a pipe delivers. */
async function headOf(blocks: AsyncIterable<string>): Promise<string> {
  let head = "";
  let lines = 0;
  for await (const block of blocks) {
    for (const { index, 0: lineEnd } of block.matchAll(/\r\n|\r|\n/g))
      if (++lines === HEAD_LINES) return head + block.slice(0, index + lineEnd.length);
    head += block;
  }
  return head;
}

export async function sourceOf(input: Input, named: string | undefined): Promise<Source> {
  const firstBytes = await firstBytesOf(input);
  const name = named ? new TextDecoder(named).encoding : unicodeShownBy(firstBytes);
  const form = name?.startsWith("utf-16") ? wideForm(name === "utf-16be") : NARROW;
  const candidates = name ? certainly(name) : utf8UntilDisproved();
  const mark = form.bytesOf(form.byteOrderMark);
  const byteOrderMark = firstBytes.subarray(0, mark.length).equals(mark) ? mark : Buffer.alloc(0);
  let tail: Buffer = Buffer.alloc(0);

  async function* blocks(pass: { isLast: boolean }): AsyncIterable<string> {
    let unfinishedLine = "";
    let bytesToSkip = byteOrderMark.length;
    tail = Buffer.alloc(0);
    for await (const chunk of input.chunks(pass)) {
      const bytes = tail.length > 0 ? Buffer.concat([tail, chunk]) : chunk.subarray(bytesToSkip);
      bytesToSkip = Math.max(0, bytesToSkip - chunk.length);
      tail = bytes.subarray(bytes.length - (bytes.length % form.width));
      const units = form.unitsOf(bytes.subarray(0, bytes.length - tail.length));
      const end = endOfLastLine(units);
      if (end > 0) yield observed(unfinishedLine + units.slice(0, end));
      unfinishedLine = end > 0 ? units.slice(end) : unfinishedLine + units;
    }
    if (unfinishedLine !== "") yield observed(unfinishedLine);
  }

  function observed(block: string): string {
    candidates.observe(block);
    return block;
  }

  const head = await headOf(blocks({ isLast: false }));
  return { head, encodings: candidates.current, blocks, bytesOf: form.bytesOf, byteOrderMark, tail: () => tail };
}
