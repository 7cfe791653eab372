// Bundles the built package as a user's bundler would, and fails if a bundle is too large or holds what it should not.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { minify } from "terser";

/** Signs of code that a program must not pay for unless it imports it: a calendar's class name, TZif, messages of revive and readDates. */
const UNUSED =
  /(Gregorian|Julian|GJ|Buddhist|Coptic|Ethiopic|Islamic|Persian|Lenient|Strict|Limit|Zoned)Chronology|TZif|node:|structured clone|regular series/;

const BUNDLES = [
  { imports: "{ DateTime }", ceiling: 40_000, without: UNUSED },
  { imports: "{ DateTime, DateTimeFormat }", ceiling: 55_000, without: UNUSED },
  { imports: "*", without: /TZif|node:/ },
];

for (const { imports, ceiling, without } of BUNDLES) {
  const [{ text }] = buildSync({
    stdin: { contents: `export ${imports} from "kalends";`, resolveDir: process.cwd() },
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
    ceiling && `the ceiling is ${ceiling / 1000}`,
    stowaway && `it holds ${stowaway}`,
  ];
  console.log(`${imports}: ${notes.filter(Boolean).join("; ")}`);
  if (size > ceiling || stowaway) process.exitCode = 1;
}
