// This folder is the one door to the host's Intl. What comes through is right, or an error that names what is lacking.
import { unsupported, UnsupportedOperationError } from "../internal/errors.js";

/** The mark of the errors for what a host lacks. */
const LACKS = "This host";

export function hostLacks(what: string, remedy: string = "load a polyfill of it, such as FormatJS's"): never {
  return unsupported(`${LACKS} lacks ${what}: ${remedy}`);
}

/** `undefined` if the host lacks it. */
export function findInIntl<Name extends keyof typeof Intl>(name: Name): (typeof Intl)[Name] | undefined {
  return typeof Intl === "undefined" ? undefined : Intl?.[name];
}

export function requireInIntl<Name extends keyof typeof Intl>(name: Name): (typeof Intl)[Name] {
  return findInIntl(name) ?? hostLacks(`Intl.${name}`);
}

/** For work that has a right answer without the host's help. */
export function unlessHostLacks<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnsupportedOperationError && error.message.startsWith(LACKS)) return undefined;
    throw error;
  }
}
