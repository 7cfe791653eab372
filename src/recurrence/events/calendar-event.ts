// What a user sees of a VEVENT.
import { expected } from "../support.js";
import { type Component, linesNamed } from "../text/components.js";
import { type ContentLine, unescaped } from "../text/content-lines.js";

/** A line of an event, such as its `LOCATION` or an `ATTENDEE`. */
export interface EventProperty {
  /** The name, in capitals. */
  readonly name: string;
  /** The text after the colon, unescaped. */
  readonly value: string;
  /** The parameters, by their names in capitals. */
  readonly parameters: Readonly<Record<string, string>>;
}

/** One `VEVENT` of a file. */
export interface CalendarEvent {
  /** Its `UID`, which an edited occurrence shares with its series. */
  readonly uid: string | null;
  /** Its `SUMMARY`, which is its title. */
  readonly summary: string | null;
  /** The first property of a name, in any letter case, or `null`. */
  getProperty(name: string): EventProperty | null;
  /** All the properties of a name, in any letter case. */
  getProperties(name: string): EventProperty[];
}

/** RFC 6868 writes these in a parameter. */
const CARETS: Readonly<Record<string, string>> = { "^n": "\n", "^'": '"', "^^": "^" };

function propertyOf({ name, value, parameters }: ContentLine): EventProperty {
  const entries = Array.from(parameters, ([key, text]) => [key, text.replace(/\^[n'^]/g, (caret) => CARETS[caret])]);
  return { name, value: unescaped(value), parameters: Object.fromEntries(entries) };
}

export function textIn({ lines }: Component, name: string): string | null {
  const line = lines.find((each) => each.name === name && !each.isBroken);
  return line ? unescaped(line.value) : null;
}

export function eventOf(component: Component): CalendarEvent {
  function getProperties(name: string): EventProperty[] {
    const lines = linesNamed(
      component,
      typeof name === "string" ? name.toUpperCase() : expected("the name of a property", name),
    );
    return lines.filter(({ isBroken }) => !isBroken).map(propertyOf);
  }
  return {
    uid: textIn(component, "UID"),
    summary: textIn(component, "SUMMARY"),
    getProperty: (name) => getProperties(name)[0] ?? null,
    getProperties,
  };
}
