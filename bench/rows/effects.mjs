// Maybe and Either. One input in eight fails, but in `traverse`, where a failure would let a peer stop early.
import { inc, keeping, last, ours, require, xs } from './shared.mjs';

const double = (x) => x * 2;
const stepWith = (succeed, fail) => (x) => (x % 8 ? succeed(x + 3) : fail(x));
const valueOr0 = (result) => (typeof result.value === 'number' && !result.isLeft?.() ? result.value : 0);

function pipeline(succeed, fail, map, chain) {
  const step = stepWith(succeed, fail);
  return keeping((x) => succeed(x)[map](inc)[chain](step)[map](double), valueOr0);
}

function purifyPipeline(succeed, fail) {
  const step = stepWith(succeed, fail);
  return keeping(
    (x) => succeed(x).map(inc).chain(step).map(double),
    (result) => result.orDefault(0),
  );
}

function functionPipeline(succeed, failure, map, chain) {
  const step = stepWith(succeed, () => failure);
  return keeping((x) => map(chain(map(succeed(x), inc), step), double), valueOr0);
}

async function effectPipeline() {
  const { flatMap, map, none, some } = await import('effect/Option');
  return functionPipeline(some, none(), map, flatMap);
}

const traverseRow = (type, succeed, module, field) => ({
  name: `\`traverse\` of 1,000 into ${type}`,
  target: 0.5,
  ours() {
    const { _traverse_, [`${type}TR`]: representative, [succeed]: wrap } = ours();
    const f = (x) => wrap(x + 1);
    return () => last(xs[_traverse_](representative, f).value);
  },
  peers: {
    'fp-ts'() {
      const { of, traverseArray } = require(`fp-ts/${module}`);
      const traverse = traverseArray((x) => of(x + 1));
      return () => last(traverse(xs)[field]);
    },
    'purify-ts'() {
      const { [type]: representative, [succeed]: wrap } = require('purify-ts');
      const f = (x) => wrap(x + 1);
      return () => last(representative.sequence(xs.map(f)).extract());
    },
  },
});

export const EFFECTS = [
  {
    name: 'Maybe through map, chain, map',
    target: 1.5,
    ours() {
      const { _chain_, _map_, Just, Nothing } = ours();
      return pipeline(Just, () => Nothing, _map_, _chain_);
    },
    peers: {
      'purify-ts'() {
        const { Just, Nothing } = require('purify-ts');
        return purifyPipeline(Just, () => Nothing);
      },
      Effect: effectPipeline,
    },
  },
  {
    name: 'Either, the same',
    target: 1.5,
    ours() {
      const { _chain_, _map_, Left, Right } = ours();
      return pipeline(Right, Left, _map_, _chain_);
    },
    peers: {
      neverthrow() {
        const { err, ok } = require('neverthrow');
        const step = stepWith(ok, err);
        return keeping((x) => ok(x).map(inc).andThen(step).map(double), valueOr0);
      },
      'purify-ts'() {
        const { Left, Right } = require('purify-ts');
        return purifyPipeline(Right, Left);
      },
    },
  },
  {
    name: 'Maybe, the same, through `/pure`',
    target: 2,
    ours() {
      const { Just, Nothing } = require('es-typeclasses/prelude');
      const { chain, map } = require('es-typeclasses/pure');
      return functionPipeline(Just, Nothing, map, chain);
    },
    peers: { Effect: effectPipeline },
  },
  traverseRow('Maybe', 'Just', 'Option', 'value'),
  traverseRow('Either', 'Right', 'Either', 'right'),
  {
    name: 'a three-step `Do`',
    target: 1,
    ours() {
      const { Do, EitherTR, Left, Right } = ours();
      const step = stepWith(Right, Left);
      const run = (x) =>
        Do(EitherTR, function* ($) {
          const a = yield* $(Right(x));
          const b = yield* $(step(a));
          return b + (yield* $(Right(a)));
        });
      return keeping(run, valueOr0);
    },
    peers: {
      neverthrow() {
        const { err, ok, safeTry } = require('neverthrow');
        const step = stepWith(ok, err);
        const run = (x) =>
          safeTry(function* () {
            const a = yield* ok(x);
            const b = yield* step(a);
            return ok(b + (yield* ok(a)));
          });
        return keeping(run, valueOr0);
      },
      async Effect() {
        const { fail, gen, succeed } = await import('effect/Result');
        const step = stepWith(succeed, fail);
        const run = (x) =>
          gen(function* () {
            const a = yield* succeed(x);
            const b = yield* step(a);
            return b + (yield* succeed(a));
          });
        return keeping(run, (result) => result.success ?? 0);
      },
    },
  },
];
