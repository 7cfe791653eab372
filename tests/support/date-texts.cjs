// Seeded texts and columns with their right answers, for the tests and the benchmark of readDate and readDates.
const DAY = 86_400_000;

function randomFrom(seed) {
  let state = seed;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const below = (limit) => Math.floor(next() * limit);
  return { next, below, pick: (items) => items[below(items.length)] };
}

const LOCALES = (
  "af am ar ar-EG ar-SA az be bg bn bs ca cs cy da de de-AT de-CH el en-AU en-CA en-GB en-IN en-US en-ZA es es-MX et eu fa fa-AF fi fil " +
  "fr fr-CA fr-CH ga gl gu he hi hr hu hy id is it ja ka kk km kn ko ky lo lt lv mk ml mn mr ms my nb ne nl nl-BE pa pl ps pt pt-PT ro ru " +
  "si sk sl sq sr sr-Latn sv sw ta te th tr uk ur uz vi zh zh-HK zh-TW zu"
).split(" ");

/** What Intl prints in each date style, alone and with a time, for dates from 1995 to 2034. `expected` is ISO text. */
function intlTexts(locales, perStyle, seed = 1) {
  const { below } = randomFrom(seed);
  return locales.flatMap((locale) =>
    ["short", "medium", "long", "full"].flatMap((dateStyle) =>
      [undefined, "short", "medium"].flatMap((timeStyle) => {
        const format = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: "UTC" });
        const unit = { short: 60_000, medium: 1000 }[timeStyle] ?? DAY;
        return Array.from({ length: perStyle }, () => {
          const millis = (9131 + below(14_600)) * DAY + below(DAY / unit) * unit;
          return {
            locale,
            text: format.format(millis),
            expected: new Date(millis).toISOString().slice(0, timeStyle ? 23 : 10),
          };
        });
      }),
    ),
  );
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** The nth date of a column, from the fields of its first. */
const SPREADS = {
  daily: ([year, month, day], n) => Date.UTC(year, month, day + n),
  weekly: ([year, month, day], n) => Date.UTC(year, month, day + 7 * n),
  monthly: ([year, month, day], n) => Date.UTC(year, month + n, Math.min(day, 28)),
  "month starts": ([year, month], n) => Date.UTC(year, month + n, 1),
  "month ends": ([year, month], n) => Date.UTC(year, month + n + 1, 0),
  "within a year": ([year, month, day], _, below) => Date.UTC(year, month, day + below(365)),
  "within five years": ([year, month, day], _, below) => Date.UTC(year, month, day + below(1826)),
  "within 25 years": (_, __, below) => Date.UTC(1990, 0, 1 + below(9131)),
};

/** Columns in every order and year width. Half have a bad row, for which `expected` has null. */
function columns(count, seed = 1) {
  const { below, pick } = randomFrom(seed);
  return Array.from({ length: count }, (_, index) => {
    const [order, yearWidth, separator] = [pick(["DMY", "MDY", "YMD"]), pick([2, 4]), pick(["/", "-", "."])];
    const [isPadded, isNamed, spread] = [below(4) > 0, below(8) === 0, pick(Object.keys(SPREADS))];
    const first = [1985 + below(36), below(12), 1 + below(31)];
    const spell = (year, month, day) => {
      const [M, D] = [month, day].map((number) => String(number).padStart(isPadded ? 2 : 1, "0"));
      const parts = { Y: String(year).slice(-yearWidth), M: isNamed && month <= 12 ? MONTHS[month - 1] : M, D };
      return [...order].map((part) => parts[part]).join(separator);
    };
    const dates = Array.from({ length: 20 + below(130) }, (_, n) => new Date(SPREADS[spread](first, n, below)));
    const texts = dates.map((date) => spell(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()));
    const expected = dates.map((date) => date.toISOString().slice(0, 10));
    if (index % 2 === 1) {
      const row = below(texts.length);
      const year = dates[row].getUTCFullYear();
      texts[row] = pick([
        spell(year, 4, 31),
        spell(year, 2, 30),
        spell(year, 11, 31),
        spell(year, isNamed ? 6 : 13, isNamed ? 32 : 13),
        "n/a",
      ]);
      expected[row] = null;
    }
    return { name: `${order} ${yearWidth} ${spread}`, texts, expected };
  });
}

module.exports = { columns, intlTexts, LOCALES, randomFrom };
