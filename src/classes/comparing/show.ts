import { createMethod, defineClass } from '../../core/class.js';
import { deepShow } from '../../structural/show.js';
import type { Methods, Signature } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { deriveShow } from '../../user-instances/derived/eq-and-show.js';
import { forEveryDataNative } from './data-natives.js';

export interface Showing extends Signature {
  readonly method: () => string;
  readonly pure: (value: unknown) => string;
  readonly instance: () => string;
}

export interface ShowSignatures {
  /** `show :: a ~> () -> string` Returns the value as JavaScript source code. */
  show: Showing;
}

/** Types whose values can be written as JavaScript source. */
export interface Show extends Methods<ShowSignatures> {}

export const show = /* @__PURE__ */ createMethod('Show', 'show', {
  takes: [],
  forNatives: /* @__PURE__ */ forEveryDataNative(deepShow),
});

export const showClass = /* @__PURE__ */ defineClass('Show', [], [show]);

export const Show = /* @__PURE__ */ classObject<ShowSignatures, Show>(showClass, { deriver: deriveShow });
