import type { Laws } from '../shared/law.js';

export const comonadLaws: Laws = {
  'left identity': {
    states: 'extend(w, extract) = w',
    needs: ['Extend'],
    over: ['value'],
    holds: ({ extend, extract, same }, w) => same(extend(w, extract), w),
  },
  'right identity': {
    states: 'extract(extend(w, f)) = f(w)',
    needs: ['Extend'],
    over: ['value', 'function'],
    holds: ({ alike, extend, extract }, w, f) => alike(extract(extend(w, f)), f(w)),
  },
};
