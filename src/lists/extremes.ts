// The least and the greatest element. These return a Maybe, which the other list functions do without.
import { Just, Nothing } from '../constructors/maybe.js';
import { throwIfRefused } from '../core/errors.js';
import { isPlainArray, type Callback } from '../core/type-info.js';
import { mapArray, pushAll } from '../realm/arrays.js';
import { $Array } from '../realm/intrinsics.js';
import { fold } from './elements.js';
import { comparatorFor } from './key-order.js';
import { listMethod, type ListMethod } from './list-method.js';
import { methodOfKeys, SEPARATE_KEYS } from './sort-keys.js';

const NONE = {};

/** Of equal elements, the least is the first and the greatest is the last. */
function extremeMethod(name: string, isGreatest: boolean): ListMethod {
  const instead = `To go by a key, use ${name}On`;
  const compare = comparatorFor(name, instead, isGreatest ? -1 : 1);
  function pick(best: unknown, x: unknown): unknown {
    if (best === NONE) return x;
    const sign = compare(best, x);
    return sign > 0 || (isGreatest && sign === 0) ? x : best;
  }
  function extreme(elements: unknown): unknown {
    let best: unknown = NONE;
    if (isPlainArray(elements)) for (let i = 0, { length } = elements; i < length; i++) best = pick(best, elements[i]);
    else best = throwIfRefused(name, fold(elements, best, pick));
    return best === NONE ? Nothing : Just(best);
  }
  return listMethod(name, { takes: [], instead, streams: true }, extreme);
}

export const minimum = /* @__PURE__ */ extremeMethod('minimum', false);

export const maximum = /* @__PURE__ */ extremeMethod('maximum', true);

/** `direction` is 1 for the least keys, and -1 for the greatest. */
function extremeOnMethod(name: string, direction: number): ListMethod {
  const compare = comparatorFor(name, SEPARATE_KEYS, direction);
  return methodOfKeys(name, (elements, keyFunctions: Callback[]) => {
    const { length } = elements;
    if (!length) return Nothing;
    // The first key decides most comparisons, and is much faster to reach in a variable than in an array.
    const keyOf = keyFunctions[0];
    const tieBreakers = pushAll<Callback>([], keyFunctions, 1);
    let best = elements[0];
    let bestKey = keyOf(best);
    const bestTieKeys = mapArray(tieBreakers, (tieKeyOf) => tieKeyOf(best));
    const tieKeys = new $Array<unknown>(tieBreakers.length);
    for (let i = 1; i < length; i++) {
      const element = elements[i];
      const key = keyOf(element);
      let sign = compare(bestKey, key);
      for (let k = 0; k < tieKeys.length; k++) {
        const tieKeyOf = tieBreakers[k];
        tieKeys[k] = tieKeyOf(element);
        sign ||= compare(bestTieKeys[k], tieKeys[k]);
      }
      if (sign <= 0) continue;
      best = element;
      bestKey = key;
      for (let k = 0; k < tieKeys.length; k++) bestTieKeys[k] = tieKeys[k];
    }
    return Just(best);
  });
}

export const minimumOn = /* @__PURE__ */ extremeOnMethod('minimumOn', 1);

export const maximumOn = /* @__PURE__ */ extremeOnMethod('maximumOn', -1);
