import { join } from "node:path";
import ts from "typescript";

export const ROOT = join(__dirname, "../..");

export const USER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  types: ["node"],
};

/** Compiles sources, named from the project's root, as a user would. `edit` can change the files that they import. */
export function compileErrors(sources, edit = (text) => text) {
  const byPath = new Map(Object.entries(sources).map(([name, code]) => [join(ROOT, name), code]));
  const host = ts.createCompilerHost(USER_OPTIONS);
  host.readFile = (path) => byPath.get(join(path)) ?? edit(ts.sys.readFile(path), path);
  return ts.getPreEmitDiagnostics(ts.createProgram([...byPath.keys()], USER_OPTIONS, host)).map((error) => {
    const line = error.file?.text.split("\n")[error.file.getLineAndCharacterOfPosition(error.start).line];
    return `${error.file?.fileName}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")} in ${line}`;
  });
}
