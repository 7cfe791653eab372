// Bundles the built package as a user's bundler would, and fails if a bundle holds code that it did not import.
// The sizes are a tripwire for accidents: a change that grows a bundle by design raises its figure, and says why.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { minify } from "terser";

/** Signs of code that a program must not pay for unless it imports it: class names, and messages. */
const SIGNS = {
  calendars:
    "(Gregorian|Julian|GJ|Buddhist|Coptic|Ethiopic|Islamic|Lenient|Strict|Limit|Zoned|Minguo|Indian|Japanese)Chronology",
  hebrew: "HebrewChronology",
  persian: "PersianChronology",
  tables: "(Chinese|Dangi|UmmAlQura)Chronology",
  revive: "structured clone",
  readDate: "regular series|relativeTo",
  readPeriod: "largestUnit",
  workingHours: "monday-friday|PT24H",
  windows: "Romance Standard Time",
  abbreviations: "ChST,",
  events: "THISANDFUTURE",
  entryPoints: "getWrappedField|TZif|node:|DTSTART|~standard|tstzrange",
};
const allBut = (...kept) =>
  new RegExp(
    Object.keys(SIGNS)
      .flatMap((name) => (kept.includes(name) ? [] : SIGNS[name]))
      .join("|"),
  );

const BUNDLES = [
  { imports: "{ DateTime }", recorded: 63_200, without: allBut() },
  { imports: "{ DateTime, DateTimeFormat }", recorded: 82_000, without: allBut() },
  { imports: "{ DateTime, HebrewChronology }", without: allBut("hebrew") },
  { imports: "{ readPeriod }", without: allBut("readPeriod") },
  // It reads dates in the Persian and lunar calendars by our rules, not the host's.
  { imports: "{ readDate }", without: allBut("readDate", "hebrew", "persian", "tables") },
  { imports: "{ localDate }", from: "kalends/codecs", without: allBut("entryPoints") },
  { imports: "{ parsers }", from: "kalends/postgres", without: allBut("entryPoints") },
  { imports: "{ WorkingHours }", without: allBut("workingHours") },
  { imports: "{ zoneAbbreviations }", without: allBut("abbreviations") },
  { imports: "{ Recurrence }", from: "kalends/recurrence", without: allBut("entryPoints") },
  { imports: "{ readEvents }", from: "kalends/recurrence", without: allBut("entryPoints", "windows", "events") },
  { imports: "*", without: new RegExp(SIGNS.entryPoints) },
];

for (const { imports, from = "kalends", recorded, without } of BUNDLES) {
  const [{ text }] = buildSync({
    stdin: { contents: `export ${imports} from "${from}";`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const { code } = await minify(text, { module: true, compress: { passes: 2 } });
  const size = gzipSync(code, { level: 9 }).length;
  const stowaway = without.exec(code)?.[0];
  const notes = [
    `${(size / 1000).toFixed(1)} kB`,
    recorded && `the tripwire is at ${recorded / 1000}`,
    stowaway && `it holds ${stowaway}`,
  ];
  console.log(`${imports}: ${notes.filter(Boolean).join("; ")}`);
  if (size > recorded || stowaway) process.exitCode = 1;
}
