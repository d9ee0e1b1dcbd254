// Converts the value of a described field to what the exact form stores for it. json/restore.ts converts it back.
import { ownStored, skipWrappers, storedFormOf, unknownKind } from '../core/description.js';
import type { Alternatives, Description, Reject, Stored, Visit } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import { alternativesState, sharedState } from '../core/nested-calls.js';
import { dataVariantOf, isObject, type TypeInfo } from '../core/type-info.js';
import { membersOf } from '../realm/collections.js';
import { hasOwn } from '../realm/intrinsics.js';
import { nativeOf } from '../structural/native-contents.js';
import { bytesOf, parsedIfRaw, throughToJson } from '../structural/to-json.js';
import { checkOneOf, firstToPass } from './alternatives.js';
import { argumentChecker } from './argument.js';
import { checkWith } from './check.js';
import type { Candidate } from './pattern.js';
import { fitsUnchanged, unchangedChecker } from './field-value.js';
import { Mismatch, tryVisit } from './mismatch.js';
import { bypassesStoredForm } from './optional.js';
import { allCandidates, choosersFor } from './description-patterns.js';
import { isReadBack, type Copies } from './read-back.js';

// `JSON.stringify` must not throw for a value that would come back changed. So such a value is wrapped in a record with
// one key, called a mark, which tells the reader what to do.

/** Marks the value itself, where `read` would not undo `write`. */
export const UNWRITTEN = '$unwritten';
/** Marks the position of an alternative and its stored form, where an earlier alternative would read that form. */
export const ALTERNATIVE = '$alternative';

export const isMarked = (value: unknown, mark: string): value is Record<string, unknown> =>
  isObject(value) && hasOwn(value, mark) && isRecord(value) && Object.keys(value).length === 1;

/**
 * Returns the top level of an object as JSON brings it back. An instance of a class becomes its `toJSON` result, or a
 * record.
 */
export function withoutClass(original: unknown, key = ''): unknown {
  const value = isObject(original) ? parsedIfRaw(throughToJson(key, original)) : original;
  const isInstance = isObject(value) && !nativeOf(value) && !dataVariantOf(value) && !bytesOf(value);
  return isInstance ? { ...value } : value;
}

/** The levels of a recursive `Field.stored` share these, so that each level is checked and compared once. */
const readingBack = /* @__PURE__ */ sharedState(() => ({ check: unchangedChecker(), copies: new Map() as Copies }));

/**
 * Checks what `write` returned. A nested `Field.stored` that fits is not copied, because it gets a check of its own.
 */
const acceptWritten = /* @__PURE__ */ argumentChecker(
  (part, value, type) => !!ownStored(part) && fitsUnchanged(part, value, type, readingBack.current!.check),
);

/**
 * Returns what `write` makes of the value, if `read` undoes that. For example, a Date loses its milliseconds in Unix
 * seconds.
 */
function writtenIfUndone(stored: Stored, value: unknown, type: TypeInfo): unknown {
  if (!readingBack.current) return readingBack.run(() => writtenIfUndone(stored, value, type));
  const { as, read, write } = stored;
  try {
    const written = write!(value);
    const taken = tryVisit(acceptWritten, as, written, type);
    if (!(taken instanceof Mismatch) && isReadBack(value, read!(taken), readingBack.current.copies) !== false) {
      const form = toStored(as, written, type);
      if (!isMarked(form, UNWRITTEN)) return form;
    }
  } catch {
    // The value itself is stored below, so nothing is lost.
  }
  return { [UNWRITTEN]: value };
}

/** Returns a literal field as a reader will see it. */
function asLiteral(field: unknown): unknown {
  const marked = isMarked(field, ALTERNATIVE) && field[ALTERNATIVE];
  return Array.isArray(marked) ? asLiteral(marked[1]) : withoutClass(field);
}

const chooserForStored = /* @__PURE__ */ choosersFor('stored', asLiteral);

/** Returns the alternatives that could read a stored value. For a marked value, that is all of them. */
export function candidatesToRead(kind: Alternatives, form: unknown, type: TypeInfo): readonly Candidate[] {
  if (!isObject(form)) return chooserForStored(kind)(form, type);
  if (isMarked(form, ALTERNATIVE) || isMarked(form, UNWRITTEN)) return allCandidates(kind.parts);
  return chooserForStored(kind)(withoutClass(form), type);
}

/**
 * Passes the stored values that a description would read. It never calls `read`, and skips the tests that would need
 * its result.
 */
