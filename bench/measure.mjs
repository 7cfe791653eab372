// Runs in a process of its own. Usage: measure.mjs LIBRARY answers|rows|column|scaling
import { COLUMN_PATTERNS, INPUTS, mixed, ROWS } from "./inputs.mjs";
import { bestTimes, kept } from "./timing.mjs";

const [library, job] = process.argv.slice(2);
const { workloads, column } = await import(`./libraries/${library}.mjs`);
const rows = Object.keys(workloads).map((row) => [row, workloads[row], INPUTS[ROWS[row][1]]]);

const jobs = {
  answers: () => ({
    ...Object.fromEntries(rows.map(([row, workload, inputs]) => [row, inputs.map((input) => workload(input))])),
    column: column && [...column(mixed(COLUMN_PATTERNS, 2000))],
  }),

  rows: () => bestTimes(rows),

  column() {
    if (!column) return null;
    const texts = mixed(COLUMN_PATTERNS, 400_000);
    const times = [];
    for (const deadline = performance.now() + 8000; performance.now() < deadline;) {
      const start = performance.now();
      kept[0] = column(texts);
      times.push(((performance.now() - start) * 1e6) / texts.length);
    }
    return Math.min(...times);
  },

  /** Ten small columns take turns with one large one, so that both see the same noise. */
  scaling() {
    const [small, large] = [400_000, 4_000_000].map((size) => mixed(COLUMN_PATTERNS, size));
    function time(texts, repeats) {
      const start = performance.now();
      for (let pass = 0; pass < repeats; pass++) kept[0] = column(texts);
      return performance.now() - start;
    }
    return Array.from({ length: 9 }, () => time(large, 1) / time(small, 10)).sort((a, b) => a - b)[4];
  },
};

console.log(JSON.stringify(jobs[job]()));
