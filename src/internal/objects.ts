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

/** A 32-bit hash of a safe integer, or of an infinity, and of the hash of whatever came before it. */
export function hashOf(value: number, before: number = 0): number {
  return (Math.imul(before, 1_000_003) + ((value | 0) ^ (value / 2 ** 32))) | 0;
}

export function hashOfText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = hashOf(text.charCodeAt(index), hash);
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

/** Refuses a misspelt key, which would otherwise be ignored in silence. */
export function requireKeys(object: object, names: readonly string[]): void {
  for (const key in object) if (!names.includes(key)) expected(`one of the keys ${names.join(", ")}`, key);
}

/** A copy of any iterable but a string. */
export function listOf<T>(items: Iterable<T>, what: string): T[] {
  return typeof items === "object" && items?.[Symbol.iterator]
    ? Array.from(items)
    : expected(`a list of ${what}`, items);
}

/** An object of options or amounts. The library's values, and users' own instants and periods, all have `equals`. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return (
    (value as { equals?: unknown }).equals === undefined && (value.constructor === Object || tagOf(value) === "Object")
  );
}

/** Whether one slip of the keyboard makes the one word of the other: a letter added, lost or changed, or two swapped. */
function isSlipOf(word: string, name: string): boolean {
  let same = 0;
  while (same < name.length && word[same] === name[same]) same++;
  const [typed, meant] = [word.slice(same), name.slice(same)];
  const isSwap = typed[0] === meant[1] && typed[1] === meant[0] && typed.slice(2) === meant.slice(2);
  return isSwap || typed.slice(1) === meant.slice(1) || typed.slice(1) === meant || typed === meant.slice(1);
}

/**
 * For `forPatterns`, `checkPattern`, `inferPatterns` and a period's `toLocaleString`. Programs hand those a wider object,
 * which has to keep working, so only a misspelt key is refused.
 */
export function refuseMisspeltKeys(options: unknown, names: readonly string[]): void {
  if (!isPlainObject(options)) return;
  for (const key in options) {
    const isMisspelt = (name: string): boolean => !(name in options) && isSlipOf(key.toLowerCase(), name.toLowerCase());
    if (names.some(isMisspelt)) requireKeys({ [key]: true }, names);
  }
}
