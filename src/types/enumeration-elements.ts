// Goes through the elements of an Enumeration in order.
import { lengthOf, TAKES_NUMBER, type Enumeration } from '../constructors/enumeration.js';
import { getProperty, type Callback } from '../core/type-info.js';
import { $BigInt, $Number, getPrototypeOf } from '../realm/intrinsics.js';

type E = Enumeration<unknown>;

export function elementAt({ mapping }: E, index: bigint | number): unknown {
  let value: unknown = index;
  for (let i = 0; i < mapping.length; i++) {
    const step = mapping[i] as Callback;
    value = step(value);
  }
  return value;
}

/**
 * Joins the steps of the mapping once, for a loop, into a function of a Number. No loop can run to 2⁵³, where a Number
 * would stop counting.
 */
export function elementsByIndex(enumeration: E): (index: number) => unknown {
  const { mapping } = enumeration;
  if (!getProperty(mapping[0], TAKES_NUMBER)) return (index) => elementAt(enumeration, $BigInt(index));
  return mapping.length === 1 ? (mapping[0] as Callback) : (index) => elementAt(enumeration, index);
}

export class ElementIterator {
  private readonly element: (index: number) => unknown;
  private length: number;
  private index = 0;

  constructor(enumeration: E) {
    this.element = elementsByIndex(enumeration);
    this.length = $Number(lengthOf(enumeration) ?? Infinity);
  }

  next(): IteratorResult<unknown> {
    const { element } = this;
    const done = this.index >= this.length;
    return { value: done ? undefined : element(this.index++), done } as IteratorResult<unknown>;
  }

  // These two end the iteration, as they would end a generator. A real generator is much slower.

  return(value: unknown): IteratorResult<unknown> {
    this.length = 0;
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.length = 0;
    throw error;
  }
}

// This makes it iterable, and gives it the iterator helpers where the engine has them.
Object.setPrototypeOf(ElementIterator.prototype, getPrototypeOf(getPrototypeOf([][Symbol.iterator]())!));
