// Tries a check that may fail, as each alternative of a `Field.oneOf` may, without the cost of an Error.
import type { Reject, RejectionDetail } from '../core/description.js';
import { fail } from '../core/errors.js';

/** What a check would have rejected a value for. */
export class Mismatch {
  constructor(
    readonly needs: string,
    readonly got: unknown,
    readonly detail: RejectionDetail = {},
  ) {}
}

const failLazily: Reject = (needs, got) => fail('A lazy field', needs, got);

/**
 * The result of a check, or its Mismatch. A container that holds its elements lazily checks them after this has
 * returned, and then `rejectLate` throws.
 */
export function tryCheck(check: (reject: Reject) => unknown, rejectLate: Reject = failLazily): unknown {
  let isOver = false;
  try {
    return check((needs, got, detail) => {
      if (isOver) rejectLate(needs, got, detail);
      throw new Mismatch(needs, got, detail);
    });
  } catch (error) {
    if (error instanceof Mismatch) return error;
    throw error;
  } finally {
    isOver = true;
  }
}

export const passes = (check: (reject: Reject) => unknown): boolean => !(tryCheck(check) instanceof Mismatch);

export const rejectWith = (reject: Reject, { needs, got, detail }: Mismatch): never => reject(needs, got, detail);
