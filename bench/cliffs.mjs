// Times every public method on the arguments that the recorded cases give it, and lists those above a microsecond.
import * as kalends from "../dist/index.node.mjs";
import harness from "../tests/conformance/harness.cjs";
import cases from "../tests/conformance/load.cjs";
import { kept } from "./timing.mjs";

const LIMIT = 1000;
const SAMPLES = 24;

/** Each class's methods, inherited ones too, as [holder, key, name]. */
function* methodsOf(type, seen) {
  for (const start of [type, type.prototype])
    for (
      let holder = start;
      holder && ![Object.prototype, Function.prototype].includes(holder);
      holder = Object.getPrototypeOf(holder)
    ) {
      if (seen.has(holder)) continue;
      seen.add(holder);
      const owner = typeof holder === "function" ? `${holder.name}.` : `${holder.constructor.name}#`;
      for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder)))
        if (typeof value === "function" && key !== "constructor") yield [holder, key, owner + key];
    }
}

/** The calls that the cases themselves make, and that do not throw. Those that change something are left out. */
function recordCalls() {
  const classes = Object.values(kalends).flatMap((each) => (each.prototype ? [each, each.Property ?? []].flat() : []));
  const seen = new Set();
  const methods = classes
    .flatMap((type) => [...methodsOf(type, seen)])
    .filter(([, , name]) => !/\.set|Builder#|Bucket#/.test(name));
  let depth = 0;
  const records = methods.map(([holder, key, name]) => {
    const record = { holder, key, name, method: holder[key], calls: [] };
    holder[key] = function (...args) {
      depth++;
      try {
        const result = record.method.apply(this, args);
        if (depth === 1) record.calls.push([this, args]);
        return result;
      } finally {
        depth--;
      }
    };
    return record;
  });
  for (const [, list] of cases.expected) harness.replay(kalends, list);
  for (const { holder, key, method } of records) holder[key] = method;
  return records.filter(({ calls }) => calls.length > 0);
}

function nanosOf(method, [target, args], repeats) {
  const start = performance.now();
  try {
    for (let count = 0; count < repeats; count++) kept[0] = method.apply(target, args);
  } catch {
    // A mutable value can run out of range when a change is repeated.
    return 0;
  }
  return ((performance.now() - start) * 1e6) / repeats;
}

function timeOf({ name, method, calls }) {
  const sample = calls.filter((_, index) => index % Math.ceil(calls.length / SAMPLES) === 0);
  for (const call of sample) nanosOf(method, call, Math.ceil(3000 / sample.length));
  const times = sample.map((call) => Math.min(nanosOf(method, call, 50), nanosOf(method, call, 50)));
  return [name, times.sort((a, b) => a - b)[times.length >> 1]];
}

// The first pass is for the compiler.
const records = recordCalls();
records.forEach(timeOf);
const timed = records.map(timeOf);
const slow = timed.filter(([, nanos]) => nanos > LIMIT).sort((a, b) => b[1] - a[1]);
console.log(`Of ${timed.length} methods, ${slow.length} take over 1 µs on their median case:\n`);
console.log(slow.map(([name, nanos]) => `${name} ${(nanos / 1000).toFixed(1)}`).join(", "));
