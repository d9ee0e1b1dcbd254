// The errors for a value that `equals`, `compare` or `show` cannot look into.
import { summarize, wrongType, type Refusal } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { dataVariantOf } from '../core/type-info.js';

/** What a derived Eq or Ord needs of an ordinary class. */
export const VISIBLE_STATE = 'state that is not hidden from derive';

/** Never advises `derive` for an ordinary class, because its fields need not be its meaning. */
export function adviceOnLacking(value: unknown, className: string): string {
  const type = dataVariantOf(value)?.type;
  // The id of a built-in type is a string.
  if (type) return typeof type.id === 'symbol' ? `derive(T, ${className}) gives its type one` : '';
  if (typeof value !== 'object' || !value || isRecord(value)) return '';
  const instance = `its class an instance: ${className}(${summarize(value)})`;
  if (className === 'Show') return `Give ${instance}({ show() { … } })`;
  const method = className === 'Eq' ? 'equals' : 'compare';
  return `Go by a key, as sortOn and uniqueOn do, or give ${instance}({ ${method}(other) { … } })`;
}

export const lacksInstance = (className: 'Eq' | 'Ord' | 'Show', value: unknown): Refusal =>
  wrongType(`an instance of ${className}`, value, adviceOnLacking(value, className));
