// Turns an API report into a program that uses all of it. That program compiles against any later release that
// removed nothing, narrowed no parameter, widened no result, and asks nothing new of subclasses and implementations.
import ts from "typescript";
import { declarationsIn } from "./declarations.cjs";

const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const textsOf = (nodes) => (nodes ?? []).map((node) => node.getText());
const angled = (texts) => (texts.length ? `<${texts.join(", ")}>` : "");
const typeOf = (node) => node.name.text + angled((node.typeParameters ?? []).map(({ name }) => name.text));
const argumentsOf = ({ parameters }) => parameters.map((it) => (it.dotDotDotToken ? "..." : "") + it.name.getText());
const accessOf = ({ name }) => (ts.isComputedPropertyName(name) ? name.getText() : `.${name.getText()}`);

/** A function with the declaration's parameters and result, once with all arguments and once with the required ones. */
function callsOf(declaration, callee, { result = declaration.type.getText(), owner = undefined } = {}) {
  const generics = angled([...textsOf(owner?.typeParameters), ...textsOf(declaration.typeParameters)]);
  const required = declaration.parameters.filter((it) => !it.questionToken);
  return [declaration.parameters, required].map((parameters) => {
    const all = [...(owner ? [`self: ${typeOf(owner)}`] : []), ...textsOf(parameters)];
    const code = `(function ${generics}(${all}): ${result} { return ${callee}(${argumentsOf({ parameters })}); });`;
    return owner ? code.replace(/\bthis\b/g, typeOf(owner)) : code;
  });
}

/** A method is also a value. `call` and callbacks see only its last signature, and `map` passes an index and a list. */
function usesAsFunction(member, owner) {
  const overloads = owner.members.filter((other) => other.name?.getText() === member.name.getText());
  if (overloads.at(-1) !== member || member.typeParameters || member.parameters.some((it) => it.dotDotDotToken))
    return [];
  const [method, name] = [`self${accessOf(member)}`, owner.name.text];
  const all = [`self: ${name}`, ...textsOf(member.parameters)];
  const uses = [`(${all}) => ${method}.call(${["self", ...argumentsOf(member)]});`];
  if (member.parameters.length === 1)
    uses.push(`(self: ${name}, list: (${member.parameters[0].type.getText()})[]) => list.map(${method}, self);`);
  return uses.map((code) => code.replace(/\bthis\b/g, name));
}

function usesOfClass(node, classes, isValue) {
  const lineage = [node];
  for (let base; (base = classes.get(lineage.at(-1).heritageClauses?.[0].types[0].expression.getText()));)
    lineage.push(base);
  const name = node.name.text;
  const generics = angled(textsOf(node.typeParameters));
  const constructors = lineage
    .map(({ members }) => members.filter(ts.isConstructorDeclaration))
    .find((it) => it.length);
  const inherited = lineage.flatMap(({ members }) => members.filter((member) => member.name));
  const uses = [];

  for (const member of isValue ? inherited.filter((it) => has(it, ts.ModifierFlags.Static)) : []) {
    if (ts.isMethodDeclaration(member)) uses.push(...callsOf(member, name + accessOf(member)));
    // The Property classes are types only, so `typeof` cannot name them.
    else uses.push(`(): ${member.type.getText().replace(/^typeof .*/, "object")} => ${name}${accessOf(member)};`);
  }
  for (const member of node.members.filter((it) => it.name && !has(it, ts.ModifierFlags.Static))) {
    if (has(member, ts.ModifierFlags.Protected)) {
      const call = `return this${accessOf(member)}(${argumentsOf(member)});`;
      const method = `use(${textsOf(member.parameters)}): ${member.type.getText()} { ${call} }`;
      uses.push(`{ abstract class Own extends (null! as abstract new () => ${name}) { ${method} } }`);
    } else if (ts.isMethodDeclaration(member)) {
      uses.push(...callsOf(member, `self${accessOf(member)}`, { owner: node }));
      if (!node.typeParameters) uses.push(...usesAsFunction(member, node));
    } else uses.push(`${generics}(self: ${typeOf(node)}): ${member.type.getText()} => self${accessOf(member)};`);
  }
  for (const base of textsOf(node.heritageClauses?.flatMap(({ types }) => types)))
    if (base !== "RangeError" && base !== "TypeError")
      uses.push(`${generics}(self: ${typeOf(node)}): ${base} => self;`);
  if (!isValue) return uses;

  if (has(node, ts.ModifierFlags.Abstract)) {
    const nearest = (member) => inherited.find((other) => other.name.getText() === member.name.getText());
    const demanded = inherited.filter((member) => has(nearest(member), ts.ModifierFlags.Abstract));
    const bodies = textsOf(demanded.filter((member) => nearest(member).parent === member.parent)).join("\n");
    uses.push(`declare class Own${name}${generics} extends ${typeOf(node)} { ${bodies.replaceAll("abstract ", "")} }`);
  } else if (!lineage.some((base) => base.name.text === "BaseSingleFieldPeriod")) {
    // A report leaves out private constructors, such as that of Days, which hides the public one of its base.
    const open = (constructors ?? []).filter((it) => !has(it, ts.ModifierFlags.Protected));
    uses.push(...open.flatMap((it) => callsOf(it, `new ${name}`, { result: name })));
  }
  return uses;
}

