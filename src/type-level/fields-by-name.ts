// The types that `construct` and `update` take and give.
import type { Named, VariantOf } from './data-value.js';
import type { ContextOf, ElementOf, Kind } from './kind.js';

export type DataConstructor = ((...fields: never) => unknown) | Named;

/** What a constructor gives in the end. */
type MadeBy<C> = C extends Named ? C : C extends (...fields: infer _) => infer Next ? MadeBy<Next> : never;

type NameOf<V> = V extends Named<infer Name> ? Name : never;

type WholeOf<V> = V extends { readonly ' whole': infer Whole } ? Whole : never;

type At<T, Key> = T[Key & keyof T];

/** What the constructor of `V` takes, by field. For a described field, that may differ from what it holds. */
type Inputs<V> = V extends Named
  ? WholeOf<V> extends { readonly inputs: unknown }
    ? At<(WholeOf<V> & { readonly element: ElementOf<V> })['inputs'], NameOf<V>>
    : { readonly [Field in V[' fields'][number]]: At<V, Field> }
  : never;

type OptionalIn<V> = WholeOf<V> extends { readonly optional: infer Names } ? At<Names, NameOf<V>> : never;

type Leaving<Fields, Left> = Omit<Fields, Left & PropertyKey> & {
  readonly [Name in Left & keyof Fields]?: Fields[Name];
};

/** The variant `V` with other parameters. */
type WithParameters<V, A, E> = VariantOf<WholeOf<V>, NameOf<V>, A, E>;

type Taking<V, A, E> = Partial<Inputs<WithParameters<V, A, E>>>;

/** The variant `V` of a generic type, with the parameters that the fields `G` call for. One that they lack is `never`. */
type Fitting<V, G> = [G] extends [Taking<V, never, never>]
  ? WithParameters<V, never, never>
  : [G] extends [Taking<V, infer A, never>]
    ? WithParameters<V, A, never>
    : [G] extends [Taking<V, never, infer E>]
      ? WithParameters<V, never, E>
      : [G] extends [Taking<V, infer A, infer E>]
        ? WithParameters<V, A, E>
        : V;

/** Those of the fields `G` that can hold a parameter. The others were inferred with no context, so `'a'` is a `string`. */
type Varying<V, G> = [WholeOf<V>] extends [Kind]
  ? {
      [
        Field in keyof G as [At<AnyInputs<V>, Field>] extends [At<Inputs<WithParameters<V, never, never>>, Field>]
          ? never
          : Field
      ]: G[Field];
    }
  : {};

type Untyped<V, G> = { [Field in keyof G]: unknown extends At<V, Field> ? Field : never }[keyof G];

/** Has no key that is no field, and no `undefined` for a field that does not take it. */
type Only<G, Fields> = { readonly [Name in keyof G]: Name extends keyof Fields ? Fields[Name] : never };

/** What the compiler says that it wanted, for a key that is no field. */
export interface NoSuchField<Name> {
  readonly ' no such field': Name;
}

type Wanted<G, Fields> = { readonly [Name in keyof G]: Name extends keyof Fields ? Fields[Name] : NoSuchField<Name> };

/**
 * The fields `G`, if they are right. If not, what they should be, with no part of `G`: in an intersection with it, a
 * wrong field would be of the type `never`, and the error would name neither type.
 */
export type Checked<G, Required, Fields> = [G] extends [Required & Only<G, Fields>] ? G : Wanted<G, Fields> & Required;

/** What the constructor of `V` takes, with any parameters. */
export type AnyInputs<V> = Inputs<V extends { readonly ' whole': Kind } ? WithParameters<V, unknown, unknown> : V>;

export type FieldsFor<C> = Leaving<AnyInputs<MadeBy<C>>, OptionalIn<MadeBy<C>>>;

/** A field of no stated type remembers the type of what it was given. */
export type Constructed<C, G> = [WholeOf<MadeBy<C>>] extends [Kind]
  ? Fitting<MadeBy<C>, Varying<MadeBy<C>, G>>
  : [Untyped<MadeBy<C>, G>] extends [never]
    ? MadeBy<C>
    : MadeBy<C> & { readonly [Field in Untyped<MadeBy<C>, G>]: G[Field] };

/** Of a union, only the fields that all its variants have. */
type Shared<Fields> = { readonly [Name in keyof Fields & string]?: Fields[Name] };

export type ChangesTo<V> = Shared<AnyInputs<V>>;

/** The type stays, unless a change calls for other parameters. */
export type Updated<V, C> = [Varying<V, C>] extends [Shared<Inputs<V>>]
  ? V
  : V extends unknown
    ? Refitted<V, Fitting<V, Omit<Inputs<V>, keyof C> & Varying<V, C>>>
    : never;

/** A parameter that the variant does not hold stays as it was. */
type Refitted<V, New> = WithParameters<
  V,
  [ElementOf<New>] extends [never] ? ElementOf<V> : ElementOf<New>,
  [ContextOf<New>] extends [never] ? ContextOf<V> : ContextOf<New>
>;
