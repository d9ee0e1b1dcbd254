import { defineClass, method } from '../core/class.js';
import { publish } from '../instances/publish.js';
import type { Class } from '../typing/class.js';
import type { Methods, Own, Unary } from '../typing/signature.js';
import type { Monoid } from './monoid.js';

export interface GroupSignatures {
  /** `invert :: a ~> () -> a` The value that gives `empty` when it is appended to this one. */
  invert: Unary;
}

/** Monoids in which each value can be undone. */
export interface Group extends Monoid, Methods<GroupSignatures> {}

export const invert = /* @__PURE__ */ method('Group', 'invert', { takes: [], alias: 'invert' });

export const groupClass = /* @__PURE__ */ defineClass('Group', ['Monoid'], [invert]);

export const Group: Class<GroupSignatures, Own<Group, Monoid>> = /* @__PURE__ */ publish('Group', false, groupClass);
