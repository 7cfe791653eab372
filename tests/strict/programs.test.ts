// Strict mode in whole processes, on the built package.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../support/compile";

const PROBE = `(({ LocalDate }) => LocalDate.tryParse("2024") === null)`;
const run = (input, ...flags) => execFileSync(process.execPath, flags, { input, cwd: ROOT, encoding: "utf8" }).trim();

test("it is off unless it is imported", () => {
  expect(run(`console.log(${PROBE}(require("kalends")))`)).toBe("false");
});

test("import and require share the mode", () => {
  expect(run(`import("kalends/strict").then(() => console.log(${PROBE}(require("kalends"))))`)).toBe("true");
  expect(run(`require("kalends/strict"); import("kalends").then((k) => console.log(${PROBE}(k)))`)).toBe("true");
});

test("what was printed before the import is refused after it", () => {
  const print = 'new (require("kalends").LocalDate)(2024, 3, 14).toString("YYYY-MM-DD")';
  expect(
    run(`${print}; require("kalends/strict"); try { ${print} } catch (error) { console.log(error.message) }`),
  ).toMatch("strict mode");
});

test("a worker has a mode of its own, which --require reaches", () => {
  const inWorker = `console.log(String(${PROBE}(require("kalends"))))`;
  const start = `new (require("node:worker_threads").Worker)(${JSON.stringify(inWorker)}, { eval: true })`;
  expect(run(`require("kalends/strict"); ${start}`)).toBe("false");
  expect(run(start, "--require", "kalends/strict")).toBe("true");
});

test.each([
  [[]],
  [["--from", "Asia/Tokyo", "--zone", "Europe/Paris", "--plus", "P1D", "--format", "d MMM yyyy HH:mm"]],
  [["--zone", "UTC", "--as", "Instant"]],
  [["--pattern", "dd/MM/yyyy", "--pattern", "yyyy-MM-dd'T'HH:mm:ssZ", "--zone", "UTC"]],
])("the command gives the same with %j", (flags) => {
  const args = [join(ROOT, "bin/kalends.mjs"), join(ROOT, "examples/dates.txt"), ...flags];
  const [usual, strict] = [[], ["--require", "kalends/strict"]].map((preload) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [...preload, ...args], {
      cwd: ROOT,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  });
  expect(usual.stdout).not.toBe("");
  expect(strict).toEqual(usual);
});
