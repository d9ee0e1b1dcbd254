// Works out the patterns of descriptions, by which chooser.ts tells alternatives apart.
import { ownStored, unknownKind } from '../core/description.js';
import type { Alternatives, DescribedRecord, Description, Reject, Tuple } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import { dataVariantOf, getProperty, isObject, TYPE, type TypeInfo } from '../core/type-info.js';
import { nativeOf } from '../structural/native-contents.js';
import { chooserOf, type Chooser } from './chooser.js';
import {
  ofLiteral,
  type Candidate,
  type FieldPatterns,
  type LiteralField,
  type Pattern,
  type Viewpoint,
} from './pattern.js';
import { passes } from './mismatch.js';
import { acceptPart } from './structures.js';

/**
 * What is being checked: the argument of a constructor, the value in a field, a value that a codec is to write, or a
 * field in the exact form.
 */
export type Stage = 'argument' | 'value' | 'writable' | 'stored';

const OPAQUE: readonly Pattern[] = [{}];

const MISSING = /* @__PURE__ */ ofLiteral(undefined);

const REFUSED = {};

/** The `accept` of a class returns the result of `reject`. So this `reject` need not throw, which would be slow. */
const refuse = (() => REFUSED) as unknown as Reject;

function ofClassOrType({ accept }: Description, named: object): readonly Pattern[] {
  const test = (value: unknown, owner?: TypeInfo) => accept(value, refuse, owner!) !== REFUSED;
  const represented = getProperty(named, TYPE) as TypeInfo | undefined;
  if (represented?.constructors) return [{ type: represented.id }];
  const primitive = ['', 0, 0n, false, Symbol.iterator].find((sample) => test(sample));
  if (primitive !== undefined) return [{ type: typeof primitive }];
  const prototype = getProperty(named, 'prototype');
  const variant = dataVariantOf(prototype);
  if (variant) return [{ type: variant.type.id, test }];
  // `Object` accepts records too, and so may a class with its own `Symbol.hasInstance`.
  const isOrdinary =
    isObject(prototype) &&
    Object.getPrototypeOf(prototype) &&
    getProperty(named, Symbol.hasInstance) === Object[Symbol.hasInstance];
  return isOrdinary
    ? [
        { type: 'instance', test },
        { type: 'array', test },
      ]
    : [{ test }];
}

/** The fields of a record, or the elements of a tuple, that take only literals. */
export function literalFieldsOf(kind: DescribedRecord | Tuple, stage: Stage): LiteralField[] {
  return kind.parts.flatMap((part, i) => {
    const patterns = patternsOf(part, stage, true);
    if (!patterns.every(({ literal }) => literal)) return [];
    return { key: kind.role === 'record' ? kind.names[i] : i, literals: patterns.map(({ literal }) => literal![0]) };
  });
}

/** A field may contain `undefined` as the output of a schema that refuses it. A codec cannot write such a value. */
function patternsOfField(key: string, part: Description, stage: Stage): FieldPatterns {
  const refusesMissing = (owner: TypeInfo) => !passes(acceptPart, part, undefined, owner);
  const runsSchemas = stage === 'argument' || stage === 'writable';
  return { key, patterns: patternsOf(part, stage, true), refusesMissing: runsSchemas ? refusesMissing : undefined };
}

/** With `isField`, the caller only wants to know about types and literals, so this does not look inside records and tuples. */
function patternsOf(description: Description, stage: Stage, isField = false): readonly Pattern[] {
  const inside = (part: Description) => patternsOf(part, stage, isField);
  const stored = stage === 'stored' && ownStored(description);
  if (stored) return isField ? OPAQUE : [MISSING, ...inside(stored.as)];
  // A constructor and a reader take a codec's plain form too.
  if (description.codec)
    return stage === 'value' || stage === 'writable' ? inside(description.codec.description) : OPAQUE;
  switch (description.role) {
    case undefined:
      return description.named ? ofClassOrType(description, description.named) : OPAQUE;
    case 'element':
    case 'lazy':
      return OPAQUE;
    case 'self':
      return [{ test: (value, owner) => owner.has(value) }];
    case 'literal':
      return [ofLiteral(description.value)];
    case 'optional':
    case 'default':
      return [MISSING, ...inside(description.inner)];
    case 'where':
    case 'later':
      return inside(description.inner);
    case 'oneOf':
      return description.parts.flatMap(inside);
    case 'array':
      return [{ type: 'array' }];
    case 'tuple':
      return [{ type: 'array', fields: isField ? [] : literalFieldsOf(description, stage) }];
    case 'record': {
      if (isField) return [{ type: 'record' }];
      const { names, parts } = description;
      const allFields = () => names.map((key, i) => patternsOfField(key, parts[i], stage));
      return [{ type: 'record', fields: literalFieldsOf(description, stage), allFields }];
    }
    case 'set': {
      const set = { type: 'instance', test: (value: unknown) => nativeOf(value) === 'Set' };
      return stage === 'stored' && description.toStored ? [set, { type: 'array' }] : [set];
    }
    case 'container':
      // A container that an earlier release described has no `outer`.
      if (!description.outer) return OPAQUE;
      return description.named ? inside(description.outer) : [{ type: 'record' }];
    default:
      return unknownKind(description);
  }
}

export const allCandidates = (parts: Alternatives['parts']): Candidate[] =>
  parts.map((_, index) => ({ index, isOpaque: true }));

/** Makes a chooser at its first use, because a `Field.later` cannot be looked up before then. */
export function lazyChooser(parts: Alternatives['parts'], stage: Stage, asLiteral?: Viewpoint['asLiteral']): Chooser {
  let choose: Chooser = (value, owner) => {
    try {
      choose = chooserOf(
        parts.map((part) => patternsOf(part, stage)),
        { isRecord, asLiteral },
      );
    } catch {
      // A `Field.later` is not yet defined. That is an error only if the value gets as far as that alternative.
      return allCandidates(parts);
    }
    return choose(value, owner);
  };
  return (value, owner) => choose(value, owner);
}

/** Makes a function that returns the chooser of any alternatives, including those from another copy of the package. */
export function choosersFor(stage: Stage, asLiteral?: Viewpoint['asLiteral']): (kind: Alternatives) => Chooser {
  const choosers = new WeakMap<object, Chooser>();
  return ({ parts }) => {
    const known = choosers.get(parts);
    if (known) return known;
    const choose = lazyChooser(parts, stage, asLiteral);
    choosers.set(parts, choose);
    return choose;
  };
}

export const chooserForValues = /* @__PURE__ */ choosersFor('value');
