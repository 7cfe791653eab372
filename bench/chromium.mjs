// Sets Kalends beside Chromium's own Temporal, in one page, on the workloads that Temporal can do.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { resultsIn } from "../scripts/browsers.mjs";
import { ROWS } from "./inputs.mjs";
import { geometricMean, table, whole } from "./report.mjs";

const PAGE = `
import { INPUTS, ROWS } from "./inputs.mjs";
import { workloads } from "./libraries/kalends.mjs";
import { workloadsOf } from "./libraries/temporal.mjs";
import { bestTimes } from "./timing.mjs";

const native = globalThis.Temporal ? Object.entries(workloadsOf(Temporal)) : [];
const rows = native.flatMap(([row, theirs]) => [[row, workloads[row], INPUTS[ROWS[row][1]]], ["native " + row, theirs, INPUTS[ROWS[row][1]]]]);
const differing = native.filter(([row, theirs]) => INPUTS[ROWS[row][1]].some((input) => theirs(input) !== workloads[row](input)));
const version = /Chrome\\/(\\d+)/.exec(navigator.userAgent)[1];
fetch("/results", { method: "POST", body: JSON.stringify({ version, differing, times: bestTimes(rows) }) });`;

const [bundle] = buildSync({
  stdin: { contents: PAGE, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
  bundle: true,
  write: false,
}).outputFiles;
const { version, differing, times } = await resultsIn("chromium", {
  "/": '<script src="/page.js"></script>',
  "/page.js": bundle.text,
});
const rows = Object.keys(ROWS).filter((row) => times[row]);
if (rows.length === 0) throw new Error(`Chromium ${version} has no Temporal`);
if (differing.length > 0) throw new Error(`Temporal's answers differ on ${differing}`);

const ratioOf = (row) => times[`native ${row}`] / times[row];
console.log(
  table(
    [`ns, in Chromium ${version}`, "Kalends", "Temporal", "Ratio"],
    rows.map((row) => [ROWS[row][0], whole(times[row]), whole(times[`native ${row}`]), `${ratioOf(row).toFixed(1)}×`]),
  ),
);
console.log(`Geometric mean: ${geometricMean(rows.map(ratioOf)).toFixed(1)}×.\n`);
