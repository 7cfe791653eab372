// Sends seeded calls through the last release and through today's build, and fails where the release gave a value that
// today's build does not give. Usage: check.mjs [SEED [members | patterns | stored | columns | own | example]]
import { readFileSync } from "node:fs";
import { join } from "node:path";
import texts from "../../support/date-texts.cjs";
import { exampleRuns, runExample } from "./example-runs.mjs";
import { EXCUSES } from "./excuses.mjs";
import { memberCalls } from "./member-calls.mjs";
import { ownClassCalls } from "./own-classes.mjs";
import { evaluatorFor } from "./outcomes.mjs";
import { apiReportOf, buildRelease, LAST_RELEASE, load, ROOT } from "./releases.mjs";
import { columnCalls, patternCalls, storedCalls } from "./text-calls.mjs";

const seed = Number(process.argv[2] ?? 1);
const isWanted = (part) => (process.argv[3] ?? part) === part;
const PARTS = ["members", "patterns", "stored", "columns", "own", "example"];
const MOST_SHOWN_OF_A_KIND = 5;
const today = evaluatorFor(load(ROOT));

function* comparisonsWith({ version, commit }) {
  const folder = buildRelease(commit);
  const lib = load(folder);
  const release = evaluatorFor(lib);
  // Each part has its own stream, so that it makes the same calls when it is run alone.
  const randomOf = (part) =>
    texts.randomFrom(seed * 7919 + Number(version.replaceAll(".", "")) + 1000 * PARTS.indexOf(part));
  const parts = {
    members: memberCalls(apiReportOf(version), Object.keys(lib), randomOf("members"), 16),
    patterns: patternCalls(release.valueOf, randomOf("patterns"), 6000),
    stored: storedCalls(release.valueOf, randomOf("stored"), 2000),
    columns: columnCalls(release.valueOf, randomOf("columns"), 6000),
    own: ownClassCalls(randomOf("own"), 600),
  };
  for (const source of Object.keys(parts)
    .filter(isWanted)
    .map((part) => parts[part])) {
    for (const { label, code, alone } of source) {
      const before = release.outcomeOf(code);
      const withoutNesting = alone && release.outcomeOf(alone);
      // A release that a nested call disturbed is held to what it gave without one.
      if (withoutNesting?.isValue) Object.assign(before, withoutNesting);
      if (before.isValue) yield { version, label, code, before: before.text, now: today.outcomeOf(code).text };
    }
  }
  for (const run of isWanted("example") ? exampleRuns(randomOf("example"), 5) : []) {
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
for (const comparison of comparisonsWith(LAST_RELEASE)) {
  const { version, label, code, before, now } = comparison;
  if (before === now) same++;
  else if (EXCUSES.some(({ applies }) => applies(comparison, today))) excused++;
  else breaks.set(label, [...(breaks.get(label) ?? []), `${code}\n  ${version}: ${before}\n  today: ${now}`]);
}
for (const [label, list] of breaks)
  problems.push(`== ${label}: ${list.length}`, ...list.slice(0, MOST_SHOWN_OF_A_KIND));
console.log(
  [
    ...problems,
    `${same} results are as in the release, ${excused} differ as the changelog says, and ${[...breaks.values()].flat().length} break.`,
  ].join("\n"),
);
process.exitCode = problems.length > 0 || same === 0 ? 1 : 0;
