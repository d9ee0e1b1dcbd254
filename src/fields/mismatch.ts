// Runs a check that may fail, such as that of an alternative, without the cost of making an Error.
import type { Description, Reject, RejectionDetail, Visit } from '../core/description.js';
import { fail } from '../core/errors.js';
import type { TypeInfo } from '../core/type-info.js';

/** The reason why a check rejected a value. */
export class Mismatch {
  constructor(
    readonly needs: string,
    readonly got: unknown,
    readonly detail: RejectionDetail = {},
  ) {}

  get path(): string {
    return this.detail.path ?? '';
  }
}

const failLazily: Reject = (needs, got) => fail('A lazy field', needs, got);

/**
 * Returns the result of a check, or its Mismatch. A lazy container checks its elements after this has returned, and a
 * failure then goes to `rejectLate`.
 */
export function tryVisit(
  visit: Visit,
  part: Description,
  value: unknown,
  type: TypeInfo,
  rejectLate: Reject = failLazily,
): unknown {
  let isOver = false;
  const reject: Reject = (needs, got, detail) => {
    if (isOver) rejectLate(needs, got, detail);
    throw new Mismatch(needs, got, detail);
  };
  try {
    return visit(part, value, reject, type);
  } catch (error) {
    if (error instanceof Mismatch) return error;
    throw error;
  } finally {
    isOver = true;
  }
}

export const passes = (visit: Visit, part: Description, value: unknown, type: TypeInfo): boolean =>
  !(tryVisit(visit, part, value, type) instanceof Mismatch);

export const rejectWith = (reject: Reject, { needs, got, detail }: Mismatch): never => reject(needs, got, detail);
