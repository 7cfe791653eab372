// Compares the libraries' answers, then times each in a process of its own, prints Markdown, and draws the chart.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { COUNT, ROWS, ZONE } from "./inputs.mjs";
import { chart, geometricMean, table, whole } from "./report.mjs";

const PEERS = ["js-joda", "luxon", "date-fns", "dayjs", "moment-timezone", "temporal-polyfill"];
const LIBRARIES = ["kalends", ...PEERS, "Date"];

function run(script, ...args) {
  // Date, and date-fns in the everyday calls, know only the host's zone.
  const env = { ...process.env, TZ: args[0] === "Date" || script.startsWith("everyday") ? ZONE : "UTC" };
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", path, ...args], { env, maxBuffer: 1e8 }));
}
const forAll = (...args) =>
  Object.fromEntries(LIBRARIES.map((library) => [library, run("measure.mjs", library, ...args)]));
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

// js-joda leaves out a fraction of zero.
const normalised = (answer) => (typeof answer === "string" ? answer.replace(".000Z", "Z") : answer);
const answers = forAll("answers");
const notes = [];
for (const row of [...Object.keys(ROWS), "column"]) {
  const differing = (library) =>
    answers[library][row].filter((answer, index) => normalised(answer) !== normalised(answers.kalends[row][index]))
      .length;
  const able = LIBRARIES.slice(1).filter((library) => answers[library][row]);
  const dissenters = able.filter(differing);
  if (dissenters.length * 2 >= able.length)
    throw new Error(`Kalends is in the minority on ${row}, against ${dissenters}`);
  for (const library of dissenters)
    notes.push(`${library} differs from the rest on ${differing(library)} of ${COUNT} inputs of "${row}".`);
}

/** A shared machine has slow spells that outlast a process, so the processes take turns too, and the best time counts. */
const passes = Array.from({ length: 3 }, () => forAll("rows"));
const bestOf = (library) =>
  Object.keys(passes[0][library]).map((row) => [row, Math.min(...passes.map((pass) => pass[library][row]))]);
const times = Object.fromEntries(LIBRARIES.map((library) => [library, Object.fromEntries(bestOf(library))]));
const fastestPeer = (timeOf) =>
  PEERS.filter(timeOf).reduce((best, peer) => (timeOf(peer) < timeOf(best) ? peer : best));
const ratioOf = (row) => times[fastestPeer((library) => times[library][row])][row] / times.kalends[row];
const workloads = Object.entries(ROWS).map(([row, [title]]) => [title, ratioOf(row), row]);
console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores\n`);
console.log(
  table(
    ["ns", ...LIBRARIES, "Ratio"],
    workloads.map(([title, ratio, row]) => [
      title,
      ...LIBRARIES.map((library) => (times[library][row] ? whole(times[library][row]) : "–")),
      `${ratio.toFixed(1)}×`,
    ]),
  ),
);
console.log(`Geometric mean: ${geometricMean(workloads.map(([, ratio]) => ratio)).toFixed(1)}×.\n`);

/** Below this many nanoseconds, the loop around a call is much of its time, so a call is at least level. */
const LEVEL = 20;
const everyday = run("everyday/measure.mjs").map(({ name, time, peers }) => {
  for (const { library, differing } of peers)
    if (differing) notes.push(`${library} differs on ${differing} inputs of ${name}.`);
  const peer = peers.reduce((best, each) => (each.time < best.time ? each : best));
  return { name, time, peer, ratio: Math.max(peer.time / time, time < LEVEL ? 1 : 0) };
});
const everydayRatios = everyday.map(({ ratio }) => ratio);
console.log(
  table(
    ["ns", "Kalends", "Fastest other", "Ratio"],
    everyday
      .toSorted((a, b) => a.ratio - b.ratio)
      .map(({ name, time, peer, ratio }) => [
        `\`${name}\``,
        whole(time),
        `${whole(peer.time)} (${peer.library})`,
        `${ratio.toFixed(2)}×`,
      ]),
  ),
);
console.log(`Geometric mean of ${everyday.length} calls: ${geometricMean(everydayRatios).toFixed(1)}×.\n`);
writeFileSync(new URL("../docs/performance.svg", import.meta.url), chart(workloads, everydayRatios));

const columns = forAll("column");
const columnPeer = fastestPeer((library) => columns[library]);
notes.push(
  `parseColumn, 400,000 rows: ${whole(columns.kalends)} ns a row, against ${whole(columns[columnPeer])} for ${columnPeer}: ${(columns[columnPeer] / columns.kalends).toFixed(1)}×.`,
  `parseColumn, 4,000,000 rows: ${run("measure.mjs", "kalends", "scaling").toFixed(2)} times as long a row.`,
);
const lookups = Array.from({ length: 21 }, () =>
  ["kalends", "luxon"].map((library) => run("cold.mjs", library, "zones")),
);
const [ownLookups, luxonLookups] = [0, 1].map((index) => median(lookups.map((sample) => sample[index])).toFixed(1));
notes.push(`One lookup in each of 400 zones: ${ownLookups} ms, against ${luxonLookups} for Luxon.`);
const memory = run("memory.mjs");
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
notes.push(
  `Heap: ${memory.bytesPerDateTime.toFixed(0)} bytes a DateTime, ${memory.bytesPerRow.toFixed(1)} bytes a row of parseColumn.`,
  `Retained after a million distinct patterns: ${megabytes(memory.patterns)}; offsets: ${megabytes(memory.offsets)}; instants: ${megabytes(memory.instants)}.`,
  ...run("generality.mjs"),
);
console.log(notes.map((note) => `- ${note}`).join("\n"));
