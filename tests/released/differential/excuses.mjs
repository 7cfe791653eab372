// The kinds of result that differ from the last release's on purpose. Each has `row`, a quote from its row in the
// changelog, and `applies`, which is asked about a call: its `label`, its `code`, and its results `before` and `now`.
export const EXCUSES = [];
