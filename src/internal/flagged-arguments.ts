// Marks the parameters that rely on one of Joda-Time's defaults. Here each is the type that it is without strict mode.
// In the built declarations, scripts/flag-arguments.mjs makes editors warn of some, and scripts/strict-types.mjs narrows them.

/**
 * A `null` that means the present.
 *
 * @inline
 */
export type Now = null;

/**
 * A `null` that means the default zone.
 *
 * @inline
 */
export type DefaultZone = null;

/**
 * A `null` that means an amount of zero, or nothing to set.
 *
 * @inline
 */
export type Empty = null;

/**
 * A number that is added as milliseconds.
 *
 * @inline
 */
export type BareMillis = number;

/**
 * Stands where a number, a `Date` or an `Instant` would need a zone after it, for the compiler to say so.
 *
 * @inline
 */
export type NeedsZone = never;

/**
 * A pattern in Joda-Time's letters.
 *
 * @inline
 */
export type JodaPattern = string;
