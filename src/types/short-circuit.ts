// What Maybe and Either have in common: a value that holds nothing ends the computation.
import { altClass } from '../classes/alt.js';
import { chainRecClass } from '../classes/chain-rec.js';
import { isFinished, notAStep } from '../classes/chain-rec.plain.js';
import { chainClass, notInner } from '../classes/chain.js';
import { extendClass } from '../classes/extend.js';
import { monadClass } from '../classes/monad.js';
import { identity } from '../classes/shared/shapes.js';
import { aFunction } from '../core/checks.js';
import { settle } from '../core/errors.js';
import { read, VARIANT, type Callback, type Table, type TypeRecord } from '../core/records.js';
import { holdingInstances, holds, receiverHolds, writtenInstance } from './holding.js';
import { instances, ownMethod, plainNames } from './shared.js';

export function shortCircuitInstances(type: TypeRecord, wrap: Callback): void {
  const { 0: failing, 1: holding } = type.variants;
  type.shortCircuits = true;
  holdingInstances(type, wrap, identity);
  writtenInstance(type, chainClass, {
    chain(this: Table, f: unknown) {
      const isHolding = receiverHolds(type, this, 'chain');
      const fn = aFunction(f, 'chain');
      if (!isHolding) return this;
      const result = fn(this.value) as Table | undefined;
      const variant = result?.[VARIANT];
      const isInner = variant === holding || variant === failing || type.has(result);
      return isInner ? result : settle('chain', notInner(type.name, result));
    },
  });
  instances<unknown>(type, [monadClass, altClass, extendClass, chainRecClass], {
    alt: (self, other) => (holds(self) ? self : other),
    extend: (self, f: Callback) => (holds(self) ? wrap(f(self)) : self),
    chainRec(_, step: Callback, seed) {
      for (let next: unknown = seed; ;) {
        const result = step(next);
        if (!type.has(result)) notAStep(type.name, result);
        if (!holds(result)) return result;
        next = read(result.value, 'value');
        if (isFinished(result.value)) return wrap(next);
      }
    },
  });
  plainNames(type, 'alt');
  ownMethod<Table>(type, 'orElse', [aFunction], (self, f: (...reason: unknown[]) => unknown) => {
    if (holds(self)) return self;
    const other = failing.fields.length ? f(read(self, 'value')) : f();
    return type.has(other) ? other : notInner(type.name, other);
  });
}
