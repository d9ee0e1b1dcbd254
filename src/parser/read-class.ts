// The class by which a type with a Show of its own says how to read that text.
import { createMethod, defineClass, type ClassRules } from '../core/class.js';
import { fail } from '../core/errors.js';
import { variantIndexIn } from '../core/type-info.js';
import type { AnyClass } from '../type-level/class-interface.js';
import type { ValueOf } from '../type-level/kind.js';
import { classObject } from '../user-instances/class-object.js';
import type { Parser } from './parser.js';

export const readClass = defineClass('Read', [], [createMethod('Read', 'parser', { takes: [], constant: true })]);

/** The parser may be given as it is, or as a function, which can then refer to what is defined later. */
const readRules = (): ClassRules => ({
  asMethod(written, label) {
    if (variantIndexIn('es-typeclasses/Parser', written) !== undefined) return () => written;
    return typeof written === 'function' ? written : fail(label, 'a Parser as parser', written);
  },
});

export interface ReadClass extends AnyClass {
  <R extends object>(
    representative: R,
  ): (methods: { readonly parser: Parser<ValueOf<R>> | (() => Parser<ValueOf<R>>) }) => R;
}

/**
 * The class for a type with a Show of its own. `Read(T)({ parser })` tells `read` how to parse what that Show writes.
 */
export const Read = classObject(readClass, { isStrong: true, rules: readRules }) as object as ReadClass;
