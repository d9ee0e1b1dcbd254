// What Maybe and Either have in common: a value that holds nothing ends the computation.
import { chainRecClass } from '../classes/loops/chain-rec.js';
import { isFinalStep, wrongStepResult } from '../classes/loops/chain-rec.method.js';
import { extendClass } from '../classes/loops/extend.js';
import { altClass } from '../classes/mapping/alt.js';
import { chainClass } from '../classes/mapping/chain.js';
import { monadClass } from '../classes/mapping/monad.js';
import { identity } from '../classes/shared/method-helpers.js';
import { aFunction } from '../core/checks.js';
import { fail } from '../core/errors.js';
import { isThenable } from '../core/natives.js';
import { getProperty, holdsResult, VARIANT, type Callback, type Table, type TypeInfo } from '../core/type-info.js';
import { $TypeError } from '../realm/reflect.js';
import { addPlainNames, defineInstances, defineOwnMethod } from './define-instances.js';
import { defineInlinedInstance, defineResultInstances, receiverHoldsResult } from './result-types.js';

/** An async function is the usual mistake. */
function wrongStep(method: string, { name }: TypeInfo, result: unknown): never {
  const advice = isThenable(result) ? 'To await a step, use Do with an async generator' : '';
  return fail(method, `an inner value of type ${name}`, result, $TypeError, advice);
}

export function defineShortCircuits(type: TypeInfo, wrap: Callback): void {
  const { 0: failing, 1: holding } = type.variants;
  type.shortCircuits = true;
  defineResultInstances(type, wrap, identity);
  defineInlinedInstance(type, chainClass, {
    chain(this: Table, f: unknown) {
      const isHolding = receiverHoldsResult(type, this, 'chain');
      const fn = aFunction(f, 'chain');
      if (!isHolding) return this;
      const result = fn(this.value) as Table | undefined;
      const variant = result?.[VARIANT];
      const isInner = variant === holding || variant === failing || type.has(result);
      return isInner ? result : wrongStep('chain', type, result);
    },
  });
  defineInstances<unknown>(type, [monadClass, altClass, extendClass, chainRecClass], {
    alt: (self, other) => (holdsResult(self) ? self : other),
    extend: (self, f: Callback) => (holdsResult(self) ? wrap(f(self)) : self),
    chainRec(_, step: Callback, seed) {
      for (let next: unknown = seed; ;) {
        const result = step(next);
        if (!type.has(result)) wrongStepResult(type.name, result);
        if (!holdsResult(result)) return result;
        next = getProperty(result.value, 'value');
        if (isFinalStep(result.value)) return wrap(next);
      }
    },
  });
  addPlainNames(type, 'alt');
  defineOwnMethod<Table>(type, 'orElse', [aFunction], (self, f: (...reason: unknown[]) => unknown) => {
    if (holdsResult(self)) return self;
    const other = failing.fields.length ? f(getProperty(self, 'value')) : f();
    return type.has(other) ? other : wrongStep('orElse', type, other);
  });
}