function checkReadable(stated: Description, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const description = skipWrappers(stated, value);
  const stored = ownStored(description);
  if (stored) {
    const isOwn = value === undefined ? bypassesStoredForm(description, stored.as) : isMarked(value, UNWRITTEN);
    return isOwn ? value : checkReadable(stored.as, value, reject, type);
  }
  if (description.codec) return checkReadable(description.codec.description, value, reject, type);
  const { role } = description;
  if ((role === 'default' && value === undefined) || (role === 'oneOf' && isMarked(value, ALTERNATIVE))) return value;
  if (role === 'where' && description.toStored) return checkReadable(description.inner, value, reject, type);
  // The cache is keyed by the object, so alternatives get the value itself and not a copy.
  if (role === 'oneOf')
    return checkOneOf(
      checkReadable,
      description.parts,
      candidatesToRead(description, value, type),
      value,
      reject,
      type,
    );
  return checkWith(checkReadable, description, withoutClass(value), reject, type);
}

/** A user's test may throw when it is given the value of another alternative. */
const checkReadableOrRefuse: Visit = (part, value, reject, type) => {
  try {
    return checkReadable(part, value, reject, type);
  } catch {
    return reject('a readable value', value);
  }
};

/**
 * Returns the first candidate that would read a stored value. The writer and the reader both use this, so they agree.
 */
export const firstToRead = (
  { parts }: Alternatives,
  candidates: readonly Candidate[],
  form: unknown,
  type: TypeInfo,
): Candidate | undefined => firstToPass(checkReadableOrRefuse, parts, candidates, form, type);

/** Whether a reader would pick the alternative at `index` for a stored value, without a mark. */
function needsNoMark(kind: Alternatives, index: number, form: unknown, type: TypeInfo): boolean {
  if (isMarked(form, ALTERNATIVE)) return false;
  const candidates = candidatesToRead(kind, form, type);
  if (candidates.length === 1 && candidates[0].index === index) return true;
  return (firstToRead(kind, candidates, form, type)?.index ?? index) === index;
}

function storedAlternative(kind: Alternatives, value: unknown, type: TypeInfo): unknown {
  if (kind.includes) return value;
  if (isObject(value) && !alternativesState.current)
    return alternativesState.run(() => storedAlternative(kind, value, type));
  const index = kind.indexOf(value, type);
  if (index < 0) return value;
  const form = toStored(kind.parts[index], value, type);
  return needsNoMark(kind, index, form, type) ? form : { [ALTERNATIVE]: [index, form] };
}

/** Two Dates can be written as the same Number. A Set would then lose one, so the members are stored as an array. */
function storedSet(inner: Description, members: readonly unknown[], type: TypeInfo): unknown {
  const forms = members.map((member) => withoutClass(toStored(inner, member, type)));
  const set = new Set(forms);
  return set.size === forms.length ? set : forms;
}

const storePart: Visit = (part, value, _, type) => toStored(part, value, type);

const storeParts: Visit = (kind, value, reject, type) => checkWith(storePart, kind, value, reject, type);

/**
 * A field that was assigned to may no longer fit its description. Such a value is stored unchanged, and the reader
 * refuses it.
 */
export function toStored(stated: Description, value: unknown, type: TypeInfo): unknown {
  const description = skipWrappers(stated, value);
  // A description from another copy of the package is stored by that copy.
  if (description.toStored !== toStored) return storedFormOf(description, value, type);
  const stored = ownStored(description);
  if (stored) {
    if (value === undefined && bypassesStoredForm(description, stored.as)) return value;
    return stored.write ? writtenIfUndone(stored, value, type) : toStored(stored.as, value, type);
  }
  if (description.codec) return toStored(description.codec.description, value, type);
  switch (description.role) {
    case undefined:
    case 'element':
    case 'self':
    case 'literal':
      return value;
    case 'optional':
      return value === undefined ? value : toStored(description.inner, value, type);
    case 'default':
    case 'where':
    case 'lazy':
    case 'later':
      return toStored(description.inner, value, type);
    case 'oneOf':
      return storedAlternative(description, value, type);
    case 'array':
    case 'tuple':
    case 'record':
    case 'container': {
      const form = tryVisit(storeParts, description, withoutClass(value), type);
      return form instanceof Mismatch ? value : form;
    }
    case 'set':
      return nativeOf(value) === 'Set' ? storedSet(description.inner, membersOf(value), type) : value;
    default:
      return unknownKind(description);
  }
}
