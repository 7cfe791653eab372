// Runs the cases, the locale round trips and the comparison with Temporal on the built ES module, in every engine.
// Usage: check-hosts.mjs [HOST ...], after `npm ci --prefix tests/hosts`.
import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import * as blocks from "../dist/field.mjs";
import * as kalends from "../dist/index.mjs";
import { expected, strictCases } from "../tests/conformance/load.cjs";
import { resultsIn } from "./browsers.mjs";

// The browsers forbid eval, so each case has to arrive as code.
const asCode = ([expression, outcome]) =>
  `[() => ${expression}, ${JSON.stringify(expression)}, ${JSON.stringify(outcome)}]`;

const MODULES = ["index.mjs", "codecs.mjs", "field.mjs", "postgres.mjs", "recurrence.mjs", "strict.mjs"];

const SUITE = `
import * as kalends from "./index.mjs";
import * as codecs from "./codecs.mjs";
import { ${Object.keys(blocks)} } from "./field.mjs";
import * as postgres from "./postgres.mjs";
import { Recurrence, readEvents, vtimezoneOf } from "./recurrence.mjs";
import { difference, prepare } from "./tests/conformance/harness.cjs";
import { checkCodecs } from "./tests/hosts/codec-round-trips.cjs";
import { compareCalendars, compareWithTemporal } from "./tests/hosts/against-temporal.mjs";
import { checkLocales } from "./tests/hosts/locale-round-trips.cjs";

async function run() {
  const { ${Object.keys(kalends)}, after } = prepare(kalends);
  const cases = [${expected.flatMap(([, cases]) => cases.map(asCode)).join(",\n")}];
  const strictCases = [${strictCases.map(asCode).join(",\n")}];
  const wrongOf = (list) => list.flatMap(([evaluate, expression, outcome]) => {
    const actual = difference(kalends, evaluate, outcome);
    return actual === null ? [] : [expression + " gives " + actual + ", not " + outcome];
  });
  const checks = { cases: { compared: cases.length + strictCases.length, wrong: wrongOf(cases) }, "locale round trips": checkLocales(kalends) };
  checks["codec round trips"] = checkCodecs(kalends, codecs, globalThis.process?.argv.includes("--calendars") && Temporal);
  if (globalThis.Temporal) checks["answers of Temporal"] = compareWithTemporal(kalends);
  // The tables are the newest Node's. Other engines may reckon the moon differently.
  if (globalThis.process?.argv.includes("--calendars")) checks["days of Temporal's calendars"] = compareCalendars(kalends);
  // It cannot be turned off, so it comes last.
  await import("./strict.mjs");
  prepare(kalends);
  checks.cases.wrong.push(...wrongOf(strictCases));
  let hasEval = true;
  try { new Function(""); } catch { hasEval = false; }
  return { checks, hasEval, version: globalThis.navigator?.userAgent ?? process.version };
}

let results;
try { results = await run(); } catch (error) { results = { crash: String(error) + error.stack }; }
if (globalThis.document) fetch("/results", { method: "POST", body: JSON.stringify(results) });
else console.log(JSON.stringify(results));`;

const [{ text: suite }] = buildSync({
  stdin: { contents: SUITE, resolveDir: process.cwd() },
  external: MODULES.map((name) => `./${name}`),
  bundle: true,
  format: "esm",
  write: false,
  logLevel: "error",
}).outputFiles;
const files = {
  "suite.mjs": suite,
  ...Object.fromEntries(MODULES.map((name) => [name, readFileSync(`dist/${name}`, "utf8")])),
};
mkdirSync("build/hosts", { recursive: true });
for (const [name, code] of Object.entries(files)) writeFileSync(`build/hosts/${name}`, code);

const inRuntime =
  (command, ...flags) =>
  () =>
    JSON.parse(
      execFileSync(command, ["build/hosts/suite.mjs", ...flags], {
        env: { ...process.env, TZ: "UTC" },
        maxBuffer: 1e8,
      }),
    );
const inBrowser = (name) => async () => {
  const pages = Object.fromEntries(Object.entries(files).map(([file, code]) => [`/${file}`, code]));
  const results = await resultsIn(name, {
    ...pages,
    "/": '<!doctype html><script type="module" src="/suite.mjs"></script>',
  });
  assert(!results.hasEval, "The policy does not forbid eval");
  assert(results.crash || name !== "chromium" || results.checks["answers of Temporal"], "Chromium has no Temporal");
  return results;
};
const HOSTS = {
  node: inRuntime(process.execPath),
  "newest-node": inRuntime("tests/hosts/node_modules/.bin/node", "--calendars"),
  bun: inRuntime("tests/hosts/node_modules/.bin/bun"),
  chromium: inBrowser("chromium"),
  firefox: inBrowser("firefox"),
};

for (const host of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HOSTS)) {
  const { crash, checks, version } = await HOSTS[host]();
  assert(!crash, crash);
  console.log(`${host} (${version})`);
  for (const [name, { compared, wrong }] of Object.entries(checks)) {
    console.log([`  ${name}: ${compared - wrong.length} of ${compared}`, ...wrong.slice(0, 20)].join("\n    "));
    if (wrong.length > 0 || compared < 1000) process.exitCode = 1;
  }
}
