// `Do` for any Monad. A generator cannot be copied, so to resume one a second time, the body is run again on the
// elements that led to that point.
import { chainRec } from '../classes/loops/chain-rec.method.js';
import { chain } from '../classes/mapping/chain.js';
import { map } from '../classes/mapping/functor.js';
import { operationOf, refuseOtherType, type TypeArgument } from '../classes/shared/type-argument.js';
import { Left, Right } from '../constructors/either.js';
import { findConstantOnType } from '../core/constants.js';
import { fail } from '../core/errors.js';
import { _toArray_ } from '../core/keys.generated.js';
import { keyedMethodOf } from '../core/lookup.js';
import type { Callback } from '../core/type-info.js';
import { startBody, type Body, type Steps } from './body.js';

/** A place in the body: the element that was sent to reach it, and the place before. */
interface Place {
  readonly before?: Place;
  readonly sent?: unknown;
  /** The generator that waits here, until the first element takes it on. */
  waiting?: Steps;
}

/** A generator that waits at the place, or has not begun if there is none. */
function generatorAt(place: Place | undefined, body: Body): Steps {
  const { waiting } = place ?? {};
  if (waiting) {
    place!.waiting = undefined;
    return waiting;
  }
  const history: unknown[] = [];
  for (let each = place; each; each = each.before) history.push(each.sent);
  const steps = startBody(body);
  while (history.length) steps.next(history.pop());
  return steps;
}

/** Runs the `finally` blocks of a body that will not be resumed. */
function close(place: Place): void {
  const { waiting } = place;
  place.waiting = undefined;
  if (waiting) while (!waiting.return(undefined).done);
}

export function runReplaying(representative: unknown, monad: TypeArgument, body: Body): unknown {
  const { unit, native } = monad;

  /** Runs the body on from a place. `join` is `chain` or `map`, and is given `next` to call with each place after. */
  function advance(place: Place, finish: Callback, join: Function, next: (place: Place) => unknown): unknown {
    const steps = generatorAt(place.before, body);
    const { done, value } = steps.next(place.sent);
    if (done) return finish(value);
    place.waiting = steps;
    const refusal = refuseOtherType(monad, value);
    if (refusal) {
      const { needs } = refusal;
      close(place);
      fail('Do', needs, value);
    }
    let hasGiven = false;
    const result = join(value, (sent: unknown) => {
      hasGiven = true;
      return next({ before: place, sent });
    });
    // A container that has given no element by now never will. Other Monads, such as Function, may yet.
    if (!hasGiven && (result === value || native === 'Array' || keyedMethodOf(value, _toArray_))) close(place);
    return result;
  }

  const loop = monad.type || native ? findConstantOnType(chainRec, representative) : undefined;
  if (loop) {
    const mapping = operationOf(monad, map);
    const finish = (result: unknown) => unit(Right(result));
    // Each run of a lazy Monad starts from a place of its own.
    return loop(representative, (place?: Place) => advance(place ?? {}, finish, mapping, Left), undefined);
  }
  const chaining = operationOf(monad, chain);
  const run = (place: Place): unknown => advance(place, unit, chaining, run);
  return run({});
}
