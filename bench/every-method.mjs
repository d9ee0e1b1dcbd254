// Times each function of /pure against the installed method, on each native that has it. Prints the ratios as JSON.
import 'es-typeclasses/auto';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';

const same = (x) => x;

const SAMPLES = {
  Array: [[1, 2, 3], [[1], [2]], [same], [P.Just(1)], [P.Right(1)]],
  Function: [same, () => same],
  String: ['ab', 'cd'],
  Number: [1.5, 0.5],
  BigInt: [7n, 2n],
  Boolean: [false, true],
};

const ARGUMENTS = [
  same,
  (x) => [x],
  P.Just,
  () => same,
  (x) => [P.Right(x)],
  1n,
  1.5,
  2,
  P.Rational(1n)(2n),
  P.MaybeTR,
  Array,
];

/** The first receiver and arguments that the function accepts. */
function callOf(name, samples) {
  const choices = [...samples, ...ARGUMENTS];
  const lists = [[[]], choices.map((x) => [x]), choices.flatMap((x) => choices.map((y) => [x, y]))][F[name].length - 1];
  const calls = samples.flatMap((self) => lists.map((args) => [self, ...args]));
  const call = calls.find((each) => P.attempt(() => F[name](...each)).isRight());
  if (!call) throw new Error(`No sample suits ${name}`);
  return call;
}

const COUNT = 20_000;
const kept = Array.from({ length: 64 }, () => null);

/** Each loop is compiled apart, so that its call sees one function, as a call in a program does. */
const loopOf = (label, expression) =>
  new Function(
    'fn, key, kept',
    `// ${label}
    return (calls) => {
      const start = performance.now();
      for (let i = 0; i < ${COUNT}; i++) {
        const call = calls[i & 1], self = call.self, x = call.x, y = call.y;
        kept[i & 63] = ${expression};
      }
      return performance.now() - start;
    };`,
  );

const ratios = {};
for (const [native, samples] of Object.entries(SAMPLES)) {
  for (const name of Object.keys(F).filter((each) => samples[0][P[`_${each}_`]])) {
    const [self, x, y] = callOf(name, samples);
    const args = ['x', 'y'].slice(0, F[name].length - 1);
    const label = `\`${name}\` on ${native}`;
    const loops = [`fn(${['self', ...args]})`, `self[key](${args})`].map((expression) =>
      loopOf(label, expression)(F[name], P[`_${name}_`], kept),
    );
    const calls = [
      { self, x, y },
      { self, x, y },
    ];
    const rounds = Array.from({ length: 25 }, () => loops.map((loop) => loop(calls)));
    const [pure, installed] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
    ratios[label] = pure / installed;
  }
}
console.log(JSON.stringify(ratios));
