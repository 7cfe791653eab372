import { readFileSync } from "node:fs";
import { join } from "node:path";
import { allRules } from "../../src/infer/grammar/grammar";
import { allLanguages, RIVAL_LANGUAGES } from "../../src/infer/words/languages";
import * as k from "kalends";
import { inNewProcess } from "../support/node";

const WHOLE_TEXTS = ["wholeDate", "monthDay", "stretch", "clock", "stamp"];
const productions = WHOLE_TEXTS.flatMap((rule) => allRules()[rule]).filter(([, example]) => !example.includes("(in "));
const fits = (text, options) => {
  const { success, error } = k.readDate(text, options);
  return success || error.reason === "ambiguous";
};
const VOUCHERS = {
  as: [k.LocalDate, k.LocalTime, k.MonthDay, k.YearMonth, k.DateRange],
  order: ["DMY", "MDY", "YMD"],
  locale: ["de"],
  numbers: ["epoch"],
};
const AMONG_CODES = ["A-17", "B-4", "12"];

test.each(productions)("the %s shape of %s has its strength", (strength, example, _, { vouchers = [] } = {}) => {
  // A time alone cannot keep its zone.
  const options = /^\S+ PM CEST$/.test(example) ? { as: k.LocalTime } : {};
  const { values, failures } = k.readDates([example, ...AMONG_CODES], options);
  expect(fits(example, options)).toBe(strength !== "weak");
  if (strength === "sure") expect(values[0] !== null || failures[0].error.reason === "ambiguous").toBe(true);
  else expect(values[0]).toBeNull();
  if (strength === "weak") expect(fits(example, { holdsDates: true })).toBe(vouchers.includes("holdsDates"));
  for (const name of vouchers.filter((each) => each !== "holdsDates")) {
    expect(VOUCHERS[name].some((value) => fits(example, { [name]: value }))).toBe(true);
    expect(k.readDate(example).error.message).toMatch(`"${name}"`);
  }
});

test("the manual lists each shape that is less than sure, under its strength", () => {
  const rows = readFileSync(join(__dirname, "../../docs/any-date.md"), "utf8").split("\n");
  const isListed = ([strength, example]) =>
    rows.some((row) => row.startsWith(`| ${strength}`) && row.includes(`\`${example}\``));
  expect(productions.filter((production) => production[0] !== "sure" && !isListed(production))).toEqual([]);
});

test("only the rival languages disagree over a month's name", () => {
  const clashes = inNewProcess(
    () => {
      const meanings = new Map();
      for (const tag of globalThis.tags) {
        for (const options of [{ month: "long" }, { month: "long", day: "numeric" }]) {
          const format = new Intl.DateTimeFormat(tag, { ...options, calendar: "gregory", timeZone: "UTC" });
          for (let month = 0; month < 12; month++) {
            const { value } = format.formatToParts(Date.UTC(2022, month, 15)).find(({ type }) => type === "month");
            const name = value
              .toLowerCase()
              .normalize("NFD")
              .replace(/[\u0300-\u036f]/g, "");
            meanings.set(name, [...(meanings.get(name) ?? []), { tag, month }]);
          }
        }
      }
      const disagree = (list) => list.some(({ month }) => month !== list[0].month);
      return [...meanings.values()].filter(disagree).flatMap((list) => list.map(({ tag }) => tag));
    },
    { before: `globalThis.tags = ${JSON.stringify(allLanguages())}` },
  );
  expect([...new Set(clashes)].sort()).toEqual(RIVAL_LANGUAGES.join(" ").split(" ").sort());
});
