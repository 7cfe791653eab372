// Standard output. A write that fails or falls short is an error.
import { fstatSync, writeSync } from "node:fs";
import { errorOfSystem } from "./errors.js";

export interface Output {
  write: (bytes: Buffer) => Promise<void>;
  /** Called after the last write, if all went well. */
  finish: () => Promise<void>;
  /** Called in any case. It takes back what was not finished, where that can be done. */
  close: () => void;
}

/** A reader such as `head` has closed the pipe, which is no fault. */
export class ReaderGone extends Error {}

/** The system may take only a part. It says why when it is offered the rest. */
export function writeWhole(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) written += writeSync(descriptor, bytes, written);
}

function writeToStream(bytes: Buffer): Promise<void> {
  return new Promise((resolve, reject) => process.stdout.write(bytes, (error) => (error ? reject(error) : resolve())));
}

export function errorOfWrite(name: string, error: unknown): Error {
  const { code } = error as NodeJS.ErrnoException;
  return code === "EPIPE" || code === "ECONNRESET" ? new ReaderGone() : errorOfSystem(`write ${name}`, error);
}

export function openStandardOutput(): Output {
  // Node's stream for a file overlooks a short write. Its others can wait for a slow reader, as `writeSync` cannot.
  const isFile = fstatSync(1).isFile();
  // The callback of the write is told too.
  process.stdout.on("error", () => undefined);
  return {
    async write(bytes): Promise<void> {
      try {
        if (isFile) writeWhole(1, bytes);
        else await writeToStream(bytes);
      } catch (error) {
        throw errorOfWrite("the results to standard output", error);
      }
    },
    finish: () => Promise.resolve(),
    close: () => undefined,
  };
}
