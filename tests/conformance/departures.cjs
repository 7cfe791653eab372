// The kinds of recorded case on which Kalends differs on purpose. Each is a row of the table in docs/joda-time.md.
const DEPARTURES = {
  "the remainder of a century": ({ expression }) => /centuryOfEra\(\)\)?\.remainder\(/.test(expression),
  "transitions that keep the offset": ({ expression }) => /\.(next|previous)Transition\(/.test(expression),
  "fields that contradict each other": ({ actual }) =>
    /by the other fields|two different offsets|did not have the offset/.test(actual),
  "names in a LocalDate of a limited calendar": ({ expression }) =>
    /^new LocalDate\(.*(Buddhist|Coptic|Ethiopic|Islamic)Chronology.*toString\("EEE/.test(expression),
  "the start of the Julian era": ({ expression }) => /(GJ|Julian)Chronology.*\.era\(\)\.round/.test(expression),
  "Islamic weeks": ({ expression }) => /IslamicChronology.*[wW]eek(year|OfWeekyear)/.test(expression),
};

const isDeparture = (difference) => Object.values(DEPARTURES).some((matches) => matches(difference));

module.exports = { isDeparture };
