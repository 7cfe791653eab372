import { join } from "node:path";
import ts from "typescript";
import { ROOT, USER_OPTIONS } from "./compile";

/** What an editor knows of one file, in a program that uses the built package. */
export function editorOn(source) {
  const name = join(ROOT, "calls.mts");
  const read = (path) => (join(path) === name ? source : ts.sys.readFile(path));
  const service = ts.createLanguageService({
    getCompilationSettings: () => USER_OPTIONS,
    getScriptFileNames: () => [name],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => (read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path))),
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: read,
    fileExists: (path) => read(path) !== undefined,
  });
  const lineOf = ({ start }) => source.split("\n")[source.slice(0, start).split("\n").length - 1].replace(/;$/, "");
  return { service, name, source, lineOf };
}
