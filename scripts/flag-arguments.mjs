// Gives the built declarations the overloads that make editors and linters flag a risky argument.
// The source marks such a parameter with a type from src/internal/flagged-arguments.ts, and declares one signature.
//
// The new overloads of methods are generic. TypeScript erases type parameters when it compares overloads, so a user's
// override of the one signature of an earlier release still compiles. That signature stays last, for Parameters<>.
import { readFileSync } from "node:fs";
import ts from "typescript";

const NULL_MEANINGS = { Now: "the present", DefaultZone: "the default zone" };
const PATTERN_TYPES = readFileSync(new URL("pattern-types.d.ts", import.meta.url), "utf8").replace(/^export .*\n/m, "");

const membersOf = ({ type }) => (type && ts.isUnionTypeNode(type) ? type.types : [type]).map((each) => each?.getText());
const nullMarkOf = (parameter) => membersOf(parameter).find((member) => Object.hasOwn(NULL_MEANINGS, member));
const takesPattern = (parameter) => membersOf(parameter).includes("JodaPattern");
const withoutMarks = (parameter) =>
  membersOf(parameter)
    .map((member) => (Object.hasOwn(NULL_MEANINGS, member) ? "null" : member.replace(/^JodaPattern$/, "string")))
    .join(" | ");

/** `typeOf` gives each parameter's type, or `undefined` to keep it. */
function signature(member, comment, typeParameters, typeOf) {
  const head = member.getText().slice(0, member.parameters.pos - member.getStart() - 1);
  const parameters = member.parameters.map((each) => {
    const name = each.getText().slice(0, each.type.getStart() - each.getStart());
    return name + (typeOf(each) ?? withoutMarks(each));
  });
  const generics = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  const result = member.type ? `: ${member.type.getText()}` : "";
  return `    ${comment}\n    ${head}${generics}(${parameters.join(", ")})${result};\n`;
}

const commentOf = (member) => member.jsDoc?.at(-1).getText() ?? "";

/** The sound signature, one for each way to pass a literal null, and the deprecated one. */
function nullOverloads(member) {
  const marked = member.parameters.filter(nullMarkOf);
  const sound = Array.from({ length: 2 ** marked.length }, (_, nulls) => {
    const typeOf = (parameter) =>
      (nulls >> marked.indexOf(parameter)) & 1
        ? "null"
        : membersOf(parameter)
            .filter((each) => each !== nullMarkOf(parameter))
            .join(" | ");
    const nameOf = ({ name }) => `T${name.text[0].toUpperCase()}${name.text.slice(1)}`;
    const isGeneric = !ts.isConstructorDeclaration(member);
    const generics = isGeneric ? marked.map((each) => `${nameOf(each)} extends ${typeOf(each)}`) : [];
    // The examples stand once.
    const comment = nulls === 0 ? commentOf(member) : commentOf(member).replace(/\s*\*\s*\* @[^]*/, " */");
    return signature(member, comment, generics, (each) =>
      marked.includes(each) ? (isGeneric ? nameOf : typeOf)(each) : undefined,
    );
  });
  const meaning = [...new Set(marked.map((each) => NULL_MEANINGS[nullMarkOf(each)]))].join(" or ");
  const warning = `/** @deprecated An argument may be \`null\`, which means ${meaning}. Check for it first, or pass a literal \`null\`. */`;
  return { sound, last: signature(member, warning, [], () => undefined) };
}

function patternOverloads(member) {
  const using = (type) => (parameter) =>
    takesPattern(parameter) ? membersOf(parameter).join(" | ").replace("JodaPattern", type) : undefined;
  const warning =
    "/** @deprecated This pattern has a classic mistake, such as `DD` for the day or `mm` for the month. `checkPattern` explains and mends it. */";
  const mistaken = (parameter) => (takesPattern(parameter) ? "MistakenPattern<P>" : undefined);
  return {
    sound: [
      signature(member, commentOf(member), ["P extends string"], using("SoundPattern<P>")),
      signature(member, warning, ["P extends string"], mistaken),
    ],
    last: signature(member, commentOf(member), [], () => undefined),
  };
}

/** All the signatures of one method, with those that may flag a call after those that do not. */
function expand(group) {
  const expansions = group.map((member) => {
    if (member.parameters.some(takesPattern)) return patternOverloads(member);
    if (member.parameters.some(nullMarkOf)) return nullOverloads(member);
    const own = `    ${commentOf(member)}\n    ${member.getText()}\n`;
    return member === group.at(-1) ? { sound: [own], last: own } : { sound: [own], last: "" };
  });
  const isMarked = group.at(-1).parameters.some((each) => nullMarkOf(each) || takesPattern(each));
  const lasts = expansions.map(({ last }) => last);
  // An unmarked last signature needs repeating only behind a deprecated one.
  if (!isMarked && lasts.filter(Boolean).length === 1) lasts.pop();
  return [...expansions.flatMap(({ sound }) => sound), ...lasts].join("");
}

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
      if (group.some(({ parameters }) => parameters.some((each) => nullMarkOf(each) || takesPattern(each))))
        edits.push({ start: group[0].pos, end: group.at(-1).end, text: `\n${expand(group).trimEnd()}` });
  }
  let result = declarations;
  for (const { start, end, text } of edits.sort((a, b) => b.start - a.start))
    result = result.slice(0, start) + text + result.slice(end);
  return edits.length > 0 ? `${PATTERN_TYPES}\n${result}` : result;
}
