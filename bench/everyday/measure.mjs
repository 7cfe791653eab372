// Times every call in every library in one process, so that call sites are as mixed as in a real program.
import { bestTimes } from "../timing.mjs";
import { CALLS, UNCOMPARED } from "./calls.mjs";
import { comparable, inputsOf, LIBRARIES } from "./values.mjs";

const inputs = LIBRARIES.map(inputsOf);
const rows = Object.entries(CALLS).flatMap(([name, calls]) =>
  calls.flatMap((call, index) => (call ? [[`${index} ${name}`, call, inputs[index]]] : [])),
);
const times = bestTimes(rows, 4, 15_000);

const results = Object.entries(CALLS).map(([name, calls]) => {
  const answers = calls.map((call, index) => call && inputs[index].map((input) => comparable(call(input))));
  const peers = LIBRARIES.map((library, index) => ({
    library,
    time: times[`${index} ${name}`],
    differing: UNCOMPARED.test(name) ? 0 : answers[index]?.filter((answer, at) => answer !== answers[0][at]).length,
  })).filter(({ time }) => time);
  return { name, time: peers.shift().time, peers };
});
console.log(JSON.stringify(results));
