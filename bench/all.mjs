// Runs every benchmark, each in a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

for (const name of [
  "run",
  "chromium",
  "calendars",
  "world-calendars",
  "cliffs",
  "any-date",
  "typed-text",
  "codecs",
  "working-hours",
  "events",
  "recurrence",
  "start-up",
])
  execFileSync(process.execPath, [fileURLToPath(new URL(`${name}.mjs`, import.meta.url))], { stdio: "inherit" });
