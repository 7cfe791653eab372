// Tries the package as its users get it: packed, and from a git URL, outside the checkout.
import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { checkBundlers, checkTestRunners } from "./consumers.mjs";
import { recorded } from "../tests/conformance/load.cjs";
import { programOf, REFUSED, SOUND } from "../tests/strict/types.cjs";

const scratch = mkdtempSync(join(tmpdir(), "kalends-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "inherit", "inherit"] });
const tool = (name) => resolve("node_modules/.bin", name);

function consumerOf(name, source, files) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries({ "package.json": "{}", ...files }))
    writeFileSync(join(folder, file), text);
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", source);
  return folder;
}

function checkCommand(folder) {
  const outputOf = (command, ...args) =>
    execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
  const command = join(folder, "node_modules/.bin/kalends");
  writeFileSync(join(folder, "orders.csv"), "id;shipped\n1;03/08/2022\n2;17/08/2022\n");
  assert.equal(outputOf(command, "orders.csv", "--column", "shipped"), "id;shipped\n1;2022-08-03\n2;2022-08-17\n");
  assert.match(outputOf(command), /^2024-03-30T23:30:00.000Z\n/);
  assert.equal(outputOf("node", "node_modules/kalends/examples/normalise-dates.mjs"), outputOf(command));
}

/** The types narrow in the oldest TypeScript that the manual names, under each way to find a package. */
function checkStrictTypes(folder) {
  const refused = REFUSED.map(([call]) => `// @ts-expect-error\n${call}`);
  writeFileSync(join(folder, "strict.ts"), programOf([...refused, ...SOUND], true));
  writeFileSync(join(folder, "usual.ts"), programOf([...REFUSED.map(([call]) => call), ...SOUND], false));
  const tsc = [
    resolve("tests/hosts/node_modules/oldest-typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--target",
    "es2022",
  ];
  for (const [module, resolution] of [
    ["node16", "node16"],
    ["esnext", "bundler"],
    ["commonjs", "node"],
  ])
    for (const file of ["strict.ts", "usual.ts"])
      run(folder, "node", ...tsc, "--module", module, "--moduleResolution", resolution, file);
  for (const file of ["strict.ts", "usual.ts"]) rmSync(join(folder, file));
}

const ONE_COPY = `
import assert from "node:assert";
import { createRequire } from "node:module";
import * as imported from "kalends";
import { Recurrence } from "kalends/recurrence";
import { localDate } from "kalends/codecs";
import { parsers } from "kalends/postgres";
import { zoneinfoProvider } from "kalends/zoneinfo";
const required = createRequire(import.meta.url)("kalends");
assert.deepStrictEqual({ ...imported }, { ...required });
required.DateTimeZone.setDefault(required.DateTimeZone.forID("Asia/Tokyo"));
assert.equal(String(new imported.DateTime(0)), "1970-01-01T09:00:00.000+09:00");
assert(zoneinfoProvider().getZone("Europe/Paris") instanceof required.DateTimeZone);
assert(localDate.decode("2024-03-14") instanceof required.LocalDate && parsers[1082]("2024-03-14") instanceof required.LocalDate);
assert.equal(Recurrence, createRequire(import.meta.url)("kalends/recurrence").Recurrence);
assert(Recurrence.parse("DTSTART:20230519\\nRRULE:RSCALE=HEBREW;FREQ=YEARLY").take(2)[1] instanceof required.LocalDate);
assert.equal(imported.DateTime.parse("1970-01-01T00:00Z[UTC][u-ca=persian]").getYear(), 1348);`;

const names = Object.keys(createRequire(import.meta.url)("kalends")).join(", ");
const blocks = Object.keys(createRequire(import.meta.url)("kalends/field")).join(", ");
const PRELUDE = `import { ${blocks} } from "kalends/field";\nimport { ${names} } from "kalends";\nimport { Recurrence } from "kalends/recurrence";\ndeclare function after<T>(value: T, change: (it: T) => void): T;\n`;

const MUST_NOT_COMPILE = `${PRELUDE}
import { zoneFromTzif } from "kalends/tzif";
import { zoneinfoProvider } from "kalends/zoneinfo";
DateTimeZone.setProvider(zoneinfoProvider());
export const property: DateTime.Property = new DateTime(0, zoneFromTzif("A", new Uint8Array())).year();
const weekly = Recurrence.of(new LocalDate(), { frequency: "weekly" });
export const dates: LocalDate[] = weekly.take(1);
declare const nullable: string | null;
declare const optional: number | undefined;
${["DateTime", "MutableDateTime", "Instant", "LocalDate", "LocalTime", "LocalDateTime", "YearMonth", "MonthDay"]
  .flatMap((type) => [`new ${type}(nullable);`, `new ${type}(optional);`])
  .concat(
    "new DateTime(nullable, DateTimeZone.UTC);",
    "DateTime.parse(nullable);",
    "Days.ONE.plus(Hours.ONE);",
    "new DateTime().millis;",
    "weekly.next(new Date());",
    "weekly.take(1)[0].getHourOfDay();",
    'Recurrence.of(new LocalDate(), { frequency: "fortnightly" });',
  )
  .map((line) => `// @ts-expect-error\n${line}`)
  .join("\n")}`;

/** Every recorded expression that gives a value. */
function recordedExpressions() {
  const designed = [
    "real-text.tsv",
    "misreads.tsv",
    "any-date.tsv",
    "everyday.tsv",
    "corrections.tsv",
    "reading.tsv",
    "typed-text.tsv",
    "world-calendars.tsv",
    "recurrence.tsv",
    "mended.tsv",
    "borders.tsv",
    "running-text.tsv",
    "working-hours.tsv",
    "working-hours-recorded.tsv",
    "events.tsv",
    "core.tsv",
    "own-classes.tsv",
  ];
  return recorded
    .filter(([file]) => !designed.includes(file))
    .map(([file, all]) => {
      const cases = all.filter(([, outcome]) => !outcome.startsWith("throws "));
      return [file.replace(".tsv", ".cts"), PRELUDE + cases.map(([expression]) => `() => ${expression};`).join("\n")];
    });
}

try {
  run(".", "npm", "pack", "--loglevel=error", "--pack-destination", scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  run(".", tool("publint"), "--strict", tarball);
  run(".", tool("attw"), tarball);

  // The tests run the source, and check-hosts.mjs the ES module. This is the minified CommonJS.
  run(".", "env", "TZ=UTC", "node", "tests/conformance/replay.cjs");

  const compilerOptions = { strict: true, noEmit: true, module: "node16", lib: ["es2020"], types: [] };
  const packed = consumerOf("packed", tarball, {
    "one-copy.mjs": ONE_COPY,

    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "must-not-compile.mts": MUST_NOT_COMPILE,
    ...Object.fromEntries(recordedExpressions()),
  });
  run(packed, "node", "one-copy.mjs");
  checkTestRunners(packed);
  await checkBundlers(packed);
  run(packed, tool("tsc"));
  checkStrictTypes(packed);
  const declarations = ["index", "codecs", "field", "postgres", "recurrence"]
    .map((name) => readFileSync(join(packed, `node_modules/kalends/dist/${name}.d.cts`), "utf8"))
    .join("");
  assert(!/\bany\b/.test(declarations.replace(/\/\*[^]*?\*\//g, "")), "The public API has an any");

  const fromGit = consumerOf("from-git", `git+${pathToFileURL(process.cwd())}`, { "one-copy.mjs": ONE_COPY });
  run(fromGit, "node", "one-copy.mjs");
  for (const folder of [packed, fromGit]) checkCommand(folder);
  console.log("The package works from a tarball and from git.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
