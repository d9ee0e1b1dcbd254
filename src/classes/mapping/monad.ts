import { aFunction } from '../../core/checks.js';
import { defineClass, type ClassRules } from '../../core/class.js';
import { constantDispatcher } from '../../core/constants.js';
import { dispatcher } from '../../core/lookup.js';
import type { Implementation } from '../../core/type-info.js';
import { classObject } from '../../user-instances/class-object.js';
import { applicativeClass, suppliedMap, type Applicative } from './applicative.js';
import { applyClass } from './apply.js';
import { chain, type Chain } from './chain.js';
import { functorClass } from './functor.js';
import { pure } from './pointed.js';

/**
 * Types that have both `chain` and `pure`, which is what `Do` needs. It adds no methods. A type that lacks `map` or
 * `ap` gets them from it.
 */
export interface Monad extends Applicative, Chain {}

export const monadClass = /* @__PURE__ */ defineClass('Monad', ['Applicative', 'Chain'], [], {
  Array: true,
  Function: true,
  Promise: true,
});

function suppliedAp(): Implementation {
  const lift = constantDispatcher(pure, 'ap');
  const bind = dispatcher(chain, 'ap');
  return (self, fns) =>
    bind(fns, (f: unknown) => bind(self, (element: unknown) => lift(self, aFunction(f, 'ap')(element))));
}

const monadRules = (): ClassRules => ({
  supplies: [
    [functorClass, { map: suppliedMap() }],
    [applyClass, { ap: suppliedAp() }],
    [applicativeClass, {}],
  ],
});

export const Monad = /* @__PURE__ */ classObject<{}, Monad>(monadClass, { rules: monadRules });
