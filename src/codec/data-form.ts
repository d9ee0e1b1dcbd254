// The plain form of a data type: an object of its fields, with the constructor's name under a tag if there are several.
import { getProperty, variantOf, type Table, type TypeInfo, type Variant } from '../core/type-info.js';
import { $Array, hasOwn } from '../realm/intrinsics.js';
import { addProperty } from '../realm/properties.js';
import { addIssue, enterToRead, enterToWrite, hasKeys, invalid, INVALID, needing, unwritable } from './walk.js';
import type { PlainForm, Walk } from './walk.js';

/** A variant, with the form of each of its fields. */
export interface VariantForm {
  readonly variant: Variant;
  readonly forms: readonly PlainForm[];
}

function build({ described, lazy, make, name }: Variant, values: unknown[], input: unknown, walk: Walk): unknown {
  if (described)
    return described.assemble(...(lazy ? values.map((value, i) => (lazy[i] ? () => value : value)) : values));
  try {
    return make(...values);
  } catch {
    // A built-in type has rules of its own.
    return invalid(walk, `a valid ${name}`, input);
  }
}

const ownValue = (input: Table, key: string): unknown => (hasOwn(input, key) ? input[key] : undefined);

function readFields({ variant, forms }: VariantForm, input: Table, walk: Walk): unknown {
  const { fields } = variant;
  const depth = enterToRead(walk, input);
  const { length: issues } = walk.issues;
  const values = new $Array<unknown>(fields.length);
  for (let i = 0; i < fields.length; i++) {
    walk.path[depth] = fields[i];
    values[i] = forms[i].read(ownValue(input, fields[i]), walk);
  }
  walk.depth = depth;
  return walk.issues.length === issues ? build(variant, values, input, walk) : INVALID;
}

function writeFields({ variant, forms }: VariantForm, value: unknown, plain: object, walk: Walk): object {
  const depth = enterToWrite(walk, value);
  variant.fields.forEach((field, i) => {
    walk.path[depth] = field;
    const part = forms[i].write(getProperty(value, field), walk);
    if (part !== undefined) addProperty(plain, field, part);
  });
  walk.depth = depth;
  return plain;
}

const oneOf = (variants: readonly Variant[]): string =>
  `one of ${variants.map(({ name }) => JSON.stringify(name)).join(', ')}`;

export function dataForm(type: TypeInfo, variantForms: readonly VariantForm[], tag: string): PlainForm {
  const byName = new Map<unknown, VariantForm>(variantForms.map((each) => [each.variant.name, each]));
  const only = variantForms.length === 1 ? variantForms[0] : undefined;
  const bare = type.variants.filter(({ fields }) => !fields.length);
  const isNameAlone = !only && bare.length === variantForms.length;
  const needs = isNameAlone ? oneOf(bare) : only || !bare.length ? 'an object' : `an object or ${oneOf(bare)}`;
  const names = oneOf(type.variants);
  return {
    read(input, walk) {
      if (!hasKeys(input)) {
        if (type.has(input)) return input;
        const variant = byName.get(input)?.variant;
        return variant && !variant.fields.length ? variant.make() : invalid(walk, needs, input);
      }
      const name = only ? undefined : ownValue(input, tag);
      const chosen = only ?? byName.get(name);
      return chosen ? readFields(chosen, input, walk) : addIssue(walk, needing(names, name), [tag]);
    },
    write(value, walk) {
      const name = type.has(value) && variantOf(value)!.name;
      const chosen = byName.get(name) ?? unwritable(walk, `a value of type ${type.name}`, value);
      return isNameAlone ? name : writeFields(chosen, value, only ? {} : { [tag]: name }, walk);
    },
  };
}
