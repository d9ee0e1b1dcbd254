// The plain forms of the descriptions that add something to another one.
import { Just, maybeType, Nothing } from '../constructors/maybe.js';
import { hasPassed } from '../core/checks.js';
import type { Tested } from '../core/description.js';
import { getProperty, holdsResult, isObject, type Callback } from '../core/type-info.js';
import { asStored } from '../json/restore.js';
import { lookUp } from '../realm/collections.js';
import { attempt } from '../types/conversions.js';
import { INVALID, invalid, ofProgram, startWalk, unwritable, type PlainForm, type Walk } from './walk.js';

export const maybeForm = (inner: PlainForm): PlainForm => ({
  read(input, walk) {
    const isMaybe = maybeType.has(input);
    if (input === undefined || input === null || (isMaybe && !holdsResult(input))) return isMaybe ? input : Nothing;
    const plain = isMaybe ? getProperty(input, 'value') : input;
    const value = inner.read(plain, walk);
    return value === INVALID ? value : isMaybe && value === plain ? input : Just(value);
  },
  write(value, walk) {
    if (!maybeType.has(value)) return unwritable(walk, 'a value of type Maybe', value);
    if (!holdsResult(value)) return null;
    return (
      inner.write(value.value, walk) ?? unwritable(walk, 'a Just of something other than null or undefined', value)
    );
  },
});

/** What a form makes of `null`, if that is a value which is written so: `null` itself, or `Nothing`. */
function ownNull(form: PlainForm, walk: Walk): unknown {
  const value = form.read(null, { ...walk, issues: [] });
  return value === null || value === Nothing ? value : undefined;
}

/** `missing` gives the value of a field that is `null` or left out. */
export const omissibleForm = (inner: PlainForm, missing: () => unknown): PlainForm => ({
  read(input, walk) {
    if (input !== undefined && input !== null) return inner.read(input, walk);
    const value = input === null ? ownNull(inner, walk) : undefined;
    return value === undefined ? ofProgram(missing) : value;
  },
  write: (value, walk) => (value === undefined ? value : inner.write(value, walk)),
});

/** Passes what a form reads through a function of the user's. What that throws is not repeated, as it may quote. */
const through =
  (
    inner: PlainForm,
    f: Callback,
    needs: string,
    finish: (result: unknown, value: unknown) => unknown,
  ): PlainForm['read'] =>
  (input, walk) => {
    const value = inner.read(input, walk);
    if (value === INVALID) return value;
    let result: unknown;
    try {
      result = f(value);
    } catch {
      return invalid(walk, needs, input);
    }
    const finished = finish(result, value);
    return finished === INVALID ? invalid(walk, needs, input) : finished;
  };

export const testedForm = (inner: PlainForm, { test, label }: Tested): PlainForm => ({
  read: through(inner, test, label, (answer, value) =>
    answer === true || ofProgram(() => hasPassed(answer, 'Field.where')) ? value : INVALID,
  ),
  write: (value, walk) => inner.write(value, walk),
});

/** The value as JSON text would hold it, with a BigInt as its digits. */
const throughText = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part)) ?? 'null');

export const storedForm = (as: PlainForm, read: Callback = (value) => value): PlainForm => ({
  read: through(as, read, 'a value that can be read', (held) => held),
  write(value, walk) {
    const { depth } = walk;
    const stored = asStored(value);
    try {
      return as.write(stored, walk);
    } catch (error) {
      // What an instance gives may be plain already, as a record is for a type. It is written only if it can be read.
      walk.depth = depth;
      const plain = attempt(() => throughText(stored)).fromRight(undefined);
      const isReadable =
        isObject(value) &&
        plain !== undefined &&
        attempt(() => as.read(plain, startWalk())).fromRight(INVALID) !== INVALID;
      if (isReadable) return plain;
      throw error;
    }
  },
});

/** A reading that recurs less often than this keeps no notes. */
const FEW_RECURSIONS = 10_000;

/**
 * A form that is still being made, where its description comes back to itself. Input that shares its parts, as that of
 * `postMessage` can, could then take exponential time, so a long reading remembers what each object gave.
 */
export const recursiveForm = (made: () => PlainForm): PlainForm => ({
  read(input, walk) {
    const form = ofProgram(made);
    if (++walk.recursions < FEW_RECURSIONS || !isObject(input)) return form.read(input, walk);
    const known = lookUp((walk.known ??= new Map()), form, () => new WeakMap());
    const value = known.get(input) ?? form.read(input, walk);
    if (value !== INVALID) known.set(input, value);
    return value;
  },
  write: (value, walk) => made().write(value, walk),
});
