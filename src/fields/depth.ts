// The limit on how deep a value may be nested.
import type { Reject } from '../core/description.js';

export const DEEPEST_VALUE = 500;

export const TOO_DEEP = `nesting no deeper than ${DEEPEST_VALUE}`;

/** Goes by the message, because engines throw different classes of error. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|too much recursion|stack overflow/i.test(error.message);

/**
 * Runs the outermost check of a value that may be recursive. Stored data can be deeper than the limit, so this refuses a
 * value only where the stack does run out.
 */
export function refusingOverflow(check: () => unknown, value: unknown, reject: Reject): unknown {
  try {
    return check();
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    return reject(TOO_DEEP, value, { cause });
  }
}
