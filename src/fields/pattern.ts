// What the values of an alternative look like.
import { unbox } from '../core/natives.js';
import { dataVariantOf, isObject, type TypeInfo } from '../core/type-info.js';
import { isArray } from '../realm/intrinsics.js';

/** A field, or an element of a tuple, that must be one of some primitives. */
export interface LiteralField {
  readonly key: string | number;
  readonly literals: readonly unknown[];
}

/**
 * Describes some of the values of an alternative. A pattern with no type and no test is called opaque, and matches any
 * value. A schema has such a pattern.
 */
export interface Pattern {
  /** What `typeOf` returns for those values. */
  readonly type?: unknown;
  /** A further test, such as for a class. `owner` is the type that `Field.self` stands for. */
  readonly test?: (value: unknown, owner: TypeInfo) => boolean;
  /** The one primitive that matches, in an array because it may be `undefined`. */
  readonly literal?: readonly [unknown];
  readonly fields?: readonly LiteralField[];
  /** The patterns of each field of a record. It is a function, because a record may contain itself. */
  readonly allFields?: () => readonly FieldPatterns[];
}

export interface FieldPatterns {
  readonly key: string;
  readonly patterns: readonly Pattern[];
  /** Runs the field's check on `undefined`. That is the only way to know whether a schema or a guard requires its key. */
  readonly refusesMissing?: ((owner: TypeInfo) => boolean) | undefined;
}

/** How values look in one direction, such as reading plain JSON. */
export interface Viewpoint {
  readonly isRecord: (value: unknown) => boolean;
  /** Converts an object in a field before it is compared with that field's literals. */
  readonly asLiteral?: ((field: unknown) => unknown) | undefined;
}

export interface Candidate {
  /** The position of the alternative. */
  readonly index: number;
  /** Whether it is a candidate only because its pattern is opaque. */
  readonly isOpaque: boolean;
}

/** A quick test for the usual record. */
const isObjectLiteral = (value: object): boolean =>
  Object.getPrototypeOf(value) === Object.prototype && !(Symbol.toStringTag in value);

/**
 * Names the type of a value. For a data value, that is the id of its type. A boxed primitive counts as the primitive.
 */
export function typeOf(value: unknown, isRecord: Viewpoint['isRecord']): unknown {
  if (!isObject(value)) return value === null ? 'null' : typeof value;
  if (isArray(value)) return 'array';
  if (isObjectLiteral(value) || isRecord(value)) return 'record';
  const unboxed = unbox(value);
  return dataVariantOf(value)?.type.id ?? (isObject(unboxed) ? 'instance' : typeof unboxed);
}

export const ofLiteral = (value: unknown): Pattern => ({ type: typeOf(value, isObject), literal: [value] });

export const isOpaque = ({ type, test }: Pattern): boolean => type === undefined && !test;

/** Whether one value could match both. */
export function mayOverlap(a: Pattern, b: Pattern): boolean {
  if (a.type !== undefined && b.type !== undefined && a.type !== b.type) return false;
  if (a.literal && b.literal) return a.literal[0] === b.literal[0];
  const excludes = (mine: LiteralField, theirs: LiteralField) =>
    mine.key === theirs.key && !mine.literals.some((each) => theirs.literals.includes(each));
  return !a.fields?.some((mine) => b.fields?.some((theirs) => excludes(mine, theirs)));
}
