// The source text of one value, with its parts left open.
import { _show_ } from '../core/keys.generated.js';
import { methodOf } from '../core/lookup.js';
import { isRecord, unbox } from '../core/natives.js';
import { isObject, ownerOf, read, variantOf, type Variant } from '../core/records.js';
import { mapArray } from '../realm/arrays.js';
import { entriesOf, keysOf, membersOf } from '../realm/collections.js';
import { $String, $Symbol, quote, sliceText, symbolKeyFor, tagOf, timeOf } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { builtInOf, classNameOf, extrasOf, gatheredBy } from './built-ins.js';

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

function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'symbol') return value === 0 && 1 / value < 0 ? '-0' : `${value}`;
  const { description } = value;
  if (symbolKeyFor(value) !== undefined) return `Symbol.for(${quote(description)})`;
  const isWellKnown = description && read($Symbol, sliceText(description, 'Symbol.'.length)) === value;
  return isWellKnown ? description : `Symbol(${quote(description) ?? ''})`;
}

/** Written plainly, `__proto__` would set the prototype. */
export const showKey = (key: PropertyKey): string =>
  typeof key === 'symbol' || key === '__proto__' ? `[${showPrimitive(key)}]: ` : `${quote(key)}: `;

function recordPhrase(record: object): Phrase {
  const keys = keysOf(record);
  return new Phrase(
    '{',
    mapArray(keys, (key) => read(record, key)),
    '}',
    ', ',
    keys,
  );
}

function dataPhrase(value: unknown, { name, fields, curried, lazy }: Variant): string | Phrase {
  let index = 0;
  const parts = mapArray(fields, (field) => {
    const part = read(value, field);
    if (!lazy?.[index++]) return part;
    return isRecord(part) ? new Phrase('() => (', [part], ')') : new Phrase('() => ', [part], '');
  });
  return fields.length ? new Phrase(`${name}(`, parts, ')', curried ? ')(' : ', ') : name;
}

function errorPhrase(error: Error): Phrase {
  const className = classNameOf(error);
  const cause = read(error, 'cause');
  const gathered = gatheredBy(error);
  const parts: unknown[] = gathered ? [gathered, error.message] : [error.message];
  if (cause !== undefined) parts[parts.length] = { cause };
  const made = new Phrase(`new ${className}(`, parts, ')');
  const extras = error.name === className ? extrasOf(error) : { name: error.name, ...extrasOf(error) };
  return keysOf(extras).length ? new Phrase('Object.assign(', [made, extras], ')') : made;
}

/**
 * A value's whole text, or its phrase, or nothing if it has no Show. `derived` is the implementation of a derived
 * Show. With `isLenient`, a data type that has no Show is written as if it were derived.
 */
export function phraseOf(value: unknown, derived: unknown, isLenient: boolean): string | Phrase | undefined {
  const primitive = unbox(value);
  if (!isObject(primitive)) return showPrimitive(primitive);
  if (value instanceof Phrase) return value;
  const variant = variantOf(value);
  const isData = variant?.type.constructors;
  const method = methodOf(value, _show_);
  if (method ? ownerOf(value, _show_)?.implementations[_show_] === derived : isData && isLenient) {
    if (isData) return dataPhrase(value, variant);
    return new Phrase(`Object.assign(Object.create(${classNameOf(value)}.prototype), `, [recordPhrase(primitive)], ')');
  }
  // `@@show` is the convention of Sanctuary, which Fantasy Land types tend to follow.
  const written = method || (!isData && read(value, '@@show'));
  if (typeof written === 'function') return $String(apply(written, value, []));
  switch (builtInOf(value)) {
    case 'Array':
      return new Phrase('[', value as unknown[], ']');
    case 'Object':
      return recordPhrase(primitive);
    case 'Map':
      return new Phrase('new Map([', entriesOf(value), '])');
    case 'Set':
      return new Phrase('new Set([', membersOf(value), '])');
    case 'Date':
      return `new Date(${timeOf(value)})`;
    case 'RegExp':
      return `/${(value as RegExp).source}/${(value as RegExp).flags}`;
    case 'TypedArray':
      return new Phrase(`new ${sliceText(tagOf(value), '[object '.length, -1)}([`, value as unknown[], '])');
    case 'Error':
      return errorPhrase(value as Error);
  }
  return undefined;
}
