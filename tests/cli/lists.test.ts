import { runExample } from "./example.js";

function start(input, ...args) {
  const { status, stdout, stderr } = runExample(input, ...args);
  return { status, lines: stdout.toString().split("\n").slice(0, -1), stderr };
}

test("without input it converts the sample", () => {
  const { status, stdout } = runExample(undefined);
  expect(status).toBe(0);
  expect(stdout.toString().trim().split("\n")).toEqual([
    "2024-03-30T23:30:00.000Z",
    "2024-03-30T18:45:10.000",
    "2024-03-30T09:15:00.000-07:00",
    "2024-03-30T14:02:11.000Z",
    "2024-03-31",
    "2024-04-01",
    "2024-04-02T21:05:00.000",
  ]);
});

test("a bad line is reported with its number and cause, and the others still print", () => {
  const input = "Sat, 30 Mar 2024 12:00:00 +0000\n\nSat, 31 Mar 2024 12:00:00 +0000\nMon, 1 Apr 2024 23:00:00 +0200\n";
  const { status, lines, stderr } = start(
    input,
    "--pattern",
    "EEE, d MMM yyyy HH:mm:ss Z",
    "--zone",
    "Europe/Paris",
    "--plus",
    "P1DT2H",
    "--format",
    "d MMM HH:mm",
  );
  expect([status, lines]).toEqual([1, ["31 Mar 15:00", "3 Apr 01:00"]]);
  expect(stderr).toMatch(/^line 3: conflict: .*Saturday here, but Sunday/);
});

test("rows that the column does not settle are reported, not guessed", () => {
  const { status, lines, stderr } = start("03/04/2015\n05/05/2015\nMar 7 04:02:16\n");
  expect([status, lines]).toEqual([1, ["2015-05-05"]]);
  expect(stderr).toMatch(/line 1: ambiguous[^]*line 3: refused: it has no year/);
});

const saved = 'Date\r\n\r\n"May 1, 2024"\r\n2024-05-02;;\r\n';
test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${saved}`)],
  ["UTF-16LE with a mark", Buffer.from(`\ufeff${saved}`, "utf16le")],
  ["UTF-16BE without one", Buffer.from(saved, "utf16le").swap16()],
])("it reads %s, with a header and CRLF", (_, bytes) => {
  expect(start(bytes)).toMatchObject({ status: 0, lines: ["2024-05-01", "2024-05-02"] });
});

test("a bad option gets the cause and the usage", () => {
  expect(start("2024-05-01", "--zone", "Mars")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no zone is called "Mars"[^]*Usage/),
  });
});

test("--locale, --year, --from and --help work", () => {
  const options = ["--locale", "de", "--year", "2021", "--from", "Asia/Tokyo"];
  expect(start("3. Oktober 18:00\n", "-", ...options).lines).toEqual(["2021-10-03T18:00:00.000+09:00"]);
  expect(start("", "--help").lines[0]).toMatch(/^Usage/);
});

test("--order settles what the rows leave open, and an assumption is said aloud", () => {
  expect(start("03/04/2015\n", "--order", "DMY").lines).toEqual(["2015-04-03"]);
  expect(start("12/25/15\n")).toMatchObject({
    status: 0,
    lines: ["2015-12-25"],
    stderr: expect.stringMatching(/Assumed: Two-digit/),
  });
});

test("a month takes the flags as its first day", () => {
  expect(start("2024-03\n", "--plus", "P1D", "--format", "d MMM yyyy")).toMatchObject({
    lines: ["2 Mar 2024"],
    stderr: expect.stringMatching(/Assumed: A month/),
  });
});

test.each([
  [[], 2022],
  // The Buddhist year 2522.
  [["--locale", "th"], 1979],
])("short dates are read with %j, and the guess is said", (flags, year) => {
  expect(start("14/03/22\n25/06/22\n", ...flags)).toMatchObject({
    lines: [`${year}-03-14`, `${year}-06-25`],
    stderr: expect.stringMatching(/Assumed/),
  });
});

test("a mistyped day does not turn the order of a short column", () => {
  const { status, stdout, stderr } = runExample("31/04/21\n30/04/21\n15/05/21\n28/02/21\n13/06/21\n");
  expect([status, `${stdout}`]).toEqual([1, "2021-04-30\n2021-05-15\n2021-02-28\n2021-06-13\n"]);
  expect(stderr).toMatch(/Assumed: .*--order[^]*line 1: /);
});

test("a weekday is checked against --year", () => {
  expect(start("Wed 17 August\n", "--year", "2022").lines).toEqual(["2022-08-17"]);
  expect(start("Wed 17 August\n", "--year", "2023")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/conflict/),
  });
});

test("a message names flags, not options", () => {
  expect(start("1660722310\n1660722311\n").stderr).toMatch(/--numbers/);
});

test.each([",", ";", "\t"])("--column writes a table with %j back, with every row in place", (delimiter) => {
  const table = (...rows) => rows.map((row) => row.join(delimiter)).join("\r\n");
  const rows = (first, second) => [
    ["Report"],
    ["id", "Paid on", "note"],
    [1, first, '"two\nlines"'],
    [],
    [2, "", "x"],
    [3, "soon", "y"],
    [4, second, "z"],
  ];
  const { status, stdout, stderr } = runExample(table(...rows('"May 1, 2024"', "25/12/2015")), "--column", "paid on");
  expect(stdout.toString()).toBe(table(...rows('"2024-05-01"', "2015-12-25")));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/line 7: mismatch/)]);
});

test("a table needs --column, and a column that it has", () => {
  expect(start("id,paid\n1,2024-05-01\n")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is a table.*--column: id, paid/),
  });
  expect(start("id;paid\n1;2024-05-01\n", "--column", "due").stderr).toMatch(
    'No column is called "due". The table has: id, paid',
  );
});

test("--relative-to reads relative dates, also on the first line", () => {
  const { status, lines } = start("yesterday\n3 days ago\n", "--relative-to", "2024-03-01");
  expect([status, lines]).toEqual([0, ["2024-02-29", "2024-02-27"]]);
});
