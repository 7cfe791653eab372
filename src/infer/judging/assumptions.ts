import { now } from "../../internal/clock.js";
import { show } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { type Meaning, meaningIn, offsetOfMeaning, regionalMeanings } from "../../zone/abbreviations.js";
import { printOffset } from "../../zone/offset-text.js";
import type { Reading, ZoneText } from "../grammar/reading.js";
import { isWholeDate } from "../candidates.js";
import { hasTwoDigitYear } from "../fields/fields.js";
import type { Assumption, Request } from "../options.js";
import type { Survey } from "./survey.js";

/** Whether a zone's name has a meaning in other places too, and neither an offset nor the option settles it. */
function isGuessedName(written: ZoneText | null, { zone }: Request): boolean {
  const name = written?.name?.zone;
  if (!name || written.offsets.length > 0 || written.id || name.meanings.length !== 1) return false;
  const [meaning] = name.meanings;
  if (!regionalMeanings(name.name).some((rival: Meaning): boolean => typeof rival === "number")) return false;
  if (!zone) return true;
  const isZonesOwn =
    meaningIn(zone, name.name) !== undefined ||
    Math.abs(zone.getStandardOffset(now()) - offsetOfMeaning(meaning, now())) <= Millis.Hour;
  return !isZonesOwn;
}

/** What a reading guesses by itself, whatever its rivals. */
export function guessesOf({ date, zone }: Reading, request: Request): Assumption[] {
  const guesses: Assumption[] = [];
  if (request.notAfter === undefined && hasTwoDigitYear(date)) {
    const message =
      'Two-digit years were taken to be from 80 years ago to 19 years ahead. To be sure, set the option "notAfter".';
    guesses.push({ code: "century", message });
  }
  if (isGuessedName(zone, request)) {
    const { name, meanings } = zone!.name!.zone;
    const offset = printOffset(offsetOfMeaning(meanings[0], now()));
    guesses.push({
      code: "zone",
      message: `${name} was taken as ${offset}, but has other meanings. To be sure, set the option "zone".`,
    });
  }
  return guesses;
}

/** What was guessed for the rows that were read, each once. */
export function assumptionsOf({ groups, uses, texts, request }: Survey): Assumption[] {
  const assumptions = new Map<string, Assumption>();
  for (const [reading, { row }] of uses) {
    const { id, date } = reading;
    const guess = date && groups.get(date.shape)?.verdict.guess;
    if (guess && !assumptions.has(date.shape)) {
      const option = isWholeDate(date) ? "order" : "as";
      const message = `Dates like ${show(texts[row])} were read as ${id}, because ${guess}. To be sure, set the option "${option}".`;
      assumptions.set(date.shape, { code: "order", message });
    }
    for (const assumption of guessesOf(reading, request)) assumptions.set(assumption.message, assumption);
  }
  return [...assumptions.values()];
}
