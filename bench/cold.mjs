// Times first use, in a new process. Usage: cold.mjs kalends|luxon import|require|zones
import { createRequire } from "node:module";

const [library, job] = process.argv.slice(2);
const INSTANT = 1_718_454_896_789;
const require = createRequire(import.meta.url);
const [esModule, commonJs] = library === "luxon" ? ["luxon", "luxon"] : ["../dist/index.node.mjs", "../dist/index.cjs"];
// Kalends is not installed here, so the time to find a package by its name is left out for both.
const path = job === "require" ? require.resolve(commonJs) : import.meta.resolve(esModule);

let start = performance.now();
const { DateTime, DateTimeZone } = job === "require" ? require(path) : await import(path);
const inZone =
  library === "luxon"
    ? (zone) => DateTime.fromMillis(INSTANT, { zone })
    : (id) => new DateTime(INSTANT, DateTimeZone.forID(id));
inZone("America/New_York")[library === "luxon" ? "toFormat" : "toString"]("yyyy-MM-dd HH:mm:ss");

if (job === "zones") {
  const ids = Intl.supportedValuesOf("timeZone").slice(0, 400);
  start = performance.now();
  for (const id of ids) {
    const value = inZone(id);
    if (!Number.isInteger(library === "luxon" ? value.hour : value.getHourOfDay())) throw new Error(`No hour in ${id}`);
  }
}
console.log(performance.now() - start);
