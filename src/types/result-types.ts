// What Maybe, Either and Validation have in common: the second constructor holds a result, and the first is a failure.
import { foldableClass } from '../classes/collections/foldable.js';
import { applicativeOf, mapEffectChecked } from '../classes/collections/traversable.effects.js';
import { traversableClass } from '../classes/collections/traversable.js';
import { applicativeClass } from '../classes/mapping/applicative.js';
import { applyClass, notAFunction } from '../classes/mapping/apply.js';
import { functorClass } from '../classes/mapping/functor.js';
import { pointedClass } from '../classes/mapping/pointed.js';
import { aFunction, unboxAs } from '../core/checks.js';
import type { ClassSpec } from '../core/class.js';
import { defineInstance } from '../core/instance.js';
import { holdsResult, keyFor, VARIANT, type Callback, type Table, type TypeInfo } from '../core/type-info.js';
import { $Error, stringKeysOf } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { apply } from '../realm/reflect.js';
import { nativeOf } from '../structural/native-contents.js';
import { lenientShow } from '../structural/show.js';
import { addPlainNames, defineInstances, defineOwnMethod, defineStructuralInstances } from './define-instances.js';

/** `holdsResult`, for a receiver that is not yet checked. It reads the variant itself, so that an engine can inline it, which saves a fifth of a pipeline's time or more. */
export function receiverHoldsResult(type: TypeInfo, self: Table, method: string): boolean {
  const variant = self?.[VARIANT];
  return (
    variant === type.variants[1] ||
    (variant !== type.variants[0] && holdsResult(unboxAs(type, self, method, 'a receiver')))
  );
}

/**
 * An instance whose one required method is written out with its checks, and is used as it stands. The methods that
 * `defineInstance` makes share their code with every other type, which keeps an engine from inlining a pipeline of them.
 */
export function defineInlinedInstance(type: TypeInfo, spec: ClassSpec, methods: Record<string, Function>): void {
  const name = stringKeysOf(methods)[0];
  const method = methods[name];
  defineInstance(type, spec, { [name]: (self: unknown, f: unknown) => apply(method, self, [f]) });
  defineValue(type.prototype, keyFor(name), method);
  addPlainNames(type, name);
}

/** Eq, Ord, Show, Applicative and Traversable. `bothFailed` gives the `ap` of two values that hold nothing. */
export function defineResultInstances<T>(
  type: TypeInfo,
  wrap: Callback,
  bothFailed: (fns: T, values: T) => unknown,
): void {
  type.holds = true;
  defineStructuralInstances(type);
  defineInlinedInstance(type, functorClass, {
    map(this: Table, f: unknown) {
      const isHolding = receiverHoldsResult(type, this, 'map');
      const fn = aFunction(f, 'map');
      return isHolding ? wrap(fn(this.value)) : this;
    },
  });
  defineOwnMethod(type, 'tap', [aFunction], (self, f: Callback) => {
    if (holdsResult(self)) f(self.value);
    return self;
  });
  defineInstances<T>(type, [pointedClass, applyClass, applicativeClass, foldableClass, traversableClass], {
    pure: (_, value) => wrap(value),
    ap(self, fns: T) {
      if (!holdsResult(fns)) return holdsResult(self) ? fns : bothFailed(fns, self);
      const f = fns.value;
      return typeof f !== 'function' ? notAFunction(f) : holdsResult(self) ? wrap(f(self.value)) : self;
    },
    toArray: (self) => (holdsResult(self) ? [self.value] : []),
    traverse(self, applicative, f: Callback) {
      const effects = applicativeOf(applicative);
      return holdsResult(self) ? mapEffectChecked(effects, f(self.value), wrap) : effects.unit(self);
    },
  });
}

/** `mapLeft` under its plain name, `tapLeft` and `orThrow`, for a type whose failure holds a reason. */
export function defineFailureMethods(type: TypeInfo): void {
  const field = type.variants[0].fields[0];
  addPlainNames(type, 'mapLeft');
  defineOwnMethod<Table>(type, 'tapLeft', [aFunction], (self, f: Callback) => {
    if (!holdsResult(self)) f(self[field]);
    return self;
  });
  defineOwnMethod<Table>(type, 'orThrow', [], (self) => {
    if (holdsResult(self)) return self.value;
    const reason = self[field];
    if (nativeOf(reason) === 'Error') throw reason;
    const error = new $Error(`orThrow needs a ${type.variants[1].name}, got ${lenientShow(self)}`);
    defineValue(error, 'cause', reason);
    throw error;
  });
}
