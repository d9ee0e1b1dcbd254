// The types of class objects, and of the instances that users write with them.
import type { Named, NamesOf } from './data-value.js';
import type { WithInstance } from './inferred-type.js';
import type { ValueOf } from './kind.js';
import type { Form, KeyOf, SomeElement } from './signature.js';

type WithThis<F, Self> = F extends (...args: infer Args) => infer Result
  ? (this: Self, ...args: Args) => Result
  : never;

type ByConstructor<F, V> = [NamesOf<V>] extends [never]
  ? never
  : { readonly [Name in NamesOf<V>]: WithThis<F, Extract<V, Named<Name>>> };

/** The methods of an instance for values `V`. Each is one function, or a table of functions by constructor. */
export type Instance<Signatures, V> = {
  readonly [Name in keyof Signatures]?:
    WithThis<Form<Signatures[Name], 'instance', V>, V> | ByConstructor<Form<Signatures[Name], 'instance', V>, V>;
};

export interface AnyClass<Interface = unknown> {
  readonly ' interface'?: Interface;
  readonly name: string;
  /** The names of its superclasses. */
  readonly superclasses: readonly string[];
  /** The names of the methods that have no default. */
  readonly required: readonly string[];
  /** Whether the type that is represented has an instance. */
  has(representative: unknown): boolean;
}

/** A type class. `Class(T)(methods)` gives the type `T` an instance, and returns `T`. */
export interface Class<Signatures, Interface> extends AnyClass<Interface> {
  <R extends object>(
    representative: R,
  ): (methods?: Instance<Signatures, ValueOf<R, SomeElement>>) => WithInstance<R, Interface>;
  /** Each method's key, by its name. */
  readonly keys: { readonly [Name in keyof Signatures]: [KeyOf<Name>] extends [never] ? symbol : KeyOf<Name> };
}
