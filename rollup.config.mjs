// Bundles what tsc wrote to build/. Each entry point gets:
//   NAME.mjs       readable code, for bundlers and browsers
//   NAME.cjs       the same for Node, minified because Node reads it at every start, with a source map
//   NAME.node.mjs  a thin ES module over that, so that import and require share one copy
//   NAME.d.cts     the declarations, which NAME.d.mts passes on
import { resolve } from "node:path";
import terser from "@rollup/plugin-terser";
import { dts } from "rollup-plugin-dts";
import { declareTypes } from "./scripts/declare-types.mjs";
import { flagArguments } from "./scripts/flag-arguments.mjs";
import { AUGMENTATION, narrowByClass, narrowDefaults } from "./scripts/strict-types.mjs";

const ENTRIES = {
  index: "build/index",
  codecs: "build/codecs/index",
  field: "build/field-blocks/index",
  postgres: "build/postgres/index",
  recurrence: "build/recurrence/index",
  strict: "build/strict/index",
  tzif: "build/tzif/index",
  zoneinfo: "build/zoneinfo/index",
};

/** Keeps the other entry points out of this one's bundle, and names their files instead. */
function siblings(name, extension) {
  return {
    name: "siblings",
    resolveId(source, importer) {
      if (source.startsWith("node:")) return false;
      const path = importer && resolve(importer, "..", source);
      const sibling = Object.keys(ENTRIES).find((other) => other !== name && path === resolve(`${ENTRIES[other]}.js`));
      return sibling ? { id: `./${sibling}.${extension}`, external: true } : null;
    },
  };
}

/** Node scans every CommonJS file that is imported, which doubles the start-up. So it gets a bridge of one line to scan. */
function nodeWrapper(name) {
  return {
    name: "node-wrapper",
    generateBundle(_, bundle) {
      const names = bundle[`${name}.cjs`].exports.join(", ");
      const files = {
        [`${name}.bridge.cjs`]: `exports.library = require("./${name}.cjs");\n`,
        [`${name}.node.mjs`]: names
          ? `import { library } from "./${name}.bridge.cjs";\nexport const { ${names} } = library;\n`
          : `import "./${name}.bridge.cjs";\n`,
        [`${name}.d.mts`]: `export * from "./${name}.cjs";\n`,
      };
      for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: "asset", fileName, source });
    },
  };
}

/** Names stay, for stack traces and the console. */
const minified = () =>
  terser({
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    format: { ascii_only: true, semicolons: false },
  });

function onwarn(warning) {
  // scripts/check-layers.mjs says where cycles are allowed.
  if (warning.code === "CIRCULAR_DEPENDENCY") return;
  // Strict mode exports nothing, so its declarations are empty until they are finished.
  if (warning.code !== "EMPTY_BUNDLE") throw new Error(warning.message);
}

function job(input, output, plugins) {
  return { input, output, plugins, makeAbsoluteExternalsRelative: false, onwarn };
}

const FINISH_DECLARATIONS = {
  index: (code) => narrowDefaults(flagArguments(narrowByClass(code))),
  strict: () => AUGMENTATION,
};

const entryPoints = Object.entries(ENTRIES).flatMap(([name, path]) => [
  job(`${path}.js`, { file: `dist/${name}.mjs`, format: "es" }, [siblings(name, "mjs")]),
  job(`${path}.js`, { file: `dist/${name}.cjs`, format: "cjs", sourcemap: true }, [
    siblings(name, "cjs"),
    minified(),
    nodeWrapper(name),
  ]),
  job(`${path}.d.ts`, { file: `dist/${name}.d.cts`, format: "es" }, [
    siblings(name, "cjs"),
    dts(),
    { name: "finish-declarations", renderChunk: FINISH_DECLARATIONS[name] ?? flagArguments },
    { name: "declare-types", renderChunk: (code) => declareTypes(code, `${path}.d.ts`) },
  ]),
]);

// The command is no entry point: only bin/ and examples/ import it.
export default [
  ...entryPoints,
  job("build/cli/index.js", { file: "dist/cli.mjs", format: "es" }, [siblings("cli", "node.mjs")]),
];
