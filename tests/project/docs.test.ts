// Runs every example in the README, the guides and the doc comments, checks the results that it shows, and compiles it.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as kalends from "kalends";
import ts from "typescript";
import { compileErrors } from "../support/compile";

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
  ...examplesIn(["README.md", ...filesIn("docs", ".md")], /^```ts\n([^]*?)^```/gm),
  ...examplesIn(filesIn("src", ".ts"), /@example\n([^]*?)\*\//g, (code) => code.replace(/^ *\* ?/gm, "")),
];

/** An example without an import of its own may use any export. */
const withImports = (code) =>
  code.includes('from "kalends";')
    ? code
    : `import { ${Object.keys(kalends)} } from "kalends";\nimport { Recurrence } from "kalends/recurrence";\n${code}`;

/** Turns `expression; // result` into an assertion. */
function withAssertions(code) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  const statements = source.statements.map((statement) => {
    const text = statement.getText(source);
    const shown = /^ *\/\/ (.*)/.exec(code.slice(statement.end))?.[1];
    if (!shown) return text;
    const expression = text.replace(/;$/, "");
    return shown.startsWith("throws ")
      ? `expect(() => ${expression}).toThrow(require("kalends").${shown.slice(7)});`
      : `expect(${expression}).toEqual(${shown});`;
  });
  return ts.transpile(statements.join("\n"), { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
}

// Two examples read the system's zone files, which CI installs.
const hasZoneFiles = process.env.CI || existsSync("/usr/share/zoneinfo/Europe");

test.each(examples.filter(([, code]) => hasZoneFiles || !code.includes("zoneinfo")))("%s", (_, code) => {
  expect.hasAssertions();
  new Function("require", "exports", withAssertions(withImports(code)))(require, {});
});

test("the examples compile against the built declarations", () => {
  const sources = examples.map(([name, code]) => [`${name.replace(/\W/g, "-")}.mts`, withImports(code)]);
  expect(compileErrors(Object.fromEntries(sources))).toEqual([]);
  expect(examples.filter(([name]) => name.startsWith("src")).length).toBeGreaterThanOrEqual(250);
});

test("each page's first example shows its imports", () => {
  const firsts = examples.filter(([name]) => name.endsWith(".md #1"));
  expect(firsts.filter(([, code]) => !code.includes('from "kalends";'))).toEqual([]);
});

test("the examples of the tour make one program in plain JavaScript", () => {
  const input = examples.flatMap(([name, code]) => (name.includes("tour.md") ? [code] : [])).join("\n");
  const output = execFileSync(process.execPath, ["--input-type=module"], {
    input: `${input}console.log(stay.getDays())`,
    cwd: root,
  });
  expect(`${output}`).toMatch("14");
});
