import { printFraction } from "../elements/fraction.js";
import { printName } from "../elements/name.js";
import { printNumber } from "../elements/number.js";
import { printOffsetStep } from "../elements/offset.js";
import { printTwoDigitYear } from "../elements/two-digit-year.js";
import {
  FIRST_YEAR,
  mayShowFirstYear,
  requirePrintable,
  type Step,
  StepKind,
  type Subject,
  valueOf,
} from "../pattern/step.js";

/** The generic path, for any calendar and any partial. */
export function printSteps(steps: readonly Step[], subject: Subject): string {
  let text = "";
  for (let index = 0; index < steps.length; index++) {
    const current = steps[index];
    requirePrintable(subject.partial, current);
    if (mayShowFirstYear(current, steps[index + 1], subject.calendar) && valueOf(current, subject) === 1)
      text += FIRST_YEAR;
    else text += current.print ? current.print(subject) : printStep(current, subject);
  }
  return text;
}

function printStep(current: Step, subject: Subject): string {
  switch (current.kind) {
    case StepKind.Literal:
      return current.text!;
    case StepKind.Number:
      return printNumber(current, subject);
    case StepKind.TwoDigitYear:
      return printTwoDigitYear(current, subject);
    case StepKind.Fraction:
      return printFraction(current, subject);
    case StepKind.Name:
      return printName(current, subject);
    case StepKind.Offset:
      return printOffsetStep(current, subject);
    case StepKind.ZoneId:
      return subject.zone?.getID() ?? "";
    default:
      return (
        subject.zone?.[current.isFullName ? "getName" : "getShortName"](
          subject.local - subject.offset,
          subject.locale,
        ) ?? ""
      );
  }
}

export function canPrint(steps: readonly Step[]): boolean {
  return steps.every((current: Step): boolean => current.kind !== StepKind.Custom || current.print !== null);
}
