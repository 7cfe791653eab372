// Makes the built declarations narrow once a program imports "kalends/strict". The source cannot hold these types, since
// it has to compile with the defaults that they forbid. Without the import, each resolves to the type that the source has.
import { readFileSync } from "node:fs";
import ts from "typescript";

const STRICT_TYPES = readFileSync(new URL("strict-types.d.ts", import.meta.url), "utf8").replace(/^\/\/.*\n/, "");

/** The whole declarations of the entry point. */
export const AUGMENTATION = `import "./index.cjs";

declare module "./index.cjs" {
  interface StrictMode {
    isOn: true;
  }
}
`;

/** What each mark of src/internal/flagged-arguments.ts is in strict mode, and without it. */
const MARKS = {
  Now: ["never", "null"],
  DefaultZone: ["never", "null"],
  Empty: ["never", "null"],
  BareMillis: ['Instead<"name the unit, as in { seconds: 14 }">', "number"],
  NeedsZone: ['Instead<"a number, a Date or an Instant needs a zone as the second argument">', "never"],
};

/** By class, the amounts that its methods take. */
const AMOUNTS = {
  LocalDate: "AmountsOfDate",
  DateRange: "AmountsOfDate",
  LocalTime: "AmountsOfTime",
  YearMonth: "AmountsOfYearMonth",
  MonthDay: "AmountsOfMonthDay",
  Duration: "AmountsOfFixedLength",
};
/** A step of `roundTo` is no part of the value, so a time of day may be rounded to a whole day. */
const ADDS = /^(of|plus|minus|withPeriodAdded|datesUntil|steps)$/;

/** These are compared only with their own kind. */
const LOCAL_CLASSES = ["LocalDate", "LocalTime", "LocalDateTime", "YearMonth", "MonthDay"];
const COMPARES = /^(compare|compareTo|isBefore|isAfter|isEqual|isOnOrBefore|isOnOrAfter)$/;

/** These need no zone, since they have one of their own or name the host's by their purpose. */
const MAY_OMIT_ZONE = /^((AbstractInstant|DateTime)\.to(Mutable)?DateTime|LocalDate\.toDate)$/;
/** An `Instant` has none, so it needs these of its base declared again. */
const CONVERTS = /^to(Mutable)?DateTime$/;

const parse = (declarations) => ts.createSourceFile("index.d.ts", declarations, ts.ScriptTarget.Latest, true);
const nameOf = (member) => member.name?.getText() ?? "constructor";
const signaturesOf = (owner) => owner.members.filter((member) => member.parameters);

function edited(text, edits) {
  let result = text;
  for (const { start, end, text: replacement } of edits.sort((a, b) => b.start - a.start))
    result = result.slice(0, start) + replacement + result.slice(end);
  return result;
}

/** The type that a parameter of a member has in a class, which need not be the one that declares the member. */
function narrowedType(type, member, className) {
  const name = nameOf(member);
  const isExact = /ReadableDuration/.test(type) && !/ReadablePeriod/.test(type);
  const amounts = isExact ? "AmountsOfFixedLength" : ADDS.test(name) && AMOUNTS[className];
  if (amounts) return type.replace(/\bAmounts\b/, `IfStrict<${amounts}, Amounts>`);
  const compares = COMPARES.test(name) && LOCAL_CLASSES.includes(className);
  return compares ? type.replace("ReadablePartial", `IfStrict<${className}, ReadablePartial>`) : type;
}

/** With its comment. */
function narrowedMember(member, className) {
  const edits = member.parameters.map(({ type }) => ({
    start: type.getStart() - member.pos,
    end: type.end - member.pos,
    text: narrowedType(type.getText(), member, className),
  }));
  const text = edited(member.getFullText(), edits);
  if (nameOf(member) !== "compareTo" || !LOCAL_CLASSES.includes(className)) return text;
  // With Temporal's values in the same overload, the class would no longer be a `ReadablePartial`.
  return text.replace(/> \| TemporalValue\)/, " | TemporalValue>)") + text;
}

/** Narrows amounts and comparisons. A class gets a copy of each inherited method that is narrower for it than for its base. */
export function narrowByClass(declarations) {
  const classes = new Map(
    parse(declarations)
      .statements.filter(ts.isClassDeclaration)
      .map((node) => [node.name.text, node]),
  );
  const baseOf = (node) => classes.get(node.heritageClauses?.[0].types[0].expression.getText());
  function inheritedBy(node) {
    const base = baseOf(node);
    const isOverridden = (member) => node.members.some((own) => nameOf(own) === nameOf(member));
    return base ? [...signaturesOf(base), ...inheritedBy(base)].filter((member) => !isOverridden(member)) : [];
  }
  const edits = [...classes].flatMap(([name, node]) => {
    const isNarrower = (member) =>
      narrowedMember(member, name) !== narrowedMember(member, member.parent.name.text) ||
      (name === "Instant" && CONVERTS.test(nameOf(member)));
    const copies = inheritedBy(node).filter(isNarrower);
    return [
      ...signaturesOf(node).map((member) => ({
        start: member.pos,
        end: member.end,
        text: narrowedMember(member, name),
      })),
      {
        start: node.members.end,
        end: node.members.end,
        text: copies.map((each) => narrowedMember(each, name)).join(""),
      },
    ];
  });
  return edited(declarations, edits);
}

