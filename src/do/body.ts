// What passes between the body of a `Do` and the code that runs it.
import { fail } from '../core/errors.js';
import { getProperty, VARIANT, type Callback, type Table, type TypeInfo } from '../core/type-info.js';

export type Steps = Generator<unknown, unknown, unknown>;

export type Body = (bind: Callback) => unknown;

/** The `next` that this realm's synchronous generators share. */
export const generatorNext = /* @__PURE__ */ (() => (function* () {})().next)();

export const aGenerator = (steps: unknown): Steps =>
  typeof (steps as Steps | undefined)?.next === 'function' && typeof (steps as Steps).return === 'function'
    ? (steps as Steps)
    : fail('Do', 'a generator function, whose call gives a generator', steps);

/** Some engines have no `Symbol.asyncIterator`, and compilers then use this key. */
const ASYNC_ITERATOR: typeof Symbol.asyncIterator = Symbol.asyncIterator ?? '@@asyncIterator';

export const isAsync = (steps: Steps): boolean => !!getProperty(steps, ASYNC_ITERATOR);

/**
 * What `$(monad)` gives. It yields the monad once, and returns what it is sent. A Just or a Right returns its value at
 * once, which saves suspending the body.
 */
export class BindingIterator {
  private hasYielded = false;

  constructor(
    private readonly monad: unknown,
    private readonly shortCircuiting?: TypeInfo,
  ) {}

  next(sent: unknown): IteratorResult<unknown, unknown> {
    const monad = this.monad as Table | undefined;
    if (this.shortCircuiting && monad?.[VARIANT] === this.shortCircuiting.variants[1]) {
      return { done: true, value: monad!.value };
    }
    const done = this.hasYielded;
    this.hasYielded = !done;
    return { done, value: done ? sent : monad };
  }

  throw(error: unknown): never {
    throw error;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/**
 * For an async body, which would otherwise await a Promise that is the element. No other body may see it: once esbuild
 * has lowered `yield*`, that takes an async iterator wherever it finds one.
 */
export class AsyncBindingIterator extends BindingIterator {
  [ASYNC_ITERATOR](): this {
    return this;
  }
}

const bind = (monad: unknown) => new BindingIterator(monad);

/** The generator of a body, for a Monad other than Maybe and Either. */
export function startBody(body: Body): Steps {
  const steps = aGenerator(body(bind));
  return isAsync(steps) ? fail('Do', 'a body that is not async, for a Monad other than Maybe and Either', body) : steps;
}
