import type { Laws } from '../shared/law.js';

export const realFracLaws: Laws = {
  split: {
    states:
      'properFraction(a) is a whole number and a rest that sum to a; the rest is smaller than 1 in size, and is not of the opposite sign',
    needs: ['Num', 'Ord'],
    isPartial: true,
    over: ['value'],
    holds: ({ abs, fromBigInt, lt, lte, plus, properFraction, same, times }, a) => {
      const { fst: whole, snd: rest } = properFraction(a);
      return (
        same(plus(fromBigInt(a, whole), rest), a) &&
        lt(abs(rest), fromBigInt(a, 1n)) &&
        lte(fromBigInt(a, 0n), times(a, rest))
      );
    },
  },
  rounding: {
    states: 'floor(a) <= a <= ceiling(a), at most 1 apart, with truncate(a) and round(a) among them',
    needs: ['Num', 'Ord'],
    isPartial: true,
    over: ['value'],
    holds: ({ ceiling, floor, fromBigInt, lte, round, truncate }, a) => {
      const [low, high] = [floor(a), ceiling(a)];
      const isBetween = [lte(fromBigInt(a, low), a), lte(a, fromBigInt(a, high))].every(Boolean);
      return isBetween && high - low <= 1n && [truncate(a), round(a)].every((n) => n === low || n === high);
    },
  },
};
