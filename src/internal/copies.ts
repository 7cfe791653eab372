// A deep copy, such as lodash's, keeps only prototypes and own enumerable properties. Zones, chronologies and types show
// just an id, so their copies must reach all else through their prototypes. Where the id tells it all, the class's
// prototype asks the original. Where it does not, as for a zone of a user's own, a prototype in between holds the state.
// That way is not taken for all, because code that meets many prototypes is slower.
import { memoize, memoizeWeakly } from "./cache.js";
import { hide } from "./objects.js";

/** For an object that its id tells all about. Call it once the object's hidden properties are set. */
export function lendToCopies<T extends object>(original: T, originalOf: (copy: T) => T): void {
  const prototype = Object.getPrototypeOf(original);
  for (const key of Object.getOwnPropertyNames(original)) {
    if (Object.hasOwn(prototype, key) || Object.prototype.propertyIsEnumerable.call(original, key)) continue;
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: T): unknown {
        // A deep freeze or a mocking tool also asks the prototype itself, which is no copy.
        return Object.keys(this).length === 0 ? undefined : originalOf(this)[key as keyof T];
      },
    });
  }
}

/** Puts a prototype for its state between an object and its class's. */
export function givePrototype(target: object): void {
  Object.setPrototypeOf(target, Object.create(Object.getPrototypeOf(target)));
}

export const hasOwnPrototype = (target: object): boolean =>
  !Object.hasOwn(Object.getPrototypeOf(target), "constructor");

const NO_SOURCE = {};

const prototypesUnder = /* @__PURE__ */ memoizeWeakly((parent: object) =>
  memoizeWeakly((_source: object) => {
    const create = (): object => Object.create(parent);
    return { byObject: memoizeWeakly<object, object>(create), byPrimitive: memoize<unknown, object>(1000, create) };
  }),
);

/** Like `givePrototype`, but objects that are made from the same two things share one, so that they stay deeply equal. */
export function sharePrototype(target: object, source: object | null, detail: unknown): void {
  const { byObject, byPrimitive } = prototypesUnder(Object.getPrototypeOf(target))(source ?? NO_SOURCE);
  Object.setPrototypeOf(target, Object(detail) === detail ? byObject(detail as object) : byPrimitive(detail));
}

/** Like `hide`, but in the prototype that the object was given, if any. What a twin has put there stays. */
export function hideState(target: object, properties: Record<string, unknown>): void {
  const holder = hasOwnPrototype(target) ? Object.getPrototypeOf(target) : target;
  for (const key in properties) {
    if (holder === target || !Object.hasOwn(holder, key)) hide(holder, { [key]: properties[key] });
  }
}
