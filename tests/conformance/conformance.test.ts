import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as kalends from "kalends";
import { isDeparture } from "./departures.cjs";
import { casesOf, isEnough, replay } from "./harness.cjs";

const folder = join(__dirname, "cases");
const isHostUtc = [0, 1e12, -6e13].every((millis) => new Date(millis).getTimezoneOffset() === 0);
const needsUtcHost = (expression) => /^new Local.*\.toDate\(\)$|fromDateFields/.test(expression);

test.each(readdirSync(folder))("%s", (file) => {
  const cases = casesOf(readFileSync(join(folder, file), "utf8")).filter(
    ([expression]) => isHostUtc || !needsUtcHost(expression),
  );
  const differences = replay(kalends, cases);
  expect(cases.length).toBeGreaterThan(100);
  expect(differences.filter((difference) => !isDeparture(difference))).toEqual([]);
  expect(isEnough(differences, cases)).toBe(true);
});
