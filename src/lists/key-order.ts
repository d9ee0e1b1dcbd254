// How the list functions compare two keys, or two elements: by Ord, with a missing one last.
import { isRefusal, throwIfRefused } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { isMissing } from '../core/type-info.js';
import { compareSign, scalarSign } from '../structural/compare.js';

export type Comparator = (a: unknown, b: unknown) => number;

/**
 * `direction` is 1 for the least first, and -1 for the greatest first. Where there is no order, the error names
 * `caller`. It advises `byParts` for a record, and for a key with a missing part.
 */
export function comparatorFor(caller: string, byParts: string, direction = 1): Comparator {
  function compareFully(a: unknown, b: unknown): number {
    if (isMissing(a) || isMissing(b)) return +isMissing(a) - +isMissing(b);
    const sign = compareSign(a, b);
    if (!isRefusal(sign)) return direction * sign;
    if (isMissing(sign.got)) sign.advice = `Only a whole key may be missing. ${byParts}`;
    else if (isRecord(sign.got)) sign.advice = byParts;
    return throwIfRefused<number>(caller, sign);
  }
  return (a, b) => {
    const sign = scalarSign(a, b);
    return sign === undefined ? compareFully(a, b) : direction * sign;
  };
}
