// The type of a type representative: its constructors, its constant methods, and its Static Land functions.
import type { Constructor, NamesOf, Singleton, VariantOf } from './data-value.js';
import type { Module, Of } from './kind.js';
import type { Statics } from './signature.js';
import type { StaticLand } from './static-land-module.js';

export type FieldsOf<Whole, Name> = VariantOf<Whole, Name>[' fields'];

export type Constructors<Whole> = {
  readonly [Name in NamesOf<Of<Whole, unknown, unknown>>]: FieldsOf<Whole, Name> extends readonly []
    ? Singleton<VariantOf<Whole, Name, never, never>>
    : Constructor<Whole, Name, FieldsOf<Whole, Name>>;
};

/** What a type's instances put on its representative. */
export type TypeModule<Whole> = Module<Whole> & Statics<Of<Whole, unknown, unknown>> & StaticLand<Whole>;

/** The type of a representative. It takes the union of the type's variants or, for a generic type, its Kind. */
export type Representative<Whole> = Constructors<Whole> & TypeModule<Whole>;
