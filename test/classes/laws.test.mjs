// The laws that the package states, on each of its own instances, and the properties that are no class's law.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { checkLaws } from 'es-typeclasses/testing';
import { ZipArray } from 'es-typeclasses/zip-array';
import fc from 'fast-check';
import { shimmedTest, snapshot, test } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';
import { SUBJECTS } from '../support/subjects.mjs';

const isPlainFunction = (x) => typeof x === 'function' && !x[P._constructor_];

/** Functions are compared at sample inputs, and Enumerations by their elements. */
function observe(x) {
  if (isPlainFunction(x)) return ['', 'a'].map((input) => observe(x(input)));
  if (x?.constructor.name === 'Enumeration') return [...x];
  return x === 0 ? 0 : x;
}

/** Sameness that owes nothing to the package's own `equals`. */
const alike = (a, b) => snapshot(observe(a)) === snapshot(observe(b));

const SCOPE = { ...P, ZipArray };
delete SCOPE.default;
delete SCOPE['module.exports'];
const evaluate = (source) => new Function(...Object.keys(SCOPE), `return ${source}`)(...Object.values(SCOPE));

const orNothing = (action) =>
  P.attempt(action).either((error) => (error instanceof RangeError ? P.Nothing : P.$_THROW_$(error)), P.Just);

for (const { name, classes, representative, holding, values, exact = values } of SUBJECTS) {
  const has = (className) => classes.split(' ').includes(className);

  test(`${name} keeps the laws of its classes`, (t) => {
    const checked = checkLaws(representative, holding ?? exact, { seed: 2026, equals: alike });
    const unchecked = classes.split(' ').filter((each) => !checked.some((law) => law.startsWith(`${each}: `)));
    t.deepEqual(unchecked, ['Show', 'Lists'].filter(has), 'each class but Show has a law that applied');
  });

  // A shown Enumeration can call installed methods.
  shimmedTest(`${name} agrees with plain JavaScript`, (t) => {
    if (has('Eq')) holds(t, 'equals is sound', values, values, (a, b) => F.equals(a, b) === alike(a, b));
    if (has('Ord')) holds(t, 'lte is total', values, values, (a, b) => F.lte(a, b) || F.lte(b, a));
    if (has('Real')) {
      holds(t, 'toRational keeps order', values, values, (a, b) => {
        return F.compare(F.toRational(a), F.toRational(b)) === F.compare(a, b);
      });
    }
    if (has('Fractional')) holds(t, 'rationals come back', values, (a) => alike(F.fromRational(a, F.toRational(a)), a));
    if (has('Show')) holds(t, 'show is source', values, (a) => alike(evaluate(F.show(a)), a));
    if (has('Enum')) {
      const twins = (a) => [F.safeSucc(a), F.safePred(a)];
      const tried = (a) => [orNothing(() => F.succ(a)), orNothing(() => F.pred(a))];
      holds(t, 'safe twins', exact, (a) => alike(twins(a), tried(a)));
    }
    if (has('Indexed')) {
      holds(t, 'at is the element', values, fc.bigInt(-1n, 7n), (a, i) =>
        alike(F.safeAt(a, i), i >= 0n && i < F.size(a) ? P.Just([...a][i]) : P.Nothing),
      );
    }
  });
}
