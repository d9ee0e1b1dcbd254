// How `traverse` gathers the effects of an array, which the other containers' instances build on.
import { isRefusal } from '../core/errors.js';
import { isThenable } from '../core/natives.js';
import { VARIANT, variantOf, type Callback, type Table } from '../core/records.js';
import { foldByHalves, mapArray, push } from '../realm/arrays.js';
import { $Array } from '../realm/intrinsics.js';
import { ap, handled } from './apply.js';
import { map } from './functor.js';
import { pure } from './pointed.js';
import { givenType, operationOf, refuseStray, type GivenType } from './shared/given-type.js';
import { identity } from './shared/shapes.js';

export const applicativeOf = (representative: unknown): GivenType => givenType(representative, pure, 'traverse');

/** `map`, for an effect that is not yet checked. */
export const lift = (applicative: GivenType, effect: unknown, f: Callback): unknown =>
  refuseStray(applicative, effect) ?? operationOf(applicative, map)(effect, f);

/** Into Maybe, Either or Validation. `f` is called on every element, as it is for any other Applicative. */
function traverseHolding(xs: readonly unknown[], applicative: GivenType, f: Callback): unknown {
  const { variants, shortCircuits, implementations } = applicative.type!;
  const holder = variants[1];
  const { length } = xs;
  const results = new $Array<unknown>(length);
  const failures: unknown[] = [];
  for (let i = 0; i < length; i++) {
    const effect = f(xs[i]) as Table | undefined;
    if (effect?.[VARIANT] !== holder) {
      const refusal = refuseStray(applicative, effect);
      if (refusal) return refusal;
      if (!variantOf(effect)!.index && !(shortCircuits && failures.length)) push(failures, effect);
    }
    results[i] = effect!.value;
  }
  return failures.length
    ? foldByHalves(failures, (left, right) => implementations[ap.key]!(right, left))
    : holder.make(results);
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
export function traverseArray(xs: readonly unknown[], applicative: GivenType, f: Callback): unknown {
  const { type, native } = applicative;
  if (type?.holds || type?.shortCircuits) return traverseHolding(xs, applicative, f);
  const effects = mapArray(xs, (x) => {
    const effect = f(x);
    // If a later element is refused, or throws, nothing else would listen to this one.
    return native === 'Promise' && isThenable(effect) ? handled(effect) : effect;
  });
  const { length } = effects;
  for (let i = 0; i < length; i++) {
    const refusal = refuseStray(applicative, effects[i]);
    if (refusal) return refusal;
  }
  if (!length) return applicative.unit([]);
  const mapEffect = operationOf(applicative, map);
  const apEffect = operationOf(applicative, ap);
  const tree = foldByHalves(effects, (left, right) => apEffect(right, mapEffect(left, join)));
  return mapEffect(tree, (halves: unknown) => leavesOf(halves, length));
}

type Listing = (container: object) => unknown[];

type Rebuilding = (container: never, f: Callback) => unknown;

/** `traverse`, for a container that lists its elements, and that `rebuild` maps in the same order. */
export const traverseRebuilding =
  (elementsOf: Listing, rebuild: Rebuilding) =>
  (container: object, representative: unknown, f: Callback): unknown => {
    const applicative = applicativeOf(representative);
    const gathered = traverseArray(elementsOf(container), applicative, f);
    if (isRefusal(gathered)) return gathered;
    return lift(applicative, gathered, (results) => {
      let index = 0;
      return rebuild(container as never, () => (results as unknown[])[index++]);
    });
  };

/** The same on a copy, for a container that may have changed by the time that the effect runs. */
export function traverseCopy(elementsOf: Listing, rebuild: Rebuilding): ReturnType<typeof traverseRebuilding> {
  const traverse = traverseRebuilding(elementsOf, rebuild);
  return (container, representative, f) => traverse(rebuild(container as never, identity) as object, representative, f);
}