const isOptionalZone = ({ questionToken, type }) => questionToken && /\bDateTimeZone\b/.test(type.getText());

/** The parameters from an optional zone on become one list, which hovers show as the parameters again. */
function withZoneRequired(member, owner) {
  const index = member.parameters.findIndex(isOptionalZone);
  if (index < 0 || member.typeParameters) return [];
  const [zone, ...later] = member.parameters.slice(index);
  const listOf = (first) => `[${[first, ...later.map((each) => each.getText())].join(", ")}]`;
  const required = listOf(zone.getText().replace("?", ""));
  const mayOmit = MAY_OMIT_ZONE.test(`${nameOf(owner)}.${nameOf(member)}`);
  // A second overload would leave a stub such as `DateTime.now = (zone) => …` without types for its parameters.
  const isAlone = signaturesOf(owner).filter((other) => nameOf(other) === nameOf(member)).length === 1;
  const alternative = (mayOmit && "[] | ") || (isAlone && "PassAZone | ") || "";
  const text = `...${zone.name.text}: IfStrict<${alternative}${required}, ${listOf(zone.getText())}>`;
  const edit = { start: zone.getStart(), end: member.parameters.at(-1).end, text };
  return !alternative && member.name ? [remedyBefore(member, index), edit] : [edit];
}

/**
 * An overload that only a strict call without the zone reaches, so that the error has the remedy in place of a count of
 * arguments. Its rest parameter is generic, as in flag-arguments.mjs, so that it asks nothing of an override.
 */
function remedyBefore(member, zoneIndex) {
  const head = member.getText().slice(0, member.parameters.pos - member.getStart() - 1);
  const parameters = [
    `this: Instead<"pass a zone, or DateTimeZone.getDefault() for the host's">`,
    ...member.parameters.slice(0, zoneIndex).map((each) => each.getText()),
    "..._: OnlyIf<IfStrict<IsNever<_>, false>>",
  ];
  const comment = member.getFullText().slice(0, member.getStart() - member.pos);
  return {
    start: member.pos,
    end: member.pos,
    text: `${comment}${head}<_ = never>(${parameters.join(", ")}): ${member.type.getText()};`,
  };
}

/** It means the present, or for an interval the default zone. */
function withoutBareConstructor(member, owner) {
  const isBare = ts.isConstructorDeclaration(member) && member.parameters.length === 0;
  const hasDefaults = owner.members.some((each) => ts.isConstructorDeclaration(each) && /\bNow\b/.test(each.getText()));
  const text = "...source: IfStrict<[source: never], []>";
  return isBare && hasDefaults ? [{ start: member.parameters.pos, end: member.parameters.end, text }] : [];
}

function requireZones(declarations) {
  const owners = parse(declarations).statements.filter(
    (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node),
  );
  const edits = owners.flatMap((owner) =>
    signaturesOf(owner).flatMap((member) => [
      ...withZoneRequired(member, owner),
      ...withoutBareConstructor(member, owner),
    ]),
  );
  return edited(declarations, edits);
}

const referenceOf = (type) => (ts.isTypeReferenceNode(type) ? type.typeName.getText() : "");

/** The text of a type in strict mode, or without it. */
function resolved(type, isStrict) {
  const [name, branch] = [referenceOf(type), isStrict ? 0 : 1];
  if (Object.hasOwn(MARKS, name)) return MARKS[name][branch];
  if (name === "IfStrict") return resolved(type.typeArguments[branch], isStrict);
  if (ts.isUnionTypeNode(type)) {
    const members = type.types.map((member) => resolved(member, isStrict));
    return members.filter((member) => member !== "never").join(" | ");
  }
  const edits = [];
  ts.forEachChild(type, (child) => {
    edits.push({
      start: child.getStart() - type.getStart(),
      end: child.end - type.getStart(),
      text: resolved(child, isStrict),
    });
  });
  return edited(type.getText(), edits);
}

/** One choice for the whole type, since a hover would show a choice within a union as `| never`. */
function choiceFor(type) {
  const [strict, released] = [resolved(type, true), resolved(type, false)];
  if (strict === released) return type.getText();
  if (referenceOf(type) === "OnlyIf") return `OnlyIf<${choiceFor(type.typeArguments[0])}>`;
  return `IfStrict<${strict}, ${released}>`;
}

function resolveMarks(declarations) {
  const edits = [];
  function visit(node) {
    if (ts.isTypeAliasDeclaration(node) && Object.hasOwn(MARKS, nameOf(node)))
      edits.push({ start: node.pos, end: node.end, text: "" });
    else if ((ts.isParameter(node) || ts.isTypeAliasDeclaration(node)) && node.type)
      edits.push({ start: node.type.getStart(), end: node.type.end, text: choiceFor(node.type) });
    else ts.forEachChild(node, visit);
  }
  visit(parse(declarations));
  return edited(declarations, edits);
}

/** Makes zones required, and narrows the marked parameters. It runs after flag-arguments.mjs. */
export function narrowDefaults(declarations) {
  return STRICT_TYPES + resolveMarks(requireZones(declarations));
}
