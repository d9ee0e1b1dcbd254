// The plain forms of what the codec does not look into: a field that is not described, and a schema.
import type { Accept } from '../core/description.js';
import { fail } from '../core/errors.js';
import { getProperty, isFunction, isObject, type TypeInfo } from '../core/type-info.js';
import { keyOfSegment, validate, type Schema } from '../fields/standard-schema.js';
import { isArray } from '../realm/intrinsics.js';
import { addIssue, enterToWrite, hasKeys, invalid, INVALID, needing, ofProgram, ProgramFault } from './walk.js';
import { unwritable, type PlainForm, type Walk } from './walk.js';

/** Throws unless `JSON.stringify` would write the value, and lose nothing of it in silence. */
function assertWritable(value: unknown, walk: Walk): void {
  if (value === undefined || value === null || typeof value === 'string' || typeof value === 'boolean') return;
  if (Number.isFinite(value) || (isObject(value) && isFunction(getProperty(value, 'toJSON')))) return;
  if (!isArray(value) && !hasKeys(value)) unwritable(walk, 'a value that JSON can hold', value);
  const depth = enterToWrite(walk, value);
  for (const [key, part] of isArray(value) ? value.entries() : Object.entries(value)) {
    walk.path[depth] = key;
    assertWritable(part, walk);
  }
  walk.depth = depth;
}

const writeAsItIs: PlainForm['write'] = (value, walk) => (assertWritable(value, walk), value);

export const AS_IT_IS: PlainForm = { read: (input) => input, write: writeAsItIs };

/** For `Field.any`, and for a guard that an older copy of the package made. */
export const guardForm = (accept: Accept, type: TypeInfo): PlainForm => ({
  read: (input, walk) => accept(input, (needs) => invalid(walk, needs, input) as never, type),
  write: writeAsItIs,
});

const MOST_PARTS = 1000;

/** Whether a message holds a text or a number of the value. One of a few characters counts only if it stands alone. */
function repeats(message: string, value: unknown): boolean {
  const parts = [value];
  for (const part of parts) {
    if (isObject(part)) parts.push(...Object.values(part).slice(0, MOST_PARTS - parts.length));
    if (typeof part !== 'string' && typeof part !== 'number' && typeof part !== 'bigint') continue;
    const text = `${part}`.slice(0, 32);
    const quoted = JSON.stringify(text);
    if (text.length > 3 && (message.includes(text) || message.includes(quoted.slice(1, -1)))) return true;
    if (typeof part === 'string' ? text && message.includes(quoted) : message.split(/[^\d.-]+/).includes(text))
      return true;
  }
  return false;
}

const NEEDS = 'a value that passes its schema';

export const schemaForm = (schema: Schema): PlainForm => ({
  read(input, walk) {
    let result;
    try {
      result = validate(schema, input, (needs, got) => ofProgram(() => fail('codec', needs, got)));
    } catch (error) {
      if (error instanceof ProgramFault) throw error;
      return invalid(walk, NEEDS, input);
    }
    if (!result.issues) return result.value;
    for (const { message, path } of result.issues) {
      const keys = Array.from(path ?? [], keyOfSegment);
      const part = keys.reduce(getProperty, input);
      // Some libraries quote what they received.
      addIssue(walk, repeats(message, part) ? needing(NEEDS, part) : message, keys);
    }
    return result.issues.length ? INVALID : invalid(walk, NEEDS, input);
  },
  write: writeAsItIs,
});
