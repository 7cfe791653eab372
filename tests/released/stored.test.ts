// What users have stored must open in every later release. The fixture is never edited.
import { createHash } from "node:crypto";
import * as kalends from "kalends";
import calendars from "../fixtures/stored-v1-calendars.json";
import ranges from "../fixtures/stored-v1-ranges.json";
import fixtures from "../fixtures/stored-v1.json";

test.each([...fixtures, ...calendars])("$make", ({ make, clone, text, json, zoned }) => {
  const value = new Function("kalends", `with (kalends) return ${make}`)(kalends);
  const Type = value.constructor;
  expect(JSON.parse(JSON.stringify(structuredClone(value)))).toEqual(clone);
  expect(kalends.revive(clone)).toStrictEqual(value);
  expect([value.toString(), value.toJSON(), value.toZonedString?.()]).toEqual([text, json, zoned]);

  if (zoned) expect(Type.parse(zoned)).toStrictEqual(value);
  if (value instanceof kalends.Partial) return;
  const parse = value.toInterval && value.getEnd ? kalends.Interval.parseWithOffset : Type.parse;
  expect(parse(json).toJSON()).toBe(json);
  const isIso = !value.getChronology || value.getChronology() instanceof kalends.ISOChronology;
  expect(`${isIso ? parse(text) : new Type(text, value.getChronology())}`).toBe(text);
});

// JSON has no Infinity, which a clone of an open interval holds, so the fixture spells it as text.
const withInfinities = (clone) =>
  JSON.parse(JSON.stringify(clone), (_, each) => (/^-?Infinity$/.test(each) ? Number(each) : each));

test.each(ranges)("$make", ({ make, clone, text, json }) => {
  const value = new Function("kalends", `with (kalends) return ${make}`)(kalends);
  expect(structuredClone(value)).toEqual(withInfinities(clone));
  expect(kalends.revive(withInfinities(clone))).toStrictEqual(value);
  expect([value.toString(), value.toJSON()]).toEqual([text, json]);
  const parsed = value.constructor.parse(json);
  expect(value.constructor.parse(parsed.toJSON())).toStrictEqual(parsed);
  const millisOf = (each) =>
    JSON.stringify(structuredClone(each), (key, part) => (/^(chronology|mutable)$/.test(key) ? undefined : part));
  expect(millisOf(parsed)).toBe(millisOf(value));
});

test("the fixture is that of the release", () => {
  expect(createHash("sha256").update(JSON.stringify(fixtures)).digest("hex")).toBe(
    "19af0be207750267ed8ff731ec1eb2110dc4d3650852f93160f3aaa9c1236bd1",
  );
});
