// What Maybe, Either and Validation have in common: the second constructor holds one element, and the first none.
import { applicativeClass } from '../classes/applicative.js';
import { applyClass, notAFunction } from '../classes/apply.js';
import { foldableClass } from '../classes/foldable.js';
import { functorClass } from '../classes/functor.js';
import { pointedClass } from '../classes/pointed.js';
import { applicativeOf, lift } from '../classes/traversable.effects.js';
import { traversableClass } from '../classes/traversable.js';
import { aFunction, unboxAs } from '../core/checks.js';
import type { ClassSpec } from '../core/class.js';
import { instance } from '../core/instance.js';
import { keyFor, VARIANT, variantOf, type Callback, type Table, type TypeRecord } from '../core/records.js';
import { define } from '../realm/define.js';
import { stringKeysOf } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { instances, plainNames, structuralInstances } from './shared.js';

/** By position and not by identity, as the value may be another copy's. */
export const holds = (container: unknown): container is { readonly value: unknown } =>
  variantOf(container)!.index === 1;

/** `holds`, for a receiver that is not yet checked. It reads the variant itself, so that an engine can inline it. */
export function receiverHolds(type: TypeRecord, self: Table, method: string): boolean {
  const variant = self?.[VARIANT];
  return (
    variant === type.variants[1] || (variant !== type.variants[0] && holds(unboxAs(type, self, method, 'a receiver')))
  );
}

/**
 * An instance whose one required method is written out with its checks, and is used as it stands. The methods that
 * `instance` makes share their code with every other type, which keeps an engine from inlining a pipeline of them.
 */
export function writtenInstance(type: TypeRecord, spec: ClassSpec, methods: Record<string, Function>): void {
  const name = stringKeysOf(methods)[0];
  const method = methods[name];
  instance(type, spec, { [name]: (self: unknown, f: unknown) => apply(method, self, [f]) });
  define(type.prototype, keyFor(name), method);
  plainNames(type, name);
}

/** Eq, Ord, Show, Applicative and Traversable. `bothFailed` gives the `ap` of two values that hold nothing. */
export function holdingInstances<T>(
  type: TypeRecord,
  wrap: Callback,
  bothFailed: (fns: T, values: T) => unknown,
): void {
  type.holds = true;
  structuralInstances(type);
  writtenInstance(type, functorClass, {
    map(this: Table, f: unknown) {
      const isHolding = receiverHolds(type, this, 'map');
      const fn = aFunction(f, 'map');
      return isHolding ? wrap(fn(this.value)) : this;
    },
  });
  instances<T>(type, [pointedClass, applyClass, applicativeClass, foldableClass, traversableClass], {
    pure: (_, value) => wrap(value),
    ap(self, fns: T) {
      if (!holds(fns)) return holds(self) ? fns : bothFailed(fns, self);
      const f = fns.value;
      return typeof f !== 'function' ? notAFunction(f) : holds(self) ? wrap(f(self.value)) : self;
    },
    toArray: (self) => (holds(self) ? [self.value] : []),
    traverse(self, applicative, f: Callback) {
      const given = applicativeOf(applicative);
      return holds(self) ? lift(given, f(self.value), wrap) : given.unit(self);
    },
  });
}
