// Goes through the elements of an Enumeration in order.
import { lengthOf, TAKES_NUMBER, type Enumeration } from '../constructors/enumeration.js';
import { getProperty, type Callback } from '../core/type-info.js';
import { $Number, getPrototypeOf } from '../realm/intrinsics.js';

type E = Enumeration<unknown>;

export function elementAt({ mapping }: E, index: bigint | number): unknown {
  let value: unknown = index;
  for (let i = 0; i < mapping.length; i++) {
    const step = mapping[i] as Callback;
    value = step(value);
  }
  return value;
}

/** Its indices are Numbers where the mapping takes those. No loop can run to 2⁵³, where a Number would stop counting. */
export class ElementIterator {
  /** How many elements are still to come. */
  remaining: number;
  private index: bigint | number;

  constructor(private readonly enumeration: E) {
    this.remaining = $Number(lengthOf(enumeration) ?? Infinity);
    this.index = getProperty(enumeration.mapping[0], TAKES_NUMBER) ? 0 : 0n;
  }

  /** The next element, when there is one. */
  advance(): unknown {
    const { index } = this;
    this.index = typeof index === 'number' ? index + 1 : index + 1n;
    this.remaining--;
    return elementAt(this.enumeration, index);
  }

  next(): IteratorResult<unknown> {
    const done = this.remaining === 0;
    return { value: done ? undefined : this.advance(), done } as IteratorResult<unknown>;
  }

  // These two end the iteration, as they would end a generator. A real generator is much slower.

  return(value: unknown): IteratorResult<unknown> {
    this.remaining = 0;
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.remaining = 0;
    throw error;
  }
}

// This makes it iterable, and gives it the iterator helpers where the engine has them.
Object.setPrototypeOf(ElementIterator.prototype, getPrototypeOf(getPrototypeOf([][Symbol.iterator]())!));
