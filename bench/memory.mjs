// Heap use, in a process started with --expose-gc.
import { DateTime, DateTimeFormat, DateTimeZone, parseColumn } from "../dist/index.node.mjs";
import { COLUMN_PATTERNS, instants, mixed, seeded, ZONE } from "./inputs.mjs";

const MILLION = 1_000_000;
const zone = DateTimeZone.forID(ZONE);

function used() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that stay in use after a job, while its result is still held. */
function retained(job) {
  const before = used();
  const result = job();
  const bytes = used() - before;
  return result === undefined ? NaN : bytes;
}

function aMillionTimes(action) {
  for (let index = 0; index < MILLION; index++) action(index);
  return null;
}

const millis = instants(MILLION);
const slots = new Array(MILLION).fill(null);
const texts = mixed(COLUMN_PATTERNS, 4 * MILLION);
const formats = DateTimeFormat.forPatterns(COLUMN_PATTERNS).withZoneUTC();
const random = seeded(3);
const sample = new DateTime(0, zone);

console.log(
  JSON.stringify({
    bytesPerDateTime:
      retained(() => aMillionTimes((index) => (slots[index] = new DateTime(millis[index], zone)))) / MILLION,
    bytesPerRow: retained(() => parseColumn(texts, formats)) / texts.length,
    patterns: retained(() => aMillionTimes((index) => sample.toString(`yyyy-MM-dd HH:mm '${index}'`))),
    offsets: retained(() => aMillionTimes((index) => new DateTime(0, DateTimeZone.forOffsetMillis(index)).getYear())),
    instants: retained(() => aMillionTimes(() => zone.getOffset(Math.floor((random() * 2 - 1) * 8.64e15)))),
    held: slots.length + texts.length + millis.length,
  }),
);
