import type { Laws } from '../classes/shared/law.js';

export const readLaws: Laws = {
  'round trip': {
    states: 'read(show(a), T) = Right(a)',
    needs: ['Show'],
    over: ['value'],
    holds: ({ readsBack }, a) => readsBack(a),
  },
};
