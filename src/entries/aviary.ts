// The combinators of Haskell's Data.Aviary.Birds, curried. A prime in a name becomes `_`.

type Fn<A, B> = (a: A) => B;
type Fn2<A, B, C> = Fn<A, Fn<B, C>>;
type Fn3<A, B, C, D> = Fn<A, Fn2<B, C, D>>;
type Fn4<A, B, C, D, E> = Fn<A, Fn3<B, C, D, E>>;

/** Returns its argument: `x => x`. */
export const idiot = <A>(x: A) => x;

/** Returns the first of two arguments: `x => _ => x`. */
export const kestrel = <A>(x: A) => (_: unknown) => x;

/** Returns the second of two arguments: `_ => y => y`. */
export const kite = (_: unknown) => <A>(y: A) => y;

/** Applies a function: `f => x => f(x)`. */
export const applicator = <A, B>(f: Fn<A, B>) => (x: A) => f(x);

/** Calls a function with one argument: `f => x => f(x)`. */
export const idstar = <A, B>(f: Fn<A, B>) => (x: A) => f(x);

/** Calls a function with two arguments: `f => x => y => f(x)(y)`. */
export const idstarstar = <A, B, C>(f: Fn2<A, B, C>) => (x: A) => (y: B) => f(x)(y);

/** Takes the argument before the function: `x => f => f(x)`. */
export const thrush = <A>(x: A) => <B>(f: Fn<A, B>) => f(x);

/** Composes, right to left: `f => g => x => f(g(x))`. */
export const bluebird = <B, C>(f: Fn<B, C>) => <A>(g: Fn<A, B>) => (x: A) => f(g(x));

/** Composes into the second argument: `f => x => g => y => f(x)(g(y))`. */
export const bluebird_ = <A, C, D>(f: Fn2<A, C, D>) => (x: A) => <B>(g: Fn<B, C>) => (y: B) => f(x)(g(y));

/** Composes after a function of two: `f => g => x => y => f(g(x)(y))`. */
export const blackbird = <C, D>(f: Fn<C, D>) => <A, B>(g: Fn2<A, B, C>) => (x: A) => (y: B) => f(g(x)(y));

/** Composes after a function of three: `f => g => x => y => z => f(g(x)(y)(z))`. */
export const bunting = <D, E>(f: Fn<D, E>) => <A, B, C>(g: Fn3<A, B, C, D>) => (x: A) => (y: B) => (z: C) => f(g(x)(y)(z));

/** Composes three: `f => g => h => x => f(g(h(x)))`. */
export const becard = <C, D>(f: Fn<C, D>) => <B>(g: Fn<B, C>) => <A>(h: Fn<A, B>) => (x: A) => f(g(h(x)));

/** Swaps two arguments: `f => y => x => f(x)(y)`. */
export const cardinal = <A, B, C>(f: Fn2<A, B, C>) => (y: B) => (x: A) => f(x)(y);

/** Swaps two arguments, and maps the later one: `f => g => x => y => f(g(y))(x)`. */
export const cardinal_ = <A, C, D>(f: Fn2<C, A, D>) => <B>(g: Fn<B, C>) => (x: A) => (y: B) => f(g(y))(x);

/** Like `cardinal`, after one more argument: `f => x => y => z => f(x)(z)(y)`. */
export const cardinalstar = <A, B, C, D>(f: Fn3<A, C, B, D>) => (x: A) => (y: B) => (z: C) => f(x)(z)(y);

/** Like `cardinal`, after two more arguments: `f => s => t => u => v => f(s)(t)(v)(u)`. */
export const cardinalstarstar = <A, B, C, D, E>(f: Fn4<A, B, D, C, E>) => (s: A) => (t: B) => (u: C) => (v: D) => f(s)(t)(v)(u);

/** Maps the second of two arguments: `f => x => g => y => f(x)(g(y))`. */
export const dove = <A, C, D>(f: Fn2<A, C, D>) => (x: A) => <B>(g: Fn<B, C>) => (y: B) => f(x)(g(y));

