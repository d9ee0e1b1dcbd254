import type { Foldable } from '../classes/collections/foldable.js';
import type { Traversable } from '../classes/collections/traversable.js';
import { semigroupClass } from '../classes/combining/semigroup.js';
import type { Eq } from '../classes/comparing/eq.js';
import type { Ord } from '../classes/comparing/ord.js';
import type { Show } from '../classes/comparing/show.js';
import type { Applicative } from '../classes/mapping/applicative.js';
import { bifunctorClass, type Bifunctor } from '../classes/mapping/bifunctor.js';
import { Left, Right, type Either } from '../constructors/either.js';
import { Invalid, Valid, validationType, type Validation, type ValidationKind } from '../constructors/validation.js';
import { fail } from '../core/errors.js';
import { defineInstance } from '../core/instance.js';
import { findImplementation } from '../core/lookup.js';
import { holdsResult, type Callback } from '../core/type-info.js';
import { $TypeError } from '../realm/reflect.js';
import type { ContextOf, ElementOf, Holding } from '../type-level/kind.js';
import type { TypeModule } from '../type-level/representative.js';
import { defineOwnMethod } from './define-instances.js';
import { defineFailureMethods, defineResultInstances } from './result-types.js';

/** Declared once, apart from the merged interface, so that the compiler shares them among all Validation types. */
interface OwnMethods {
  /** Changes a Valid's value with a function. An Invalid is returned as it is. */
  map<A, E, B>(this: Holding<A, E>, f: (value: A) => B): Validation<E, B>;
  /** Changes an Invalid's errors with a function, which gets them all at once. A Valid is returned as it is. */
  mapLeft<A, E, F>(this: Holding<A, E>, f: (errors: E) => F): Validation<F, A>;
  /** Calls a function with a Valid's value, for its side effect. Returns this Validation. */
  tap<T>(this: T, f: (value: ElementOf<T>) => unknown): T;
  /** Calls a function with all of an Invalid's errors, for its side effect. Returns this Validation. */
  tapLeft<T>(this: T, f: (errors: ContextOf<T>) => unknown): T;
  /**
   * Returns a Valid's value. For an Invalid, it throws an Error that shows the errors and has them as its `cause`. If
   * `errors` is itself an Error, it throws that.
   */
  orThrow<A>(this: Holding<A>): A;
  /** Returns `Right` of the value, or `Left` of the errors. */
  toEither<A, E>(this: Holding<A, E>): Either<E, A>;
  isValid(): this is { readonly [Symbol.toStringTag]: 'Valid' };
  isInvalid(): this is { readonly [Symbol.toStringTag]: 'Invalid' };
}

declare module '../constructors/validation.js' {
  interface ValidationMethods extends Eq, Ord, Show, Applicative, Foldable, Traversable, Bifunctor, OwnMethods {}
}

export interface ValidationTR extends TypeModule<ValidationKind> {
  readonly Invalid: typeof Invalid;
  readonly Valid: typeof Valid;
  tap<A>(f: (value: A) => unknown): <E>(validation: Validation<E, A>) => Validation<E, A>;
  tapLeft<E>(f: (errors: E) => unknown): <A>(validation: Validation<E, A>) => Validation<E, A>;
  orThrow<A>(validation: Validation<unknown, A>): A;
  toEither<E, A>(validation: Validation<E, A>): Either<E, A>;
  isValid<E, A>(validation: Validation<E, A>): validation is Valid<A, E>;
  isInvalid<E, A>(validation: Validation<E, A>): validation is Invalid<E, A>;
}

/** Stands for the type Validation, where a function such as `sequence` must be told a type. */
export const ValidationTR = validationType.representative as ValidationTR;

type V = Validation<unknown, unknown>;

function appendErrors(errors: unknown, others: unknown): unknown {
  const append = findImplementation(semigroupClass.methods.append, errors);
  if (append) return append(errors, others);
  return fail('append', 'an instance of Semigroup', errors, $TypeError, "Put an Invalid's errors in an array");
}

defineResultInstances<Invalid<unknown>>(validationType, Valid, (fns, values) =>
  Invalid(appendErrors(fns.errors, values.errors)),
);
defineInstance<V>(validationType, bifunctorClass, {
  bimap: (self, f: Callback, g: Callback) => (holdsResult(self) ? Valid(g(self.value)) : Invalid(f(self.errors))),
});
defineFailureMethods(validationType);

defineOwnMethod<V>(validationType, 'toEither', [], (self) =>
  holdsResult(self) ? Right(self.value) : Left(self.errors),
);
defineOwnMethod<V>(validationType, 'isValid', [], holdsResult);
defineOwnMethod<V>(validationType, 'isInvalid', [], (self) => !holdsResult(self));
