// A method is met in three forms. A Signature states all three once, and each class lists its methods by Signature.
import type { Keys } from './key-types.generated.js';
import type { Applied, Calculated, Kind, Made, Peer } from './kind.js';

export interface Signature {
  /** Filled in for `pure` with every type that has the class, and for `instance` with the one being defined. */
  readonly self: unknown;
  /** Called under its key, on a value. */
  readonly method: unknown;
  /** Called from `/pure`, with the receiver first. */
  readonly pure: unknown;
  /** Written in an instance, leaving `this` aside. */
  readonly instance: unknown;
}

/** Marks a method that needs no receiver, and that a Strong instance puts on the type representative too. */
export interface Constant extends Signature {
  readonly constant: true;
}

export type Form<S, Name extends 'pure' | 'instance', T> = S extends Signature
  ? (S & { readonly self: T })[Name]
  : never;

export type KeyOf<Name> = Name extends keyof Keys ? Keys[Name] : never;

export type Keyed<Name> = { readonly [Key in KeyOf<Name>]: unknown };

/** An ordinary class whose values have the method. */
export type ClassOf<Name> = abstract new (...args: never) => Keyed<Name>;

type IsConstructor<T> = [T] extends [abstract new (...args: never) => unknown]
  ? true
  : 'prototype' extends keyof T
    ? true
    : false;

/**
 * Every class inherits the constant methods of functions. This is `IfOwn` for a holder with a method of its own by that
 * name, and `IfInherited` for any other class.
 */
export type OwnOrInherited<T, Name, IfOwn, IfInherited> =
  IsConstructor<T> extends true
    ? [T] extends [ClassOf<Name>]
      ? IfOwn
      : KeyOf<Name> extends keyof T
        ? IfOwn
        : IfInherited
    : IfOwn;

/** The methods of a class under their keys, as values have them. */
export type Methods<Signatures> = {
  readonly [Name in keyof Signatures as KeyOf<Name>]: Signatures[Name] extends Signature
    ? Signatures[Name]['method']
    : never;
};

/** What an instance of the class `C` adds to values. Its superclasses have instances of their own, or none. */
export type Own<C, Superclasses> = { [Key in keyof C as Exclude<Key, keyof Superclasses>]: C[Key] };

export type ConstantNames<Signatures> = {
  [Name in keyof Signatures]: Signatures[Name] extends Constant ? Name : never;
}[keyof Signatures];

/** The methods of a class, with a mark on each constant one to say that the representative has it too. */
export type StrongMethods<Signatures> = Methods<Signatures> & {
  readonly [Name in ConstantNames<Signatures> as ` strong/${Name & string}`]?: Name;
};

/** The constant methods of values `V` that are on their type representative. */
export type Statics<V> = Pick<V, StrongKeys<keyof V> & keyof V>;

type StrongKeys<Mark> = Mark extends ` strong/${infer Name}` ? KeyOf<Name> : never;

export interface Itself extends Kind {
  readonly type: this['element'];
}

export interface Always<Result> extends Kind {
  readonly type: Result;
}

/** `a ~> () -> R a` */
export interface Unary<R extends Kind = Itself> extends Signature {
  readonly method: <T>(this: T) => Applied<R, Calculated<T>>;
  readonly pure: <T extends this['self']>(value: T) => Applied<R, Calculated<T>>;
  readonly instance: () => Applied<R, this['self']>;
}

/** `a ~> a -> R a` */
export interface Binary<R extends Kind = Itself> extends Signature {
  readonly method: <T, U extends Peer<T>>(this: T, other: U) => Applied<R, Calculated<T | U>>;
  readonly pure: <T extends this['self'], U extends Peer<T>>(value: T, other: U) => Applied<R, Calculated<T | U>>;
  readonly instance: (other: this['self']) => Applied<R, this['self']>;
}

/** `a ~> a -> a`, where the result is one of the two. */
export interface Choice extends Signature {
  readonly method: <T, U extends Peer<T>>(this: T, other: U) => Made<T | U>;
  readonly pure: <T extends this['self'], U extends Peer<T>>(value: T, other: U) => Made<T | U>;
  readonly instance: (other: this['self']) => this['self'];
}

/** `Args -> R a`, with no receiver */
export interface Nullary<Args extends unknown[] = [], R extends Kind = Itself> extends Constant {
  readonly method: <T>(this: T, ...args: Args) => Applied<R, Calculated<T>>;
  readonly pure: <T extends this['self']>(type: T, ...args: Args) => Applied<R, Calculated<T>>;
  readonly instance: (...args: Args) => Applied<R, this['self']>;
}

/** In an instance, stands for any element that the container may hold. */
export interface SomeElement {
  readonly ' some': 'element';
}

/** In an instance, stands for whatever the caller's function returns. */
export interface SomeResult {
  readonly ' some': 'result';
}
