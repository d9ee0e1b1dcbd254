// Enumerations of BigInts. No native's method needs these, so they are added in one call that a bundler can drop.
import { aBigInt } from '../core/checks.js';
import { curry, defineMethods, named } from '../core/method.js';
import { read } from '../core/records.js';
import { checkMapping, countSteps, Enumeration, enumerationType, withSource } from '../data/enumeration.js';
import type { EnumerationKind, TakesMapping } from '../data/enumeration.js';
import { concatArrays } from '../realm/arrays.js';
import type { TypeModule } from '../typing/representative.js';
import type { Callback } from './shared.js';

export interface EnumerationTR extends TypeModule<EnumerationKind> {
  readonly Enumeration: typeof Enumeration;
  readonly From: (first: bigint) => TakesMapping;
  readonly FromThen: (first: bigint) => (next: bigint) => TakesMapping;
  readonly FromTo: (first: bigint) => (last: bigint) => TakesMapping;
  readonly FromThenTo: (first: bigint) => (next: bigint) => (last: bigint) => TakesMapping;
}

function rangeConstructor(name: string, hasNext: boolean, hasLast: boolean): Function {
  const count = 1 + +hasNext + +hasLast;
  const make = (...args: unknown[]) => {
    const first = aBigInt(args[0], name);
    const step = hasNext ? aBigInt(args[1], name) - first : 1n;
    const end = countSteps(first, step, hasLast ? aBigInt(args[count - 1], name) : undefined);
    const position = withSource(
      () => `i => ${first}n + i * ${step}n`,
      (index: bigint) => first + index * step,
    );
    return Enumeration(end)(concatArrays([position], checkMapping(args[count], name)) as Callback[]);
  };
  return named(name, 1, curry(make, count + 1) as Function);
}

function addConstructors(): EnumerationTR {
  defineMethods(enumerationType.representative, {
    From: rangeConstructor('From', false, false),
    FromThen: rangeConstructor('FromThen', true, false),
    FromTo: rangeConstructor('FromTo', false, true),
    FromThenTo: rangeConstructor('FromThenTo', true, true),
  });
  return enumerationType.representative as EnumerationTR;
}

/** The representative of Enumeration. */
export const EnumerationTR = /* @__PURE__ */ addConstructors();

/** The BigInts from `first` up, each through the mapping. */
export const From = /* @__PURE__ */ read(EnumerationTR, 'From') as EnumerationTR['From'];

/** The BigInts `first`, `next` and on in equal steps, each through the mapping. */
export const FromThen = /* @__PURE__ */ read(EnumerationTR, 'FromThen') as EnumerationTR['FromThen'];

/** The BigInts from `first` up to `last`, each through the mapping. */
export const FromTo = /* @__PURE__ */ read(EnumerationTR, 'FromTo') as EnumerationTR['FromTo'];

/** The BigInts `first`, `next` and on as far as `last`, each through the mapping. */
export const FromThenTo = /* @__PURE__ */ read(EnumerationTR, 'FromThenTo') as EnumerationTR['FromThenTo'];
