import { DateTime, DateTimeFormatter, LocalDateTime } from "kalends";
import { zone } from "../../support/samples";

const { ofPattern } = DateTimeFormatter;
const outcome = (Type, text, format) => {
  const result = Type.safeParse(text, format);
  return result.success ? `${result.value}` : result.error.reason;
};

describe("java.time patterns", () => {
  const value = new DateTime("2021-01-03T04:05:06.789", zone("Asia/Kathmandu"));
  test.each([
    ["YYYY-ww-e W F", "en-US", "2021-02-1 2 1"],
    ["YYYY-ww-e W", "de-DE", "2020-53-7 0"],
    ["Q QQ QQQ QQQQ", "en", "1 01 Q1 1st quarter"],
    ["LLLL MMMM", "ru", "январь января"],
    ["GGGG EEEEE", "en", "Anno Domini S"],
    ["X XXX O OOOO VV", "en", "+0545 +05:45 GMT+5:45 GMT+05:45 Asia/Kathmandu"],
    ["pppH|A|n|N", "en", "  4|14706789|789000000|14706789000000"],
  ])("%s in %s", (source, locale, text) => expect(ofPattern(source, locale).print(value)).toBe(text));

  test.each([
    ["YYYY-ww-e", "2021-02-1", "2021-01-03T00:00:00.000"],
    ["YYYY-ww EEE", "2021-02 Sun", "2021-01-03T00:00:00.000"],
    ["uuuu QQQ", "2021 Q3", "2021-07-01T00:00:00.000"],
    ["uuuu-MM-dd Q", "2021-01-03 2", "conflict"],
    ["uuuuMMdd Hmm", "20210103 930", "2021-01-03T09:30:00.000"],
    ["uuuu-MM-dd", "+12021-01-03", "12021-01-03T00:00:00.000"],
    ["uuuu MMMMM", "2021 J", "ambiguous"],
  ])("%s reads %s", (source, text, expected) =>
    expect(outcome(LocalDateTime, text, ofPattern(source, "en-US"))).toBe(expected),
  );

  test("an optional section is left out for a value that lacks its fields", () => {
    expect(ofPattern("uuuu-MM-dd['T'HH:mm][XXX]").print(value.toLocalDate())).toBe("2021-01-03");
  });
});
