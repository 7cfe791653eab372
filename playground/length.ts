// Reads a typed length of time.
import { readPeriod } from "kalends";
import { type LengthAnswer, outcomeOf, type Settings } from "./messages.js";

export function tryLength({ text, ...settings }: Settings): LengthAnswer {
  const options: Settings = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== ""));
  const call = `readPeriod(${JSON.stringify(text)}, ${JSON.stringify(options)})`;
  const answer: Omit<LengthAnswer, "outcome"> = {
    kind: "length",
    assumptions: [],
    candidates: [],
    code: `import { readPeriod } from "kalends";\n\nconst { value, error, assumptions } = ${call};`,
  };
  const outcome = outcomeOf(() => {
    const result = readPeriod(text, options);
    if (!result.success) {
      answer.candidates = result.error.candidates.map((each) => ({
        value: `${each.value}`,
        settings: { largestUnit: each.options.largestUnit! },
      }));
      throw result.error;
    }
    answer.assumptions = result.assumptions.map(({ message }) => message);
    return `${result.value}\n${result.value.toLocaleString(options.locale ?? "en")}`;
  });
  return { ...answer, outcome };
}
