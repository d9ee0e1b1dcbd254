// The keys, classes, types and helpers. Nothing here changes the realm.
import '../types/instances.js';

export * from '../core/keys.generated.js';
export * from './classes.generated.js';
export { Read } from '../parser/read-class.js';

export { Left, Right, type Either } from '../data/either.js';
export { Enumeration } from '../data/enumeration.js';
export { Just, Nothing, type Maybe } from '../data/maybe.js';
export { EQ, GT, LT, type Ordering } from '../data/ordering.js';
export { Pair } from '../data/pair.js';
export { Invalid, Valid, type Validation } from '../data/validation.js';
export { EitherTR } from '../types/either.js';
export { EnumerationTR, From, FromThen, FromThenTo, FromTo } from '../types/enumeration-constructors.js';
export { Int53, Int53TR, SafeInt53 } from '../types/int53.js';
export { MaybeTR } from '../types/maybe.js';
export { OrderingTR } from '../types/ordering.js';
export { PairTR } from '../types/pair.js';
export { Ratio, Rational, RatioTR, SafeRatio, SafeRational } from '../types/ratio-constructors.js';
export { ValidationTR } from '../types/validation.js';

export { data } from '../define/data.js';
export { derive } from '../define/derive.js';
export { Field } from '../define/field.js';
export { match } from '../define/match.js';
export { construct, update } from '../define/records.js';
export { Type } from '../define/type.js';
export { Typeclass } from '../define/typeclass.js';

export { adapter } from '../helpers/adapter.js';
export { apAll } from '../helpers/ap-all.js';
export { attempt, fromNullable, fromPromise } from '../types/conversions.js';
export { Do } from '../do/do.js';
export { BigInts, exactRational } from '../numeric/big-ints.js';
export { decode, encode, reviver } from '../reading/reviver.js';
export { staticLand } from '../natives/static-land.js';
export { $_THROW_$ } from '../helpers/throw.js';

export type { Has } from '../natives/has.js';
export type { Data } from '../typing/data.js';
export type { ElementOf, Kind, Module, Typed, ValueOf, With } from '../typing/kind.js';
export type { Representative } from '../typing/representative.js';
export type { This } from '../typing/user-class.js';

// Inferred types hold these, so a library that emits declarations must be able to reach them.
export type { StatedConstructor, UnstatedConstructor, UnstatedData } from '../define/data.js';
export type { Adapter } from '../helpers/adapter.js';
export type { NativeModule } from '../natives/static-land.js';
export type { TakesMapping } from '../data/enumeration.js';
export type { Curried, Singleton } from '../typing/data.js';
export type { Described, DescribedConstructor, DescribedData, DescribedFields } from '../typing/described.js';
export type { DescribedKind, DescribedType, DescribedVariant, Variant } from '../typing/described.js';
export type { Describing, Inside, Later, Lazy, Optional, Parameter, Recursive } from '../typing/descriptions.js';
export type { Inferred, InferredData, InferredType } from '../typing/inferred.js';
export type { Made } from '../typing/kind.js';
export type { Own } from '../typing/signature.js';
export type { ClassFunctions, UnstatedMethods, UserClass } from '../typing/user-class.js';
