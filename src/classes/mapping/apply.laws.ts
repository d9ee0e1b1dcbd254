import type { Laws, Untyped } from '../shared/law.js';
import { composeFunctions } from '../shared/method-helpers.js';

export const applyLaws: Laws = {
  composition: {
    states: 'ap(ap(a, fs), gs) = ap(a, ap(fs, map(gs, g => f => x => g(f(x)))))',
    needs: ['Functor'],
    over: ['value', 'functions', 'functions'],
    holds: ({ ap, map, same }, a, fs, gs) => {
      const composers = map(gs, (g) => (f: Untyped) => composeFunctions(f, g));
      return same(ap(ap(a, fs), gs), ap(a, ap(fs, composers)));
    },
  },
};
