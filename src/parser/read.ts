// Reads what `show` wrote. It evaluates nothing: each form has a parser, which builds its value.
import { enumInstances } from '../classes/enum.js';
import { fail } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import { read as property, type TypeRecord, type Variant } from '../core/records.js';
import { representedBy } from '../instances/represented.js';
import { isErrorClass } from '../reading/built-in-values.js';
import { restore, withBuiltInTypes } from '../reading/restore.js';
import { fraction } from '../numeric/ratio.js';
import type { Either } from '../data/either.js';
import { enumerationType, stepping } from '../data/enumeration.js';
import { choice, label, lazy, optional, seq } from './combinators.js';
import { parse, type ParseFailure } from './parse.js';
import { parserOf, runOf, type Parser } from './parser.js';
import { aString, regex, token } from './primitives.js';
import { builtInSyntax } from './read-built-ins.js';
import { readClass } from './read-class.js';
import { building, inParentheses, listOf, mark, word } from './syntax.js';

type Value = Parser<unknown>;

/** The steps that the package's own Enumerations write. A user's function is code, and is not read. */
function mappingSyntax(value: Value): Value {
  const whole = token(regex(/-?\d+n/)).map((digits) => BigInt(digits.slice(0, -1)));
  const from = seq(mark('[_enumFrom_]()')).map(() => []);
  const fromThen = seq(mark('[_enumFromThen_]'), inParentheses(value)).map(([, next]) => [next]);
  const range = building(
    seq(inParentheses(value), choice(from, fromThen), mark('[_at_](i)')),
    'a range',
    ([first, rest]) =>
      property(
        property(dispatcher(enumInstances, rest.length ? 'enumFromThen' : 'enumFrom')(first, rest[0]), 'mapping'),
        0,
      ),
  );
  const steps = seq(whole, mark('+'), mark('i'), mark('*'), whole).map((parts) => stepping(parts[0], parts[4]));
  return listOf(
    '[',
    seq(mark('i'), mark('=>'), choice(steps, range)).map((parts) => parts[2]),
    ']',
  );
}

function fieldsSyntax({ type, fields, curried, lazy: areLazy }: Variant, value: Value): Parser<unknown[]> {
  const thunk = () =>
    seq(optional(seq(mark('()'), mark('=>'))), choice(inParentheses(value), value)).map((parts) => parts[1]);
  const parts = fields.map((field, index) =>
    areLazy?.[index] ? thunk() : type === enumerationType && field === 'mapping' ? mappingSyntax(value) : value,
  );
  if (curried || !fields.length) return seq(...parts.map(inParentheses));
  return inParentheses(
    seq(...parts.map((part, index) => (index ? seq(mark(','), part).map((both) => both[1]) : part))),
  );
}

/** A constructor of a given type hides a built-in one of its name. Between two given types, it is refused. */
function constructorsSyntax(types: readonly TypeRecord[], value: Value): Value[] {
  const byName = new Map<string, Variant[]>();
  for (const variant of types.flatMap((type) => type.variants)) {
    const earlier = byName.get(variant.name)?.filter(({ type }) => typeof type.id !== 'string');
    byName.set(variant.name, [...(earlier ?? []), variant]);
  }
  const longestFirst = [...byName];
  longestFirst.sort(([a], [b]) => b.length - a.length);
  return longestFirst.map(([name, [variant, rival]]) =>
    rival
      ? building(word(name), 'a constructor that only one of the types has', () => undefined)
      : building(seq(word(name), fieldsSyntax(variant, value)), `a valid ${name}`, ([, values]) =>
          restore(variant, values),
        ),
  );
}

const UNBOUNDED_RATIOS = { POSITIVE_INFINITY: 1n, NEGATIVE_INFINITY: -1n, NaN: 0n };

function grammarFor(given: readonly unknown[]): Value {
  const records = given
    .filter((each) => !isErrorClass(each) || representedBy(each))
    .map((each) => representedBy(each) ?? fail('read', 'a type representative', each));
  const { key } = readClass.methods.parser;
  const written = records.filter((type) => type.implementations[key]);
  const derived = withBuiltInTypes(records.filter((type) => !written.includes(type)));
  const classes = given.filter(
    (each): each is Function => typeof each === 'function' && !written.includes(representedBy(each)!),
  );
  const value: Value = lazy(() =>
    label(
      choice(
        ...written.map((type) => token(parserOf(runOf(type.implementations[key]!(type.representative), 'read')))),
        ...constructorsSyntax(derived, value),
        ...builtInSyntax(value, classes),
        ...Object.entries(UNBOUNDED_RATIOS).map(([name, num]) =>
          mark(`RatioTR.${name}()`).map(() => fraction(num, 0n)),
        ),
      ),
      'a value',
    ),
  );
  return value;
}

/** Reads the text that `show` wrote. It builds only the built-in types and the given ones, and evaluates nothing. */
export const read = (text: string, ...types: object[]): Either<ParseFailure, unknown> =>
  parse(grammarFor(types), aString(text, 'read'));
