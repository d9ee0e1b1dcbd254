import { same, throws } from './index.mjs';

/** Asserts that `refused` throws a TypeError with the advice, and that `followed` returns the right answer. */
export function following(t, advice, refused, followed, expected) {
  throws(t, refused, TypeError, advice);
  same(t, followed(), expected);
}
