import { expected } from "./errors.js";

/** Adds properties that deep equality, `structuredClone` and JSON do not see. */
export function hide(target: object, properties: Record<string, unknown>): void {
  for (const key in properties) {
    Object.defineProperty(target, key, { value: properties[key], writable: true, configurable: true });
  }
}

/** Vue and its kin leave a sealed object unwrapped, so shared objects keep their identity inside reactive state. */
export function shared<T extends object>(target: T): T {
  return Object.seal(target);
}

/** A 32-bit hash of the parts' text. */
export function hashOf(...parts: unknown[]): number {
  let hash = 0;
  for (const char of parts.join()) hash = (Math.imul(hash, 31) + char.charCodeAt(0)) | 0;
  return hash;
}

/** Such as `"Date"` or `"Temporal.Instant"`. Unlike `instanceof`, it holds across realms and under fake timers. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function requireString(value: unknown): string {
  return typeof value === "string" ? value : expected("a string", value);
}

export function requireOneOf<T extends string>(value: unknown, choices: readonly T[]): T {
  return choices.includes(value as T) ? (value as T) : expected(`one of ${choices.join(", ")}`, value);
}

/** A second constructor for a class's own results, which need neither its overloads nor its chain of bases. */
export function bareConstructor<T, Args extends unknown[]>(
  type: { prototype: T },
  fill: (this: { -readonly [Key in keyof T]: T[Key] }, ...args: Args) => void,
): new (...args: Args) => T {
  fill.prototype = type.prototype;
  return fill as unknown as new (...args: Args) => T;
}
