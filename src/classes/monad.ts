// Left identity    chain(pure(x), f) = f(x)
// Right identity   chain(m, pure) = m
import { aFunction } from '../core/checks.js';
import { defineClass } from '../core/class.js';
import { borrow } from '../core/lookup.js';
import type { Implementation } from '../core/records.js';
import { publish } from '../define/publish.js';
import { applicativeClass, suppliedMap, type Applicative } from './applicative.js';
import { applyClass } from './apply.js';
import { chainClass, type Chain } from './chain.js';
import { functorClass } from './functor.js';
import { pointedClass } from './pointed.js';

export const monadClass = defineClass<{}>('Monad', [applicativeClass, chainClass], {});

function suppliedAp(): Implementation {
  const { pure } = borrow(pointedClass, 'ap');
  const { chain } = borrow(chainClass, 'ap');
  return (self, fns) =>
    chain(fns, (f: unknown) => chain(self, (element: unknown) => pure(self, aFunction(f, 'ap')(element))));
}

/** Pointed Chains. It has no methods of its own, and supplies Functor and Apply to a type that lacks them. */
export interface Monad extends Applicative, Chain {}
export const Monad = /* @__PURE__ */ publish<{}, Monad>(monadClass, () => ({
  supplies: [
    [functorClass, { map: suppliedMap() }],
    [applyClass, { ap: suppliedAp() }],
    [applicativeClass, {}],
  ],
}));
