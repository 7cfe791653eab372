// After `npm test -- --coverage`: fails if no test ran a function that has the name of a public member.
import { readdirSync, readFileSync } from "node:fs";
import { relative } from "node:path";

const api = readdirSync("api")
  .map((name) => readFileSync(`api/${name}`, "utf8"))
  .join("\n");
const members = new Set([...api.matchAll(/(\w+)(?:<.*>)?\(/g)].map(([, name]) => name));
// A constructor goes by the name of its class.
for (const [, name] of api.matchAll(/class (\w+?)(?:_2)?\b.*\{\n {4}constructor/g)) members.add(name);

const files = Object.values(JSON.parse(readFileSync("build/coverage/coverage-final.json", "utf8")));
const functions = files.flatMap(({ path, fnMap, f: calls }) =>
  Object.entries(fnMap)
    .filter(([, { name }]) => members.has(name.replace(/^get /, "")))
    .map(([index, { name, line }]) => ({ place: `${relative(".", path)}:${line} ${name}`, isRun: calls[index] > 0 })),
);
const idle = functions.filter(({ isRun }) => !isRun);
console.log(
  idle.map(({ place }) => `No test runs ${place}`).join("\n") ||
    `The tests run all ${functions.length} public functions.`,
);
process.exitCode = idle.length > 0 || functions.length < 1000 ? 1 : 0;
