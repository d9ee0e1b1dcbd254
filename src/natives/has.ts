// Which natives have which classes, for the types of code that works with nothing installed.
import type { PlainFunction } from '../typing/kind.js';
import type { Constant, KeyOf } from '../typing/signature.js';
import type { ArrayMethods } from './array.js';
import type { BigIntMethods } from './bigint.js';
import type { BooleanMethods } from './boolean.js';
import type { FunctionMethods } from './function.js';
import type { NumberMethods } from './number.js';
import type { StringMethods } from './string.js';

export type Native =
  | { value: readonly unknown[]; representative: ArrayConstructor; methods: ArrayMethods }
  | { value: PlainFunction; representative: FunctionConstructor; methods: FunctionMethods }
  | { value: string; representative: StringConstructor; methods: StringMethods }
  | { value: number; representative: NumberConstructor; methods: NumberMethods }
  | { value: bigint; representative: BigIntConstructor; methods: BigIntMethods }
  | { value: boolean; representative: BooleanConstructor; methods: BooleanMethods };

/** Any value whose type has the classes `C`, natives included: `<F extends Has<Functor>>(functor: F) => …`. */
export type Has<C> = C | Extract<Native, { methods: C }>['value'];

type Keyed<Name> = { readonly [Key in KeyOf<Name>]: unknown };

/** What a `/pure` function takes first: a value with the method or, if it is constant, a representative too. */
export type Receiver<Signatures, Name extends keyof Signatures> =
  | Has<Keyed<Name>>
  | (Signatures[Name] extends Constant ? Extract<Native, { methods: Keyed<Name> }>['representative'] : never);
