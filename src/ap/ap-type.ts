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

// The compiler's own `call` and `apply` lose the type parameters of an overloaded function, so these replace them.
// Declaring them in a class buys only a quiet checker: @arethetypeswrong/cli reports the members of an interface as
// missing exports of `/implementation`. The compiler still accepts `import { call }` from there, which does not exist.
export declare class Ap {
  call<Args extends unknown[], Fns extends Accepting<Args>>(fns: Fns, ...args: Args): Results<Fns>;
  call<Args extends unknown[], Result>(fns: ArrayLike<(...args: Args) => Result>, ...args: Args): Result[];
  apply<Args extends unknown[] | [], Fns extends Accepting<Args>>(fns: Fns, args: Readonly<Args>): Results<Fns>;
  apply<Args extends unknown[] | [], Result>(fns: ArrayLike<(...args: Args) => Result>, args: Readonly<Args>): Result[];
  apply<Result>(fns: ArrayLike<() => Result>): Result[];
}
