// Runs the built ES module in Chromium, under a Content-Security-Policy that forbids eval.
import assert from "node:assert";
import { execSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { isDeparture } from "../tests/conformance/departures.cjs";
import { casesOf, isEnough } from "../tests/conformance/harness.cjs";
import * as kalends from "../dist/index.mjs";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const files = readdirSync("tests/conformance/cases").map((name) => [
  name,
  casesOf(read(`tests/conformance/cases/${name}`)),
]);

// Without eval, each case has to arrive as code.
const asCode = ([expression, expected]) =>
  `[() => ${expression}, ${JSON.stringify(expression)}, ${JSON.stringify(expected)}]`;
const MAIN = `
import * as kalends from "/kalends.js";
import harness from "/harness.js";
import { compareWithTemporal } from "/against-temporal.js";
const { ${Object.keys(kalends)}, after } = harness.prepare(kalends);
const replay = (cases) => cases.map(([evaluate, expression, expected]) => ({ expression, expected, actual: harness.difference(kalends, evaluate, expected) })).filter(({ actual }) => actual !== null);
let evalWorks = true;
try { new Function(""); } catch { evalWorks = false; }
globalThis.results = { evalWorks, temporal: compareWithTemporal(kalends), differences: [${files.map(([, cases]) => `replay([${cases.map(asCode).join(",\n")}])`)}] };`;

const PAGES = {
  "/": '<!doctype html><script type="module" src="/main.js"></script>',
  "/main.js": MAIN,
  "/kalends.js": read("dist/index.mjs"),
  "/harness.js": read("tests/conformance/harness.cjs").replace("module.exports =", "export default"),
  "/against-temporal.js": read("tests/browser/against-temporal.mjs"),
};

const server = createServer(({ url }, response) => {
  const type = url === "/" ? "text/html" : "text/javascript";
  response
    .writeHead(PAGES[url] ? 200 : 404, {
      "Content-Type": `${type}; charset=utf-8`,
      "Content-Security-Policy": "default-src 'self'",
    })
    .end(PAGES[url]);
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

const executablePath = process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
try {
  const page = await browser.newPage({ timezoneId: "UTC" });
  const crash = new Promise((_, reject) => page.on("pageerror", reject));
  await Promise.race([crash, page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 300_000 })]);
  const { evalWorks, temporal, differences } = await page.evaluate(() => globalThis.results);
  assert(!evalWorks, "The policy does not forbid eval");
  files.forEach(([name, cases], index) => {
    console.log(`${name}: ${cases.length - differences[index].length} of ${cases.length}`);
    assert.deepStrictEqual(
      differences[index].filter((difference) => !isDeparture(difference)),
      [],
    );
    assert(isEnough(differences[index], cases));
  });
  assert.deepStrictEqual(temporal.wrong.slice(0, 10), []);
  assert(temporal.compared > 10_000);
  console.log(`Chromium ${browser.version()}: ${temporal.compared} answers agree with its Temporal.`);
} finally {
  await browser.close();
  server.close();
}
