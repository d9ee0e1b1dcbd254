// Makes the plain form of a description. docs/codecs.md has the table.
import { maybeType } from '../constructors/maybe.js';
import { namedBy, ownStored, unknownKind, wrappedBy } from '../core/description.js';
import type { Coded, Contained, Description, PlainOptions, Reject } from '../core/description.js';
import { fail, summarize } from '../core/errors.js';
import { getProperty, type TypeInfo, type Variant } from '../core/type-info.js';
import { rejectionFor } from '../define/variants.js';
import { bypassesStoredForm } from '../fields/optional.js';
import type { Schema } from '../fields/standard-schema.js';
import { isClass, nativeOfBuiltInClass } from '../user-instances/built-in-classes.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';
import { arrayForm, keyedForm, setForm, tupleForm } from './collection-forms.js';
import { convertedForm } from './converted-form.js';
import { dataForm, isTagged, type VariantForm } from './data-form.js';
import type { PlainForm } from './form.js';
import { fieldsOf, type FieldForm, type Fields } from './object-fields.js';
import { oneOfForm } from './one-of-form.js';
import { UNDESCRIBED, guardForm, schemaForm } from './opaque-forms.js';
import { recordForm } from './record-form.js';
import { literalForm, SCALAR_FORMS } from './scalar-forms.js';
import { maybeForm, omissibleForm, recursiveForm, testedForm } from './wrapping-forms.js';

/** A cache of forms. An entry is `undefined` while its form is being made. */
type Forms = Map<object, PlainForm | undefined>;

/** The state that belongs to one codec and its options. */
interface Scope {
  readonly options: PlainOptions;
  readonly types: Forms;
  /** True until the constructor that `otherwise` names is found, or a `Field.later` that could hide it. */
  lacksOtherwise: boolean;
}

/** The place of a description within the codec. */
interface Site {
  /** Whether a `Field.later` may be looked up yet. If not, the form is made only to find errors in the description. */
  readonly looksUp: boolean;
  readonly codecs: Forms;
  /** Every field key and tag that has been seen so far. */
  readonly fieldKeys: Set<string>;
  readonly scope: Scope;
  /** The type that `Field.self` stands for, and the forms of the descriptions in it. */
  readonly type: TypeInfo | undefined;
  readonly descriptions: Forms;
  /** The innermost field, and its constructor if it has one. */
  readonly field: { readonly name: string; readonly variant: Variant | undefined } | undefined;
}

function refuse({ field }: Site, what: string): never {
  const place = field ? `, in the field ${field.name}${field.variant ? ` of ${field.variant.name}` : ''}` : '';
  throw new TypeError(`codec has no plain form for ${what}${place}. Field.stored can give it one`);
}

function cachedForm(forms: Forms, key: object, make: () => PlainForm): PlainForm {
  if (forms.has(key)) return forms.get(key) ?? recursiveForm(() => forms.get(key)!);
  forms.set(key, undefined);
  const form = make();
  forms.set(key, form);
  return form;
}

const isMaybe = (description: Description): boolean => typeRepresentedBy(namedBy(description))?.id === maybeType.id;

/**
 * Finds the key of a field, looking for `Field.key` through wrappers such as `Field.optional`. Returns `undefined` if a
 * `Field.later` that cannot be looked up yet may hide one.
 */
function keyOf(name: string, description: Description | undefined, site: Site): string | undefined {
  if (!description) return site.scope.options.keyOf(name);
  if (description.key !== undefined) return description.key;
  if (description.role === 'later' && !site.looksUp) return undefined;
  if (description.role === 'container' && isMaybe(description)) return keyOf(name, description.inner, site);
  return keyOf(name, description.role === 'oneOf' ? undefined : wrappedBy(description)[0], site);
}

/** Makes the forms of a constructor's fields or, without `variant`, of a record's. */
function formsOfFields(
  names: readonly string[],
  descriptions: readonly Description[] | undefined,
  site: Site,
  variant?: Variant,
): Fields {
  const { tag, otherwise, rejectUnknownKeys } = site.scope.options;
  const hasTag = !!variant && isTagged(variant.type, site.scope.options);
  const owner = variant?.name ?? 'a record';
  const byKey = new Map<string, FieldForm>();
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    const description = descriptions?.[i];
    const field = { name, variant: variant ?? site.field?.variant };
    const form = description ? formOf(description, { ...site, field }) : UNDESCRIBED;
    const key = keyOf(name, description, site);
    if (key === undefined) continue;
    if (hasTag && key === tag && owner !== otherwise) {
      throw new TypeError(`codec cannot tell the field ${name} of ${owner} from its tag. Give it another tag`);
    }
    const twin = byKey.get(key);
    if (twin) {
      throw new TypeError(
        `codec cannot tell the field ${name} of ${owner} from ${twin.name}, as both have the key ${key}. Give one another with Field.key`,
      );
    }
    byKey.set(key, { name, key, form });
  }
  const keys = new Set([...(hasTag ? [tag] : []), ...byKey.keys()]);
  for (const key of keys) site.fieldKeys.add(key);
  return fieldsOf([...byKey.values()], rejectUnknownKeys ? keys : undefined);
}

function formOfType(type: TypeInfo, outer: Site): PlainForm {
  const { scope } = outer;
  const site = { ...outer, type, descriptions: new Map() };
  function formOfVariant(variant: Variant): VariantForm {
    if (variant.name === scope.options.otherwise) scope.lacksOtherwise = false;
    return { variant, fields: formsOfFields(variant.fields, variant.described?.by, site, variant) };
  }
  return cachedForm(scope.types, type, () => dataForm(type, type.variants.map(formOfVariant), scope.options));
}

