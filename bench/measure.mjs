// Runs in a process of its own. Usage: measure.mjs LIBRARY answers|rows|column|scaling
import { COLUMN_PATTERNS, INPUTS, mixed, ROWS } from "./inputs.mjs";

const [library, job] = process.argv.slice(2);
const { workloads, column } = await import(`./libraries/${library}.mjs`);
const rows = Object.keys(workloads).map((row) => [row, workloads[row], INPUTS[ROWS[row][1]]]);

/** Results are kept, so that the compiler cannot drop the work. */
const kept = new Array(64);

function nanosPerOperation(workload, inputs, milliseconds) {
  const start = performance.now();
  let passes = 0;
  do {
    for (let index = 0; index < inputs.length; index++) kept[index & 63] = workload(inputs[index]);
    passes++;
  } while (performance.now() - start < milliseconds);
  return ((performance.now() - start) * 1e6) / (passes * inputs.length);
}

const jobs = {
  answers: () => ({
    ...Object.fromEntries(rows.map(([row, workload, inputs]) => [row, inputs.map((input) => workload(input))])),
    column: column && [...column(mixed(COLUMN_PATTERNS, 2000))],
  }),

  /** Rows take turns, so that each is timed after all have been compiled. Noise only slows, so the best round counts. */
  rows() {
    const rounds = [];
    for (const deadline = performance.now() + 8000; rounds.length < 3 || performance.now() < deadline;) {
      rounds.push(rows.map(([, workload, inputs]) => nanosPerOperation(workload, inputs, 30)));
    }
    return Object.fromEntries(rows.map(([row], index) => [row, Math.min(...rounds.map((round) => round[index]))]));
  },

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
