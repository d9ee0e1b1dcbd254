// What Maybe and Either have in common: the second constructor holds one element, and the first passes through.
import { foldableClass } from '../classes/foldable.js';
import { applicativeOf, traversableClass } from '../classes/traversable.js';
import { instance } from '../core/instance.js';
import type { TypeRecord } from '../core/records.js';
import { chained, monadInstances, notAFunction, type Callback } from './shared.js';

/** Monad, Foldable and Traversable. `holds` tells the values that `wrap` makes. */
export function shortCircuitInstances<T>(
  type: TypeRecord,
  holds: (container: T) => container is T & { readonly value: unknown },
  wrap: Callback,
): void {
  monadInstances<T>(type, {
    map: (self, f: Callback) => (holds(self) ? wrap(f(self.value)) : self),
    pure: (_, value) => wrap(value),
    ap(self, fns: T) {
      if (!holds(fns)) return fns;
      const f = fns.value;
      return typeof f !== 'function' ? notAFunction(f) : holds(self) ? wrap(f(self.value)) : self;
    },
    chain: (self, f: Callback) => (holds(self) ? chained(type, f(self.value)) : self),
  });
  instance<T>(type, foldableClass, { toArray: (self) => (holds(self) ? [self.value] : []) });
  instance<T>(type, traversableClass, {
    traverse(self, applicative, f: Callback) {
      const { pure, lift } = applicativeOf(applicative);
      return holds(self) ? lift(f(self.value), wrap) : pure(self);
    },
  });
}
