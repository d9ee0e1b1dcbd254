import { createMethod, defineClass } from '../../core/class.js';
import type { Methods, Own, Unary } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import type { Monoid } from './monoid.js';

export interface GroupSignatures {
  /** `invert :: a ~> () -> a` Returns the opposite value. Appending the two results in `empty`. */
  invert: Unary;
}

/** Monoids in which every value has an opposite that cancels it. */
export interface Group extends Monoid, Methods<GroupSignatures> {}

export const invert = /* @__PURE__ */ createMethod('Group', 'invert', { takes: [], alias: 'invert' });

export const groupClass = /* @__PURE__ */ defineClass('Group', ['Monoid'], [invert]);

export const Group = /* @__PURE__ */ classObject<GroupSignatures, Own<Group, Monoid>>(groupClass);
