// --output writes the whole result or nothing.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { COMMAND, kalends, scratchFolder, shell } from "./command.js";

const at = scratchFolder();
const contents = () => Object.fromEntries(readdirSync(at()).map((name) => [name, readFileSync(at(name), "utf8")]));

test("it writes a new file, and nothing to standard output", () => {
  expect(kalends("19/02/2031\n", "--output", at("out.txt"))).toMatchObject({ status: 0, stdout: "" });
  expect(contents()).toEqual({ "out.txt": "2031-02-19\n" });
});

test.each([[[]], [["--pattern", "dd/MM/yyyy"]]])("it may name the input, and keeps its mode, with %j", (flags) => {
  const table = (date) => `id,paid\n${`1,${date}\n`.repeat(20_000)}2,soon\n`;
  writeFileSync(at("t.csv"), table("19/02/2031"));
  chmodSync(at("t.csv"), 0o640);
  expect(kalends("", at("t.csv"), "--column", "paid", "--output", at("t.csv"), ...flags).status).toBe(1);
  expect(contents()).toEqual({ "t.csv": table("2031-02-19") });
  expect(statSync(at("t.csv")).mode & 0o777).toBe(0o640);
});

test("a list is not replaced by one that lacks its failed lines", () => {
  writeFileSync(at("d.txt"), "19/02/2031\nsoon\n");
  const args = [at("d.txt"), "--output", at("d.txt")];
  expect(kalends("", ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/give --keep-lines/) });
  expect(contents()).toEqual({ "d.txt": "19/02/2031\nsoon\n" });
  expect(kalends("", ...args, "--keep-lines").status).toBe(1);
  expect(contents()).toEqual({ "d.txt": "2031-02-19\nsoon\n" });
});

test.each([true, false])("it follows a link (its target exists: %s)", (exists) => {
  if (exists) writeFileSync(at("real.txt"), "old");
  symlinkSync("real.txt", at("link.txt"));
  kalends("19/02/2031\n", "--output", at("link.txt"));
  expect(lstatSync(at("link.txt")).isSymbolicLink()).toBe(true);
  expect(contents()).toEqual({ "link.txt": "2031-02-19\n", "real.txt": "2031-02-19\n" });
});

test("it writes into a named pipe, and does not replace it", () => {
  const { stdout } = shell("mkfifo pipe; cat pipe & echo 19/02/2031 | kalends --output pipe; wait", at());
  expect([stdout, statSync(at("pipe")).isFIFO()]).toEqual(["2031-02-19\n", true]);
});

test.each([
  ["a failed write", "ulimit -f 1; yes 19/02/2031 | head -500 | kalends --output out.txt", /out.txt: file too large/],
  ["a missing column", "echo id,paid | kalends --column due --output out.txt", /No column/],
  ["a missing folder", "echo 19/02/2031 | kalends --output none/out.txt", /Cannot write .*out.txt: no such file/],
])("%s changes nothing", (_, script, cause) => {
  writeFileSync(at("out.txt"), "old");
  expect(shell(script, at())).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  expect(contents()).toEqual({ "out.txt": "old" });
});

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("nor does %s", async (signal) => {
  writeFileSync(at("out.txt"), "old");
  const child = spawn(process.execPath, [COMMAND, "--output", at("out.txt")]);
  while (readdirSync(at()).length === 1 && child.exitCode === null) await pause(20);
  child.kill(signal);
  expect(await once(child, "close")).toEqual([null, signal]);
  expect(contents()).toEqual({ "out.txt": "old" });
});

test("it may name the file that standard output is appended to", () => {
  writeFileSync(at("log.txt"), "before\n");
  expect(shell("echo 19/02/2031 | kalends --output /dev/stdout >> log.txt", at()).status).toBe(0);
  expect(contents()).toEqual({ "log.txt": "before\n2031-02-19\n" });
});

test("a list is not replaced by one that lacks its header, and a folder is no file", () => {
  writeFileSync(at("d.txt"), "n/a\n19/02/2031\n");
  expect(kalends("", at("d.txt"), "--output", at("d.txt")).status).toBe(2);
  expect(kalends("", at("d.txt"), "--output", `${at("new")}/`).status).toBe(2);
  expect(contents()).toEqual({ "d.txt": "n/a\n19/02/2031\n" });
});
