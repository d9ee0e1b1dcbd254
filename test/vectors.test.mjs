import * as prelude from 'es-typeclasses/prelude';
import * as pure from 'es-typeclasses/pure';
import { shimmedTest, test } from './support/index.mjs';
import { cases } from './vectors/cases.mjs';
import { byFunction, byMethod, disagreements } from './vectors/check.mjs';

function checkAll(t, call) {
  t.ok(cases.length >= 5316, 'every case is there');
  for (const name of new Set(cases.map((each) => each.call))) {
    const group = cases.filter((each) => each.call === name);
    t.deepEqual(
      disagreements(group, prelude, call)
        .slice(0, 3)
        .map((each) => JSON.stringify(each)),
      [],
      name,
    );
  }
}

shimmedTest('the installed methods agree with GHC', (t) => checkAll(t, byMethod(prelude)));

test('/pure agrees with GHC, with nothing installed', (t) => {
  t.notOk(prelude._plus_ in Number.prototype);
  checkAll(t, byFunction(pure));
});

test('the checker refuses a wrong answer', (t) => {
  t.equal(disagreements(cases, prelude, () => Symbol('wrong')).length, cases.length);
});
