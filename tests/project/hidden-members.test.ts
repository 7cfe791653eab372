// The compiler cannot warn a subclass of a member that the declarations leave out, so such a member keeps out of its way.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import * as kalends from "kalends";
import * as blocks from "kalends/field";
import * as recurrence from "kalends/recurrence";
import * as tzif from "kalends/tzif";
import ts from "typescript";

const { BusinessCalendar, DateTime, DateTimeZone, ISOChronology, LocalDate } = kalends;

/** The keys of cloned values, which `revive` reads and which therefore keep their names. */
const STORED = {
  BaseDateTime: "chronology millis",
  BaseInterval: "chronology endMillis startMillis",
  BaseLocal: "chronology",
  BasePartial: "chronology kind values",
  BasePeriod: "type values",
  BaseSingleFieldPeriod: "amount unit",
  DateRange: "end start",
  DateTimeFieldType: "name",
  DateTimeZone: "id",
  Duration: "durationMillis",
  DurationFieldType: "name",
  ISOChronology: "id",
  Instant: "epochMillis",
  LocalDate: "epochDay",
  LocalDateTime: "localMillis",
  LocalTime: "timeMillis",
  MonthDay: "kind monthCode",
  MutableDateTime: "mutable",
  MutableInterval: "mutable",
  MutablePeriod: "mutable",
  Partial: "types",
  TimeRange: "lengthOfRange startOfRange",
  YearMonth: "kind",
};

const SOURCE = join(__dirname, "../../src");
const declarations = new Map(
  readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => ts.createSourceFile(path, readFileSync(join(SOURCE, path), "utf8"), ts.ScriptTarget.Latest, true))
    .flatMap((file) => file.statements.filter(ts.isClassDeclaration))
    .map((declaration) => [declaration.name.text, declaration]),
);

const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const exported = Object.values({ ...kalends, ...blocks, ...recurrence, ...tzif }).filter(
  (each) => typeof each === "function" && declarations.has(each.name),
);
const constructorsOf = (type) => declarations.get(type.name).members.filter(ts.isConstructorDeclaration);
const lineOf = (type) => (declarations.has(type.name) ? [type, ...lineOf(Object.getPrototypeOf(type))] : []);

function hiddenMembersOf(type) {
  const parameters = constructorsOf(type).flatMap((each) => each.parameters.filter(({ modifiers }) => modifiers));
  return [...declarations.get(type.name).members, ...parameters]
    .filter((member) => member.name && ts.isIdentifier(member.name) && !has(member, ts.ModifierFlags.Static))
    .filter(
      (member) =>
        has(member, ts.ModifierFlags.Private) ||
        member.getFullText().slice(0, member.getLeadingTriviaWidth()).includes("@internal"),
    )
    .map((member) => member.name.text);
}

test("each hidden member of a class that can be subclassed starts with $, or is a stored key", () => {
  const open = exported.filter((type) => !constructorsOf(type).some((each) => has(each, ts.ModifierFlags.Private)));
  const plain = [...new Set(open.flatMap(lineOf))]
    .map((type) => [type.name, hiddenMembersOf(type).filter((name) => !name.startsWith("$"))])
    .filter(([, names]) => names.length > 0)
    .map(([name, names]) => [name, names.sort().join(" ")]);
  expect(open.length).toBeGreaterThan(50);
  expect(Object.fromEntries(plain)).toEqual(STORED);
});

test("a business calendar may have its own weekend and holidays", () => {
  class Office extends BusinessCalendar {
    weekend = "long";
    holidays = ["summer"];
  }
  const office = new Office({ weekend: [5, 6], holidays: [new LocalDate(2024, 3, 17)] });
  expect(String(office.plusDays(new LocalDate(2024, 3, 14), 1))).toBe("2024-03-18");
});

test("a chronology's own id does not decide what it equals", () => {
  class Trading extends kalends.AssembledChronology {
    id = "trading";
    constructor(zone) {
      super(ISOChronology.getInstance(zone));
    }
    assemble() {}
    withZone = (zone) => new Trading(zone);
    withUTC = () => new Trading("UTC");
    toString = () => `Trading[${this.getZone()}]`;
  }
  expect(new Trading("UTC").equals(new Trading("UTC"))).toBe(true);
  expect(new Trading("UTC").equals(new Trading("Asia/Tokyo"))).toBe(false);
});

test("every member of every prototype can be read, as a deep freeze or a mocking tool does", () => {
  // Some getters are only put there when the first instance is made.
  const instances = [
    new DateTime(0, "Europe/Paris").getChronology(),
    kalends.LenientChronology.getInstance(kalends.CopticChronology.getInstance("Asia/Tokyo")),
    DateTimeZone.forID("Europe/Paris"),
    DateTimeZone.forOffsetHours(2),
    kalends.PeriodType.days(),
    kalends.DateTimeFieldType.year(),
    kalends.DurationFieldType.days(),
  ];
  const chainOf = (prototype) =>
    prototype === Object.prototype ? [] : [prototype, ...chainOf(Object.getPrototypeOf(prototype))];
  const prototypes = [...instances.map(Object.getPrototypeOf), ...exported.map((type) => type.prototype)].flatMap(
    chainOf,
  );
  for (const prototype of prototypes) {
    for (const key of Reflect.ownKeys(prototype)) expect(() => prototype[key]).not.toThrow();
  }
});
