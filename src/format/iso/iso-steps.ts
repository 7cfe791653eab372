// The grammar of ISODateTimeFormat.
import { Field } from "../../field/tables.js";
import { choiceStep } from "../../text/elements/choice.js";
import { fractionStep } from "../../text/elements/fraction.js";
import { literalStep } from "../../text/elements/literal.js";
import { offsetStep } from "../../text/elements/offset.js";
import { compileJodaPattern } from "../../text/pattern/joda-pattern.js";
import { type Step, StepKind } from "../../text/pattern/step.js";

/** A pattern's steps under ISO's rules. In the basic format, numbers have fixed widths. `SSSSSSSSS` prints three digits. */
export function isoSteps(pattern: string, isBasic: boolean = false): Step[] {
  return compileJodaPattern(pattern).map((current: Step): Step => {
    if (current.kind === StepKind.Offset) return offsetStep("Z", "Z", !isBasic, 2, isBasic ? 2 : 4);
    if (current.kind === StepKind.Fraction) return { ...current, min: 3 };
    if (current.kind !== StepKind.Number) return current;
    return { ...current, exactDigits: 0, ...(isBasic && { smartMin: current.min, max: current.min }) };
  });
}

const oneOf = (...choices: Step[][]): Step => choiceStep(choices, false);
export const optional = (...choices: Step[][]): Step => choiceStep(choices, true);

export function dateElement(): Step {
  return oneOf(
    [...isoSteps("yyyy"), optional([...isoSteps("-MM"), optional(isoSteps("-dd"))])],
    [...isoSteps("xxxx-'W'ww"), optional(isoSteps("-e"))],
    isoSteps("yyyy-DDD"),
  );
}

/** The last field may have a fraction. */
export function timeElement(): Step[] {
  const fractionOf = (field: Field): Step[] => [
    oneOf([literalStep(".")], [literalStep(",")]),
    fractionStep(field, 1, 9),
  ];
  const seconds = [...isoSteps(":ss"), optional(fractionOf(Field.SecondOfDay))];
  const minutes = [...isoSteps(":mm"), optional(seconds, fractionOf(Field.MinuteOfDay))];
  return [...isoSteps("HH"), optional(minutes, fractionOf(Field.HourOfDay))];
}

export function dateOptionalTime(): Step[] {
  return [dateElement(), optional([literalStep("T"), optional(timeElement()), optional(isoSteps("Z"))])];
}

export function dateOrTime(): Step[] {
  return [oneOf([literalStep("T"), ...timeElement(), optional(isoSteps("Z"))], dateOptionalTime())];
}
