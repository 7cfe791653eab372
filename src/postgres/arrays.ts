import { groupsOf, refuse } from "./refusal.js";

/** The elements of an array in Postgres, which may be `NULL`, and arrays in turn. */
export type PostgresArray<T> = (T | null | PostgresArray<T>)[];

/** Postgres has no more. */
const MOST_DIMENSIONS = 6;

export function arrayOf<T>(readElement: (text: string) => T): (text: string) => PostgresArray<T> {
  return (text) => {
    // An array that does not start at 1 is written with its bounds first.
    const [body] = groupsOf(/^(?:(?:\[-?\d+:-?\d+\])+=)?(\{.*\})$/, text, "array", "select an array");
    const malformed = (): never => refuse(text, "this is not the text of an array", "select an array", "mismatch");
    const open: PostgresArray<T>[] = [[]];
    for (const token of body!.match(/"(?:[^"\\]|\\.)*"?|[{}]|[^{},"]+/g)!) {
      if (token === "{") open.push([]);
      else if (token === "}") (open.at(-2) ?? malformed()).push(open.pop()!);
      else if (token === "NULL") open.at(-1)!.push(null);
      else open.at(-1)!.push(readElement(token[0] === '"' ? token.slice(1, -1).replace(/\\(.)/g, "$1") : token));
      if (open.length > MOST_DIMENSIONS + 1) malformed();
    }
    return open.length === 1 && open[0].length === 1 ? (open[0][0] as PostgresArray<T>) : malformed();
  };
}

export const quoteElement = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
