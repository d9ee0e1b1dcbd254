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
import { expect } from './cursor.js';
import { parse, type ParseFailure } from './parse.js';
import { parserOf, runOf, type Parser } from './parser.js';
import { aString, token } from './primitives.js';
import { builtInSyntax } from './read-built-ins.js';
import { readClass } from './read-class.js';
import { enumerationSyntax } from './read-enumerations.js';
import { expectationIn, type Expectation } from './read-expected.js';
import { building, inParentheses, mark, word } from './syntax.js';

type Value = Parser<unknown>;

/** The parser of any value, and the type that is expected of the one that it is reading. */
interface Grammar {
  readonly value: Value;
  expected?: Expectation;
}

function fieldSyntax(grammar: Grammar, variant: Variant, index: number): Value {
  const run = runOf(grammar.value, 'read');
  const value = parserOf((cursor) => {
    const outer = grammar.expected;
    grammar.expected = expectationIn(variant, index, outer);
    const result = run(cursor);
    grammar.expected = outer;
    return result;
  });
  if (!variant.lazy?.[index]) return value;
  return seq(optional(seq(mark('()'), mark('=>'))), choice(inParentheses(value), value)).map((parts) => parts[1]);
}

function fieldsSyntax(grammar: Grammar, variant: Variant): Parser<unknown[]> {
  const { fields, curried, described } = variant;
  const parts = fields.map((_, index) => fieldSyntax(grammar, variant, index));
  // Text that was written before the type gained optional fields at its end lacks them.
  const mayLack = (index: number) => !!described?.by.slice(index).every(isOptionalInStore);
  const argument = (part: Value, index: number) =>
    mayLack(index) ? optional(inParentheses(part)).map((found) => found.fromMaybe(undefined)) : inParentheses(part);
  if (curried || !fields.length) return seq(...parts.map(argument));
  return inParentheses(
    seq(...parts.map((part, index) => (index ? seq(mark(','), part).map((both) => both[1]) : part))),
  );
}

const variantSyntax = (grammar: Grammar, variant: Variant): Value =>
  variant.type === enumerationType
    ? enumerationSyntax(grammar.value)
    : building(fieldsSyntax(grammar, variant), `a valid ${variant.name}`, (values) => restore(variant, values));

/**
 * The expected type's constructor comes first. Otherwise a constructor hides those of its name in earlier ranks, and
 * between two of one rank the name is refused.
 */
function constructorSyntax(grammar: Grammar, name: string, ranks: readonly (readonly Variant[])[]): Value {
  const syntaxes = new Map(ranks.flat().map((variant) => [variant.type.id, variantSyntax(grammar, variant)]));
  const [variant, rival] = ranks[ranks.length - 1];
  const byRank = rival
    ? parserOf((cursor) => expect(cursor, 'a constructor that only one of the types has'))
    : syntaxes.get(variant.type.id)!;
  return word(name).chain(() => (grammar.expected && syntaxes.get(grammar.expected.type.id)) ?? byRank);
}

function constructorsSyntax(grammar: Grammar, ranks: readonly (readonly TypeRecord[])[]): Value[] {
  const variants = ranks.map((types) => types.flatMap((type) => (type.constructors ? type.variants : [])));
  const longestFirst = [...new Set(variants.flat().map(({ name }) => name))];
  longestFirst.sort((a, b) => b.length - a.length);
  const namesakes = (name: string) =>
    variants.map((rank) => rank.filter((each) => each.name === name)).filter(({ length }) => length);
  return longestFirst.map((name) => constructorSyntax(grammar, name, namesakes(name)));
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
        ...constructorsSyntax({ value }, [builtInTypes(), ...derived]),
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
