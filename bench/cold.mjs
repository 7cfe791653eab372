// Times first use, in a new process. Usage: cold.mjs kalends|luxon start|zones
const [library, job] = process.argv.slice(2);
const INSTANT = 1_718_454_896_789;

let start = performance.now();
const { DateTime, DateTimeZone } = await import(library === "luxon" ? "luxon" : "../dist/index.node.mjs");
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
