// What the exact form holds for a described field, where that is not the value itself. json/restore.ts undoes it.
import { ownStored, storedFormOf, unknownKind } from '../core/description.js';
import type { Alternatives, Description, Reject, Stored, Visit } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import { dataVariantOf, isObject, type TypeInfo } from '../core/type-info.js';
import { membersOf } from '../realm/collections.js';
import { hasOwn } from '../realm/intrinsics.js';
import { nativeOf } from '../structural/native-contents.js';
import { bytesOf, throughToJson } from '../structural/to-json.js';
import { keepingNotes } from './alternatives.js';
import { checkWith } from './check.js';
import { Mismatch, passes, tryCheck } from './mismatch.js';
import { bypassesStoredForm } from './optional.js';
import { isReadBack } from './read-back.js';

// `JSON.stringify` must not refuse a value that would come back changed. So such a value is put in a record, whose one
// key tells the reader what to do.

/** Holds the value itself, as `read` would not undo what `write` gives for it. */
export const UNWRITTEN = '$unwritten';
/** Holds the position of an alternative, and then its stored form, which an earlier one would claim. */
export const ALTERNATIVE = '$alternative';

export const isMarked = (value: unknown, mark: string): value is Record<string, unknown> =>
  isRecord(value) && hasOwn(value, mark) && Object.keys(value).length === 1;

/** The top level of an object as JSON brings it back: a class's instance is its `toJSON`, or a record. */
export function withoutClass(original: unknown, key = ''): unknown {
  const value = isObject(original) ? throughToJson(key, original) : original;
  const isInstance = isObject(value) && !nativeOf(value) && !dataVariantOf(value) && !bytesOf(value);
  return isInstance ? { ...value } : value;
}

/** Whether `read` undoes `write` for a value. It may not: a Date loses its milliseconds in Unix seconds. */
function writtenIfUndone({ as, read, write }: Stored, value: unknown, type: TypeInfo): unknown {
  try {
    const written = write!(value);
    const taken = tryCheck((reject) => as.accept(written, reject, type));
    if (!(taken instanceof Mismatch) && isReadBack(value, read!(taken)) !== false) {
      const form = storedFormOf(as, written, type);
      if (!isMarked(form, UNWRITTEN)) return form;
    }
  } catch {
    // The value is kept whole, so nothing is lost.
  }
  return { [UNWRITTEN]: value };
}

/** Passes the stored values that a description would take for its own. It runs no `read`, and no test that needs one. */
function checkClaim(description: Description, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const stored = ownStored(description);
  if (stored) {
    const isOwn = value === undefined ? bypassesStoredForm(description, stored.as) : isMarked(value, UNWRITTEN);
    return isOwn ? value : checkClaim(stored.as, value, reject, type);
  }
  if (description.codec) return checkClaim(description.codec.description, value, reject, type);
  const { role } = description;
  if ((role === 'default' && value === undefined) || (role === 'oneOf' && isMarked(value, ALTERNATIVE))) return value;
  if (role === 'where' && description.toStored) return checkClaim(description.inner, value, reject, type);
  // Notes are kept by object, so a description that only passes a value on must not copy it.
  return checkWith(checkClaim, description, role === 'oneOf' ? value : withoutClass(value), reject, type);
}

/** The first alternative that would take a stored value, or -1. The writer and the reader both go by this. */
export function indexOfClaimant({ parts }: Alternatives, form: unknown, type: TypeInfo): number {
  return parts.findIndex((part) => {
    if (part.role === 'literal') return part.value === withoutClass(form);
    try {
      return passes((reject) => checkClaim(part, form, reject, type));
    } catch {
      // A test need not expect another alternative's form.
      return false;
    }
  });
}

function storedAlternative(kind: Alternatives, value: unknown, type: TypeInfo): unknown {
  const index = kind.indexOf(value, type);
  if (index < 0) return value;
  const form = storedFormOf(kind.parts[index], value, type);
  const claimant = indexOfClaimant(kind, form, type);
  const isClear = (claimant < 0 || claimant === index) && !isMarked(form, ALTERNATIVE);
  return isClear ? form : { [ALTERNATIVE]: [index, form] };
}

/** Two Dates can be written as one Number. A Set would lose one, so they are then stored as an array. */
function storedSet(inner: Description, members: readonly unknown[], type: TypeInfo): unknown {
  const forms = members.map((member) => withoutClass(storedFormOf(inner, member, type)));
  const set = new Set(forms);
  return set.size === forms.length ? set : forms;
}

const storePart: Visit = (part, value, _, type) => storedFormOf(part, value, type);

/** A value that does not fit, as one that was assigned to may not, is stored as it is, for the reader to refuse. */
export function toStored(description: Description, value: unknown, type: TypeInfo): unknown {
  const stored = ownStored(description);
  if (stored) {
    if (value === undefined && bypassesStoredForm(description, stored.as)) return value;
    return stored.write ? writtenIfUndone(stored, value, type) : storedFormOf(stored.as, value, type);
  }
  if (description.codec) return storedFormOf(description.codec.description, value, type);
  switch (description.role) {
    case undefined:
    case 'element':
    case 'self':
    case 'literal':
      return value;
    case 'optional':
      return value === undefined ? value : storedFormOf(description.inner, value, type);
    case 'default':
    case 'where':
    case 'lazy':
    case 'later':
      return storedFormOf(description.inner, value, type);
    case 'oneOf':
      return keepingNotes(() => storedAlternative(description, value, type));
    case 'array':
    case 'tuple':
    case 'record':
    case 'container': {
      const form = tryCheck((reject) => checkWith(storePart, description, withoutClass(value), reject, type));
      return form instanceof Mismatch ? value : form;
    }
    case 'set':
      return nativeOf(value) === 'Set' ? storedSet(description.inner, membersOf(value), type) : value;
    default:
      return unknownKind(description);
  }
}
