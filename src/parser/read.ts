// Reads what `show` wrote. It evaluates nothing: each form has a parser, which builds its value.
import type { Either } from '../constructors/either.js';
import { enumerationType } from '../constructors/enumeration.js';
import { isJust, Just } from '../constructors/maybe.js';
import { storedFormOf } from '../core/description.js';
import { asNewWalk } from '../core/nested-calls.js';
import { fail } from '../core/errors.js';
import type { TypeInfo, Variant } from '../core/type-info.js';
import { typesNamedBy } from '../fields/named-types.js';
import { mayBeLeftOut } from '../fields/optional.js';
import { builtInTypes, usersTypesAmong } from '../json/known-types.js';
import { isErrorClass } from '../json/make-natives.js';
import { restore } from '../json/restore.js';
import { fraction } from '../numeric/ratio.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';
import { choice, label, lazy, optional, seq } from './combinators.js';
import { failExpecting } from './cursor.js';
import { parse, type ParseFailure } from './parse.js';
import { parserOf, runOf, type Parser } from './parser.js';
import { aString, token } from './primitives.js';
import { builtInSyntax } from './read-built-ins.js';
import { readClass } from './read-class.js';
import { enumerationSyntax } from './read-enumerations.js';
import { expectedInField, expectedUnder, typesAmong, type Expected } from './read-expected.js';
import { buildOrFail, inParentheses, punctuation, word } from './syntax.js';

type Value = Parser<unknown>;

/** The parser of any value, and what is expected of the one that it is reading. */
interface Grammar {
  readonly value: Value;
  expected: Expected;
}

/** A value inside the one that is being read. `narrow` gives what is expected of it. */
const innerValue = (grammar: Grammar, narrow: (outer: Expected) => Expected): Value =>
  parserOf((cursor) => {
    const outer = grammar.expected;
    grammar.expected = narrow(outer);
    const result = runOf(grammar.value, 'read')(cursor);
    grammar.expected = outer;
    return result;
  });

function fieldSyntax(grammar: Grammar, variant: Variant, index: number): Value {
  const value = innerValue(grammar, (outer) => expectedInField(outer, variant, index));
  if (!variant.lazy?.[index]) return value;
  return seq(optional(seq(punctuation('()'), punctuation('=>'))), choice(inParentheses(value), value)).map(
    (parts) => parts[1],
  );
}

function fieldsSyntax(grammar: Grammar, variant: Variant): Parser<unknown[]> {
  const { fields, curried, described } = variant;
  const parts = fields.map((_, index) => fieldSyntax(grammar, variant, index));
  // Text that was written before the type gained optional fields at its end lacks them.
  const mayLack = (index: number) => !!described?.by.slice(index).every((each) => mayBeLeftOut(each, true));
  const argument = (part: Value, index: number) =>
    mayLack(index) ? optional(inParentheses(part)) : inParentheses(part).map(Just);
  if (curried || !fields.length)
    return seq(...parts.map(argument)).map((found) => found.filter(isJust).map(({ value }) => value));
  return inParentheses(
    seq(...parts.map((part, index) => (index ? seq(punctuation(','), part).map((both) => both[1]) : part))),
  );
}

/** `show` writes each field's value itself, and not what `write` gives for it. */
function restoreShown(variant: Variant, values: readonly unknown[]): unknown {
  const { described, type } = variant;
  if (!described) return restore(variant, values);
  const stored = asNewWalk(() => values.map((value, i) => storedFormOf(described.by[i], value, type)));
  return restore(variant, stored);
}

const variantSyntax = (grammar: Grammar, variant: Variant): Value =>
  variant.type === enumerationType
    ? enumerationSyntax(grammar.value)
    : buildOrFail(fieldsSyntax(grammar, variant), `a valid ${variant.name}`, (values) => restoreShown(variant, values));

/**
 * The expected type's constructor comes first. Otherwise a constructor hides those of its name in earlier ranks, and
 * between two of one rank the name is refused.
 */
function constructorSyntax(grammar: Grammar, name: string, ranks: readonly (readonly Variant[])[]): Value {
  const syntaxes = new Map(ranks.flat().map((variant) => [variant.type.id, variantSyntax(grammar, variant)]));
  const [variant, rival] = ranks[ranks.length - 1];
  const unclear = parserOf((cursor) => failExpecting(cursor, 'a constructor that only one of the types has'));
  const byRank = rival ? unclear : syntaxes.get(variant.type.id)!;
  return word(name).chain(() => {
    const [first, second] = new Set(typesAmong(grammar.expected).flatMap(({ type }) => syntaxes.get(type.id) ?? []));
    return second ? unclear : (first ?? byRank);
  });
}

function constructorsSyntax(grammar: Grammar, ranks: readonly (readonly TypeInfo[])[]): Value[] {
  const variants = ranks.map((types) => types.flatMap((type) => (type.constructors ? type.variants : [])));
  const longestFirst = [...new Set(variants.flat().map(({ name }) => name))];
  longestFirst.sort((a, b) => b.length - a.length);
  const namesakes = (name: string) =>
    variants.map((rank) => rank.filter((each) => each.name === name)).filter(({ length }) => length);
  return longestFirst.map((name) => constructorSyntax(grammar, name, namesakes(name)));
}

const UNBOUNDED_RATIOS = { POSITIVE_INFINITY: 1n, NEGATIVE_INFINITY: -1n, NaN: 0n };

function grammarFor(representatives: readonly unknown[]): Value {
  for (const each of representatives)
    if (!isErrorClass(each) && !typeRepresentedBy(each)) fail('read', 'a type representative', each);
  const named = typesNamedBy(representatives);
  const { key } = readClass.methods.parser;
  const written = [...representatives, ...named]
    .flatMap((each) => typeRepresentedBy(each) ?? [])
    .filter((type) => type.implementations[key]);
  const derived = [named, representatives].map((some) =>
    usersTypesAmong(some).filter((type) => !written.includes(type)),
  );
  const isHidden = (Class: Function) =>
    !representatives.includes(Class) &&
    representatives.some((each) => typeof each === 'function' && each.name === Class.name);
  const classes = [...representatives, ...named].filter(
    (each): each is Function =>
      typeof each === 'function' && !written.includes(typeRepresentedBy(each)!) && !isHidden(each),
  );
  const value: Value = lazy(() =>
    label(
      choice(
        ...written.map((type) => token(parserOf(runOf(type.implementations[key]!(type.representative), 'read')))),
        ...constructorsSyntax(grammar, [builtInTypes(), ...derived]),
        ...builtInSyntax(value, valueUnder, classes),
        ...Object.entries(UNBOUNDED_RATIOS).map(([name, num]) =>
          punctuation(`RatioTR.${name}()`).map(() => fraction(num, 0n)),
        ),
      ),
      'a value',
    ),
  );
  const grammar: Grammar = { value, expected: [] };
  const valueUnder = (under: unknown) => innerValue(grammar, (outer) => expectedUnder(outer, under));
  return value;
}

/**
 * Parses a string that `show` wrote, and returns an Either. It evaluates no code, and builds only the types that
 * `reviver` would.
 */
export const read = (text: string, ...types: object[]): Either<ParseFailure, unknown> =>
  parse(grammarFor(types), aString(text, 'read'));
