const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { casesOf, withDepartures } = require("./harness.cjs");

const read = (...path) => casesOf(readFileSync(join(__dirname, ...path), "utf8"));

const departures = read("departures.tsv");

/** These hold once `kalends/strict` is imported. It cannot be turned off, so they are kept apart. */
const strictCases = read("cases", "strict.tsv");

/** Each other file's name and its cases, as they were recorded or designed. */
const recorded = readdirSync(join(__dirname, "cases"))
  .filter((name) => name !== "strict.tsv")
  .map((name) => [name, read("cases", name)]);

/** The same with the outcomes that Kalends must give. */
const expected = recorded.map(([name, cases]) => [name, withDepartures(cases, departures)]);

/** What the cases can name. `load` is a `require` that finds the package. */
function library(load) {
  return {
    ...load("kalends"),
    ...load("kalends/recurrence"),
    ...load("kalends/field"),
    codecs: load("kalends/codecs"),
    postgres: load("kalends/postgres"),
  };
}

module.exports = { departures, expected, library, recorded, strictCases };
