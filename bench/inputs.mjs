// The same seeded inputs for every library.
export const ZONE = "America/New_York";
export const COUNT = 2000;

const START = Date.UTC(1990, 0, 1);
const END = Date.UTC(2036, 0, 1);

/** A multiplicative congruential generator, whose products stay exact in a double. */
export function seeded(seed) {
  const modulus = 2 ** 31 - 1;
  return () => (seed = (seed * 48_271) % modulus) / modulus;
}

export function instants(count, seed = 1) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => START + Math.floor(random() * (END - START)));
}

/** Text as it comes from a file: flat, not a tree of concatenations. */
export const flat = (text) => JSON.parse(JSON.stringify(text));

/** Fills in the letters of a numeric pattern from an instant's UTC fields. */
export function render(pattern, millis) {
  const [yyyy, MM, dd, HH, mm, ss] = new Date(millis).toISOString().split(/\D/);
  return flat(pattern.replace(/yyyy|MM|dd|HH|mm|ss/g, (letters) => ({ yyyy, MM, dd, HH, mm, ss })[letters]));
}

export const DATE_PATTERNS = ["yyyy-MM-dd", "dd/MM/yyyy", "dd.MM.yyyy", "yyyy/MM/dd"];
export const COLUMN_PATTERNS = [...DATE_PATTERNS, "yyyy-MM-dd HH:mm:ss"];

export function mixed(patterns, count) {
  const random = seeded(2);
  return instants(count).map((millis) => render(patterns[Math.floor(random() * patterns.length)], millis));
}

const millis = instants(COUNT);
const OFFSETS = ["Z", "+01:00", "Z", "-05:00", "+05:30"];
const spoilers = [
  (text) => `${text}x`,
  (text) => text.slice(0, 5),
  (text) => text.replace(/([-/.])\d\d\1/, "$113$1"),
  () => "n/a",
];

/** Libraries differ over gaps and overlaps, so wall-clock inputs keep clear of the small hours. */
const daytime = (instant) => (new Date(instant).getUTCHours() < 12 ? instant + 12 * 3_600_000 : instant);

export const INPUTS = {
  millis,
  daytimeMillis: millis.map(daytime),
  stamps: millis.map((n, i) => flat(new Date(n).toISOString().replace("Z", OFFSETS[i % OFFSETS.length]))),
  wallClocks: millis.map((n) => render("dd/MM/yyyy HH:mm:ss", daytime(n))),
  mixedDates: mixed(DATE_PATTERNS, COUNT),
  invalidDates: mixed(DATE_PATTERNS, COUNT).map((text, i) => flat(spoilers[i % spoilers.length](text))),
  dates: millis.map((n) => new Date(n)).map((d) => [d.getUTCFullYear(), d.getUTCMonth() + 1, d.getUTCDate()]),
};

/** Each row's title and input. Every workload gives a number, a string or null, so that answers can be compared. */
export const ROWS = {
  parseIso: ["`Instant.parse` of an ISO stamp", "stamps"],
  printIso: ["`new Instant(n).toString()`", "millis"],
  printNumeric: ["print `yyyy-MM-dd HH:mm:ss`", "millis"],
  printNames: ["print `EEE, dd MMM yyyy HH:mm`", "millis"],
  parsePattern: ["parse `dd/MM/yyyy HH:mm:ss`", "wallClocks"],
  parseMixed: ["`tryParseLocalDate`, four formats", "mixedDates"],
  parseInvalid: ["the same on invalid text", "invalidDates"],
  fields: ["construct, read four fields", "millis"],
  arithmetic: ["construct, add months, days and hours", "daytimeMillis"],
  startOfDay: ["construct, start of day", "millis"],
  localDate: ["`LocalDate` arithmetic, `daysBetween`", "dates"],
};
