const ts = require("typescript");

/** Each `IfStrict` becomes the type that it is without strict mode. None lies within another. */
function withoutStrictMode(code) {
  const choices = [];
  const visit = (node) =>
    void (ts.isTypeReferenceNode(node) && node.typeName.getText() === "IfStrict"
      ? choices.push(node)
      : ts.forEachChild(node, visit));
  visit(ts.createSourceFile("report.d.ts", code, ts.ScriptTarget.Latest, true));
  return choices
    .reduceRight(
      (text, node) => text.slice(0, node.getStart()) + node.typeArguments[1].getText() + text.slice(node.end),
      code,
    )
    .replace(/\.\.\.\w+: \[(.*)\]\)/g, "$1)");
}

/** The code of an API report, without the overloads that only make editors flag a call: each has a plain twin. */
exports.declarationsIn = (report) =>
  withoutStrictMode(
    /```ts\n([^]*)```/
      .exec(report)[1]
      .replaceAll("Partial_2", "Partial")
      .replace(/^.*\.\.\._: OnlyIf<.*\n/gm, ""),
  );
