// The types of class objects, and of the instances that users write with them.
import type { Named, NamesOf } from './data-value.js';
import type { WithInstance, WithoutInstances } from './inferred-type.js';
import type { PlainFunction, ValueOf } from './kind.js';
import type { Form, KeyOf, SomeElement } from './signature.js';

/** The curried function `F`, which may also give what `Bare` gives in the end. */
type OrBare<F, Bare> = [F, Bare] extends [PlainFunction, PlainFunction<infer Other>]
  ? F extends (...args: infer Args) => infer Result
    ? (...args: Args) => OrBare<Result, Other>
    : never
  : F | Bare;

type WithThis<F, Self> = F extends (...args: infer Args) => infer Result
  ? (this: Self, ...args: Args) => Result
  : never;

type ByConstructor<F, V> = [NamesOf<V>] extends [never]
  ? never
  : { readonly [Name in NamesOf<V>]: WithThis<F, Extract<V, Named<Name>>> };

type Written<F, V> = WithThis<F, V> | ByConstructor<F, V>;

/**
 * The methods of an instance for values `V`. Each is one function, or an object with a function for each constructor. A
 * method may return a value of `Bare`, which is the type before it had any instances.
 */
export type Instance<Signatures, V, Bare> = {
  readonly [Name in keyof Signatures]?: Written<
    OrBare<Form<Signatures[Name], 'instance', V>, Form<Signatures[Name], 'instance', Bare>>,
    V
  >;
};

export interface AnyClass<Interface = unknown> {
  readonly ' interface'?: Interface;
  readonly name: string;
  /** The names of its superclasses. */
  readonly superclasses: readonly string[];
  /** The names of the methods that have no default. */
  readonly required: readonly string[];
  /** Tests whether a type has an instance of this class. Pass the type's representative. */
  has(representative: unknown): boolean;
}

/** A type class. `Class(T)(methods)` gives the type `T` these methods, and returns `T`. */
export interface Class<Signatures, Interface> extends AnyClass<Interface> {
  <R extends object>(
    representative: R,
  ): (
    methods?: Instance<Signatures, ValueOf<R, SomeElement>, ValueOf<WithoutInstances<R>, SomeElement>>,
  ) => WithInstance<R, Interface>;
  /** The symbol of each method, by its name. */
  readonly keys: { readonly [Name in keyof Signatures]: [KeyOf<Name>] extends [never] ? symbol : KeyOf<Name> };
}
