// Sorts values into those that look alike, without a hash and without trying any pair. It takes memory by their size.
import { variantOf } from '../core/type-info.js';
import { filterArray, forEach, mapArray, push, pushAll } from '../realm/arrays.js';
import { addUnder, entriesOf, valuesAt } from '../realm/collections.js';
import { $Map } from '../realm/intrinsics.js';
import { classify } from '../structural/classify.js';
import { hasher } from '../structural/hash.js';
import { sameConstructor, Structure, structureOf } from '../structural/structure.js';

/** Looks at values without running the user's code: neither an Eq, nor a lazy field, which may have no end. */
export class Inspector {
  /** Whether nothing has been hidden, so that values which look alike are equal. */
  seesAll = true;
  hasLazyFields = false;

  view(value: unknown): unknown {
    const structure = structureOf(value);
    if (!(structure instanceof Structure && structure.test)) return structure;
    if (structure.test !== sameConstructor) {
      this.seesAll = false;
      return structure;
    }
    const { index, fields, lazy } = variantOf(value)!;
    if (lazy) {
      this.seesAll = false;
      this.hasLazyFields = true;
    }
    const strict = lazy ? filterArray(fields, (_, i) => !lazy[i]) : fields;
    return new Structure(structure.kind, undefined, push(valuesAt(value as object, strict), index));
  }
}

/** How many levels of lazy fields are read before `equals` is left to decide. */
const LAZY_DEPTH = 8;

/** A list of indices for each distinct token. */
function splitBy(indices: readonly number[], tokenOf: (index: number, position: number) => unknown): number[][] {
  const byToken = new $Map<unknown, number[]>();
  forEach(indices, (index, position) => addUnder(byToken, tokenOf(index, position), index));
  return mapArray(entriesOf(byToken), (entry) => entry[1]);
}

/** Splits the indices into lists, so that equal values are in the same one. */
export function lookAlikesAmong(
  indices: readonly number[],
  values: readonly unknown[],
  inspector: Inspector,
): number[][] {
  const chosen = mapArray(indices, (i) => values[i]);
  const vertices = classify(chosen, (value) => inspector.view(value));
  const lists = splitBy(indices, (_, position) => vertices[position].group);
  if (!inspector.hasLazyFields) return lists;
  // `equals` would have to read the lazy fields of values that look alike, and no others.
  const hash = hasher(structureOf, 0);
  const splitByLazyFields = (list: number[]) => splitBy(list, (i) => hash(values[i], LAZY_DEPTH));
  const result: number[][] = [];
  forEach(lists, (list) => pushAll(result, list.length > 1 ? splitByLazyFields(list) : [list]));
  return result;
}
