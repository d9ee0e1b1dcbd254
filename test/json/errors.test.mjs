import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { test, throws } from '../support/index.mjs';
import { comingBack } from '../support/stored.mjs';

class Batch extends AggregateError {}

class HttpError extends Error {
  constructor(message) {
    super(message);
    this.name = 'HttpError';
  }
}

class Hidden extends Error {
  #text = 'secret';
  get message() {
    return this.#text;
  }
  get cause() {
    return this.#text && undefined;
  }
}

test('an Error comes back equal, by every way', (t) => {
  const coded = [() => Buffer.alloc(-1), () => readFileSync(), () => readFileSync('/no/such/file')];
  for (const error of [
    new Batch([new RangeError('one')], 'all'),
    new HttpError('missing'),
    new Hidden(),
    new DOMException('stopped', 'AbortError'),
    ...coded.map((action) => P.attempt(action).value),
  ]) {
    for (const back of comingBack(P.Left(error), Batch, HttpError, Hidden, DOMException)) {
      const { value } = back();
      t.ok(F.equals(value, error), F.show(value));
      t.deepEqual([value.name, value.code, Object.keys(value)], [error.name, error.code, Object.keys(error)]);
    }
  }
  t.notOk(F.equals(new Batch([1], 'all'), new Batch([2], 'all')));
  deepStrictEqual(P.decode(P.encode(new Batch([1], 'all'))), new AggregateError([1], 'all'));
  for (const name of [1, null, { $undefined: true }])
    throws(t, () => P.decode({ $error: { class: 'Error', name, message: '', fields: {} } }), TypeError, /\$error/);
});
