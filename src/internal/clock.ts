import { requireInstant } from "./integers.js";

let suppliedClock: (() => number) | undefined;

export function now(): number {
  return suppliedClock ? requireInstant(suppliedClock()) : Date.now();
}

/** `undefined` restores the system clock. */
export function setClock(clock: (() => number) | undefined): void {
  suppliedClock = clock;
}
