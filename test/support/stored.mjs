import { read } from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import { show } from 'es-typeclasses/pure';

export const boxOf = (description) => P.derive(P.Type('Box', [{ Box: { held: description } }]), P.Eq, P.Show);

/** The value, by each of the three ways back from outside. */
export const comingBack = (value, ...types) => [
  () => JSON.parse(JSON.stringify(value), P.reviver(...types)),
  () => P.decode(P.encode(value), ...types),
  () =>
    read(show(value), ...types).either(
      ({ message }) => P.$_THROW_$(new TypeError(message)),
      (x) => x,
    ),
];

/**
 * A program that tries schemas in a process of its own. `schemasOf` gives rows of a schema, an input and the output.
 * Given no texts, it writes a value of each. Given those, it reads them without ever using a constructor.
 */
export const storingProgram = (schemasOf) => `(library, texts) => {
  const { attempt, derive, reviver, Show, Type } = require('es-typeclasses/prelude');
  const { show } = require('es-typeclasses/pure');
  const { read } = require('es-typeclasses/parser');
  return (${schemasOf})(library).map(([held, input, output], i) => {
    const T = derive(Type('Box', [{ Box: { held } }]), Show);
    if (!texts) return [JSON.stringify(T.Box(input)), show(T.Box(input))];
    const back = [attempt(() => JSON.parse(texts[i][0], reviver(T))), read(texts[i][1], T)];
    return back.map((result) => result.either(({ message }) => message, (box) => show(box.held) === show(output)));
  });
}`;
