// Lists the first dates of a typed rule.
import { LocalDate, revive } from "kalends";
import { Recurrence } from "kalends/recurrence";
import { outcomeOf, type RecurrenceAnswer, type Settings } from "./messages.js";

const DATES_TO_SHOW = 12;

// A rule may name any calendar, and `revive` keeps them all in the bundle.
revive(structuredClone(new LocalDate(2000, 1, 1)));

export function tryRecurrence({ text, zone }: Settings): RecurrenceAnswer {
  const options = zone ? { zone } : undefined;
  const linesOf = (recurrence: Recurrence): string[] =>
    recurrence.take(DATES_TO_SHOW).map((date) => `${date.toString("EEE", "en")} ${date}`);
  const args = [text, options].filter((each) => each !== undefined).map((each) => JSON.stringify(each));
  return {
    kind: "recurrence",
    outcome: outcomeOf(() => linesOf(Recurrence.parse(text, options)).join("\n") || "The rule has no dates."),
    code: `import { Recurrence } from "kalends/recurrence";\n\nRecurrence.parse(${args.join(", ")}).take(${DATES_TO_SHOW});`,
  };
}
