// Sets Kalends' cold start beside Luxon's, and fails above the ceiling. Usage: start-up.mjs
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const CEILING = 1.5;
const ROUNDS = 61;

const script = fileURLToPath(new URL("cold.mjs", import.meta.url));
const time = (library, job) => Number(execFileSync(process.execPath, [script, library, job]));
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

for (const job of ["import", "require"]) {
  // The two take turns, so that each ratio is of the same moment of a noisy machine.
  const pairs = Array.from({ length: ROUNDS }, () => [time("kalends", job), time("luxon", job)]);
  const ratio = median(pairs.map(([ours, luxon]) => ours / luxon));
  const [ours, luxon] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])).toFixed(1));
  console.log(`- \`${job}\` and first zoned print: ${ours} ms, against ${luxon} for Luxon: ${ratio.toFixed(2)} times.`);
  if (ratio > CEILING) process.exitCode = 1;
}
