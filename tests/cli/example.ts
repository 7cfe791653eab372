import { spawnSync } from "node:child_process";
import { join } from "node:path";

/** Runs the example on this input. Its output is bytes. */
export function runExample(input, ...args) {
  const script = join(__dirname, "../../examples/normalise-dates.mjs");
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { input });
  return { status, stdout, stderr: stderr.toString() };
}
