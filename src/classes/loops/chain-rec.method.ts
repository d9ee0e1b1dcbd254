// The method of ChainRec, which needs no data type.
import { aFunction, anything } from '../../core/checks.js';
import { createMethod } from '../../core/class.js';
import { fail } from '../../core/errors.js';
import { callAlias } from '../../core/foreign.js';
import { basicNativeOf } from '../../core/natives.js';
import { getProperty, variantIndexIn, type Callback } from '../../core/type-info.js';
import { pop, push } from '../../realm/arrays.js';

/** Whether what a step gave is a result, and not the next seed. */
export const isFinalStep = (outcome: unknown): number =>
  variantIndexIn('es-typeclasses/Either', outcome) ?? fail('chainRec', 'an Either inside what its step gives', outcome);

export const wrongStepResult = (typeName: string, result: unknown): never =>
  fail('chainRec', `a value of type ${typeName} from its step`, result);

const checkStep = (native: string, result: unknown) =>
  basicNativeOf(result) === native ? result : wrongStepResult(native, result);

/** Depth first, which is the order that `chain` gives. */
function chainRecArray(_: unknown, step: Callback, seed: unknown): unknown[] {
  const results: unknown[] = [];
  const pending: unknown[] = [];
  const take = (next: unknown) => {
    const outcomes = checkStep('Array', step(next)) as unknown[];
    for (let i = outcomes.length - 1; i >= 0; i--) push(pending, outcomes[i]);
  };
  take(seed);
  while (pending.length) {
    const outcome = pop(pending);
    if (isFinalStep(outcome)) push(results, getProperty(outcome, 'value'));
    else take(getProperty(outcome, 'value'));
  }
  return results;
}

const chainRecFunction = (_: unknown, step: Callback, seed: unknown) => (input: unknown) => {
  for (let next = seed; ;) {
    const outcome = (checkStep('Function', step(next)) as Callback)(input);
    next = getProperty(outcome, 'value');
    if (isFinalStep(outcome)) return next;
  }
};

const chainRecForeign = (type: unknown, step: Callback, seed: unknown): unknown => {
  const foreignStep = (next: Callback, done: Callback, value: unknown) =>
    callAlias('map', step(value), [
      (outcome: unknown) => (isFinalStep(outcome) ? done : next)(getProperty(outcome, 'value')),
    ]);
  return callAlias('chainRec', type, [foreignStep, seed]);
};

export const chainRec = /* @__PURE__ */ createMethod('ChainRec', 'chainRec', {
  takes: [aFunction, anything],
  constant: true,
  alias: 'chainRec',
  forNatives: { Array: chainRecArray, Function: chainRecFunction, FantasyLand: chainRecForeign },
});
