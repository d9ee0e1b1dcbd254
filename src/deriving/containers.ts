// Walks for Functor, Foldable and Traversable, from the descriptions of a type's fields. Each keeps its own stack.
import { read, variantOf, type Callback, type Description } from '../core/records.js';
import type { Deriver } from '../instances/deriver.js';
import { mapArray, pop, push } from '../realm/arrays.js';
import { apply } from '../realm/reflect.js';

const SELF: Pick<Description, 'role' | 'inner'> = { role: 'self' };

type Shape = typeof SELF;

/** Whether a field of this description can hold an element. */
const isContainer = ({ role, inner }: Shape): boolean => (inner ? isContainer(inner) : !!role);

/** A data value or an array, part way through being rebuilt. */
interface Frame {
  readonly source: unknown;
  /** Of the array's elements. A data value has one for each field. */
  readonly inner: Shape | undefined;
  readonly length: number;
  readonly results: unknown[];
}

/** Rebuilds a value with `f` of each element, from left to right. Unless `isStrict`, a lazy field stays lazy. */
function rebuild(root: unknown, rootShape: Shape, f: Callback, isStrict: boolean): unknown {
  const top: Frame = { source: [root], inner: rootShape, length: 1, results: [] };
  const frames = [top];
  for (;;) {
    const { source, inner, length, results } = frames[frames.length - 1];
    const variant = inner ? undefined : variantOf(source)!;
    const index = results.length;
    if (index === length) {
      if (pop(frames) === top) return results[0];
      const stored = isStrict && variant?.lazy ? asThunks(results, variant.lazy) : results;
      const made = !variant ? results : length ? apply(variant.described!.assemble, undefined, stored) : source;
      push(frames[frames.length - 1].results, made);
      continue;
    }
    const key = variant ? variant.fields[index] : index;
    let shape = inner ?? variant!.described!.by[index];
    if (shape.role === 'lazy') {
      const held = (shape = shape.inner!);
      if (!isStrict) {
        push(results, () => rebuild(read(source, key), held, f, false));
        continue;
      }
    }
    const part = read(source, key);
    if (!isContainer(shape)) push(results, part);
    else if (shape.role === 'element') push(results, f(part));
    else {
      const parts = shape.inner ? (part as unknown[]) : variantOf(part)!.fields;
      push(frames, { source: part, inner: shape.inner, length: parts.length, results: [] });
    }
  }
}

function asThunks(values: readonly unknown[], lazy: readonly boolean[]): unknown[] {
  let index = 0;
  return mapArray(values, (value) => (lazy[index++] ? () => value : value));
}

export function elementsIn(self: unknown): unknown[] {
  const elements: unknown[] = [];
  const pending = [{ value: self, shape: SELF }];
  while (pending.length) {
    const { value, shape } = pop(pending);
    if (shape.role === 'element') {
      push(elements, value);
    } else if (shape.role === 'array') {
      const parts = value as unknown[];
      for (let i = parts.length - 1; i >= 0; i--) push(pending, { value: parts[i], shape: shape.inner! });
    } else if (shape.role === 'lazy') {
      push(pending, { value, shape: shape.inner! });
    } else {
      const { fields, described } = variantOf(value)!;
      for (let i = fields.length - 1; i >= 0; i--) {
        if (isContainer(described!.by[i])) push(pending, { value: read(value, fields[i]), shape: described!.by[i] });
      }
    }
  }
  return elements;
}

/** The value with `f` of each element, which it calls for all of them at once, in the order of `elementsIn`. */
export const rebuildStrictly = (self: unknown, f: Callback): unknown => rebuild(self, SELF, f, true);

const map = (self: unknown, f: Callback): unknown => rebuild(self, SELF, f, false);

export function assertDescribed(...[{ variants }, refuse]: Parameters<Deriver>): void {
  // A `data` module has no descriptions, and can gain a constructor later.
  const bare = variants.find(({ fields, described, curried }) => !curried || (fields.length && !described));
  if (bare || !variants.length) {
    refuse(`it needs descriptions of the fields${bare ? ` of ${bare.name}` : ''}, such as { value: Field.element }`);
  }
}

export const deriveFunctor: Deriver = (...args) => {
  assertDescribed(...args);
  return { given: { map } };
};

export const deriveFoldable: Deriver = (...args) => {
  assertDescribed(...args);
  return { given: { toArray: elementsIn } };
};
