// The combinators of Haskell's Data.Aviary.Birds, curried. A prime in a name becomes `_`.

type Fn<A, B> = (a: A) => B;
type Fn2<A, B, C> = Fn<A, Fn<B, C>>;
type Fn3<A, B, C, D> = Fn<A, Fn2<B, C, D>>;
type Fn4<A, B, C, D, E> = Fn<A, Fn3<B, C, D, E>>;

/** I: gives its argument. */
export const idiot = <A>(x: A) => x;

/** K: gives the first of two. */
export const kestrel = <A>(x: A) => (_: unknown) => x;

/** Gives the second of two. */
export const kite = (_: unknown) => <A>(y: A) => y;

/** Applies a function. */
export const applicator = <A, B>(f: Fn<A, B>) => (x: A) => f(x);

/** I*: the identity, once removed. */
export const idstar = <A, B>(f: Fn<A, B>) => (x: A) => f(x);

/** I**: the identity, twice removed. */
export const idstarstar = <A, B, C>(f: Fn2<A, B, C>) => (x: A) => (y: B) => f(x)(y);

/** T: takes the argument before the function. */
export const thrush = <A>(x: A) => <B>(f: Fn<A, B>) => f(x);

/** B: composes, right to left. */
export const bluebird = <B, C>(f: Fn<B, C>) => <A>(g: Fn<A, B>) => (x: A) => f(g(x));

/** B': composes into the second argument. */
export const bluebird_ = <A, C, D>(f: Fn2<A, C, D>) => (x: A) => <B>(g: Fn<B, C>) => (y: B) => f(x)(g(y));

/** B1: composes after a function of two. */
export const blackbird = <C, D>(f: Fn<C, D>) => <A, B>(g: Fn2<A, B, C>) => (x: A) => (y: B) => f(g(x)(y));

/** B2: composes after a function of three. */
export const bunting = <D, E>(f: Fn<D, E>) => <A, B, C>(g: Fn3<A, B, C, D>) => (x: A) => (y: B) => (z: C) => f(g(x)(y)(z));

/** B3: composes three. */
export const becard = <C, D>(f: Fn<C, D>) => <B>(g: Fn<B, C>) => <A>(h: Fn<A, B>) => (x: A) => f(g(h(x)));

/** C: swaps two arguments. */
export const cardinal = <A, B, C>(f: Fn2<A, B, C>) => (y: B) => (x: A) => f(x)(y);

/** C': swaps two arguments, and maps the later one. */
export const cardinal_ = <A, C, D>(f: Fn2<C, A, D>) => <B>(g: Fn<B, C>) => (x: A) => (y: B) => f(g(y))(x);

/** C*: the cardinal, once removed. */
export const cardinalstar = <A, B, C, D>(f: Fn3<A, C, B, D>) => (x: A) => (y: B) => (z: C) => f(x)(z)(y);

/** C**: the cardinal, twice removed. */
export const cardinalstarstar = <A, B, C, D, E>(f: Fn4<A, B, D, C, E>) => (s: A) => (t: B) => (u: C) => (v: D) => f(s)(t)(v)(u);

/** D: maps the second of two arguments. */
export const dove = <A, C, D>(f: Fn2<A, C, D>) => (x: A) => <B>(g: Fn<B, C>) => (y: B) => f(x)(g(y));

/** D1: maps the third of three arguments. */
export const dickcissel = <A, B, D, E>(f: Fn3<A, B, D, E>) => (x: A) => (y: B) => <C>(g: Fn<C, D>) => (z: C) => f(x)(y)(g(z));

/** D2: maps both of two arguments. */
export const dovekie = <C, D, E>(f: Fn2<C, D, E>) => <A>(g: Fn<A, C>) => (x: A) => <B>(h: Fn<B, D>) => (z: B) => f(g(x))(h(z));

/** E: makes the second argument from two. */
export const eagle = <A, D, E>(f: Fn2<A, D, E>) => (x: A) => <B, C>(g: Fn2<B, C, D>) => (y: B) => (z: C) => f(x)(g(y)(z));

/** Makes each of two arguments from two. */
export const eaglebald = <E, F, G>(f: Fn2<E, F, G>) => <A, B>(g: Fn2<A, B, E>) => (s: A) => (t: B) => <C, D>(h: Fn2<C, D, F>) => (u: C) => (v: D) => f(g(s)(t))(h(u)(v));

/** F: takes all three in reverse. */
export const finch = <A>(x: A) => <B>(y: B) => <C>(f: Fn2<B, A, C>) => f(y)(x);

/** F*: the finch, once removed. */
export const finchstar = <A, B, C, D>(f: Fn3<C, B, A, D>) => (x: A) => (y: B) => (z: C) => f(z)(y)(x);

/** F**: the finch, twice removed. */
export const finchstarstar = <A, B, C, D, E>(f: Fn4<A, D, C, B, E>) => (s: A) => (t: B) => (u: C) => (v: D) => f(s)(v)(u)(t);

