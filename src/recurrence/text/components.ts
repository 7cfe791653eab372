// Nests the lines of iCalendar text by their BEGIN and END.
import { type ContentLine, linesOf } from "./content-lines.js";

export interface Component {
  name: string;
  /** Its BEGIN. */
  begin: ContentLine | undefined;
  lines: ContentLine[];
  children: Component[];
  /** Whether it has its END. Without that, lines may have been cut off. */
  isClosed: boolean;
}

/** These never lie within one another, so one that begins ends the last. */
const IN_CALENDAR: readonly string[] = ["VEVENT", "VTODO", "VJOURNAL", "VFREEBUSY", "VTIMEZONE"];
const MOST_DEPTH = 8;

export const linesNamed = ({ lines }: Component, name: string): ContentLine[] =>
  lines.filter((line) => line.name === name);

/** The whole text is a component without a name. An END that matches nothing stays among the lines. */
export function componentsOf(text: string): Component {
  const open: Component[] = [{ name: "", begin: undefined, lines: [], children: [], isClosed: true }];
  const depthOf = (name: string): number => open.map((each) => each.name).lastIndexOf(name);
  for (const line of linesOf(text)) {
    const name = !line.isBroken && (line.name === "BEGIN" || line.name === "END") ? line.value.toUpperCase() : "";
    if (name && line.name === "BEGIN") {
      if (name === "VCALENDAR") open.length = 1;
      else
        open.length = IN_CALENDAR.includes(name)
          ? Math.max(0, depthOf("VCALENDAR")) + 1
          : Math.min(open.length, MOST_DEPTH);
      const component: Component = { name, begin: line, lines: [], children: [], isClosed: false };
      open.at(-1)!.children.push(component);
      open.push(component);
    } else if (name && depthOf(name) > 0) open.splice(depthOf(name))[0].isClosed = true;
    else open.at(-1)!.lines.push(line);
  }
  return open[0];
}

/** Each calendar of a text, and first the text itself, since events are also passed around without one. */
export const calendarsIn = (root: Component): Component[] => [
  root,
  ...root.children.filter(({ name }) => name === "VCALENDAR"),
];
