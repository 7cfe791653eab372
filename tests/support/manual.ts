// The examples in the README, the guides and the doc comments.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as kalends from "kalends";
import ts from "typescript";
import { ROOT } from "./compile";
import { CODE_BLOCK, needsServer, runAsModule, showsDefault, withAssertions } from "./examples.cjs";

const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));

function examplesIn(files, pattern, clean = (code) => code) {
  return files.flatMap((file) =>
    [...readFileSync(join(ROOT, file), "utf8").matchAll(pattern)].map(([, code], index) => [
      `${file} #${index + 1}`,
      clean(code),
    ]),
  );
}

/** Each as its name and its code. */
export const examples = [
  ...examplesIn(["README.md", ...filesIn("docs", ".md")], CODE_BLOCK),
  ...examplesIn(filesIn("src", ".ts"), /@example\n([^]*?)\*\//g, (code) => code.replace(/^ *\* ?/gm, "")),
];

export const strictExamples = examples.filter(([, code]) => !showsDefault(code));
export const examplesOfDefaults = examples.filter(([, code]) => showsDefault(code));

/** An example without an import of its own may use any export. */
export const showsImports = (code) => /from "kalends(\/codecs|\/field|\/postgres|\/recurrence)?";/.test(code);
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

/** scripts/check-postgres.mjs runs those that need a server. */
export const isRunnable = ([, code]) => !needsServer(code) && (hasZoneFiles || !code.includes("zoneinfo"));

/** Checks the results that the example shows. */
export function runExample(code) {
  if (needsModule(code)) expect(runAsModule(withImports(code))).toBe("");
  else
    new Function("require", "exports", withAssertions(withImports(code), ts.ModuleKind.CommonJS, IN_JEST))(require, {});
}

/** For `compileErrors`. */
export const sourcesOf = (list) =>
  Object.fromEntries(list.map(([name, code]) => [`${name.replace(/\W/g, "-")}.mts`, withImports(code)]));
