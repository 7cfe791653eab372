// Runs the manual's examples in strict mode, checks the results that they show, and compiles them.
import "kalends/strict";
import { execFileSync } from "node:child_process";
import { compileErrors, ROOT } from "../support/compile";
import { examplesOfGuide, runAsModule } from "../support/examples.cjs";
import {
  examples,
  examplesOfDefaults,
  isRunnable,
  runExample,
  showsImports,
  sourcesOf,
  strictExamples,
} from "../support/manual";

test.each(strictExamples.filter(isRunnable))("%s", (_, code) => {
  expect.hasAssertions();
  runExample(code);
});

test.each(examplesOfDefaults)("%s does need a default", (_, code) => {
  expect(() => runExample(code)).toThrow(/n strict mode/);
});

test("the recipe for Chart.js labels a real chart", () => {
  const { code } = examplesOfGuide().find((each) => each.code.includes("chart.js"));
  const chart = `
    const { Chart: RealChart, registerables } = await import("chart.js");
    RealChart.register(...registerables);
    const canvas = { width: 900, height: 300, getContext: () => pen };
    const pen = new Proxy({ canvas, measureText: () => ({ width: 30 }) }, { get: (own, name) => own[name] ?? (() => {}) });
    const data = { datasets: [{ data: [{ x: "2024-03-29T23:00Z", y: 1 }, { x: new Instant("2024-04-01T22:00Z"), y: 2 }] }] };
    const options = { responsive: false, animation: false, scales: { x: { type: "time", time: { unit: "day" } } } };
    console.log(new RealChart(canvas, { type: "line", data, options }).scales.x.ticks.map(({ label }) => label).join());`;
  expect(runAsModule(code, chart).trim()).toBe("30 Mar,31 Mar,1 Apr,2 Apr");
});

test("the examples compile against the built declarations", () => {
  expect(compileErrors({ "mode.mts": 'import "kalends/strict";', ...sourcesOf(strictExamples) })).toEqual([]);
  expect(examples.filter(([name]) => name.startsWith("src")).length).toBeGreaterThanOrEqual(250);
});

test("each page's first example shows its imports", () => {
  const firsts = examples.filter(([name]) => name.endsWith(".md #1"));
  expect(firsts.filter(([, code]) => !showsImports(code))).toEqual([]);
});

test("the examples of the tour make one program in plain JavaScript", () => {
  const input = examples.flatMap(([name, code]) => (name.includes("tour.md") ? [code] : [])).join("\n");
  const output = execFileSync(process.execPath, ["--input-type=module"], {
    input: `${input}console.log(stay.getDays())`,
    cwd: ROOT,
  });
  expect(`${output}`).toMatch("14");
});
