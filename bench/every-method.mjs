// Times each installed method, on each native that has it, against the line that it replaces. All run in one process,
// as in a program that uses many. Prints the nanoseconds of a call of each, as JSON. An argument keeps only some.
import { deepStrictEqual } from 'node:assert';
import 'es-typeclasses/auto';
import * as P from 'es-typeclasses/prelude';
import { HELPERS, LINES } from './hand-written.mjs';
import { numbers } from './rows/shared.mjs';

const seeds = numbers(128).map((x) => x + 2);

/** Makes the receiver or the operand of a call, from a number of its own and one that they share. */
const SAMPLES = {
  Array: (own, shared) => [...[1, 2, 3, 4, 5, 6, 7].map((i) => (shared * i) % 97), own % 2],
  Function: (own) => (x) => x + own,
  String: (own) => `name ${own % 9}`,
  Number: (own) => own + 0.25,
  BigInt: BigInt,
  Boolean: (own) => own % 2 === 0,
};

const inputsOf = (sample) =>
  Array.from({ length: 64 }, (_, i) => ({
    a: sample(seeds[i], seeds[i]),
    b: sample(seeds[i + 64], seeds[i]),
    n: BigInt(i % 2),
    ratio: P.Rational(BigInt(seeds[i]))(7n),
  }));

const { Just, Left, MaybeTR, Nothing, Right } = P;

const SCOPE = {
  ...HELPERS,
  ...{ Just, Left, MaybeTR, Nothing, Right },
  f: (x) => x + 1,
  g: (x) => x % 10,
  add: (x) => (y) => x + y,
  isEven: (x) => x % 2 === 0,
};

/** Each loop is compiled apart, so that its call sees one function, as a call in a program does. */
const loopOf = (label, expression, key) =>
  new Function(
    'scope, key',
    `// ${label}
    const { ${Object.keys(SCOPE)} } = scope;
    return (inputs, kept, calls) => {
      const start = performance.now();
      for (let i = 0; i < calls; i++) {
        const { a, b, n, ratio } = inputs[i & 63];
        kept[i & 63] = ${expression};
      }
      return ((performance.now() - start) * 1e6) / calls;
    };`,
  )(SCOPE, key);

/** A result as the hand-written line gives it. */
function plain(result) {
  const orderings = [P.LT, P.EQ, P.GT];
  if (orderings.includes(result)) return orderings.indexOf(result) - 1;
  if (result?.isJust) return plain(result.value);
  if (typeof result === 'function') return result(3);
  if (typeof result !== 'object' || Array.isArray(result)) return result;
  if (!result[Symbol.iterator]) return Object.values(result);
  const [first, second, third] = result;
  return [first, second, third].filter((each) => each !== undefined);
}

function race(native, name, inputs) {
  const label = `\`_${name}_\` on ${native}`;
  if (!LINES[native][name]) throw new Error(`${label} has no hand-written line`);
  const [args, line, receiver = 'a'] = LINES[native][name];
  const loops = [`(${receiver})[key](${args})`, line].map((each) => loopOf(label, each, P[`_${name}_`]));
  const kept = loops.map(() => inputs.map(() => null));
  const rounds = Array.from({ length: 20 }, () => loops.map((loop, side) => loop(inputs, kept[side], 12_800)));
  deepStrictEqual(...kept.map((results) => results.map(plain)), `${label}: answers differ`);
  const [ours, byHand] = loops.map((_, side) => Math.min(...rounds.map((round) => round[side])));
  return { label, ours, byHand };
}

const wanted = new RegExp(process.argv[2] ?? '');

const times = Object.entries(SAMPLES).flatMap(([native, sample]) => {
  const inputs = inputsOf(sample);
  return Object.getOwnPropertySymbols(globalThis[native].prototype)
    .map((key) => Symbol.keyFor(key)?.replace('es-typeclasses/', ''))
    .filter((name) => name && wanted.test(`${native} ${name}`))
    .map((name) => race(native, name, inputs));
});
console.log(JSON.stringify(times));
