// Seeded texts that are no dates, and stamps with their values. Nothing here knows the reader's grammar.
const { randomFrom } = require("./date-texts.cjs");

function makersFrom({ below, pick }) {
  const digits = (count) => Array.from({ length: count }, () => below(10)).join("");
  const number = (most = 4) => String(below(10 ** (1 + below(most))));
  const letters = (count) => Array.from({ length: count }, () => pick([..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"])).join("");
  const hex = (count) => Array.from({ length: count }, () => below(16).toString(16)).join("");
  const list = (count, make, joint) => Array.from({ length: count }, make).join(joint);
  const unit = (names) => pick(["", " "]) + pick(names.split(" "));
  return {
    code: [
      () => letters(1 + below(3)) + pick(["", "-", "/", "_"]) + number(5),
      () => number(3) + letters(1 + below(2)),
      () => letters(1) + number(2) + letters(1) + pick(["", number(2)]),
      () => `${digits(3)}-${digits(3)}-${digits(4)}`,
      () => `${digits(3)}-${digits(2)}-${digits(4)}`,
      () => `${digits(5)}-${digits(4)}`,
      () => `${number()}-${number(5)}`,
      () => hex(7 + below(6)),
      () => digits(1 + below(14)),
      () => `ip-${list(4, () => below(256), "-")}`,
      () => `${pick(["room", "gate", "Set", "item", "no.", "pm", "Q", "week"])}${pick(["", " "])}${number(2)}`,
    ],
    version: [
      () => pick(["", "v"]) + list(2 + below(3), () => number(2), "."),
      () => `${list(3, () => number(2), ".")}-${pick(["rc", "beta.", "", "a"])}${number(1)}`,
      () => list(4, () => below(256), "."),
    ],
    amount: [
      () => `${pick(["$", "€", "-", "+", ""])}${number()}${pick([".", ","])}${digits(2)}`,
      () => `${number(2)}.${number(2)}${unit("M K B kg m % GB p a")}`,
      () => `${number(1)}${pick(["e-", "E+", "e"])}${number(2)}`,
      () => `${number(3)},${digits(3)}`,
    ],
    ratio: [
      () => `${number(2)}${pick(["/", ":", "-", "x", " of ", " to "])}${number(2)}`,
      () => list(3, () => number(2), ":"),
      () => `${number(1)} ${number(1)}/${number(1)}`,
    ],
    length: [
      () => `${number(2)}h${pick(["", " "])}${number(2)}${pick(["m", "min", "", "s"])}`,
      () => number(3) + unit("s ms m min h hrs d days w y months"),
      () => `${number(2)}:${digits(2)} ${pick(["min", "h", "hrs"])}`,
      () => `P${number(2)}DT${number(2)}H`,
    ],
  };
}

function otherTexts(count, seed) {
  const random = randomFrom(seed);
  const kinds = Object.values(makersFrom(random));
  return Array.from({ length: count }, () => random.pick(random.pick(kinds))());
}

/** Each pattern, and the pattern of the ISO text that it stands for. */
const STAMPS = [
  ["yyyy-MM-dd'T'HH:mm:ss.SSSZZ", "yyyy-MM-dd'T'HH:mm:ss.SSSZZ"],
  ["yyyy-MM-dd'T'HH:mm:ss", "yyyy-MM-dd'T'HH:mm:ss.000"],
  ["yyyy-MM-dd HH:mm:ss,SSS", "yyyy-MM-dd'T'HH:mm:ss.SSS"],
  ["yyyy/MM/dd HH:mm:ss", "yyyy-MM-dd'T'HH:mm:ss.000"],
  ["dd/MMM/yyyy:HH:mm:ss Z", "yyyy-MM-dd'T'HH:mm:ss.000ZZ"],
  ["EEE, d MMM yyyy HH:mm:ss Z", "yyyy-MM-dd'T'HH:mm:ss.000ZZ"],
  ["EEE MMM d HH:mm:ss yyyy", "yyyy-MM-dd'T'HH:mm:ss.000"],
  ["MMMM d, yyyy 'at' h:mm a", "yyyy-MM-dd'T'HH:mm:00.000"],
  ["d MMMM yyyy", "yyyy-MM-dd"],
  ["yyyy-MM-dd", "yyyy-MM-dd"],
];

function stamps({ DateTime }, count, seed) {
  const { below, pick } = randomFrom(seed);
  return Array.from({ length: count }, () => {
    const time = new DateTime(9e11 + below(1e9) * 997, pick(["+02:00", "-07:00", "+05:30"]));
    const [pattern, iso] = pick(STAMPS);
    return { text: time.toString(pattern, "en"), expected: time.toString(iso), pattern };
  });
}

module.exports = { otherTexts, stamps };
