import { DateTimeParseError, IllegalArgumentError, type ParseFailureReason } from "../index.js";

/** `remedy` is in SQL, since the value cannot be changed on this side. */
export function refuse(
  text: string,
  problem: string,
  remedy: string,
  reason: ParseFailureReason = "out-of-range",
): never {
  throw new DateTimeParseError(text, 0, reason, `${problem}; in SQL, ${remedy}`);
}

/** The groups of a text that must have a form. */
export function groupsOf(
  form: RegExp,
  text: string,
  type: string,
  remedy: string = `cast it with ::${type}`,
): (string | undefined)[] {
  if (typeof text !== "string")
    throw new IllegalArgumentError(`Expected the text of a ${type} from Postgres; have the driver leave it as text`);
  return (form.exec(text) ?? refuse(text, `this is not the text of a ${type}`, remedy, "mismatch")).slice(1);
}
