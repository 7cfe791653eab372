// Bundles the built package as a user's bundler would, and fails if a bundle is too large or holds what it should not.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { minify } from "terser";

// Neither target is met: docs/performance.md says why. Until they are, the ceilings keep the sizes from growing.
const BUNDLES = [
  {
    title: "DateTime alone",
    source: 'export { DateTime } from "kalends";',
    target: 25_000,
    ceiling: 32_500,
    without: /(Gregorian|Julian|GJ|Buddhist|Coptic|Ethiopic|Islamic|Persian|Lenient|Strict|Limit|Zoned)Chronology|TZif/,
  },
  {
    title: "The main entry point",
    source: 'export * from "kalends";',
    target: 45_000,
    ceiling: 61_500,
    without: /TZif|node:/,
  },
];

for (const { title, source, target, ceiling, without } of BUNDLES) {
  const [{ text }] = buildSync({
    stdin: { contents: source, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const { code } = await minify(text, { module: true, compress: { passes: 2 } });
  const size = gzipSync(code, { level: 9 }).length;
  const stowaway = without.exec(code)?.[0];
  console.log(
    `${title}: ${(size / 1000).toFixed(1)} kB, ${size > target ? "OVER" : "within"} its target of ${target / 1000}; the ceiling is ${ceiling / 1000}${stowaway ? `; it holds ${stowaway}` : ""}`,
  );
  if (size > ceiling || stowaway) process.exitCode = 1;
}
