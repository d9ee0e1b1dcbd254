// The Parser type and its instances.
import { chainRecClass, type StrongChainRec } from '../classes/loops/chain-rec.js';
import { isFinalStep, wrongStepResult } from '../classes/loops/chain-rec.method.js';
import { altClass, type Alt } from '../classes/mapping/alt.js';
import { applicativeClass } from '../classes/mapping/applicative.js';
import { applyClass, notAFunction } from '../classes/mapping/apply.js';
import { chainClass, wrongChainResult } from '../classes/mapping/chain.js';
import { functorClass } from '../classes/mapping/functor.js';
import { monadClass, type Monad } from '../classes/mapping/monad.js';
import { plusClass, type StrongPlus } from '../classes/mapping/plus.js';
import { pointedClass } from '../classes/mapping/pointed.js';
import { defineType, type MakeFactory } from '../constructors/data-type.js';
import { aFunction } from '../core/checks.js';
import { fail, throwIfRefused } from '../core/errors.js';
import { getProperty, type Callback } from '../core/type-info.js';
import type { Case } from '../type-level/data-value.js';
import type { Holding, Kind } from '../type-level/kind.js';
import type { TypeModule } from '../type-level/representative.js';
import { addPlainNames, defineInstances } from '../types/define-instances.js';
import { FAILED, type Run } from './cursor.js';

/** Reads a value of type `A` from the start of a string. */
export interface Parser<A> extends Case<'Parser', [], ParserKind, A>, Monad, Alt, StrongPlus, StrongChainRec {
  /** Changes the result with a function. */
  map<X, B>(this: Holding<X>, f: (result: X) => B): Parser<B>;
  /** Passes the result to a function, and goes on with the parser that it returns. */
  chain<X, U extends Parser<unknown>>(this: Holding<X>, f: (result: X) => U): Parser<U[' element']>;
  /** If this parser fails, tries `other` from the same place. */
  alt<X, B>(this: Holding<X>, other: Parser<B>): Parser<X | B>;
}

export interface ParserKind extends Kind {
  readonly type: Parser<this['element']>;
}

export interface ParserTR extends TypeModule<ParserKind> {}

const makeParser: MakeFactory = (Value) => (run) => {
  const parser = new Value();
  parser.run = aFunction(run, 'Parser');
  return parser;
};

const parserType = defineType('Parser', [['Parser', ['run'], makeParser]]);

/** The representative of Parser. */
export const ParserTR = parserType.representative as ParserTR;

export const parserOf = parserType.variants[0].make as <A>(run: Run) => Parser<A>;

export const runOf = (parser: unknown, caller: string): Run =>
  parserType.has(parser) ? (getProperty(parser, 'run') as Run) : fail(caller, 'a Parser', parser);

/** Each alternative starts from the same place. */
export const firstOf =
  (runs: readonly Run[]): Run =>
  (cursor) => {
    const { at } = cursor;
    for (let i = 0; i < runs.length; i++) {
      const result = runs[i](cursor);
      if (result !== FAILED) return result;
      cursor.at = at;
    }
    return FAILED;
  };

const chainRec = (_: unknown, step: Callback, seed: unknown) =>
  parserOf((cursor) => {
    for (let next = seed; ;) {
      const parser = step(next);
      const outcome = (
        parserType.has(parser) ? (getProperty(parser, 'run') as Run) : wrongStepResult('Parser', parser)
      )(cursor);
      if (outcome === FAILED) return FAILED;
      next = getProperty(outcome, 'value');
      if (isFinalStep(outcome)) return next;
    }
  });

type P = { readonly run: Run };

const MONAD = [functorClass, pointedClass, applyClass, applicativeClass, chainClass, monadClass];

defineInstances<P>(parserType, [...MONAD, chainRecClass, altClass, plusClass], {
  map: ({ run }, f: Callback) =>
    parserOf((cursor) => {
      const result = run(cursor);
      return result === FAILED ? FAILED : f(result);
    }),
  pure: (_, value) => parserOf(() => value),
  ap: (values, fns: P) =>
    parserOf((cursor) => {
      const f = fns.run(cursor);
      const value = f === FAILED ? FAILED : values.run(cursor);
      return value === FAILED ? FAILED : typeof f === 'function' ? f(value) : throwIfRefused('ap', notAFunction(f));
    }),
  chain: ({ run }, f: Callback) =>
    parserOf((cursor) => {
      const result = run(cursor);
      if (result === FAILED) return FAILED;
      const next = f(result);
      return parserType.has(next) ? (next as P).run(cursor) : throwIfRefused('chain', wrongChainResult('Parser', next));
    }),
  chainRec,
  alt: (first, second: P) => parserOf(firstOf([first.run, second.run])),
  zero: () =>
    parserOf((cursor) => {
      if (cursor.at > cursor.furthest) {
        cursor.furthest = cursor.at;
        cursor.expected = undefined;
      }
      return FAILED;
    }),
});
addPlainNames(parserType, 'map', 'chain', 'alt');
