// Runs the examples of the manual. A comment after a statement is its expected value, or `throws` and a class.
const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");

const ROOT = join(__dirname, "../..");
const CODE_BLOCK = /^```ts\n([^]*?)^```/gm;

/** `equal` and `throws` write the assertions. */
function withAssertions(code, module, { equal, throws }) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  const statements = source.statements.map((statement) => {
    const text = statement.getText(source);
    const shown = /^ *\/\/ (.*)/.exec(code.slice(statement.end))?.[1];
    if (!shown) return text;
    const expression = text.replace(/;$/, "");
    return shown.startsWith("throws ") ? throws(expression, shown.slice(7)) : equal(expression, shown);
  });
  return ts.transpile(statements.join("\n"), { module, target: ts.ScriptTarget.ES2022 });
}

/** Every other example runs in strict mode. */
const showsDefault = (code) => /^\/\/ Without strict mode/m.test(code);

/** For an example that awaits, or that imports a package which is only an ES module. Gives how many results it checked. */
function runAsModule(code, afterwards = "") {
  const program = withAssertions(code, ts.ModuleKind.ES2022, {
    equal: (expression, shown) => `assert.deepStrictEqual(${expression}, ${shown}); checked++;`,
    throws: (expression, name) => `assert.throws(() => ${expression}, { name: "${name}" }); checked++;`,
  });
  const mode = showsDefault(code) ? "" : 'import "kalends/strict";';
  const input = `${mode}import assert from "node:assert"; let checked = 0;\n${program}\n${afterwards}\nassert(checked > 0);`;
  return execFileSync(process.execPath, ["--input-type=module"], { input, cwd: ROOT, encoding: "utf8" });
}

const needsServer = (code) => /from "(pg|postgres|drizzle-orm.*)"/.test(code);

/** The recipes of the guide to APIs and databases. */
function examplesOfGuide() {
  const blocks = readFileSync(join(ROOT, "docs/apis.md"), "utf8").matchAll(CODE_BLOCK);
  return Array.from(blocks, ([, code], index) => ({
    name: `docs/apis.md #${index + 1}`,
    code,
    needsServer: needsServer(code),
  }));
}

module.exports = { CODE_BLOCK, examplesOfGuide, needsServer, runAsModule, showsDefault, withAssertions };
