// Agreement   foldl, foldr and foldMap give what they give on toArray(a)
import { aFunction, anything } from '../core/checks.js';
import { defineClass, type Dictionary } from '../core/class.js';
import { settle } from '../core/errors.js';
import type { Implementation } from '../core/records.js';
import { publish } from '../define/publish.js';
import { aTypeWith, givenType } from '../interop/modules.js';
import { foldArray, foldByHalves, mapArray, pushAll } from '../realm/arrays.js';
import { $Array } from '../realm/intrinsics.js';
import type { ElementOf, Self, ValueOf } from '../typing/kind.js';
import type { Methods, Signature, SomeResult } from '../typing/signature.js';
import type { TypeWith } from '../typing/type-with.js';
import { monoidClass } from './monoid.js';
import { semigroupClass } from './semigroup.js';
import { unary } from './shapes.js';

export interface FoldingLeft extends Signature {
  readonly method: <T, B = ElementOf<T>>(this: T, f: (result: B) => (element: ElementOf<T>) => B) => (initial: B) => B;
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
  readonly method: <T, B = ElementOf<T>>(this: T, f: (element: ElementOf<T>) => (result: B) => B) => (initial: B) => B;
  readonly pure: <T extends this['self'], B>(
    foldable: T,
    f: (element: ElementOf<T>) => (result: B) => B,
    initial: B,
  ) => B;
  readonly instance: (
    f: (element: ElementOf<this['self']>) => (result: SomeResult) => SomeResult,
  ) => (initial: SomeResult) => SomeResult;
}

export interface FoldMapping extends Signature {
  readonly method: <T, R extends TypeWith<'empty'>>(
    this: T,
    monoid: R,
  ) => <M extends ValueOf<R>>(f: (element: ElementOf<T>) => M) => Self<M>;
  readonly pure: <T extends this['self'], R extends TypeWith<'empty'>, M extends ValueOf<R>>(
    foldable: T,
    monoid: R,
    f: (element: ElementOf<T>) => M,
  ) => Self<M>;
  readonly instance: (monoid: StringConstructor) => (f: (element: ElementOf<this['self']>) => string) => string;
}

export interface Listing extends Signature {
  readonly method: <T>(this: T) => ElementOf<T>[];
  readonly pure: <T extends this['self']>(foldable: T) => ElementOf<T>[];
  readonly instance: () => ElementOf<this['self']>[];
}

export interface FoldableSignatures {
  toArray: Listing;
  foldl: FoldingLeft;
  foldr: FoldingRight;
  foldMap: FoldMapping;
}

type Curried = (first: unknown) => (second: unknown) => unknown;

/** A default that works on the elements as an array. */
const onElements =
  <First, Second>(fold: (elements: unknown[], first: First, second: Second) => unknown) =>
  ({ toArray }: Dictionary): Implementation =>
  (self, first, second) =>
    fold(toArray(self) as unknown[], first as First, second as Second);

function foldr(elements: unknown[], f: Curried, initial: unknown): unknown {
  let result = initial;
  for (let i = elements.length - 1; i >= 0; i--) result = f(elements[i])(result);
  return result;
}

function foldMap(elements: unknown[], monoid: unknown, f: (element: unknown) => unknown): unknown {
  const { unit, operation, refuse } = givenType(monoid, monoidClass.methods.empty, 'foldMap');
  const partOf = (element: unknown) => {
    const part = f(element);
    return settle('foldMap', refuse(part) ?? part);
  };
  // Appending arrays in pairs would copy each element many times, and keep every part alive until the end.
  if (monoid === $Array) return foldArray(elements, [] as unknown[], (all, x) => pushAll(all, partOf(x) as unknown[]));
  return elements.length ? foldByHalves(mapArray(elements, partOf), operation(semigroupClass.methods.append)) : unit();
}

export const foldableClass = defineClass<FoldableSignatures>('Foldable', [], {
  toArray: unary(),
  foldl: {
    takes: [aFunction, anything],
    alias: 'reduce',
    derive: onElements((elements, f: Curried, initial) => foldArray(elements, initial, (result, x) => f(result)(x))),
  },
  foldr: { takes: [aFunction, anything], derive: onElements(foldr) },
  foldMap: { takes: [aTypeWith(monoidClass.methods.empty), aFunction], derive: onElements(foldMap) },
});

type List = { readonly head: unknown; readonly tail: List } | undefined;

/** `toArray`, from whichever fold an instance gives. */
function toArrayFrom(given: Dictionary): Implementation {
  if (given.foldl) return (self) => given.foldl(self, (result: unknown[]) => (x: unknown) => pushAll(result, [x]), []);
  if (given.foldMap) return (self) => given.foldMap(self, $Array, (x: unknown) => [x]);
  return (self) => {
    const elements: unknown[] = [];
    const list = given.foldr(self, (head: unknown) => (tail: List) => ({ head, tail }), undefined) as List;
    for (let cell = list; cell; cell = cell.tail) elements[elements.length] = cell.head;
    return elements;
  };
}

/** Containers whose elements can be listed. An instance gives any one of the four methods. */
export interface Foldable extends Methods<FoldableSignatures> {}
export const Foldable = /* @__PURE__ */ publish<FoldableSignatures, Foldable>(foldableClass, () => ({
  orAnyOther: toArrayFrom,
}));
