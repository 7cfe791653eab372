// Marks the parameters that editors should warn about. scripts/flag-arguments.mjs gives each its deprecated overload.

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
 * A pattern in Joda-Time's letters.
 *
 * @inline
 */
export type JodaPattern = string;
