import type { Applicative } from '../classes/applicative.js';
import { bifunctorClass, type Bifunctor } from '../classes/bifunctor.js';
import type { Eq } from '../classes/eq.js';
import type { Foldable } from '../classes/foldable.js';
import type { Ord } from '../classes/ord.js';
import { semigroupClass } from '../classes/semigroup.js';
import type { Show } from '../classes/show.js';
import type { Traversable } from '../classes/traversable.js';
import { describe } from '../core/errors.js';
import { instance } from '../core/instance.js';
import { findMethod } from '../core/lookup.js';
import type { Callback } from '../core/records.js';
import { Left, Right, type Either } from '../data/either.js';
import { Invalid, Valid, validationType, type Validation, type ValidationKind } from '../data/validation.js';
import { $TypeError } from '../realm/reflect.js';
import type { Holding } from '../typing/kind.js';
import type { TypeModule } from '../typing/representative.js';
import { holdingInstances, holds } from './holding.js';
import { ownMethod, plainNames } from './shared.js';

/** Declared once, apart from the merged interface, so that the compiler shares them among all Validation types. */
interface OwnMethods {
  /** Applies a function to a Valid's value. */
  map<A, E, B>(this: Holding<A, E>, f: (value: A) => B): Validation<E, B>;
  /** Applies a function to an Invalid's errors, all together. */
  mapLeft<A, E, F>(this: Holding<A, E>, f: (errors: E) => F): Validation<F, A>;
  /** `Right` of the value, or `Left` of the errors. */
  toEither<A, E>(this: Holding<A, E>): Either<E, A>;
  isValid(): this is { readonly [Symbol.toStringTag]: 'Valid' };
  isInvalid(): this is { readonly [Symbol.toStringTag]: 'Invalid' };
}

declare module '../data/validation.js' {
  interface ValidationMethods extends Eq, Ord, Show, Applicative, Foldable, Traversable, Bifunctor, OwnMethods {}
}

export interface ValidationTR extends TypeModule<ValidationKind> {
  readonly Invalid: typeof Invalid;
  readonly Valid: typeof Valid;
  toEither<E, A>(validation: Validation<E, A>): Either<E, A>;
  isValid<E, A>(validation: Validation<E, A>): validation is Valid<A, E>;
  isInvalid<E, A>(validation: Validation<E, A>): validation is Invalid<E, A>;
}

/** The representative of Validation. */
export const ValidationTR = validationType.representative as ValidationTR;

type V = Validation<unknown, unknown>;

function appendErrors(errors: unknown, others: unknown): unknown {
  const append = findMethod(semigroupClass.methods.append, errors);
  if (append) return append(errors, others);
  throw new $TypeError(
    `append needs an instance of Semigroup, got ${describe(errors)}. Put an Invalid's errors in an array`,
  );
}

holdingInstances<Invalid<unknown>>(validationType, Valid, (fns, values) =>
  Invalid(appendErrors(fns.errors, values.errors)),
);
instance<V>(validationType, bifunctorClass, {
  bimap: (self, f: Callback, g: Callback) => (holds(self) ? Valid(g(self.value)) : Invalid(f(self.errors))),
});
plainNames(validationType, 'mapLeft');

ownMethod<V>(validationType, 'toEither', [], (self) => (holds(self) ? Right(self.value) : Left(self.errors)));
ownMethod<V>(validationType, 'isValid', [], holds);
ownMethod<V>(validationType, 'isInvalid', [], (self) => !holds(self));
