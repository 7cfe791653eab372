// Sends seeded calls through each release and through today's build, and fails where a release gave a value that
// today's build does not give. Usage: check.mjs [SEED [members | patterns | stored | columns | example]]
import { readFileSync } from "node:fs";
import { join } from "node:path";
import texts from "../../support/date-texts.cjs";
import { exampleRuns, runExample } from "./example-runs.mjs";
import { EXCUSES } from "./excuses.mjs";
import { memberCalls } from "./member-calls.mjs";
import { evaluatorFor } from "./outcomes.mjs";
import { apiReportOf, buildRelease, COMMITS, load, ROOT } from "./releases.mjs";
import { columnCalls, patternCalls, storedCalls } from "./text-calls.mjs";

const seed = Number(process.argv[2] ?? 1);
const isWanted = (part) => (process.argv[3] ?? part) === part;
const MOST_SHOWN_OF_A_KIND = 5;
const today = evaluatorFor(load(ROOT));

function* comparisonsWith(version) {
  const folder = buildRelease(version);
  const lib = load(folder);
  const release = evaluatorFor(lib);
  const random = texts.randomFrom(seed * 7919 + Number(version.replaceAll(".", "")));
  const parts = {
    members: memberCalls(apiReportOf(version), Object.keys(lib), random, 16),
    patterns: patternCalls(release.valueOf, random, 6000),
    stored: storedCalls(release.valueOf, random, 2000),
    columns: columnCalls(release.valueOf, random, 6000),
  };
  for (const source of Object.keys(parts)
    .filter(isWanted)
    .map((part) => parts[part])) {
    for (const { label, code } of source) {
      const before = release.outcomeOf(code);
      if (before.isValue) yield { version, label, code, before: before.text, now: today.outcomeOf(code).text };
    }
  }
  for (const run of isWanted("example") ? exampleRuns(random, 5) : []) {
    const now = runExample(ROOT, run);
    for (const [line, before] of runExample(folder, run))
      yield { version, label: "example", code: `line ${line} of ${JSON.stringify(run)}`, before, now: now.get(line) };
  }
}

const changelog = readFileSync(join(ROOT, "CHANGELOG.md"), "utf8");
const problems = EXCUSES.filter(({ row }) => !changelog.includes(row)).map(
  ({ row }) => `The changelog has no row "${row}"`,
);
const breaks = new Map();
let [same, excused] = [0, 0];
for (const version of Object.keys(COMMITS)) {
  for (const comparison of comparisonsWith(version)) {
    const { label, code, before, now } = comparison;
    if (before === now) same++;
    else if (EXCUSES.some(({ until, applies }) => version <= until && applies(comparison))) excused++;
    else breaks.set(label, [...(breaks.get(label) ?? []), `${code}\n  ${version}: ${before}\n  today: ${now}`]);
  }
}
for (const [label, list] of breaks)
  problems.push(`== ${label}: ${list.length}`, ...list.slice(0, MOST_SHOWN_OF_A_KIND));
console.log(
  [
    ...problems,
    `${same} results are as in the releases, ${excused} differ as the changelog says, and ${[...breaks.values()].flat().length} break.`,
  ].join("\n"),
);
process.exitCode = problems.length > 0 || same === 0 ? 1 : 0;
