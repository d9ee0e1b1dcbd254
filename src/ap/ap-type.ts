/* oxlint-disable typescript/no-unsafe-declaration-merging -- The class is only a type, and is never constructed. */

/** The result type of each function, at that function's position. */
export type Results<Fns> = { -readonly [I in keyof Fns]: Fns[I] extends infer F ? Returned<F> : never };

type Returned<F> = F extends (...args: never) => infer Result ? Result : never;

/** Functions that all accept `Args`. The `[]` makes TypeScript read an array literal as a tuple. */
export type Accepting<Args extends unknown[]> = readonly ((...args: Args) => unknown)[] | readonly [];

/** The type of `Array.prototype.ap`. Like `map`, it accepts any array-like object as `this`. */
export interface Ap {
  <Args extends unknown[], Fns extends Accepting<Args>>(this: Fns, ...args: Args): Results<Fns>;
  <Args extends unknown[], Result>(this: ArrayLike<(...args: Args) => Result>, ...args: Args): Result[];
}

// The compiler's own `call` and `apply` lose the type parameters of an overloaded function. These are declared in a
// class, so that an editor does not offer them as named imports of `/implementation`. That is all that the class buys:
// the compiler still accepts `import { call }` from there, and no such export exists.
export declare class Ap {
  call<Args extends unknown[], Fns extends Accepting<Args>>(fns: Fns, ...args: Args): Results<Fns>;
  call<Args extends unknown[], Result>(fns: ArrayLike<(...args: Args) => Result>, ...args: Args): Result[];
  apply<Args extends unknown[] | [], Fns extends Accepting<Args>>(fns: Fns, args: Readonly<Args>): Results<Fns>;
  apply<Args extends unknown[] | [], Result>(fns: ArrayLike<(...args: Args) => Result>, args: Readonly<Args>): Result[];
  apply<Result>(fns: ArrayLike<() => Result>): Result[];
}
