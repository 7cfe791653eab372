// Nothing is lost between the command and its neighbours in a pipeline.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, kalends, scratchFolder, shell } from "./command.js";

const at = scratchFolder();
const ROWS = 50_000;
const writeDates = (line = "19/02/2031\n") => writeFileSync(at("dates.txt"), line.repeat(ROWS));
const onLinux = existsSync("/dev/full") ? test : test.skip;

test("it waits for a slow pipe", () => {
  expect(shell("(sleep 5; echo 19/02/2031) | kalends")).toMatchObject({ status: 0, stdout: "2031-02-19\n" });
});

test.each([": | kalends", ": | kalends --zone UTC", ": | kalends --column paid", "kalends --zone UTC </dev/null"])(
  "%s gives nothing",
  (script) => expect(shell(script)).toEqual({ status: 0, stdout: "", stderr: "" }),
);

test("without arguments, the null device gets the sample", () => {
  expect(shell("kalends </dev/null")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^2024-03-30T23:30:00.000Z\n/),
    stderr: expect.stringMatching(/^No input/),
  });
});

test("a pipe that is named as a file is read", () => {
  expect(shell("kalends <(echo 19/02/2031)")).toMatchObject({ status: 0, stdout: "2031-02-19\n" });
});

test("the output is whole when the reader of standard error goes away", () => {
  writeDates("19/02/2031\nn/a\n");
  const { stdout } = shell("kalends dates.txt --all-failures 2>&1 >out.txt | head -1; echo ${PIPESTATUS[0]}", at());
  expect(stdout).toBe("Patterns: dd/MM/yyyy\n1\n");
  expect(readFileSync(at("out.txt"), "utf8")).toBe("2031-02-19\n".repeat(ROWS));
});

onLinux("and when standard error is full", () => {
  expect(shell("echo 19/02/2031 | kalends 2>/dev/full")).toMatchObject({ status: 0, stdout: "2031-02-19\n" });
});

test("a slow reader gets everything", () => {
  writeDates();
  expect(shell("kalends dates.txt | (sleep 2; cat)", at()).stdout).toBe("2031-02-19\n".repeat(ROWS));
});

test("head stays quiet", () => {
  writeDates();
  expect(shell("set -o pipefail; kalends dates.txt | head -1", at())).toEqual({
    status: 0,
    stdout: "2031-02-19\n",
    stderr: "Patterns: dd/MM/yyyy\n",
  });
});

onLinux.each(["echo 19/02/2031 | kalends", "kalends --help"])("a full disk is reported by %s", (script) => {
  expect(shell(`${script} >/dev/full`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Cannot write the results to standard output: no space left on device/),
  });
});

test("a short write is reported, also if it is the last", () => {
  writeFileSync(at("dates.txt"), "19/02/2031\n".repeat(200));
  expect(shell("ulimit -f 1; kalends dates.txt >out.txt", at())).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Cannot write .*file too large/),
  });
});

test.each(["kalends dates.txt >>dates.txt", "kalends <dates.txt >>dates.txt", "kalends dates.txt >dates.txt"])(
  "%s is refused",
  (script) => {
    writeFileSync(at("dates.txt"), "19/02/2031\n");
    expect(shell(script, at())).toMatchObject({ status: 2, stderr: expect.stringMatching(/input file.*--output/) });
    expect(readFileSync(at("dates.txt"), "utf8")).toBe(script.includes(">>") ? "19/02/2031\n" : "");
  },
);

test.each([
  ["kalends missing.txt", /^Cannot read .*missing.txt: no such file/],
  ["kalends .", /^Cannot read .*directory/],
  ["kalends - <.", /^Cannot read standard input: it is a directory/],
])("%s names the cause", (script, cause) => {
  expect(shell(script, at())).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

test("a file that changes between the two readings is refused", async () => {
  writeDates("19/02/2031\n".repeat(10));
  const child = spawn(process.execPath, [COMMAND, at("dates.txt")]);
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  // Until its output is taken, the command cannot get far.
  await once(child.stdout, "readable");
  writeFileSync(at("dates.txt"), "20/02/2031\n".repeat(10 * ROWS), { flag: "r+" });
  child.stdout.resume();
  const [status] = await once(child, "close");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/changed while it was being converted/)]);
});

describe("with --pattern", () => {
  test("results come before the input ends", () => {
    const { stdout } = shell("yes 19/02/2031 | kalends --pattern dd/MM/yyyy | head -2");
    expect(stdout).toBe("2031-02-19\n2031-02-19\n");
  });

  test("a file far larger than the heap is converted", () => {
    const rows = (date) => `${"x".repeat(200)},${date}\n`.repeat(ROWS);
    writeFileSync(at("in.csv"), "note,paid\n");
    for (let part = 0; part < 8; part++) appendFileSync(at("in.csv"), rows("19/02/2031"));
    const flags = ["--column", "paid", "--pattern", "dd/MM/yyyy", "--output", at("out.csv")];
    const { status } = spawnSync(process.execPath, ["--max-old-space-size=24", COMMAND, at("in.csv"), ...flags]);
    expect(status).toBe(0);
    expect(readFileSync(at("out.csv"), "latin1") === `note,paid\n${rows("2031-02-19").repeat(8)}`).toBe(true);
  });

  test("results in UTF-8 are not mixed into a file that turns out to be in another encoding", () => {
    const table = Buffer.from(`name,paid\n${"Bob,19/02/2031\n".repeat(ROWS)}\xc5se,19/02/2031\n`, "latin1");
    const flags = ["--column", "paid", "--pattern", "dd/MM/yyyy", "--locale", "fr", "--format", "MMMM"];
    expect(kalends(table, ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(/give --encoding/) });
  });
});

test("--version prints the package's", () => {
  const { version } = JSON.parse(readFileSync(join(__dirname, "../../package.json"), "utf8"));
  expect(kalends("", "--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});
