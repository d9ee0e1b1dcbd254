// The source text of the top level of a value. The caller writes the parts.
import { _show_ } from '../core/keys.generated.js';
import { keyedMethodOf } from '../core/lookup.js';
import { isRecord, unbox } from '../core/natives.js';
import { dataVariantOf, getProperty, instanceOwnerOf, isFunction, isObject, type Variant } from '../core/type-info.js';
import { mapArray, push } from '../realm/arrays.js';
import { keysOf, valuesAt } from '../realm/collections.js';
import { $String, $Symbol, quote, sliceText, symbolKeyFor } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { contentsOf, nativeOf, tagNameOf, type ErrorContents } from './native-contents.js';

/** Text around parts that are still to be written. A record has `keys`, which label its parts. */
export class Phrase {
  constructor(
    readonly open: string,
    readonly parts: ArrayLike<unknown>,
    readonly close: string,
    readonly between = ', ',
    readonly keys?: readonly PropertyKey[],
  ) {}
}

export function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'symbol') return value === 0 && 1 / value < 0 ? '-0' : `${value}`;
  const { description } = value;
  if (symbolKeyFor(value) !== undefined) return `Symbol.for(${quote(description)})`;
  const isWellKnown = description && getProperty($Symbol, sliceText(description, 'Symbol.'.length)) === value;
  return isWellKnown ? description : `Symbol(${quote(description) ?? ''})`;
}

/** `__proto__` gets brackets, because written plainly it would set the prototype. */
export const showKey = (key: PropertyKey): string =>
  typeof key === 'symbol' || key === '__proto__' ? `[${showPrimitive(key)}]: ` : `${quote(key)}: `;

export const recordPhrase = (record: object, keys: readonly PropertyKey[]): Phrase =>
  new Phrase('{', valuesAt(record, keys), '}', ', ', keys);

function dataPhrase(value: unknown, { name, fields, curried, lazy }: Variant): string | Phrase {
  let index = 0;
  const parts = mapArray(fields, (field) => {
    const part = getProperty(value, field);
    if (!lazy?.[index++]) return part;
    return isRecord(part) ? new Phrase('() => (', [part], ')') : new Phrase('() => ', [part], '');
  });
  return fields.length ? new Phrase(`${name}(`, parts, ')', curried ? ')(' : ', ') : name;
}

function errorPhrase(contents: ErrorContents): Phrase {
  const { 0: className, 1: name, 2: message, 3: cause, 4: errors, 5: suppression, 6: extras } = contents;
  const parts: unknown[] = suppression
    ? [suppression[0], suppression[1], message]
    : errors
      ? [errors, message]
      : [message];
  if (cause !== undefined) push(parts, { cause });
  const assigned = name === className ? extras : { name, ...extras };
  return withProperties(new Phrase(`new ${className}(`, parts, ')'), assigned, keysOf(assigned));
}

export const withProperties = (made: unknown, source: object, keys: readonly PropertyKey[]): Phrase =>
  keys.length ? new Phrase('Object.assign(', [made, recordPhrase(source, keys)], ')') : (made as Phrase);

/** Returns the phrase of a built-in object, or `undefined` for any other value. */
export function builtInPhrase(value: object): Phrase | undefined {
  const native = nativeOf(value);
  if (native === 'Object') return recordPhrase(value, keysOf(value));
  const contents = contentsOf(native, value);
  if (!contents) return undefined;
  if (native === 'Array') return new Phrase('[', contents, ']');
  if (native === 'Date') return new Phrase('new Date(', contents, ')');
  if (native === 'RegExp') return new Phrase(`/${contents[0]}/${contents[1]}`, [], '');
  if (native === 'Error') return errorPhrase(contents as ErrorContents);
  return new Phrase(`new ${native === 'TypedArray' ? tagNameOf(value) : native}([`, contents, '])');
}

/**
 * A key on a derived `show`. Its value is `true` or, for an ordinary class, the function that returns a value's phrase.
 */
export const PHRASE = /* @__PURE__ */ Symbol();

/**
 * Returns a value's whole text or its phrase, or `undefined` if it has no Show. With `isLenient`, a data type that has
 * no Show is written as if it had derived one.
 */
export function phraseOf(value: unknown, isLenient: boolean): string | Phrase | undefined {
  if (!isObject(value)) return showPrimitive(value);
  if (value instanceof Phrase) return value;
  const derived = getProperty(instanceOwnerOf(value, _show_)?.implementations[_show_], PHRASE);
  if (isFunction(derived)) return derived(value);
  const primitive = unbox(value);
  if (!isObject(primitive)) return showPrimitive(primitive);
  const variant = dataVariantOf(value);
  const method = keyedMethodOf(value, _show_);
  if (variant && (method ? derived : isLenient)) return dataPhrase(value, variant);
  // `@@show` is the convention of Sanctuary, which Fantasy Land types tend to follow.
  const written = method || (!variant && getProperty(value, '@@show'));
  return isFunction(written) ? $String(apply(written, value, [])) : builtInPhrase(primitive);
}