/** G: swaps two arguments, and maps the earlier one. */
export const goldfinch = <B, C, D>(f: Fn2<B, C, D>) => <A>(g: Fn<A, C>) => (x: A) => (y: B) => f(y)(g(x));

/** H: passes the first argument again, third. */
export const hummingbird = <A, B, C>(f: Fn3<A, B, A, C>) => (x: A) => (y: B) => f(x)(y)(x);

/** Ignores a second argument. */
export const jalt = <A, C>(f: Fn<A, C>) => (x: A) => (_: unknown) => f(x);

/** Ignores a third argument. */
export const jalt_ = <A, B, D>(f: Fn2<A, B, D>) => (x: A) => (y: B) => (_: unknown) => f(x)(y);

/** J: folds two values onto a third. */
export const jay = <A, B>(f: Fn2<A, B, B>) => (x: A) => (y: B) => (z: A) => f(x)(f(z)(y));

/** O: gives a function to another, and the result back to it. */
export const owl = <A, B>(x: Fn<Fn<A, B>, A>) => (y: Fn<A, B>) => y(x(y));

/** Combines two results from one argument. */
export const phoenix = <B, C, D>(f: Fn2<B, C, D>) => <A>(g: Fn<A, B>) => (h: Fn<A, C>) => (x: A) => f(g(x))(h(x));

/** Maps two arguments with one function: Haskell's `on`. */
export const psi = <B, C>(f: Fn2<B, B, C>) => <A>(g: Fn<A, B>) => (x: A) => (y: A) => f(g(x))(g(y));

/** Q: composes, left to right. */
export const queer = <A, B>(f: Fn<A, B>) => <C>(g: Fn<B, C>) => (x: A) => g(f(x));

/** Q1: composes, with the argument between the functions. */
export const quixotic = <B, C>(f: Fn<B, C>) => <A>(x: A) => (g: Fn<A, B>) => f(g(x));

/** Q2: composes right to left, with the argument first. */
export const quizzical = <A>(x: A) => <B, C>(f: Fn<B, C>) => (g: Fn<A, B>) => f(g(x));

/** Q3: composes left to right, with the argument between. */
export const quirky = <A, B>(f: Fn<A, B>) => (x: A) => <C>(g: Fn<B, C>) => g(f(x));

/** Q4: composes left to right, with the argument first. */
export const quacky = <A>(x: A) => <B>(f: Fn<A, B>) => <C>(g: Fn<B, C>) => g(f(x));

/** R: takes the second argument before the function. */
export const robin = <A>(x: A) => <B, C>(f: Fn2<B, A, C>) => (y: B) => f(y)(x);

/** R*: the robin, once removed. */
export const robinstar = <A, B, C, D>(f: Fn3<B, C, A, D>) => (x: A) => (y: B) => (z: C) => f(y)(z)(x);

/** R**: the robin, twice removed. */
export const robinstarstar = <A, B, C, D, E>(f: Fn4<A, C, D, B, E>) => (s: A) => (t: B) => (u: C) => (v: D) => f(s)(u)(v)(t);

/** S: passes an argument, and a result from it. */
export const starling = <A, B, C>(f: Fn2<A, B, C>) => (g: Fn<A, B>) => (x: A) => f(x)(g(x));

/** S': the phoenix, under its other name. */
export const starling_ = <B, C, D>(f: Fn2<B, C, D>) => <A>(g: Fn<A, B>) => (h: Fn<A, C>) => (x: A) => f(g(x))(h(x));

/** V: holds two arguments for a function. */
export const vireo = <A>(x: A) => <B>(y: B) => <C>(f: Fn2<A, B, C>) => f(x)(y);

/** V*: swaps the first two of three arguments. */
export const vireostar = <A, B, C, D>(f: Fn3<B, A, C, D>) => (x: A) => (y: B) => (z: C) => f(y)(x)(z);

/** V**: the vireo, twice removed. */
export const vireostarstar = <A, B, C, D, E>(f: Fn4<A, D, B, C, E>) => (s: A) => (t: B) => (u: C) => (v: D) => f(s)(v)(t)(u);

/** W: passes one argument twice. */
export const warbler = <A, B>(f: Fn2<A, A, B>) => (x: A) => f(x)(x);

/** W1: the warbler, with the argument first. */
export const warbler1 = <A>(x: A) => <B>(f: Fn2<A, A, B>) => f(x)(x);

/** W*: the warbler, once removed. */
export const warblerstar = <A, B, C>(f: Fn3<A, B, B, C>) => (x: A) => (y: B) => f(x)(y)(y);

/** W**: the warbler, twice removed. */
export const warblerstarstar = <A, B, C, D>(f: Fn4<A, B, C, C, D>) => (x: A) => (y: B) => (z: C) => f(x)(y)(z)(z);
