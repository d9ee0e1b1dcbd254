import { _tag_, Just, Right, Type, type Either, type Maybe } from 'es-typeclasses/prelude';
import type { Validation, ValueOf } from 'es-typeclasses/prelude';
import { map } from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

const either = some<Either<string, number>>();
is<Either<string, number>>()(either.tap((n) => is<number>()(n)).tapLeft((reason) => is<string>()(reason)));
is<Maybe<number>>()(some<Maybe<number>>().tap((n) => is<number>()(n)));
is<Validation<string[], number>>()(some<Validation<string[], number>>().tapLeft((errors) => is<string[]>()(errors)));
is<number>()(either.orThrow());

is<undefined>()(Right().value);
export const done: Either<string, void> = Right();
// @ts-expect-error a number cannot be left out
export const lacking: Either<string, number> = Right();
is<number>()([1].map(Right)[0].value);
is<number>()(map(Just(1), Right).fromJust().value);

const Failure = Type('Failure', [{ Busy: {} }, { OutOfStock: { sku: String, left: Number } }]);

export function explain(failure: ValueOf<typeof Failure>): string {
  switch (failure[_tag_]) {
    case 'OutOfStock':
      return `only ${failure.left.toFixed()} of ${failure.sku}`;
    case 'Busy':
      // @ts-expect-error only OutOfStock has it
      return failure.sku;
  }
}

// @ts-expect-error a case is missing
export function partial(failure: ValueOf<typeof Failure>): string {
  switch (failure[_tag_]) {
    case 'Busy':
      return 'busy';
  }
}

if (either[_tag_] === 'Right') is<number>()(either.value);
