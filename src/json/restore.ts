// Builds data values from stored fields, for `reviver`, `decode` and `read`. docs/json.md gives the rules.
import { ownStored, storedFormOf } from '../core/description.js';
import type { Alternatives, Coded, Description, Reject, Visit } from '../core/description.js';
import type { TypeInfo, Variant } from '../core/type-info.js';
import { rejectionFor } from '../define/variants.js';
import { checkOneOf, keepingNotes } from '../fields/alternatives.js';
import { checkMembers, checkWith } from '../fields/check.js';
import { checkEitherForm } from '../fields/either-form.js';
import { heldChecker, holdsAsItIs } from '../fields/held.js';
import { Mismatch, tryCheck } from '../fields/mismatch.js';
import { bypassesStoredForm, mayBeLeftOut } from '../fields/optional.js';
import { validate, type Schema } from '../fields/standard-schema.js';
import { ALTERNATIVE, indexOfClaimant, isMarked, UNWRITTEN } from '../fields/stored-form.js';
import { deepEquals } from '../structural/equals.js';
import { hasVisibleContents, isClass } from '../user-instances/built-in-classes.js';
import { asStored } from './as-stored.js';
import { transforms } from './schema-transforms.js';

const advising =
  (reject: Reject, advice: string): Reject =>
  (needs, got, detail) =>
    reject(needs, got, { ...detail, advice });

const advisingOn =
  (Class: Function, reject: Reject): Reject =>
  (needs, got, detail) => {
    const comesBack = hasVisibleContents(Class) && Class.name !== 'Buffer';
    const advice = '. An instance of a class is stored as plain data, which Field.stored can turn into one again';
    return (comesBack ? reject : advising(reject, advice))(needs, got, detail);
  };

/** A schema's output counts only if the schema leaves it as it is. Otherwise each reading would change the value again. */
function restoreBySchema(
  schema: object,
  { accept }: Description,
  value: unknown,
  reject: Reject,
  type: TypeInfo,
): unknown {
  if (transforms(schema)) return value;
  const advice = '. If the schema transforms, describe the field with Field.stored';
  const output = accept(value, advising(reject, advice), type);
  if (output === value) return value;
  const again = validate(schema as Schema, output, reject);
  return !again.issues && deepEquals(again.value, output) === true ? output : value;
}

/** With no `write`, what `read` gives goes unchecked, as data may be stored that only `as` describes. */
function restoreStored(
  visit: Visit,
  description: Description,
  value: unknown,
  reject: Reject,
  type: TypeInfo,
): unknown {
  const { as, read, write } = description.stored!;
  if (write && isMarked(value, UNWRITTEN)) {
    const advice = '. It was stored as it was, since its read did not undo its write';
    return heldChecker()(description, value[UNWRITTEN], advising(reject, advice), type);
  }
  const checked = restoreInput(as, visit === restoreInput ? value : asStored(value), reject, type);
  const held = read ? read(checked) : checked;
  return write ? heldChecker()(description, held, reject, type) : held;
}

/** Inside a codec, a `read` with no `write` may be for the plain form alone. So a value that is stored as it is stays. */
function restoreCoded(visit: Visit, codec: Coded, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const { description } = codec;
  const isItself = holdsAsItIs(description, value, type) && deepEquals(storedFormOf(description, value, type), value);
  if (isItself === true) return value;
  return checkEitherForm(codec, (rejectHeld) => visit(description, value, rejectHeld, type), value, reject, type);
}

/** The alternative that the writer meant comes first. The others follow, as the description may have changed since. */
function restoreOneOf(visit: Visit, kind: Alternatives, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const mark = isMarked(value, ALTERNATIVE) && value[ALTERNATIVE];
  const [index, form] = Array.isArray(mark) ? mark : [indexOfClaimant(kind, value, type), value];
  const meant = kind.parts.find((_, i) => i === index);
  const outcome = meant && tryCheck((rejectPart) => visit(meant, form, rejectPart, type), reject);
  return meant && !(outcome instanceof Mismatch) ? outcome : checkOneOf(visit, kind, form, reject, type);
}

/** Checks a value that a constructor once stored, and gives what to assemble it from. `visit` is the caller. */
function restoreWith(visit: Visit, description: Description, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const asArgument = (held: unknown) => (description.role === 'lazy' ? () => held : held);
  const stored = ownStored(description);
  if (stored) {
    return value === undefined && bypassesStoredForm(description, stored.as)
      ? description.accept(asArgument(value), reject, type)
      : asArgument(restoreStored(visit, description, value, reject, type));
  }
  if (description.codec) return restoreCoded(visit, description.codec, value, reject, type);
  if (description.role === 'lazy') return asArgument(visit(description.inner, value, reject, type));
  if (description.role === 'oneOf') return keepingNotes(() => restoreOneOf(visit, description, value, reject, type));
  if (description.role === 'set' && description.toStored && Array.isArray(value)) {
    return checkMembers(visit, description.inner, value, reject, type);
  }
  if (description.role === 'record' && visit === restoreOutput) {
    return checkWith(restoreKey, description, value, reject, type);
  }
  if (description.role !== undefined) return checkWith(visit, description, value, reject, type);
  const { schema, named } = description;
  if (schema && visit === restoreOutput) return restoreBySchema(schema, description, value, reject, type);
  return description.accept(value, isClass(named) ? advisingOn(named, reject) : reject, type);
}

/** For a value that no schema gave: one that is left out, or that `as` describes. So a schema is simply applied. */
const restoreInput: Visit = (description, value, reject, type) =>
  restoreWith(restoreInput, description, value, reject, type);

const restoreOutput: Visit = (description, value, reject, type) =>
  restoreWith(restoreOutput, description, value, reject, type);

const restoreKey: Visit = (description, value, reject, type) =>
  (value === undefined && mayBeLeftOut(description) ? restoreInput : restoreOutput)(description, value, reject, type);

/** `values` has a hole for each field that was left out. */
export function restore(variant: Variant, values: readonly unknown[]): unknown {
  const { type, fields, described } = variant;
  if (!described) return variant.make(...values);
  const restoreField = (description: Description, i: number) =>
    (i in values ? restoreOutput : restoreInput)(description, values[i], rejectionFor(variant, fields[i]), type);
  return described.assemble(...described.by.map(restoreField));
}
