import { replay } from "./harness.cjs";
import { departures, expected, library, recorded } from "./load.cjs";

const isHostUtc = [0, 1e12, -6e13].every((millis) => new Date(millis).getTimezoneOffset() === 0);
const needsUtcHost = (expression) => /^new Local.*\.toDate\(\)$|fromDateFields\(new Date\(-?\d+\)/.test(expression);

test.each(expected)("%s", (_, all) => {
  const cases = all.filter(([expression]) => isHostUtc || !needsUtcHost(expression));
  expect(cases.length).toBeGreaterThan(0.9 * all.length);
  expect(replay(library(require), cases)).toEqual([]);
});

test("every departure is from a case that exists", () => {
  const outcomes = new Map(recorded.flatMap(([, cases]) => cases));
  expect(departures.filter(([expression, own]) => (outcomes.get(expression) ?? own) === own)).toEqual([]);
});
