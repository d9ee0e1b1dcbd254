// Totality       lte(a, b) or lte(b, a)
// Antisymmetry   lte(a, b) and lte(b, a) imply equals(a, b)
// Transitivity   lte(a, b) and lte(b, c) imply lte(a, c)
import { defineClass, type MethodSpec } from '../core/class.js';
import { isRefusal } from '../core/errors.js';
import { signOf, type Ordering } from '../data/ordering.js';
import { publish } from '../define/publish.js';
import type { Always, Binary, Methods, Own } from '../typing/signature.js';
import { eqClass, type Eq } from './eq.js';
import { andThen, binary } from './shapes.js';

export interface OrdSignatures {
  compare: Binary<Always<Ordering>>;
  lt: Binary<Always<boolean>>;
  lte: Binary<Always<boolean>>;
  gt: Binary<Always<boolean>>;
  gte: Binary<Always<boolean>>;
  min: Binary;
  max: Binary;
}

const bySign = (answer: (sign: number, self: unknown, other: unknown) => unknown): MethodSpec =>
  binary(({ compare }) =>
    andThen(compare, (ordering, self, other) => {
      const sign = signOf(ordering);
      return isRefusal(sign) ? sign : answer(sign, self, other);
    }),
  );

export const ordClass = defineClass<OrdSignatures>('Ord', [eqClass], {
  compare: binary(),
  lt: bySign((sign) => sign < 0),
  lte: { ...bySign((sign) => sign <= 0), alias: 'lte' },
  gt: bySign((sign) => sign > 0),
  gte: bySign((sign) => sign >= 0),
  min: bySign((sign, self, other) => (sign <= 0 ? self : other)),
  max: bySign((sign, self, other) => (sign <= 0 ? other : self)),
});

/** Types whose values have a total order. */
export interface Ord extends Eq, Methods<OrdSignatures> {}
export const Ord = /* @__PURE__ */ publish<OrdSignatures, Own<Ord, Eq>>(ordClass);
