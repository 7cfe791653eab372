/**
 * Zones from TZif files, on any platform.
 *
 * @module kalends/tzif
 */
import { type DateTimeZone, IllegalArgumentError } from "../index.js";
import { coverageOf } from "./coverage.js";
import { withPositiveSaving } from "./daylight-saving.js";
import { readTzif } from "./read-tzif.js";
import { TzifZone } from "./tzif-zone.js";
import { createRules } from "./zone-rules.js";

/**
 * Makes a zone from the bytes of a TZif file (RFC 9636, versions 2 to 4). The footer's rule serves the future years.
 * Unlike a zone from `Intl`, it has the file's abbreviations and daylight saving flags. If the file was
 * truncated to a range of time, the zone throws `IllegalArgumentError` for an instant outside it.
 *
 * @throws IllegalArgumentError, naming the fault, for truncated or corrupt data, and for data with leap seconds.
 */
export function zoneFromTzif(id: string, bytes: Uint8Array | ArrayBuffer): DateTimeZone {
  const isBuffer = Object.prototype.toString.call(bytes) === "[object ArrayBuffer]";
  if (!isBuffer && !ArrayBuffer.isView(bytes))
    throw new IllegalArgumentError("Expected the bytes of a TZif file, as a Uint8Array or an ArrayBuffer");
  const view = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  const data = readTzif(view, id);
  return new TzifZone(id, createRules(withPositiveSaving(data)), coverageOf(data, id));
}
