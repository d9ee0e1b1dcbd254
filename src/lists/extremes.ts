// The least and the greatest element. These give a Maybe, which the other list functions do without.
import { Just, Nothing } from '../constructors/maybe.js';
import { aFunction } from '../core/checks.js';
import { throwIfRefused } from '../core/errors.js';
import type { Callback } from '../core/type-info.js';
import { compareSign, scalarSign } from '../structural/compare.js';
import { fold } from './elements.js';
import { FOR_SEVERAL_KEYS, listMethod, type ListMethod } from './list-method.js';

const NONE = {};

const signOfKeys = (a: unknown, b: unknown, caller: string): number =>
  scalarSign(a, b) ?? throwIfRefused(caller, compareSign(a, b));

function extremeMethod(name: string, isKept: (sign: number) => boolean): ListMethod {
  const pick = (best: unknown, x: unknown) => (best !== NONE && isKept(signOfKeys(best, x, name)) ? best : x);
  function extreme(elements: unknown): unknown {
    const found = throwIfRefused(name, fold<unknown>(elements, NONE, pick));
    return found === NONE ? Nothing : Just(found);
  }
  return listMethod(name, { takes: [], instead: `To go by a key, use ${name}On`, streams: true }, extreme);
}

export const minimum = /* @__PURE__ */ extremeMethod('minimum', (sign) => sign <= 0);

export const maximum = /* @__PURE__ */ extremeMethod('maximum', (sign) => sign > 0);

/** `direction` is 1 for the least key, and -1 for the greatest. */
const extremeOnMethod = (name: string, direction: number): ListMethod =>
  listMethod(name, { takes: [aFunction], instead: FOR_SEVERAL_KEYS }, (elements, keyOf: Callback) => {
    const { length } = elements;
    if (!length) return Nothing;
    let best = elements[0];
    let bestKey = keyOf(best);
    for (let i = 1; i < length; i++) {
      const element = elements[i];
      const key = keyOf(element);
      if (direction * signOfKeys(bestKey, key, name) <= 0) continue;
      best = element;
      bestKey = key;
    }
    return Just(best);
  });

export const minimumOn = /* @__PURE__ */ extremeOnMethod('minimumOn', 1);

export const maximumOn = /* @__PURE__ */ extremeOnMethod('maximumOn', -1);
