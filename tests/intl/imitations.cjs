// Imitations of hosts with less of Intl, made from Node's. Each changes the global Intl, so it needs a process of its own.
// Those of React Native follow what Hermes' source does on each system. They are not Hermes.
const Real = Intl.DateTimeFormat;

/** Replaces Intl.DateTimeFormat and the methods of Date that rest on it. */
function replaceDateTimeFormat({ options: changeOptions = (options) => options, methods = () => ({}) }) {
  function DateTimeFormat(tag, given = {}) {
    const real = new Real(tag, changeOptions(given));
    const bound = ["formatToParts", "formatRange", "resolvedOptions"].map((name) => [name, real[name].bind(real)]);
    return { format: real.format, ...Object.fromEntries(bound), ...methods(real) };
  }
  Intl.DateTimeFormat = Object.assign(DateTimeFormat, { supportedLocalesOf: Real.supportedLocalesOf });
  for (const name of ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"]) {
    const real = Date.prototype[name];
    Date.prototype[name] = function (tag, given = {}) {
      return real.call(this, tag, changeOptions(given));
    };
  }
}

function dropWhatHermesLacks() {
  for (const name of ["Locale", "ListFormat", "PluralRules", "RelativeTimeFormat", "supportedValuesOf"])
    delete Intl[name];
}

/** Each run of letters and digits takes the label at its place in the pattern, where a quoted word shifts the places. */
function mislabelledParts(real, date) {
  const labels = real
    .formatToParts(date)
    .flatMap(({ type, value }) => (type === "literal" ? [...value].fill("literal") : type));
  const pieces = real.format(date).match(/[\p{L}\p{M}\p{N}]+|[^]/gu);
  return pieces.map((value, place) => ({
    type: /[\p{L}\p{N}]/u.test(value) ? (labels[place] ?? "literal") : "literal",
    value,
  }));
}

module.exports = {
  ios() {
    dropWhatHermesLacks();
    delete Intl.NumberFormat.prototype.formatToParts;
    replaceDateTimeFormat({
      methods: (real) => ({
        formatToParts: (date) => mislabelledParts(real, date),
        resolvedOptions: () => ({ ...real.resolvedOptions(), calendar: undefined }),
      }),
    });
  },
  android() {
    dropWhatHermesLacks();
    replaceDateTimeFormat({ options: (options) => ({ ...options, calendar: undefined }) });
  },
  refusingLongOffset() {
    replaceDateTimeFormat({
      options: (options) => (options.timeZoneName === "longOffset" ? { timeZoneName: "none" } : options),
    });
  },
  ignoringLongOffset() {
    replaceDateTimeFormat({
      options: (options) => (options.timeZoneName === "longOffset" ? { ...options, timeZoneName: "short" } : options),
    });
  },
  olderZoneNames() {
    replaceDateTimeFormat({
      options: (options) => (/Kolkata|Kyiv/.test(options.timeZone) ? { timeZone: "No/Such" } : options),
    });
  },
  withoutIntl() {
    delete globalThis.Intl;
  },
};
