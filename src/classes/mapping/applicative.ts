import { defineClass, type ClassRules } from '../../core/class.js';
import { constantDispatcher } from '../../core/constants.js';
import { dispatcher, findImplementation } from '../../core/lookup.js';
import type { Callback, Implementation } from '../../core/type-info.js';
import { classObject } from '../../user-instances/class-object.js';
import { ap, type Apply } from './apply.js';
import { chain } from './chain.js';
import { functorClass, type Functor } from './functor.js';
import { pure, type Pointed } from './pointed.js';

/**
 * Types that have both `ap` and `pure`, which is what `traverse` needs. It adds no methods. A type that lacks `map`
 * gets one from it.
 */
export interface Applicative extends Functor, Apply, Pointed {}

export const applicativeClass = /* @__PURE__ */ defineClass('Applicative', ['Apply', 'Pointed'], [], {
  Array: true,
  Function: true,
  Promise: true,
});

/** `map`, from `pure` and `chain` or `ap`. `chain` comes first, as a written `ap` may itself use `map`. */
export function suppliedMap(): Implementation {
  const lift = constantDispatcher(pure, 'map');
  return (self, f) => {
    const bind = findImplementation(chain, self);
    return bind
      ? bind(self, (element: unknown) => lift(self, (f as Callback)(element)))
      : dispatcher(ap, 'map')(self, lift(self, f));
  };
}

const applicativeRules = (): ClassRules => ({ supplies: [[functorClass, { map: suppliedMap() }]] });

export const Applicative = /* @__PURE__ */ classObject<{}, Applicative>(applicativeClass, {
  rules: applicativeRules,
});
