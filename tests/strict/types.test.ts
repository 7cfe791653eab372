// The built declarations, with the import of strict mode and without it.
import { compileErrors } from "../support/compile";
import { editorOn } from "../support/editor";
import { programOf, REFUSED, SOUND } from "./types.cjs";

const ALL = [...REFUSED.map(([call]) => call), ...SOUND];

test("without the import, every call compiles", () => {
  expect(compileErrors({ "calls.mts": programOf(ALL, false) })).toEqual([]);
});

describe.each(["mts", "cts"])("with the import in another .%s file", (extension) => {
  let errors;
  beforeAll(() => {
    errors = compileErrors({ [`main.${extension}`]: 'import "kalends/strict";', "calls.mts": programOf(ALL, false) });
  });
  const errorsOf = (call) => errors.filter((error) => error.endsWith(` in ${call};`));

  test.each(REFUSED)("%s does not compile", (call, remedy) => {
    expect(errorsOf(call).map((error) => error.slice(0, -call.length - 1))).toEqual([expect.stringMatching(remedy)]);
  });

  test("nothing else is refused", () => {
    expect(errors.filter((error) => !REFUSED.some(([call]) => errorsOf(call).includes(error)))).toEqual([]);
  });
});

test.each([
  [true, "day.toDateTimeAtStartOfDay(zone)", "(zone: string | k.DateTimeZone): k.DateTime"],
  [false, "day.toDateTimeAtStartOfDay(zone)", "(zone?: string | k.DateTimeZone | null | undefined): k.DateTime"],
  [true, "k.LocalDate.now(zone)", "[context: string | k.DateTimeZone | k.Chronology]"],
  [true, "day.isBefore(day)", "(other: k.LocalDate | k.TemporalValue): boolean"],
  [false, "day.isBefore(day)", "(other: k.TemporalValue | k.ReadablePartial): boolean"],
  [true, "day.plus(period)", "(period: k.ReadablePeriod | AmountsOfDate): k.LocalDate"],
  [false, "day.plus(period)", "(period: k.ReadablePeriod | k.Amounts | null): k.LocalDate"],
  [true, "at.isBefore(at)", "(other: number | k.ReadableInstant | Date | k.TemporalValue): boolean"],
])("in strict mode %s, the hover of %s is plain", (isStrict, call, signature) => {
  const source = programOf([call], isStrict);
  const { service, name } = editorOn(source);
  const { displayParts, documentation } = service.getQuickInfoAtPosition(name, source.lastIndexOf(".") + 1);
  expect(displayParts.map(({ text }) => text).join("")).toContain(signature);
  expect(documentation).not.toEqual([]);
});
