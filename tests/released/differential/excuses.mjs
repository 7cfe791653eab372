// The kinds of result that differ from the last release's on purpose. Each has `row`, a quote from its row in the
// changelog, and `applies`, which is asked about a call: its `label`, its `code`, and its results `before` and `now`.
export const EXCUSES = [
  {
    row: "the command on two-digit years under `--locale th` or `fa`",
    applies: ({ label, code }) =>
      label === "example" && /"lines":\["\d\d\/\d\d\/\d\d"/.test(code) && /"--locale","(th|fa)"/.test(code),
  },
];
