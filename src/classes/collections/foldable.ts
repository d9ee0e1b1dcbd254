import { aFunction, anything } from '../../core/checks.js';
import { createMethod, defineClass, methodWithDefault } from '../../core/class.js';
import type { ClassRules, Dictionary, Method, MethodSpec } from '../../core/class.js';
import { fail, throwIfRefused } from '../../core/errors.js';
import { callAlias } from '../../core/foreign.js';
import { unbox } from '../../core/natives.js';
import type { Callback, Implementation } from '../../core/type-info.js';
import { copyArray, foldArray, foldByHalves, mapArray, push, pushAll } from '../../realm/arrays.js';
import { entriesOf, keysOf, membersOf, valuesAt } from '../../realm/collections.js';
import { $Array, $String } from '../../realm/intrinsics.js';
import type { ElementOf, PlainRecord, Self, ValueOf } from '../../type-level/kind.js';
import type { Methods, Signature, SomeResult } from '../../type-level/signature.js';
import type { TypeWith } from '../../type-level/type-with.js';
import { classObject } from '../../user-instances/class-object.js';
import { deriveFoldable } from '../../user-instances/derived/containers.js';
import { empty } from '../combining/monoid.js';
import { appendTwo } from '../combining/semigroup.js';
import { aTypeWith, operationOf, readTypeArgument, refuseOtherType } from '../shared/type-argument.js';

export interface FoldingLeft extends Signature {
  readonly method: {
    <T, B>(this: T, f: (result: B) => (element: ElementOf<T>) => B, initial: B): B;
    <T, B = ElementOf<T>>(this: T, f: (result: B) => (element: ElementOf<T>) => B): (initial: B) => B;
  };
  readonly pure: <T extends this['self'], B>(
    foldable: T,
    f: (result: B) => (element: ElementOf<T>) => B,
    initial: B,
  ) => B;
  readonly instance: (
    f: (result: SomeResult) => (element: ElementOf<this['self']>) => SomeResult,
  ) => (initial: SomeResult) => SomeResult;
}

export interface FoldingRight extends Signature {
  readonly method: {
    <T, B>(this: T, f: (element: ElementOf<T>) => (result: B) => B, initial: B): B;
    <T, B = ElementOf<T>>(this: T, f: (element: ElementOf<T>) => (result: B) => B): (initial: B) => B;
  };
  readonly pure: <T extends this['self'], B>(
    foldable: T,
    f: (element: ElementOf<T>) => (result: B) => B,
    initial: B,
  ) => B;
  readonly instance: (
    f: (element: ElementOf<this['self']>) => (result: SomeResult) => SomeResult,
  ) => (initial: SomeResult) => SomeResult;
}

/** A Static Land module's values may be records, whose fields keep their own types. */
type Appended<R, M> = [M] extends [never] ? ValueOf<R, never, never> : [M] extends [PlainRecord] ? M : Self<M>;

export interface FoldMapping extends Signature {
  readonly method: {
    <T, R extends TypeWith<'empty'>, M extends ValueOf<R>>(
      this: T,
      monoid: R,
      f: (element: ElementOf<T>) => M,
    ): Appended<R, M>;
    <T, R extends TypeWith<'empty'>>(
      this: T,
      monoid: R,
    ): <M extends ValueOf<R>>(f: (element: ElementOf<T>) => M) => Appended<R, M>;
  };
  readonly pure: <T extends this['self'], R extends TypeWith<'empty'>, M extends ValueOf<R>>(
    foldable: T,
    monoid: R,
    f: (element: ElementOf<T>) => M,
  ) => Appended<R, M>;
  readonly instance: (monoid: StringConstructor) => (f: (element: ElementOf<this['self']>) => string) => string;
}

export interface Listing extends Signature {
  readonly method: <T>(this: T) => ElementOf<T>[];
  readonly pure: <T extends this['self']>(foldable: T) => ElementOf<T>[];
  readonly instance: () => ElementOf<this['self']>[];
}

export interface FoldableSignatures {
  /** `toArray :: t a ~> () -> Array a` Returns the elements in a new array. */
  toArray: Listing;
  /**
   * `foldl :: t a ~> (b -> a -> b) -> b -> b`
   * Like `reduce`, but with a curried function: `(total) => (element) => …`. It takes the function, and then the start
   * value.
   */
  foldl: FoldingLeft;
  /**
   * `foldr :: t a ~> (a -> b -> b) -> b -> b`
   * Like `reduceRight`, but with a curried function: `(element) => (total) => …`. It takes the function, and then the
   * start value.
   */
  foldr: FoldingRight;
  /**
   * `foldMap :: t a ~> TypeRep m -> (a -> m) -> m`
   * Maps each element to a value of the given type, such as `String` or `Array`, and appends all the results.
   */
  foldMap: FoldMapping;
}

/** Containers whose elements can be listed. An instance gives any one of the four methods, and gets the other three. */
export interface Foldable extends Methods<FoldableSignatures> {}

/** A function of two arguments is the usual mistake. */
const notCurried = (name: string, got: unknown): never =>
  fail(name, 'a curried function, such as a => b => a + b, whose first call gives a function', got);

