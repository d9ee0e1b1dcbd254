// Builds data values from stored fields, for `reviver`, `decode` and `read`. docs/json.md gives the rules.
import { ownStored, skipWrappers, storedFormOf } from '../core/description.js';
import type { Alternatives, Coded, Description, Reject, Visit } from '../core/description.js';
import { alternativesState, asNewWalk, sharedState } from '../core/nested-calls.js';
import type { TypeInfo, Variant } from '../core/type-info.js';
import { rejectionFor } from '../define/variants.js';
import { askAbout, checkOneOf, type MarkedVisit } from '../fields/alternatives.js';
import { checkMembers, checkWith } from '../fields/check.js';
import type { Candidate } from '../fields/pattern.js';
import { refusingOverflow } from '../fields/depth.js';
import { checkCodecField } from '../fields/codec-field.js';
import { fitsUnchanged, resultChecker } from '../fields/field-value.js';
import { bypassesStoredForm, mayBeLeftOut } from '../fields/optional.js';
import { allCandidates } from '../fields/description-patterns.js';
import { PASSING, validate, type Schema } from '../fields/standard-schema.js';
import {
  ALTERNATIVE,
  candidatesToRead,
  firstToRead,
  isMarked,
  UNWRITTEN,
  withoutClass,
} from '../fields/stored-form.js';
import { checkStructure } from '../fields/structures.js';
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

/**
 * Uses the schema's output only if the schema leaves that output unchanged. Otherwise every reading would change the
 * value again.
 */
function restoreBySchema(
  schema: object,
  { accept }: Description,
  value: unknown,
  reject: Reject,
  type: TypeInfo,
): unknown {
  if (transforms(schema)) return value;
  const advice = '. If the schema transforms, describe the field with Field.stored';
  const output = askAbout(value, () => accept(value, advising(reject, advice), type), PASSING, reject);
  if (output === value) return value;
  const again = validate(schema as Schema, output, reject);
  return !again.issues && deepEquals(again.value, output) === true ? output : value;
}

/** The levels of a recursive `Field.stored` share one checker, so that each level is checked once. */
const checkingValues = /* @__PURE__ */ sharedState(resultChecker);

/** Without a `write`, the result of `read` is not checked, because stored data may exist that only `as` describes. */
function restoreStored(
  visit: Visit,
  description: Description,
  value: unknown,
  reject: Reject,
  type: TypeInfo,
): unknown {
  if (!checkingValues.current) return checkingValues.run(() => restoreStored(visit, description, value, reject, type));
  const checkValue = checkingValues.current;
  const { as, read, write } = description.stored!;
  if (write && isMarked(value, UNWRITTEN)) {
    const advice = '. It was stored as it was, since its read did not undo its write';
    return checkValue(description, value[UNWRITTEN], advising(reject, advice), type);
  }
  const checked = restoreInput(as, visit === restoreInput ? value : asStored(value), reject, type);
  const result = read ? read(checked) : checked;
  return write ? checkValue(description, result, reject, type) : result;
}

/**
 * Keeps a value that was stored unchanged. Inside a codec, a `read` with no `write` may be meant for the plain form
 * only.
 */
function restoreCoded(visit: Visit, codec: Coded, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const { description } = codec;
  const isItself = fitsUnchanged(description, value, type) && deepEquals(storedFormOf(description, value, type), value);
  if (isItself === true) return value;
  return checkCodecField(visit, codec, value, reject, type);
}

/** Returns the position in a value's mark, if it has one, and the value without the mark. */
function withoutMark(value: unknown): readonly unknown[] {
  const mark = isMarked(value, ALTERNATIVE) && value[ALTERNATIVE];
  return Array.isArray(mark) ? mark : [undefined, value];
}

/** The alternative that the writer meant comes first. The others follow, as the description may have changed since. */
function inOrderToTry(kind: Alternatives, value: unknown, type: TypeInfo): readonly Candidate[] {
  const [marked, form] = withoutMark(value);
  const likely = candidatesToRead(kind, form, type);
  // `read` and `decode` can be given an instance, which a class among the alternatives accepts unchanged.
  const candidates = withoutClass(form) === form ? likely : allCandidates(kind.parts);
  if (candidates.length < 2) return candidates;
  const index = marked ?? firstToRead(kind, likely, form, type)?.index;
  return [...candidates.filter((each) => each.index === index), ...candidates.filter((each) => each.index !== index)];
}

const asArgument = ({ role }: Description, value: unknown): unknown => (role === 'lazy' ? () => value : value);

/**
 * Makes a check for a stored value, which returns the value to put in the field. `isInput` is for a value that is not
 * the output of a schema: one that is left out, or that `as` describes. A schema is then simply applied to it.
 */
function restorer(isInput: boolean): MarkedVisit {
  function visit(stated: Description, value: unknown, reject: Reject, type: TypeInfo): unknown {
    const description = skipWrappers(stated, value);
    const stored = ownStored(description);
    if (stored) {
      return value === undefined && bypassesStoredForm(description, stored.as)
        ? description.accept(asArgument(description, value), reject, type)
        : asArgument(description, restoreStored(visit, description, value, reject, type));
    }
    if (description.codec) return restoreCoded(visit, description.codec, value, reject, type);
    if (description.role === 'lazy') return asArgument(description, visit(description.inner, value, reject, type));
    if (description.role === 'oneOf') {
      if (description.includes?.(value)) return value;
      if (!alternativesState.current) return alternativesState.run(() => visit(description, value, reject, type));
      return checkOneOf(
        visit,
        description.parts,
        inOrderToTry(description, value, type),
        withoutMark(value)[1],
        reject,
        type,
      );
    }
    if (description.role === 'set' && description.toStored && Array.isArray(value)) {
      return checkMembers(visit, description.inner, value, reject, type);
    }
    if (description.role === 'record' && !isInput) return checkStructure(restoreKey, description, value, reject, type);
    if (description.role !== undefined) return checkWith(visit, description, value, reject, type);
    const { schema, named } = description;
    if (schema && !isInput) return restoreBySchema(schema, description, value, reject, type);
    return description.accept(value, isClass(named) ? advisingOn(named, reject) : reject, type);
  }
  visit.skipsSchemas = !isInput;
  return visit;
}

const restoreInput = /* @__PURE__ */ restorer(true);

const restoreOutput = /* @__PURE__ */ restorer(false);

const restoreKey: Visit = (description, value, reject, type) =>
  (value === undefined && mayBeLeftOut(description) ? restoreInput : restoreOutput)(description, value, reject, type);

/** `values` has a hole for each field that was left out. */
export function restore(variant: Variant, values: readonly unknown[]): unknown {
  const { type, fields, described } = variant;
  if (!described) return variant.make(...values);
  function restoreField(description: Description, i: number): unknown {
    const visit = i in values ? restoreOutput : restoreInput;
    const reject = rejectionFor(variant, fields[i]);
    return refusingOverflow(() => visit(description, values[i], reject, type), values[i], reject);
  }
  return described.assemble(...asNewWalk(() => described.by.map(restoreField)));
}
