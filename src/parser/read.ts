// Reads what `show` wrote. It evaluates nothing: each form has a parser, which builds its value.
import { fail } from '../core/errors.js';
import type { TypeRecord, Variant } from '../core/records.js';
import type { Either } from '../data/either.js';
import { enumerationType } from '../data/enumeration.js';
import { isOptionalInStore } from '../define/optional-fields.js';
import { representedBy } from '../instances/represented.js';
import { fraction } from '../numeric/ratio.js';
import { isErrorClass } from '../reading/built-ins.js';
import { builtInTypes, namedBy, usersTypesAmong } from '../reading/known-types.js';
import { restore } from '../reading/restore.js';
import { choice, label, lazy, optional, seq } from './combinators.js';
import { parse, type ParseFailure } from './parse.js';
import { parserOf, runOf, type Parser } from './parser.js';
import { aString, token } from './primitives.js';
import { builtInSyntax } from './read-built-ins.js';
import { readClass } from './read-class.js';
import { enumerationSyntax } from './read-enumerations.js';
import { building, inParentheses, mark, word } from './syntax.js';

type Value = Parser<unknown>;

function fieldsSyntax({ fields, curried, described, lazy: areLazy }: Variant, value: Value): Parser<unknown[]> {
  const thunk = () =>
    seq(optional(seq(mark('()'), mark('=>'))), choice(inParentheses(value), value)).map((parts) => parts[1]);
  const parts = fields.map((_, index) => (areLazy?.[index] ? thunk() : value));
  // Text that was written before the type gained optional fields at its end lacks them.
  const mayLack = (index: number) => !!described?.by.slice(index).every(isOptionalInStore);
  const argument = (part: Value, index: number) =>
    mayLack(index) ? optional(inParentheses(part)).map((found) => found.fromMaybe(undefined)) : inParentheses(part);
  if (curried || !fields.length) return seq(...parts.map(argument));
  return inParentheses(
    seq(...parts.map((part, index) => (index ? seq(mark(','), part).map((both) => both[1]) : part))),
  );
}

function constructorSyntax(name: string, [variant, rival]: readonly Variant[], value: Value): Value {
  if (rival) return building(word(name), 'a constructor that only one of the types has', () => undefined);
  if (variant.type === enumerationType) return seq(word(name), enumerationSyntax(value)).map((parts) => parts[1]);
  return building(seq(word(name), fieldsSyntax(variant, value)), `a valid ${name}`, ([, values]) =>
    restore(variant, values),
  );
}

/** A constructor hides those of its name in earlier ranks. Between two of one rank, the name is refused. */
function constructorsSyntax(ranks: readonly (readonly TypeRecord[])[], value: Value): Value[] {
  const byName = new Map<string, Variant[]>();
  for (const types of ranks) {
    const variants = types.filter(({ constructors }) => constructors).flatMap((type) => type.variants);
    for (const { name } of variants) byName.set(name, []);
    for (const variant of variants) byName.get(variant.name)!.push(variant);
  }
  const longestFirst = [...byName];
  longestFirst.sort(([a], [b]) => b.length - a.length);
  return longestFirst.map(([name, variants]) => constructorSyntax(name, variants, value));
}

const UNBOUNDED_RATIOS = { POSITIVE_INFINITY: 1n, NEGATIVE_INFINITY: -1n, NaN: 0n };

function grammarFor(given: readonly unknown[]): Value {
  for (const each of given)
    if (!isErrorClass(each) && !representedBy(each)) fail('read', 'a type representative', each);
  const named = namedBy(given);
  const { key } = readClass.methods.parser;
  const written = [...given, ...named]
    .flatMap((each) => representedBy(each) ?? [])
    .filter((type) => type.implementations[key]);
  const derived = [named, given].map((some) => usersTypesAmong(some).filter((type) => !written.includes(type)));
  const isHidden = (Class: Function) =>
    !given.includes(Class) && given.some((each) => typeof each === 'function' && each.name === Class.name);
  const classes = [...given, ...named].filter(
    (each): each is Function =>
      typeof each === 'function' && !written.includes(representedBy(each)!) && !isHidden(each),
  );
  const value: Value = lazy(() =>
    label(
      choice(
        ...written.map((type) => token(parserOf(runOf(type.implementations[key]!(type.representative), 'read')))),
        ...constructorsSyntax([builtInTypes(), ...derived], value),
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

/** Reads the text that `show` wrote. It builds only the types that `reviver` would, and evaluates nothing. */
export const read = (text: string, ...types: object[]): Either<ParseFailure, unknown> =>
  parse(grammarFor(types), aString(text, 'read'));
