/** Results are kept, so that the compiler cannot drop the work. */
export const kept = new Array(64);

function nanosPerOperation(workload, inputs, milliseconds) {
  const start = performance.now();
  let passes = 0;
  do {
    for (let index = 0; index < inputs.length; index++) kept[index & 63] = workload(inputs[index]);
    passes++;
  } while (performance.now() - start < milliseconds);
  return ((performance.now() - start) * 1e6) / (passes * inputs.length);
}

/** Rows take turns, so that each is timed after all have been compiled. Noise only slows, so the best round counts. */
export function bestTimes(rows, millisPerTurn = 30, millisInAll = 8000) {
  const rounds = [];
  for (const deadline = performance.now() + millisInAll; rounds.length < 3 || performance.now() < deadline;) {
    rounds.push(rows.map(([, workload, inputs]) => nanosPerOperation(workload, inputs, millisPerTurn)));
  }
  return Object.fromEntries(rows.map(([row], index) => [row, Math.min(...rounds.map((round) => round[index]))]));
}
