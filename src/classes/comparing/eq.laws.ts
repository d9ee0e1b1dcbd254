import { everyPair, isTransitive, type Laws } from '../shared/law.js';

export const eqLaws: Laws = {
  reflexivity: {
    states: 'equals(a, a)',
    over: ['value'],
    holds: ({ equals }, a) => equals(a, a),
  },
  symmetry: {
    states: 'equals(a, b) = equals(b, a)',
    over: ['values'],
    holds: ({ equals }, all) => everyPair(all, (a, b) => equals(a, b) === equals(b, a)),
  },
  transitivity: {
    states: 'equals(a, b) and equals(b, c) imply equals(a, c)',
    over: ['values'],
    holds: ({ equals }, all) => isTransitive(all, equals),
  },
  negation: {
    states: 'notEquals(a, b) = !equals(a, b)',
    over: ['values'],
    holds: ({ equals, notEquals }, all) => everyPair(all, (a, b) => !notEquals(a, b) === !!equals(a, b)),
  },
};
