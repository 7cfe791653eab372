// Compares the built declarations with the reports in api/. With --update, it rewrites the reports.
import { resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

for (const entry of ["index", "codecs", "field", "postgres", "recurrence", "tzif", "zoneinfo"]) {
  const declarations = resolve(`dist/${entry}.d.cts`);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve("package.json"),
    configObject: {
      projectFolder: resolve("."),
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { strict: true, module: "node16", lib: ["es2022"], types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: resolve("api"),
        reportTempFolder: resolve("build/api"),
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: process.argv.includes("--update") });
  if (!succeeded) {
    console.error(
      `The API of ${entry} has changed. If that is meant, and breaks no program, run: npm run api -- --update`,
    );
    process.exitCode = 1;
  }
}
