// The plain form of a data type: an object of its fields, with the constructor's name under a tag if it needs one.
import { ownValue, type PlainOptions } from '../core/description.js';
import { variantOf, type Table, type TypeInfo, type Variant } from '../core/type-info.js';
import { ofLiteral, type Pattern } from '../fields/pattern.js';
import { cached, type PlainForm, type Rejected } from './form.js';
import {
  describeFields,
  isMistakenExactForm,
  oneOfTexts,
  patternOfFields,
  readFields,
  writeFields,
  wrongLiteralField,
} from './object-fields.js';
import type { Fields } from './object-fields.js';
import { addThrown, INVALID, isExactForm, wrongType, wrongValue, type Reading } from './reading.js';
import { hasKeys } from './walk.js';
import { refuse, refuseType } from './writing.js';

export interface VariantForm {
  readonly variant: Variant;
  readonly fields: Fields;
}

export const isTagged = ({ variants }: TypeInfo, { alwaysTag }: PlainOptions): boolean =>
  alwaysTag || variants.length > 1;

function assemble({ described, lazy, make, name }: Variant, values: unknown[], reading: Reading): unknown {
  if (described)
    return described.assemble(...(lazy ? values.map((value, i) => (lazy[i] ? () => value : value)) : values));
  try {
    return make(...values);
  } catch (error) {
    // The constructor of a built-in type can refuse its fields.
    return addThrown(reading, `a valid ${name}`, error);
  }
}

function readVariant({ variant, fields }: VariantForm, input: Table, reading: Reading): unknown {
  const values = readFields(fields, input, reading);
  return values === INVALID ? values : assemble(variant, values as unknown[], reading);
}

const notOfType = (type: TypeInfo): string => `a value of type ${type.name}`;

/** The form of a type with one constructor and no tag. If the constructor has no fields, its name alone is read too. */
function untaggedForm(type: TypeInfo, only: VariantForm): PlainForm {
  const { variant, fields } = only;
  const isName = (input: unknown) => input === variant.name && !fields.all.length;
  return {
    needs: (rejected) => describeFields(fields, rejected),
    patterns: () => [
      { type: type.id },
      patternOfFields(fields),
      ...(fields.all.length ? [] : [ofLiteral(variant.name)]),
    ],
    read(input, reading) {
      if (hasKeys(input) && !isMistakenExactForm(fields, input)) return readVariant(only, input, reading);
      if (type.has(input)) return input;
      return isName(input) ? variant.make() : wrongType(reading, 'an object', input);
    },
    write: (value, writing) =>
      type.has(value) ? writeFields(fields, value, {}, writing) : refuseType(writing, notOfType(type), value),
  };
}

function taggedForm(type: TypeInfo, variants: readonly VariantForm[], { tag, otherwise }: PlainOptions): PlainForm {
  const byName = new Map<unknown, VariantForm>(variants.map((each) => [each.variant.name, each]));
  const fallback = byName.get(otherwise);
  const named = (name: unknown) => byName.get(name) ?? (typeof name === 'string' ? fallback : undefined);
  // Only the fallback can have a field whose key is the tag. That field contains the name, so it does not count.
  const isBare = ({ fields }: VariantForm) => fields.all.every(({ key }) => key === tag);
  const namesOf = (some: readonly VariantForm[]) =>
    fallback && some.includes(fallback) ? 'a String' : oneOfTexts(some.map(({ variant }) => variant.name));
  const allNames = namesOf(variants);
  const bare = variants.filter(isBare);
  const isNameAlone = bare.length === variants.length;
  const needs = isNameAlone ? namesOf(bare) : bare.length ? `an object or ${namesOf(bare)}` : 'an object';

  function readName(name: string, reading: Reading): unknown {
    const chosen = named(name);
    if (!chosen || !isBare(chosen)) return bare.length ? wrongValue(reading, needs) : wrongType(reading, needs, name);
    const [field] = chosen.fields.all;
    const value = field?.form.read(name, reading);
    return value === INVALID ? value : assemble(chosen.variant, field ? [value] : [], reading);
  }

  function describe(rejected?: Rejected): string {
    const value = rejected?.value;
    const name = rejected?.by === 'key' && hasKeys(value) ? ownValue(value, tag) : undefined;
    const fields = named(name)?.fields;
    if (fields && wrongLiteralField(fields, rejected)) return describeFields(fields, rejected);
    return isNameAlone ? needs : `an object whose ${tag} is ${allNames}`;
  }

  function patternsOf(each: VariantForm): Pattern[] {
    const { name } = each.variant;
    const { literalFields } = each.fields;
    // The fallback accepts any string as its tag.
    const isFallback = each === fallback;
    const asObject = {
      type: 'record',
      fields: isFallback ? literalFields : [{ key: tag, literals: [name] }, ...literalFields],
    };
    return isBare(each) ? [asObject, isFallback ? { type: 'string' } : ofLiteral(name)] : [asObject];
  }

  return {
    needs: describe,
    patterns: () => [{ type: type.id }, ...variants.flatMap(patternsOf)],
    read(input, reading) {
      if (typeof input === 'string') return readName(input, reading);
      if (!hasKeys(input)) return type.has(input) ? input : wrongType(reading, needs, input);
      const name = ownValue(input, tag);
      const chosen = named(name);
      if (chosen && !isMistakenExactForm(chosen.fields, input)) return readVariant(chosen, input, reading);
      if (isExactForm(input)) return wrongType(reading, needs, input);
      return typeof name === 'string'
        ? wrongValue(reading, allNames, [tag])
        : wrongType(reading, allNames, name, [tag]);
    },
    write(value, writing) {
      if (!type.has(value)) return refuseType(writing, notOfType(type), value);
      const { name } = variantOf(value)!;
      const chosen = byName.get(name)!;
      const holdsName = chosen.fields.all.some(({ key }) => key === tag);
      const plain = writeFields(chosen.fields, value, { [tag]: holdsName ? undefined : name }, writing);
      if (named(plain[tag]) !== chosen)
        refuse(writing, { needs: `a ${tag} that names no other constructor in its ${name}` });
      return isNameAlone ? plain[tag] : plain;
    },
  };
}

export const dataForm = (type: TypeInfo, variants: readonly VariantForm[], options: PlainOptions): PlainForm =>
  cached(isTagged(type, options) ? taggedForm(type, variants, options) : untaggedForm(type, variants[0]));
