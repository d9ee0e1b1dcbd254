// Functions of one argument: a Category, and the Monad that reads a shared input.
import { categoryClass, type StrongCategory } from '../classes/category.js';
import type { Monad } from '../classes/monad.js';
import { semigroupoidClass, type Semigroupoid } from '../classes/semigroupoid.js';
import { settle } from '../core/errors.js';
import { instance } from '../core/instance.js';
import { functionType } from '../core/native-types.js';
import { chained, monadInstances, notAFunction, type Callback } from '../types/shared.js';

export interface FunctionMethods extends Semigroupoid, StrongCategory, Monad {}

const compose = (first: Callback, next: Callback) => (input: unknown) => next(first(input));

const identity = (input: unknown) => input;

instance<Callback>(functionType, semigroupoidClass, { compose });
instance<Callback>(functionType, categoryClass, { id: () => identity });
monadInstances<Callback>(functionType, {
  map: compose,
  pure: (_, value) => () => value,
  ap: (getValue, getFunction: Callback) => (input: unknown) => {
    const f = getFunction(input);
    return typeof f === 'function' ? f(getValue(input)) : settle('ap', notAFunction(f));
  },
  chain: (getValue, f: Callback) => (input: unknown) =>
    (settle('chain', chained(functionType, f(getValue(input)))) as Callback)(input),
});
