// The functions of /pure, on the natives.
import { inc, keeping, last, require, xs } from './shared.mjs';

const pure = () => require('es-typeclasses/pure');

function mapping(map) {
  const fours = xs.map((x) => [x, x + 1, x + 2, x + 3]);
  return keeping((_, i) => map(fours[i], inc), last);
}

const words = xs.map((x) => `n${x}`);

const appending = (append) =>
  keeping(
    (x, i) => append(words[i], words[x]),
    ({ length }) => length,
  );

const distinct = xs.map((x, i) => x * 1000 + i);

const sequencing = (sequence, valid, valueOf) =>
  keeping(
    (x, i) => sequence({ id: valid(i), name: valid(words[i]), age: valid(x) }),
    (result) => valueOf(result).age,
  );

const hundred = words.slice(0, 100);
const asIs = (word) => word;

export const PURE = [
  {
    name: '`map` of 4 numbers',
    target: 1,
    ours: () => mapping(pure().map),
    peers: {
      Ramda: ({ map } = require('ramda')) => mapping((four, f) => map(f, four)),
      lodash: () => mapping(require('lodash').map),
    },
  },
  {
    name: '`append` of two strings',
    target: 1,
    ours: () => appending(pure().append),
    peers: { Ramda: () => appending(require('ramda').concat) },
  },
  {
    name: '`sum` of 1,000 numbers',
    target: 1,
    ours:
      ({ sum } = pure()) =>
      () =>
        sum(xs, 0),
    peers: {
      lodash:
        ({ sum } = require('lodash')) =>
        () =>
          sum(xs),
    },
  },
  {
    name: '`elem`, found halfway through 1,000',
    target: 2,
    ours:
      ({ elem } = pure()) =>
      () =>
        Number(elem(distinct, distinct[500])),
    peers: {
      Ramda:
        ({ includes } = require('ramda')) =>
        () =>
          Number(includes(distinct[500], distinct)),
    },
  },
  {
    name: '`sequence` of a record of 3 Validations',
    target: 3,
    ours({ sequence } = pure()) {
      const { Valid, ValidationTR } = require('es-typeclasses/prelude');
      return sequencing(
        (record) => sequence(record, ValidationTR),
        Valid,
        ({ value }) => value,
      );
    },
    peers: {
      'fp-ts'() {
        const { getApplicativeValidation, right } = require('fp-ts/Either');
        const applicative = getApplicativeValidation(require('fp-ts/Array').getSemigroup());
        return sequencing(require('fp-ts/Apply').sequenceS(applicative), right, (result) => result.right);
      },
    },
  },
  {
    name: '`foldMap` of 100 strings into String',
    target: 5,
    ours:
      ({ foldMap } = pure()) =>
      () =>
        foldMap(hundred, String, asIs).length,
    peers: {
      'fp-ts'() {
        const join = require('fp-ts/Array').foldMap(require('fp-ts/string').Monoid)(asIs);
        return () => join(hundred).length;
      },
    },
  },
];
