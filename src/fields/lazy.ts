// The two descriptions that delay something: `Field.lazy` delays its value, and `Field.later` its description.
import { wrappedBy, type Description } from '../core/description.js';
import { getProperty, isObject } from '../core/type-info.js';
import { $TypeError, defineProperty, getOwnPropertyDescriptor } from '../realm/reflect.js';
import { withCheck } from './argument.js';
import { toStored } from './stored-form.js';

/**
 * Caches the first result of `compute` that does not throw. `label` names the computation in the error for one that
 * needs its own result.
 */
function once<A>(compute: () => A, label: () => string): () => A {
  let pending: (() => A) | undefined = compute;
  let isRunning = false;
  let value: A;
  return () => {
    if (!pending) return value;
    if (isRunning) throw new $TypeError(`${label()} reads itself`);
    isRunning = true;
    try {
      value = pending();
    } finally {
      isRunning = false;
    }
    pending = undefined;
    return value;
  };
}

/**
 * Defines the field as a getter, which a log shows without running it. After its first run, the getter is replaced by
 * the value, unless the object is frozen.
 */
function storeLazily(owner: object, field: string, thunk: unknown): void {
  const force = once(
    thunk as () => unknown,
    () => `The lazy field ${field} of ${getProperty(owner, Symbol.toStringTag)}`,
  );
  function get(this: unknown): unknown {
    const value = force();
    // The copies that `update` makes share this getter.
    for (const each of [owner, this]) {
      const hasGetter = isObject(each) && getOwnPropertyDescriptor(each, field)?.get === get;
      if (hasGetter) defineProperty(each, field, { value, writable: true });
    }
    return value;
  }
  defineProperty(owner, field, { get, enumerable: true, configurable: true });
}

export const ofLazy = (inner: Description): Description => withCheck({ role: 'lazy', inner, store: storeLazily });

/** Finds a circle of descriptions that add no level, which would never end. Looking one up twice makes `once` throw. */
const lookUpWrapped = (description: Description): void => wrappedBy(description).forEach(lookUpWrapped);

export function ofLater(lookUp: () => Description): Description {
  const found = once(
    () => {
      const inner = lookUp();
      lookUpWrapped(inner);
      return inner;
    },
    () => 'The description of Field.later',
  );
  const kind = {
    role: 'later' as const,
    get inner() {
      return found();
    },
  };
  return withCheck(kind, toStored);
}
