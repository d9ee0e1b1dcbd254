// Builds data values from stored fields, for `reviver`, `decode` and `read`.
import { isObject, type Description, type TypeRecord, type Variant } from '../core/records.js';
import { refuserOf } from '../define/variants.js';
import { ratioType } from '../numeric/ratio.js';
import { eitherType } from '../data/either.js';
import { enumerationType } from '../data/enumeration.js';
import { maybeType } from '../data/maybe.js';
import { orderingType } from '../data/ordering.js';
import { pairType } from '../data/pair.js';
import { validationType } from '../data/validation.js';
import { int53Type } from '../types/int53.js';
import { zipArrayType } from '../types/zip-array.js';

/** The built-in types and the given ones, each once. */
export function withBuiltInTypes(given: readonly TypeRecord[]): TypeRecord[] {
  const all = [maybeType, eitherType, validationType, pairType, orderingType, ratioType, enumerationType];
  all.push(int53Type, zipArrayType, ...given);
  return all.filter((type, index) => all.findIndex(({ id }) => id === type.id) === index);
}

/** How Zod, Valibot and ArkType mark a step whose output need not be a valid input. */
const TRANSFORMS = /^(transform|raw_transform|morph|parse_json|stringify_json|to_(number|string|bigint|boolean|date))$/;

const transforming = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Standard Schema checks only inputs, and does not say whether outputs differ, so this looks inside the schema. */
function transforms(schema: object): boolean {
  if (!transforming.has(schema)) {
    const parts = new Set<object>([schema]);
    let isFound = false;
    for (const part of parts) {
      for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(part))) {
        isFound ||= key === 'transform' && 'in' in part && 'out' in part && !('parse' in part);
        isFound ||= (key === 'type' || key === 'kind') && typeof value === 'string' && TRANSFORMS.test(value);
        // ArkType's `$` leads to every other type in its scope.
        if (isObject(value) && key !== '$' && key !== 'parent' && key !== 'prototype' && key !== 'constr')
          parts.add(value);
      }
    }
    transforming.set(schema, isFound);
  }
  return transforming.get(schema)!;
}

/** Checks a value that a constructor once stored, and gives what to assemble it from. Nothing is transformed again. */
function restoreField(
  description: Description,
  value: unknown,
  ...context: [ReturnType<typeof refuserOf>, TypeRecord]
) {
  const { role, inner, schema } = description;
  if (role === 'lazy') {
    const held: unknown = restoreField(inner!, value, ...context);
    return () => held;
  }
  if (role === 'array' && Array.isArray(value)) {
    return Array.from(value, (element): unknown => restoreField(inner!, element, ...context));
  }
  if (!schema || !transforms(schema)) description.accept(value, ...context);
  return value;
}

export function restore(variant: Variant, values: readonly unknown[]): unknown {
  const { type, fields, described } = variant;
  if (!described) return variant.make(...values);
  return described.assemble(
    ...described.by.map((description, i) => restoreField(description, values[i], refuserOf(variant, fields[i]), type)),
  );
}
