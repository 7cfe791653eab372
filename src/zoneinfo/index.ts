/**
 * Zones from a zoneinfo directory, in Node.
 *
 * @module kalends/zoneinfo
 */
import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { DateTimeZone, IllegalArgumentError, type Provider } from "../index.js";
import { memoize } from "../internal/cache.js";
import { zoneFromTzif } from "../tzif/index.js";

/** No part of such an id can be "..", and it cannot be absolute. */
const ZONE_ID = /^[A-Za-z][\w+-]*(\/[A-Za-z][\w+-]*){0,3}$/;

/** These are copies of the zones, or no zones. */
const NOT_LISTED = /^(posix|right|posixrules|localtime|Factory)(\/|$)/;

/** Real files have a few kilobytes. */
const MAX_FILE_SIZE = 1_000_000;

/**
 * A provider over a directory of TZif files, for `DateTimeZone.setProvider`. It reads a file when its zone is first
 * asked for. An id cannot name a file outside the directory, whether by its spelling or through a link.
 *
 * @throws IllegalArgumentError if there is no such directory; its `getZone` throws for a corrupt file.
 */
export function zoneinfoProvider(directory: string = "/usr/share/zoneinfo"): Provider {
  if (typeof directory !== "string" || !statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new IllegalArgumentError(`The zoneinfo directory ${JSON.stringify(directory)} does not exist`);
  }
  const root = realpathSync(directory);

  function fileOf(id: string): string | null {
    if (!ZONE_ID.test(id)) return null;
    try {
      const file = realpathSync(join(root, id));
      return file.startsWith(join(root, sep)) && statSync(file).isFile() ? file : null;
    } catch (error) {
      if (["ENOENT", "ENOTDIR", "ELOOP"].includes((error as NodeJS.ErrnoException).code!)) return null;
      throw error;
    }
  }

  const load = memoize(2000, (id: string): DateTimeZone | null => {
    if (id === "UTC") return DateTimeZone.UTC;
    const file = fileOf(id);
    if (file && statSync(file).size > MAX_FILE_SIZE)
      throw new IllegalArgumentError(`The file for ${JSON.stringify(id)} is too large to be TZif data`);
    // Zone ids start with a capital. The other files, such as "leapseconds", are zones only if they say so.
    return file && (/^[A-Z]/.test(id) || isTzif(file)) ? zoneFromTzif(id, readFileSync(file)) : null;
  });

  return {
    getZone: (id: string): DateTimeZone | null => (id.length > 100 ? null : load(id)),
    getAvailableIDs(): Set<string> {
      const ids = filesUnder(root, "").filter((id: string): boolean => {
        const file = fileOf(id);
        return file !== null && isTzif(file);
      });
      return new Set([...ids, "UTC"].sort());
    },
  };
}

/** Links to directories are not followed. */
function filesUnder(root: string, prefix: string): string[] {
  return readdirSync(join(root, prefix), { withFileTypes: true }).flatMap((entry: Dirent): string[] => {
    const id = prefix + entry.name;
    if (NOT_LISTED.test(id)) return [];
    return entry.isDirectory() ? filesUnder(root, `${id}/`) : [id];
  });
}

function isTzif(file: string): boolean {
  const magic = Buffer.alloc(4);
  const descriptor = openSync(file, "r");
  try {
    readSync(descriptor, magic);
  } finally {
    closeSync(descriptor);
  }
  return magic.toString("latin1") === "TZif";
}
