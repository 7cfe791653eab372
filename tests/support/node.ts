import { execFileSync } from "node:child_process";
import { ROOT } from "./compile";

/** Runs a function on the built package in a new process, and gives its result through JSON. */
export function inNewProcess(script, { env = {}, flags = [], before = "" } = {}) {
  const input = `${before}; console.log(JSON.stringify((${script})(require("kalends"), require)))`;
  return JSON.parse(
    execFileSync(process.execPath, [...flags, "-"], { input, cwd: ROOT, env: { ...process.env, ...env } }),
  );
}
