import { derive, Eq, Foldable, Functor, Ord, reviver, Show, Traversable, Type } from 'es-typeclasses/prelude';

export const typeWith = (fields) => derive(Type('K', [{ K: fields }]), Eq, Ord, Show);

export const containerWith = (fields) => derive(typeWith(fields), Functor, Foldable, Traversable);

export const reopened = (value, ...types) => JSON.parse(JSON.stringify(value), reviver(...types));
