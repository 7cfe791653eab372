/** A property that is worked out when it is read. It is an own one, so that its holder can be spread, cloned, compared and changed like plain data. */
export function onDemand(name: string, get: () => unknown): PropertyDescriptor {
  function set(this: object, value: unknown): void {
    Object.defineProperty(this, name, { value, writable: true });
  }
  return { enumerable: true, configurable: true, get, set };
}
