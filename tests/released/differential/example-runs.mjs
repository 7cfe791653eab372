// Runs of the example, with the flags that the releases had.
import { spawnSync } from "node:child_process";
import { join } from "node:path";

const INPUTS = [
  ["2024-03", "2024-11"],
  ["2019", "2020"],
  ["14/03/22", "25/06/22"],
  ["03/14/22", "06/25/22", "01/02/22"],
  ["received", "2024-03-30T23:30:00Z", "2024-03-30 18:45:10", "31/03/2024", "01/04/2024", "April 2, 2024 9:05 PM"],
  ["Mar 7 04:02:16", "Dec 24 18:00:00"],
  ["17 Aug", "21 Aug"],
  ["09:26", "17:45"],
  ["2021-12-24 10:10 (PST)", "2021-07-24 10:10 (PDT)"],
  ["2023-11-05 01:30", "2023-03-12 02:30", "2023-06-01 12:00"],
  ["28.03.2025 17.48", "14.12.2003 09.29"],
  ['"May 1, 2024"', "2024-05-02;;", "soon", "20240503"],
  ["Sat, 30 Mar 2024 09:15:00 -0700", "30/Mar/2024:14:02:11 +0000"],
  ["2021-03-14 09:26:53 Europe/Paris", "2021-07-14 09:26:53 Asia/Tokyo"],
  ["25122021", "13012022"],
];

const FLAGS = {
  locale: ["de", "th", "en-GB", "fa"],
  year: ["2021"],
  from: ["Asia/Tokyo", "America/New_York"],
  zone: ["Europe/Paris", "UTC"],
  plus: ["P1DT2H", "P-1M"],
  format: ["d MMM yyyy", "yyyy-MM-dd HH:mm ZZ", "HH:mm"],
};

const PATTERNS = ["yyyy-MM", "dd/MM/yy", "MMM d HH:mm:ss", "yyyy-MM-dd HH:mm", "HH:mm"];

export function* exampleRuns(random, roundsOfEach) {
  for (const lines of INPUTS) {
    for (let round = 0; round < roundsOfEach; round++) {
      const flags = Object.entries(FLAGS).flatMap(([name, values]) =>
        round > 0 && random.below(2) ? [`--${name}`, random.pick(values)] : [],
      );
      const patterns = round === 1 ? PATTERNS.flatMap((pattern) => ["--pattern", pattern]) : [];
      yield { lines, flags: [...flags, ...patterns] };
    }
  }
}

/** What was printed for each line that was not reported, by the line's number. */
export function runExample(folder, { lines, flags }) {
  const script = join(folder, "examples/normalise-dates.mjs");
  const options = { input: lines.join("\n"), encoding: "utf8", env: { ...process.env, TZ: "America/Chicago" } };
  const { stdout, stderr } = spawnSync(process.execPath, [script, "-", ...flags], options);
  const reported = [...stderr.matchAll(/^line (\d+):/gm)].map(([, number]) => Number(number));
  const printed = stdout.split("\n").slice(0, -1);
  const numbers = lines.map((_, index) => index + 1).filter((number) => !reported.includes(number));
  return new Map(printed.map((text, index) => [numbers[index], text]));
}
