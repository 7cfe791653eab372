// What users have stored must open in every later release. The fixture is never edited.
import * as kalends from "kalends";
import fixtures from "./fixtures/stored-v1.json";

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
