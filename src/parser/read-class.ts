// The class by which a type with a Show of its own says how to read that text.
import { defineClass, method, type ClassRules } from '../core/class.js';
import { fail } from '../core/errors.js';
import { positionIn } from '../core/records.js';
import { publish } from '../instances/publish.js';
import type { AnyClass } from '../typing/class.js';
import type { ValueOf } from '../typing/kind.js';
import type { Parser } from './parser.js';

export const readClass = defineClass('Read', [], [method('Read', 'parser', { takes: [], constant: true })]);

/** The parser may be given as it is, or as a function, which can then refer to what is defined later. */
const readRules = (): ClassRules => ({
  asMethod(written, label) {
    if (positionIn('es-typeclasses/Parser', written) !== undefined) return () => written;
    return typeof written === 'function' ? written : fail(label, 'a Parser as parser', written);
  },
});

export interface ReadClass extends AnyClass {
  <R extends object>(
    representative: R,
  ): (methods: { readonly parser: Parser<ValueOf<R>> | (() => Parser<ValueOf<R>>) }) => R;
}

/** Types that `read` can build from the text that their own Show writes: `Read(T)({ parser })`. */
export const Read = publish('Read', true, readClass, readRules) as object as ReadClass;
