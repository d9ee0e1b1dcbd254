// The grammar of what `show` writes for the language's own values.
import { isRecord } from '../core/natives.js';
import { read } from '../core/records.js';
import { errorClassNamed, isErrorClass, makeDate, makeError } from '../reading/built-in-values.js';
import { makeRegExp, makeTypedArray } from '../reading/built-in-values.js';
import { define } from '../realm/define.js';
import { between, choice, seq } from './combinators.js';
import type { Parser } from './parser.js';
import { regex, token } from './primitives.js';
import { building, inParentheses, listOf, mark, word } from './syntax.js';

type Value = Parser<unknown>;

const CONSTANTS: Record<string, unknown> = { true: true, false: false, null: null, undefined };

const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/[a-z]*/;

const isEntry = (entry: unknown): entry is [unknown, unknown] => Array.isArray(entry) && entry.length === 2;

/** `new Name(...args)`, for the few classes that `show` writes so. */
function construct(name: string, args: readonly unknown[], errors: readonly Function[]): unknown {
  const [first] = args;
  const ErrorClass = errorClassNamed(name, errors);
  if (ErrorClass) {
    const gathers = name === 'AggregateError' && Array.isArray(first);
    const [message, options = {}, ...extra] = gathers ? args.slice(1) : args;
    const isSound =
      typeof message === 'string' && isRecord(options) && Object.keys(options).every((key) => key === 'cause');
    return isSound && !extra.length
      ? makeError(ErrorClass, { message, ...options, ...(gathers && { errors: first }) }, {})
      : undefined;
  }
  if (args.length !== 1) return undefined;
  if (name === 'Date') return typeof first === 'number' ? makeDate(first) : undefined;
  if (!Array.isArray(first)) return undefined;
  if (name === 'Map') return first.every(isEntry) ? new Map(first) : undefined;
  return name === 'Set' ? new Set(first) : makeTypedArray(name, first);
}

/** Keys are defined, so that no setter runs and `__proto__` stays data. */
function withProperties(target: unknown, properties: object): unknown {
  for (const key of Reflect.ownKeys(properties)) define(target as object, key, read(properties, key), true);
  return target;
}

/** `classes` are the ordinary classes and the Error classes that may be built. */
export function builtInSyntax(value: Value, classes: readonly Function[]): Value[] {
  const identifier = token(regex(/[\p{ID_Start}$_][\p{ID_Continue}$]*/u));
  const text = building(token(regex(/"[^"\\]*(?:\\.[^"\\]*)*"/)), 'a valid string', JSON.parse);
  const symbol = choice(
    building(seq(word('Symbol.for'), inParentheses(text)), 'a symbol', ([, key]) => Symbol.for(key as string)),
    building(seq(mark('Symbol.'), identifier), 'a well-known symbol', ([, name]) =>
      typeof read(Symbol, name) === 'symbol' ? read(Symbol, name) : undefined,
    ),
  );
  const key = choice(text, between(mark('['), choice(text, symbol), mark(']')));
  const record = listOf('{', seq(key, mark(':'), value), '}').map((entries): object =>
    Object.fromEntries(entries.map(([name, , part]) => [name, part])),
  );
  const errors = classes.filter(isErrorClass);
  const made = building(
    seq(word('new'), identifier, listOf('(', value, ')')),
    'a built-in class with sound arguments',
    ([, name, args]) => construct(name, args, errors),
  );
  const blank = building(
    seq(word('Object.create'), inParentheses(seq(identifier, mark('.prototype')))),
    'a class that read was given',
    ([, [name]]) => {
      const named = classes.filter((Class) => Class.name === name);
      return named.length === 1 ? Object.create(named[0].prototype) : undefined;
    },
  );
  return [
    text,
    token(regex(/-?\d+n/)).map((digits) => BigInt(digits.slice(0, -1))),
    token(regex(/(?:-?\d+(?:\.\d+)?(?:e[+-]?\d+)?|-?Infinity|NaN)(?![\w$])/)).map(Number),
    token(regex(/(?:true|false|null|undefined)(?![\w$])/)).map((name) => CONSTANTS[name]),
    listOf('[', value, ']'),
    record,
    made,
    symbol,
    building(token(regex(REGEXP)), 'a valid RegExp', (literal) =>
      makeRegExp(literal.slice(1, literal.lastIndexOf('/')), literal.slice(literal.lastIndexOf('/') + 1)),
    ),
    seq(word('Object.assign'), inParentheses(seq(choice(blank, made), mark(','), record))).map(
      ([, [target, , properties]]) => withProperties(target, properties),
    ),
  ];
}
