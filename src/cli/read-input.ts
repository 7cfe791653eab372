import { once } from "node:events";
import { readFileSync } from "node:fs";

/** The bytes of a file, or of standard input for "-". Without a name: standard input if it brings any, else null. */
export async function readInput(file: string | undefined): Promise<Buffer | null> {
  if (file && file !== "-") return readFileSync(file);
  if (!file && process.stdin.isTTY) return null;
  const chunks: Buffer[] = [];
  // A caller may leave standard input open with nothing to send.
  const patience = file ? undefined : setTimeout(() => process.stdin.destroy(), 3000);
  process.stdin.on("data", (chunk: Buffer) => {
    clearTimeout(patience);
    chunks.push(chunk);
  });
  await Promise.race([once(process.stdin, "end"), once(process.stdin, "close")]);
  clearTimeout(patience);
  return file || chunks.length > 0 ? Buffer.concat(chunks) : null;
}
