// A Rollup plugin that splits the CommonJS build into parts, which Node loads on first use. V8 scans every function of
// a file that it loads, and for the whole library that takes longer than all else that Kalends does for a first print.

/** A module goes to the first part that matches its path. What matches none is the core, which stays in index.cjs. */
const PARTS = {
  // Calendars announce their keys as they load, so whatever looks up a key other than ISO's must come with them.
  calendars: [
    /^chrono\/((?!assembled|calendar|iso)\w+-chronology|day-calendar|decorator|define-calendar)$/,
    /^values\/(\w+-chronology|revive)$/,
    /^text\/(timestamp-reader|usual-stamp|instants)$/,
  ],
  fields: [/^chrono\/\w+-fields$/, /^field\/(names|partial-arithmetic|ruled-field)$/, /^values\/.*propert/],
  conversions: [
    /^values\/(date-fields|interval-ends|locale-text|period-amounts|steps)$/,
    /^text\/(iso-period|period-words)$/,
  ],
  values: [
    /^values\/(?!(index|value|(abstract-)?instant|(abstract-|base-)?date-time|arithmetic|conversion|parsing|temporal)$)/,
  ],
  parsers: [
    /^format\/(iso-fields|iso-steps|layout|period-elements)$/,
    /^text\/(alternatives|format-reader|java-|parse-steps|pattern-guesses|resolve|search|shapes|style-patterns)/,
    /^text\/elements\/(choice|zone-)/,
  ],
  formats: [/^format\//, /^text\/(bucket|pattern-mistakes|settings)$/],
};

function partOf(id) {
  const path = id.replaceAll("\\", "/").replace(/^.*\/build\/|\.js$/g, "");
  if (path === "index") return undefined;
  return Object.keys(PARTS).find((part) => PARTS[part].some((pattern) => pattern.test(path))) ?? "core";
}

/** Rollup reaches another chunk through a variable. It starts as a stand-in, whose first use puts the part there. */
function withLazyImports(code) {
  return code
    .replace(/^require\(.*\n/gm, "")
    .replace(/^var ([\w$]+) = require\('\.\/(?:parts\/)?(\w+)-.*\);/gm, (_, variable, part) =>
      part === "core"
        ? `const ${variable} = load("core");`
        : `let ${variable} = new Proxy({}, { get: (_, name) => (${variable} = load("${part}"))[name] });`,
    );
}

function withLazyExports(code) {
  return code.replace(
    /^exports\.(\w+) = (?!core\.)(.+);/gm,
    'Object.defineProperty(exports, "$1", { enumerable: true, configurable: true, get: () => $2 });',
  );
}

/**
 * Parts get each other from `load`, because `require` gives a second copy once a test runner has reset its cache.
 * The parentheses tell V8 to compile the function at once, instead of scanning it twice.
 */
const factoryOf = (code) => `(function (load, exports) {\n${code}\nreturn exports;\n})`;

/** Names each file in full, for tools that trace what a program needs. */
const loaderOf = (core, parts) => `"use strict";
const partFiles = { ${parts.map(({ name, fileName }) => `${name}: () => require("./${fileName}")`)} };
const loadedParts = {};
const load = (part) => (loadedParts[part] ??= partFiles[part]()(load, {}));
loadedParts.core = ${factoryOf(core.code)}(load, {});
`;

export const nodeParts = {
  name: "node-parts",
  outputOptions: (options) => ({
    ...options,
    manualChunks: partOf,
    onlyExplicitManualChunks: true,
    hoistTransitiveImports: false,
    // The hash keeps a running program from mixing its parts with those of an upgrade.
    chunkFileNames: "parts/[name]-[hash].cjs",
  }),
  renderChunk: (code, { isEntry }) => withLazyImports(isEntry ? withLazyExports(code) : code),
  generateBundle(_, bundle) {
    const [entry, core, ...parts] = ["index", "core", ...Object.keys(PARTS)].map((name) =>
      Object.values(bundle).find((chunk) => chunk.name === name),
    );
    entry.code = loaderOf(core, parts) + entry.code;
    delete bundle[core.fileName];
    for (const part of parts) part.code = `module.exports = ${factoryOf(part.code)};\n`;
  },
};
