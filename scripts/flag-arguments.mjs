// Gives the built declarations the overloads that make editors and linters flag a risky argument.
// The source marks such a parameter with a type from src/internal/flagged-arguments.ts, and declares one signature.
//
// A method keeps its own signatures, last and unchanged, so that hovers, errors, `call` and overrides see only those.
// Before each stands a deprecated twin, with a rest parameter that asks for one more argument unless the call is risky.
// The compiler drops an overload with the wrong number of arguments without a word.
import { readFileSync } from "node:fs";
import ts from "typescript";

const NULL_MEANINGS = { Now: "the present", DefaultZone: "the default zone" };
const FLAG_TYPES = readFileSync(new URL("flag-types.d.ts", import.meta.url), "utf8").replace(/^export .*\n/m, "");

const membersOf = ({ type }) => (type && ts.isUnionTypeNode(type) ? type.types : [type]).map((each) => each?.getText());
/** A parameter that takes nothing but `null` is always meant. */
const nullMarkOf = (parameter) =>
  membersOf(parameter).length > 1 && membersOf(parameter).find((member) => Object.hasOwn(NULL_MEANINGS, member));
const takesPattern = (parameter) => membersOf(parameter).includes("JodaPattern");
/** The marks of `null` stay, for strict-types.mjs. */
const declaredTypeOf = (parameter) => parameter.type.getText().replace("JodaPattern", "string");

const isMarked = ({ parameters }) => parameters.some((each) => nullMarkOf(each) || takesPattern(each));

/** `typeOf` gives each parameter's type, or `undefined` to keep it. */
function signature(member, comment, { generics = [], typeOf = () => undefined, rest } = {}) {
  const head = member.getText().slice(0, member.parameters.pos - member.getStart() - 1);
  const parameters = member.parameters.map((each) => {
    const name = each.getText().slice(0, each.type.getStart() - each.getStart());
    return name + (typeOf(each) ?? declaredTypeOf(each));
  });
  if (rest) parameters.push(`..._: ${rest}`);
  const typeParameters = generics.length > 0 ? `<${generics.join(", ")}>` : "";
  const result = member.type ? `: ${member.type.getText()}` : "";
  return `    ${comment}\n    ${head}${typeParameters}(${parameters.join(", ")})${result};\n`;
}

const commentOf = (member) => member.jsDoc?.at(-1).getText() ?? "";
const summaryOf = (member) => commentOf(member).replace(/\s*\*\s*\* @[^]*/, " */");

/** An editor shows a warning with the summary, or else with one that it inherits. */
const deprecated = (member, warning) =>
  `${summaryOf(member).replace(/\*\/$/, "") || "/**"}\n     * @deprecated ${warning}\n     */`;

function nullWarning(member) {
  const meanings = new Set(member.parameters.filter(nullMarkOf).map((each) => NULL_MEANINGS[nullMarkOf(each)]));
  const meaning = [...meanings].join(" or ");
  return deprecated(
    member,
    `An argument may be \`null\`, which means ${meaning}. Check for it first, or pass a literal \`null\`.`,
  );
}

const PATTERN_WARNING =
  "This pattern has a classic mistake, such as `DD` for the day, `mm` for the month, or `yyyy` for the year of a week, which is `xxxx`. `checkPattern` mends most.";

function deprecatedTwin(member) {
  if (member.parameters.some(takesPattern)) {
    return signature(member, deprecated(member, PATTERN_WARNING), {
      generics: ["P extends string"],
      typeOf: (each) => (takesPattern(each) ? "P" : undefined),
      rest: "OnlyIf<IsMistaken<P>>",
    });
  }
  const marked = member.parameters.filter(nullMarkOf);
  const nameOf = ({ name }) => `T${name.text[0].toUpperCase()}${name.text.slice(1)}`;
  const allowed = marked.map((each) => declaredTypeOf(each) + (each.questionToken ? " | undefined" : ""));
  const risks = marked.map((each) => `MayBeNull<${nameOf(each)}>`).join(" | ");
  return signature(member, nullWarning(member), {
    generics: marked.map((each) => `${nameOf(each)} = never`),
    typeOf: (each) => (marked.includes(each) ? nameOf(each) : undefined),
    rest: `OnlyIf<[${marked.map(nameOf)}] extends [${allowed}] ? ${risks} : false>`,
  });
}

/** Completion lists show the first signature, so that is a copy which no call picks. */
function expandMethod(group) {
  const label = signature(group[0], commentOf(group[0]), { generics: ["_"], rest: "OnlyIf<IsNever<_>>" });
  const twins = group.filter(isMarked).map(deprecatedTwin);
  return [label, ...twins, ...group.map((member) => signature(member, commentOf(member)))].join("");
}

/** A constructor cannot be generic. It gets a signature without null, one for each literal null, and a deprecated one. */
function expandConstructor(group) {
  const soundOf = (member) => {
    const marked = member.parameters.filter(nullMarkOf);
    return Array.from({ length: 2 ** marked.length }, (_, nulls) => {
      const withoutNull = (parameter) => membersOf(parameter).filter((each) => each !== nullMarkOf(parameter));
      const typeOf = (parameter) => {
        if (!marked.includes(parameter)) return undefined;
        return (nulls >> marked.indexOf(parameter)) & 1 ? nullMarkOf(parameter) : withoutNull(parameter).join(" | ");
      };
      // The compiler tries a signature with a literal type first, so a call without the argument must not fit it.
      return signature(member, nulls === 0 ? commentOf(member) : summaryOf(member), { typeOf }).replace(
        /(?<!\?.*)\?: (Now|DefaultZone)\b/,
        ": $1",
      );
    });
  };
  const risky = group.filter(isMarked).map((member) => signature(member, nullWarning(member)));
  const last = isMarked(group.at(-1)) ? [] : [signature(group.at(-1), summaryOf(group.at(-1)))];
  return [...group.flatMap(soundOf), ...risky, ...last].join("");
}

const expand = (group) => (ts.isConstructorDeclaration(group[0]) ? expandConstructor : expandMethod)(group);

export function flagArguments(declarations) {
  const file = ts.createSourceFile("index.d.ts", declarations, ts.ScriptTarget.Latest, true);
  const edits = [];
  for (const { members } of file.statements.filter(ts.isClassDeclaration)) {
    const groups = new Map();
    for (const member of members.filter((each) => ts.isMethodDeclaration(each) || ts.isConstructorDeclaration(each))) {
      const key = member.getText().split(/[(<]/)[0];
      groups.set(key, [...(groups.get(key) ?? []), member]);
    }
    for (const group of groups.values())
      if (group.some(isMarked))
        edits.push({ start: group[0].pos, end: group.at(-1).end, text: `\n${expand(group).trimEnd()}` });
  }
  let result = declarations;
  for (const { start, end, text } of edits.sort((a, b) => b.start - a.start))
    result = result.slice(0, start) + text + result.slice(end);
  return edits.length > 0 ? `${FLAG_TYPES}\n${result}` : result;
}
