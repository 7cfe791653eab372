// Prints the outcome of every case under one default zone. Usage: node [--require kalends/strict] outcomes.cjs ZONE
const { describe, prepare } = require("../conformance/harness.cjs");
const { expected, library } = require("../conformance/load.cjs");

const lib = library(require);
const scope = prepare(lib);
lib.DateTimeZone.setDefault(process.argv[2]);

function outcomeOf(expression) {
  try {
    return describe(lib, new Function("scope", `with (scope) return ${expression}`)(scope));
  } catch (error) {
    return `throws ${error}`;
  }
}

console.log(JSON.stringify(expected.flatMap(([, cases]) => cases.map(([expression]) => outcomeOf(expression)))));
