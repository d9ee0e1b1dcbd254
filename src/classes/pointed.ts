import { anything } from '../core/checks.js';
import { defineClass, withInstances } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import { $Promise } from '../realm/intrinsics.js';
import type { ElementOf, ValueOf, With } from '../typing/kind.js';
import type { Constant, StrongMethods } from '../typing/signature.js';
import { constant } from './shared/shapes.js';

export interface Lifting extends Constant {
  readonly method: <T, A>(this: T, value: A) => ValueOf<T, A, never, With<T, A>>;
  readonly pure: <T extends this['self'], A>(type: T, value: A) => ValueOf<T, A, never, With<T, A>>;
  readonly instance: (value: ElementOf<this['self']>) => this['self'];
}

export interface PointedSignatures {
  /** `pure :: a -> f a` The simplest container of a value. */
  pure: Lifting;
}

/** Containers that can be made from one value. `pure` is always on the type representative too. */
export interface Pointed extends StrongMethods<PointedSignatures> {}

export const pointedClass = defineClass('Pointed', [], {
  pure: { ...constant(anything), alias: 'of' },
});

export const pointedInstances = /* @__PURE__ */ withInstances(pointedClass, {
  Array: { pure: (_, value) => [value] },
  Function: { pure: (_, value) => () => value },
  Promise: { pure: (_, value) => new $Promise((resolve) => resolve(value)) },
  FantasyLand: { pure: /* @__PURE__ */ viaAlias('of') },
});
