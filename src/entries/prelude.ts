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
export { Ratio, Rational } from '../numeric/ratio.js';
export { RatioTR, SafeRatio, SafeRational } from '../types/ratio-constructors.js';
export { ValidationTR } from '../types/validation-instances.js';

export { data } from '../define/data.js';
export { derive } from '../define/derive.js';
export { draftable } from '../define/draftable.js';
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

export type { CodecOptions } from '../codec/options.js';
export type { Issue } from '../codec/reading.js';

export type { OutputOf } from '../type-level/field-types.js';

export type * from './inferred-types.js';
