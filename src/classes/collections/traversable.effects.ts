// How `traverse` gathers the effects of an array, which the other containers' instances build on.
import { isThenable } from '../../core/natives.js';
import { TYPE, VARIANT, variantOf, type Callback, type Table, type TypeInfo } from '../../core/type-info.js';
import { foldByHalves, mapArray, push } from '../../realm/arrays.js';
import { entriesOf, keysOf, valuesAt } from '../../realm/collections.js';
import { $Array, $Map, mapSet } from '../../realm/intrinsics.js';
import { ap, markHandled } from '../mapping/apply.js';
import { map } from '../mapping/functor.js';
import { pure } from '../mapping/pointed.js';
import { identity } from '../shared/method-helpers.js';
import { operationOf, readTypeArgument, refuseOtherType, type TypeArgument } from '../shared/type-argument.js';

export const applicativeOf = (representative: unknown): TypeArgument =>
  readTypeArgument(representative, pure, 'traverse');

/** `map`, for an effect that is not yet checked. */
export const mapEffectChecked = (applicative: TypeArgument, effect: unknown, f: Callback): unknown =>
  refuseOtherType(applicative, effect) ?? operationOf(applicative, map)(effect, f);

/** Makes a container from the results, which come in the order of its elements. */
type Build = (results: unknown[]) => unknown;

/** The TypeInfo of Maybe, Either or Validation, if that is what is represented. Those are never lazy. */
function resultTypeOf(representative: unknown): TypeInfo | undefined {
  const type = (representative as Table<TypeInfo | undefined>)[TYPE];
  return type?.holds ? type : undefined;
}

/** `f` is called on every element, as it is for any other Applicative. */
function traverseIntoResult(xs: readonly unknown[], type: TypeInfo, f: Callback, build: Build): unknown {
  const { variants, shortCircuits, implementations } = type;
  const holder = variants[1];
  const { length } = xs;
  const results = new $Array<unknown>(length);
  const failures: unknown[] = [];
  for (let i = 0; i < length; i++) {
    const effect = f(xs[i]) as Table | undefined;
    if (effect?.[VARIANT] !== holder) {
      if (!type.has(effect)) return refuseOtherType(applicativeOf(type.representative), effect);
      if (!variantOf(effect)!.index && !(shortCircuits && failures.length)) push(failures, effect);
    }
    results[i] = effect!.value;
  }
  return failures.length
    ? foldByHalves(failures, (left, right) => implementations[ap.key]!(right, left))
    : holder.make(build(results));
}

interface Halves {
  readonly left: unknown;
  readonly right: unknown;
}

const join =
  (left: unknown) =>
  (right: unknown): Halves => ({ left, right });

/** Lists the leaves of a tree that `foldByHalves` built from `count` elements. */
const leavesOf = (tree: unknown, count: number, leaves: unknown[] = []): unknown[] =>
  count === 1
    ? push(leaves, tree)
    : leavesOf((tree as Halves).right, count - (count >>> 1), leavesOf((tree as Halves).left, count >>> 1, leaves));

/** Effects are joined by halves, so that a lazy Applicative nests only log n deep, and errors are copied as seldom. */
export function traverseArray(
  xs: readonly unknown[],
  representative: unknown,
  f: Callback,
  build: Build = identity,
): unknown {
  const resultType = resultTypeOf(representative);
  if (resultType) return traverseIntoResult(xs, resultType, f, build);
  const applicative = applicativeOf(representative);
  const { native } = applicative;
  const effects = mapArray(xs, (x) => {
    const effect = f(x);
    // If a later element is refused, or throws, nothing else would listen to this one.
    return native === 'Promise' && isThenable(effect) ? markHandled(effect) : effect;
  });
  const { length } = effects;
  for (let i = 0; i < length; i++) {
    const refusal = refuseOtherType(applicative, effects[i]);
    if (refusal) return refusal;
  }
  if (!length) return applicative.unit(build([]));
  const mapEffect = operationOf(applicative, map);
  const apEffect = operationOf(applicative, ap);
  const tree = foldByHalves(effects, (left, right) => apEffect(right, mapEffect(left, join)));
  return mapEffect(tree, (halves: unknown) => build(leavesOf(halves, length)));
}

// A record or a Map may have changed by the time that a lazy effect runs, so it is copied first.

export function traverseRecord(record: Table, representative: unknown, f: Callback): unknown {
  // A spread defines its keys, so `__proto__` stays data.
  const copy = { ...record };
  const keys = keysOf(copy);
  return traverseArray(valuesAt(copy, keys), representative, f, (results) => {
    // Any other Applicative may ask for more than one result.
    const result = resultTypeOf(representative) ? copy : { ...copy };
    for (let i = 0; i < keys.length; i++) result[keys[i]] = results[i];
    return result;
  });
}

export function traverseMap(container: object, representative: unknown, f: Callback): unknown {
  const entries = entriesOf(container);
  const values = mapArray(entries, (entry) => entry[1]);
  return traverseArray(values, representative, f, (results) => {
    const result = new $Map();
    for (let i = 0; i < entries.length; i++) mapSet(result, entries[i][0], results[i]);
    return result;
  });
}
