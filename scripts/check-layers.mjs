// Fails on an import that points up the layers, on a run-time cycle outside values/ and format/, and on Node in the core.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";
import ts from "typescript";

const RANKS = {
  internal: 0,
  intl: 1,
  zone: 2,
  field: 3,
  chrono: 4,
  text: 5,
  values: 6,
  format: 6,
  infer: 7,
  "index.ts": 8,
  codecs: 9,
  "field-blocks": 9,
  postgres: 9,
  recurrence: 9,
  strict: 9,
  tzif: 9,
  zoneinfo: 10,
  cli: 10,
};
/** Joda-Time's signatures here name types of higher layers, as in `chronology.get(partial, instant)`. */
const MAY_NAME_HIGHER_TYPES = [
  "internal/errors.ts",
  "zone/date-time-zone.ts",
  "field/types.ts",
  "field/date-time-field.ts",
  "chrono/chronology.ts",
  // It tells those signatures' arguments apart.
  "internal/readable.ts",
].map(normalize);
const ON_PUBLIC_API = ["cli", "codecs", "field-blocks", "postgres", "recurrence", "strict"];
const root = process.argv[2] ?? "src";
const layerOf = (file) => file.split(sep)[0];
const problems = [];

function isTypeOnly({ importClause, exportClause, isTypeOnly: isTypeExport }) {
  const names = importClause?.name ? undefined : (importClause?.namedBindings ?? exportClause)?.elements;
  return isTypeExport || importClause?.isTypeOnly || names?.every((name) => name.isTypeOnly);
}

function importsOf(file) {
  const { statements } = ts.createSourceFile(file, readFileSync(join(root, file), "utf8"), ts.ScriptTarget.Latest);
  if (layerOf(file) !== "intl" && statements.some(usesIntl)) problems.push(`${file} uses Intl outside intl/`);
  return statements.flatMap((statement) => {
    const source = statement.moduleSpecifier?.text;
    if (!source) return [];
    if (source.startsWith(".")) {
      const target = normalize(join(dirname(file), source.replace(/\.js$/, ".ts")));
      const isExcused = isTypeOnly(statement) && MAY_NAME_HIGHER_TYPES.includes(file);
      if (!(RANKS[layerOf(target)] <= RANKS[layerOf(file)]) && !isExcused)
        problems.push(`${file} imports ${target}, from a higher layer`);
      // It would bundle a second copy of whatever it took from behind the public API.
      if (ON_PUBLIC_API.includes(layerOf(file)) && RANKS[layerOf(target)] < RANKS["index.ts"])
        problems.push(`${file} imports ${target}, which is not public`);
      return isTypeOnly(statement) ? [] : [target];
    }
    if (!["zoneinfo", "cli"].includes(layerOf(file)) || !source.startsWith("node:"))
      problems.push(`${file} imports ${source}`);
    return [];
  });
}

/** Types may name `Intl` anywhere. */
function usesIntl(node) {
  if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return false;
  if (ts.isIdentifier(node))
    return /^(Intl|toLocale(Upper|Lower)Case|toLocale(Date|Time)String|localeCompare)$/.test(node.text);
  return ts.forEachChild(node, usesIntl) ?? false;
}

const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".ts"));
const graph = new Map(files.map((file) => [file, importsOf(file)]));

for (const [file, imports] of graph) {
  const reached = new Set(imports);
  for (const each of reached) for (const next of graph.get(each) ?? []) reached.add(next);
  if (reached.has(file) && RANKS[layerOf(file)] !== RANKS.values) problems.push(`${file} is part of a cycle`);
}

console.log(problems.join("\n") || `The imports of ${files.length} files all point down the layers.`);
process.exitCode = problems.length > 0 ? 1 : 0;
