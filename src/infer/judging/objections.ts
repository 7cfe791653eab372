// What the rest of a column can have against a shape whose rows are valid one by one.
import type { Group, Survey } from "./survey.js";

/** Where this share of a shape's rows, and more than one, have no possible reading, the shape is no date. */
const MANY = 0.2;

function isStrayTime({ indexes }: Group, { groups, request }: Survey): boolean {
  const dated = [...groups.values()].reduce(
    (sum: number, group: Group): number => sum + group.indexes.length,
    -indexes.length,
  );
  return dated > indexes.length && request.wanted !== "LocalTime";
}

/** Numbers of other lengths, among which one of eight digits is just another number. */
function countOtherNumbers({ texts, readings }: Survey): number {
  return texts.filter(
    (text: string, row: number): boolean =>
      readings[row].length === 0 && typeof text === "string" && /^[1-9]\d{3,}$/.test(text),
  ).length;
}

/** 2009-10, 2010-11. */
function areSeasons({ shape, indexes, texts }: Group): boolean {
  const isSeason = (row: number): boolean =>
    (Number(texts[row].trim().slice(0, 4)) + 1) % 100 === Number(texts[row].trim().slice(5));
  return (
    /^4[-/]2$/.test(shape) &&
    indexes.every(isSeason) &&
    indexes.some((row: number): boolean => texts[row] !== texts[indexes[0]])
  );
}

/** `impossible` is the number of the shape's rows that no reading left could make a date. */
export function objectionTo(group: Group, impossible: number, survey: Survey): string | undefined {
  const { shape, indexes } = group;
  if (survey.texts.length === 1 || shape.includes("name")) return undefined;
  if (shape === "time") return isStrayTime(group, survey) ? "it is only a time, in a column of dates" : undefined;
  const others = shape.startsWith("compact") && indexes.length < survey.texts.length ? countOtherNumbers(survey) : 0;
  const failing = impossible + others;
  if (failing > 1 && failing > MANY * (indexes.length + others))
    return `${failing} rows that look like it are no dates, so it is none either`;
  return areSeasons(group) ? "every row has two years in a row, as a season does" : undefined;
}
