// Reads text as editors and spreadsheets save it.
import { once } from "node:events";
import { readFileSync } from "node:fs";

function encodingOf(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte order mark, UTF-16 shows in the zero half of each ASCII character.
  const zero = bytes.subarray(0, 200).indexOf(0);
  return zero < 0 ? "utf-8" : zero % 2 ? "utf-16le" : "utf-16be";
}

function decode(bytes) {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The text of a file, or of standard input for "-". Without a name: standard input if it brings any, else null. */
export async function readInput(file) {
  if (file && file !== "-") return decode(readFileSync(file));
  if (!file && process.stdin.isTTY) return null;
  const chunks = [];
  // A caller may leave standard input open with nothing to send.
  const patience = file ? undefined : setTimeout(() => process.stdin.destroy(), 3000);
  process.stdin.on("data", (chunk) => {
    clearTimeout(patience);
    chunks.push(chunk);
  });
  await Promise.race([once(process.stdin, "end"), once(process.stdin, "close")]);
  clearTimeout(patience);
  return file || chunks.length > 0 ? decode(Buffer.concat(chunks)) : null;
}
