// Maybe, bare. Its instances are in types/maybe.ts.
import { defineType, type Maker } from '../core/data-type.js';
import { variantOf } from '../core/records.js';
import type { Data, Singleton } from '../typing/data.js';
import type { Kind } from '../typing/kind.js';

export interface MaybeMethods {}
export interface Nothing<A = never> extends Data<'Nothing', [], MaybeKind, A>, MaybeMethods {}
export interface Just<A> extends Data<'Just', ['value'], MaybeKind, A>, MaybeMethods {
  readonly value: A;
}

/** A value that may be missing. */
export type Maybe<A> = Nothing<A> | Just<A>;

export interface MaybeKind extends Kind {
  readonly type: Maybe<this['element']>;
}

const makeJust: Maker = (Value) => (value) => {
  const just = new Value();
  just.value = value;
  return just;
};

export const maybeType = defineType('Maybe', [
  ['Nothing', []],
  ['Just', ['value'], makeJust],
]);

export const { Nothing, Just } = maybeType.representative as {
  /** The missing value. */
  Nothing: Singleton<Nothing>;
  /** A value that is there. */
  Just: <A>(value: A) => Just<A>;
};

/** By position and not by identity, as the `Nothing` may be another copy's. */
export const isJust = <A>(maybe: Maybe<A>): maybe is Just<A> => variantOf(maybe)!.index === 1;