/** Maps the third of three arguments: `f => x => y => g => z => f(x)(y)(g(z))`. */
export const dickcissel = <A, B, D, E>(f: Fn3<A, B, D, E>) => (x: A) => (y: B) => <C>(g: Fn<C, D>) => (z: C) => f(x)(y)(g(z));

/** Maps both of two arguments: `f => g => x => h => z => f(g(x))(h(z))`. */
export const dovekie = <C, D, E>(f: Fn2<C, D, E>) => <A>(g: Fn<A, C>) => (x: A) => <B>(h: Fn<B, D>) => (z: B) => f(g(x))(h(z));

/** Makes the second argument from two: `f => x => g => y => z => f(x)(g(y)(z))`. */
export const eagle = <A, D, E>(f: Fn2<A, D, E>) => (x: A) => <B, C>(g: Fn2<B, C, D>) => (y: B) => (z: C) => f(x)(g(y)(z));

/** Makes each of two arguments from two: `f => g => s => t => h => u => v => f(g(s)(t))(h(u)(v))`. */
export const eaglebald = <E, F, G>(f: Fn2<E, F, G>) => <A, B>(g: Fn2<A, B, E>) => (s: A) => (t: B) => <C, D>(h: Fn2<C, D, F>) => (u: C) => (v: D) => f(g(s)(t))(h(u)(v));

/** Takes all three in reverse: `x => y => f => f(y)(x)`. */
export const finch = <A>(x: A) => <B>(y: B) => <C>(f: Fn2<B, A, C>) => f(y)(x);

/** Like `finch`, after one more argument: `f => x => y => z => f(z)(y)(x)`. */
export const finchstar = <A, B, C, D>(f: Fn3<C, B, A, D>) => (x: A) => (y: B) => (z: C) => f(z)(y)(x);

/** Like `finch`, after two more arguments: `f => s => t => u => v => f(s)(v)(u)(t)`. */
export const finchstarstar = <A, B, C, D, E>(f: Fn4<A, D, C, B, E>) => (s: A) => (t: B) => (u: C) => (v: D) => f(s)(v)(u)(t);

/** Swaps two arguments, and maps the earlier one: `f => g => x => y => f(y)(g(x))`. */
export const goldfinch = <B, C, D>(f: Fn2<B, C, D>) => <A>(g: Fn<A, C>) => (x: A) => (y: B) => f(y)(g(x));

/** Passes the first argument again as the third: `f => x => y => f(x)(y)(x)`. */
export const hummingbird = <A, B, C>(f: Fn3<A, B, A, C>) => (x: A) => (y: B) => f(x)(y)(x);

/** Ignores a second argument: `f => x => _ => f(x)`. */
export const jalt = <A, C>(f: Fn<A, C>) => (x: A) => (_: unknown) => f(x);

/** Ignores a third argument: `f => x => y => _ => f(x)(y)`. */
export const jalt_ = <A, B, D>(f: Fn2<A, B, D>) => (x: A) => (y: B) => (_: unknown) => f(x)(y);

/** Combines three values with one function: `f => x => y => z => f(x)(f(z)(y))`. */
export const jay = <A, B>(f: Fn2<A, B, B>) => (x: A) => (y: B) => (z: A) => f(x)(f(z)(y));

/** Passes a function to another, and the result back to the first: `x => y => y(x(y))`. */
export const owl = <A, B>(x: Fn<Fn<A, B>, A>) => (y: Fn<A, B>) => y(x(y));

/** Combines two results from one argument: `f => g => h => x => f(g(x))(h(x))`. */
export const phoenix = <B, C, D>(f: Fn2<B, C, D>) => <A>(g: Fn<A, B>) => (h: Fn<A, C>) => (x: A) => f(g(x))(h(x));

/** Maps two arguments with one function, and combines the results: `f => g => x => y => f(g(x))(g(y))`. */
export const psi = <B, C>(f: Fn2<B, B, C>) => <A>(g: Fn<A, B>) => (x: A) => (y: A) => f(g(x))(g(y));

