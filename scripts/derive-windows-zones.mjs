// Writes the table of Windows zone names from the package cldr-core: node scripts/derive-windows-zones.mjs
import { readFileSync, writeFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(`node_modules/cldr-core/${path}`, "utf8"));
const rows = new Map();
const zones = read("supplemental/windowsZones.json").supplemental.windowsZones.mapTimezones.map(({ mapZone }) => ({
  name: mapZone._other,
  region: mapZone._territory,
  id: mapZone._type.split(" ")[0],
}));
for (const { name, region, id } of zones) if (region === "001") rows.set(name, [id]);
for (const { name, region, id } of zones) if (id !== rows.get(name)[0]) rows.get(name).push(`${region}=${id}`);

writeFileSync(
  "src/zone/windows-table.ts",
  `// Written by scripts/derive-windows-zones.mjs from Unicode CLDR ${read("package.json").version} (Unicode License v3). Do not edit.

/** For each Windows name, its usual zone, and then those of the regions that have another. */
// prettier-ignore
export const WINDOWS_ZONES: Readonly<Record<string, string>> = {
${[...rows].map(([name, ids]) => `  "${name}": "${ids.join(" ")}",`).join("\n")}
};
`,
);
