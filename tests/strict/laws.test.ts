// The two laws of strict mode, over every case of tests/conformance. They use the built package.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { checkPattern } from "kalends";
import { expected } from "../conformance/load.cjs";
import { ROOT } from "../support/compile";

/** A fixed zone differs from the others in more than its offset: its days are exact. */
const ZONES = ["America/New_York", "+14:00"];

async function outcomesIn(zone, ...flags) {
  const args = [...flags, join(__dirname, "outcomes.cjs"), zone];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: ROOT, maxBuffer: 1e8 })).stdout);
}

async function callsIn(zone) {
  const [usual, strict] = [await outcomesIn(zone), await outcomesIn(zone, "--require", "kalends/strict")];
  return expected
    .flatMap(([, cases]) => cases)
    .map(([expression], index) => ({ expression, usual: usual[index], strict: strict[index] }));
}

let here, there;
beforeAll(async () => {
  [here, there] = await Promise.all(ZONES.map(callsIn));
}, 300_000);

const isRefusal = (outcome) => /^throws .*n strict mode, /s.test(outcome);

/** These get their refusal as a failure, and hide its message. */
const HIDES_REFUSAL = [/^parseColumn\(\["1970-01-02", null/];

test("a call gives the answer that it gave before, or a refusal", () => {
  expect(here.length).toBeGreaterThan(20_000);
  const changed = [...here, ...there].filter(({ usual, strict }) => usual !== strict && !isRefusal(strict));
  expect(changed.filter(({ expression }) => !HIDES_REFUSAL.some((call) => call.test(expression)))).toEqual([]);
});

test("no outcome rests on the default zone", () => {
  expect(here.filter(({ usual }, index) => usual !== there[index].usual).length).toBeGreaterThan(500);
  expect(here.filter(({ strict }, index) => strict !== there[index].strict)).toEqual([]);
});

const hasMistakenPattern = (expression) =>
  [...expression.matchAll(/(?:Pattern|toString)\("([^"]*)"/g)].some(([, pattern]) =>
    ["joda", "java.time"].some((dialect) => checkPattern(pattern, { dialect }).length > 0),
  );
const has = (sign) => (expression) => sign.test(expression);

/** Each refusal's words, and what a call must have in it to deserve them. */
const RULES = [
  [/null is not|null has no|needs a zone|has no zone/, has(/\bnull\b/)],
  [/a number is no amount/, has(/\.(plus|minus|add|(with|set)Duration\w+)\(-?\d/)],
  [/would be ignored/, has(/^new (Local(Date|Time)|YearMonth|MonthDay|Partial)\(.*\.(plus|minus|withPeriodAdded)\(/)],
  [/pattern is not printed/, hasMistakenPattern],
  [/local value is no number/, has(/\+LocalDate/)],
  [/must spell out the whole value/, has(/\.parse\("[\d/-]+"\)/)],
  // The rest do need a zone. They agree only by luck, or because the case drops the zone afterwards.
  [/now needs a zone/, has(/\.now\(\)/)],
  [/a number, a Date or an Instant has no zone/, has(/new \w+\((-?\d+|new (Date|Instant)\(-?\d+\))\)/)],
  [/this call needs a zone: pass/, has(/new DateTime\(\d+(, \d+){4,6}\)/)],
  [
    /in place of the bare instant/,
    has(/new Interval\((\d+|new Date\(\d+\)), (\d+|new Date\(\d+\))\)|compare\(.*new Date\(/),
  ],
  [/a period's days need a zone/, has(/Period\((new Interval|-?\d+, -?\d+(\)|, PeriodType))/)],
  [/the interval has no zone/, has(/Interval\.parse\("[^["]*"\)/)],
  [/the formatter has no zone/, has(/^(?!.*withZone\(|.*withOffsetParsed).*\.parseDateTime\(/)],
  [/in which to count days|the present depends on a zone/, has(/^new (Instant|LocalDate)\(.*toRelative/)],
];

test("a call whose answer was the same in both zones is refused only under a rule", () => {
  const refused = here.filter(
    ({ usual, strict }, index) => usual === there[index].usual && !usual.startsWith("throws") && isRefusal(strict),
  );
  const isUnderRule = ({ expression, strict }) =>
    RULES.some(([words, deserves]) => words.test(strict) && deserves(expression));
  expect(refused.filter((call) => !isUnderRule(call))).toEqual([]);
  expect(refused.length).toBeGreaterThan(200);
  expect(refused.length).toBeLessThan(0.02 * here.length);
});
