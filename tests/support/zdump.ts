import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const isAvailable = existsSync("/usr/share/zoneinfo/Europe/Paris") && !spawnSync("zdump", ["--version"]).error;

/** Skipped on a machine without zdump and tzdata, but never in CI. */
export const testWithZdump = isAvailable || process.env.CI ? test : test.skip;

/** Each transition, and the second before it, from the start of one year to the start of another. */
export function zdump(id, fromYear, toYear) {
  const output = execFileSync("zdump", ["-v", "-c", `${fromYear},${toYear}`, id], { encoding: "utf8" });
  return [...output.matchAll(/^\S+ +(.*) UT = .* (\S+) isdst=(\d) gmtoff=(-?\d+)$/gm)].map(
    ([, time, abbreviation, isDaylight, offset]) => ({
      millis: Date.parse(`${time} UTC`),
      abbreviation,
      isDaylight: isDaylight === "1",
      offset: offset * 1000 + 0,
    }),
  );
}
