// Builds site/: the guides and the API reference by TypeDoc, and the playground on the built package.
import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { buildSync } from "esbuild";

execFileSync(process.execPath, ["node_modules/typedoc/bin/typedoc"], { stdio: "inherit" });

// Without the playground's tsconfig, which points at the source, "kalends" is the package in dist/.
const options = { bundle: true, minify: true, target: "es2022", tsconfigRaw: {} };
const [worker] = buildSync({ ...options, entryPoints: ["playground/worker.ts"], write: false }).outputFiles;
buildSync({
  ...options,
  entryPoints: ["playground/page.ts"],
  define: { WORKER_SOURCE: JSON.stringify(worker.text) },
  outfile: "site/playground.js",
});
for (const name of ["playground.html", "playground.css"]) copyFileSync(`playground/${name}`, `site/${name}`);
