import { everyPair, isTransitive, type Laws } from '../shared/law.js';

export const ordLaws: Laws = {
  totality: {
    states: 'lte(a, b) or lte(b, a)',
    over: ['values'],
    holds: ({ lte }, all) => everyPair(all, (a, b) => lte(a, b) || lte(b, a)),
  },
  antisymmetry: {
    states: 'lte(a, b) and lte(b, a) exactly when a = b',
    over: ['values'],
    holds: ({ lte, same }, all) => everyPair(all, (a, b) => !!(lte(a, b) && lte(b, a)) === same(a, b)),
  },
  transitivity: {
    states: 'lte(a, b) and lte(b, c) imply lte(a, c)',
    over: ['values'],
    holds: ({ lte }, all) => isTransitive(all, lte),
  },
  agreement: {
    states: 'lt, lte, gt, gte, min and max say what compare does, and compare(b, a) is its opposite',
    over: ['value', 'value'],
    holds: ({ alike, compare, gt, gte, lt, lte, max, min, same }, a, b) => {
      const sign = Number(compare(a, b));
      const answers = [lt(a, b), lte(a, b), gt(a, b), gte(a, b), Number(compare(b, a))];
      return (
        alike(answers, [sign < 0, sign <= 0, sign > 0, sign >= 0, -sign]) &&
        same(min(a, b), sign > 0 ? b : a) &&
        same(max(a, b), sign > 0 ? a : b)
      );
    },
  },
};
