import { $TypeError } from '../realm/reflect.js';

/** The error for a value that `ap` or its Fantasy Land twin cannot use. */
export const apError = (needs: string, got: unknown): TypeError =>
  new $TypeError(`ap needs ${needs}, got ${got === null ? got : typeof got}`);

export const notCallable = (index: number, got: unknown): TypeError => apError(`a function at index ${index}`, got);
