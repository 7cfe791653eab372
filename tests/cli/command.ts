// Runs the built command as a process.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const COMMAND = join(__dirname, "../../bin/kalends.mjs");
const MAX_OUTPUT = 1 << 28;

export function kalends(input, ...args) {
  const env = { ...process.env, TZ: "America/Chicago" };
  const options = { input, env, encoding: "utf8", maxBuffer: MAX_OUTPUT };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options);
  return { status, stdout, stderr };
}

/** Runs a script of bash, in which `kalends` is the command. */
export function shell(script, cwd) {
  const { status, stdout, stderr } = spawnSync("bash", ["-c", `kalends() { "$NODE" "$COMMAND" "$@"; }\n${script}`], {
    cwd,
    // Bash warns of a locale that is not installed.
    env: { ...process.env, LC_ALL: "C", NODE: process.execPath, COMMAND },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: MAX_OUTPUT,
  });
  return { status, stdout, stderr };
}

/** Gives each test an empty folder, and a function from a name to its path there. */
export function scratchFolder() {
  let folder;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "kalends-"))));
  afterEach(() => rmSync(folder, { recursive: true }));
  return (name = ".") => join(folder, name);
}
