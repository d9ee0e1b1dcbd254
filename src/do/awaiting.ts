// `Do` for Promise, where `yield* $(p)` is `await p`.
import type { Steps } from './body.js';

export async function runAwaiting(steps: Steps): Promise<unknown> {
  let step = steps.next();
  while (!step.done) {
    let value: unknown;
    try {
      value = await step.value;
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(value);
  }
  return step.value;
}
