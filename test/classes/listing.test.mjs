import * as P from 'es-typeclasses/prelude';
import * as pure from 'es-typeclasses/pure';
import { shimmedTest, test } from '../support/index.mjs';
import { CLASSES, methodsOf } from '../support/listing.mjs';
import { sampleOf, SUBJECTS } from '../support/subjects.mjs';

const ALL = methodsOf(Object.keys(CLASSES).join(' '));
const KEYED = [...ALL, ...methodsOf('Lists')];
const namesOf = (methods) => methods.map(({ name }) => name).toSorted();

test('each listed method has a key, a class and a /pure function', (t) => {
  for (const className of Object.keys(CLASSES)) {
    t.deepEqual(
      P[className].keys,
      Object.fromEntries(methodsOf(className).map(({ name, key }) => [name, key])),
      className,
    );
  }
  t.deepEqual(namesOf(KEYED.filter(({ name, key }) => P[`_${name}_`] !== key)), []);
  t.deepEqual(
    Object.keys(pure).filter((name) => name !== 'default' && name !== 'module.exports'),
    [...namesOf(KEYED), 'reduce', 'comparing', 'descending'].toSorted(),
  );
  t.deepEqual(
    namesOf(KEYED.filter(({ name, arity }) => pure[name].name !== name || pure[name].length !== arity + 1)),
    [],
  );
});

test('the classes with constant methods have Strong variants', (t) => {
  const strong = ['Bounded', 'Category', 'ChainRec', 'Enum', 'Floating', 'Fractional', 'Monoid', 'Num', 'Plus'];
  t.deepEqual(
    Object.keys(P).filter((name) => name.startsWith('Strong')),
    strong.map((name) => `Strong${name}`),
  );
});

shimmedTest('each type has the listed instances, and no others', (t) => {
  for (const subject of SUBJECTS) {
    const { name, classes, representative } = subject;
    const value = sampleOf(subject);
    t.deepEqual(
      Object.keys(CLASSES)
        .filter((each) => P[each].has(representative))
        .toSorted(),
      classes.replace(' Lists', '').split(' ').toSorted(),
      name,
    );
    t.deepEqual(
      namesOf(KEYED.filter(({ key }) => typeof value[key] === 'function')),
      namesOf(methodsOf(classes)),
      `${name}'s methods`,
    );
    const constants = name === 'Ratio' ? [] : methodsOf(classes).filter(({ isConstant }) => isConstant);
    t.deepEqual(
      namesOf(ALL.filter(({ key }) => Object.hasOwn(representative, key))),
      namesOf(constants),
      `${name}'s constants`,
    );
  }
});
