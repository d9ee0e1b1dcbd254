// The grammar of what `show` writes for the language's own values, and for the instances of ordinary classes.
import { getProperty, type Table } from '../core/type-info.js';
import { makeRegExp } from '../json/make-natives.js';
import { between, choice, seq } from './combinators.js';
import { parserOf, runOf, type Parser } from './parser.js';
import { buildInstance, buildWithNew, isReservedKey } from './read-objects.js';
import { bigint, buildOrFail, inParentheses, lexeme, listOf, punctuation, word } from './syntax.js';

type Value = Parser<unknown>;

const CONSTANTS: Record<string, unknown> = { true: true, false: false, null: null, undefined };

const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"/;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/[a-z]*/;

/** `name(first, second)` */
const call = <A, B>(name: string, first: Parser<A>, second: Parser<B>): Parser<[A, B]> =>
  seq(word(name), inParentheses(seq(first, punctuation(','), second))).map(([, [a, , b]]) => [a, b]);

function arraySyntax(valueUnder: (index: number) => Value): Parser<unknown[]> {
  // The index in the innermost array that is being read.
  let index = 0;
  const element = parserOf((cursor) => runOf(valueUnder(index++), 'read')(cursor));
  const run = runOf(listOf('[', element, ']'), 'read');
  return parserOf((cursor) => {
    const outer = index;
    index = 0;
    const result = run(cursor);
    index = outer;
    return result;
  });
}

/** `valueUnder` reads the value under a key or an index. `classes` are the ordinary classes and the Error classes that may be built. */
export function builtInSyntax(
  value: Value,
  valueUnder: (key: unknown) => Value,
  classes: readonly Function[],
): Value[] {
  const identifier = lexeme(/[\p{ID_Start}$_][\p{ID_Continue}$]*/u, 'a name');
  const text = buildOrFail(lexeme(QUOTED, 'a string in double quotes'), 'a valid string', JSON.parse);
  const primitive = choice(
    text,
    bigint(),
    lexeme(/(?:-?\d+(?:\.\d+)?(?:e[+-]?\d+)?|-?Infinity|NaN)(?![\w$])/, 'a number').map(Number),
    lexeme(/(?:true|false|null|undefined)(?![\w$])/, 'a constant').map((name) => CONSTANTS[name]),
  );
  const symbol = choice(
    buildOrFail(seq(word('Symbol.for'), inParentheses(text)), 'a symbol', ([, key]) => Symbol.for(key as string)),
    buildOrFail(seq(punctuation('Symbol.'), identifier), 'a well-known symbol', ([, name]) =>
      typeof getProperty(Symbol, name) === 'symbol' ? getProperty(Symbol, name) : undefined,
    ),
  );
  const computedKey = buildOrFail(
    between(punctuation('['), choice(text, symbol), punctuation(']')),
    'a key that is plain data',
    (key) => (isReservedKey(key) ? undefined : key),
  );
  const entry = seq(choice(text, computedKey), punctuation(':')).chain(([key]) =>
    valueUnder(key).map((part) => [key, part]),
  );
  const record = listOf('{', entry, '}').map((entries): Table => Object.fromEntries(entries));
  const array = arraySyntax(valueUnder);
  const regExp = buildOrFail(lexeme(REGEXP, 'a RegExp'), 'a valid RegExp', (literal) =>
    makeRegExp(literal.slice(1, literal.lastIndexOf('/')), literal.slice(literal.lastIndexOf('/') + 1)),
  );

  // Each of the next gives a function, which makes the object once its assigned properties are known.
  type Maker = (assigned?: Table) => unknown;
  const made = (maker: Parser<Maker>) => buildOrFail(maker, 'an object that show could have written', (make) => make());
  const byNew = seq(word('new'), identifier, listOf('(', value, ')')).map(
    ([, name, args]): Maker =>
      (assigned) =>
        buildWithNew(name, args, classes, assigned),
  );
  const prototype = seq(identifier, punctuation('.prototype')).map(([name]) => name);
  const blank = seq(word('Object.create'), inParentheses(prototype)).map(
    ([, name]): Maker =>
      (assigned) =>
        buildInstance(name, classes, undefined, assigned),
  );
  const box = seq(word('Object'), inParentheses(primitive)).map(([, held]): object => Object(held));
  const subclassed = call('Object.setPrototypeOf', choice(array, made(byNew), regExp, box), prototype).map(
    ([base, name]): Maker =>
      (assigned) =>
        buildInstance(name, classes, base as object, assigned),
  );
  const withProperties = call('Object.assign', choice(byNew, blank, subclassed), record).map(
    ([make, assigned]): Maker =>
      () =>
        make(assigned),
  );
  return [primitive, array, record, symbol, regExp, made(choice(byNew, subclassed, withProperties))];
}
