import { defineClass, withInstances, type ClassRules } from '../core/class.js';
import { constantDispatcher } from '../core/constants.js';
import { dispatcher, findMethod } from '../core/lookup.js';
import type { Callback, Implementation } from '../core/records.js';
import { applyInstances, type Apply } from './apply.js';
import { chainClass, chainInstances } from './chain.js';
import { functorInstances, type Functor } from './functor.js';
import { pointedInstances, type Pointed } from './pointed.js';

/** Pointed Applies. It has no methods of its own, and supplies Functor to a type that lacks it. */
export interface Applicative extends Functor, Apply, Pointed {}

export const applicativeClass = defineClass('Applicative', ['Apply', 'Pointed'], {});

export const applicativeInstances = /* @__PURE__ */ withInstances(applicativeClass, {
  Array: {},
  Function: {},
  Promise: {},
});

/** `map`, from `pure` and `chain` or `ap`. `chain` comes first, as a written `ap` may itself use `map`. */
export function suppliedMap(): Implementation {
  const pure = constantDispatcher(pointedInstances, 'pure', 'map');
  const ap = dispatcher(applyInstances, 'ap', 'map');
  return (self, f) => {
    const chain = findMethod(chainInstances, chainClass.methods.chain, self);
    return chain ? chain(self, (element: unknown) => pure(self, (f as Callback)(element))) : ap(self, pure(self, f));
  };
}

export const applicativeRules = (): ClassRules => ({ supplies: [[functorInstances, { map: suppliedMap() }]] });
