import type { ClassSpec } from '../core/class.js';
import type { FunctionOf } from '../define/function-of.js';
import type * as kernel from '../kernel-chunk.js';

type Specs = (typeof kernel)[Extract<keyof typeof kernel, `${string}Class`>];

type Among<Spec, Name> =
  Spec extends ClassSpec<infer Signatures>
    ? Name extends keyof Signatures
      ? FunctionOf<Signatures, Name>
      : never
    : never;

/** The type of a `/pure` function. Each states it, as an inferred one would put a Signature's `this` in the declarations. */
export type Pure<Name> = Among<Specs, Name>;