function usesOfType(node) {
  const generics = angled(textsOf(node.typeParameters));
  const [now, then] = [typeOf(node), `Then${typeOf(node)}`];
  const uses = [node.getText().replace(/^export (\w+) /, "$1 Then"), `${generics}(value: ${then}): ${now} => value;`];
  // The compiler cannot compare two conditional types that are still generic. The signatures that name one cover it.
  if (ts.isTypeAliasDeclaration(node) && ts.isConditionalTypeNode(node.type)) return [];
  // Its documentation says that later releases may add codes.
  if (node.name.text === "Assumption")
    return [...uses, `(value: ${now}): Omit<${then}, "code"> & { code: string } => value;`];
  // A union may gain members, but an interface may lose none.
  return ts.isInterfaceDeclaration(node) ? [...uses, `${generics}(value: ${now}): ${then} => value;`] : uses;
}

const typesIn = (report) =>
  Array.from(report.matchAll(/^export (?:abstract )?(?:class|interface|type) (\w+)/gm), (it) => it[1]);

/** `values` are the names that the entry point exported at run time. It may name the types of `mainReport`. */
export function programUsing(report, entryPoint, values, mainReport) {
  const code = declarationsIn(report);
  const { statements } = ts.createSourceFile("report.d.ts", code, ts.ScriptTarget.Latest, true);
  const classes = new Map(statements.filter(ts.isClassDeclaration).map((node) => [node.name.text, node]));
  const names = new Set(statements.flatMap((node) => (node.name ? [node.name.text] : [])));
  const uses = statements.flatMap((node) => {
    if (ts.isClassDeclaration(node)) return usesOfClass(node, classes, values.includes(node.name.text));
    if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return usesOfType(node);
    if (ts.isFunctionDeclaration(node)) return callsOf(node, node.name.text);
    if (ts.isModuleDeclaration(node))
      return node.body.statements.map(
        (it) => `(value: ${node.name.text}.${it.name.text}): ${it.type.getText()} => value;`,
      );
    if (!ts.isVariableStatement(node)) return [];
    return node.declarationList.declarations.map(({ name, type }) => `(): ${type.getText()} => ${name.text};`);
  });
  const borrowed = typesIn(mainReport).filter((name) => !names.has(name) && new RegExp(`\\b${name}\\b`).test(code));
  const shared = entryPoint === "kalends" ? "" : `import { ${[...new Set(borrowed)]} } from "kalends";`;
  return `import { ${[...new Set([...names, ...values])]} } from "${entryPoint}";\n${shared}\n${uses.join("\n")}\n`;
}
