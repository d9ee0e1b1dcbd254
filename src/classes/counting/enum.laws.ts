import type { Laws } from '../shared/law.js';

export const enumLaws: Laws = {
  'round trip': {
    states: 'toEnum(fromEnum(a)) = a, for a type that is not Fractional',
    isPartial: true,
    over: ['value'],
    holds: ({ fromEnum, has, same, toEnum }, a) =>
      has('Fractional') ? fromEnum(toEnum(a, fromEnum(a))) === fromEnum(a) : same(toEnum(a, fromEnum(a)), a),
  },
  inverse: {
    states: 'pred(succ(a)) = a, short of the last value',
    isPartial: true,
    over: ['value'],
    holds: ({ near, pred, succ }, a) => near(pred(succ(a)), a),
  },
  start: {
    states: 'enumFrom(a) starts with a',
    isPartial: true,
    over: ['value'],
    holds: ({ at, enumFrom, same }, a) => same(at(enumFrom(a), 0), a),
  },
};
