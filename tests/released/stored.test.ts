// What users have stored must open in every later release. The fixture is never edited.
import { createHash } from "node:crypto";
import * as kalends from "kalends";
import fixtures from "../fixtures/stored-v1.json";

test.each(fixtures)("$make", ({ make, clone, text, json, zoned }) => {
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

test("the fixture is that of the release", () => {
  expect(createHash("sha256").update(JSON.stringify(fixtures)).digest("hex")).toBe(
    "19af0be207750267ed8ff731ec1eb2110dc4d3650852f93160f3aaa9c1236bd1",
  );
});
