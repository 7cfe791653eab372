// Bundles the built package as a user's bundler would, and fails if a bundle is too large or holds what it should not.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { minify } from "terser";

const BUNDLES = [
  {
    title: "DateTime alone",
    source: 'export { DateTime } from "kalends";',
    limit: 25_000,
    without: /(Gregorian|Julian|GJ|Buddhist|Coptic|Ethiopic|Islamic|Persian|Lenient|Strict|Limit|Zoned)Chronology|TZif/,
  },
  { title: "The main entry point", source: 'export * from "kalends";', limit: 45_000, without: /TZif|node:/ },
];

for (const { title, source, limit, without } of BUNDLES) {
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
    `${title}: ${(size / 1000).toFixed(1)} kB, of at most ${limit / 1000}${stowaway ? `; it holds ${stowaway}` : ""}`,
  );
  if (size > limit || stowaway) process.exitCode = 1;
}
