// The descriptions that are not simply a type or a schema.
import { aFunction } from '../core/checks.js';
import { fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { type Description, read } from '../core/records.js';
import { aName, refuseNames } from '../instances/names.js';
import { $TypeError, defineProperty } from '../realm/reflect.js';
import type { Describing, FieldDescription, Lazy, OutputOf, Parameter, Recursive } from '../typing/described.js';
import { DESCRIPTION, passing, readDescription } from './descriptions.js';

const describing = <D>(description: Description): D => ({ [DESCRIPTION]: description }) as D;

/** A getter, which a log shows without running it. Once it has run, it gives way to the value if the object lets it. */
function storeLazily(holder: object, field: string, thunk: unknown): void {
  let pending = thunk as (() => unknown) | undefined;
  let isRunning = false;
  let value: unknown;
  function get(): unknown {
    if (!pending) return value;
    if (isRunning) {
      throw new $TypeError(`The lazy field ${field} of ${read(holder, Symbol.toStringTag)} reads itself`);
    }
    isRunning = true;
    try {
      value = pending();
    } finally {
      isRunning = false;
    }
    pending = undefined;
    defineProperty(holder, field, { value, writable: true });
    return value;
  }
  defineProperty(holder, field, { get, enumerable: true, configurable: true });
}

function lazy(given: unknown): unknown {
  const inner = readDescription(given, 'Field.lazy', 'that is not lazy', true);
  return describing({
    role: 'lazy',
    inner,
    store: storeLazily,
    accept: (thunk, refuse, type) =>
      typeof thunk === 'function' ? () => inner.accept(thunk(), refuse, type) : refuse('a thunk', thunk),
  });
}

const where = (guard: unknown, label: unknown): unknown => {
  const test = aFunction(guard, 'Field.where');
  return describing(passing(aName(label, 'Field.where', 'its label'), test));
};

function stored(given: unknown, options: unknown): unknown {
  const label = 'Field.stored';
  const description = readDescription(given, label, 'of what the field holds');
  if (!isRecord(options)) return fail(label, 'an object with as, and perhaps read', options);
  const { as, read: reader, ...others } = options;
  refuseNames(`${label} has unknown options`, Object.keys(others));
  const form = {
    as: readDescription(as, label, 'that is not lazy as its option as', true),
    read: reader === undefined ? reader : aFunction(reader, label),
  };
  return describing(Object.create(description, { stored: { value: form } }));
}

export interface Field {
  /** Any value. */
  readonly any: Describing<unknown>;
  /** The type's parameter, which `map` changes. */
  readonly element: Parameter;
  /** The type itself. */
  readonly self: Recursive;
  /** What the guard accepts. The label, such as "an even number", says so in an error. */
  where<A>(guard: (value: unknown) => value is A, label: string): Describing<A>;
  where<A>(guard: (value: A) => boolean, label: string): Describing<A>;
  /** A value that is given as a function of no arguments, and is computed and checked once, at its first read. */
  lazy<const D extends FieldDescription>(description: D): Lazy<D>;
  /**
   * What `description` holds. `reviver`, `decode` and `read` check a stored value against `as` in its place, and then
   * pass it through `read`, if that is given.
   */
  stored<const D extends FieldDescription, const As extends FieldDescription>(
    description: D,
    options: { readonly as: As; readonly read?: (stored: OutputOf<As>) => OutputOf<D> },
  ): D;
}

/** Descriptions of the fields of a constructor, for `Type`. */
export const Field = Object.freeze({
  any: describing({ accept: (value) => value }),
  element: describing({ role: 'element', accept: (value) => value }),
  self: describing({
    role: 'self',
    accept: (value, refuse, type) => (type.has(value) ? value : refuse(`a value of type ${type.name}`, value)),
  }),
  where,
  lazy,
  stored,
}) as Field;
