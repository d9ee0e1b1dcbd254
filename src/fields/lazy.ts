// Fields that put something off: `Field.lazy` its value, and `Field.later` its description.
import { wrappedBy, type Description } from '../core/description.js';
import { getProperty, isObject } from '../core/type-info.js';
import { $TypeError, defineProperty, getOwnPropertyDescriptor } from '../realm/reflect.js';
import { withCheck } from './argument.js';
import { toStored } from './stored-form.js';

/** Computes at the first call that does not throw. `label` names what is computed, if that needs its own result. */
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

/** A getter, which a log shows without running it. Once it has run, it gives way to the value if the object lets it. */
function storeLazily(holder: object, field: string, thunk: unknown): void {
  const force = once(
    thunk as () => unknown,
    () => `The lazy field ${field} of ${getProperty(holder, Symbol.toStringTag)}`,
  );
  function get(this: unknown): unknown {
    const value = force();
    // The copies that `update` makes share this getter.
    for (const each of [holder, this]) {
      const hasGetter = isObject(each) && getOwnPropertyDescriptor(each, field)?.get === get;
      if (hasGetter) defineProperty(each, field, { value, writable: true });
    }
    return value;
  }
  defineProperty(holder, field, { get, enumerable: true, configurable: true });
}

export const ofLazy = (inner: Description): Description => withCheck({ role: 'lazy', inner, store: storeLazily });

/** Each of these would hand a value on as it is, so a circle of them would never end. Looking them all up finds one. */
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
