/** The code of an API report, without the overloads that only make editors flag a call: each has a plain twin. */
exports.declarationsIn = (report) =>
  /```ts\n([^]*)```/
    .exec(report)[1]
    .replaceAll("Partial_2", "Partial")
    .replace(/^.*\.\.\._: OnlyIf<.*\n/gm, "");
