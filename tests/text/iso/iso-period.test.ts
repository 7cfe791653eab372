import fc from "fast-check";
import { ISOPeriodFormat, Period } from "kalends";

const small = fc.integer({ min: -2000, max: 2000 });

test("a period's own text is that of the ISO formatter, and reads back", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.constant(0), small), { minLength: 8, maxLength: 8 }), (amounts) => {
      const period = new Period(...amounts);
      expect(period.toString()).toBe(ISOPeriodFormat.standard().print(period));
      expect(Period.parse(`${period}`)).toEqual(ISOPeriodFormat.standard().parsePeriod(`${period}`));
      expect(`${Period.parse(`${period}`)}`).toBe(`${period}`);
    }),
  );
});
