// Inferred types hold these, so a library that emits declarations must be able to reach them. The compiler finds a name
// only through an entry point that is in the program, so each of the others mentions /prelude, which exports these.
export type { Accepting, Ap, Results } from '../ap/ap-type.js';
export type { TakesMapping } from '../constructors/enumeration.js';
export type { EitherKind } from '../constructors/either.js';
export type { MaybeKind } from '../constructors/maybe.js';
export type { StatedConstructor, UnstatedConstructor, UnstatedData } from '../define/data.js';
export type { Adapter } from '../helpers/adapter.js';
export type { AnyFoldable } from '../lists/signatures.js';
export type { ArrayMethods, BigIntMethods, BooleanMethods } from '../natives/methods.generated.js';
export type { FunctionMethods, NumberMethods, StringMethods } from '../natives/methods.generated.js';
export type { NativeModule } from '../natives/static-land.js';
export type { Tables } from '../natives/tables.js';
export type { Parser } from '../parser/parser.js';
export type { ReadClass } from '../parser/read-class.js';
export type { Class, Instance } from '../type-level/class-interface.js';
export type { Curried, Singleton } from '../type-level/data-value.js';
export type { Described, DescribedConstructor, DescribedData, DescribedFields } from '../type-level/described-type.js';
export type { DescribedKind, DescribedType, DescribedVariant, Variant } from '../type-level/described-type.js';
export type { Alternative, ArgumentOf, FieldDescription, FormOf } from '../type-level/field-types.js';
export type { Default, Describing, Inside, Later, Lazy, OneOf, Optional } from '../type-level/field-types.js';
export type { Parameter, RecordOf, Recursive, Side, TupleOf } from '../type-level/field-types.js';
export type { Definition, Inferred, InferredData, InferredType } from '../type-level/inferred-type.js';
export type { AnyTyped, Calculated, ContextOf, InputOf, Like, Made, OfKind, Once, Peer } from '../type-level/kind.js';
export type { PlainFunction, PlainRecord, Self, WithBoth } from '../type-level/kind.js';
export type { ClassOf, Keyed, Own } from '../type-level/signature.js';
export type { Effect, Sequenced, TypeWith } from '../type-level/type-with.js';
export type { ClassFunctions, UnstatedMethods, UserClass } from '../type-level/user-class.js';
