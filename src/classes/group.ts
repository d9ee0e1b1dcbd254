import { defineClass, withInstances, type Givens } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import type { Methods, Unary } from '../typing/signature.js';
import type { Monoid } from './monoid.js';

export interface GroupSignatures {
  /** `invert :: a ~> () -> a` The value that gives `empty` when it is appended to this one. */
  invert: Unary;
}

/** Monoids in which each value can be undone. */
export interface Group extends Monoid, Methods<GroupSignatures> {}

export const groupClass = /* @__PURE__ */ defineClass('Group', ['Monoid'], { invert: { takes: [], alias: 'invert' } });

export const groupGiven: Givens = {
  FantasyLand: { invert: /* @__PURE__ */ viaAlias('invert') },
};

export const groupInstances = /* @__PURE__ */ withInstances(groupClass, groupGiven);
