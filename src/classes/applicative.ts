// Identity       ap(a, pure(x => x)) = a
// Homomorphism   ap(pure(x), pure(f)) = pure(f(x))
// Interchange    ap(pure(x), fs) = ap(fs, pure(f => f(x)))
import { defineClass } from '../core/class.js';
import { _chain_ } from '../core/keys.js';
import { borrow, methodOf } from '../core/lookup.js';
import type { Implementation } from '../core/records.js';
import { publish } from '../define/publish.js';
import { applyClass, type Apply } from './apply.js';
import { chainClass } from './chain.js';
import { functorClass, type Functor } from './functor.js';
import { pointedClass, type Pointed } from './pointed.js';

export const applicativeClass = defineClass<{}>('Applicative', [applyClass, pointedClass], {});

/** `map`, from `pure` and `chain` or `ap`. `chain` comes first, as a written `ap` may itself use `map`. */
export function suppliedMap(): Implementation {
  const { pure } = borrow(pointedClass, 'map');
  const { chain } = borrow(chainClass, 'map');
  const { ap } = borrow(applyClass, 'map');
  return (self, f) =>
    methodOf(self, _chain_)
      ? chain(self, (element: unknown) => pure(self, (f as Function)(element)))
      : ap(self, pure(self, f));
}

/** Pointed Applies. It has no methods of its own, and supplies Functor to a type that lacks it. */
export interface Applicative extends Functor, Apply, Pointed {}
export const Applicative = /* @__PURE__ */ publish<{}, Applicative>(applicativeClass, () => ({
  supplies: [[functorClass, { map: suppliedMap() }]],
}));
