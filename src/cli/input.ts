// The bytes of a file or of standard input, as chunks that can be gone through more than once.
import { createHash } from "node:crypto";
import { type BigIntStats, fstatSync } from "node:fs";
import { open } from "node:fs/promises";
import { errorOfSystem } from "./errors.js";

export interface Input {
  stats: BigIntStats;
  /** Each pass starts from the first byte. The last one keeps nothing for another, and so needs constant memory. */
  chunks: (pass: { isLast: boolean }) => AsyncIterable<Buffer>;
  close: () => Promise<void>;
}

type Recall = () => Promise<Buffer>;

/** Small enough that what is made of a chunk dies young, where it costs the garbage collector nothing. */
const CHUNK_BYTES: number = 1 << 15;

const keeping =
  (chunk: Buffer): Recall =>
  () =>
    Promise.resolve(chunk);

/** `next` gives `null` at the end. `recallOf` gives the way to have a chunk again. */
function passesOver(
  name: string,
  next: () => Promise<Buffer | null>,
  recallOf: (chunk: Buffer, position: number) => Recall,
): Input["chunks"] {
  const past: Recall[] = [];
  let position = 0;
  let hasEnded = false;
  return async function* ({ isLast }) {
    try {
      for (const recall of past) yield await recall();
      while (!hasEnded) {
        const chunk = await next();
        hasEnded = chunk === null;
        if (chunk === null) return;
        if (!isLast) past.push(recallOf(chunk, position));
        position += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw errorOfSystem(`read ${name}`, error);
    }
  };
}

const digestOf = (chunk: Buffer): string => createHash("sha256").update(chunk).digest("base64");

export async function openFile(path: string): Promise<Input> {
  const file = await open(path).catch((error) => Promise.reject(errorOfSystem(`read ${path}`, error)));
  const stats = await file.stat({ bigint: true });

  async function read(length: number, position: number | null): Promise<Buffer> {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
    // A slow pipe brings a few bytes at a time, and a view of them would keep the whole buffer.
    return bytesRead === length ? buffer : Buffer.from(buffer.subarray(0, bytesRead));
  }

  async function next(): Promise<Buffer | null> {
    const chunk = await read(CHUNK_BYTES, null);
    return chunk.length > 0 ? chunk : null;
  }

  /** A file is read again instead of being held. Had it changed meanwhile, dates would land in the wrong rows. */
  function rereading(chunk: Buffer, position: number): Recall {
    const [length, digest] = [chunk.length, digestOf(chunk)];
    return async () => {
      const again = await read(length, position);
      if (digestOf(again) !== digest) throw new Error("it changed while it was being converted, so try again");
      return again;
    };
  }

  // The files of /proc have no size, and differ each time.
  const canReread = stats.isFile() && stats.size > 0;
  return { stats, chunks: passesOver(path, next, canReread ? rereading : keeping), close: () => file.close() };
}

/** It waits for as long as the writer takes. */
export function openStandardInput(): Input {
  const stats = fstatSync(0, { bigint: true });
  // Node would take it for an empty stream.
  if (stats.isDirectory()) throw new Error("Cannot read standard input: it is a directory");
  const arriving: AsyncIterator<Buffer, undefined> = process.stdin[Symbol.asyncIterator]();
  return {
    stats,
    chunks: passesOver("standard input", async () => (await arriving.next()).value ?? null, keeping),
    close: async () => void process.stdin.destroy(),
  };
}

export const isSameFile = (one: BigIntStats, other: BigIntStats | undefined): boolean =>
  one.isFile() && one.dev === other?.dev && one.ino === other.ino;
