// A table of how often each parser is right, and how long it takes.
import { bestTimes } from "./timing.mjs";

export const whole = (number) => Math.round(number).toLocaleString("en-US");

function tally(parse, inputs) {
  const counts = [0, 0, 0];
  for (const input of inputs) {
    let millis = NaN;
    try {
      millis = parse(input);
    } catch {
      // A parser that throws has refused.
    }
    if (Number.isNaN(millis)) counts[1]++;
    else counts[millis === input.millis ? 0 : 2]++;
  }
  return counts.map((count) => ((100 * count) / inputs.length).toFixed(0)).join(" / ");
}

/** A parser gives milliseconds, or NaN. The first set of inputs is the one that is timed. */
export function printComparison(parsers, sets) {
  const names = Object.keys(parsers);
  const printRow = (title, cellOf) => console.log(`| ${title} | ${names.map(cellOf).join(" | ")} |`);
  printRow("% right / refused / wrong", (name) => name);
  printRow("---", () => "---");
  for (const [title, inputs] of Object.entries(sets)) printRow(title, (name) => tally(parsers[name], inputs));
  const [[title, inputs]] = Object.entries(sets);
  const times = bestTimes(names.map((name) => [name, parsers[name], inputs]));
  printRow(`ns a text, on ${title}`, (name) => whole(times[name]));
  console.log();
}
