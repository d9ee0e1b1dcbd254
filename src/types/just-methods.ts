// `map` and `chain` on a Just, written out a second time: the general methods are shared by every type, so the
// engine cannot inline a pipeline of them. These take the common case, and pass any other to the general method.
import { settle } from '../core/errors.js';
import { _chain_, _map_ } from '../core/keys.js';
import { VARIANT, type Table } from '../core/records.js';
import { Just, maybeType } from '../data/maybe.js';
import { define } from '../realm/define.js';
import { apply } from '../realm/reflect.js';
import { chained } from './shared.js';

const just = maybeType.variants[1];

const general = (key: symbol, self: unknown, f: unknown): unknown =>
  apply(maybeType.prototype[key] as Function, self, [f]);

const { map, chain } = {
  map(this: Table | undefined, f: unknown) {
    return this?.[VARIANT] === just && typeof f === 'function' ? Just(f(this.value)) : general(_map_, this, f);
  },
  chain(this: Table | undefined, f: unknown) {
    if (this?.[VARIANT] !== just || typeof f !== 'function') return general(_chain_, this, f);
    const result = f(this.value);
    return result?.[VARIANT] === just ? result : settle('chain', chained(maybeType, result));
  },
};

define(Just.prototype, _map_, map);
define(Just.prototype, _chain_, chain);
