// Runs the readers in a fresh copy of the library, from which one named rule is taken out.
const LISTS = {
  "fields/year-rules": ["YEAR_RULES", "FAR_YEAR_RULES"],
  "fields/date-fields": ["CALENDAR_RULES"],
  "grammar/credit": ["CREDIT_RULES"],
  "grammar/selection": ["PREFERENCES"],
  "judging/rules": ["VERDICT_RULES"],
  "judging/objections": ["OBJECTIONS"],
  "search/search": ["MISFITS"],
};

function inFreshCopy(work) {
  let result;
  jest.isolateModules(() => {
    const k = jest.requireActual("kalends");
    k.DateTimeUtils.setCurrentMillisFixed(1_718_454_896_789);
    k.DateTimeUtils.setDefaultLocale("en-US");
    const lists = Object.entries(LISTS).flatMap(([file, names]) =>
      names.map((name) => jest.requireActual(`../../src/infer/${file}`)[name]),
    );
    result = work(k, lists);
  });
  return result;
}

export const namesOfRules = () => inFreshCopy((_, lists) => lists.flat().map(({ name }) => name));

function outcomeOf(k, [input, { as, notAfter, ...given } = {}, call = "readDates"]) {
  const options = { ...given, ...(as && { as: k[as] }), ...(notAfter && { notAfter: new k.LocalDate(2024, 6, 15) }) };
  if (call === "inferPatterns") return Object.values(k.inferPatterns(input)).join(" ").trim();
  if (call === "findDates") {
    const { matches, failures } = k.findDates(input, options);
    return [
      ...matches.map(({ start, end }) => input.slice(start, end)),
      ...failures.map(({ error }) => error.reason),
    ].join("; ");
  }
  const { values, failures, assumptions } = k.readDates([input].flat(), options);
  const because = ({ code, message }) => /because (.*?)\./.exec(message)?.[1] ?? code;
  const why = failures[0] && /: (.*)/.exec(failures[0].error.message)[1].slice(0, 40);
  return [values[0], ...assumptions.map(because), why].filter(Boolean).join("; ");
}

/** For each example, its first value, what was assumed, and the start of its first error. */
export function outcomeWithout(name, examples) {
  return inFreshCopy((k, lists) => {
    for (const list of lists.filter((rules) => rules.some((rule) => rule.name === name)))
      list.splice(
        list.findIndex((rule) => rule.name === name),
        1,
      );
    return examples.map((example) => {
      try {
        return outcomeOf(k, example);
      } catch (error) {
        return `throws ${error.name}`;
      }
    });
  });
}
