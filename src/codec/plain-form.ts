// Makes the plain form of a description. docs/json.md has the table.
import { maybeType } from '../constructors/maybe.js';
import { namedBy, type Contained, type Description, type Reject } from '../core/description.js';
import { fail, summarize } from '../core/errors.js';
import { getProperty, type TypeInfo, type Variant } from '../core/type-info.js';
import { rejectionFor } from '../define/variants.js';
import { bypassesStoredForm } from '../fields/optional.js';
import type { Schema } from '../fields/standard-schema.js';
import { nativeOfBuiltInClass } from '../user-instances/built-in-classes.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';
import { arrayForm, keyedForm } from './collection-forms.js';
import { dataForm } from './data-form.js';
import { AS_IT_IS, guardForm, schemaForm } from './opaque-forms.js';
import { SCALAR_FORMS } from './scalar-forms.js';
import type { PlainForm } from './walk.js';
import { maybeForm, omissibleForm, recursiveForm, storedForm, testedForm } from './wrapping-forms.js';

/** Where a description stands. */
interface Site {
  readonly tag: string;
  /** Whether a `Field.later` may be looked up yet. If not, the form is made only to find faults. */
  readonly looksUp: boolean;
  /** The form of each type, which is missing while it is being made. */
  readonly types: Map<object, PlainForm | undefined>;
  /** The same for each `Field.later` in this field. */
  readonly laters: Map<object, PlainForm | undefined>;
  readonly field?: { readonly variant: Variant; readonly name: string };
}

function refuse({ field }: Site, what: string): never {
  const place = field ? `, in the field ${field.name} of ${field.variant.name}` : '';
  throw new TypeError(`codec has no plain form for ${what}${place}. Field.stored can give it one`);
}

function cachedForm(forms: Site['types'], key: object, make: () => PlainForm): PlainForm {
  if (forms.has(key)) return forms.get(key) ?? recursiveForm(() => forms.get(key)!);
  const form = (forms.set(key, undefined), make());
  forms.set(key, form);
  return form;
}

function formOfType(type: TypeInfo, site: Site): PlainForm {
  const formsOf = (variant: Variant) =>
    variant.fields.map((name, i) => {
      const inField = { ...site, laters: new Map(), field: { variant, name } };
      if (name === site.tag && type.variants.length > 1) {
        throw new TypeError(`codec cannot tell the field ${name} of ${variant.name} from its tag. Give it another tag`);
      }
      return variant.described ? formOf(variant.described.by[i], inField) : AS_IT_IS;
    });
  return cachedForm(site.types, type, () =>
    dataForm(
      type,
      type.variants.map((variant) => ({ variant, forms: formsOf(variant) })),
      site.tag,
    ),
  );
}

function formOfNamed(named: object, site: Site): PlainForm {
  const type = typeRepresentedBy(named);
  if (type?.constructors) return formOfType(type, site);
  return SCALAR_FORMS[nativeOfBuiltInClass(named)!] ?? refuse(site, `the class ${getProperty(named, 'name')}`);
}

/** A codec can describe a field, as any schema can. It then writes the field too, with its own tag. */
export const formsOfCodecs = new WeakMap<object, () => PlainForm>();

const formOfSchema = (schema: Schema): PlainForm =>
  formsOfCodecs.has(schema) ? recursiveForm(formsOfCodecs.get(schema)!) : schemaForm(schema);

const isMaybe = (description: Description): boolean => typeRepresentedBy(namedBy(description))?.id === maybeType.id;

/** Whether a description that stands for a missing value holds another for one, which would be written alike. */
function holdsMissing(description: Description, site: Site, isInMaybe: boolean): boolean {
  if (description.stored) return holdsMissing(description.stored.as, site, isInMaybe);
  const { role } = description;
  if (role === 'later' && !site.looksUp) return false;
  if (role === 'later' || role === 'where') return holdsMissing(description.inner, site, isInMaybe);
  if (role === 'default') return isInMaybe && holdsMissing(description.inner, site, false);
  return role === 'optional' ? isInMaybe : isMaybe(description) && (isInMaybe || role === 'container');
}

function formOfContainer(description: Description & Contained, site: Site): PlainForm {
  const { named, inner } = description;
  if (!named || nativeOfBuiltInClass(named) === 'Map') return keyedForm(formOf(inner, site), !!named);
  if (!isMaybe(description)) refuse(site, `Field.of with ${summarize(named)}`);
  if (holdsMissing(inner, site, true)) refuse(site, 'a Maybe of a Maybe or of an optional value');
  return maybeForm(formOf(inner, site));
}

/** What a constructor would make of a field that is left out. */
function leftOut(description: Description, { field }: Site): () => unknown {
  const reject: Reject = field ? rejectionFor(field.variant, field.name) : (needs, got) => fail('codec', needs, got);
  const held = description.role === 'lazy' ? description.inner : description;
  return () => held.accept(undefined, reject, field?.variant.type as TypeInfo);
}

function formOf(description: Description, site: Site): PlainForm {
  const { stored } = description;
  if (stored) {
    const form = storedForm(formOf(stored.as, site), stored.read);
    const isOmissible = site.looksUp && bypassesStoredForm(description, stored.as);
    return isOmissible ? omissibleForm(form, leftOut(description, site)) : form;
  }
  switch (description.role) {
    case undefined: {
      const { schema, named, accept } = description;
      if (schema) return formOfSchema(schema as Schema);
      return named ? formOfNamed(named, site) : guardForm(accept, site.field?.variant.type as TypeInfo);
    }
    case 'element':
      return AS_IT_IS;
    case 'self':
      return site.field ? formOfType(site.field.variant.type, site) : refuse(site, 'Field.self outside a type');
    case 'array':
      return arrayForm(formOf(description.inner, site));
    case 'container':
      return formOfContainer(description, site);
    case 'optional':
      if (holdsMissing(description.inner, site, false)) refuse(site, 'an optional Maybe');
      return omissibleForm(formOf(description.inner, site), () => undefined);
    case 'default':
      return omissibleForm(formOf(description.inner, site), leftOut(description, site));
    case 'where':
      return testedForm(formOf(description.inner, site), description);
    case 'lazy':
      return formOf(description.inner, site);
    case 'later':
      return site.looksUp ? cachedForm(site.laters, description, () => formOf(description.inner, site)) : AS_IT_IS;
  }
}

/** A TypeError if any part of the description has no plain form. */
export const plainFormOf = (description: Description, tag: string, looksUp: boolean): PlainForm =>
  formOf(description, { tag, looksUp, types: new Map(), laters: new Map() });
