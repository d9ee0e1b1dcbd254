import { fail, summarize } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { getProperty, isObject, VARIANT, type Table, type TypeInfo, type Variant } from '../core/type-info.js';
import { mapArray } from '../realm/arrays.js';
import { valuesAt } from '../realm/collections.js';
import { hasOwn, stringKeysOf } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import type { Named } from '../type-level/data-value.js';
import type { Cases, Complete, Results } from '../type-level/match-cases.js';
import { assertNoNames } from '../user-instances/name-checks.js';

/** Throws, with the names at fault, unless the cases are right. */
function checkCases({ name: typeName, variants }: TypeInfo, cases: unknown): void {
  const label = `match on ${typeName}`;
  if (!isObject(cases)) fail(label, 'an object of cases', cases);
  const names = mapArray(variants, ({ name }) => name);
  const caseNames = stringKeysOf(cases);
  assertNoNames(`${label} has unknown cases`, caseNames, (name) => name !== '_' && !names.includes(name));
  if (!caseNames.includes('_')) assertNoNames(`${label} lacks cases`, names, (name) => !caseNames.includes(name));
  for (const name of caseNames) {
    if (typeof getProperty(cases, name) !== 'function') fail(label, `a function for ${name}`, getProperty(cases, name));
  }
}

/**
 * Calls the case that is named after the value's constructor, with the value's fields. If there is no such case, it
 * calls `_` with the value.
 * @example
 * ```ts
 * import { Just, match } from 'es-typeclasses/prelude';
 *
 * match(Just(3), { Just: (n) => n * n, _: () => 0 }); // => 9
 * ```
 */
export function match<
  V extends Named,
  C extends Cases<V, C, CaseNames, Expected>,
  CaseNames extends PropertyKey = never,
  Expected = unknown,
>(value: V, cases: C & Complete<V, C> & { readonly [Name in CaseNames]?: unknown }): Results<C[keyof C], Expected>;
export function match(subject: unknown, handlers: unknown): unknown {
  const value = subject as Table;
  const cases = handlers as Table;
  const variant = value?.[VARIANT] as Variant | undefined;
  if (!variant?.type.constructors) {
    const advice = isRecord(value) ? '. Use update, not a spread' : '';
    throw new TypeError(`match needs a value of a data type, got ${summarize(value)}${advice}`);
  }
  const { type, fields } = variant;
  const { variants } = type;

  // Every case is checked at every call, so that a gap shows before a value falls into it. This pass allocates
  // nothing, and leaves the wording of an error to `checkCases`.
  let known = 0;
  let isSound = true;
  let chosen: unknown;
  let fallback: unknown;
  for (const name in cases) {
    if (!hasOwn(cases, name)) continue;
    const handler = cases[name];
    let index = 0;
    if (variants[known]?.name === name) index = known;
    else while (index < variants.length && variants[index].name !== name) index++;
    if (index < variants.length) known++;
    else if (name === '_') fallback = handler;
    else isSound = false;
    if (typeof handler !== 'function') isSound = false;
    if (index === variant.index) chosen = handler;
  }
  if (!isSound || (!fallback && known < variants.length)) checkCases(type, cases);

  const handler = chosen as Function | undefined;
  if (!handler) return (fallback as Function)(value);
  // With no array of the fields, a match is twice as fast.
  switch (fields.length) {
    case 0:
      return handler();
    case 1:
      return handler(value[fields[0]]);
    case 2:
      return handler(value[fields[0]], value[fields[1]]);
    case 3:
      return handler(value[fields[0]], value[fields[1]], value[fields[2]]);
  }
  return apply(handler, undefined, valuesAt(value, fields));
}
