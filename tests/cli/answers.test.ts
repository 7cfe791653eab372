// The command has the library's answers, and says what it could not do.
import { kalends } from "./command.js";

test.each(["45123", "1,19/02/2031", "12:05.3"])("%s is not made into a date or a time", (text) => {
  expect(kalends(`19/02/2031\n${text}\n20/02/2031\n`)).toEqual({
    status: 1,
    stdout: "2031-02-19\n2031-02-20\n",
    stderr: expect.stringMatching(/^line 2: /m),
  });
});

test.each([
  ["19/02/24 10:00 CST", "--from Asia/Shanghai --order DMY", "2024-02-19T10:00:00.000+08:00"],
  ["19/02/85", "--pattern dd/MM/yy --not-after 1900-01-01", "1885-02-19"],
  ["19/02/2031T10:00", "--pattern dd/MM/yyyy'T'HH:mm --as LocalDate", "2031-02-19"],
  ["113/02/19", "--pattern y/MM/dd --locale zh-TW-u-ca-roc", "2024-02-19"],
  ["2024-02-19T23:30:00Z", "--as LocalDate --zone America/New_York", "2024-02-19"],
  ["2024-02-19T23:30:00Z", "--as LocalDate --zone Asia/Tokyo", "2024-02-20"],
  ["2024-02-19T23:30:00Z", "--as LocalDateTime --zone Asia/Tokyo", "2024-02-20T08:30:00.000+09:00"],
  ["2024-02-19T23:30:00Z", "--as Instant --zone Asia/Tokyo", "2024-02-20T08:30:00.000+09:00"],
  ["2024-02-19 23:30", "--as LocalDate --from UTC --zone Asia/Tokyo", "2024-02-20"],
])("%s with %s is %s", (text, flags, result) => {
  expect(kalends(text, ...flags.split(" "))).toMatchObject({ status: 0, stdout: `${result}\n` });
});

test("--pattern obeys --not-after", () => {
  expect(kalends("19/02/2031", "--pattern", "dd/MM/yyyy", "--not-after", "2030-01-01")).toMatchObject({
    status: 1,
    stdout: "",
  });
});

test.each([
  ["2024-02-19", [], "2024-02-19T06:00:00.000Z", /Assumed: .*start of its day in America\/Chicago, the host's zone/],
  ["2024-02-19 10:00", [], "2024-02-19T16:00:00.000Z", /Assumed: .*without a zone .* America\/Chicago, the host's/],
  ["2024-02-19", ["--from", "Asia/Tokyo"], "2024-02-18T15:00:00.000Z", /Assumed: .*Asia\/Tokyo, the zone of --from/],
  ["2024-02-19T10:00Z", [], "2024-02-19T10:00:00.000Z", /^Patterns: .*\n$/],
])("--zone says what it assumed of %s with %j", (text, flags, result, said) => {
  expect(kalends(text, "--zone", "UTC", ...flags)).toEqual({
    status: 0,
    stdout: `${result}\n`,
    stderr: expect.stringMatching(said),
  });
});

test.each([
  ["03/04/2015", /^line 1: ambiguous: "03\/04\/2015": .*give --order DMY or --order MDY/m],
  ["19.02.2031 at teatime", /^line 1: mismatch: .*give --pattern\n/m],
  ["12/25/15", /^Assumed: Two-digit .* To be sure, give --not-after\.\n/m],
])("the advice for %s names flags", (text, advice) => {
  expect(kalends(text).stderr).toMatch(advice);
});

test("a cell that looks like advice is quoted as it is", () => {
  expect(kalends('set the option "zone"').stderr).toMatch('"set the option \\"zone\\""');
});

describe("--format", () => {
  test.each([
    ["YYYY-MM-DD", /write --format "[Yy]{4}-MM-dd"/],
    ["yyyy-mm-dd", /write --format "yyyy-MM-dd"/],
    ["%Y-%m-%d", /write --format "yyyy-MM-dd"/],
    ["hh:mm A", /write --format "hh:mm a"/],
  ])("%s is refused", (format, advice) => {
    expect(kalends("19/02/2031", "--format", format)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(advice),
    });
  });

  test.each([
    ["h:mm", "3:04"],
    ["HH:mm'Z'", "15:04Z"],
    ["YYYY-MM-dd", "2031-02-19"],
    ["yyyy-DDD", "2031-050"],
  ])("%s may be meant", (format, result) => {
    expect(kalends("2031-02-19T15:04Z", "--format", format)).toMatchObject({ status: 0, stdout: `${result}\n` });
  });
});

test("--keep-lines keeps every line in its place", () => {
  const list = (date) => `paid\r\n${date}\r\n\r\n  bientôt ;\r\n \r\n${date}\r\n`;
  expect(kalends(list("19/02/2031"), "--keep-lines")).toMatchObject({ status: 1, stdout: list("2031-02-19") });
});

describe("many failures", () => {
  const list = "19/02/2031\n".repeat(100) + "n/a\n".repeat(25) + "Mar 7\n".repeat(7);
  const linesNamed = (stderr) => stderr.match(/^line \d+/gm).length;

  test("are counted by cause after the first twenty", () => {
    const { status, stderr } = kalends(list);
    expect([status, linesNamed(stderr)]).toEqual([1, 20]);
    expect(stderr).toMatch(/\n12 more failed: 7 refused, 5 mismatch\. To see each, give --all-failures\.\n$/);
  });

  test("are all named with --all-failures", () => {
    const { stderr } = kalends(list, "--all-failures");
    expect([linesNamed(stderr), stderr.includes("more failed")]).toEqual([32, false]);
  });
});

test("a format that may be meant is used, and reported", () => {
  expect(kalends("2031-02-19 15:00\n", "--format", "hh:mm")).toMatchObject({
    status: 0,
    stdout: "03:00\n",
    stderr: expect.stringMatching(/Assumed: --format .*"HH:mm"/),
  });
});

test("an assumption advises no flag that was given", () => {
  const advice = (...from) => kalends("2024-02-19 10:00\n", "--as", "DateTime", "--zone", "UTC", ...from).stderr;
  expect(advice()).toMatch("as if it were in America/Chicago. To be sure, give --from.");
  expect(advice("--from", "Asia/Tokyo")).toMatch(/as if it were in Asia\/Tokyo\.$/m);
});
