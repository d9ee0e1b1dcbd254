// The types of a class that a user defines, from the plain signatures that the user states.
import type { Class } from './class-interface.js';
import type { AnyTyped, Peer, Self, ValueOf, With } from './kind.js';
import type { Signature } from './signature.js';

/** In the signature of a class's method, stands for the type that has the instance. */
export interface This {
  readonly ' this': true;
}

/** Replaces `This` where it stands alone or as a container's element. */
type Fill<X, T> = [X] extends [This] ? T : [X] extends [readonly This[] | AnyTyped<unknown, This>] ? With<X, T> : X;

type FillAll<Args extends unknown[], T> = { [I in keyof Args]: Fill<Args[I], T> };

type OneByOne<Args, Result> = Args extends [infer First, ...infer Rest]
  ? (argument: First) => Rest extends [] ? Result : OneByOne<Rest, Result>
  : () => Result;

export interface UserSignature<Args extends unknown[], Result> extends Signature {
  readonly instance: OneByOne<FillAll<Args, this['self']>, Fill<Result, this['self']>>;
}

/** The signatures of a class whose types are not stated. */
export type UnstatedMethods<Names extends string = string> = Record<Names, (...args: unknown[]) => unknown>;

export interface UnstatedSignature extends Signature {
  readonly instance: (argument: never) => unknown;
}

type Signatures<Stated> = {
  [Name in keyof Stated]: Stated[Name] extends (...args: infer Args) => infer Result
    ? number extends Args['length']
      ? UnstatedSignature
      : UserSignature<Args, Result>
    : never;
};

/** The methods as functions that take their receiver first. */
export type ClassFunctions<Stated> = {
  readonly [Name in keyof Stated]: Stated[Name] extends (...args: infer Args) => infer Result
    ? <T>(self: T, ...args: FillAll<Args, Peer<T>>) => Fill<Result, ValueOf<T, never, never, Self<T>>>
    : never;
};

type OwnMethods<Stated> = {
  readonly [Name in keyof Stated]: Stated[Name] extends (...args: infer Args) => infer Result
    ? (self: This, ...args: Args) => Result
    : never;
};

export interface MethodDefinition<Stated, Name extends keyof Stated> {
  /** How many arguments the method takes after its receiver. They are passed one at a time. */
  readonly takes: Stated[Name] extends (...args: infer Args) => unknown ? Args['length'] : never;
  /** The method's symbol. The default is a new one. */
  readonly key?: symbol;
  /** Set this if the method needs no receiver. A Strong instance then puts it on the type's representative too. */
  readonly constant?: boolean;
  /**
   * Makes the default of the method from the instance's other methods, which take their receiver first. Without this,
   * every instance must give the method.
   */
  readonly derive?: (own: OwnMethods<Stated>) => OwnMethods<Stated>[Name];
}

export interface UserClass<Stated, Interface> extends Class<Signatures<Stated>, Interface> {
  /** Each method as a function that takes its receiver first. These need nothing installed. */
  readonly functions: ClassFunctions<Stated>;
  /** The same class, for instances whose constant methods go on the type's representative too. */
  readonly Strong: Class<Signatures<Stated>, Interface>;
}