/** Composes, left to right: `f => g => x => g(f(x))`. */
export const queer = <A, B>(f: Fn<A, B>) => <C>(g: Fn<B, C>) => (x: A) => g(f(x));

/** Composes, with the argument between the functions: `f => x => g => f(g(x))`. */
export const quixotic = <B, C>(f: Fn<B, C>) => <A>(x: A) => (g: Fn<A, B>) => f(g(x));

/** Composes right to left, with the argument first: `x => f => g => f(g(x))`. */
export const quizzical = <A>(x: A) => <B, C>(f: Fn<B, C>) => (g: Fn<A, B>) => f(g(x));

/** Composes left to right, with the argument between: `f => x => g => g(f(x))`. */
export const quirky = <A, B>(f: Fn<A, B>) => (x: A) => <C>(g: Fn<B, C>) => g(f(x));

/** Composes left to right, with the argument first: `x => f => g => g(f(x))`. */
export const quacky = <A>(x: A) => <B>(f: Fn<A, B>) => <C>(g: Fn<B, C>) => g(f(x));

/** Takes the second argument before the function: `x => f => y => f(y)(x)`. */
export const robin = <A>(x: A) => <B, C>(f: Fn2<B, A, C>) => (y: B) => f(y)(x);

/** Like `robin`, after one more argument: `f => x => y => z => f(y)(z)(x)`. */
export const robinstar = <A, B, C, D>(f: Fn3<B, C, A, D>) => (x: A) => (y: B) => (z: C) => f(y)(z)(x);

/** Like `robin`, after two more arguments: `f => s => t => u => v => f(s)(u)(v)(t)`. */
export const robinstarstar = <A, B, C, D, E>(f: Fn4<A, C, D, B, E>) => (s: A) => (t: B) => (u: C) => (v: D) => f(s)(u)(v)(t);

/** Passes an argument, and then a result computed from it: `f => g => x => f(x)(g(x))`. */
export const starling = <A, B, C>(f: Fn2<A, B, C>) => (g: Fn<A, B>) => (x: A) => f(x)(g(x));

/** The same as `phoenix`: `f => g => h => x => f(g(x))(h(x))`. */
export const starling_ = <B, C, D>(f: Fn2<B, C, D>) => <A>(g: Fn<A, B>) => (h: Fn<A, C>) => (x: A) => f(g(x))(h(x));

/** Keeps two arguments for a function that comes later: `x => y => f => f(x)(y)`. */
export const vireo = <A>(x: A) => <B>(y: B) => <C>(f: Fn2<A, B, C>) => f(x)(y);

/** Swaps the first two of three arguments: `f => x => y => z => f(y)(x)(z)`. */
export const vireostar = <A, B, C, D>(f: Fn3<B, A, C, D>) => (x: A) => (y: B) => (z: C) => f(y)(x)(z);

/** Like `vireo`, after two more arguments: `f => s => t => u => v => f(s)(v)(t)(u)`. */
export const vireostarstar = <A, B, C, D, E>(f: Fn4<A, D, B, C, E>) => (s: A) => (t: B) => (u: C) => (v: D) => f(s)(v)(t)(u);

/** Passes one argument twice: `f => x => f(x)(x)`. */
export const warbler = <A, B>(f: Fn2<A, A, B>) => (x: A) => f(x)(x);

/** The warbler, with the argument first: `x => f => f(x)(x)`. */
export const warbler1 = <A>(x: A) => <B>(f: Fn2<A, A, B>) => f(x)(x);

/** Like `warbler`, after one more argument: `f => x => y => f(x)(y)(y)`. */
export const warblerstar = <A, B, C>(f: Fn3<A, B, B, C>) => (x: A) => (y: B) => f(x)(y)(y);

/** Like `warbler`, after two more arguments: `f => x => y => z => f(x)(y)(z)(z)`. */
export const warblerstarstar = <A, B, C, D>(f: Fn4<A, B, C, C, D>) => (x: A) => (y: B) => (z: C) => f(x)(y)(z)(z);
