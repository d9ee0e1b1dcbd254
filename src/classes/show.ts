import { defineClass, withInstances } from '../core/class.js';
import { deepShow } from '../structural/show.js';
import type { Methods, Signature } from '../typing/signature.js';

export interface Showing extends Signature {
  readonly method: () => string;
  readonly pure: (value: unknown) => string;
  readonly instance: () => string;
}

export interface ShowSignatures {
  /** `show :: a ~> () -> string` JavaScript source for the value. */
  show: Showing;
}

/** Types whose values can be written as JavaScript source. */
export interface Show extends Methods<ShowSignatures> {}

/** `/pure` answers for any value that could be an element, with or without an instance. */
export const showOfAny = deepShow;

export const showClass = /* @__PURE__ */ defineClass('Show', [], { show: { takes: [] } });

/** The constructor, applied to its parts. */
export const structuralShow = { show: deepShow };

export const showInstances = /* @__PURE__ */ withInstances(showClass, {
  Array: structuralShow,
  String: structuralShow,
  Number: structuralShow,
  BigInt: structuralShow,
  Boolean: structuralShow,
  Object: structuralShow,
  Map: structuralShow,
  Set: structuralShow,
  Date: structuralShow,
  Error: structuralShow,
  RegExp: structuralShow,
  TypedArray: structuralShow,
});
