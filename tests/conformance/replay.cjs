// Replays case files against the built package, and lists what differs. Usage: replay.cjs [FILE.tsv ...]
const { readFileSync } = require("node:fs");
const { casesOf, replay } = require("./harness.cjs");
const { expected, library } = require("./load.cjs");

const lib = library(require);

const named = process.argv.slice(2).map((file) => [file, casesOf(readFileSync(file, "utf8"))]);
for (const [file, cases] of named.length > 0 ? named : expected) {
  const differences = replay(lib, cases);
  for (const { expression, expected, actual } of differences)
    console.log(`${expression}\n  expected ${expected}\n  actual   ${actual}`);
  console.log(`== ${file}: ${cases.length - differences.length} of ${cases.length}`);
  if (differences.length > 0) process.exitCode = 1;
}
