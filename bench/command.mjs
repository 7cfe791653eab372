// The time and the peak memory of the command on a million rows, beside Miller's. It needs GNU time, and uses `mlr` if
// that is installed. Usage: npm run build && node bench/command.mjs [RUNS]
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROWS = 1_000_000;
const ROWS_PER_BAD_ONE = 100_000;
const RUNS = Number(process.argv[2] ?? 3);
const KALENDS = [process.execPath, fileURLToPath(new URL("../bin/kalends.mjs", import.meta.url))];
const TO_ISO = '$shipped = strftime(strptime($shipped, "%d/%m/%Y %H:%M:%S"), "%Y-%m-%dT%H:%M:%3S")';

const PROGRAMS = {
  kalends: [...KALENDS, "--column", "shipped"],
  "kalends --pattern": [...KALENDS, "--column", "shipped", "--pattern", "dd/MM/yyyy HH:mm:ss"],
  ...(spawnSync("mlr", ["--version"]).status === 0 && { Miller: ["mlr", "--csv", "put", TO_ISO] }),
};

/** No two rows have the same time, so that no cache can help. */
function tableOf({ isDirty }) {
  const rows = Array.from({ length: ROWS }, (_, row) => {
    const iso = new Date(Date.UTC(2015, 0, 1) + row * 317_000).toISOString();
    const shipped = `${iso.slice(0, 10).split("-").reverse().join("/")} ${iso.slice(11, 19)}`;
    const isBad = isDirty && (row + 1) % ROWS_PER_BAD_ONE === 0;
    return `${row},customer ${100 + (row % 900)},${isBad ? "n/a" : shipped},${10 + (row % 90)}.50\n`;
  });
  return `id,customer,shipped,amount\n${rows.join("")}`;
}

function measure(command, folder) {
  const [figures, output] = [join(folder, "figures"), openSync(join(folder, "out.csv"), "w")];
  const timed = ["-q", "-f", "%e %M", "-o", figures, ...command];
  const { status, error, stderr } = spawnSync("time", timed, { stdio: ["ignore", output, "pipe"] });
  closeSync(output);
  if (error || status > 1) throw error ?? new Error(String(stderr));
  const [seconds, kibibytes] = readFileSync(figures, "utf8").split(" ").map(Number);
  return { seconds, megabytes: (kibibytes * 1024) / 1e6, output: readFileSync(join(folder, "out.csv")) };
}

const median = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1];

const folder = mkdtempSync(join(tmpdir(), "kalends-bench-"));
try {
  for (const isDirty of [false, true]) {
    const file = join(folder, "in.csv");
    writeFileSync(file, tableOf({ isDirty }));
    console.log(`${isDirty ? "Dirty" : "Clean"}, ${(statSync(file).size / 1e6).toFixed(0)} MB`);
    let expected;
    for (const [name, command] of Object.entries(PROGRAMS)) {
      const runs = Array.from({ length: RUNS }, () => measure([...command, file], folder));
      expected ??= runs[0].output;
      // Miller writes "(error)" over a bad cell.
      if (!isDirty && !runs[0].output.equals(expected)) throw new Error(`${name} gives another result`);
      const [seconds, megabytes] = ["seconds", "megabytes"].map((figure) => median(runs.map((run) => run[figure])));
      console.log(`  ${name.padEnd(20)}${seconds.toFixed(1).padStart(6)} s${megabytes.toFixed(0).padStart(6)} MB`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
