import { spawnSync } from "node:child_process";
import { join } from "node:path";

/** Runs the example on this input, or else on the null device. Its output is bytes. */
export function runExample(input, ...args) {
  const script = join(__dirname, "../../examples/normalise-dates.mjs");
  const stdio = [input === undefined ? "ignore" : "pipe", "pipe", "pipe"];
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { input, stdio });
  return { status, stdout, stderr: stderr.toString() };
}