/** One step of a fold. The inner function is checked and called in one place, so an engine need never make it. */
export function foldStep(name: string, f: Callback, first: unknown, second: unknown): unknown {
  const inner = f(first);
  return typeof inner === 'function' ? inner(second) : notCurried(name, inner);
}

function foldlArray(elements: readonly unknown[], f: Callback, initial: unknown): unknown {
  let result = initial;
  for (let i = 0, { length } = elements; i < length; i++) result = foldStep('foldl', f, result, elements[i]);
  return result;
}

function foldrArray(elements: readonly unknown[], f: Callback, initial: unknown): unknown {
  let result = initial;
  // Not `foldStep`: a call that has seen the functions of both folds inlines neither.
  for (let i = elements.length - 1; i >= 0; i--) {
    const inner = f(elements[i]);
    result = typeof inner === 'function' ? inner(result) : notCurried('foldr', inner);
  }
  return result;
}

function foldMapArray(elements: readonly unknown[], monoid: unknown, f: Callback): unknown {
  const type = readTypeArgument(monoid, empty, 'foldMap');
  const toMonoid = (element: unknown) => {
    const part = f(element);
    return type.has(part) ? part : throwIfRefused('foldMap', refuseOtherType(type, part) ?? unbox(part));
  };
  // Appending arrays in pairs would copy each element many times, and keep every part alive until the end.
  if (monoid === $Array)
    return foldArray(elements, [] as unknown[], (all, x) => pushAll(all, toMonoid(x) as unknown[]));
  // An engine joins strings without copying them, so this is twice as fast as appending by halves.
  if (monoid === $String) return foldArray(elements, '', (all, x) => all + toMonoid(x));
  return elements.length ? foldByHalves(mapArray(elements, toMonoid), operationOf(type, appendTwo)) : type.unit();
}

const recordValues = (record: object): unknown[] => valuesAt(record, keysOf(record));

const mapValues = (map: object): unknown[] => mapArray(entriesOf(map), (entry) => entry[1]);

export const toArray = /* @__PURE__ */ createMethod('Foldable', 'toArray', {
  takes: [],
  fantasyLandKey: 'fantasy-land/reduce',
  forNatives: {
    Array: copyArray,
    Object: recordValues,
    Map: mapValues,
    Set: membersOf,
    FantasyLand: (foldable) => callAlias('reduce', foldable, [push, []]),
  },
});

/** A fold of an array, which any other container is first turned into. */
const foldMethod = <First, Second>(
  name: string,
  fold: (elements: unknown[], first: First, second: Second) => unknown,
  spec: MethodSpec,
): Method =>
  methodWithDefault(name, [toArray], {
    ...spec,
    forNatives: { Array: fold },
    derive: (own) => (self, first, second) =>
      fold(throwIfRefused(name, own.toArray(self)) as unknown[], first as First, second as Second),
  });

/** Fantasy Land and Static Land fold with a function of two arguments. */
function fromReducer(reducer: unknown): unknown {
  const f: Function = aFunction(reducer, 'reduce');
  return (result: unknown) => (element: unknown) => f(result, element);
}

export const foldl = /* @__PURE__ */ foldMethod('foldl', foldlArray, {
  takes: [aFunction, anything],
  alias: 'reduce',
  fromAlias: fromReducer,
});

export const foldr = /* @__PURE__ */ foldMethod('foldr', foldrArray, { takes: [aFunction, anything] });

export const foldMap = /* @__PURE__ */ foldMethod('foldMap', foldMapArray, {
  takes: [/* @__PURE__ */ aTypeWith(empty), aFunction],
});

export const foldableClass = /* @__PURE__ */ defineClass('Foldable', [], [toArray, foldl, foldr, foldMap]);

type List = { readonly head: unknown; readonly tail: List } | undefined;

/** `toArray`, from whichever fold an instance gives. */
function toArrayFrom(own: Dictionary): Implementation {
  if (own.foldl) return (self) => own.foldl(self, (result: unknown[]) => (x: unknown) => push(result, x), []);
  if (own.foldMap) return (self) => own.foldMap(self, $Array, (x: unknown) => [x]);
  return (self) => {
    const elements: unknown[] = [];
    const list = own.foldr(self, (head: unknown) => (tail: List) => ({ head, tail }), undefined) as List;
    for (let cell = list; cell; cell = cell.tail) elements[elements.length] = cell.head;
    return elements;
  };
}

/** A user's fold too gives the clear error for a function that is not curried. */
const checkingCurried =
  (name: string) =>
  (implementation: Implementation): Implementation =>
  (self, f, initial) =>
    implementation(self, (a: unknown) => (b: unknown) => foldStep(name, f as Callback, a, b), initial);

const foldableRules = (): ClassRules => ({
  requiredFromOther: toArrayFrom,
  guards: { foldl: checkingCurried('foldl'), foldr: checkingCurried('foldr') },
});

export const Foldable = /* @__PURE__ */ classObject<FoldableSignatures, Foldable>(foldableClass, {
  rules: foldableRules,
  deriver: deriveFoldable,
});
