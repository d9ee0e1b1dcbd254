// `Do` for Promise, where `yield* $(p)` is `await p`.
import { fail } from '../core/errors.js';
import { isThenable } from '../core/natives.js';
import type { Steps } from './steps.js';

/** A value of another Monad ends the body, and is reported only then, so that no `catch` in the body hides it. */
export async function runAwaiting(steps: Steps): Promise<unknown> {
  let stray: { value: unknown } | undefined;
  let step = steps.next();
  while (!step.done) {
    if (!isThenable(step.value)) {
      stray ??= step;
      step = steps.return(undefined);
      continue;
    }
    let value: unknown;
    try {
      value = await step.value;
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(value);
  }
  return stray ? fail('Do', 'values of type Promise', stray.value) : step.value;
}
