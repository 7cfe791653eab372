import { DateTimeFormatterBuilder, DateTimeUtils, Instant } from "kalends";
import { pattern, zone } from "../../support/samples";

const outcome = (Type, text, format) => {
  const result = Type.safeParse(text, format);
  return result.success ? `${result.value}` : result.error.reason;
};

describe("zone names", () => {
  const format = pattern("yyyy-MM-dd HH:mm z");
  const hourOf = (text, f = format) => Instant.tryParse(text, f)?.toString("HH:mm") ?? null;

  test("an abbreviation fixes the offset, in any season", () => {
    expect(
      ["2021-07-01 12:00 PST", "2021-01-01 12:00 pdt", "2021-11-07 01:30 EST", "2021-01-01 12:00 GMT+5:30"].map(
        (text) => hourOf(text),
      ),
    ).toEqual(["20:00", "19:00", "06:30", "06:30"]);
    expect(format.parseDateTime("2021-01-01 12:00 CST").getZone().getID()).toBe("America/Chicago");
  });

  test("a name may introduce an offset", () => {
    const withOffset = pattern("yyyy-MM-dd HH:mm zZ");
    expect(
      ["GMT+0100", "GMT+1+0100", "EST-0500"].map((name) => hourOf(`2021-01-01 12:00 ${name}`, withOffset)),
    ).toEqual(["11:00", "11:00", "17:00"]);
  });

  test("others are never guessed", () => {
    for (const name of ["BST", "IST", "GST", "XYZ", "ESTX"]) expect(hourOf(`2021-07-01 12:00 ${name}`)).toBeNull();
    expect(outcome(Instant, "2021-01-01 12:00 -0500 PST", pattern("yyyy-MM-dd HH:mm Z z"))).toBe("conflict");
  });

  test("others can be supplied", () => {
    const names = {
      CET: zone("Europe/Paris"),
      CEST: zone("Europe/Paris"),
      IST: zone("Asia/Kolkata"),
      CST: zone("Asia/Shanghai"),
    };
    const built = new DateTimeFormatterBuilder()
      .appendPattern("yyyy-MM-dd HH:mm ")
      .appendTimeZoneShortName(new Map(Object.entries(names)))
      .toFormatter();
    DateTimeUtils.setDefaultTimeZoneNames(names);
    for (const f of [format, built]) {
      expect(
        [
          "2021-07-01 12:00 CET",
          "2021-01-01 12:00 CEST",
          "2021-01-01 12:00 IST",
          "2021-01-01 12:00 CST",
          "2021-01-01 12:00 PST",
        ].map((text) => hourOf(text, f)),
      ).toEqual(["11:00", "10:00", "06:30", "04:00", null]);
    }
  });
});
