// Other patterns, zones and locales, all in one process, and the cost of 20 formats against 2.
import { DateTime, DateTimeFormat, DateTimeZone } from "../dist/index.node.mjs";
import { flat, INPUTS, mixed } from "./inputs.mjs";

function time(workload, inputs) {
  const times = Array.from({ length: 60 }, () => {
    const start = performance.now();
    for (const input of inputs) if (workload(input) === null) throw new Error(`No answer for ${input}`);
    return ((performance.now() - start) * 1e6) / inputs.length;
  });
  return Math.round(times.toSorted((a, b) => a - b)[15]);
}

const results = [];
for (const [pattern, id, locale] of [
  ["d MMMM yyyy, H:mm", "Europe/Berlin", "de"],
  ["M/d/yy h:mm a", "Australia/Lord_Howe", "en-US"],
  ["EEE, dd MMM yyyy HH:mm:ss Z", "Asia/Kolkata", "en-GB"],
  ["yyyyMMdd'T'HHmmss.SSS", "America/Sao_Paulo", "pt-BR"],
]) {
  const zone = DateTimeZone.forID(id);
  const format = DateTimeFormat.forPattern(pattern).withLocale(locale).withZone(zone);
  const texts = INPUTS.millis.map((n) => flat(format.print(n)));
  const print = time((n) => format.print(new DateTime(n, zone)), INPUTS.millis);
  results.push(
    `\`${pattern}\` in ${id}, ${locale}: print ${print} ns, parse ${time((text) => format.tryParseDateTime(text), texts)} ns`,
  );
}

const two = ["yyyy-MM-dd", "dd/MM/yyyy"];
const others = ["dd.MM.yyyy", "yyyy/MM/dd", "yyyyMMdd", "d MMM yyyy", "MMM d, yyyy", "dd-MMM-yy"];
const twenty = [...others, ...others.map((p) => `${p} HH:mm`), ...others.map((p) => `${p}'T'HH:mm:ss`), ...two];
const texts = mixed(two, 2000);
for (const patterns of [two, twenty]) {
  const format = DateTimeFormat.forPatterns(patterns).withLocale("en-US");
  results.push(
    `\`forPatterns\` with ${patterns.length} formats: ${time((text) => format.tryParseLocalDate(text), texts)} ns`,
  );
}
console.log(JSON.stringify(results));
