// The form of a law. Each class states its laws in the file beside it, which only `/testing` and the docs read.
import type * as keys from '../../core/keys.generated.js';

/** What a law takes. */
export type LawArgument =
  /** A value of the type. */
  | 'value'
  /** A few values of the type, so that a law on a relation meets some that are related. */
  | 'values'
  | 'element'
  /** A function from an element to an element. */
  | 'function'
  /** A value of the type that holds such functions. */
  | 'functions'
  /** A function from an element to a value of the type, to a Maybe, to an array or to a boolean. */
  | 'toValue'
  | 'toMaybe'
  | 'toArray'
  | 'test'
  /** A small BigInt, which may be negative. */
  | 'whole';

/** Laws range over every type, so the compiler cannot follow their values. This lets any use of one through. */
export type Untyped = ((...args: unknown[]) => Untyped) &
  bigint & { readonly [name: string]: Untyped } & readonly never[];

type MethodName = keyof typeof keys extends infer Key ? (Key extends `_${infer Name}_` ? Name : never) : never;

/** Each method as a function that takes its receiver first, and the ways to compare results. */
export type LawTools = Readonly<Record<MethodName, (...args: (((x: Untyped) => unknown) | {} | null)[]) => Untyped>> & {
  /** By the type's Eq, or by the `equals` that the caller gave. */
  same(a: unknown, b: unknown): boolean;
  /** As `same`, for values of the type inside Maybes and arrays. */
  sameInside(a: unknown, b: unknown, depth: number): boolean;
  /** As `same`, for elements and other values that are not of the type. */
  alike(a: unknown, b: unknown): boolean;
  /** As `same`, allowing for rounding if the type is Floating. */
  near(a: unknown, b: unknown): boolean;
  /** Whether a function must give the two one result. */
  isSameArgument(a: unknown, b: unknown): boolean;
  has(className: string): boolean;
  readsBack(a: unknown): boolean;
};

export interface Law {
  /** The law as the docs and an error give it. */
  readonly states: string;
  /** The other classes that it uses. It is left out for a type that lacks one. */
  readonly needs?: readonly string[];
  /** Whether a RangeError, such as an overflow or a zero divisor, only means that the law does not apply. */
  readonly isPartial?: true;
  /** Whether one run tells all. */
  readonly runsOnce?: true;
  readonly over: readonly LawArgument[];
  readonly holds: (tools: LawTools, ...args: Untyped[]) => unknown;
}

export type Laws = Readonly<Record<string, Law>>;

type Relation = (a: Untyped, b: Untyped) => unknown;

export const everyPair = (all: readonly Untyped[], holds: Relation): boolean =>
  all.every((a) => all.every((b) => holds(a, b)));

export const isTransitive = (all: readonly Untyped[], relates: Relation): boolean =>
  everyPair(all, (a, b) => !relates(a, b) || all.every((c) => !relates(b, c) || relates(a, c)));
