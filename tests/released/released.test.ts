// A program written against a release keeps compiling and working. These tests use the built package.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { compileErrors, ROOT } from "../support/compile";
import { programUsing } from "./uses-of-api";

const runInNode = (code) => execFileSync(process.execPath, ["-"], { input: code, cwd: ROOT, encoding: "utf8" });

describe.each(readdirSync(__dirname).filter((name) => /^\d/.test(name)))("%s", (release) => {
  const read = (path) => readFileSync(join(__dirname, release, path), "utf8");
  const entryPoints = Object.entries(JSON.parse(read("exports.json")));
  const usesOfApi = Object.fromEntries(
    entryPoints.map(([entryPoint, values]) => {
      const name = entryPoint.split("/")[1] ?? "index";
      return [
        `uses-of-${name}.ts`,
        programUsing(read(`api/${name}.api.md`), entryPoint, values, read("api/index.api.md")),
      ];
    }),
  );
  const programs = readdirSync(join(__dirname, release, "programs")).filter((name) => name.endsWith(".cts"));

  test.each(entryPoints)("%s exports all that it did", (entryPoint, values) => {
    const exported = JSON.parse(runInNode(`console.log(JSON.stringify(Object.keys(require("${entryPoint}"))))`));
    expect(exported).toEqual(expect.arrayContaining(values));
  });

  test("every use of its API compiles, and so do its programs", () => {
    const sources = Object.fromEntries(programs.map((name) => [name, read(`programs/${name}`)]));
    expect(compileErrors({ ...usesOfApi, ...sources })).toEqual([]);
  });

  test("that check notices each kind of break", () => {
    const breaks = [
      ["toStringList(): string;", "", /toStringList/],
      ["parseDays(text: IfStrict<string, string | null>)", "parseDays(text: string)", /parseDays/],
      ["getStandardDays(): number", "getStandardDays(): number | null", /getStandardDays/],
      ["abstract isFixed(): boolean;", "$& abstract isOld(): boolean;", /OwnDateTimeZone/],
      ["interface MillisProvider {", "$& getZone(): string;", /ThenMillisProvider/],
      ['"strict" | "smart"', '"smart"', /ThenStrictness/],
    ];
    const errors = compileErrors(usesOfApi, (text, path) =>
      path.endsWith("dist/index.d.cts") ? breaks.reduce((broken, [from, to]) => broken.replace(from, to), text) : text,
    );
    for (const [, , sign] of breaks) expect(errors).toContainEqual(expect.stringMatching(sign));
  });

  test.each(programs)("%s prints what it did", (name) => {
    const code = ts.transpile(read(`programs/${name}`), { module: ts.ModuleKind.CommonJS, target: "es2022" });
    expect(runInNode(code)).toBe(read(`programs/${name.replace(".cts", ".txt")}`));
  });
});

test("today's report can be pinned as it is", () => {
  const report = readFileSync(join(ROOT, "api/index.api.md"), "utf8");
  const values = JSON.parse(runInNode('console.log(JSON.stringify(Object.keys(require("kalends"))))'));
  expect(compileErrors({ "uses.ts": programUsing(report, "kalends", values, report) })).toEqual([]);
});
