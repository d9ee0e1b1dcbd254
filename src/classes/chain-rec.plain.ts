// The method of ChainRec, which needs no data type.
import { aFunction, anything } from '../core/checks.js';
import { method } from '../core/class.js';
import { fail } from '../core/errors.js';
import { callAlias } from '../core/foreign.js';
import { nativeOf } from '../core/natives.js';
import { positionIn, read, type Callback } from '../core/records.js';
import { pop, push } from '../realm/arrays.js';

/** Whether what a step gave is a result, and not the next seed. */
export const isFinished = (outcome: unknown): number =>
  positionIn('es-typeclasses/Either', outcome) ?? fail('chainRec', 'an Either inside what its step gives', outcome);

export const notAStep = (typeName: string, given: unknown): never =>
  fail('chainRec', `a value of type ${typeName} from its step`, given);

const stepOf = (native: string, given: unknown) => (nativeOf(given) === native ? given : notAStep(native, given));

/** Depth first, which is the order that `chain` gives. */
function chainRecArray(_: unknown, step: Callback, seed: unknown): unknown[] {
  const results: unknown[] = [];
  const pending: unknown[] = [];
  const take = (next: unknown) => {
    const outcomes = stepOf('Array', step(next)) as unknown[];
    for (let i = outcomes.length - 1; i >= 0; i--) push(pending, outcomes[i]);
  };
  take(seed);
  while (pending.length) {
    const outcome = pop(pending);
    if (isFinished(outcome)) push(results, read(outcome, 'value'));
    else take(read(outcome, 'value'));
  }
  return results;
}

const chainRecFunction = (_: unknown, step: Callback, seed: unknown) => (input: unknown) => {
  for (let next = seed; ;) {
    const outcome = (stepOf('Function', step(next)) as Callback)(input);
    next = read(outcome, 'value');
    if (isFinished(outcome)) return next;
  }
};

const chainRecForeign = (type: unknown, step: Callback, seed: unknown): unknown => {
  const foreignStep = (next: Callback, done: Callback, value: unknown) =>
    callAlias('map', step(value), [(outcome: unknown) => (isFinished(outcome) ? done : next)(read(outcome, 'value'))]);
  return callAlias('chainRec', type, [foreignStep, seed]);
};

export const chainRec = /* @__PURE__ */ method('ChainRec', 'chainRec', {
  takes: [aFunction, anything],
  constant: true,
  alias: 'chainRec',
  given: { Array: chainRecArray, Function: chainRecFunction, FantasyLand: chainRecForeign },
});
