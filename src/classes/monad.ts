import { aFunction } from '../core/checks.js';
import { defineClass, withInstances, type ClassRules } from '../core/class.js';
import { constantDispatcher } from '../core/constants.js';
import { dispatcher } from '../core/lookup.js';
import type { Implementation } from '../core/records.js';
import { applicativeInstances, suppliedMap, type Applicative } from './applicative.js';
import { applyInstances } from './apply.js';
import { chainInstances, type Chain } from './chain.js';
import { functorInstances } from './functor.js';
import { pointedInstances } from './pointed.js';

/** Pointed Chains. It has no methods of its own, and supplies Functor and Apply to a type that lacks them. */
export interface Monad extends Applicative, Chain {}

export const monadClass = defineClass('Monad', ['Applicative', 'Chain'], {});

export const monadInstances = /* @__PURE__ */ withInstances(monadClass, { Array: {}, Function: {}, Promise: {} });

function suppliedAp(): Implementation {
  const pure = constantDispatcher(pointedInstances, 'pure', 'ap');
  const chain = dispatcher(chainInstances, 'chain', 'ap');
  return (self, fns) =>
    chain(fns, (f: unknown) => chain(self, (element: unknown) => pure(self, aFunction(f, 'ap')(element))));
}

export const monadRules = (): ClassRules => ({
  supplies: [
    [functorInstances, { map: suppliedMap() }],
    [applyInstances, { ap: suppliedAp() }],
    [applicativeInstances, {}],
  ],
});
