// Replays case files against the built package. Usage: replay.cjs FILE.tsv ...
const { readFileSync } = require("node:fs");
const lib = require("kalends");
const { casesOf, isEnough, replay } = require("./harness.cjs");

for (const file of process.argv.slice(2)) {
  const cases = casesOf(readFileSync(file, "utf8"));
  const differences = replay(lib, cases);
  for (const { expression, expected, actual } of differences)
    console.log(`${expression}\n  expected ${expected}\n  actual   ${actual}`);
  console.log(`== ${file}: ${cases.length - differences.length} of ${cases.length}`);
  if (!isEnough(differences, cases)) process.exitCode = 1;
}
