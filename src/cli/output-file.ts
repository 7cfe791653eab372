// The file of --output, which gets the whole result or stays as it was.
import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { errorOfWrite, type Output, writeWhole } from "./output.js";

const ENDING_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
const PERMISSION_BITS = 0o7777;
const OWNER_ONLY = 0o600;

/** The file that a link stands for, which need not exist yet. */
function targetOf(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
  // Only the superuser may give a file away, but any member may give it to a group.
  for (const [owner, group] of [
    [-1, gid],
    [uid, -1],
  ]) {
    try {
      fchownSync(descriptor, owner, group);
    } catch {
      // It then belongs to whoever wrote it, as a new file does.
    }
  }
  fchmodSync(descriptor, mode & PERMISSION_BITS);
}

/** Writes beside the target, since only a rename within one file system is atomic. */
function replacementOf(target: string, old: Stats | undefined): Output {
  // A rename would not ask whether the file is read-only.
  if (old) accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.kalends-${randomUUID()}.tmp`);

  function close(): void {
    rmSync(temporary, { force: true });
    for (const signal of ENDING_SIGNALS) process.off(signal, endBy);
  }

  function endBy(signal: NodeJS.Signals): void {
    close();
    process.kill(process.pid, signal);
  }

  for (const signal of ENDING_SIGNALS) process.on(signal, endBy);
  const descriptor = openSync(temporary, "wx", old ? OWNER_ONLY : undefined);
  return {
    write: async (bytes) => writeWhole(descriptor, bytes),
    async finish(): Promise<void> {
      if (old) copyOwnerAndMode(descriptor, old);
      await promisify(fsync)(descriptor);
      closeSync(descriptor);
      renameSync(temporary, target);
    },
    close,
  };
}

/** A device or a named pipe must not be replaced by a file. */
function deviceAt(path: string): Output {
  const descriptor = openSync(path, "w");
  return {
    write: async (bytes) => writeWhole(descriptor, bytes),
    finish: async () => closeSync(descriptor),
    close: () => undefined,
  };
}

export function openOutputFile(path: string): Output {
  function fail(error: unknown): never {
    throw errorOfWrite(path, error);
  }
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    const { write, finish, close } = old && !old.isFile() ? deviceAt(path) : replacementOf(targetOf(path), old);
    return { write: (bytes) => write(bytes).catch(fail), finish: () => finish().catch(fail), close };
  } catch (error) {
    return fail(error);
  }
}
