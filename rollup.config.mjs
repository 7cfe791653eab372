// Bundles what tsc wrote to build/. Each entry point gets an ES module for bundlers and browsers, CommonJS for Node,
// a thin ES module over that CommonJS, so that import and require share one copy in Node, and declarations.
import { resolve } from "node:path";
import { dts } from "rollup-plugin-dts";
import { minify } from "terser";
import { nodeParts } from "./scripts/node-parts.mjs";

const ENTRIES = { index: "build/index", tzif: "build/tzif/index", zoneinfo: "build/zoneinfo/index" };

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

/** tsc drops the comment that marks these calls as pure. Without it, no bundler could drop an unused calendar. */
const pureCalendarKeys = {
  name: "pure-calendar-keys",
  transform: (code) => code.replaceAll("static key = answerFor(", "static key = /* @__PURE__ */ answerFor("),
};

/** Functions are hoisted anyway, and a user's bundle compresses better with them apart from the classes. */
const functionsFirst = {
  name: "functions-first",
  renderChunk(code) {
    const [functions, others] = [[], []];
    let start = 0;
    for (const { type, end } of this.parse(code).body)
      (type === "FunctionDeclaration" ? functions : others).push(code.slice(start, (start = end)));
    return [...functions, ...others].join("\n");
  },
};

/** Node scans these files at every start, so they are kept small. Names stay, for stack traces. */
const compact = {
  name: "compact",
  renderChunk: async (code) =>
    (
      await minify(code, {
        compress: false,
        toplevel: true,
        keep_classnames: true,
        keep_fnames: true,
        format: { ascii_only: true, semicolons: false },
      })
    ).code,
};

/** The wrapper uses require, because an import would make Node scan the whole file for its exports first. */
function nodeWrapper(name) {
  return {
    name: "node-wrapper",
    generateBundle(_, bundle) {
      const { exports } = bundle[`${name}.cjs`];
      const source = `import { createRequire } from "node:module";
export const { ${exports.join(", ")} } = createRequire(import.meta.url)("./${name}.cjs");
`;
      this.emitFile({ type: "asset", fileName: `${name}.node.mjs`, source });
      this.emitFile({ type: "asset", fileName: `${name}.d.mts`, source: `export * from "./${name}.cjs";\n` });
    },
  };
}

function onwarn(warning) {
  // scripts/check-layers.mjs says where cycles are allowed.
  if (!["CIRCULAR_DEPENDENCY", "CIRCULAR_CHUNK"].includes(warning.code)) throw new Error(warning.message);
}

function job(input, output, plugins) {
  return { input, output, plugins, makeAbsoluteExternalsRelative: false, onwarn };
}

export default Object.entries(ENTRIES).flatMap(([name, path]) => [
  job(`${path}.js`, { file: `dist/${name}.mjs`, format: "es" }, [
    siblings(name, "mjs"),
    pureCalendarKeys,
    name === "index" && functionsFirst,
  ]),
  job(`${path}.js`, { dir: "dist", entryFileNames: `${name}.cjs`, format: "cjs" }, [
    siblings(name, "cjs"),
    name === "index" && nodeParts,
    compact,
    nodeWrapper(name),
  ]),
  job(`${path}.d.ts`, { file: `dist/${name}.d.cts`, format: "es" }, [siblings(name, "cjs"), dts()]),
]);
