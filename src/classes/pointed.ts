// Naturality   map(pure(x), f) = pure(f(x))
import { anything } from '../core/checks.js';
import { defineClass } from '../core/class.js';
import { strong } from '../define/publish.js';
import type { ElementOf, ValueOf, With } from '../typing/kind.js';
import type { Constant, StrongMethods } from '../typing/signature.js';
import { constant } from './shapes.js';

export interface Lifting extends Constant {
  readonly method: <T, A>(this: T, value: A) => ValueOf<T, A, never, With<T, A>>;
  readonly pure: <T extends this['self'], A>(type: T, value: A) => ValueOf<T, A, never, With<T, A>>;
  readonly instance: (value: ElementOf<this['self']>) => this['self'];
}

export interface PointedSignatures {
  pure: Lifting;
}

export const pointedClass = defineClass<PointedSignatures>('Pointed', [], {
  pure: { ...constant(anything), alias: 'of' },
});

/** Containers that can be made from one value. `pure` is always on the type representative too. */
export interface Pointed extends StrongMethods<PointedSignatures> {}
export const Pointed = /* @__PURE__ */ strong<PointedSignatures, Pointed>(pointedClass, 'Pointed');
