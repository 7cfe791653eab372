// Looks for misreads with seeded texts, from generators that do not know the grammar.
import * as k from "kalends";
import { randomFrom } from "../support/date-texts.cjs";
import { otherTexts, stamps } from "../support/other-texts.cjs";

/** The likely shapes of docs/any-date.md that a code, a version or a ratio can have by chance. */
const LISTED_SHAPES = [
  /^\d\d?:\d\d(:\d\d)?$/,
  /^\d\d?\.\d\d?\.\d\d?$/,
  /^(\d{4}-\d{1,3}|\d\d?-\d{4})$/,
  /^\d{8}(\d{4}|\d{6})?$/,
  /^\d\d?[AP]M$/,
  /^Q\d[-/]\d{4}$/,
];

test("of 100,000 codes, versions, amounts, ratios and lengths of time, only listed shapes are read", () => {
  const read = otherTexts(100_000, 1).filter((text) => k.readDate(text).success);
  expect(read.filter((text) => !LISTED_SHAPES.some((shape) => shape.test(text)))).toEqual([]);
}, 120_000);

test("a column of such texts holds no dates", () => {
  expect(k.readDates(otherTexts(3000, 4)).values.filter(Boolean)).toEqual([]);
});

test("a stamp between two such words is found exactly, unless one looks like more of it", () => {
  const words = otherTexts(3000, 2);
  const looksLikeMore = /^(\d\d?:\d\d|\d\d?:\d:\d|[-+]\d|[ap]m\b|Z\b|\d\d?[AP]M$)/i;
  const missed = stamps(k, 1500, 3).flatMap(({ text, expected }, index) => {
    const [before, after] = words.slice(2 * index);
    if (looksLikeMore.test(before) || looksLikeMore.test(after)) return [];
    const line = `${before} ${text} ${after}`;
    const isExact = ({ value, start, end }) => line.slice(start, end) === text && `${value}` === expected;
    return k.findDates(line).matches.some(isExact) ? [] : line;
  });
  expect(missed).toEqual([]);
}, 60_000);

test("a token that is added or changed never gives another value in silence, unless it spells that value", () => {
  const { below, pick } = randomFrom(5);
  const strays = [
    "x",
    "A",
    "de",
    "el",
    "ip",
    "M",
    "K",
    "rev",
    "#",
    "%",
    "7",
    "123",
    "5102",
    "e",
    "ab",
    "Mo",
    "v2",
    "~",
  ];
  const wrong = stamps(k, 4000, 6).flatMap(({ text, expected }) => {
    const tokens = text.match(/\d+|[a-z]+|./gi);
    const [place, stray] = [below(tokens.length + 1), pick(strays)];
    // Digits in place of digits spell another value, and so does the loss of PM or of a sign.
    const isChange = below(2) === 1 && !/\d/.test(stray);
    tokens.splice(place, Number(isChange), isChange ? stray : ` ${stray} `);
    const { success, value, assumptions } = k.readDate(tokens.join(""));
    return success && assumptions.length === 0 && `${value}` !== expected ? `${tokens.join("")} is ${value}` : [];
  });
  expect(wrong).toEqual([]);
}, 60_000);
