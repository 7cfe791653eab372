// The TypeScript programs in examples/ compile strictly against the built package, and print the right things.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { compileErrors, ROOT } from "../support/compile";

const sourceOf = (name) => readFileSync(join(ROOT, "examples", `${name}.mts`), "utf8");

function linesOf(name) {
  const input = ts.transpile(sourceOf(name), { module: ts.ModuleKind.ES2022, target: ts.ScriptTarget.ES2022 });
  const env = { ...process.env, TZ: "Pacific/Auckland" };
  return execFileSync(process.execPath, ["--input-type=module"], { input, cwd: ROOT, env, encoding: "utf8" })
    .trim()
    .split("\n");
}

test("they compile", () => {
  const names = ["billing", "month-view", "endpoint"];
  expect(compileErrors(Object.fromEntries(names.map((name) => [`examples/${name}.mts`, sourceOf(name)])))).toEqual([]);
});

test("billing", () => {
  expect(linesOf("billing")).toEqual([
    "2024-01-31T09:00:00.000+01:00[Europe/Paris] settles on February 2nd",
    "2024-02-29T09:00:00.000+01:00[Europe/Paris] settles on March 4th",
    "2024-03-31T09:00:00.000+02:00[Europe/Paris] settles on April 3rd",
    "2024-04-30T09:00:00.000+02:00[Europe/Paris] settles on May 3rd",
    "2024-02-15T09:00:00.000-08:00[America/Los_Angeles] settles on February 19th",
    "2024-03-15T09:00:00.000-07:00[America/Los_Angeles] settles on March 19th",
  ]);
});

test("the month view", () => {
  expect(linesOf("month-view")).toEqual([
    "week 9: 25 26 27 28 29 01 02",
    "week 10: 03 04 05 06 07 08 09",
    "week 11: 10 11 12 13 14 15 16",
    "week 12: 17 18 19 20 21 22 23",
    "week 13: 24 25 26 27 28 29 30",
    "week 14: 31 01 02 03 04 05 06",
    "Thu 7th, 2:00 PM: 19 hours ago",
    "Fri 8th, 10:30 AM: in 38 minutes",
    "Fri 8th, 11:00 AM: in 1 hour",
    "Mon 11th, 10:00 AM: in 3 days",
    "free: 10:00 AM, 10:15 AM, 11:30 AM, 11:45 AM",
  ]);
});

test("the endpoint reads back equal values, and refuses half a date and an empty range", () => {
  const stored = {
    created: "2024-03-31T00:30:00.123Z",
    starts: "2024-10-27T02:30:00.000+01:00[Europe/Paris]",
    due: "2024-02-29",
    opens: "09:30:00.000",
    renewal: "P1M2D",
    birthday: "--02-29",
    stay: "2024-08-01/2024-08-15",
  };
  expect(linesOf("endpoint")).toEqual([
    `201 ${JSON.stringify(stored)}`,
    expect.stringMatching(/^400 \{"due":"Cannot parse at position 0: expected a whole date/),
    expect.stringMatching(/^400 \{"stay":"Postgres would store the range .* as \\"empty/),
  ]);
});
