// Runs every example in the README, the guides and the doc comments, checks the results that it shows, and compiles it.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as kalends from "kalends";
import ts from "typescript";
import { compileErrors } from "../support/compile";
import { CODE_BLOCK, examplesOfGuide, needsServer, runAsModule, withAssertions } from "../support/examples.cjs";

const root = join(__dirname, "../..");
const filesIn = (folder, extension) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));

function examplesIn(files, pattern, clean = (code) => code) {
  return files.flatMap((file) =>
    [...readFileSync(join(root, file), "utf8").matchAll(pattern)].map(([, code], index) => [
      `${file} #${index + 1}`,
      clean(code),
    ]),
  );
}

const examples = [
  ...examplesIn(["README.md", ...filesIn("docs", ".md")], CODE_BLOCK),
  ...examplesIn(filesIn("src", ".ts"), /@example\n([^]*?)\*\//g, (code) => code.replace(/^ *\* ?/gm, "")),
];

/** An example without an import of its own may use any export. */
const showsImports = (code) => /from "kalends(\/codecs|\/postgres|\/recurrence)?";/.test(code);
const ALL_IMPORTS = `import { ${Object.keys(kalends)} } from "kalends";
import * as codecs from "kalends/codecs";
import * as postgres from "kalends/postgres";
import { readEvents, Recurrence, vtimezoneOf } from "kalends/recurrence";\n`;
const withImports = (code) => (showsImports(code) ? code : ALL_IMPORTS + code);

const IN_JEST = {
  equal: (expression, shown) => `expect(${expression}).toEqual(${shown});`,
  throws: (expression, name) => `expect(() => ${expression}).toThrow(require("kalends").${name});`,
};

const needsModule = (code) => /\bawait\b|from "(superjson|devalue|ical|date-holidays)/.test(code);

// Two examples read the system's zone files, which CI installs.
const hasZoneFiles = process.env.CI || existsSync("/usr/share/zoneinfo/Europe");

// scripts/check-postgres.mjs runs those that need a server.
const runnable = examples.filter(([, code]) => !needsServer(code) && (hasZoneFiles || !code.includes("zoneinfo")));

test.each(runnable)("%s", (_, code) => {
  expect.hasAssertions();
  if (needsModule(code)) expect(runAsModule(withImports(code))).toBe("");
  else
    new Function("require", "exports", withAssertions(withImports(code), ts.ModuleKind.CommonJS, IN_JEST))(require, {});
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
  const sources = examples.map(([name, code]) => [`${name.replace(/\W/g, "-")}.mts`, withImports(code)]);
  expect(compileErrors(Object.fromEntries(sources))).toEqual([]);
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
    cwd: root,
  });
  expect(`${output}`).toMatch("14");
});
