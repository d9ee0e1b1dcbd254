// `Field`: the descriptions that are more than a type or a schema.
import { aFunction } from '../core/checks.js';
import type { Description, Literal } from '../core/description.js';
import { fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { DESCRIPTION, isObject } from '../core/type-info.js';
import type {
  Alternative,
  ArgumentOf,
  Container,
  Default,
  Describing,
  FieldDescription,
} from '../type-level/field-types.js';
import type {
  Inside,
  Later,
  Lazy,
  OneOf,
  Optional,
  OutputOf,
  Parameter,
  Recursive,
} from '../type-level/field-types.js';
import { isBuiltInClass, isClass } from '../user-instances/built-in-classes.js';
import { aName, assertNoNames } from '../user-instances/name-checks.js';
import { withCheck } from './argument.js';
import { takeAsItIs } from './check.js';
import { ofContainer } from './container.js';
import { indexFinder } from './field-value.js';
import { ofLater, ofLazy } from './lazy.js';
import { laidOver, readDescription, readPart } from './read-description.js';
import { toStored } from './stored-form.js';

const describing = <D>(description: Description): D => ({ [DESCRIPTION]: description }) as D;

const lazy = (source: unknown): unknown => describing(ofLazy(readPart(source, 'Field.lazy')));

const optional = (source: unknown): unknown =>
  describing(withCheck({ role: 'optional', inner: readPart(source, 'Field.optional') }));

const of = (container: unknown, source: unknown): unknown =>
  describing(ofContainer(container, readPart(source, 'Field.of')));

function later(source: unknown): unknown {
  const lookUp = aFunction(source, 'Field.later') as () => unknown;
  // A class is a function too, so passing one by mistake would otherwise go unnoticed.
  if (isClass(source) && (isBuiltInClass(source) || /^class\b/.test(String(source)))) {
    fail('Field.later', 'a function that gives a description, such as () => Date', source);
  }
  return describing(ofLater(() => readPart(lookUp(), 'Field.later')));
}

const ANYTHING: Description = { accept: takeAsItIs };

function where(...args: unknown[]): unknown {
  const caller = 'Field.where';
  const isBare = typeof args[1] !== 'function' && args.length < 3;
  const inner = isBare ? ANYTHING : readPart(args.shift(), caller);
  const test = aFunction(args[0], caller);
  return describing(withCheck({ role: 'where', inner, test, label: aName(args[1], caller, 'its label') }));
}

function withDefault(source: unknown, fallback: unknown): unknown {
  const inner = readPart(source, 'Field.default');
  return describing(
    withCheck({ role: 'default', inner, fallback: aFunction(fallback, 'Field.default') as () => unknown }),
  );
}

function stored(source: unknown, options: unknown): unknown {
  const label = 'Field.stored';
  const description = readDescription(source, label, ' of what the field holds');
  if (!isRecord(options)) return fail(label, 'an object with as, and perhaps read and write', options);
  const { as, read, write, ...others } = options;
  assertNoNames(`${label} has unknown options`, Object.keys(others));
  if (write !== undefined && read === undefined) fail(label, 'a read to undo its write', read);
  const form = {
    as: readDescription(as, label, ' for its option as', true),
    read: read === undefined ? read : aFunction(read, label),
    write: write === undefined ? write : aFunction(write, label),
  };
  return describing(laidOver(description, { stored: form, toStored }));
}

function key(name: unknown, source: unknown): unknown {
  if (typeof name !== 'string') return fail('Field.key', 'a string as its key', name);
  return describing(laidOver(readDescription(source, 'Field.key', ''), { key: name }));
}

function readAlternative(source: unknown): Description {
  if (isObject(source)) return readPart(source, 'Field.oneOf');
  const isLiteral =
    source === null || typeof source === 'string' || typeof source === 'boolean' || Number.isFinite(source);
  if (!isLiteral) fail('Field.oneOf', 'a description, a text, a finite Number, a Boolean or null', source);
  return withCheck({ role: 'literal', value: source as Literal['value'] });
}

/** A record's tag is one literal, and needs no Set. */
function membershipOf(literals: readonly unknown[]): (value: unknown) => boolean {
  const [first] = literals;
  if (literals.length === 1) return (value) => value === first;
  const all = new Set(literals);
  return (value) => all.has(value);
}

function oneOf(...sources: unknown[]): unknown {
  if (!sources.length) throw new TypeError('Field.oneOf needs at least one alternative');
  const parts = sources.map(readAlternative);
  const includes = sources.some(isObject) ? undefined : membershipOf(sources);
  const isOrdered = !!includes && sources.every((source) => source !== null && typeof source === typeof sources[0]);
  return describing(withCheck({ role: 'oneOf', parts, indexOf: indexFinder(parts), includes, isOrdered }, toStored));
}

/** `write` needs `read`. */
type StoredOptions<As, Read, Write> =
  | { readonly as: As; readonly read?: Read; readonly write?: undefined }
  | { readonly as: As; readonly read: Read; readonly write: Write };

export interface Field {
  /** Accepts any value. */
  readonly any: Describing<unknown>;
  /** The elements of a generic type: the values that a derived `map` changes. */
  readonly element: Parameter;
  /** A value of the type that is being defined. */
  readonly self: Recursive;
  /** Accepts any value that passes the guard. An error says that the field needs `label`, such as "an even number". */
  where<A>(guard: (value: unknown) => value is A, label: string): Describing<A>;
  where<A>(guard: (value: A) => boolean, label: string): Describing<A>;
  /** Accepts a value of `description` that also passes the test. An error says that the field needs `label`. */
  where<const D extends FieldDescription, A extends OutputOf<D>>(
    description: D,
    test: (value: OutputOf<D>) => value is A,
    label: string,
  ): Describing<A>;
  where<const D extends FieldDescription>(description: D, test: (value: OutputOf<D>) => boolean, label: string): D;
  /**
   * The constructor takes a function of no arguments. It is called, and its result is checked, when the field is first
   * read.
   */
  lazy<const D extends FieldDescription>(description: D): Lazy<D>;
  /** Accepts a value of `description`, or `undefined`. `construct` and stored data may leave the field out. */
  optional<const D extends FieldDescription>(description: D): Optional<D>;
  /**
   * Accepts a value of `description`. If the field is left out or `undefined`, in stored data too, `fallback` supplies
   * the value.
   */
  default<const D extends FieldDescription, F extends () => ArgumentOf<D>>(description: D, fallback: F): Default<D>;
  /**
   * Accepts a container whose elements fit `description`. The container is a Maybe, an Either, a Map, a Set, a record
   * (`Object`) or any other Traversable.
   */
  of<R extends Container, const D extends FieldDescription>(container: R, description: D): Inside<R, D>;
  /**
   * Refers to a description that is defined later, so that types can contain each other. `lookUp` is called at the
   * field's first use. To emit declarations for such types, state the type `A` in one of them.
   */
  later<A = unknown, F extends Function = Function>(lookUp: F): Later<F, A>;
  /**
   * Accepts a value of `description`, and gives it another form in JSON. Writing calls `write`, or stores the value
   * itself if there is none. Reading checks the stored value against `as`, and then calls `read`.
   */
  stored<
    const D extends FieldDescription,
    const As extends FieldDescription,
    // Stated as bounds, these let the functions return literal types.
    Read extends (stored: OutputOf<As>) => OutputOf<D> = (stored: OutputOf<As>) => OutputOf<D>,
    Write extends (value: OutputOf<D>) => ArgumentOf<As> = (value: OutputOf<D>) => ArgumentOf<As>,
  >(
    description: D,
    options: StoredOptions<As, Read, Write>,
  ): D;
  /**
   * Accepts a value of the first alternative that fits. An alternative is a description or a literal: a string, a
   * finite Number, a Boolean or `null`.
   */
  oneOf<const Ds extends readonly [Alternative, ...Alternative[]]>(...alternatives: Ds): OneOf<Ds>;
  /** Accepts a value of `description`. In the JSON that a codec reads and writes, the field has this key. */
  key<const D extends FieldDescription>(key: string, description: D): D;
}

/**
 * Descriptions for the fields of a constructor. Pass them to `Type` or to `codec`.
 * @example
 * ```ts
 * import { Field, Type } from 'es-typeclasses/prelude';
 *
 * const { Tee } = Type('Shirt', [{ Tee: { size: Field.oneOf('S', 'L'), print: Field.optional(String) } }]);
 * Tee('S')(undefined).size; // => "S"
 * ```
 */
export const Field = Object.freeze({
  any: describing(ANYTHING),
  element: describing(withCheck({ role: 'element' })),
  self: describing(withCheck({ role: 'self' })),
  where,
  lazy,
  optional,
  default: withDefault,
  of,
  later,
  stored,
  oneOf,
  key,
}) as Field;
