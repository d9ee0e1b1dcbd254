// The keys, classes, types and helpers. Nothing here changes the realm.

// The keys are built into this file, so that importing one of them costs nothing else.
export * from '../core/keys.js';

export {
  Alt,
  Applicative,
  Apply,
  Bounded,
  Category,
  Chain,
  Enum,
  Eq,
  Floating,
  Foldable,
  Fractional,
  Functor,
  Indexed,
  Integral,
  Monad,
  Monoid,
  Num,
  Ord,
  Plus,
  Pointed,
  Real,
  RealFrac,
  Semigroup,
  Semigroupoid,
  Show,
  StrongBounded,
  StrongCategory,
  StrongEnum,
  StrongFloating,
  StrongFractional,
  StrongMonoid,
  StrongNum,
  StrongPlus,
  Traversable,
} from '../kernel-chunk.js';

export { EitherTR, Left, Right } from '../kernel-chunk.js';
export { Enumeration, EnumerationTR, From, FromThen, FromThenTo, FromTo } from '../kernel-chunk.js';
export { Just, MaybeTR, Nothing } from '../kernel-chunk.js';
export { EQ, GT, LT, OrderingTR } from '../kernel-chunk.js';
export { Pair, PairTR } from '../kernel-chunk.js';
export { Ratio, Rational, RatioTR, SafeRatio, SafeRational } from '../kernel-chunk.js';

export { data, derive, match, Type, Typeclass } from '../kernel-chunk.js';
export { adapter, apAll, BigInts, exactRational, reviver, staticLand } from '../kernel-chunk.js';
export { $_THROW_$ } from '../helpers/throw.js';

export type { Maybe } from '../data/maybe.js';
export type { Ordering } from '../data/ordering.js';
export type { Has } from '../natives/has.js';
export type { Either } from '../types/either.js';
export type { Data } from '../typing/data.js';
export type { ElementOf, Kind, Module, Typed, ValueOf, With } from '../typing/kind.js';
export type { Representative } from '../typing/representative.js';
export type { This } from '../typing/user-class.js';

// Inferred types hold these, so a library that emits declarations must be able to reach them.
export type { TakesMapping } from '../data/enumeration.js';
export type { StatedConstructor, UnstatedConstructor, UnstatedData } from '../define/data.js';
export type { Adapter } from '../helpers/adapter.js';
export type { NativeModule } from '../interop/static-land.js';
export type { Curried, Singleton } from '../typing/data.js';
export type { Inferred, InferredData, InferredType } from '../typing/inferred.js';
export type { Made } from '../typing/kind.js';
export type { Own } from '../typing/signature.js';
export type { ClassFunctions, UnstatedMethods, UserClass } from '../typing/user-class.js';
