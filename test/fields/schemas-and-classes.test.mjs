import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import * as v from 'valibot';
import { z } from 'zod';
import { test, throws } from '../support/index.mjs';
import { boxOf } from '../support/stored.mjs';

const { Type } = P;

test('a wrong value is named by its path, with the issues as the cause', (t) => {
  for (const schema of [
    z.object({ work: z.object({ zip: z.string() }) }),
    v.object({ work: v.object({ zip: v.string() }) }),
  ]) {
    const { K, Ks } = Type('K', [{ K: { x: schema } }, { Ks: { xs: [schema] } }]);
    const wrong = { work: { zip: 5 } };
    throws(t, () => K(wrong), TypeError, /^K needs a value that passes .* in its field x\.work\.zip, got Number 5$/);
    throws(t, () => Ks([{ work: { zip: '' } }, wrong]), TypeError, /field xs\[1\]\.work\.zip, got Number 5$/);
    t.equal(P.attempt(() => K(wrong)).value.cause[0].path.length, 2);
  }
});

test('what a check throws is passed on', async (t) => {
  const fail = () => P.$_THROW_$(new RangeError('an asynchronous job failed'));
  for (const zod of [z, (await import('zod/v3')).z]) {
    throws(t, () => boxOf(zod.string().refine(fail)).Box(''), RangeError, 'an asynchronous job failed');
    throws(t, () => boxOf(zod.string().refine(async () => true)).Box(''), TypeError, /not asynchronous/);
  }
});

test('a built-in class describes its values from any realm, and no record that claims its tag', (t) => {
  for (const source of ['new Uint8Array(1)', 'new TypeError()', 'new ArrayBuffer(1)', 'new Map()', 'new Object()']) {
    const value = runInNewContext(source);
    t.equal(boxOf(globalThis[value.constructor.name]).Box(value).held, value, source);
  }
  throws(t, () => boxOf(Uint8Array).Box(runInNewContext('new Int8Array(1)')), TypeError, /got Int8Array$/);
  for (const Class of [Date, Map, Error])
    throws(t, () => boxOf(Class).Box({ [Symbol.toStringTag]: Class.name }), TypeError, /got Object$/);
});

test('an output that its own schema refuses is not what a stored field gets', (t) => {
  // Valibot too returns a value beside its issues.
  const validate = (value) =>
    typeof value === 'string' ? { value: value.length } : { value, issues: [{ message: 'no text' }] };
  const lengths = { '~standard': { version: 1, vendor: 'test', validate } };
  const stored = P.encode(Type('Box', [{ Box: ['held'] }]).Box('abc'));
  t.equal(P.decode(stored, Type('Box', [{ Box: { held: lengths } }])).held, 'abc');
});
