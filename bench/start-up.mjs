// Sets Kalends' cold start beside Luxon's. Usage: start-up.mjs
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const ROUNDS = 151;

const script = fileURLToPath(new URL("cold.mjs", import.meta.url));
const time = (library, job) => Number(execFileSync(process.execPath, [script, library, job]));
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Each ratio is of one moment of a noisy machine. Who goes first is left to chance, so that regular noise hits both alike. */
function timePair(job) {
  if (Math.random() < 0.5) return [time("kalends", job), time("luxon", job)];
  return [time("luxon", job), time("kalends", job)].reverse();
}

for (const job of ["import", "require"]) {
  const pairs = Array.from({ length: ROUNDS }, () => timePair(job));
  const ratio = median(pairs.map(([ours, luxon]) => ours / luxon));
  const [ours, luxon] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])).toFixed(1));
  console.log(`- \`${job}\` and first zoned print: ${ours} ms, against ${luxon} for Luxon: ${ratio.toFixed(2)} times.`);
}
