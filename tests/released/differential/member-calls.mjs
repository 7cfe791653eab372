// Calls of every public member of a release, made from its API report.
import ts from "typescript";
import { quote, samplesFrom } from "./samples.mjs";

const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const isPublic = (member) => !has(member, ts.ModifierFlags.Protected | ts.ModifierFlags.Private);

/** `exported` has the names that the release has at run time. Each signature is called `rounds` times. */
export function* memberCalls(report, exported, random, rounds) {
  const { of, number, string } = samplesFrom(random);
  const { statements } = ts.createSourceFile("api.d.ts", report, ts.ScriptTarget.Latest, true);
  const classes = new Map(statements.filter(ts.isClassDeclaration).map((node) => [node.name.text, node]));
  const lineageOf = (node) =>
    node ? [node, ...lineageOf(classes.get(node.heritageClauses?.[0].types[0].expression.getText()))] : [];

  function argumentFor({ name, type }, owner) {
    const chosen = ts.isUnionTypeNode(type) ? random.pick(type.types) : type;
    const text = chosen
      .getText()
      .replace(/^readonly /, "")
      .replace(/^(TemporalNamespace)<.*/, "$1")
      .replace(/\s+/g, " ");
    if (text === "number") return number(name.getText());
    if (text === "string") return quote(string(name.getText()));
    const make = of[text === "this" ? owner : text];
    if (!make) throw new Error(`No sample has the type ${text}: add one to samples.mjs`);
    return make();
  }

  /** Also as the callback of `map`, which passes an index and a list after the element. */
  function* argumentLists(member, owner) {
    const { parameters } = member;
    const mayBeCallback = parameters.length === 1 && !ts.isConstructorDeclaration(member);
    const required = parameters.filter((each) => !each.questionToken && !each.dotDotDotToken).length;
    for (let round = 0; round < rounds; round++) {
      const given = parameters.slice(0, required + random.below(parameters.length - required + 1));
      const list = given.map((each) => (each.dotDotDotToken ? "..." : "") + argumentFor(each, owner));
      yield list;
      if (mayBeCallback && list.length === 1 && round % 4 === 0) yield [...list, 0, "[]"];
    }
  }

  function* callsOf(member, label, callee, owner) {
    if (!member.parameters) yield { label, code: callee() };
    else for (const list of argumentLists(member, owner)) yield { label, code: `${callee()}(${list.join(", ")})` };
  }

  for (const node of statements) {
    if (ts.isFunctionDeclaration(node)) yield* callsOf(node, node.name.text, () => node.name.text);
    if (!ts.isVariableStatement(node)) continue;
    for (const { name } of node.declarationList.declarations) yield { label: name.text, code: `({ ...${name.text} })` };
  }
  for (const [name, node] of classes) {
    const members = lineageOf(node).flatMap((each) => each.members.filter(isPublic));
    const isValue = exported.includes(name);
    for (const member of members) {
      if (ts.isConstructorDeclaration(member)) {
        if (isValue && !has(node, ts.ModifierFlags.Abstract))
          yield* callsOf(member, `new ${name}`, () => `new ${name}`, name);
        continue;
      }
      const label = `${name}.${member.name.getText()}`;
      const access = ts.isComputedPropertyName(member.name) ? member.name.getText() : `.${member.name.getText()}`;
      if (has(member, ts.ModifierFlags.Static)) {
        if (isValue) yield* callsOf(member, label, () => name + access, name);
      } else if (of[name]) yield* callsOf(member, label, () => `receiver(${of[name]()})${access}`, name);
    }
    const hasInstances = node.members.some(
      (each) => each.name && isPublic(each) && !has(each, ts.ModifierFlags.Static),
    );
    const isCalled = [...classes].some(([other, each]) => of[other] && lineageOf(each).includes(node));
    if (hasInstances && !isCalled) throw new Error(`No sample is a ${name}: add one to samples.mjs`);
  }
}
