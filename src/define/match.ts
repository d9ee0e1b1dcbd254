import { fail } from '../core/errors.js';
import { read, variantOf } from '../core/records.js';
import { mapArray } from '../realm/arrays.js';
import { hasOwn } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { isObject } from '../structural/primitives.js';
import type { FieldValues, Named, NamesOf } from '../typing/data.js';
import type { Self } from '../typing/kind.js';
import { refuseNames } from './written.js';

type Case<V> = FieldValues<V> extends infer Fields extends readonly unknown[] ? (...fields: Fields) => unknown : never;

type Every<V> = { readonly [Name in NamesOf<V>]: Case<Extract<V, Named<Name>>> };

/** A case for every constructor, or for some of them and a default. */
export type Cases<V> = Every<V> | (Partial<Every<V>> & { readonly _: (value: V) => unknown });

type NoOthers<C, V> = { readonly [Name in Exclude<keyof C, NamesOf<V> | '_'>]: never };

type Outcome<C> = { [Name in keyof C]: C[Name] extends (...args: never) => infer Result ? Result : never }[keyof C];

/** Calls the case named after the value's constructor with its fields, or else `_` with the value. */
export function match<V extends Named, C extends Cases<Self<V>> & NoOthers<C, Self<V>>>(value: V, cases: C): Outcome<C>;
export function match(value: unknown, cases: unknown): unknown {
  const variant = variantOf(value);
  if (!variant?.type.constructors) return fail('match', 'a value of a data type', value);
  const label = `match on ${variant.type.name}`;
  if (!isObject(cases)) return fail(label, 'an object of cases', cases);

  // Every case is checked at every call, so that a gap shows before a value falls into it.
  const names = variant.type.variants.map(({ name }) => name);
  const given = Object.keys(cases);
  refuseNames(
    `${label} has unknown cases`,
    given.filter((name) => name !== '_' && !names.includes(name)),
  );
  if (!given.includes('_'))
    refuseNames(
      `${label} lacks cases`,
      names.filter((name) => !given.includes(name)),
    );
  for (const name of given) {
    if (typeof read(cases, name) !== 'function') fail(label, `a function for ${name}`, read(cases, name));
  }

  return hasOwn(cases, variant.name)
    ? apply(
        read(cases, variant.name) as Function,
        undefined,
        mapArray(variant.fields, (field) => read(value, field)),
      )
    : apply(read(cases, '_') as Function, undefined, [value]);
}
