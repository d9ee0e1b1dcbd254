import { eqClass } from '../classes/eq.js';
import { ordClass } from '../classes/ord.js';
import { showClass } from '../classes/show.js';
import { instance } from '../core/instance.js';
import type { TypeRecord } from '../core/records.js';
import { orderingOf } from '../data/ordering.js';
import { deepEquals } from '../structural/equals.js';
import { comparePrimitives, type Scalar } from '../structural/primitives.js';
import { deepShow } from '../structural/show.js';

/** Eq, Ord and Show, which the four primitive types share. */
export function scalarInstances(type: TypeRecord): void {
  instance(type, eqClass, { equals: deepEquals });
  instance<Scalar>(type, ordClass, { compare: (a, b: Scalar) => orderingOf(comparePrimitives(a, b)) });
  instance(type, showClass, { show: deepShow });
}
