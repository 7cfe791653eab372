// Uses the installed package through the tools that users have. They come from `npm ci --prefix tests/hosts`.
import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { rollup } from "rollup";

const tools = createRequire(resolve("tests/hosts/package.json"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

const KEYS =
  "gregory julian gj buddhist coptic ethiopic islamic-civil persian lenient-julian strict-iso8601 zoned-gj limit-0-none-iso8601 hebrew islamic-umalqura chinese dangi japanese roc indian islamic-tbla ethioaa".split(
    " ",
  );

const PROGRAMS = {
  "required.cjs": `module.exports = { tokyo: () => require("kalends").DateTimeZone.forID("Asia/Tokyo") };`,
  "whole.mjs": `
import { DateTime, DateTimeFormat } from "kalends";
import required from "./required.cjs";
console.log(DateTimeFormat.forPattern("d MMM HH:mm").withLocale("en").print(new DateTime(0, required.tokyo())));`,
  // These stand alone, since a require keeps every export.
  "reviving.mjs": `
import { revive } from "kalends";
console.log(${JSON.stringify(KEYS)}.map((key) => revive({ millis: 0, chronology: { id: key + "@UTC" } }).getYear()).join());`,
  "recurring.mjs": `
import { DateTime, HebrewChronology } from "kalends";
import { Recurrence } from "kalends/recurrence";
HebrewChronology.getInstance();
const next = Recurrence.of(DateTime.parse("2024-04-23T19:00[Asia/Jerusalem]"), "RSCALE=HEBREW;FREQ=YEARLY").take(2)[1];
console.log(next instanceof DateTime, next.toString());`,
  "strict.mjs": `
import "kalends/strict";
import { LocalDate } from "kalends";
console.log(LocalDate.safeParse("2024").error?.message);`,
  "requiring-strict.cjs": `require("kalends/strict");`,
  "strict-required.mjs": `
import "./requiring-strict.cjs";
import { LocalDate } from "kalends";
console.log(LocalDate.safeParse("2024").error?.message);`,
  "parsing.mjs": `
import { CopticChronology, DateTime } from "kalends";
CopticChronology.getInstance();
console.log(["coptic", "persian"].map((key) => DateTime.safeParse("1970-01-01T00:00Z[u-ca=" + key + "]")).map(({ value, error }) => value?.getYear() ?? error.message).join());`,
};

const OUTPUTS = {
  "whole.mjs": /^1 Jan 09:00$/m,
  "reviving.mjs":
    /^1970,1969,1970,2513,1686,1962,1389,1348,1969,1970,1970,1970,5730,1389,1969,1969,1970,59,1891,1389,7462$/m,
  "recurring.mjs": /^true 2025-04-13T19:00:00.000\+03:00$/m,
  "strict.mjs": /in strict mode/,
  "strict-required.mjs": /in strict mode/,
  "parsing.mjs": /^1686,(1348$|.*to keep it, call PersianChronology\.getInstance)/m,
};

const esbuildWith = (options) => (folder, entry, outfile) =>
  buildSync({
    absWorkingDir: folder,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    outfile,
    format: "cjs",
    ...options,
  });

const BUNDLERS = {
  esbuild: esbuildWith({}),
  "esbuild for Node": esbuildWith({ platform: "node" }),
  "esbuild with conditions": esbuildWith({ conditions: ["production"] }),
  "esbuild for Node with conditions": esbuildWith({ platform: "node", conditions: ["production"] }),
  webpack: (context, entry, outfile) =>
    new Promise((done, fail) => {
      const output = { path: join(outfile, ".."), filename: "bundle.cjs" };
      tools("webpack")({ mode: "production", context, entry: `./${entry}`, output }, (error, stats) =>
        error || stats.hasErrors() ? fail(error ?? new Error(String(stats))) : done(),
      );
    }),
  async Rollup(folder, entry, file) {
    const plugins = [tools("@rollup/plugin-node-resolve").nodeResolve(), tools("@rollup/plugin-commonjs")()];
    const bundle = await rollup({ input: join(folder, entry), plugins });
    await bundle.write({ file, format: "cjs" });
  },
  async Vite(root, entry, outfile) {
    const { build } = await import(pathToFileURL(tools.resolve("vite")));
    const lib = { entry, formats: ["cjs"], fileName: () => "bundle.cjs" };
    await build({ root, configFile: false, logLevel: "error", build: { lib, outDir: join(outfile, "..") } });
  },
  async ncc(folder, entry, outfile) {
    const { code } = await tools("@vercel/ncc")(join(folder, entry), { quiet: true, cache: false, esm: false });
    writeFileSync(outfile, code);
  },
};

/** Each bundle runs in a folder without node_modules. */
export async function checkBundlers(folder) {
  writeFiles(folder, PROGRAMS);
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    for (const [entry, expected] of Object.entries(OUTPUTS)) {
      const away = mkdtempSync(join(tmpdir(), "bundle-"));
      await bundle(folder, entry, join(away, "bundle.cjs"));
      assert.match(run(away, "node", "bundle.cjs"), expected, `${entry} by ${name}`);
      const dropsCalendars = !/conditions|ncc/.test(name) && entry === "parsing.mjs";
      assert(
        !dropsCalendars ||
          !/(Islamic|Hebrew|Chinese|UmmAlQura|Japanese|Minguo|Indian)Chronology["`[]/.test(
            readFileSync(join(away, "bundle.cjs"), "utf8"),
          ),
        `${name} keeps unused calendars`,
      );
      rmSync(away, { recursive: true });
    }
    console.log(`It works bundled by ${name}.`);
  }
}

const TESTS = {
  "load.test.js": `
const kalends = require("kalends");
test("loads", () => expect(new kalends.LocalDate(2024, 1, 31).plusMonths(1)).toEqual(kalends.LocalDate.parse("2024-02-29")));
test("can be spied on", () => {
  jest.spyOn(kalends, "checkPattern").mockReturnValue("spied");
  expect(kalends.checkPattern("y")).toBe("spied");
});`,
  "mock.test.js": `
jest.mock("kalends");
const mocked = require("kalends");
test("keeps every export", () => expect(Object.keys(mocked).sort()).toEqual(Object.keys(jest.requireActual("kalends")).sort()));
test("mocks methods", () => {
  mocked.DateTime.now.mockReturnValue("mocked");
  expect(mocked.DateTime.now()).toBe("mocked");
});`,
  "setup.mjs": `import "kalends/strict";`,
  "mode.strict.js": `
test("is strict until the modules are reset", () => {
  expect(require("kalends").LocalDate.tryParse("2024")).toBe(null);
  jest.resetModules();
  expect(require("kalends").LocalDate.tryParse("2024")).not.toBe(null);
});`,
  "vitest.strict.config.mjs": `export default { test: { setupFiles: ["./setup.mjs"], include: ["mode.strict.mjs"] } };`,
  "mode.strict.mjs": `
import { LocalDate } from "kalends";
test("is strict", () => expect(LocalDate.tryParse("2024")).toBe(null));`,
  "mock.spec.mjs": `
import * as mocked from "kalends";
vi.mock("kalends");
test("keeps every export", async () => expect(Object.keys(mocked).sort()).toEqual(Object.keys(await vi.importActual("kalends")).sort()));
test("mocks methods", () => {
  mocked.DateTime.now.mockReturnValue("mocked");
  expect([mocked.DateTime.now(), mocked.checkPattern("y")]).toEqual(["mocked", undefined]);
});`,
};

export function checkTestRunners(folder) {
  writeFiles(folder, TESTS);
  const [jest, vitest] = [resolve("node_modules/.bin/jest"), resolve("tests/hosts/node_modules/.bin/vitest")];
  run(folder, jest, "--rootDir", folder, "test.js");
  run(folder, jest, "--rootDir", folder, "--setupFiles", "kalends/strict", "--testMatch", "**/mode.strict.js");
  console.log(run(folder, vitest, "run", "--globals", "--root", folder, "spec.mjs"));
  console.log(run(folder, vitest, "run", "--globals", "--root", folder, "--config", "vitest.strict.config.mjs"));
}
