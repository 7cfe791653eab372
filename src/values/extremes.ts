import { illegal } from "../internal/errors.js";

/** The first of the least values for the direction -1, or of the greatest for 1. `args` are the values, or one array of them. */
export function extremeOf<T>(args: (T | readonly T[])[], compare: (a: T, b: T) => number, direction: -1 | 1): T {
  const values = (args.length === 1 && Array.isArray(args[0]) ? args[0] : args) as readonly T[];
  if (values.length === 0) illegal("Expected at least one value to choose from");
  // The first is compared with itself, so that a lone value is checked too.
  let best = values[0];
  for (const value of values) if (compare(value, best) * direction > 0) best = value;
  return best;
}
