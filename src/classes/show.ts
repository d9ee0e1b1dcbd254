import { defineClass, method } from '../core/class.js';
import { deriveShow } from '../deriving/structure.js';
import { publish } from '../instances/publish.js';
import { deepShow } from '../structural/show.js';
import type { Class } from '../typing/class.js';
import type { Methods, Signature } from '../typing/signature.js';
import { forAllData } from './shared/everywhere.js';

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

export const show = /* @__PURE__ */ method('Show', 'show', {
  takes: [],
  given: /* @__PURE__ */ forAllData(deepShow),
});

export const showClass = /* @__PURE__ */ defineClass('Show', [], [show]);

export const Show: Class<ShowSignatures, Show> = /* @__PURE__ */ publish(
  'Show',
  false,
  showClass,
  undefined,
  deriveShow,
);
