// A row has a name, a target and contestants. A contestant loads what it needs and returns the work to time, which
// gives a checksum. Inputs come from a generator at run time, so the optimiser cannot fold them away.
import { createRequire } from 'node:module';

export const require = createRequire(import.meta.url);

export function ours() {
  require('es-typeclasses/auto');
  return require('es-typeclasses/prelude');
}

export function numbers(length) {
  let state = 1;
  return Array.from({ length }, () => {
    state = (state * 48271) % 2147483647;
    return state % 1000;
  });
}

export const xs = numbers(1000);
export const last = (results) => results.length + results[results.length - 1];
export const inc = (x) => x + 1;

export function summing(step) {
  return () => {
    let sum = 0;
    for (let i = 0; i < xs.length; i++) sum += step(xs[i]);
    return sum;
  };
}

/** Makes a value from each number, and keeps them all, so that they must really be made. */
export function keeping(make, checksumOf) {
  const kept = xs.map(() => null);
  return () => {
    for (let i = 0; i < xs.length; i++) kept[i] = make(xs[i], i);
    return checksumOf(kept[997]) + checksumOf(kept[998]) + checksumOf(kept[999]);
  };
}