function formOfNamed(named: object, site: Site): PlainForm {
  const type = typeRepresentedBy(named);
  if (type?.constructors) return formOfType(type, site);
  const what = `${isClass(named) ? 'the class ' : ''}${getProperty(named, 'name')}`;
  return SCALAR_FORMS[nativeOfBuiltInClass(named)!] ?? refuse(site, what);
}

/** Finds nested optional values, such as a Maybe of a Maybe, where two empty values would both be written as `null`. */
function holdsMissing(description: Description, site: Site, isInMaybe: boolean): boolean {
  const stored = ownStored(description);
  if (stored) return holdsMissing(stored.as, site, isInMaybe);
  if (description.codec) return false;
  switch (description.role) {
    case 'later':
      return site.looksUp && holdsMissing(description.inner, site, isInMaybe);
    case 'where':
    case 'lazy':
      return holdsMissing(description.inner, site, isInMaybe);
    case 'default':
      return isInMaybe && holdsMissing(description.inner, site, false);
    case 'optional':
      return isInMaybe;
    case 'container':
      return isMaybe(description);
    case undefined:
      return isInMaybe && isMaybe(description);
    // Alternatives may contain `null` as a value of its own. `toPlain` refuses the values that would be confused.
    case 'oneOf':
    case 'element':
    case 'self':
    case 'literal':
    case 'array':
    case 'tuple':
    case 'record':
    case 'set':
      return false;
    default:
      return unknownKind(description);
  }
}

function formOfContainer(description: Description & Contained, site: Site): PlainForm {
  const { named, inner } = description;
  if (!named || nativeOfBuiltInClass(named) === 'Map') return keyedForm(formOf(inner, site), !!named);
  if (!isMaybe(description)) refuse(site, `Field.of with ${summarize(named)}`);
  if (holdsMissing(inner, site, true)) refuse(site, 'a Maybe of a Maybe or of an optional value');
  return maybeForm(formOf(inner, site));
}

/** Makes a function that returns what the constructor would use for a field that is left out. */
function leftOut(description: Description, { field, type }: Site): () => unknown {
  const reject: Reject = field?.variant
    ? rejectionFor(field.variant, field.name)
    : (needs, got) => fail('codec', field ? `${needs} in its field ${field.name}` : needs, got);
  const eager = description.role === 'lazy' ? description.inner : description;
  return () => eager.accept(undefined, reject, type!);
}

function makeForm(description: Description, site: Site): PlainForm {
  const stored = ownStored(description);
  if (stored) {
    const form = convertedForm(formOf(stored.as, site), description, site.type!);
    const isOmissible = site.looksUp && bypassesStoredForm(description, stored.as);
    return isOmissible ? omissibleForm(form, leftOut(description, site)) : form;
  }
  if (description.codec) return formOfCodec(description.codec, site.looksUp, site.codecs, site.fieldKeys);
  const formOfPart = (part: Description) => formOf(part, site);
  switch (description.role) {
    case undefined: {
      const { schema, named } = description;
      if (schema) return schemaForm(schema as Schema);
      return named ? formOfNamed(named, site) : guardForm(description, site.type!);
    }
    case 'element':
      return UNDESCRIBED;
    case 'self':
      return site.type ? formOfType(site.type, site) : refuse(site, 'Field.self outside a type');
    case 'literal':
      return literalForm(description);
    case 'array':
      return arrayForm(formOfPart(description.inner));
    case 'tuple':
      return tupleForm(description.parts.map(formOfPart));
    case 'set':
      return setForm(formOfPart(description.inner));
    case 'record':
      return recordForm(formsOfFields(description.names, description.parts, site));
    case 'container':
      return formOfContainer(description, site);
    case 'oneOf':
      return oneOfForm(description, description.parts.map(formOfPart), site.type!, site.fieldKeys);
    case 'optional':
      if (holdsMissing(description.inner, site, false)) refuse(site, 'an optional Maybe');
      return omissibleForm(formOfPart(description.inner), () => undefined);
    case 'default':
      return omissibleForm(formOfPart(description.inner), leftOut(description, site));
    case 'where':
      return testedForm(formOfPart(description.inner), description);
    case 'lazy':
      return formOfPart(description.inner);
    case 'later':
      if (site.looksUp) return formOfPart(description.inner);
      site.scope.lacksOtherwise = false;
      return UNDESCRIBED;
    default:
      return unknownKind(description);
  }
}

const formOf = (description: Description, site: Site): PlainForm =>
  cachedForm(site.descriptions, description, () => makeForm(description, site));

/** Throws a TypeError if any part of the codec's description has no plain form. */
export function formOfCodec(
  codec: Coded,
  looksUp: boolean,
  codecs: Forms = new Map(),
  fieldKeys = new Set<string>(),
): PlainForm {
  const { description, options } = codec;
  return cachedForm(codecs, codec, () => {
    const scope: Scope = { options, types: new Map(), lacksOtherwise: options.otherwise !== undefined };
    const site = { looksUp, codecs, fieldKeys, scope, type: undefined, descriptions: new Map(), field: undefined };
    const form = formOf(description, site);
    if (scope.lacksOtherwise)
      fail('codec', 'the name of a constructor of one of its types as otherwise', options.otherwise);
    return form;
  });
}
