// How `traverse` gathers the effects of an array, which the other containers' instances build on.
import { isRefusal } from '../core/errors.js';
import { VARIANT, variantOf, type Callback, type Implementation, type Table } from '../core/records.js';
import { foldByHalves, mapArray, push } from '../realm/arrays.js';
import { $Array, toPromise } from '../realm/intrinsics.js';
import { applyInstances, handled } from './apply.js';
import { functorInstances } from './functor.js';
import { givenType, type GivenType } from './shared/given-type.js';
import { pointedInstances } from './pointed.js';
import { identity } from './shared/shapes.js';

/** What a `traverse` needs of the Applicative that it is given. `lift` is `map`, for an effect not yet checked. */
export function applicativeOf(representative: unknown) {
  const { unit, operation, refuse, native } = givenType(representative, pointedInstances, 'traverse');
  const map = operation(functorInstances);
  const lift: Implementation = (effect, f) =>
    refuse(effect) ?? map(native === 'Promise' ? toPromise(effect) : effect, f);
  return { pure: unit, lift };
}

/** Into Maybe or Either. `f` is called on every element, as it is for any other Applicative. */
function traverseShortCircuit(xs: readonly unknown[], { type, refuse }: GivenType, f: Callback): unknown {
  const holder = type!.variants[1];
  const { length } = xs;
  const results = new $Array<unknown>(length);
  let failure: unknown;
  for (let i = 0; i < length; i++) {
    const effect = f(xs[i]) as Table | undefined;
    if (effect?.[VARIANT] !== holder) {
      const refusal = refuse(effect);
      if (refusal) return refusal;
      if (!variantOf(effect)!.index) {
        failure ??= effect;
        continue;
      }
    }
    results[i] = effect!.value;
  }
  return failure ?? holder.make(results);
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
export function traverseArray(xs: readonly unknown[], applicative: unknown, f: Callback): unknown {
  const given = givenType(applicative, pointedInstances, 'traverse');
  if (given.type?.shortCircuits) return traverseShortCircuit(xs, given, f);
  const { unit, operation, refuse, native } = given;
  const effects = mapArray(xs, (x) => {
    const effect = f(x);
    // If a later element is refused, or throws, nothing else would listen to this one.
    return native === 'Promise' && !refuse(effect) ? handled(effect) : effect;
  });
  const { length } = effects;
  for (let i = 0; i < length; i++) {
    const refusal = refuse(effects[i]);
    if (refusal) return refusal;
  }
  if (!length) return unit([]);
  const map = operation(functorInstances);
  const ap = operation(applyInstances);
  const tree = foldByHalves(effects, (left, right) => ap(right, map(left, join)));
  return map(tree, (halves: unknown) => leavesOf(halves, length));
}

/** `traverse`, for a container that lists its elements, and that `rebuild` maps in the same order. */
export const traverseRebuilding =
  (elementsOf: (container: object) => unknown[], rebuild: (container: object, f: Callback) => object) =>
  (container: object, applicative: unknown, f: Callback): unknown => {
    // The effect may run later, when the original has changed.
    const copy = rebuild(container, identity);
    const gathered = traverseArray(elementsOf(copy), applicative, f);
    if (isRefusal(gathered)) return gathered;
    return applicativeOf(applicative).lift(gathered, (results: unknown[]) => {
      let index = 0;
      return rebuild(copy, () => results[index++]);
    });
  };
