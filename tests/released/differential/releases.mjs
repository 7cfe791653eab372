// Builds a released commit from the history, with the tools of this checkout.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { declarationsIn } from "../declarations.cjs";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** Each release was compared with those before it, so the last one stands for them all. */
export const LAST_RELEASE = { version: "0.4.0", commit: "f168e0f" };

/** Gives the folder of the built release. It lies below the root, so that it finds the same packages. */
export function buildRelease(commit) {
  const folder = join(ROOT, ".releases", commit);
  if (existsSync(folder)) return folder;
  const unfinished = `${folder}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(unfinished, { recursive: true });
  const archive = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: 1e8 });
  execFileSync("tar", ["-x"], { cwd: unfinished, input: archive });
  execFileSync("npm", ["run", "build"], { cwd: unfinished });
  renameSync(unfinished, folder);
  return folder;
}

/** The exports of a release's entry points. `kalends/strict` has none, and to load it would change the answers. */
export function load(folder) {
  const require = createRequire(join(folder, "package.json"));
  const names = Object.keys(require("kalends/package.json").exports).filter((name) => !/\.json$|\/strict$/.test(name));
  return Object.assign({}, ...names.map((name) => require(`kalends${name.slice(1)}`)));
}

export function apiReportOf(version) {
  return declarationsIn(readFileSync(join(ROOT, "tests/released", version, "api/index.api.md"), "utf8"));
}
