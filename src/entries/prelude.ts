// The keys, classes, types and helpers. Nothing here changes the realm.
import '../types/all-instances.js';

export * from '../core/keys.generated.js';
export { _tag_ } from '../core/tag.js';
export * from './classes.generated.js';
export { Read } from '../parser/read-class.js';

export { Left, Right, type Either } from '../constructors/either.js';
export { Enumeration } from '../constructors/enumeration.js';
export { Just, Nothing, type Maybe } from '../constructors/maybe.js';
export { EQ, GT, LT, type Ordering } from '../constructors/ordering.js';
export { Pair } from '../constructors/pair.js';
export { Invalid, Valid, type Validation } from '../constructors/validation.js';
export { EitherTR } from '../types/either-instances.js';
export { EnumerationTR, From, FromThen, FromThenTo, FromTo } from '../types/enumeration-constructors.js';
export { Int53, Int53TR, SafeInt53 } from '../types/int53.js';
export { MaybeTR } from '../types/maybe-instances.js';
export { OrderingTR } from '../types/ordering-instances.js';
export { PairTR } from '../types/pair-instances.js';
export { Ratio, Rational, RatioTR, SafeRatio, SafeRational } from '../types/ratio-constructors.js';
export { ValidationTR } from '../types/validation-instances.js';

export { data } from '../define/data.js';
export { derive } from '../define/derive.js';
export { Field } from '../fields/field.js';
export { match } from '../define/match.js';
export { construct, update } from '../define/construct-and-update.js';
export { Type } from '../define/type.js';
export { Typeclass } from '../define/typeclass.js';

export { adapter } from '../helpers/adapter.js';
export { parseRational } from '../helpers/parse-rational.js';
export { apAll } from '../helpers/ap-all.js';
export { attempt, fromNullable, fromPromise } from '../types/conversions.js';
export { Do } from '../do/do.js';
export { BigInts, exactRational } from '../numeric/big-ints.js';
export { codec, type Codec } from '../codec/codec.js';
export { decode, encode, reviver } from '../json/reviver.js';
export { staticLand } from '../natives/static-land.js';
export { $_THROW_$ } from '../helpers/throw.js';

export type { Has } from '../natives/has.js';
export type { Data } from '../type-level/data-value.js';
export type { ElementOf, Kind, Module, Typed, ValueOf, With } from '../type-level/kind.js';
export type { Representative } from '../type-level/representative.js';
export type { This } from '../type-level/user-class.js';

export type { Issue } from '../codec/walk.js';

// Inferred types hold these, so a library that emits declarations must be able to reach them.
export type { StatedConstructor, UnstatedConstructor, UnstatedData } from '../define/data.js';
export type { Adapter } from '../helpers/adapter.js';
export type { NativeModule } from '../natives/static-land.js';
export type { TakesMapping } from '../constructors/enumeration.js';
export type { Curried, Singleton } from '../type-level/data-value.js';
export type { Described, DescribedConstructor, DescribedData, DescribedFields } from '../type-level/described-type.js';
export type { DescribedKind, DescribedType, DescribedVariant, Variant } from '../type-level/described-type.js';
export type {
  Default,
  Describing,
  Inside,
  Later,
  Lazy,
  Optional,
  Parameter,
  Recursive,
} from '../type-level/field-types.js';
export type { Inferred, InferredData, InferredType } from '../type-level/inferred-type.js';
export type { Made } from '../type-level/kind.js';
export type { Own } from '../type-level/signature.js';
export type { ClassFunctions, UnstatedMethods, UserClass } from '../type-level/user-class.js';
