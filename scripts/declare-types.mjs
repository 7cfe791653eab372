// The bundler of declarations drops the "type" of `export type { SomeClass }`, so a class that is no export at run time
// would be declared as a value. This puts the word back.
import { readFileSync } from "node:fs";
import ts from "typescript";

function typeOnlyExportsOf(path) {
  const { statements } = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ isTypeOnly, exportClause }) =>
      (exportClause?.elements ?? []).filter((each) => isTypeOnly || each.isTypeOnly).map(({ name }) => name.text),
    );
}

/** `entry` is the path of the entry point's own declarations. */
export function declareTypes(declarations, entry) {
  const types = typeOnlyExportsOf(entry);
  return declarations.replace(/^export \{ (.*) \};$/m, (_, list) => {
    const names = list.split(", ").map((name) => (types.includes(name.split(" ").at(-1)) ? `type ${name}` : name));
    return `export { ${names.join(", ")} };`;
  });
}
