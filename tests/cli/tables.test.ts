// Only the cells that were asked for change.
import { kalends } from "./command.js";

describe("a row with more cells than the header", () => {
  test.each([
    ["Roe, Bob,19/02/2031,20/02/2031", "shipped"],
    ["Roe, Bob,19/02/2031,", "shipped"],
    ["Roe,19/02/2031,soon,or later", "ordered"],
  ])("%s is left alone and named", (row, column) => {
    const table = (ordered, shipped) => `name,ordered,shipped\n${row}\nAnn,${ordered},${shipped}\n`;
    const dates = ["ordered", "shipped"].map((name) => (name === column ? "2031-03-21" : "21/03/2031"));
    expect(kalends(table("21/03/2031", "21/03/2031"), "--column", column)).toEqual({
      status: 1,
      stdout: table(...dates),
      stderr: expect.stringMatching(/line 2: unclear: it has more cells than the header, 4 for 3/),
    });
  });

  test("is converted if every row ends with a delimiter", () => {
    const table = (date) => `id,paid\n1,${date},\n2,${date},\n`;
    expect(kalends(table("19/02/2031"), "--column", "paid")).toMatchObject({ status: 0, stdout: table("2031-02-19") });
  });
});

test.each(["Shipped", "Shipped,,", "Shipped,19/02/2031", "Shipped,19/02/2031,by,Ann", "Orders, shipped, late"])(
  "the title %j is not the header",
  (title) => {
    const table = (date) => `${title}\nordered,id,shipped\n18/02/2031,1,${date}\n18/02/2031,2,${date}\n`;
    expect(kalends(table("19/02/2031"), "--column", "shipped")).toMatchObject({
      status: 0,
      stdout: table("2031-02-19"),
    });
  },
);

test("nor is a title the header when the table lacks the column", () => {
  expect(kalends("Shipped\nordered,id\n18/02/2031,1\n", "--column", "shipped")).toMatchObject({
    status: 2,
    stderr: 'No column is called "shipped". The table has: ordered, id\n',
  });
});

test("nor is a row that holds the name", () => {
  const table = (date) => `name,paid,status\nAnn,${date},paid\nBob,,paid\n`;
  expect(kalends(table("19/02/2031"), "--column", "paid")).toMatchObject({ status: 0, stdout: table("2031-02-19") });
});

test("each of several columns is judged alone, and named in messages", () => {
  const table = "us,id,uk\n02/19/2031,1,19/02/2031\n03/04/2031,2,03/04/2031\n,3,soon\n";
  expect(kalends(table, "--column", "uk", "--column", "us", "--column", "UK")).toEqual({
    status: 1,
    stdout: "us,id,uk\n2031-02-19,1,2031-02-19\n2031-03-04,2,2031-04-03\n,3,soon\n",
    stderr: expect.stringMatching(/MM\/dd\/yyyy \(column us\)\n[^]*line 4: mismatch: "soon".* \(column uk\)\n$/),
  });
});

describe("--no-header", () => {
  test.each([",", ";", "\t", "|"])("counts the columns between %j from 1", (delimiter) => {
    const table = (date) => `${["Ann", date, "x"].join(delimiter)}\n`.repeat(2);
    expect(kalends(table("19/02/2031"), "--no-header", "--column", "2")).toMatchObject({
      status: 0,
      stdout: table("2031-02-19"),
    });
  });

  test("does not split at the comma of a date", () => {
    expect(kalends("May 1, 2024\t7\n", "--no-header", "--column", "1").stdout).toBe("2024-05-01\t7\n");
  });

  test("leaves a row alone that has more cells than the others", () => {
    expect(kalends("1,19/02/2031\n2,18/02/2031,19/02/2031\n", "--no-header", "--column", "2")).toMatchObject({
      status: 1,
      stdout: "1,2031-02-19\n2,18/02/2031,19/02/2031\n",
    });
  });

  test.each([
    ["paid", /takes a number from 1/],
    ["0", /takes a number from 1/],
    ["3", /There is no column 3/],
  ])("refuses --column %s", (column, cause) => {
    expect(kalends("1,19/02/2031\n", "--no-header", "--column", column)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(cause),
    });
  });

  test("makes the first line of a list a row", () => {
    expect(kalends("soon\n19/02/2031\n", "--no-header")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/line 1: mismatch/),
    });
  });
});

describe.each([[[]], [["--pattern", "dd/MM/yyyy"]]])("a table of many blocks, with %j", (flags) => {
  test("keeps quoted lines together, and counts them", () => {
    const rows = (date) => `"é\r\n""é""",${date}\r\n`.repeat(20_000);
    const table = (date) => `note,paid\r\n${rows(date)}"${"long\r\n".repeat(50_000)}",${date}\r\nx,soon`;
    const { status, stdout, stderr } = kalends(table("19/02/2031"), "--column", "paid", ...flags);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^line 90003: mismatch/m)]);
    // Jest would take minutes to show the difference.
    expect(stdout === table("2031-02-19")).toBe(true);
  });

  test("is converted below a quote that never closes", () => {
    const table = (date) => `note,paid\n"${`x,${date}\n`.repeat(20_000)}`;
    const { status, stdout } = kalends(table("19/02/2031"), "--column", "paid", ...flags);
    expect([status, stdout === table("2031-02-19")]).toEqual([0, true]);
  });
});

test.each(['id,paid\n"1,18/02/2031\n2",19/02/2031\n', 'paid,note\n18/02/2031,"5 in\n19/02/2031,7"\n'])(
  "rows that stray quotes join are left alone and named: %j",
  (table) => {
    expect(kalends(table, "--column", "paid")).toEqual({
      status: 1,
      stdout: table,
      stderr: expect.stringMatching(/line 2: unclear: a quote is open up to line 3/),
    });
  },
);

test.each(["Report,shipped,Q1 2031\nshipped,ordered\n", "Sorted by,shipped,asc\nshipped,ordered,\n"])(
  "a title that is wider than the header is not the header: %j",
  (head) => {
    const { status, stdout } = kalends(`${head}19/02/2031,20/02/2031\n`, "--column", "shipped");
    expect([status, stdout]).toEqual([0, `${head}2031-02-19,20/02/2031\n`]);
  },
);

test("the header of a single column is no title, though notes below it have commas", () => {
  const table = (date) => `date\nnot known, ask again\n${date}\nlate, maybe\n`;
  expect(kalends(table("19/02/2031"), "--column", "date").stdout).toBe(table("2031-02-19"));
});
