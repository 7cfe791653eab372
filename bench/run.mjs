// Compares the libraries' answers, then times each in a process of its own, and prints Markdown.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { COUNT, ROWS, ZONE } from "./inputs.mjs";

const PEERS = ["js-joda", "luxon", "date-fns", "dayjs", "moment-timezone", "temporal-polyfill"];
const LIBRARIES = ["kalends", ...PEERS, "Date"];

function run(script, ...args) {
  const env = { ...process.env, TZ: args[0] === "Date" ? ZONE : "UTC" };
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", path, ...args], { env, maxBuffer: 1e8 }));
}
const forAll = (...args) =>
  Object.fromEntries(LIBRARIES.map((library) => [library, run("measure.mjs", library, ...args)]));
const whole = (number) => Math.round(number).toLocaleString("en-US");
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
const ratios = [];
console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores\n`);
console.log(
  `| ns per operation | ${LIBRARIES.join(" | ")} | Against the fastest peer |\n|${" --- |".repeat(LIBRARIES.length + 2)}`,
);
for (const [row, [title]] of Object.entries(ROWS)) {
  const peer = fastestPeer((library) => times[library][row]);
  ratios.push(times[peer][row] / times.kalends[row]);
  const cells = LIBRARIES.map((library) => (times[library][row] ? whole(times[library][row]) : "–"));
  console.log(`| ${title} | ${cells.join(" | ")} | ${ratios.at(-1).toFixed(1)}× |`);
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`\nGeometric mean: ${mean.toFixed(1)}×. Least: ${Math.min(...ratios).toFixed(1)}×.\n`);

const everyday = Array.from({ length: 3 }, () => ["kalends", "js-joda"].map((library) => run("everyday.mjs", library)));
console.log("| ns per operation | kalends | js-joda | Ratio |\n| --- | --- | --- | --- |");
for (const [row, ownAnswers] of Object.entries(everyday[0][0].answers)) {
  const differing = ownAnswers.filter((answer, index) => answer !== everyday[0][1].answers[row][index]).length;
  if (differing) notes.push(`js-joda differs on ${differing} of ${COUNT} inputs of ${row}.`);
  const [ours, theirs] = [0, 1].map((index) => Math.min(...everyday.map((pass) => pass[index].times[row])));
  console.log(`| ${row} | ${whole(ours)} | ${whole(theirs)} | ${(theirs / ours).toFixed(1)}× |`);
}
console.log();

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
