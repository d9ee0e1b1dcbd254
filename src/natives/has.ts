// Which natives have which classes, for the types of code that works with nothing installed.
import type { AnyArray, AnyTyped, PlainFunction } from '../typing/kind.js';
import type { ClassOf, Constant, Keyed } from '../typing/signature.js';
import type { ArrayMethods } from './array.js';
import type { BigIntMethods } from './bigint.js';
import type { BooleanMethods } from './boolean.js';
import type { FunctionMethods } from './function.js';
import type { NumberMethods } from './number.js';
import type { StringMethods } from './string.js';

export type Native<A = unknown> =
  | { value: AnyArray<A>; representative: ArrayConstructor; methods: ArrayMethods }
  | { value: PlainFunction<A>; representative: FunctionConstructor; methods: FunctionMethods }
  | { value: string; representative: StringConstructor; methods: StringMethods }
  | { value: number; representative: NumberConstructor; methods: NumberMethods }
  | { value: bigint; representative: BigIntConstructor; methods: BigIntMethods }
  // oxlint-disable-next-line typescript/no-wrapper-object-types -- in a bound, `boolean` would split into its literals
  | { value: Boolean; representative: BooleanConstructor; methods: BooleanMethods };

/**
 * Any value whose type has the classes `C`, natives included: `<F extends Has<Functor>>(functor: F) => …`.
 * `A` is what a container must hold.
 */
export type Has<C, A = unknown> =
  (unknown extends A ? C : C & AnyTyped<unknown, A>) | Extract<Native<A>, { methods: C }>['value'];

/** What a `/pure` function takes first: a value with the method or, if it is constant, a representative too. */
export type Receiver<Signatures, Name extends keyof Signatures> =
  | Has<Keyed<Name>>
  | (Signatures[Name] extends Constant
      ? ClassOf<Name> | Extract<Native, { methods: Keyed<Name> }>['representative']
      : never);
